//! Earlier results, to compare with.

use std::path::Path;

use indexmap::IndexMap;
use loadcase_formula::diagnostic::Diagnostic;
use loadcase_input::input::Loader;
use loadcase_study::results::{Results, Status, read_stored};

use super::change::{Change, changes};
use super::entry::Summary;

/// The results of an output folder, by case.
pub struct Baseline(pub IndexMap<String, Results>);

impl Baseline {
    pub fn read(loader: &Loader, folder: &Path) -> Result<Self, Diagnostic> {
        let path = folder.join("summary.json");
        let Summary { cases, errors, .. } = read_stored(loader, &path)?.unwrap_or_default();
        // Against no cases, every case would be an added one, and so no difference.
        if let Some(reason) = errors.first().filter(|_| cases.as_ref().is_none_or(Vec::is_empty)) {
            return Err(Diagnostic::error(format!("`{}` is of a run that failed: {reason}", path.display()))
                .help("restore it, or run its cases again without `--baseline`"));
        }
        let cases = cases.filter(|cases| cases.iter().all(|entry| !entry.case.is_empty() || !entry.errors.is_empty()));
        let cases = cases.ok_or_else(|| {
            Diagnostic::error(format!("`{}` is corrupt: it lists no cases", path.display()))
                .help("restore it, or run its cases again")
        })?;
        let mut all = IndexMap::new();
        for entry in cases {
            // A case in error may have no folder, or an older one.
            let results = match entry.errors.is_empty() {
                true => Results::read(loader, folder, &entry.case)?,
                false => Results::new(&entry.case, &entry.method, Status::Error),
            };
            all.entry(entry.case).or_insert(results);
        }
        Ok(Self(all))
    }

    /// Each case of the baseline that isn't among `ids`.
    pub fn gone(&self, ids: &[&str]) -> Vec<Change> {
        self.0.keys().filter(|id| !ids.contains(&id.as_str())).map(|id| Change::gone(id)).collect()
    }

    pub fn changes(&self, new: &Results) -> Vec<Change> {
        self.0.get(&new.case).map_or_else(|| vec![Change::added(&new.case)], |old| changes(old, new))
    }
}
