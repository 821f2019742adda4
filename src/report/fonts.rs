//! Finds an installed font by its files' names. Opening every font of a system can take seconds.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, PoisonError};

/// It comes with every Typst, and has Cyrillic.
pub const EMBEDDED: &str = "Libertinus Serif";
const ALSO_EMBEDDED: [&str; 2] = ["New Computer Modern", "DejaVu Sans Mono"];

#[derive(Clone, Debug)]
pub struct Font {
    pub family: String,
    /// None for an embedded one.
    pub files: Vec<PathBuf>,
}

fn squeezed(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).collect::<String>().to_lowercase()
}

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

impl Font {
    /// The family if it is to be had, and else the embedded serif.
    pub fn find(family: &str) -> Self {
        static FOUND: LazyLock<Mutex<HashMap<String, Vec<PathBuf>>>> = LazyLock::new(Mutex::default);
        if family == EMBEDDED || ALSO_EMBEDDED.contains(&family) {
            return Self { family: family.into(), files: Vec::new() };
        }
        let wanted = squeezed(family);
        let is_own = |file: &PathBuf| {
            let stem = squeezed(&file.file_stem().unwrap_or_default().to_string_lossy());
            !wanted.is_empty() && stem.starts_with(&wanted)
                || wanted == "timesnewroman" && matches!(stem.as_str(), "times" | "timesbd" | "timesi" | "timesbi")
        };
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        let files =
            found.entry(family.into()).or_insert_with(|| installed().into_iter().filter(is_own).collect()).clone();
        Self { family: if files.is_empty() { EMBEDDED } else { family }.into(), files }
    }
}
