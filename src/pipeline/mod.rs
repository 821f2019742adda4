//! The run: find the catalogues, read them, compute each case, and write `out/`.

mod case;
mod discover;
mod results;
mod store;
mod summary;

use std::path::PathBuf;

use rayon::prelude::*;
use wildmatch::WildMatch;

pub use summary::{Entry, Status};

use crate::catalogue::{Catalogue, Listed, Overrides};
use crate::diagnostic::{Diagnostic, Diagnostics, suggest};
use crate::method::Library;
use crate::report::{Engine, File};
use store::Store;

pub struct Options {
    pub out: PathBuf,
    pub pdf: bool,
    pub points: bool,
    pub csv: bool,
    pub typst: PathBuf,
}

/// Told of the work as it is done, from any thread.
pub trait Progress: Sync {
    fn points_done(&self, points: usize);
    fn case_done(&self, id: &str);
}

/// The cases that were asked for, read and checked but not computed.
pub struct Plan {
    pub catalogues: Vec<Catalogue>,
    /// Faults of the request itself.
    pub diagnostics: Diagnostics,
    /// Whether `--case` left any case out.
    partial: bool,
}

impl Plan {
    /// Reads catalogues, or folders of them, and keeps the cases whose id matches any of `globs`, or all if there are none.
    pub fn new(paths: &[PathBuf], globs: &[String], overrides: Overrides, out: Option<&std::path::Path>) -> Self {
        let (mut diagnostics, mut library) = (Diagnostics::default(), Library::default());
        let files = discover::files(paths, out, &mut diagnostics);
        let mut catalogues: Vec<Catalogue> =
            files.iter().filter_map(|(path, named)| Catalogue::read(path, *named, overrides, &mut library)).collect();
        if catalogues.is_empty() && !diagnostics.has_errors() {
            diagnostics.push(
                Diagnostic::error("no catalogue was found")
                    .help("a catalogue is a `.yaml` or `.yml` file with `cases`; `loadcase new METHOD` prints one"),
            );
        }
        Catalogue::refuse_duplicate_ids(&mut catalogues);

        let ids: Vec<String> =
            catalogues.iter().flat_map(|catalogue| &catalogue.cases).filter_map(|listed| listed.id.clone()).collect();
        let patterns: Vec<WildMatch> = globs.iter().map(|glob| WildMatch::new(glob)).collect();
        for (glob, _) in globs.iter().zip(&patterns).filter(|(_, pattern)| !ids.iter().any(|id| pattern.matches(id))) {
            diagnostics.push(Diagnostic::error(format!("no case matches `{glob}`")).help(suggest(glob, &ids)));
        }
        for catalogue in catalogues.iter_mut().filter(|_| !globs.is_empty()) {
            let wanted = |listed: &Listed| {
                patterns.iter().any(|pattern| pattern.matches(listed.id.as_deref().unwrap_or(listed.span.text())))
            };
            catalogue.cases.retain(wanted);
        }
        Self { catalogues, diagnostics, partial: !globs.is_empty() }
    }

    pub fn cases(&self) -> impl Iterator<Item = (&Catalogue, &Listed)> {
        self.catalogues.iter().flat_map(|catalogue| catalogue.cases.iter().map(move |listed| (catalogue, listed)))
    }

    /// Every message once, file by file and line by line.
    pub fn messages(&self) -> Diagnostics {
        let mut all = self.diagnostics.clone();
        for catalogue in &self.catalogues {
            let of_cases = catalogue.cases.iter().flat_map(|listed| &listed.diagnostics.0);
            let mut own = Diagnostics(catalogue.diagnostics.0.iter().chain(of_cases).cloned().collect());
            own.sort();
            all.0.extend(own.0);
        }
        let mut seen = std::collections::HashSet::new();
        all.0.retain(|message| {
            seen.insert((
                message.message.clone(),
                message.places.first().map(|(span, _)| (span.source.name.clone(), span.range.start)),
            ))
        });
        all
    }

    /// Computes every case on the current rayon pool. The messages are those that only computing could find.
    pub fn run(&self, options: &Options, progress: &dyn Progress) -> Result<(Vec<Entry>, Diagnostics), Diagnostic> {
        let engine = options.pdf.then(|| Engine::select(&options.typst)).transpose()?;
        let store = Store::open(&options.out)?;
        let runner = case::Runner { options, engine: engine.as_ref(), store: &store, progress };
        let cases: Vec<(&Catalogue, &Listed)> = self.cases().collect();
        let done: Vec<(Entry, Diagnostics)> =
            cases.par_iter().with_max_len(1).map(|(catalogue, listed)| runner.run(&catalogue.path, listed)).collect();
        let (entries, messages): (Vec<Entry>, Vec<Diagnostics>) = done.into_iter().unzip();

        if !self.partial {
            let ids: Vec<&str> = cases.iter().filter_map(|(_, listed)| listed.id.as_deref()).collect();
            store.remove_stale(
                &self.catalogues.iter().map(|catalogue| catalogue.path.as_path()).collect::<Vec<_>>(),
                &ids,
            )?;
        }
        let of_files = self.catalogues.iter().flat_map(|catalogue| &catalogue.diagnostics.0);
        let errors: Vec<String> = self
            .diagnostics
            .0
            .iter()
            .chain(of_files)
            .filter(|message| message.is_error)
            .map(Diagnostic::brief)
            .collect();
        let mut files: Vec<File> =
            summary::files(&entries, &errors).map(|(name, text)| (name.into(), text.into())).into();
        if !self.partial {
            files.extend(summary::answer_keys(&entries, engine.as_ref())?);
        }
        store.write_run(&files, self.partial)?;
        Ok((entries, Diagnostics(messages.into_iter().flat_map(|own| own.0).collect())))
    }
}
