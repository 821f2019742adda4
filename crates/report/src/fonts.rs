//! Finds an installed font by its family's name. Opening every font of a system can take seconds, so only a case that names one,
//! or has letters that the embedded ones lack, does it.

mod letters;
mod metrics;
mod typeface;

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use loadcase_study::catalogue::{Settings, Style};

pub use letters::Letters;
pub use metrics::Metrics;
pub use typeface::{Cut, EMBEDDED as ALL_EMBEDDED, SERIF as EMBEDDED, Typeface, squeezed};

const TIMES: &str = "Times New Roman";

static SYSTEM: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut fonts = fontdb::Database::new();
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

/// The font files in the usual folders, unopened.
fn installed() -> Vec<PathBuf> {
    let under = |variable: &str, rest: &str| std::env::var_os(variable).map(|base| PathBuf::from(base).join(rest));
    let own = [
        ("HOME", ".fonts"),
        ("HOME", ".local/share/fonts"),
        ("HOME", "Library/Fonts"),
        ("WINDIR", "Fonts"),
        ("LOCALAPPDATA", "Microsoft/Windows/Fonts"),
    ];
    let system = ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts/Supplemental"]
        .map(PathBuf::from);
    let (mut waiting, mut files): (Vec<PathBuf>, Vec<PathBuf>) =
        (own.iter().filter_map(|place| under(place.0, place.1)).chain(system).collect(), Vec::new());
    while let Some(folder) = waiting.pop() {
        for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) { &mut waiting } else { &mut files }
                .push(entry.path());
        }
    }
    files.retain(|file| {
        file.extension()
            .is_some_and(|extension| ["ttf", "otf", "ttc"].iter().any(|known| extension.eq_ignore_ascii_case(known)))
    });
    files.sort();
    files
}

/// The files that are named after a family, as `Georgia-Bold.ttf` is.
fn named_after(family: &str) -> Vec<PathBuf> {
    let wanted = squeezed(family);
    let is_own = |file: &PathBuf| {
        let stem = squeezed(&file.file_stem().unwrap_or_default().to_string_lossy());
        !wanted.is_empty() && stem.starts_with(&wanted)
            || wanted == squeezed(TIMES) && matches!(stem.as_str(), "times" | "timesbd" | "timesi" | "timesbi")
    };
    installed().into_iter().filter(is_own).collect()
}

/// The family as its fonts spell it, and their files.
fn search(family: &str) -> Option<(String, Vec<PathBuf>)> {
    let wanted = squeezed(family);
    let mut found = BTreeMap::new();
    for face in SYSTEM.faces().filter(|face| face.families.iter().any(|name| squeezed(&name.0) == wanted)) {
        if let fontdb::Source::File(path) | fontdb::Source::SharedFile(path, _) = &face.source {
            found.insert(path.clone(), face.families[0].0.clone());
        }
    }
    let spelt = found.values().next().cloned();
    // Typst tells some families apart that the system doesn't, and joins others, so it has the last word on the name.
    let files = if found.is_empty() { named_after(family) } else { found.into_keys().collect() };
    let known: Vec<String> = files.iter().flat_map(|file| families_in(file)).collect();
    let name = match known.iter().find(|name| squeezed(name) == wanted) {
        Some(same) => same.clone(),
        None => spelt.map(|spelt| known.into_iter().next().unwrap_or(spelt))?,
    };
    Some((name, files))
}

/// The families of a file's fonts, as Typst names them.
#[cfg(feature = "builtin-typst")]
fn families_in(file: &Path) -> Vec<String> {
    typst::text::FontInfo::iter(&std::fs::read(file).unwrap_or_default()).map(|font| font.family).collect()
}

#[cfg(not(feature = "builtin-typst"))]
fn families_in(_: &Path) -> Vec<String> {
    Vec::new()
}

impl Font {
    /// The one that a case asks for, or else its style's.
    pub fn of(settings: &Settings) -> Self {
        match &settings.font {
            Some(family) => Self::find(family),
            None if settings.style == Style::Review => Self::find(EMBEDDED),
            None => Self::times(),
        }
    }

    fn or_embedded(found: Option<(String, Vec<PathBuf>)>) -> Self {
        match found {
            Some((family, files)) => Self { family, files, is_stand_in: false },
            None => Self { family: EMBEDDED.into(), files: Vec::new(), is_stand_in: true },
        }
    }

    /// The family if it is to be had, and else the embedded serif. Letter case and spaces don't matter.
    pub fn find(family: &str) -> Self {
        static FOUND: LazyLock<Mutex<HashMap<String, Font>>> = LazyLock::new(Mutex::default);
        if let Some(embedded) = ALL_EMBEDDED.into_iter().find(|embedded| squeezed(embedded) == squeezed(family)) {
            return Self { family: embedded.into(), files: Vec::new(), is_stand_in: false };
        }
        if let Some(times) = (family == TIMES).then(Self::times).filter(|times| !times.is_stand_in) {
            return times;
        }
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        found.entry(family.into()).or_insert_with(|| Self::or_embedded(search(family))).clone()
    }

    /// Its files, read once.
    pub fn typeface(&self) -> Arc<Typeface> {
        static LOADED: LazyLock<Mutex<HashMap<String, Arc<Typeface>>>> = LazyLock::new(Mutex::default);
        let load = || Arc::new(Typeface::new(&self.family, self.files.iter().flat_map(std::fs::read)));
        LOADED.lock().unwrap_or_else(PoisonError::into_inner).entry(self.family.clone()).or_insert_with(load).clone()
    }

    pub fn faces(&self) -> Arc<fontdb::Database> {
        self.typeface().faces.clone()
    }

    /// The standards' usual font. Its files' names are well known, so no font is opened to find it.
    fn times() -> Self {
        static FILES: LazyLock<Vec<PathBuf>> = LazyLock::new(|| named_after(TIMES));
        Self::or_embedded((!FILES.is_empty()).then(|| (TIMES.into(), FILES.clone())))
    }
}
