//! One case, from its inputs to its folder.

use std::path::Path;

use super::store::{Draft, Store};
use super::{Entry, Options, Progress, results};
use crate::catalogue::{Case, Listed};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::method::Worksheet;
use crate::report::{Engine, font, report_files};
use crate::study::{PointWriter, Sweep};

pub struct Runner<'a> {
    pub options: &'a Options,
    pub engine: Option<&'a Engine>,
    pub store: &'a Store,
    pub progress: &'a dyn Progress,
}

impl Runner<'_> {
    /// Bad input replaces a case's folder, whose results would be stale. A fault of the machine leaves it as it was.
    pub fn run(&self, catalogue: &Path, listed: &Listed) -> (Entry, Diagnostics) {
        let mut found = Diagnostics::default();
        let sheet = listed
            .case
            .as_ref()
            .and_then(|case| Some((case, found.take(Worksheet::new(&case.method, &case.inputs, &case.span))?)));
        if let Some(wanted) = listed
            .settings
            .font
            .as_ref()
            .filter(|wanted| self.engine.is_some() && font(&listed.settings).family != **wanted)
        {
            found.push(Diagnostic::warning(format!(
                "the font `{wanted}` is not installed, so the embedded serif is used"
            )));
        }
        let write = |id: &str| {
            let mut draft = self.store.draft(id)?;
            let mut results = match &sheet {
                Some((case, sheet)) => self.compute(case, sheet, &mut draft)?,
                None => results::error(listed, &found),
            };
            results::add_variant(&mut results, listed, sheet.as_ref().map(|(case, sheet)| (*case, sheet)));
            draft.write("results.json", format!("{results:#}\n").as_bytes())?;
            found.0.extend(draft.commit(catalogue)?);
            Ok(results)
        };
        let written: Option<Result<_, Diagnostic>> = listed.id.as_deref().map(write);
        let results =
            written.and_then(|written| found.take(written.map_err(|error| error.also(&listed.span, "in this case"))));
        let entry = Entry::new(&results.unwrap_or_else(|| results::error(listed, &found)));
        self.progress.case_done(&entry.case);
        (entry, found)
    }

    fn compute(&self, case: &Case, sheet: &Worksheet, draft: &mut Draft) -> Result<serde_json::Value, Diagnostic> {
        let mut sweep = Sweep::new(case, sheet);
        if let Some(sweep) = &mut sweep {
            self.sweep(sweep, draft)?;
        }
        for (name, text) in results::series(sheet).into_iter().filter(|_| self.options.csv) {
            draft.write(&name, text.as_bytes())?;
        }
        let all_pass = sweep.as_ref().is_none_or(|sweep| sweep.statistics.passed == sweep.statistics.points);
        let passes = sheet.passes() && (all_pass || !case.all_points);
        if let Some(engine) = self.engine {
            for (path, bytes) in report_files(case, sheet, sweep.as_ref(), passes) {
                draft.write(&path, &bytes)?;
            }
            let pdf = engine.compile(draft.folder(), &font(&case.settings).files)?;
            draft.write("report.pdf", &pdf)?;
        }
        Ok(results::computed(case, sheet, sweep.as_ref(), passes))
    }

    fn sweep(&self, sweep: &mut Sweep, draft: &mut Draft) -> Result<(), Diagnostic> {
        let parquet = self.options.points.then(|| draft.create("sweep.parquet")).transpose()?;
        let csv = self.options.csv.then(|| draft.create("sweep.csv")).transpose()?;
        let run = || {
            let mut writer = (parquet.is_some() || csv.is_some())
                .then(|| PointWriter::new(sweep.headings(), parquet, csv))
                .transpose()?;
            sweep.run(writer.as_mut(), &|points| self.progress.points_done(points))?;
            writer.map_or(Ok(()), PointWriter::finish)
        };
        run().map_err(|error| {
            Diagnostic::error(format!("can't write the sweep's points: {error}"))
                .help("free some space, or pass `--no-points`")
        })
    }
}
