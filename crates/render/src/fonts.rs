//! Finds an installed font by its family's name. That opens every font of the system, so only a case that is set in one,
//! or has letters that the embedded ones lack, does it.

mod letters;

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use fontdb::{Database, FaceInfo, Source};
use loadcase_report::fonts::{EMBEDDED, SERIF, Typeface, squeezed};
use loadcase_study::catalogue::{Settings, Style};

pub use letters::Letters;

/// The standards' usual font.
const TIMES: &str = "Times New Roman";

static SYSTEM: LazyLock<Database> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    fonts
});

#[derive(Clone, Debug)]
pub struct Font {
    pub family: String,
    /// None for an embedded one.
    pub files: Vec<PathBuf>,
    /// Whether another family was wanted, and is not installed.
    pub is_stand_in: bool,
}

impl Font {
    /// The one that a case asks for, or else its style's.
    pub fn of(settings: &Settings) -> Self {
        let usual = if settings.style == Style::Review { SERIF } else { TIMES };
        Self::find(settings.font.as_deref().unwrap_or(usual))
    }

    /// The family if it is to be had, and else the embedded serif. Letter case and spaces don't matter.
    pub fn find(family: &str) -> Self {
        static FOUND: LazyLock<Mutex<HashMap<String, Font>>> = LazyLock::new(Mutex::default);
        let wanted = squeezed(family);
        if let Some(embedded) = EMBEDDED.into_iter().find(|embedded| squeezed(embedded) == wanted) {
            return Self { family: embedded.into(), files: Vec::new(), is_stand_in: false };
        }
        let stand_in = || Self { family: SERIF.into(), files: Vec::new(), is_stand_in: true };
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        found.entry(wanted).or_insert_with_key(|wanted| Self::installed(wanted).unwrap_or_else(stand_in)).clone()
    }

    /// `wanted` is a squeezed name.
    fn installed(wanted: &str) -> Option<Self> {
        let is_wanted = |name: &String| squeezed(name) == wanted;
        let mut faces =
            Vec::from_iter(SYSTEM.faces().filter(|face| face.families.iter().any(|name| is_wanted(&name.0))));
        // Typst tells some families apart that the system doesn't, and joins others, so it has the last word on the name.
        if faces.is_empty() {
            let is_alike = |face: &&FaceInfo| squeezed(&face.post_script_name).starts_with(wanted);
            faces.extend(SYSTEM.faces().filter(is_alike).filter(|face| is_wanted(&typst_family(face))));
        }
        faces.sort_by_key(|face| path(face));
        let names = Vec::from_iter(faces.iter().map(|face| typst_family(face)));
        let family = names.iter().find(|name| is_wanted(name)).or(names.first())?.clone();
        let files = BTreeSet::from_iter(faces.into_iter().filter_map(path).cloned());
        Some(Self { family, files: files.into_iter().collect(), is_stand_in: false })
    }

    /// Its files, read once.
    pub fn typeface(&self) -> Arc<Typeface> {
        static LOADED: LazyLock<Mutex<HashMap<String, Arc<Typeface>>>> = LazyLock::new(Mutex::default);
        let load = || Arc::new(Typeface::new(&self.family, self.files.iter().flat_map(std::fs::read)));
        LOADED.lock().unwrap_or_else(PoisonError::into_inner).entry(self.family.clone()).or_insert_with(load).clone()
    }
}

fn path(face: &FaceInfo) -> Option<&PathBuf> {
    match &face.source {
        Source::File(path) | Source::SharedFile(path, _) => Some(path),
        Source::Binary(_) => None,
    }
}

/// A face's family as Typst names it. A build without Typst has only the system's name.
fn typst_family(face: &FaceInfo) -> String {
    #[cfg(feature = "builtin-typst")]
    if let Some(font) = SYSTEM.with_face_data(face.id, typst::text::FontInfo::new).flatten() {
        return font.family;
    }
    face.families.first().map(|name| name.0.clone()).unwrap_or_default()
}
