//! `loadcase watch`: a run after each save. Skipping unchanged cases is what keeps it to those that the save touched.

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use notify::{Event, EventKind, RecursiveMode, Watcher};

use super::arguments::Run;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::review::Status;

/// An editor's save is several events.
const SETTLE: Duration = Duration::from_millis(80);

/// The path as events name it, whether or not it exists.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let beside = || Some(resolved(path.parent()?).join(path.file_name()?));
    path.canonicalize().ok().or_else(beside).unwrap_or_else(|| path.clone())
}

pub fn watch(arguments: &Run) -> Result<Status, Diagnostics> {
    let failed = |error: notify::Error| {
        Diagnostic::error(format!("can't watch for changes: {error}")).help("use `loadcase run`")
    };
    let (sender, events) = std::sync::mpsc::channel::<notify::Result<Event>>();
    let (mut watcher, mut watched) = (notify::recommended_watcher(sender).map_err(failed)?, HashSet::new());
    let written: Vec<PathBuf> =
        [&arguments.output.out].into_iter().chain(&arguments.output.cards).map(|folder| resolved(folder)).collect();
    let named: Vec<PathBuf> = arguments.paths.iter().map(|path| resolved(path)).collect();
    loop {
        let plan = super::plan(arguments);
        let files: HashSet<PathBuf> =
            plan.files.iter().map(|file| resolved(file)).chain(named.iter().cloned()).collect();
        // Editors save by replacing a file, so it is the folders that are watched.
        let whole =
            named.iter().filter(|path| path.is_dir()).map(|folder| (folder.as_path(), RecursiveMode::Recursive));
        let homes = files.iter().filter(|file| !named.iter().any(|folder| folder.is_dir() && file.starts_with(folder)));
        let homes = homes
            .filter_map(|file| file.ancestors().skip(1).find(|folder| folder.is_dir()))
            .map(|folder| (folder, RecursiveMode::NonRecursive));
        let before = watched.len();
        for (folder, mode) in whole.chain(homes) {
            if watched.insert(folder.to_owned()) {
                watcher.watch(folder, mode).map_err(failed)?;
            }
        }
        // A save between the reading and the watching would be lost.
        if watched.len() > before {
            continue;
        }
        if let Err(errors) = super::run(arguments, &plan) {
            super::tell(&errors);
        }
        let _ = writeln!(anstream::stderr(), "Watching for changes. Ctrl-C stops.");

        let is_input = |path: &PathBuf| {
            let is_new = crate::pipeline::is_wanted(path)
                && named.iter().any(|folder| path.starts_with(folder))
                && !written.iter().any(|folder| path.starts_with(folder));
            is_new
                || files.contains(path)
                || path.is_dir() && !watched.contains(path) && files.iter().any(|file| file.starts_with(path))
        };
        let matters = |event: &Event| {
            event.need_rescan() || !matches!(event.kind, EventKind::Access(_)) && event.paths.iter().any(is_input)
        };
        if !events.iter().any(|event| event.as_ref().map_or(true, matters)) {
            return Ok(Status::Error);
        }
        std::thread::sleep(SETTLE);
        events.try_iter().for_each(drop);
    }
}
