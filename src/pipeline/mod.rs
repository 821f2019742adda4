//! The run: find the catalogues, read them, compute each case, and write `out/`.

mod case;
mod discover;
mod failure;
mod finish;
mod interrupt;
mod marks;
mod merge;
mod part;
mod rename;
mod shard;
mod stamp;
mod store;
mod workers;

use std::path::PathBuf;

use wildmatch::WildMatch;

pub use discover::is_wanted;
pub use failure::{announce_run, record_failure};
pub use finish::{Outcome, Review};
pub use interrupt::interrupt;
pub use marks::write_marks;
pub use merge::merge;
pub use shard::Shard;
pub use workers::with_stack;

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, suggest};
use loadcase_input::input::{Loader, Size};
use loadcase_method::compile::Library;
use loadcase_render::pdf::Engine;
use loadcase_study::catalogue::{Catalogue, Listed, Overrides};

use crate::disk;
use case::{Done, Runner, Share};
use shard::{Assigned, Ticket};
use store::Store;

#[derive(Clone, serde::Serialize, serde::Deserialize)]
pub struct Options {
    #[serde(skip)]
    pub out: PathBuf,
    pub pdf: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub docx: bool,
    pub points: bool,
    pub csv: bool,
    pub meshes: bool,
    #[serde(skip)]
    pub typst: PathBuf,
    /// Whether to compute even the cases that are unchanged.
    #[serde(skip)]
    pub force: bool,
}

impl Options {
    /// In any format.
    fn has_reports(&self) -> bool {
        self.pdf || self.docx
    }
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
    overrides: Overrides,
    /// It has noted every catalogue, method, table, template and record that the cases depend on.
    pub loader: Loader,
}

impl Plan {
    /// Reads catalogues, or folders of them, and keeps the cases whose id matches any of `globs`, or all if there are none.
    pub fn new(paths: &[PathBuf], globs: &[String], overrides: Overrides, outputs: &[&PathBuf]) -> Self {
        let (mut diagnostics, mut library) = (Diagnostics::default(), Library::default());
        let loader = disk::loader();
        let files = discover::files(&loader, paths, outputs, &mut diagnostics);
        let mut catalogues: Vec<Catalogue> = files
            .iter()
            .filter_map(|(path, named)| Catalogue::read(path, *named, overrides, &loader, &mut library))
            .collect();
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
        Self { catalogues, diagnostics, partial: !globs.is_empty(), overrides, loader }
    }

    pub fn cases(&self) -> impl Iterator<Item = (&Catalogue, &Listed)> {
        self.catalogues.iter().flat_map(|catalogue| catalogue.cases.iter().map(move |listed| (catalogue, listed)))
    }

    /// The errors that belong to no one case.
    pub fn faults(&self) -> Vec<String> {
        let of_files = self.catalogues.iter().flat_map(|catalogue| &catalogue.diagnostics.0);
        self.diagnostics.0.iter().chain(of_files).filter(|message| message.is_error()).map(Diagnostic::brief).collect()
    }

    /// Every message once, file by file and line by line.
    pub fn messages(&self) -> Diagnostics {
        let mut all = self.diagnostics.clone();
        // A path or a pattern may be given twice.
        let mut seen = std::collections::HashSet::new();
        all.0.retain(|message| seen.insert(message.message.clone()));
        all.0.extend(Catalogue::messages(&self.catalogues).0);
        all
    }

    /// Computes every case, or one shard's share of them.
    pub fn run(
        &self,
        options: &Options,
        shard: Option<Shard>,
        review: &Review,
        progress: &dyn Progress,
    ) -> Result<Outcome, Diagnostic> {
        self.compute(options, shard, review, progress)
            .inspect_err(|error| record_failure(&options.out, &error.clone().into()))
    }

    fn compute(
        &self,
        options: &Options,
        shard: Option<Shard>,
        review: &Review,
        progress: &dyn Progress,
    ) -> Result<Outcome, Diagnostic> {
        let (baseline, engine) =
            (review.read_baseline(options)?, options.pdf.then(|| Engine::select(&options.typst)).transpose()?);
        let store = Store::open(&options.out)?;
        // Until it is written again, nothing may take this folder for a finished shard.
        store.remove(shard::FILE)?;
        failure::record_start(&store, &options.out, review)?;
        let runner = Runner {
            options,
            engine: engine.as_ref(),
            store: &store,
            progress,
            baseline: baseline.as_ref(),
            is_shard: shard.is_some(),
        };
        let cases: Vec<(&Catalogue, &Listed)> = self.cases().collect();
        let owners = shard::assign(
            &cases.iter().map(|case| case.1).collect::<Vec<_>>(),
            shard.map_or(1, |shard| shard.count),
            options.has_reports(),
        );
        let own: Vec<usize> = (0..cases.len())
            .filter(|&case| shard.is_none_or(|shard| owners[case].is_none_or(|owner| owner == shard.index)))
            .collect();
        let share = |case: usize| shard.filter(|_| owners[case].is_none()).map_or(Share::Whole, Share::Part);
        let mut done: Vec<Done> =
            workers::map(&own, |&case| runner.run(&cases[case].0.path, cases[case].1, share(case)));

        if !self.partial {
            let ids: Vec<&str> = own.iter().filter_map(|&case| cases[case].1.id.as_deref()).collect();
            // A catalogue that can't be read doesn't show that its cases are gone.
            let read = self.catalogues.iter().filter(|catalogue| !catalogue.cases.is_empty());
            store.remove_stale(&read.map(|catalogue| catalogue.path.as_path()).collect::<Vec<_>>(), &ids)?;
        }
        let errors = self.faults();
        let failed = own
            .iter()
            .zip(&done)
            .filter(|(_, done)| !done.written)
            .filter_map(|(case, done)| Some((*case, done.results.clone()?)))
            .collect();
        let ticket = shard.map(|shard| {
            (
                shard::FILE.into(),
                serde_json::to_vec(&Ticket { failed, errors: errors.clone(), ..self.ticket(shard, &owners, options) })
                    .unwrap_or_default(),
            )
        });
        let results: Vec<_> = done.iter_mut().filter_map(|done| done.results.take()).collect();
        let mut outcome = finish::conclude(
            &runner,
            review,
            results,
            errors,
            self.partial || shard.is_some(),
            ticket.into_iter().collect(),
        )?;
        outcome.skipped = done.iter().filter(|done| done.skipped).count();
        outcome.messages.0.splice(..0, done.into_iter().flat_map(|done| done.messages.0));
        Ok(outcome)
    }

    fn ticket(&self, shard: Shard, owners: &[Option<usize>], options: &Options) -> Ticket {
        let absolute = |path: &std::path::Path| std::path::absolute(path).unwrap_or_else(|_| path.into());
        let assigned = |((catalogue, listed), owner): ((&Catalogue, &Listed), &Option<usize>)| Assigned {
            case: listed.id.clone().unwrap_or_default(),
            owner: *owner,
            catalogue: absolute(&catalogue.path),
        };
        // A sweep with a record is never cut, so no merge needs one.
        let records: std::collections::HashSet<&PathBuf> = self
            .cases()
            .filter_map(|case| case.1.case.as_ref())
            .flat_map(|case| &case.inputs.records)
            .flat_map(|record| record.paths())
            .collect();
        let asked = self.loader.asked();
        let needed = asked.iter().filter(|path| shard.index == 1 && owners.contains(&None) && !records.contains(path));
        Ticket {
            format: loadcase_input::input::FORMAT,
            shard,
            run: stamp::of_run(self.cases().map(|(_, listed)| listed), options, shard.count),
            options: options.clone(),
            overrides: self.overrides,
            partial: self.partial,
            cases: self.cases().zip(owners).map(assigned).collect(),
            failed: Default::default(),
            errors: Vec::new(),
            inputs: needed
                .filter_map(|path| Some((absolute(path), self.loader.bytes(path, Size::Written).ok()?)))
                .collect(),
        }
    }
}
