//! Finds the YAML files under the paths of a run.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_input::input::Loader;

/// Each file once, with whether it was named itself. A folder's files come in the order of their names.
pub fn files(
    loader: &Loader,
    paths: &[PathBuf],
    outputs: &[&PathBuf],
    diagnostics: &mut Diagnostics,
) -> Vec<(PathBuf, bool)> {
    let mut seen: HashSet<PathBuf> = outputs.iter().filter_map(|folder| loader.identity(folder).ok()).collect();
    let mut found = Vec::new();
    let mut waiting: Vec<(PathBuf, bool)> = paths.iter().rev().map(|path| (path.clone(), true)).collect();
    while let Some((path, named)) = waiting.pop() {
        let mut visit = || -> std::io::Result<()> {
            let is_folder = loader.is_folder(&path);
            if !(seen.insert(loader.identity(&path)?) || named && is_folder) {
                return Ok(());
            }
            if !is_folder {
                found.push((path.clone(), named));
                return Ok(());
            }
            let inside = loader.list(&path)?.into_iter().map(|child| child.path);
            waiting.extend(inside.rev().filter(|path| is_wanted(loader, path)).map(|path| (path, false)));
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
pub fn is_wanted(loader: &Loader, path: &Path) -> bool {
    let hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']));
    let is_yaml = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"));
    // Build tools mark their folders with this tag.
    !hidden && if loader.is_folder(path) { !loader.exists(&path.join("CACHEDIR.TAG")) } else { is_yaml }
}
