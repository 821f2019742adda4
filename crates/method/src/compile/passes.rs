//! The `with` of a `use`: formulas for the used method's inputs, and steps that hold them to their bounds.

use std::sync::Arc;

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Span, quoted, suggest};
use loadcase_formula::formula::{self, Binding, Expr, Ref, Type, Value, greek_spelling};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::format_quantity;
use loadcase_input::input::{self, Entry, Node};
use loadcase_numerics::eval::{Binary, Unary};

use super::Compiler;
use super::chapters::Used;
use super::values::fit;
use crate::method::{Action, Caution, Kind, ListId, Pass, Prose, Receiver, Role, Row, Rows, Step, Var, VarId};

/// The steps that open a chapter, as they are gathered.
struct Opening<'a> {
    used: &'a Used,
    /// The chapter's.
    name: &'a str,
    passes: Vec<Step>,
    rules: Vec<Step>,
}

impl Compiler<'_> {
    pub(super) fn passed(&mut self, with: Option<&Node>, used: &Used, name: &str) -> Vec<Step> {
        let mut opening = Opening { used, name, passes: Vec::new(), rules: Vec::new() };
        for entry in with.and_then(|with| self.take(with.entries())).unwrap_or_default() {
            let list = self.method.scopes[used.scope].lists.get(&entry.key).copied();
            if let Some(list) = list.filter(|&list| self.method.lists[list].is_input()) {
                self.pass_list(list, &entry.value, &mut opening);
            } else if let Some(var) = self.take(self.receiver(used, None, entry)) {
                self.pass(var, &entry.value, Receiver::Single, &mut opening);
            }
        }
        for (index, step) in opening.passes.iter().enumerate() {
            let Action::Pass(pass) = &step.action else { continue };
            let is_same =
                |other: &&Step| matches!(&other.action, Action::Pass(own) if (own.var, own.to) == (pass.var, pass.to));
            let var = &mut self.method.vars[pass.var];
            if let Some(first) = opening.passes[..index].iter().find(is_same) {
                let error = Diagnostic::error(format!("`{}` is given twice", var.name)).at(&step.span);
                self.diagnostics
                    .push(error.also(&first.span, "first given here").help("spell it one way, and keep one"));
            }
            if var.role == Role::Required {
                var.role = Role::Computed;
            }
            if !std::mem::replace(&mut var.is_passed, true) {
                opening.rules.extend(rules(var, pass, &format!("{name}.{}", var.name), &step.span));
            }
        }
        opening.passes.into_iter().chain(opening.rules).collect()
    }

    /// What `with` can give: in the rows of `list`, or outside the used method's lists.
    fn receivers(&self, used: &Used, list: Option<ListId>) -> Vec<VarId> {
        let outer = self.method.axes(self.method.scopes[used.scope].rows);
        let is_open = |var: &VarId| {
            let var = &self.method.vars[*var];
            let axes = self.method.axes(var.list);
            var.can_be_given() && axes.strip_prefix(outer).unwrap_or(axes) == list.as_slice()
        };
        let mut open: Vec<VarId> =
            (used.vars.start.index()..used.vars.end.index()).map(VarId::new).filter(is_open).collect();
        // Where a value is also there for all rows, that is the one to give.
        open.sort_by_key(|&var| !self.method.vars[var].for_all_rows);
        open
    }

    fn receiver(&self, used: &Used, list: Option<ListId>, entry: &Entry) -> Result<VarId, Diagnostic> {
        let (open, key) = (self.receivers(used, list), &entry.key);
        let name = |var: &VarId| &self.method.vars[*var].name;
        let spelled = || open.iter().find(|var| greek_spelling(name(var)) == greek_spelling(key));
        open.iter().find(|var| name(var) == key).or_else(spelled).copied().ok_or_else(|| {
            let scope = &self.method.scopes[used.scope];
            let lists = scope.lists.iter().filter(|own| list.is_none() && self.method.lists[*own.1].is_input());
            let error = match scope.vars.contains_key(key) && list.is_none() {
                true => format!("`with` can't give `{key}`, which is no open input of that method"),
                false => format!("the used method has no input `{key}`"),
            };
            Diagnostic::error(error)
                .at(&entry.key_span)
                .help(suggest(key, open.iter().map(name).chain(lists.map(|own| own.0))))
        })
    }

    fn pass(&mut self, var: VarId, node: &Node, to: Receiver, opening: &mut Opening) {
        // One at fault is still passed, so that it isn't missed as well.
        let formula = self.passed_formula(&self.method.vars[var].clone(), node).unwrap_or(Expr::Truth(false));
        opening.passes.push(Step::new(&node.span, Action::Pass(Pass { var, formula, to })));
    }

    fn passed_formula(&mut self, var: &Var, node: &Node) -> Option<Expr> {
        let text = self.take(node.text())?.trim();
        let (owner, name) = text.rsplit_once('.').map_or((None, text), |(owner, name)| (Some(owner), name));
        let named = formula::Scope::resolve(self, owner, name).ok().flatten();
        // YAML drops the quotes of `"alloy"`, so a word may stand bare.
        if let Some(words) = var.words().filter(|_| !matches!(named, Some(Binding { ty: Type::Word(_), .. }))) {
            if let Some(index) = words.spelled(text) {
                return Some(Expr::Word(words.clone(), index as f64));
            }
            if !text.contains(['(', '"', '\'']) && !self.broken.contains(text.split('.').next().unwrap_or(text)) {
                let error = node.error(format!("`{}` can't be `{text}`", var.name));
                return self.take(Err(error.help(suggest(text, &words.names))));
            }
        }
        if matches!(var.kind, Kind::Record) && !matches!(named, Some(Binding { ty: Type::Record, .. })) {
            let error = node.error(format!("`{}` is a record", var.name));
            return self
                .take(Err(error.help("name an input that has `record: true`, or leave it for the case to give")));
        }
        let (typed, place) = self.formula(node, 0)?;
        if matches!(var.kind, Kind::Record) {
            return Some(typed.expr);
        }
        let hint = match var.words() {
            Some(words) => Some(format!("it takes {}", quoted(words.names.iter().take(12)))),
            None => typed.ty.dimension().is_none().then(|| format!("it takes {}", var.unit().describe())),
        };
        let typed = self.for_unit(typed, &var.unit(), &place);
        let fitted = fit(&var.name, typed, &var.kind, &place);
        self.take(fitted.map_err(|error| hint.into_iter().fold(error, Diagnostic::help)))
    }

    fn pass_list(&mut self, list: ListId, node: &Node, opening: &mut Opening) {
        let rows = match &node.kind {
            input::Kind::List(items) => Some(self.written_rows(list, items, opening)),
            _ => self.rows_from(list, node, opening),
        };
        let own = &mut self.method.lists[list];
        own.rows = rows.unwrap_or(Rows::Written(Vec::new()));
        if !own.optional {
            let count = Expr::Over(Binary::Add, list, Arc::new([Expr::plain(1.0), Expr::Truth(true)]));
            let name = format!("{}.{}", opening.name, own.name);
            let message = Prose { text: in_each(|lang| lang.fill("passed.no-rows", &[&name])), ..Prose::default() };
            let condition = Expr::binary(Binary::Greater, count, Expr::plain(0.0));
            opening.rules.push(Step::new(&node.span, Action::Require { condition, message }));
        }
    }

    /// `[{x: formula, …}, …]`.
    fn written_rows(&mut self, list: ListId, items: &[Node], opening: &mut Opening) -> Rows {
        let mut rows: Vec<Row> = Vec::new();
        for (row, item) in items.iter().enumerate() {
            let name = item.get("name").and_then(|name| self.take(name.text())).map(str::trim);
            let name = name.filter(|name| !name.is_empty()).map_or_else(|| (row + 1).to_string(), Into::into);
            if let Some(first) = rows.iter().find(|earlier| earlier.name == name) {
                let error = item.error(format!("two rows are named `{name}`")).also(&first.span, "the first");
                self.diagnostics.push(error.help("give each row its own `name`"));
            }
            rows.push(Row { name, span: item.span.clone() });
            let Some(entries) = self.take(item.entries()) else { continue };
            let given = self.pass_columns(list, entries, "name", Receiver::Row(list, row), opening);
            self.require_columns(list, &given, item, opening);
        }
        Rows::Written(rows)
    }

    /// `list`, or `{each: list, column: formula, …}`. A column without a formula takes its namesake.
    fn rows_from(&mut self, list: ListId, node: &Node, opening: &mut Opening) -> Option<Rows> {
        let entries = node.entries().unwrap_or_default();
        let lacking =
            || node.error("`each` is missing").help("write `{each: list, column: formula}`, or rows in `[…]`");
        let source = if entries.is_empty() { node } else { self.take(node.get("each").ok_or_else(lacking))? };
        let (source, outer) = (self.fixed_list(source)?, self.each);
        if !self.method.axes(outer).contains(&source) {
            self.each = Some(self.nested(source));
        }
        let to = Receiver::Rows { list, source };
        let mut given = self.pass_columns(list, entries, "each", to, opening);
        let source_name = self.method.lists[source].name.clone();
        for var in self.receivers(opening.used, Some(list)) {
            let name = format!("{source_name}.{}", self.method.vars[var].name);
            let (owner, own) = name.rsplit_once('.').unwrap_or_default();
            // A value that the used method works out is taken over only where `with` says so.
            if self.method.vars[var].is_input()
                && !given.contains(&var)
                && matches!(formula::Scope::resolve(self, Some(owner), own), Ok(Some(_)))
            {
                self.pass(var, &Node::new(node.span.clone(), input::Kind::Text(name.as_str().into())), to, opening);
                given.push(var);
            }
        }
        self.each = outer;
        self.require_columns(list, &given, node, opening);
        Some(Rows::Like(source))
    }

    /// `other` is the key that names no column.
    fn pass_columns(
        &mut self,
        list: ListId,
        entries: &[Entry],
        other: &str,
        to: Receiver,
        opening: &mut Opening,
    ) -> Vec<VarId> {
        let mut given = Vec::new();
        for entry in entries.iter().filter(|entry| entry.key != other) {
            let Some(var) = self.take(self.receiver(opening.used, Some(list), entry)) else { continue };
            self.pass(var, &entry.value, to, opening);
            given.push(var);
        }
        given
    }

    fn require_columns(&mut self, list: ListId, given: &[VarId], node: &Node, opening: &Opening) {
        for var in self.receivers(opening.used, Some(list)).into_iter().filter(|var| !given.contains(var)) {
            let var = &self.method.vars[var];
            if var.role == Role::Required {
                let error = node.error(format!("the column {} is missing", var.mention()));
                let help = match node.text() {
                    Ok(list) => format!("write `{{each: {list}, {}: formula}}`", var.name),
                    Err(_) => format!("add `{}: formula`", var.name),
                };
                self.diagnostics.push(error.help(help));
            }
        }
    }
}

fn in_each(text: impl Fn(Lang) -> String) -> Text {
    Text(Lang::ALL.map(|lang| Some(text(lang))))
}

/// The steps that refuse a passed value outside its bounds, and warn of an unusual one. `name` is its name in full.
fn rules(var: &Var, pass: &Pass, name: &str, span: &Span) -> Vec<Step> {
    let (own, op) = (Ref::to(pass.var), Expr::binary);
    let number = |value: f64| Expr::Number(Value::exact(value, var.unit()));
    let printed = |value: f64, lang: Lang| format_quantity(value, &var.unit(), 10, lang);
    let prose = |text: Text| Prose { text, names: [(name.into(), own)].into(), ..Prose::default() };
    let require = |holds: Expr, rule: &dyn Fn(Lang) -> String| Action::Require {
        condition: Expr::If(Box::new([Expr::Given(own), holds, Expr::Truth(true)])),
        message: prose(in_each(|lang| lang.fill("passed.outside", &[name, &rule(lang), &format!("{{{name}=}}")]))),
    };
    let mut actions = Vec::new();
    for &(comparison, bound) in &var.bounds {
        let key = match comparison {
            Binary::AtLeast => "passed.min",
            Binary::AtMost => "passed.max",
            Binary::Greater => "passed.above",
            _ => "passed.below",
        };
        actions.push(require(op(comparison, Expr::Name(own), number(bound)), &|lang| {
            lang.fill(key, &[&printed(bound, lang)])
        }));
    }
    if var.integer {
        let whole = op(Binary::Equal, Expr::Unary(Unary::Floor, Box::new(Expr::Name(own))), Expr::Name(own));
        actions.push(require(whole, &|lang| lang.get("passed.whole").into()));
    }
    if let Some([low, high]) = var.usual {
        let [under, over] =
            [(Binary::Less, low), (Binary::Greater, high)].map(|end| op(end.0, Expr::Name(own), number(end.1)));
        let text = |lang: Lang| {
            lang.fill("warning.unusual", &[&format!("{{{name}=}}"), &printed(low, lang), &printed(high, lang)])
        };
        actions.push(Action::Warn {
            condition: Expr::If(Box::new([Expr::Given(own), op(Binary::Or, under, over), Expr::Truth(false)])),
            message: prose(in_each(text)),
            caution: Caution::Warning(Concern::Unusual),
        });
    }
    let steps: Vec<Step> = actions.into_iter().map(|action| Step::new(span, action)).collect();
    match pass.to {
        Receiver::Row(list, _) | Receiver::Rows { list, .. } if !steps.is_empty() => {
            vec![Step { shown: false, ..Step::new(span, Action::Each { list, steps }) }]
        }
        _ => steps,
    }
}
