//! What a reader is told of each doubt and warning.

use std::collections::HashSet;

use loadcase_formula::concern::{Class, Concern};
use loadcase_formula::formula::{Ref, Value};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::format_quantity;

use super::searches::other_root;
use super::{Origin, Raised, View, Worksheet};
use crate::method::{Action, ChapterId, Inputs, Method, Position, TextRun, VarId};

/// A doubt or a warning, in words.
#[derive(Clone, Debug)]
pub struct Notice {
    pub concern: Concern,
    /// What `accept` names it by.
    pub id: String,
    pub message: Vec<TextRun>,
}

impl Notice {
    pub fn new(concern: Concern, text: impl Into<String>) -> Self {
        Self { concern, id: concern.id().into(), message: vec![TextRun::Text(text.into())] }
    }

    pub fn is_doubt(&self) -> bool {
        self.concern.class() == Class::Doubt
    }

    pub fn is_open(&self, inputs: &Inputs) -> bool {
        self.is_doubt() && !inputs.accepted.contains_key(&self.id)
    }
}

impl Worksheet<'_> {
    /// Its doubts and warnings, each once.
    pub fn notices(&self, lang: Lang) -> Vec<Notice> {
        let mut all = Vec::from_iter(self.raised.iter().map(|own| self.notice(own, lang)));
        all.extend(self.remarks.iter().map(|remark| Notice::new(remark.concern, remark.text(lang))));
        all.extend(self.unfit_message(lang).map(|message| Notice::new(Concern::NoPartFits, message)));
        let mut said = HashSet::new();
        all.retain(|own| said.insert((own.id.clone(), TextRun::plain(&own.message))));
        all
    }

    pub fn notice(&self, raised: &Raised, lang: Lang) -> Notice {
        raised.origin.notice(self, Some(raised.at), lang)
    }
}

impl Origin<'_> {
    /// Without a place in the worksheet, it speaks of many points, and a value stands as its symbol.
    pub fn notice(self, sheet: &Worksheet, at: Option<Position>, lang: Lang) -> Notice {
        let (method, view) = (sheet.method, at.map(|at| sheet.view(at)));
        let view = view.as_ref();
        let text = |text: String| vec![TextRun::Text(text)];
        let message = match self {
            Self::Step(step, _) => {
                let Action::Warn { message, .. } = &step.action else { unreachable!("only these have a caution") };
                in_chapter(step.chapter, message.fill(method, view, lang), method, view, lang)
            }
            Self::Noticed(step, concern) => {
                let roots =
                    view.filter(|_| concern == Concern::OtherRoot).and_then(|view| other_root(step, view, lang));
                let runs = roots.unwrap_or_else(|| text(lang.get(&format!("doubt.{}", concern.id())).into()));
                in_chapter(step.chapter, runs, method, view, lang)
            }
            Self::OutsideValid(var) => outside("doubt.outside-valid", var, method.vars[var].valid, sheet, view, lang),
            Self::OutsideUsual(var) => outside("warning.unusual", var, method.vars[var].usual, sheet, view, lang),
            Self::NegativeDemand(check) => {
                let check = &method.checks[check];
                let label = method.label_in_chapter(&check.id, check.label.or(lang, &check.id), lang);
                let rows = view.and_then(View::row_names).map(|names| format!(" ({names})")).unwrap_or_default();
                text(lang.fill("doubt.negative", &[&format!("{label}{rows}")]))
            }
            Self::NoCheckReached(chapter) => {
                in_chapter(chapter, text(lang.get("doubt.no-check").into()), method, view, lang)
            }
        };
        Notice { concern: self.concern(), id: self.id(method), message }
    }
}

/// A message, after the title of the used method that it comes from.
fn in_chapter(
    chapter: Option<ChapterId>,
    mut runs: Vec<TextRun>,
    method: &Method,
    view: Option<&View>,
    lang: Lang,
) -> Vec<TextRun> {
    if let Some(title) = method.chapter_title(chapter, lang) {
        let rows = method.chapters_around(chapter).find_map(|chapter| chapter.rows);
        let title = view.map_or(title.clone(), |view| view.inputs.in_row(&title, rows, view.row(rows)));
        runs.insert(0, TextRun::Text(format!("{title}: ")));
    }
    runs
}

fn outside(
    key: &str,
    id: VarId,
    range: Option<[f64; 2]>,
    sheet: &Worksheet,
    view: Option<&View>,
    lang: Lang,
) -> Vec<TextRun> {
    let (var, unit) = (&sheet.method.vars[id], sheet.unit(id));
    let [low, high] = range.unwrap_or_default().map(|end| {
        let end = Value::exact(end, var.unit()).in_unit(unit.clone());
        vec![TextRun::Text(format_quantity(end.si, &end.unit, end.digits, lang))]
    });
    let subject = match view {
        Some(view) => {
            vec![
                TextRun::Symbol(view.symbol(Ref::to(id), lang)),
                TextRun::Text(format!(" = {}", view.text(Ref::to(id), lang))),
            ]
        }
        None => vec![TextRun::Symbol(var.symbol(lang))],
    };
    TextRun::fill(lang.get(key), &[subject, low, high])
}
