//! A method's `steps`: telling their kinds apart, and those that define no value.

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, suggest};
use loadcase_formula::formula::{Expr, Ref};
use loadcase_input::input::{Fields, Node};

use super::Compiler;
use crate::method::{Action, Caution, Check, DEEPEST_EACH, Step};

pub(super) const COMMON: &[&str] = &["when", "cite", "show"];

/// The key that marks each kind of step, and the others that it takes.
#[rustfmt::skip]
pub(super) const KINDS: &[(&str, &[&str])] = &[
    ("let", &["unit", "label", "symbol", "digits", "words", "unbounded", "numbered", "valid"]),
    ("design", &["unit", "label", "symbol", "digits", "words", "min", "max", "above", "below", "usual", "valid", "integer"]),
    ("check", &["id", "label", "fit", "conclusion"]),
    ("choose", &["from", "label", "steps", "sentence", "unless", "where", "message"]),
    ("lookup", &["from", "label", "where", "message", "sentence"]),
    ("interpolate", &["from", "column", "at", "where", "outside", "unit", "label", "symbol", "digits"]),
    ("find", &["where", "label"]),
    ("solve", &["with", "for", "gives", "label"]),
    ("vary", &["from", "to", "points", "scale", "keep", "into"]),
    ("estimate", &["misfit", "total", "label"]),
    ("use", &["as", "label", "symbol", "with"]),
    ("each", &["steps"]),
    ("require", &["message"]),
    ("warn", &["message"]),
    ("doubt", &["id", "message"]),
    ("figure", super::figures::FIGURE),
    ("image", loadcase_input::picture::KEYS),
    ("table", &["rows", "columns"]),
    ("section", &[]),
    ("text", &[]),
    ("steps", &["else", "quiet", "detail"]),
];

impl Compiler<'_> {
    pub(super) fn steps(&mut self, node: Option<&Node>) -> Vec<Step> {
        let items = node.and_then(|node| self.take(node.list())).unwrap_or_default();
        items.iter().filter_map(|item| self.step(item)).collect()
    }

    fn step(&mut self, node: &Node) -> Option<Step> {
        let entries = self.take(node.entries())?;
        let Some(&(kind, keys)) = KINDS.iter().find(|kind| node.get(kind.0).is_some()) else {
            let (key, span) = entries.first().map_or(("", &node.span), |entry| (&entry.key, &entry.key_span));
            let error = Diagnostic::error(format!("unknown kind of step `{key}`")).at(span);
            return self.take(Err(error.help(suggest(key, KINDS.iter().map(|kind| kind.0)))));
        };
        let fields = Fields::new(node, &[&[kind], keys, COMMON].concat(), &mut self.diagnostics);
        let main = fields.get(kind)?;
        let condition = fields.get("when").map(|when| (when, self.condition(when)));

        self.conditions += usize::from(condition.is_some());
        let action = self.action(kind, main, &fields);
        let otherwise = self.steps(fields.get("else"));
        self.conditions -= usize::from(condition.is_some());

        let shown = fields.read("show", &mut self.diagnostics, Node::flag).unwrap_or(true);
        let step = Step {
            span: main.span.clone(),
            label: fields.get("label").and_then(|label| label.label().ok()).unwrap_or_default(),
            wording: self.prose(fields.get("conclusion").or(fields.get("sentence"))),
            cite: fields.get("cite").and_then(|cite| self.cite(cite)),
            shown,
            chapter: None,
            action: action?,
        };
        match condition {
            Some((when, condition)) => {
                let quiet = fields.flag("quiet", &mut self.diagnostics);
                let action = Action::When { condition: condition?, steps: vec![step], otherwise, quiet };
                Some(Step { shown, ..Step::new(&when.span, action) })
            }
            None if fields.get("else").is_some() => {
                self.take(Err(node.error("`else` has no `when`").help("add `when: condition` beside it")))
            }
            None => Some(step),
        }
    }

    fn action(&mut self, kind: &str, main: &Node, fields: &Fields) -> Option<Action> {
        Some(match kind {
            "let" | "design" => self.definition(main, fields, kind == "design")?,
            "check" => self.check(main, fields)?,
            "choose" => self.choose(main, fields)?,
            "lookup" => self.lookup(main, fields)?,
            "interpolate" => self.interpolate(main, fields)?,
            "find" => self.find(main, fields)?,
            "solve" => self.solve(main, fields)?,
            "vary" => self.vary(main, fields)?,
            "estimate" => self.estimate(main, fields)?,
            "steps" if fields.flag("detail", &mut self.diagnostics) && self.detail.is_none() => {
                let group = self.details;
                (self.detail, self.details) = (Some(group), group + 1);
                self.method.nominal_details.extend(self.is_nominal_only.then_some(group));
                let steps = self.steps(Some(main));
                self.detail = None;
                Action::Detail { group, steps }
            }
            "use" => self.chapter(main, fields)?,
            "each" => self.each_row(main, fields)?,
            "require" => {
                Action::Require { message: self.prose(fields.get("message")), condition: self.condition(main)? }
            }
            "warn" => {
                let message = self.take(fields.require("message", "what the reader should know"));
                let caution = Caution::Warning(Concern::MethodWarning);
                Action::Warn { message: self.prose(message), condition: self.condition(main)?, caution }
            }
            "doubt" => self.doubt_step(main, fields)?,
            "figure" => Action::Figure(self.named_figure(main, fields)?),
            "image" => Action::Figure(self.image("image", main, fields)?),
            "table" => self.row_table(main, fields)?,
            "section" => Action::Section(self.take(main.label())?),
            "text" => Action::Text(self.prose(Some(main))),
            _ => Action::group(self.steps(Some(main))),
        })
    }

    fn doubt_step(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let message = self.take(fields.require("message", "what an engineer has to judge"));
        let (message, condition) = (self.prose(message), self.condition(main));
        let node = self.take(fields.require("id", "the name that a case accepts it by"))?;
        let id = self.take(node.text())?;
        self.take(well_formed(id, "a doubt's", node))?;
        if Concern::with_id(id).is_some() {
            return self.take(Err(node
                .error(format!("`{id}` is the id of one of loadcase's own messages"))
                .help("pick another")));
        }
        Some(Action::Warn { message, condition: condition?, caution: Caution::Doubt { id: id.into() } })
    }

    fn each_row(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let (list, outer) = (self.fixed_list(main)?, self.each);
        let in_hand = self.method.axes(outer);
        if in_hand.contains(&list) {
            let name = &self.method.lists[list].name;
            let error = main.error(format!("this step already stands in `each: {name}`"));
            return self
                .take(Err(error.help(format!("run over the other rows with `sum`, `min` or `max` of `{name}.x`"))));
        }
        if in_hand.len() == DEEPEST_EACH {
            let error = main.error(format!("`each` may nest {DEEPEST_EACH} deep at most"));
            return self.take(Err(error.help("use `sum`, `min` or `max` over the innermost list")));
        }
        self.each = Some(self.nested(list));
        let steps = self.take(fields.require("steps", "[…]"));
        let steps = steps.map(|steps| self.row_steps(list, steps)).unwrap_or_default();
        self.each = outer;
        Some(Action::Each { list, steps })
    }

    /// `key`, or `key, place`.
    fn cite(&mut self, node: &Node) -> Option<(usize, String)> {
        let text = self.take(node.text())?;
        let (key, place) = text.split_once(',').unwrap_or((text, ""));
        let keys = || self.sources.iter().map(|source| &source.0);
        let found = self.sources.iter().find(|known| known.0 == key.trim()).map(|known| known.1);
        let found =
            found.ok_or_else(|| node.error(format!("`{key}` is not under `sources`")).help(suggest(key, keys())));
        Some((self.take(found)?, place.trim().into()))
    }

    fn check(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        if self.detail.is_some() {
            return self.take(Err(main
                .error("a check can't be a detail, since every point needs its verdict")
                .help("move it out of this group")));
        }
        let condition = self.condition(main);
        let label = fields.label("label", &mut self.diagnostics);
        let is_written = |check: &&Check| check.outcome.is_none() && !check.id.ends_with(Check::OF_CANDIDATES);
        let numbered =
            format!("check_{}", self.method.checks[self.first_check..].iter().filter(is_written).count() + 1);
        let id = fields.read("id", &mut self.diagnostics, Node::text).unwrap_or(&numbered);
        let place = fields.get("id").unwrap_or(main);
        self.take(well_formed(id, "a check's", place))?;
        let known = self.method.checks.rposition(|check| check.id == id && check.list == self.each);
        let known = known.filter(|check| *check >= self.first_check);
        if known.is_some_and(|check| self.conditions == 0 || self.settled_checks.contains(&check)) {
            let error = place.error(format!("two checks have the id `{id}`"));
            return self.take(Err(error.help("rename one, or put both under conditions that exclude each other")));
        }
        let check = known.unwrap_or_else(|| {
            self.method.checks.push(Check {
                id: id.into(),
                label,
                list: self.each,
                outcome: None,
                is_fit: fields.flag("fit", &mut self.diagnostics),
            })
        });
        self.settled_checks.extend((self.conditions == 0).then_some(check));
        Some(Action::Check { check, condition: condition? })
    }

    fn row_table(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let rows = self.take(fields.require("rows", "the name of a list"))?;
        let (list, caption) = (self.list_at(rows)?, self.prose(Some(main)));
        let names = self.take(fields.require("columns", "[x, y]"))?;
        let outer = self.each.replace(list);
        let column = |name: &Node| match self.formula(name, 0)?.0.expr {
            Expr::Name(Ref { var, column: None, .. }) => Some(var),
            _ => self.take(Err(name.error("a column is a name").help("work the value out in a step of `each` first"))),
        };
        let columns = names.items().iter().filter_map(column).collect();
        self.each = outer;
        Some(Action::Table { caption, list, columns })
    }
}

fn well_formed(id: &str, whose: &str, place: &Node) -> Result<(), Diagnostic> {
    if id.is_empty() || !id.chars().all(|letter| letter.is_alphanumeric() || "_-.".contains(letter)) {
        return Err(place.error(format!("`{id}` can't be {whose} id")).help("use letters, digits, `_`, `-` and `.`"));
    }
    Ok(())
}
