//! Catalogues: from a file to cases whose every value is typed and checked.

mod case;
mod charts;
mod extends;
mod inputs;
mod settings;
mod sweep;

use std::path::{Path, PathBuf};

pub use case::Case;
pub use charts::{ChartRequest, Plotted};
pub use settings::{Overrides, Settings, Style};
pub use sweep::Axis;

use crate::diagnostic::{Diagnostic, Diagnostics, Span};
use crate::input::{Fields, Node, parse_yaml, read_source};
use crate::method::Library;

/// A case as the catalogue lists it, sound or not.
pub struct Listed {
    /// Its id, where that can name a folder.
    pub id: Option<String>,
    pub span: Span,
    pub method: String,
    /// `None` where the diagnostics hold an error.
    pub case: Option<Case>,
    pub diagnostics: Diagnostics,
}

pub struct Catalogue {
    pub path: PathBuf,
    pub cases: Vec<Listed>,
    /// Faults that belong to no one case.
    pub diagnostics: Diagnostics,
}

/// What the cases of one file share.
struct Context<'a> {
    folder: &'a Path,
    report: Option<&'a Node>,
    overrides: Overrides,
}

impl Catalogue {
    /// `None` for a file that was only found in a folder, and is a method.
    pub fn read(path: &Path, named: bool, overrides: Overrides, library: &mut Library) -> Option<Self> {
        let mut catalogue = Self { path: path.into(), cases: Vec::new(), diagnostics: Diagnostics::default() };
        let root = read_source(path).and_then(|source| parse_yaml(&source));
        let Some(root) = catalogue.diagnostics.take(root) else { return Some(catalogue) };
        if root.get("cases").is_none() && root.get("steps").is_some() {
            let error = root.error("this is a method, not a catalogue");
            catalogue
                .diagnostics
                .push(error.help(format!("`loadcase new {}` prints a catalogue for it", path.display())));
            return named.then_some(catalogue);
        }
        if catalogue.diagnostics.take(Fields::check_format(&root)).is_some() {
            catalogue.read_cases(&root, overrides, library);
        }
        Some(catalogue)
    }

    fn read_cases(&mut self, root: &Node, overrides: Overrides, library: &mut Library) {
        self.diagnostics.0.extend(root.faults.iter().cloned());
        let file = Fields::new(root, &["format", "report", "cases"], &mut self.diagnostics);
        let cases = file.require("cases", "[{id: first, method: bolted-bracket, inputs: {…}}]").and_then(|cases| {
            match cases.list()? {
                [] => Err(cases.error("there are no cases").help("`loadcase new METHOD` prints one to start from")),
                cases => Ok(cases),
            }
        });
        let nodes = self.diagnostics.take(cases).unwrap_or_default();
        let context =
            Context { folder: self.path.parent().unwrap_or(Path::new("")), report: file.get("report"), overrides };
        let family = extends::Family::new(nodes);
        self.cases = nodes.iter().map(|node| case::read(node, &family, &context, library)).collect();
    }

    /// Refuses every case whose id an earlier one has. Folders on Windows and macOS ignore letter case.
    pub fn refuse_duplicate_ids(catalogues: &mut [Self]) {
        let mut seen: std::collections::HashMap<String, Span> = std::collections::HashMap::new();
        for listed in catalogues.iter_mut().flat_map(|catalogue| &mut catalogue.cases) {
            let Some(id) = listed.id.clone() else { continue };
            let Some(first) = seen.get(&id.to_lowercase()) else {
                seen.insert(id.to_lowercase(), listed.span.clone());
                continue;
            };
            let error =
                Diagnostic::error(format!("two cases have the id `{id}`")).at(&listed.span).also(first, "the first");
            listed
                .diagnostics
                .push(error.help("rename one; ids name folders, so they must differ by more than letter case"));
            (listed.id, listed.case) = (None, None);
        }
    }
}
