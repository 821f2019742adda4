//! A compiled method.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use index_vec::IndexVec;
use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::Span;
use loadcase_formula::formula::{Call, Expr, Measure, Ref, Symbol, Units, Words};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::{DIGITS, Unit, format_quantity};
use loadcase_numerics::eval::Binary;

use super::calls::{Estimate, Solve, Vary};
use super::chapter::{Chapter, ChapterId, Pass, own_name, with_chapters};
use super::{Figure, Find, ListId, Prose, Scope, Table, VarId};

index_vec::define_index_type! {
    pub struct CheckId = u32;
    DEBUG_FORMAT = "{}";
}

index_vec::define_index_type! {
    pub struct ScopeId = u32;
}

impl ScopeId {
    /// That of the method's own inputs and steps.
    pub const ROOT: Self = Self::from_raw_unchecked(0);
}

#[derive(Debug, Default)]
pub struct Method {
    pub title: Text,
    pub about: Text,
    pub assumptions: Vec<Text>,
    pub sources: Vec<(String, Text)>,
    pub scopes: IndexVec<ScopeId, Scope>,
    pub vars: IndexVec<VarId, Var>,
    pub lists: IndexVec<ListId, List>,
    pub checks: IndexVec<CheckId, Check>,
    pub steps: Vec<Step>,
    /// The methods that it uses, each before those inside it.
    pub chapters: IndexVec<ChapterId, Chapter>,
    pub scheme: Option<Figure>,
    /// The main results, for page one and for sweeps.
    pub results: Vec<VarId>,
    /// For those that are main results only in some cases, the condition on the inputs.
    pub results_when: HashMap<VarId, Expr>,
    /// Whether the method picked them itself; otherwise every result is a main one.
    pub names_results: bool,
    /// The groups of details that a study can't compute.
    pub nominal_details: HashSet<usize>,
    /// For a name that a case may take for an input, what to give in its place.
    pub instead: HashMap<String, String>,
    /// The files that translate it.
    pub translations: Vec<String>,
    /// Changes with the method's text, its translations and any table that it reads.
    pub fingerprint: String,
    /// What its tables were let off with, for each case to repeat.
    pub table_warnings: Vec<loadcase_formula::diagnostic::Diagnostic>,
    /// The errors that its units, and those of its tables, are in a Russian catalogue.
    pub unclear_in_russian: Vec<loadcase_formula::diagnostic::Diagnostic>,
}

/// Where a list's rows come from.
#[derive(Debug)]
pub enum Rows {
    Given,
    /// Written out under the `with` of a `use`.
    Written(Vec<super::Row>),
    /// One for each row of the list that `with` names.
    Like(ListId),
    /// As many as this formula of the inputs says.
    Counted(Expr),
    /// From a solver or a `vary`, at the nominal point.
    Series,
    /// One for every row of the second list in every row of the first, where one `each` stands in another.
    Nested([ListId; 2]),
}

#[derive(Debug)]
pub struct List {
    pub name: String,
    pub label: Text,
    /// What one row is called.
    pub row_label: Text,
    pub optional: bool,
    pub example: Vec<String>,
    pub rows: Rows,
    /// The variable that holds a row's number.
    pub index: Option<VarId>,
    /// Itself, or the lists whose rows it combines, outermost first.
    pub axes: Vec<ListId>,
}

impl List {
    pub fn new(name: &str, rows: Rows) -> Self {
        Self {
            name: name.into(),
            label: Text::default(),
            row_label: Text::default(),
            optional: false,
            example: Vec::new(),
            rows,
            index: None,
            axes: Vec::new(),
        }
    }

    pub fn title(&self, lang: Lang) -> &str {
        self.label.or(lang, &self.name)
    }

    pub fn is_input(&self) -> bool {
        matches!(self.rows, Rows::Given)
    }
}

#[derive(Debug)]
pub struct Check {
    pub id: String,
    pub label: Text,
    pub list: Option<ListId>,
    /// A rule on sizes, which a design meets exactly as a matter of course. It governs only if it fails.
    pub is_fit: bool,
    /// In a used method, the variables that hold its utilisation and its verdict for formulas.
    pub outcome: Option<[VarId; 2]>,
}

impl Check {
    /// Follows a part's name in the id of the check that it meets its choice's `where`.
    pub const OF_CANDIDATES: &str = ".where";
}

#[derive(Clone, Debug)]
pub enum Kind {
    Quantity(Unit),
    Word(Arc<Words>),
    /// A row of a table.
    Part(Arc<Table>),
    /// A measured signal, for a solver.
    Record,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Required,
    Defaulted(f64),
    Optional,
    Computed,
    /// Designed or chosen by the method, unless the case gives it or freezes it.
    Designed,
    /// A helper of a figure or a look-up, which is in no result.
    Local,
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: String,
    pub span: Span,
    pub kind: Kind,
    /// The unit of results and of a sweep's column, where reports show another.
    pub stored_in: Option<Unit>,
    /// What its formula gives, which may be more than its unit tells.
    pub measure: Option<Measure>,
    pub role: Role,
    /// The list for whose every row it has a value.
    pub list: Option<ListId>,
    /// Whether some step works it out.
    pub has_step: bool,
    /// Whether a `design` or a `choose` does, which may also be so of an optional input.
    pub is_designed: bool,
    /// Whether the `with` of a `use` gives it, so that a case doesn't.
    pub is_passed: bool,
    /// Whether it only carries what a case gives to its namesake in every row of an `each`.
    pub for_all_rows: bool,
    /// The group of details that defines it.
    pub detail: Option<usize>,
    /// Whether a row's value is called `f_1` and not `f[1]`.
    pub numbered: bool,
    pub label: Text,
    pub symbol: Text,
    /// The subscripts of the chapters in its name, outermost first.
    pub chapter_marks: Vec<Text>,
    pub digits: usize,
    /// What a given value must meet: `value <comparison> bound`.
    pub bounds: Vec<(Binary, f64)>,
    pub usual: Option<[f64; 2]>,
    /// The range that the method's formulas hold for.
    pub valid: Option<[f64; 2]>,
    pub integer: bool,
    pub example: Option<String>,
    /// The record among whose signals it picks, so that a case may give a signal's name for it.
    pub channel_of: Option<VarId>,
}

impl Var {
    pub fn new(name: &str, span: &Span, kind: Kind, role: Role, list: Option<ListId>) -> Self {
        Self {
            name: name.into(),
            span: span.clone(),
            kind,
            stored_in: None,
            measure: None,
            role,
            list,
            has_step: false,
            is_designed: role == Role::Designed,
            is_passed: false,
            chapter_marks: Vec::new(),
            for_all_rows: false,
            detail: None,
            numbered: false,
            label: Text::default(),
            symbol: Text::default(),
            digits: DIGITS,
            bounds: Vec::new(),
            usual: None,
            valid: None,
            integer: false,
            example: None,
            channel_of: None,
        }
    }

    pub fn is_input(&self) -> bool {
        matches!(self.role, Role::Required | Role::Defaulted(_) | Role::Optional) && !self.is_passed
    }

    pub fn can_be_given(&self) -> bool {
        self.is_input() || self.role == Role::Designed && !self.is_passed
    }

    pub fn words(&self) -> Option<&Arc<Words>> {
        match &self.kind {
            Kind::Quantity(_) | Kind::Record => None,
            Kind::Word(words) => Some(words),
            Kind::Part(table) => Some(&table.rows),
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Quantity(_))
    }

    pub fn table(&self) -> Option<&Arc<Table>> {
        if let Kind::Part(table) = &self.kind { Some(table) } else { None }
    }

    /// A word has no unit.
    pub fn unit(&self) -> Unit {
        if let Kind::Quantity(unit) = &self.kind { unit.clone() } else { Unit::default() }
    }

    pub fn stored_unit(&self) -> Unit {
        self.stored_in.clone().unwrap_or_else(|| self.unit())
    }

    pub fn symbol(&self, lang: Lang) -> Symbol {
        with_chapters(self.own_symbol(lang), self, &self.name, lang)
    }

    fn own_symbol(&self, lang: Lang) -> Symbol {
        Symbol::parse(self.symbol.exact(lang).unwrap_or(own_name(&self.name)))
    }

    /// The head of a column of its values: `F [kN]`.
    pub fn heading(&self, name: &str) -> String {
        let unit = self.stored_unit();
        if unit.is_none() { name.into() } else { format!("{name} [{}]", unit.code()) }
    }

    /// A value with its unit, or its word.
    pub fn text(&self, value: f64, unit: &Unit, digits: usize, lang: Lang) -> String {
        self.words().map_or_else(|| format_quantity(value, unit, digits, lang), |words| words.label(value, lang).into())
    }

    pub fn label(&self, lang: Lang) -> &str {
        self.label.get(lang)
    }
}

#[derive(Clone, Debug)]
pub enum Caution {
    Warning(Concern),
    /// The id lacks the names of the chapters around it.
    Doubt {
        id: String,
    },
}

/// The rows that a choice tries, where that is not all of them.
#[derive(Clone, Debug)]
pub struct Candidates {
    pub condition: Expr,
    /// What the report says if there are none.
    pub message: Prose,
    /// The check that a given part fails if it is none of them.
    pub rule: Vec<Step>,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub span: Span,
    pub action: Action,
    /// This step's own label, where several steps define one name.
    pub label: Text,
    /// What a note says of it: a check's `conclusion`, or a part's `sentence`.
    pub wording: Prose,
    /// A source by index, and the place in it.
    pub cite: Option<(usize, String)>,
    pub shown: bool,
    /// The used method that it is a step of.
    pub chapter: Option<ChapterId>,
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a method has few steps, and they never move")]
pub enum Action {
    Section(Text),
    Text(Prose),
    Let {
        var: VarId,
        formula: Expr,
        unbounded: bool,
    },
    Check {
        check: CheckId,
        condition: Expr,
    },
    /// The first row with which every check among the steps passes.
    Choose {
        var: VarId,
        among: Option<Candidates>,
        steps: Vec<Step>,
    },
    /// The first row that meets the condition.
    Lookup {
        var: VarId,
        condition: Expr,
        message: Prose,
    },
    /// A `quiet` one doesn't tell the reader why its branch applies.
    When {
        condition: Expr,
        steps: Vec<Step>,
        otherwise: Vec<Step>,
        quiet: bool,
    },
    Each {
        list: ListId,
        steps: Vec<Step>,
    },
    Require {
        condition: Expr,
        message: Prose,
    },
    /// A `warn` or a `doubt`.
    Warn {
        condition: Expr,
        message: Prose,
        caution: Caution,
    },
    Figure(Figure),
    Excerpt(super::Excerpt),
    /// The definition of a function, which only a report needs.
    Function(Arc<Call>),
    Find(Find),
    Use {
        chapter: ChapterId,
        steps: Vec<Step>,
    },
    Pass(Pass),
    Carry(super::Carry),
    Solve(Solve),
    Vary(Vary),
    Estimate(Estimate),
    /// Steps that a study computes only if it records their values.
    Detail {
        group: usize,
        steps: Vec<Step>,
    },
    Table {
        caption: Prose,
        list: ListId,
        columns: Vec<VarId>,
    },
}

impl Method {
    /// The variable of this name among the columns of `list`, or outside all lists.
    pub fn find(&self, scope: ScopeId, list: Option<ListId>, name: &str) -> Option<VarId> {
        self.scopes[scope].vars.get(name)?.iter().copied().find(|&var| self.vars[var].list == list)
    }

    /// The lists whose rows in hand pick a row of `list`.
    pub fn axes(&self, list: Option<ListId>) -> &[ListId] {
        list.map_or(&[], |list| &self.lists[list].axes)
    }

    /// The list whose number of rows depends on this variable.
    pub fn counted_by(&self, var: VarId) -> Option<&List> {
        self.lists.iter().find(|list| matches!(&list.rows, Rows::Counted(count) if self.behind(count).contains(&var)))
    }

    /// How many groups of details, from the first, these variables need.
    pub fn details_for(&self, wanted: impl Iterator<Item = VarId>) -> usize {
        wanted.filter_map(|var| self.vars[var].detail).max().map_or(0, |last| last + 1)
    }

    pub fn is_nominal_only(&self, var: VarId) -> bool {
        self.vars[var].detail.is_some_and(|group| self.nominal_details.contains(&group))
    }

    pub fn symbol(&self, name: Ref, lang: Lang) -> Symbol {
        self.symbol_in(None, name, lang)
    }

    pub(super) fn own_symbol(&self, name: Ref, lang: Lang) -> Symbol {
        let var = &self.vars[name.var];
        match var.table().zip(name.column) {
            Some((table, column)) => table.columns[column].symbol(lang),
            // A word is known by its label: `feature` is no symbol, and no Russian word.
            None if var.words().is_some() && var.symbol.exact(lang).is_none() => {
                Symbol { base: var.label.or(lang, own_name(&var.name)).to_lowercase(), ..Symbol::default() }
            }
            None => var.own_symbol(lang),
        }
    }

    /// `None` for a word or a record.
    pub fn units(&self, name: Ref) -> Option<Units> {
        let Kind::Quantity(shown) = self.kind(name) else { return None };
        let stored = self.vars[name.var].stored_in.as_ref().unwrap_or(shown);
        Some(Units { shown: shown.clone(), stored: stored.clone() })
    }

    /// What a number in `unit` measures, where `name` refers to it.
    pub fn measure(&self, name: Ref, unit: &Unit) -> Measure {
        let var = &self.vars[name.var];
        if let Some((table, column)) = var.table().zip(name.column) {
            return Measure::of_name(&table.columns[column].name, unit);
        }
        let mut measure = var.measure.clone().unwrap_or_else(|| Measure::of_name(own_name(&var.name), unit));
        if let Some(default) = var.default().filter(|_| unit.is_none()) {
            measure.rates = measure.rates.with_default(default);
        }
        if var.is_input() && unit.is_none() { measure.of_plain_input() } else { measure }
    }

    pub fn kind(&self, name: Ref) -> &Kind {
        let var = &self.vars[name.var];
        var.table().zip(name.column).map_or(&var.kind, |(table, column)| &table.columns[column].kind)
    }
}

impl Step {
    /// Whether this step, or any inside it, does something of this kind.
    pub fn any(&self, wanted: &dyn Fn(&Action) -> bool) -> bool {
        let among = |steps: &[Self]| steps.iter().any(|step| step.any(wanted));
        wanted(&self.action)
            || match &self.action {
                Action::When { steps, otherwise, .. } => among(steps) || among(otherwise),
                Action::Each { steps, .. } | Action::Choose { steps, .. } | Action::Use { steps, .. } => among(steps),
                _ => false,
            }
    }

    pub fn new(span: &Span, action: Action) -> Self {
        Self {
            span: span.clone(),
            action,
            label: Text::default(),
            wording: Prose::default(),
            cite: None,
            shown: true,
            chapter: None,
        }
    }
}

impl Action {
    /// The formula or the condition of a step that has just one.
    pub fn formula(&self) -> Option<&Expr> {
        match self {
            Self::Let { formula, .. } | Self::Pass(Pass { formula, .. }) => Some(formula),
            Self::Check { condition, .. }
            | Self::When { condition, .. }
            | Self::Lookup { condition, .. }
            | Self::Require { condition, .. }
            | Self::Warn { condition, .. } => Some(condition),
            _ => None,
        }
    }

    /// Steps that always apply.
    pub fn group(steps: Vec<Step>) -> Self {
        Self::When { condition: Expr::Truth(true), steps, otherwise: Vec::new(), quiet: true }
    }
}
