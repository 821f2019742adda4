//! What the columns of a table of variants mean, by their headers or by the case's `columns`.

use std::cell::Cell as Flag;

use crate::concern::Concern;
use crate::diagnostic::{Diagnostic, Diagnostics, Span, quoted, suggest};
use crate::input::{Detail, Entry, Fields, Heading, Kind, Listing, Meaning, folded, split_header};
use crate::lang::Lang;
use crate::method::{Evidence, Headers, Inputs, Match, Method, VarId};

pub const KEYS: &[&str] = &["input", "unit", "words"];

/// An entry of `columns`.
pub struct Rule {
    header: String,
    span: Span,
    /// `None` leaves it to the header, and "" to nobody.
    input: Option<String>,
    unit: Option<(String, Span)>,
    pub words: Vec<Entry>,
    is_used: Flag<bool>,
}

/// A column that gives an input.
pub struct Bound<'a> {
    pub column: usize,
    /// The input's name or path.
    pub input: String,
    pub var: VarId,
    pub words: &'a [Entry],
    is_loose: bool,
}

pub struct Columns<'a> {
    method: &'a Method,
    headers: Headers<'a>,
    rules: Vec<Rule>,
}

fn givable(method: &Method) -> impl Iterator<Item = VarId> {
    method.vars.indices().filter(|&var| method.vars[var].list.is_none() && method.vars[var].can_be_given())
}

/// A header as a key of `columns`. Letter case counts in its short words, which are symbols.
fn key(name: &str) -> String {
    name.split_whitespace().map(|word| if word.chars().count() > 3 { folded(word) } else { word.into() }).collect()
}

impl<'a> Columns<'a> {
    pub fn new(method: &'a Method, entries: &[Entry], diagnostics: &mut Diagnostics) -> Self {
        let mut columns = Self { method, headers: Headers::new(method, givable(method)), rules: Vec::new() };
        for entry in entries {
            let (input, unit, words) = match entry.value.kind {
                Kind::Map(_) => {
                    let fields = Fields::new(&entry.value, KEYS, diagnostics);
                    let unit = fields.read("unit", diagnostics, |node| Ok((node.text()?.into(), node.span.clone())));
                    (fields.get("input"), unit, fields.map("words", diagnostics).to_vec())
                }
                _ => (Some(&entry.value), None, Vec::new()),
            };
            let input = input.and_then(|node| {
                let name = diagnostics.take(node.text())?.trim();
                if !name.is_empty() && columns.named(name).is_none() && Detail::of(name).is_none() {
                    let names = givable(method).map(|var| &method.vars[var].name);
                    diagnostics.push(node.error(format!("unknown input `{name}`")).help(suggest(name, names)));
                }
                Some(name.into())
            });
            let (header, span) = (entry.key.clone(), entry.key_span.clone());
            columns.rules.push(Rule { header, span, input, unit, words, is_used: Flag::new(false) });
        }
        columns
    }

    /// The column of a list that a path such as `loads.1.F_y` ends in.
    fn in_list(&self, path: &str) -> Option<VarId> {
        let method = self.method;
        method.vars.indices().find(|&var| {
            let rest =
                method.vars[var].list.and_then(|list| path.strip_prefix(&method.lists[list].name)?.strip_prefix('.'));
            rest.is_some_and(|rest| format!(".{rest}").ends_with(&format!(".{}", Inputs::column_name(method, var))))
        })
    }

    fn named(&self, name: &str) -> Option<(String, VarId)> {
        match (self.in_list(name), self.headers.find(name, "")) {
            (Some(var), _) => Some((name.into(), var)),
            (_, Match::One(var, Evidence::Exact)) => Some((self.method.vars[var].name.clone(), var)),
            _ => None,
        }
    }

    /// A key may be the whole header, or leave out its unit, or be its symbol alone.
    fn rule(&self, name: &str, unit: &str) -> Option<&Rule> {
        let find = |test: &dyn Fn(&str) -> bool| self.rules.iter().find(|rule| test(&rule.header));
        let is_split = |header: &str, name: &str| {
            let own = split_header(header);
            key(own.0) == key(name) && (own.1.is_empty() || key(own.1) == key(unit) || unit.is_empty())
        };
        find(&|header| key(header) == key(name) || is_split(header, name))
            .or_else(|| find(&|header| name.rsplit_once(' ').is_some_and(|parts| is_split(header, parts.1))))
    }

    pub fn meaning(&self, name: &str, unit: &str) -> Meaning {
        match self.rule(name, unit).and_then(|rule| rule.input.as_deref()) {
            Some(input) => match (self.named(input), Detail::of(input)) {
                (Some((_, var)), _) => self.method.vars[var].meaning(),
                (_, detail) => detail.map_or(Meaning::Other, Meaning::Detail),
            },
            None => self
                .in_list(name)
                .map_or_else(|| self.headers.meaning(name, unit), |var| self.method.vars[var].meaning()),
        }
    }

    /// "`a` (Rope ends on the drum)", in the language of the header.
    fn mention(&self, var: VarId, heading: &Heading, lang: Lang) -> String {
        let is_cyrillic = heading.name.contains(|letter| ('а'..='я').contains(&letter));
        let own = if heading.name.contains(['і', 'ї', 'є']) { Lang::Uk } else { Lang::Ru };
        let var = &self.method.vars[var];
        match var.label(if is_cyrillic && lang == Lang::En { own } else { lang }) {
            "" => format!("`{}`", var.name),
            label => format!("`{}` ({label})", var.name),
        }
    }

    fn line(&self, heading: &Heading, var: VarId) -> String {
        let title = heading.title().split_whitespace().collect::<Vec<_>>().join(" ");
        format!("`columns: {{{}: {}}}`", serde_json::Value::from(title), self.method.vars[var].name)
    }

    /// The columns that give inputs. Warns of the others, and refuses two that give the same.
    pub fn bind(&self, table: &mut Listing, lang: Lang, diagnostics: &mut Diagnostics) -> Option<Vec<Bound<'_>>> {
        let (mut bound, mut unread): (Vec<Bound>, Vec<usize>) = (Vec::new(), Vec::new());
        for (column, heading) in table.head.iter_mut().enumerate() {
            let rule = self.rule(&heading.name, &heading.unit).inspect(|rule| rule.is_used.set(true));
            if let Some((unit, span)) = rule.and_then(|rule| rule.unit.clone()) {
                (heading.unit, heading.unit_span) = (unit, span);
            }
            if heading.detail().is_some() {
                continue;
            }
            let warning = |says: String| {
                let message = format!("the column `{}` ({}) {says}", heading.title(), heading.cell.address());
                Diagnostic::concern(Concern::TableReading, message).at(&heading.cell.span)
            };
            let told = rule.and_then(|rule| rule.input.as_deref());
            let (found, is_loose) = match (
                told.or(self.in_list(&heading.name).map(|_| &*heading.name)),
                self.headers.find(&heading.name, &heading.unit),
            ) {
                (Some(input), _) => (self.named(input), false),
                (_, Match::One(var, evidence)) => {
                    if evidence == Evidence::SymbolAlone {
                        let says = format!(
                            "is read by its symbol as {}, which its words don't name",
                            self.mention(var, heading, lang)
                        );
                        let help = format!(
                            "if that is right, add {}; if not, name another input there, or `~` for none",
                            self.line(heading, var)
                        );
                        diagnostics.push(warning(says).help(help));
                    }
                    (Some((self.method.vars[var].name.clone(), var)), evidence != Evidence::Exact)
                }
                (_, Match::Several(vars)) => {
                    let all: Vec<String> = vars.iter().map(|var| self.mention(*var, heading, lang)).collect();
                    let help = format!("say which, as in {}", self.line(heading, vars[0]));
                    diagnostics.push(warning(format!("could mean {}, and is not read", all.join(" or "))).help(help));
                    (None, false)
                }
                (_, Match::Nothing) => {
                    unread.push(column);
                    (None, false)
                }
            };
            let words = rule.map_or(&[][..], |rule| &rule.words);
            bound.extend(found.map(|(input, var)| Bound { column, input, var, words, is_loose }));
        }
        // A guess gives way to a header that names the input outright, and two guesses to each other.
        let is_rivalled = |own: &&Bound| {
            own.is_loose && bound.iter().any(|other| other.input == own.input && other.column != own.column)
        };
        let rivalled: Vec<usize> = bound.iter().filter(is_rivalled).map(|own| own.column).collect();
        bound.retain(|own| !rivalled.contains(&own.column));
        for (index, own) in bound.iter().enumerate() {
            if let Some(first) = bound[..index].iter().find(|other| other.input == own.input) {
                return diagnostics.take(Err(super::given_twice(&table.head[first.column], &table.head[own.column])));
            }
        }
        for column in unread.into_iter().chain(rivalled) {
            let heading = &table.head[column];
            let filled = table.column(column).iter().filter(|cell| !cell.text.is_empty()).count();
            if filled > 1
                || !heading.name.is_empty() && (filled > 0 || column > 0)
                || table.rows.len() == 1 && filled > 0
            {
                diagnostics.push(self.unmatched(heading, &bound, lang));
            }
        }
        Some(bound)
    }

    fn unmatched(&self, heading: &Heading, bound: &[Bound], lang: Lang) -> Diagnostic {
        let message =
            format!("the column `{}` ({}) matches no input, and is not read", heading.title(), heading.cell.address());
        let nearest = self.headers.nearest(&heading.name, &heading.unit, |var| bound.iter().all(|own| own.var != var));
        let help = match nearest.filter(|_| !heading.name.is_empty()) {
            Some(var) => format!(
                "did you mean `{}`? If this is {}, add {} beside the table's `file`",
                self.method.vars[var].name,
                self.mention(var, heading, lang),
                self.line(heading, var)
            ),
            None => suggest(&heading.name, givable(self.method).map(|var| &self.method.vars[var].name)),
        };
        Diagnostic::concern(Concern::TablePassedOver, message).at(&heading.cell.span).help(help)
    }

    /// Warns of the entries that no header has called for.
    pub fn finish(&self, titles: &[String], diagnostics: &mut Diagnostics) {
        for rule in self.rules.iter().filter(|rule| !rule.is_used.get()) {
            let warning =
                Diagnostic::concern(Concern::TableReading, format!("the table has no column `{}`", rule.header))
                    .at(&rule.span);
            diagnostics.push(warning.help(format!("its columns are {}", quoted(titles))));
        }
    }
}
