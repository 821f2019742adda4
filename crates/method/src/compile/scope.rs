//! The names that a method's formulas and prose can see.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Problem, Span, suggest};
use loadcase_formula::formula::{self, Ast, Binding, Checker, Expr, Fault, Scope, Typed, is_name};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::Unit;
use loadcase_input::input::Node;

use super::Compiler;
use crate::method::{self, List, ListId, Names, Prose, Role, Rows, Var, VarId};

impl Scope for Compiler<'_> {
    fn resolve(&self, owner: Option<&str>, name: &str) -> Result<Option<Binding>, Problem> {
        match self.look_up(owner, name)?.or_else(|| self.filtered_column(name)) {
            Some(found) if self.detail.is_none() && self.method.vars[found.target.var].detail.is_some() => {
                Err(Problem::new(
                    format!("`{name}` is a detail, which a sweep may leave out"),
                    "use it in a group with `detail: true`, or make it no detail",
                ))
            }
            found => Ok(found),
        }
    }

    fn above(&self, name: &str) -> Result<formula::Above, Problem> {
        self.row_above(name)
    }

    fn unknown(&self, name: &str) -> Problem {
        let defined_later = ["let", "design"].iter().any(|key| self.text.contains(&format!("{key}: {name} =")));
        let help = match name {
            _ if self.list(name).is_some() => format!("`{name}` is a list: name one of its columns, as in `{name}.x`"),
            _ if self.defining.as_deref() == Some(name) => format!(
                "a formula can't use its own result, and a name has one value. To solve for it, write \
                 `{name} = root({name} == … for {name} from … to …)`; for the row above, `previous({name}, first)`"
            ),
            _ if matches!(self.names().function(name), Ok(Some(_))) => {
                format!("`{name}` is a function: call it, as in `{name}(x)`")
            }
            _ if self.method.scopes[self.scope].chapters.contains(name) => {
                format!("`{name}` is a used method: name one of its values, as in `{name}.x`")
            }
            _ if self.text.contains(&format!("as: {name}\n")) || self.text.contains(&format!("as: {name},")) => {
                format!("the `use` of `{name}` must stand above the steps that read it")
            }
            _ if defined_later => format!("the step for `{name}` must stand above the steps that use it"),
            "e" => "write `exp(x)` for a power of e".into(),
            _ => {
                let nearest = suggest(name, self.names().all().into_iter().chain(["pi"]));
                let is_unit = name.chars().count() > 1 && Unit::parse(name).is_ok();
                if is_unit {
                    format!("a value with a unit is written `1[{name}]`; for a name, {nearest}")
                } else {
                    nearest
                }
            }
        };
        Problem::new(format!("unknown name `{name}`"), help)
    }

    fn function(&self, name: &str) -> Result<Option<std::sync::Arc<formula::Function>>, Problem> {
        self.own_function(name)
    }

    fn units(&self, name: formula::Ref) -> Option<formula::Units> {
        self.method.units(name)
    }
}

impl Compiler<'_> {
    fn look_up(&self, owner: Option<&str>, name: &str) -> Result<Option<Binding>, Problem> {
        let first = owner.and_then(|owner| owner.split('.').next());
        if self.broken.contains(first.unwrap_or(name)) || self.broken.contains(name) {
            return Err(Problem::consequence());
        }
        self.names().find(owner, name, &|owner| self.unknown(owner))
    }

    pub(super) fn names(&self) -> Names<'_> {
        Names { method: &self.method, scope: self.scope, each: self.each }
    }

    /// Compiles `inner` in a scope of its own, whose names end with it.
    pub(super) fn enclosed<T>(&mut self, inner: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (self.scope, self.each);
        self.scope = self.method.scopes.push(method::Scope { parent: Some(self.scope), ..Default::default() });
        let result = inner(self);
        (self.scope, self.each) = outer;
        result
    }

    pub(super) fn list(&self, name: &str) -> Option<ListId> {
        self.names().list(name)
    }

    /// The rows of `list` in each of those in hand.
    pub(super) fn nested(&mut self, list: ListId) -> ListId {
        let Some(outer) = self.each else { return list };
        let lists = &self.method.lists;
        let known = lists.position(|known| matches!(known.rows, Rows::Nested(pair) if pair == [outer, list]));
        let nested = List {
            axes: [&lists[outer].axes[..], &[list]].concat(),
            ..List::new(&format!("{}.{}", lists[outer].name, lists[list].name), Rows::Nested([outer, list]))
        };
        known.unwrap_or_else(|| self.method.lists.push(nested))
    }

    pub(super) fn list_at(&mut self, node: &Node) -> Option<ListId> {
        let name = self.take(node.text())?;
        let lists = self.names().lists();
        let found = self
            .list(name)
            .ok_or_else(|| node.error(format!("`{name}` is not a list of rows")).help(suggest(name, lists)));
        self.take(found)
    }

    /// A list whose rows are known before any step.
    pub(super) fn fixed_list(&mut self, node: &Node) -> Option<ListId> {
        let list = self.list_at(node)?;
        let error =
            || node.error("steps can't run over a series").help("draw it, or use `sum`, `min` or `max` over it");
        self.take(if matches!(self.method.lists[list].rows, Rows::Series) { Err(error()) } else { Ok(list) })
    }

    pub(super) fn add_list(&mut self, list: List, place: &Span) -> Option<ListId> {
        if !is_name(&list.name)
            || self.method.find(self.scope, None, &list.name).is_some()
            || self.list(&list.name).is_some()
        {
            return self.take(Err(Diagnostic::error(format!("`{}` can't name this list", list.name))
                .at(place)
                .help("give it a name of its own")));
        }
        let id = self.method.lists.next_idx();
        self.method.scopes[self.scope].lists.insert(list.name.clone(), id);
        Some(self.method.lists.push(List { axes: vec![id], ..list }))
    }

    /// Adds a variable whose name is well formed and new.
    pub(super) fn declare(&mut self, var: Var) -> Option<VarId> {
        let name = &var.name;
        if let (Err(problem), false) = (var.unit().suits_name(name), var.role == Role::Local) {
            self.diagnostics.push(problem.at(&var.span));
            self.broken.insert(name.clone());
            return None;
        }
        let error = |message: String| Diagnostic::error(message).at(&var.span);
        // A step may not hide a name that it can see. A list's input may.
        let is_seen =
            |other: &Var| self.method.axes(other.list).iter().all(|list| self.method.axes(var.list).contains(list));
        let same = |other: &&Var| other.list == var.list || var.has_step && is_seen(other);
        let namesakes = self.method.scopes[self.scope].vars.get(name).into_iter().flatten();
        let fault = match namesakes.map(|&other| &self.method.vars[other]).find(same).filter(|_| var.role != Role::Local) {
            _ if !is_name(name) || matches!(name.as_str(), "pi" | "π") => {
                error(format!("`{name}` can't be a name")).help("a name starts with a letter, goes on with letters, digits, `_` and primes, and is not `pi`, `and`, `or`, `not` or `where`")
            }
            Some(first) => error(format!("`{name}` is defined twice")).also(&first.span, "first defined here").help("rename one, or put both under conditions that exclude each other"),
            None if self.method.scopes[self.scope].chapters.contains(name) => error(format!("`{name}` is already a used method")).help("rename one"),
            None if self.list(name).is_some() => error(format!("`{name}` is already a list")).help("rename one"),
            None => {
                let name = name.clone();
                let id = self.method.vars.push(Var { detail: self.detail, ..var });
                self.method.scopes[self.scope].vars.entry(name).or_default().push(id);
                return Some(id);
            }
        };
        self.diagnostics.push(fault);
        None
    }

    /// Runs the checker on the text of `node`, and places any fault in the file.
    pub(super) fn checked<T>(
        &mut self,
        node: &Node,
        work: impl FnOnce(&mut Checker, &str) -> Result<T, Fault>,
    ) -> Option<T> {
        let text = self.take(node.text())?;
        for unit in formula::typed_units(text) {
            self.note_unit(&text[unit.clone()], &node.span.within(text, unit));
        }
        self.prepare_previous(node, text);
        // A formula that YAML has cut at a comma has its error already.
        let cut = self.diagnostics.has_split(&node.span);
        let result = work(&mut Checker::new(text, self), text);
        self.take(result.map_err(|(range, problem)| {
            let problem = if cut { Problem::consequence() } else { problem };
            problem.at(&node.span.within(text, range))
        }))
    }

    pub(super) fn condition(&mut self, node: &Node) -> Option<Expr> {
        self.checked(node, |checker, text| checker.condition(&formula::parse(text, 0)?))
    }

    pub(super) fn number(&mut self, node: &Node) -> Option<Typed> {
        self.checked(node, |checker, text| checker.number(&formula::parse(text, 0)?))
    }

    /// The formula that starts at byte `start` of the node, and its place.
    pub(super) fn formula(&mut self, node: &Node, start: usize) -> Option<(Typed, Span)> {
        self.checked(node, |checker, text| {
            let ast: Ast = formula::parse(text, start)?;
            Ok((checker.check(&ast)?, node.span.within(text, ast.range)))
        })
    }

    pub(super) fn prose(&mut self, node: Option<&Node>) -> Prose {
        let Some((node, text)) = node.and_then(|node| Some((node, self.take(node.label())?))) else {
            return Prose::default();
        };
        let mut prose =
            Prose { text: text.clone(), list: self.method.axes(self.each).last().copied(), ..Prose::default() };
        for (lang, text) in Lang::ALL.into_iter().filter_map(|lang| Some((lang, text.exact(lang)?))) {
            let translated = node.get(lang.code()).filter(|own| !Arc::ptr_eq(&own.span.source, &node.span.source));
            for inside in Prose::placeholders(text).filter(|inside| *inside != "name" || prose.list.is_none()) {
                let (owner, name) = inside.rsplit_once('.').map_or((None, inside), |(owner, name)| (Some(owner), name));
                let wants_value = text.contains(&format!("{{={inside}}}")) || text.contains(&format!("{{{inside}=}}"));
                // Braces around an unknown name are text, but a translator who adds them has made a slip.
                let is_added = translated.is_some() && !node.span.text().contains(&format!("{{{inside}}}"));
                match self.resolve(owner, name) {
                    Ok(Some(binding)) if !wants_value || binding.rows.as_ref().is_none_or(|rows| rows.is_in_hand) => {
                        prose.names.insert(inside.into(), binding.target);
                    }
                    found if is_name(name) && (is_added || wants_value && !prose.names.contains_key(inside)) => {
                        let problem = found.err().unwrap_or_else(|| self.unknown(name));
                        self.diagnostics.push(problem.at(&translated.unwrap_or(node).span));
                    }
                    _ => {}
                }
            }
        }
        prose
    }
}
