//! The marks as a table for a spreadsheet, and as a document.

use indexmap::IndexMap;
use loadcase_formula::formula::Ref;
use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::Math;
use loadcase_formula::units::{Rounded, format_number};
use loadcase_method::method::{Slot, Var};
use loadcase_method::walk::{State, View};
use loadcase_study::columns::spreadsheet_text;

use super::answer::Reading;
use super::judge::Marked;
use super::{Class, Paper};
use crate::document::{Block, Inline, Mark, MarkGrid, MarkRemark, MarkRow, MarkedPaper, Marks};

impl Paper<'_> {
    fn var(&self, slot: Slot) -> &Var {
        &self.case.method.vars[slot.var]
    }

    /// As in the results.
    pub fn name(&self, marked: &Marked) -> String {
        self.case.inputs.name(&self.case.method, marked.answer.slot)
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.marked.iter().filter(|own| own.mark == mark).count()
    }

    /// A number's symbol, or what a word or a part is called.
    fn symbol(&self, slot: Slot, lang: Lang) -> Inline {
        let (method, inputs, var) = (&*self.case.method, &self.case.inputs, self.var(slot));
        if !var.is_number() {
            return inputs.in_row(&method.meaning(slot.var, lang), var.list, slot.row).into();
        }
        let state = State::new(method, inputs);
        let view = View { method, inputs, state: &state, at: Default::default() }.in_row(var.list, slot.row);
        Math::Symbol(view.symbol(Ref::to(slot.var), lang)).into()
    }

    fn document(&self, lang: Lang) -> MarkedPaper {
        let remark = |own: &Marked| MarkRemark {
            name: self.symbol(own.answer.slot, lang),
            answer: own.answer.written(lang),
            expected: own.answer.show(self.var(own.answer.slot), own.expected, lang),
            mark: own.mark,
            note: own.note.clone(),
        };
        let counted = Mark::ALL.into_iter().filter(|mark| self.count(*mark) > 0);
        let tally =
            counted.map(|mark| format!("{}: {}", lang.get(&format!("marks.{}", mark.name())), self.count(mark)));
        let variant = format!("{} {}", lang.get("page.variant"), self.variant);
        let mut paper = MarkedPaper {
            title: if self.student.is_empty() { variant } else { format!("{} · {variant}", self.student) },
            tally: tally.collect::<Vec<_>>().join(", "),
            remarks: self.marked.iter().filter(|own| own.mark != Mark::Right).map(remark).collect(),
            slip: None,
            working: Vec::new(),
        };
        if let Some(slip) = &self.slip {
            let slot = self.marked[slip.index].answer.slot;
            let meaning = Some(self.case.method.meaning(slot.var, lang)).filter(|_| self.var(slot).is_number());
            let meaning = meaning.filter(|text| !text.is_empty()).map(|text| format!(" — {text}")).unwrap_or_default();
            let lead = format!("{}: ", lang.get("mark.first"));
            paper.slip = Some(Inline::Sequence(vec![lead.into(), self.symbol(slot, lang), meaning.into()]));
        }
        paper
    }

    /// The first wrong step, worked through, and the answer that was given for it.
    fn into_working(mut self, lang: Lang) -> Vec<Block> {
        let Some(slip) = self.slip.take() else { return Vec::new() };
        let wrong = self.marked.swap_remove(slip.index);
        let written = wrong.answer.written(lang);
        let verdict = match wrong.note.as_str() {
            "" => lang.fill("mark.answered", &[&written]),
            note => lang.fill("mark.answered-so", &[&written, note]),
        };
        let is_given = slip.working.is_empty() && !wrong.expected.is_nan();
        let key = wrong.answer.show(self.var(wrong.answer.slot), wrong.expected, lang);
        let lead = match is_given {
            true => Some(Block::text(lang.fill("mark.key-has", &[&key]))),
            false => slip.is_own.then(|| Block::note(lang.get("mark.with-own"))),
        };
        lead.into_iter().chain(slip.working).chain([Block::text(verdict)]).chain(wrong.failed).collect()
    }
}

impl Class<'_> {
    /// The lines and the delimiter that a spreadsheet set to the catalogue's language expects.
    pub fn csv(&self) -> (Vec<Vec<String>>, u8) {
        let (lang, commas) = (self.lang, self.lang.decimal_comma());
        let local = |number: &str| if commas { number.replace('.', ",") } else { number.replace(',', ".") };
        // A plain number stays one, with its sign. Nothing else may start as a formula does.
        let cell = |text: &str| match text.replace(',', ".").parse::<f64>() {
            Ok(number) if number.is_finite() && !text.starts_with('+') => local(text),
            _ => spreadsheet_text(text).into(),
        };
        let line = |paper: &Paper, own: &Marked| {
            let (answer, var) = (&own.answer, paper.var(own.answer.slot));
            let unit = if answer.is_bare { String::new() } else { answer.unit.pretty(lang) };
            let number = local(&Rounded::new(answer.express(own.expected), 6).value.to_string());
            let expected = match var.words() {
                _ if own.expected.is_nan() => String::new(),
                Some(words) => cell(words.label(own.expected, lang)),
                None => cell(format!("{number} {unit}").trim_end()),
            };
            let typed = match answer.reading {
                Reading::Blank => String::new(),
                Reading::Value { .. } => cell(&answer.typed),
                Reading::Unreadable(_) => spreadsheet_text(&answer.typed).into(),
            };
            let [variant, student, name, note] = [&paper.variant, &paper.student, &paper.name(own), &own.note]
                .map(|text| spreadsheet_text(&text.replace('\u{a0}', " ")).into_owned());
            vec![variant, student, name, typed, expected, own.mark.name().into(), note]
        };
        let head = ["variant", "student", "name", "answer", "expected", "mark", "note"].map(String::from).to_vec();
        let lines = self.papers.iter().flat_map(|paper| paper.marked.iter().map(move |own| line(paper, own)));
        ([head].into_iter().chain(lines).collect(), if commas { b';' } else { b',' })
    }

    fn grid(&self, papers: &[&Paper]) -> MarkGrid {
        let mut columns: IndexMap<String, Inline> = IndexMap::new();
        for paper in papers {
            let mut next = 0;
            for own in &paper.marked {
                let name = paper.name(own);
                next = 1 + columns.get_index_of(&name).unwrap_or_else(|| {
                    columns.shift_insert(next, name, paper.symbol(own.answer.slot, self.lang));
                    next
                });
            }
        }
        let row = |paper: &&Paper| {
            let marks: IndexMap<String, Mark> = paper.marked.iter().map(|own| (paper.name(own), own.mark)).collect();
            MarkRow {
                variant: paper.variant.clone(),
                student: paper.student.clone(),
                marks: columns.keys().map(|name| marks.get(name).copied()).collect(),
                first: paper
                    .slip
                    .as_ref()
                    .and_then(|slip| columns.get_index_of(&paper.name(&paper.marked[slip.index]))),
            }
        };
        let rows = papers.iter().map(row).collect();
        MarkGrid { title: papers[0].case.title.clone(), head: columns.into_values().collect(), rows }
    }

    pub fn into_document(self) -> Marks {
        let lang = self.lang;
        let mut by_task: IndexMap<&str, Vec<&Paper>> = IndexMap::new();
        self.papers.iter().for_each(|paper| by_task.entry(paper.task).or_default().push(paper));
        let grids = by_task.values().map(|papers| self.grid(papers)).collect();
        let tolerance = format_number(100.0 * self.tolerance, 4, lang);
        Marks {
            title: lang.get("mark.title").into(),
            lang,
            about: lang.fill("mark.about", &[&self.papers.len().to_string(), &tolerance]),
            grids,
            unmarked: self.unmarked,
            papers: (self.papers.into_iter())
                .map(|paper| {
                    let head = paper.document(lang);
                    MarkedPaper { working: paper.into_working(lang), ..head }
                })
                .collect(),
        }
    }
}
