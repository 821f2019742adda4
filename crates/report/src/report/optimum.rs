//! The report's sections on the best design.

use loadcase_formula::formula::Expr;
use loadcase_formula::typeset::{Typesetter, in_system};
use loadcase_formula::units::{DIGITS, format_quantity};
use loadcase_method::method::Run;
use loadcase_method::walk::Worksheet;
use loadcase_study::catalogue::Freedom;
use loadcase_study::study::Optimum;

use super::composer::Composer;
use super::studies::{joined, plain};
use crate::document::Align::{Centre, Right, Wide};
use crate::document::{Block, Inline, Table};

const MOST_CHARTS: usize = 3;

impl Composer<'_> {
    /// Its symbol, or a word for a formula.
    fn goal(&self, optimum: &Optimum) -> Vec<Run> {
        match optimum.asked.goal.expr {
            Expr::Name(name) => vec![Run::Symbol(optimum.asked.goal.symbol(name, self.sheet.top(), self.lang))],
            _ => self.say("optimum.objective", &[]),
        }
    }

    fn goal_value(&self, optimum: &Optimum, sheet: &Worksheet) -> String {
        let unit = self.case.settings.units.unit(&optimum.asked.goal.unit);
        format_quantity(optimum.asked.goal.value(sheet.top()), &unit, DIGITS, self.lang)
    }

    pub(super) fn goal_formula(&self, optimum: &Optimum) -> Inline {
        let (goal, lang) = (&optimum.asked.goal, self.lang);
        let expr = in_system(&goal.expr, self.case.settings.units);
        Inline::Math(Typesetter { lang, symbol: &|name| goal.symbol(name, self.sheet.top(), lang) }.math(&expr))
    }

    pub(super) fn optimum_answer(&self, optimum: &Optimum) -> Inline {
        let Some(sheet) = optimum.sheet(self.sheet) else { return self.lang.get("optimum.none").into() };
        let settings = optimum
            .asked
            .vary
            .iter()
            .zip(&optimum.values)
            .map(|(freedom, value)| self.labels().setting(freedom.slot(), *value));
        let settings = settings.collect::<Vec<_>>().join(&Run::Text("; ".into()));
        let key = match (optimum.passes, optimum.exhaustive) {
            (false, _) if optimum.is_unproven => "optimum.unproven",
            (false, _) => "optimum.miss",
            (true, true) => "optimum.best",
            (true, false) => "optimum.found",
        };
        let (key, values) = match &optimum.reliability {
            Some(own) => self.reliable_answer(optimum, own),
            None => (key, [&sheet, self.sheet].map(|sheet| plain(self.goal_value(optimum, sheet))).into()),
        };
        let arguments = [vec![settings, Vec::new()], values].concat();
        let parts: Vec<Inline> =
            self.lang.get(key).split("{1}").map(|part| Inline::runs(&Run::fill(part, &arguments))).collect();
        let caveat = self
            .case
            .studies
            .scatter
            .as_ref()
            .filter(|_| optimum.passes && optimum.reliability.is_none())
            .map_or(String::new(), |_| format!(" {}", self.lang.get("optimum.unscattered")));
        let answer = Inline::Sequence(parts.chunks(1).collect::<Vec<_>>().join(&self.goal_formula(optimum)));
        Inline::Sequence(vec![answer, caveat.into()])
    }

    pub(super) fn optimum(&mut self, optimum: &Optimum) {
        let (lang, asked, nominal) = (self.lang, optimum.asked, self.sheet);
        self.push(Block::heading(1, lang.get(if asked.reliable { "heading.reliable" } else { "heading.optimum" })));
        let sheet = optimum.sheet(nominal);
        let active: Vec<String> = sheet
            .iter()
            .flat_map(|sheet| optimum.active(sheet))
            .map(|check| nominal.check_label(check, lang))
            .collect();
        let active = (!active.is_empty()).then(|| {
            self.say(if optimum.passes { "optimum.active" } else { "optimum.failing" }, &[plain(active.join("; "))])
        });
        let answer = vec![self.optimum_answer(optimum), " ".into(), Inline::runs(&active.unwrap_or_default())];
        self.push(Block::Text(Inline::Sequence(answer)));

        let search = match (optimum.exhaustive, &optimum.reliability) {
            (true, _) => "optimum.exhaustive",
            (false, None) => "optimum.searched",
            (false, Some(_)) => "reliable.searched",
        };
        let search = self.say(search, &[plain(self.count(optimum.evaluations))]);
        let aim = format!("{} ", lang.get(if asked.maximise { "optimum.maximise" } else { "optimum.minimise" }));
        let how = Inline::runs(&joined([search, self.design(asked.frozen)]));
        self.push(Block::Text(Inline::Sequence(vec![aim.into(), self.goal_formula(optimum), ". ".into(), how])));
        optimum.reliability.iter().for_each(|own| self.reliable_method(own));

        let row = |(index, freedom): (usize, &Freedom)| {
            let slot = freedom.slot();
            let (values, is_at_end) = match freedom {
                Freedom::Between(_, ends) => (
                    lang.fill("sweep.range", &[&self.typed(slot, ends[0]), &self.typed(slot, ends[1])]),
                    optimum.values.get(index).is_some_and(|value| ends.contains(value)),
                ),
                Freedom::Among(axis) => (self.axis_values(axis), false),
            };
            let typed = |value: Option<f64>| value.map_or("—".into(), |value| self.typed(slot, value));
            let best = typed(optimum.values.get(index).copied());
            let cells = [
                values,
                typed(nominal.state.value(slot)),
                if is_at_end { lang.fill("optimum.at-end", &[&best]) } else { best },
            ];
            self.named(slot).into_iter().chain(cells.map(Inline::from)).collect()
        };
        let head =
            self.phrases(&["column.symbol", "column.meaning", "column.values", "column.nominal", "column.found"]);
        self.table(Table::new(
            lang.get("caption.varied").into(),
            &[Centre, Wide, Wide, Right, Right],
            head,
            asked.vary.iter().enumerate().map(row).collect(),
        ));

        let Some(sheet) = sheet else { return };
        let inputs = sheet.inputs.shown_in(self.case.settings.units);
        let sheet = sheet.shown_as(&inputs);
        if let Some(own) = &optimum.reliability {
            self.reliable_table(optimum, own);
            self.picture(self.charts().reliability(optimum, own, self.goal(optimum)));
        } else {
            for input in 0..asked.vary.len().min(MOST_CHARTS) {
                self.picture(self.charts().optimum(optimum, input, self.goal(optimum), asked.goal.value(sheet.top())));
            }
        }
        self.push(Block::heading(1, lang.get(if optimum.passes { "heading.worked" } else { "heading.worked-miss" })));
        sheet.notices(lang).into_iter().for_each(|notice| self.prose(&self.with_id(notice)));
        let (figures, blocks, explained) =
            (std::mem::take(&mut self.figures), std::mem::take(&mut self.blocks), std::mem::take(&mut self.explained));
        let mut composer = Composer {
            is_note: self.is_note,
            images: Default::default(),
            case: self.case,
            sheet: &sheet,
            lang,
            font: self.font,
            figures,
            blocks,
            explained,
        };
        composer.calculation();
        (self.figures, self.blocks, self.explained) = (composer.figures, composer.blocks, composer.explained);
    }
}
