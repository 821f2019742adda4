//! One case, from its inputs to its folder.

use std::path::{Path, PathBuf};

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_formula::file_names::Stems;
use loadcase_input::input::Size;
use loadcase_method::walk::Worksheet;
use loadcase_render::pdf::{Engine, File, report_files, report_source};
use loadcase_report::document::Report;
use loadcase_report::fonts::Font;
use loadcase_report::report::compose;
use loadcase_study::catalogue::{Case, Listed};
use loadcase_study::results::{FILE, Results, Status};
use loadcase_study::study::{Envelope, Findings, PointWriter, Statistics, Stop, Sweep, letter_case_warnings};

use super::shard::Shard;
use super::store::{Draft, Store, WORD};
use super::{Options, Progress, meshes, results};
use crate::review::Baseline;

const POINTS: &str = "sweep.parquet";
const COMBINATIONS: &str = "combinations.parquet";
const PART: &str = "part.json";
/// A shard's report as a document, to which a merge may add the changes from its baseline.
const DOCUMENT: &str = ".loadcase-report.cbor";

pub struct Runner<'a> {
    pub options: &'a Options,
    pub engine: Option<&'a Engine>,
    pub store: &'a Store,
    pub progress: &'a dyn Progress,
    pub baseline: Option<&'a Baseline>,
    /// Whether a merge will take over what is written.
    pub is_shard: bool,
}

/// How much of a case's sweep is to be computed here.
#[derive(Clone, Copy)]
pub enum Share<'a> {
    Whole,
    Part(Shard),
    /// None: these folders have its parts.
    Join(&'a [PathBuf]),
}

pub struct Done {
    /// `None` for a part of a sweep.
    pub results: Option<Results>,
    pub messages: Diagnostics,
    pub skipped: bool,
    pub written: bool,
}

impl Runner<'_> {
    /// Bad input replaces a case's folder, whose results would be stale. A fault of the machine leaves it as it was.
    pub fn run(&self, catalogue: &Path, listed: &Listed, share: Share) -> Done {
        let mut messages = Diagnostics::default();
        let font = self.options.has_reports().then(|| Font::of(&listed.settings));
        if let Some(wanted) =
            listed.settings.font.as_ref().filter(|_| font.as_ref().is_some_and(|font| font.is_stand_in))
        {
            messages.push(Diagnostic::concern(
                Concern::FontStandsIn,
                format!("the font `{wanted}` is not installed, so the embedded serif is used"),
            ));
        }
        if let Some(id) = listed.id.as_ref().filter(|_| self.options.docx && !listed.settings.template.is_empty()) {
            messages.push(Diagnostic::concern(
                Concern::WordStyle,
                format!(
                    "the Word file of `{id}` has the built-in style `{}`, since a Typst template sets only the PDF",
                    listed.settings.style.name()
                ),
            ));
        }
        let stamp = self.stamp(listed, share, font.as_ref());
        let is_part = matches!(share, Share::Part(_));

        let current =
            listed.id.as_deref().filter(|id| !self.options.force && self.store.is_current(id, &stamp, catalogue));
        // An ordinary run's folder has the same stamp, but no document for the merge.
        let needs_document = self.is_shard && self.options.has_reports() && !is_part;
        let kept = current
            .filter(|id| !needs_document || Store::has_written(&self.options.out.join(id), DOCUMENT))
            .and_then(|id| {
                if is_part {
                    Some(None)
                } else {
                    Results::read(&crate::disk::loader(), &self.options.out, id).ok().map(Some)
                }
            });
        let skipped = kept.is_some();
        let written = kept.or_else(|| {
            // A fault of ours in one case must not stop the others either.
            let write = std::panic::AssertUnwindSafe(|| {
                listed.id.as_deref().map(|id| self.write(id, catalogue, listed, share, &stamp, &mut messages))
            });
            let written = std::panic::catch_unwind(write).unwrap_or_else(|_| Some(Err(Diagnostic::own_fault())))?;
            messages.take(written.map_err(|error| error.also(&listed.span, "in this case")))
        });
        self.progress.points_done(listed.case.as_ref().filter(|_| skipped).map_or(0, Case::points));
        self.progress.case_done(listed.id.as_deref().unwrap_or_default());
        Done {
            written: written.is_some(),
            results: written.unwrap_or_else(|| Some(results::error(listed, &messages))),
            messages,
            skipped,
        }
    }

    fn write(
        &self,
        id: &str,
        catalogue: &Path,
        listed: &Listed,
        share: Share,
        stamp: &str,
        messages: &mut Diagnostics,
    ) -> Result<Option<Results>, Diagnostic> {
        let mut draft = self.store.draft(id)?;
        let (mut case, mut envelope) = (listed.case.as_ref(), None);
        if let Some((whole, table)) = case.and_then(|case| Some((case, case.combinations.as_deref()?))) {
            let file = self.options.points.then(|| draft.create(COMBINATIONS)).transpose()?;
            match Envelope::new(whole, table, file, self.options.has_reports()) {
                Ok(found) => envelope = Some(found),
                Err(Stop::Input(faults)) => {
                    messages.0.extend(faults.0);
                    case = None;
                }
                Err(Stop::Unwritten(error)) => {
                    let error = Diagnostic::error(format!("can't write the combinations' results: {error}"));
                    return Err(error.help("free some space, or pass `--no-points`"));
                }
            }
        }
        let governing =
            case.zip(envelope.as_ref()).map(|(case, own)| Case { inputs: own.inputs.clone(), ..case.clone() });
        let sheet = (governing.as_ref().or(case))
            .and_then(|case| Some((case, messages.take(Worksheet::new(&case.method, &case.inputs, &case.span))?)));
        let findings = sheet.as_ref().and_then(|(case, sheet)| {
            if let Share::Part(_) = share {
                Some(Findings::default())
            } else {
                messages.take(Findings::new(case, sheet))
            }
        });
        let sheet = sheet.as_ref().filter(|_| findings.is_some());
        let mut results = match sheet.zip(findings) {
            Some(((case, sheet), mut findings)) => {
                findings.combinations = envelope.as_ref();
                self.compute(case, sheet, findings, share, &mut draft)?
            }
            None => {
                // A case in error leaves no rows behind.
                drop(draft);
                draft = self.store.draft(id)?;
                Some(results::error(listed, messages))
            }
        };
        if let Some(results) = &mut results {
            results.variant = results::answer(listed, sheet.map(|(case, sheet)| (*case, sheet)));
            draft.write(FILE, results.to_file().as_bytes())?;
        }
        // An error is found anew each time, so that its message is too.
        messages.0.extend(draft.commit(catalogue, if sheet.is_some() { stamp } else { "" })?);
        Ok(results)
    }

    fn compute<'m>(
        &self,
        case: &'m Case,
        sheet: &Worksheet<'m>,
        mut findings: Findings<'m>,
        share: Share,
        draft: &mut Draft,
    ) -> Result<Option<Results>, Diagnostic> {
        findings.sweep = Sweep::new(case, sheet);
        if let Some(sweep) = &mut findings.sweep {
            self.sweep(sweep, share, draft)?;
        }
        if let Share::Part(_) = share {
            return Ok(None);
        }
        let mut stems = Stems::default();
        for (list, text) in results::series(sheet).into_iter().filter(|_| self.options.csv) {
            draft.write(&format!("series/{}.csv", stems.claim(&list)), text.as_bytes())?;
        }
        if self.options.meshes {
            meshes::files(sheet).iter().try_for_each(|(path, text)| draft.write(path, text.as_bytes()))?;
        }
        let mut results = results::computed(case, sheet, &findings);
        if let Some(sweep) = &findings.sweep
            && (self.options.points || self.options.csv)
        {
            letter_case_warnings(&sweep.headings())
                .into_iter()
                .for_each(|own| results.warn(Concern::ColumnCase.id(), own));
        }
        if self.options.has_reports() {
            let font = Font::of(&case.settings);
            let mut report = compose(case, sheet, &findings, &font.family);
            report.changes = self.changes(&results);
            if self.is_shard {
                draft.write(DOCUMENT, &report.to_bytes())?;
            }
            self.print(&report, || report_files(&report, &case.settings.template), &font, draft)?;
        }
        Ok(Some(results))
    }

    /// Writes a report in each format that was asked for. `sources` are the files for Typst that the folder lacks.
    fn print(
        &self,
        report: &Report,
        sources: impl FnOnce() -> Vec<File>,
        font: &Font,
        draft: &mut Draft,
    ) -> Result<(), Diagnostic> {
        if let Some(engine) = self.engine {
            sources().iter().try_for_each(|(path, bytes)| draft.write(path, bytes))?;
            draft.write("report.pdf", &engine.compile(draft.folder(), &font.files)?)?;
        }
        if self.options.docx {
            loadcase_render::docx::check_letters(report)?;
            draft.write(WORD, &loadcase_render::docx::write(report))?;
        }
        Ok(())
    }

    /// What has changed since the baseline, in the report's language.
    fn changes(&self, results: &Results) -> Vec<String> {
        let lang = results.lang().unwrap_or_default();
        let changes = self.baseline.map(|baseline| baseline.changes(results)).unwrap_or_default();
        changes.iter().map(|change| change.text(lang)).collect()
    }

    /// Takes over a case that a shard has finished. Its report is written again if the baseline shows changes.
    pub fn adopt(&self, shard: &Path, id: &str, catalogue: &Path) -> Result<(Results, Diagnostics), Diagnostic> {
        let (results, mut draft) = (Results::read(&crate::disk::loader(), shard, id)?, self.store.draft(id)?);
        let mut stamp = draft.copy_from(&shard.join(id), DOCUMENT)?;
        let (changes, mut messages) = (self.changes(&results), Diagnostics::default());
        if self.options.has_reports() && results.status != Status::Error && !changes.is_empty() {
            stamp.clear();
            let stored = std::fs::read(shard.join(id).join(DOCUMENT)).ok();
            match stored.and_then(|bytes| Report::from_bytes(&bytes)) {
                Some(report) => {
                    let report = Report { changes, ..report };
                    self.print(&report, || vec![report_source(&report)], &Font::find(&report.font), &mut draft)?;
                }
                None => messages.push(
                    Diagnostic::concern(
                        Concern::ChangesUnlisted,
                        format!(
                            "the report of `{id}` doesn't list its changes, since another version of loadcase wrote it"
                        ),
                    )
                    .help("the summary lists them; to have them in the report too, run the shards with this version"),
                ),
            }
        }
        messages.0.extend(draft.commit(catalogue, &stamp)?);
        Ok((results, messages))
    }

    fn sweep(&self, sweep: &mut Sweep, share: Share, draft: &mut Draft) -> Result<(), Diagnostic> {
        let (options, is_part) = (self.options, matches!(share, Share::Part(_)));
        let parquet = (options.points || is_part && options.csv).then(|| draft.create(POINTS)).transpose()?;
        let csv = (options.csv && !is_part).then(|| draft.create("sweep.csv")).transpose()?;
        let unwritten = |error: polars::error::PolarsError| {
            Diagnostic::error(format!("can't write the sweep's points: {error}"))
                .help("free some space, or pass `--no-points`")
        };
        let mut writer = (parquet.is_some() || csv.is_some())
            .then(|| PointWriter::new(sweep.headings(), parquet, csv))
            .transpose()
            .map_err(unwritten)?;
        let progress = |points: usize| self.progress.points_done(points);
        match share {
            Share::Whole => {
                let mut total = sweep.statistics.clone();
                sweep.run([0, 1], writer.as_mut(), &progress, &mut |chunk| total.merge(&chunk)).map_err(unwritten)?;
                sweep.statistics = total;
            }
            // Sums depend on their order, so each chunk's are kept apart until the merge.
            Share::Part(shard) => {
                let mut chunks = Vec::new();
                sweep
                    .run([shard.index - 1, shard.count], writer.as_mut(), &progress, &mut |chunk| chunks.push(chunk))
                    .map_err(unwritten)?;
                draft.write(PART, &serde_json::to_vec(&chunks).unwrap_or_default())?;
            }
            Share::Join(folders) => {
                for folder in folders {
                    let chunks: Vec<Statistics> =
                        serde_json::from_slice(&crate::disk::loader().bytes(&folder.join(PART), Size::Recorded)?)
                            .unwrap_or_default();
                    chunks.iter().for_each(|chunk| sweep.statistics.merge(chunk));
                    writer.as_mut().map_or(Ok(()), |writer| writer.append(&folder.join(POINTS))).map_err(unwritten)?;
                }
                if sweep.statistics.points != sweep.case.points() {
                    return Err(Diagnostic::error("the shards' parts don't add up to this sweep")
                        .help("merge with the same build of loadcase that ran them"));
                }
            }
        }
        writer.map_or(Ok(()), PointWriter::finish).map_err(unwritten)
    }
}
