//! Finds the YAML files under the paths of a run.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};

/// Each file once, with whether it was named itself. A folder's files come in the order of their names.
pub fn files(paths: &[PathBuf], outputs: &[&PathBuf], diagnostics: &mut Diagnostics) -> Vec<(PathBuf, bool)> {
    let mut seen: HashSet<PathBuf> = outputs.iter().filter_map(|folder| folder.canonicalize().ok()).collect();
    let mut found = Vec::new();
    let mut waiting: Vec<(PathBuf, bool)> = paths.iter().rev().map(|path| (path.clone(), true)).collect();
    while let Some((path, named)) = waiting.pop() {
        let mut visit = || -> std::io::Result<()> {
            if !(seen.insert(path.canonicalize()?) || named && path.is_dir()) {
                return Ok(());
            }
            if !path.is_dir() {
                found.push((path.clone(), named));
                return Ok(());
            }
            let mut inside = std::fs::read_dir(&path)?
                .map(|entry| entry.map(|entry| entry.path()))
                .collect::<Result<Vec<_>, _>>()?;
            inside.sort();
            waiting.extend(inside.into_iter().rev().filter(|path| is_wanted(path)).map(|path| (path, false)));
            Ok(())
        };
        diagnostics.take(visit().map_err(|error| {
            Diagnostic::error(format!("can't read `{}`: {error}", path.display()))
                .help("name a catalogue, or a folder of them")
        }));
    }
    found
}

/// Whether a search of a folder would take this file, or enter this folder.
pub fn is_wanted(path: &Path) -> bool {
    let hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']));
    let is_yaml = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"));
    // Build tools mark their folders with this tag.
    !hidden && if path.is_dir() { !path.join("CACHEDIR.TAG").exists() } else { is_yaml }
}
