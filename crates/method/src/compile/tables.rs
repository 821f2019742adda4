//! A method's tables, and the steps that read them: `choose`, `lookup` and `interpolate`.

use std::sync::Arc;

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, suggest};
use loadcase_formula::formula::{Binding, Expr, Measure, Ref, Type, Typed, Value, Words, missing_factor};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::{Unit, format_quantity};
use loadcase_input::input::{Entry, Fields, Node, Sheet, read_sheet};
use loadcase_numerics::eval::{Binary, Unary};

use super::Compiler;
use super::library::{built_in_file, table_index};
use crate::method::{Action, Candidates, Caution, Check, Column, Kind, Prose, Role, Step, Table, Var, VarId};

impl Compiler<'_> {
    pub(super) fn declare_table(&mut self, entry: &Entry) {
        let table = match entry.value.text() {
            Ok(_) => self.read_table(&entry.key, &entry.value, None),
            Err(_) => {
                let fields = Fields::new(&entry.value, Table::KEYS, &mut self.diagnostics);
                let sheet = fields.read("sheet", &mut self.diagnostics, Node::text);
                let mut table = self
                    .take(fields.require("file", "parts.csv"))
                    .and_then(|file| self.read_table(&entry.key, file, sheet));
                table.iter_mut().for_each(|table| table.describe(&fields, &mut self.diagnostics));
                table
            }
        };
        self.tables.insert(entry.key.clone(), table.map(Arc::new));
    }

    fn read_table(&mut self, name: &str, file: &Node, sheet: Option<&str>) -> Option<Table> {
        let folder = self.folder?;
        let path = folder.join(self.take(file.text())?);
        let mut found = Diagnostics::default();
        let sheet = read_sheet(folder.loader, &path, sheet, &mut found);
        let sheet = self.take(sheet.map_err(|error| {
            if path.exists() { error } else { error.help("the path starts at the method's folder") }.at(&file.span)
        }))?;
        if let Some(row) = sheet.rows.first() {
            self.fingerprint.update(row[0].span.source.text.as_bytes());
        }
        let table = Table::read(name, &sheet, &file.span, &mut found);
        let (errors, warnings): (Vec<_>, Vec<_>) = found.0.into_iter().partition(Diagnostic::is_error);
        self.diagnostics.0.extend(errors);
        self.method.table_warnings.extend(warnings);
        let table = table?;
        self.method.unclear_in_russian.extend(table.unclear_in_russian.clone());
        Some(table)
    }

    /// A table that the method declares, a built-in one, or a file beside the method.
    pub(super) fn table(&mut self, node: &Node) -> Option<Arc<Table>> {
        let name = self.take(node.text())?;
        if !self.tables.contains_key(name) {
            let table =
                if name.contains('.') { self.read_table(name, node, None) } else { self.built_in_table(name, node) };
            self.tables.insert(name.into(), table.map(Arc::new));
        }
        self.tables[name].clone()
    }

    fn built_in_table(&mut self, name: &str, node: &Node) -> Option<Table> {
        let index = self.take(table_index().map_err(Diagnostic::clone))?;
        let Some((entry, source)) = index.get(name).zip(built_in_file(&format!("tables/{name}.csv"))) else {
            let mut names: Vec<&String> =
                self.tables.keys().chain(index.entries().unwrap_or_default().iter().map(|entry| &entry.key)).collect();
            names.sort();
            let error = node.error(format!("unknown table `{name}`")).help(suggest(name, names));
            return self.take(Err(error));
        };
        self.fingerprint.update(source.text.as_bytes()).update(entry.span.text().as_bytes());
        let sheet = self.take(Sheet::parse(&source))?;
        let mut table = Table::read(name, &sheet, &node.span, &mut self.diagnostics)?;
        table.describe(&Fields::new(entry, Table::KEYS, &mut self.diagnostics), &mut self.diagnostics);
        Some(table)
    }

    fn source_table(&mut self, fields: &Fields) -> Option<Arc<Table>> {
        let from = self.take(fields.require("from", "the name of a table"))?;
        self.table(from)
    }

    /// Declares the variable that holds a row of the step's table.
    fn part(&mut self, main: &Node, fields: &Fields, role: Role) -> Option<VarId> {
        let name = self.take(main.text())?;
        let Some(table) = self.source_table(fields) else {
            self.broken.insert(name.into());
            return None;
        };
        let mut var = Var { has_step: true, ..Var::new(name, &main.span, Kind::Part(table), role, self.each) };
        var.label = fields.label("label", &mut self.diagnostics);
        self.declare(var)
    }

    pub(super) fn choose(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let unless = fields.get("unless").map(|node| self.condition(node));
        let var = self.part(main, fields, Role::Designed);
        let among = self.candidates(var, fields);
        let node = self.take(fields.require("steps", "[{check: …}]"))?;
        let errors = self.diagnostics.0.len();
        let steps = self.steps(Some(node));
        if errors == self.diagnostics.0.len()
            && !steps.iter().any(|step| step.any(&|action| matches!(action, Action::Check { .. })))
        {
            return self.take(Err(main
                .error("this choice has no check, so its first row would always win")
                .help("add a `check` to its steps")));
        }
        let Some(condition) = unless else { return Some(Action::Choose { var: var?, among, steps }) };
        let choice = Step {
            label: fields.label("label", &mut self.diagnostics),
            wording: self.prose(fields.get("sentence")),
            chapter: self.chapter,
            ..Step::new(&main.span, Action::Choose { var: var?, among, steps: steps.clone() })
        };
        Some(Action::When { condition: condition?, steps, otherwise: vec![choice], quiet: true })
    }

    fn candidates(&mut self, var: Option<VarId>, fields: &Fields) -> Option<Candidates> {
        let Some(condition) = fields.get("where") else {
            let error = fields.get("message")?.error("a choice's `message` is said when no row meets its `where`");
            return self.take(Err(error.help("add `where`, or remove `message`")));
        };
        let (message, span) = (self.prose(fields.get("message")), &condition.span);
        let (condition, var) = (self.condition(condition)?, &self.method.vars[var?]);
        let label = Text(Lang::ALL.map(|lang| Some(lang.fill("check.candidate", &[var.label.or(lang, &var.name)]))));
        let id = format!("{}{}", var.name, Check::OF_CANDIDATES);
        let check = self.method.checks.push(Check { id, label, list: self.each, is_fit: true, outcome: None });
        // It is reached only to fail, so a sound case has no line for it.
        let step = |action: Action| Step { chapter: self.chapter, ..Step::new(span, action) };
        let steps = vec![step(Action::Check { check, condition: condition.clone() })];
        let is_broken = Expr::Unary(Unary::Not, Box::new(condition.clone()));
        let rule = vec![step(Action::When { condition: is_broken, steps, otherwise: Vec::new(), quiet: true })];
        Some(Candidates { message, condition, rule })
    }

    pub(super) fn lookup(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let var = self.part(main, fields, Role::Computed)?;
        let condition = self.take(fields.require("where", "a condition on the row"))?;
        Some(Action::Lookup { var, message: self.prose(fields.get("message")), condition: self.condition(condition)? })
    }

    /// Becomes a look-up of the two rows around the argument, and a formula between them.
    pub(super) fn interpolate(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let name = self.take(main.text())?;
        let Some((steps, formula)) = self.interpolation(name, main, fields) else {
            self.broken.insert(name.into());
            return None;
        };
        let (var, formula) =
            self.define(name, &main.span, Role::Computed, Some((formula, main.span.clone())), fields)?;
        let label = fields.get("label").and_then(|label| label.label().ok()).unwrap_or_default();
        let last = Step { label, ..Step::new(&main.span, Action::Let { var, formula, unbounded: false }) };
        Some(Action::group(steps.into_iter().chain([last]).collect()))
    }

    /// Proves that the formula of an entry of `at` measures what its column does.
    pub(super) fn fits_column(&mut self, argument: &Entry, typed: &Typed, unit: &Unit) -> Option<()> {
        let (measure, key, text) = (typed.measure(), &argument.key, argument.value.span.text());
        if unit.is_none() && (measure.is_angle() || measure.is_share() || measure.dimension != unit.dimension) {
            let kind = if measure.is_share() { "a percentage".into() } else { typed.ty.describe() };
            let error = argument.value.error(format!("the table's `{key}` has no unit, but this is {kind}"));
            let help = format!(
                "head its column `{key} [UNIT]`; for one across the top, end the corner with `\\ {key} [UNIT]`"
            );
            return self.take(Err(error.help(help)));
        }
        if let Some(found) = typed.ty.dimension().filter(|found| *found != unit.dimension) {
            let error = argument.value.error(format!(
                "column `{}` is {}, but this is {}",
                argument.key,
                unit.describe(),
                typed.ty.describe()
            ));
            return self.take(Err(error.help(missing_factor(text, found, unit.dimension))));
        }
        let wanted = format!("column `{key}`");
        let fits = measure.fits(text, unit, &wanted).and_then(|()| typed.expr.has_unit_of(text, unit, &wanted));
        self.take(fits.map_err(|problem| problem.at(&argument.value.span)))
    }

    /// What an `interpolate` says where it takes the nearest edge of its table. `None` if it refuses to.
    pub(super) fn at_edge(&mut self, name: &str, fields: &Fields) -> Option<Caution> {
        match fields.read("outside", &mut self.diagnostics, |node| node.one_of("rule", &["error", "hold", "doubt"]))? {
            0 => None,
            1 => Some(Caution::Warning(Concern::HeldAtEdge)),
            _ => Some(Caution::Doubt { id: name.trim().into() }),
        }
    }

    /// In the `where` of an `interpolate`, a column of its table.
    pub(super) fn filtered_column(&self, name: &str) -> Option<Binding> {
        let var = self.filtered_row?;
        let column = self.method.vars[var].table()?.column_for_formula(name).ok()?;
        Some(self.method.binding(Ref { column: Some(column), ..Ref::to(var) }))
    }

    fn interpolation(&mut self, name: &str, main: &Node, fields: &Fields) -> Option<(Vec<Step>, Typed)> {
        let table = self.source_table(fields)?;
        let at = self.take(fields.require("at", "{column: formula}"))?;
        let argument = match self.take(at.entries())? {
            [argument] if fields.get("where").is_none() => argument,
            arguments @ ([_] | [_, _]) => return self.on_grid(main, fields, &table, arguments),
            _ => {
                let error = at.error("`at` takes one column or two");
                return self
                    .take(Err(error.help("write `at: {x: formula, y: formula}`, and pick by others with `where`")));
            }
        };
        let column = fields.get("column").unwrap_or(main);
        let y = self.take(column.text().and_then(|name| table.column_at(name, &column.span)))?;
        let x = self.take(table.column_at(&argument.key, &argument.key_span))?;
        let (segments, x_unit, y_unit) = self.take(segments(&table, x, y).map_err(|error| error.at(&main.span)))?;
        let typed = self.number(&argument.value)?;
        self.fits_column(argument, &typed, &x_unit)?;

        let last = segments.row_count() - 1;
        let ends = [segments.columns[0].values[0], segments.columns[1].values[last]];
        let [low, high] = ends.map(|end| Expr::Number(Value::exact(end, x_unit.clone())));
        let outside = Text(Lang::ALL.map(|lang| {
            let [low, high] = ends.map(|end| format_quantity(end, &x_unit, 10, lang));
            let what = if matches!(typed.expr, Expr::Name(_)) { "{x=}" } else { &argument.key };
            Some(lang.fill("warning.outside-table", &[what, table.title.or(lang, &table.name), &low, &high]))
        }));
        let mut message =
            Prose { text: outside, names: typed.expr.names().map(|name| ("x".into(), name)).collect(), list: None };
        let mut var = Var::new(name, &main.span, Kind::Part(Arc::new(segments)), Role::Local, self.each);
        var.has_step = true;
        // Only the formulas below read it, so its name must hide no other.
        let var = self.enclosed(|compiler| compiler.declare(var))?;

        let op = Expr::binary;
        let [x_1, x_2, y_1, y_2] = [0, 1, 2, 3].map(|column| Expr::Name(Ref { column: Some(column), ..Ref::to(var) }));
        let compare = |comparison: Binary, bound: &Expr| op(comparison, typed.expr.clone(), bound.clone());
        let covers = op(Binary::Or, compare(Binary::AtMost, &x_2), op(Binary::Equal, x_2.clone(), high.clone()));
        let guard = if let Some(caution) = self.at_edge(name, fields) {
            for (text, lang) in message.text.0.iter_mut().flatten().zip(Lang::ALL) {
                *text += &format!(" {}", lang.get("warning.held"));
            }
            Action::Warn {
                condition: op(Binary::Or, compare(Binary::Less, &low), compare(Binary::Greater, &high)),
                message,
                caution,
            }
        } else {
            Action::Require {
                condition: op(Binary::And, compare(Binary::AtLeast, &low), compare(Binary::AtMost, &high)),
                message,
            }
        };
        let share = op(Binary::Div, op(Binary::Sub, typed.expr.clone(), x_1.clone()), op(Binary::Sub, x_2, x_1));
        let between = op(Binary::Add, y_1.clone(), op(Binary::Mul, op(Binary::Sub, y_2.clone(), y_1.clone()), share));
        // The report gives a reason for each `if` that it passes, so the usual case must pass just one.
        let inside =
            op(Binary::And, op(Binary::AtMost, low.clone(), typed.expr.clone()), compare(Binary::AtMost, &high));
        let end = Expr::If(Box::new([compare(Binary::Less, &low), y_1, y_2]));
        let lookup = Step {
            shown: false,
            ..Step::new(&main.span, Action::Lookup { var, condition: covers, message: Prose::default() })
        };
        Some((
            vec![Step::new(&main.span, guard), lookup],
            Typed {
                expr: Expr::If(Box::new([inside, between, end])),
                ty: Type::Number(Measure::of_name(name, &y_unit)),
            },
        ))
    }
}

/// A table with a row `x_1, x_2, y_1, y_2` for each pair of neighbours, and the units of x and y.
fn segments(table: &Table, x: usize, y: usize) -> Result<(Table, Unit, Unit), Diagnostic> {
    let (x, y) = (&table.columns[x], &table.columns[y]);
    let mut points: Vec<[f64; 2]> = x
        .values
        .iter()
        .zip(y.values.iter())
        .map(|(x, y)| [*x, *y])
        .filter(|point| !(point[0] + point[1]).is_nan())
        .collect();
    if points.is_sorted_by(|a, b| a[0] > b[0]) {
        points.reverse();
    }
    let (Kind::Quantity(x_unit), Kind::Quantity(y_unit), true) =
        (&x.kind, &y.kind, points.len() > 1 && points.is_sorted_by(|a, b| a[0] < b[0]))
    else {
        let error = Diagnostic::error(format!(
            "`{}` can't be interpolated over `{}` in table `{}`",
            y.name, x.name, table.name
        ));
        return Err(error
            .help(format!("both must be numbers in two or more rows, and `{}` must only rise or only fall", x.name)));
    };
    let column = |source: &Column, axis: usize, end: usize| Column {
        symbol: Text(
            Lang::ALL.map(|lang| Some(format!("{}_{}", source.symbol.exact(lang).unwrap_or(&source.name), end + 1))),
        ),
        values: points.windows(2).map(|pair| pair[end][axis]).collect(),
        ..source.clone()
    };
    let columns = vec![column(x, 0, 0), column(x, 0, 1), column(y, 1, 0), column(y, 1, 1)];
    let rows = Arc::new(Words::of((1..points.len()).map(|row| row.to_string())));
    Ok((Table { columns, rows, named: false, ..table.clone() }, x_unit.clone(), y_unit.clone()))
}
