//! Joins shards into what one run would have written.

use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_render::pdf::Engine;
use loadcase_study::results::{self, Results};

use super::case::{Runner, Share};
use super::failure::{is_same_folder, record_failure, record_start};
use super::shard::{Assigned, Ticket};
use super::store::Store;
use super::{Options, Outcome, Plan, Progress, Review, finish};

/// The shards' folders and tickets, in order, once all of one run are there exactly once.
fn gather(folders: &[PathBuf]) -> Result<Vec<(&Path, Ticket)>, Diagnostics> {
    let mut faults = Diagnostics::default();
    let mut shards: Vec<(&Path, Ticket)> =
        folders.iter().filter_map(|folder| Some((folder.as_path(), faults.take(Ticket::read(folder))?))).collect();
    let peers = |run: &str| shards.iter().filter(|shard| shard.1.run == run).count();
    let Some((leader, run, count)) = shards
        .iter()
        .rev()
        .max_by_key(|shard| peers(&shard.1.run))
        .map(|shard| (shard.0, shard.1.run.clone(), shard.1.shard.count))
    else {
        return Err(faults);
    };
    for (folder, _) in shards.extract_if(.., |shard| shard.1.run != run) {
        let error = Diagnostic::error(format!(
            "`{}` is foreign: it is not of the same run as `{}`",
            folder.display(),
            leader.display()
        ));
        faults.push(error.help("all shards need the same catalogues, flags, number of shards and build of loadcase"));
    }
    for index in 1..=count {
        let found: Vec<String> = shards
            .iter()
            .filter(|shard| shard.1.shard.index == index)
            .map(|shard| shard.0.display().to_string())
            .collect();
        match found.len() {
            0 => faults.push(
                Diagnostic::error(format!("shard {index}/{count} is missing"))
                    .help(format!("run it with `--shard {index}/{count}`, and name its folder too")),
            ),
            1 => {}
            _ => faults.push(
                Diagnostic::error(format!(
                    "shard {index}/{count} is repeated, in {}",
                    loadcase_formula::diagnostic::quoted(found)
                ))
                .help("name it once"),
            ),
        }
    }
    shards.sort_by_key(|shard| shard.1.shard.index);
    if faults.has_errors() { Err(faults) } else { Ok(shards) }
}

pub fn merge(
    folders: &[PathBuf],
    out: &Path,
    typst: &Path,
    review: &Review,
    progress: &dyn Progress,
) -> Result<Outcome, Diagnostics> {
    let merged = if folders.iter().any(|folder| is_same_folder(folder, out)) {
        let error = Diagnostic::error(format!("`{}` is one of the shards", out.display()));
        Err(error.help("merge into a folder of its own").into())
    } else {
        gather(folders).and_then(|shards| join(&shards, out, typst, review, progress))
    };
    // A finished shard that was named as the output by mistake must stay one.
    if let Err(errors) = &merged
        && Ticket::read(out).is_err()
    {
        record_failure(out, errors);
    }
    merged
}

/// The shards that had a share in a case.
fn owners<'a>(
    shards: &'a [(&'a Path, Ticket)],
    assigned: &'a Assigned,
) -> impl Iterator<Item = &'a (&'a Path, Ticket)> + Clone {
    shards.iter().filter(|shard| assigned.owner.is_none_or(|owner| owner == shard.1.shard.index))
}

/// Finds every damaged case before any is taken over, so that the output folder is no mixture of two runs.
fn refuse_damage(shards: &[(&Path, Ticket)]) -> Result<(), Diagnostics> {
    let mut folders = Vec::new();
    for (index, assigned) in shards[0].1.cases.iter().enumerate() {
        if !owners(shards, assigned).any(|shard| shard.1.failed.contains_key(&index)) {
            folders.extend(owners(shards, assigned).map(|shard| shard.0.join(&assigned.case)));
        }
    }
    let damage = |folder: &PathBuf| {
        (!Store::is_intact(folder)).then(|| {
            Diagnostic::error(format!("`{}` is missing or damaged", folder.display()))
                .help("copy the shard again, hidden files included, or rerun it")
        })
    };
    let faults = Diagnostics(super::workers::map(&folders, damage).into_iter().flatten().collect());
    if faults.has_errors() { Err(faults) } else { Ok(()) }
}

fn join(
    shards: &[(&Path, Ticket)],
    out: &Path,
    typst: &Path,
    review: &Review,
    progress: &dyn Progress,
) -> Result<Outcome, Diagnostics> {
    refuse_damage(shards)?;
    let first = &shards[0].1;
    let options = Options { out: out.into(), typst: typst.into(), force: true, ..first.options.clone() };
    let (baseline, engine) = (review.read_baseline(&options)?, options.pdf.then(|| Engine::select(typst)).transpose()?);

    let unpack = || -> std::io::Result<tempfile::TempDir> {
        let root = tempfile::tempdir()?;
        for (path, bytes) in first.inputs.iter().map(|(path, bytes)| (Ticket::rehome(root.path(), path), bytes)) {
            path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::write(path, bytes))?;
        }
        Ok(root)
    };
    let root = unpack().map_err(|error| Diagnostic::error(format!("can't write to the temporary folder: {error}")))?;
    let cut: Vec<PathBuf> = first
        .cases
        .iter()
        .filter(|case| case.owner.is_none())
        .map(|case| Ticket::rehome(root.path(), &case.catalogue))
        .collect();
    let plan = Plan::new(&cut, &[], first.overrides, &[]);

    let store = Store::open(out)?;
    record_start(&store, out, review)?;
    let runner = Runner {
        options: &options,
        engine: engine.as_ref(),
        store: &store,
        progress,
        baseline: baseline.as_ref(),
        is_shard: false,
    };
    let join_case = |(index, assigned): (usize, &Assigned)| -> Result<(Results, Diagnostics), Diagnostic> {
        let mut owners = owners(shards, assigned);
        if let Some(results) = owners.clone().find_map(|shard| shard.1.failed.get(&index)) {
            return Ok((results.clone(), Diagnostics::default()));
        }
        let parts: Vec<PathBuf> = owners.clone().map(|shard| shard.0.join(&assigned.case)).collect();
        if assigned.owner.is_some() || plan.loader.exists(&parts[0].join(results::FILE)) {
            return runner.adopt(owners.next().map_or(out, |shard| shard.0), &assigned.case, &assigned.catalogue);
        }
        let listed = plan
            .cases()
            .map(|case| case.1)
            .find(|listed| listed.id.as_ref() == Some(&assigned.case) && listed.case.is_some());
        let listed = listed.ok_or_else(|| {
            Diagnostic::error(format!("the sweep `{}` can't be put together here", assigned.case))
                .help("give its files by relative paths, or merge on a machine that has them")
        })?;
        let done = runner.run(&assigned.catalogue, listed, Share::Join(&parts));
        Ok((done.results.expect("only a part of a sweep has no results"), done.messages))
    };
    let (results, messages): (Vec<Results>, Vec<Diagnostics>) =
        super::workers::map(&first.cases.iter().enumerate().collect::<Vec<_>>(), |case| join_case(*case))
            .into_iter()
            .collect::<Result<Vec<_>, _>>()?
            .into_iter()
            .unzip();
    if !first.partial {
        store.remove_stale(
            &first.cases.iter().map(|case| case.catalogue.as_path()).collect::<Vec<_>>(),
            &first.cases.iter().map(|case| case.case.as_str()).collect::<Vec<_>>(),
        )?;
    }
    let mut outcome = finish::conclude(&runner, review, results, first.errors.clone(), first.partial, Vec::new())?;
    outcome.messages.0.extend(messages.into_iter().flat_map(|own| own.0));
    Ok(outcome)
}
