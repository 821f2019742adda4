//! Reads a method file and proves its formulas, reporting every fault at once.

mod calls;
mod chapters;
mod equations;
mod figures;
mod file;
mod grid;
mod images;
mod inputs;
mod library;
mod nodes;
mod passes;
mod previous;
mod schema;
mod scope;
mod steps;
mod tables;
mod temperatures;
mod texts;
pub mod translation;
mod values;

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, FaultKind, Severity, suggest};
use loadcase_formula::lang::Text;
use loadcase_input::input::{Fields, Folder, Node};

use crate::method::{ChapterId, CheckId, Figure, ListId, Method, Role, Scope, ScopeId, Step, Table, Var, VarId};
use file::MethodFile;

pub use library::{Library, table_index};
pub use schema::{schema, translation_schema};

const KEYS: &[&str] = &[
    "format",
    "title",
    "about",
    "assumptions",
    "sources",
    "tables",
    "inputs",
    "instead",
    "results",
    "scheme",
    "steps",
];

struct Compiler<'a> {
    method: Method,
    diagnostics: Diagnostics,
    /// Where a user's tables lie.
    folder: Option<Folder<'a>>,
    tables: HashMap<String, Option<Arc<Table>>>,
    fingerprint: blake3::Hasher,
    /// Where new names go.
    scope: ScopeId,
    /// The rows that the step in hand is repeated for.
    each: Option<ListId>,
    /// The group of details in hand, and how many there have been.
    detail: Option<usize>,
    details: usize,
    /// How many conditions the step in hand lies under.
    conditions: usize,
    /// Variables and checks that a step defines whatever the conditions.
    settled_vars: HashSet<VarId>,
    settled_checks: HashSet<CheckId>,
    /// The name whose formula is in hand.
    defining: Option<String>,
    /// Names whose own step has a fault, so that their uses add no more.
    broken: HashSet<String>,
    figures: HashSet<String>,
    /// In the `where` of an `interpolate`, the row that it tests.
    filtered_row: Option<VarId>,
    /// The `each` steps in hand, outermost first.
    frames: Vec<previous::Frame>,
    text: &'a str,
    /// The `use` that this file is compiled for.
    chapter: Option<ChapterId>,
    /// The identity and name of each file that leads here, and last its own.
    files: Vec<(PathBuf, String)>,
    /// The keys of its sources, with their places among those of the whole.
    sources: Vec<(String, usize)>,
    /// The checks before this are other files'.
    first_check: CheckId,
    /// The main results of the methods that it uses, each after the first variable of its method.
    used_results: Vec<(VarId, VarId)>,
    /// Whether its groups of details, from here on, are for the nominal point alone.
    is_nominal_only: bool,
}

/// What a file says for itself. Its variables, lists and checks go straight into the method.
#[derive(Default)]
struct Body {
    title: Text,
    about: Text,
    assumptions: Vec<Text>,
    steps: Vec<Step>,
    scheme: Option<Figure>,
    results: Vec<VarId>,
}

fn method(file: &MethodFile, folder: Option<Folder>) -> Result<Arc<Method>, Diagnostics> {
    let empty = Method { scopes: index_vec::index_vec![Scope::default()], ..Method::default() };
    let mut compiler = Compiler::new(file, folder, empty, blake3::Hasher::new());
    let Body { title, about, assumptions, steps, scheme, results } = compiler.file(&file.root);
    let names_results = file.root.get("results").is_some();
    compiler.method = Method { title, about, assumptions, steps, scheme, results, names_results, ..compiler.method };
    let Compiler { mut method, mut diagnostics, fingerprint, .. } = compiler;
    // What a catalogue may be let off with a warning, a method must spell right.
    diagnostics.0.iter_mut().for_each(|diagnostic| diagnostic.severity = Severity::Error);
    if diagnostics.has_errors() {
        diagnostics.0.retain(|diagnostic| diagnostic.kind != FaultKind::Consequence);
        diagnostics.sort();
        return Err(diagnostics);
    }
    method.fingerprint = fingerprint.finalize().to_hex().to_string();
    Ok(Arc::new(method))
}

impl<'a> Compiler<'a> {
    /// One that adds `file` to a method and its fingerprint.
    fn new(
        file: &'a MethodFile,
        folder: Option<Folder<'a>>,
        mut method: Method,
        mut fingerprint: blake3::Hasher,
    ) -> Self {
        file.hash(&mut fingerprint);
        for source in file.translations() {
            if !method.translations.contains(&source.name) {
                method.translations.push(source.name.clone());
            }
        }
        Self {
            first_check: method.checks.next_idx(),
            method,
            diagnostics: Diagnostics(file.root.faults.clone()),
            folder,
            tables: HashMap::new(),
            fingerprint,
            each: None,
            detail: None,
            details: 0,
            conditions: 0,
            settled_vars: HashSet::new(),
            settled_checks: HashSet::new(),
            scope: ScopeId::ROOT,
            broken: HashSet::new(),
            figures: HashSet::new(),
            text: &file.source.text,
            filtered_row: None,
            frames: Vec::new(),
            defining: None,
            chapter: None,
            files: vec![(file.identity.clone(), file.source.name.clone())],
            sources: Vec::new(),
            used_results: Vec::new(),
            is_nominal_only: false,
        }
    }

    fn take<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        self.diagnostics.take(result)
    }

    fn file(&mut self, root: &Node) -> Body {
        let (mut body, first) = (Body::default(), self.method.vars.next_idx());
        let file = Fields::new(root, KEYS, &mut self.diagnostics);
        body.title = file.label("title", &mut self.diagnostics);
        body.about = file.label("about", &mut self.diagnostics);
        body.assumptions =
            file.items("assumptions").iter().filter_map(|item| self.diagnostics.take(item.label())).collect();
        for source in file.map("sources", &mut self.diagnostics) {
            let text = self.take(source.value.label()).unwrap_or_default();
            let sources = &mut self.method.sources;
            let known = sources.iter().position(|own| self.chapter.is_some() && own.1.0 == text.0);
            self.sources.push((source.key.clone(), known.unwrap_or(sources.len())));
            sources.extend(known.is_none().then(|| (source.key.clone(), text)));
        }
        for table in file.map("tables", &mut self.diagnostics) {
            self.declare_table(table);
        }
        for input in file.map("inputs", &mut self.diagnostics) {
            self.input(input, self.each);
        }
        for entry in file.map("instead", &mut self.diagnostics) {
            let advice = self.take(entry.value.text()).unwrap_or_default();
            self.method.instead.insert(entry.key.clone(), advice.into());
        }
        if let Some(steps) = self.take(file.require("steps", "[{let: y = 2 * x}]")) {
            body.steps = self.steps(Some(steps));
        }
        self.detail = Some(self.details);
        body.scheme = file.get("scheme").and_then(|scheme| self.scheme(scheme));
        body.results = match file.get("results") {
            Some(names) => names.items().iter().flat_map(|item| self.results_item(item)).collect(),
            None => {
                let is_own = |var: &Var| var.has_step && var.role != Role::Local && !var.name.contains('.');
                let own = self.method.vars.indices().skip(first.index()).filter(|&var| is_own(&self.method.vars[var]));
                // A chapter's results stand where it does, in the order that it gives them.
                let mut all: Vec<(VarId, VarId)> = own.map(|var| (var, var)).chain(self.used_results.clone()).collect();
                all.sort_by_key(|result| result.0);
                all.into_iter().map(|result| result.1).collect()
            }
        };
        body
    }

    /// A name, or `{names: […], when: condition}`.
    fn results_item(&mut self, item: &Node) -> Vec<VarId> {
        if item.text().is_ok() {
            return self.main_results(item);
        }
        let fields = Fields::new(item, &["names", "when"], &mut self.diagnostics);
        let vars: Vec<VarId> = fields.items("names").iter().flat_map(|name| self.main_results(name)).collect();
        let Some(when) = self.take(fields.require("when", "a condition on the inputs")) else { return vars };
        let Some(condition) = self.condition(when) else { return vars };
        if let Some(name) = condition.names().find(|name| !self.method.vars[name.var].is_input()) {
            let error = when.error(format!("`{}` is not an input", self.method.vars[name.var].name));
            self.diagnostics.push(error.help("the main results are picked before any step is worked"));
        }
        self.method.results_when.extend(vars.iter().map(|&var| (var, condition.clone())));
        vars
    }

    /// Several lists may each have a result of this name.
    fn main_results(&mut self, node: &Node) -> Vec<VarId> {
        let Some(name) = self.take(node.text()) else { return Vec::new() };
        let own = || self.method.scopes[self.scope].vars.values().flatten().map(|&var| (var, &self.method.vars[var]));
        let vars = || own().filter(|var| var.1.role != Role::Local);
        let named = || vars().filter(|var| var.1.name == name);
        let mut found: Vec<VarId> = named().filter(|var| var.1.has_step).map(|var| var.0).collect();
        if found.is_empty() {
            found.extend(named().next_back().map(|var| var.0));
        }
        if found.is_empty() && !self.broken.contains(name.split('.').next().unwrap_or(name)) {
            let error =
                node.error(format!("no step gives `{name}`")).help(suggest(name, vars().map(|var| &var.1.name)));
            self.diagnostics.push(error);
        }
        found
    }
}
