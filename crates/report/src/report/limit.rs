//! The report's section on how far an input can go.

use loadcase_formula::units::Rounded;
use loadcase_method::method::Run;
use loadcase_study::study::{End, Range};

use super::composer::Composer;
use super::studies::{joined, plain};
use crate::document::Block;

impl Composer<'_> {
    /// A stretch's ends, rounded inwards, so that the printed values pass too.
    fn ends(&self, range: &Range, stretch: &[Option<End>; 2]) -> [Vec<Run>; 2] {
        let (slot, [low, high]) = (range.asked.slot, range.extent(stretch));
        let unit = self.sheet.unit(slot.var);
        let inward = |value: f64, way: f64, figures: usize| {
            let (shown, near) = (unit.express(value), Rounded::new(unit.express(value), figures));
            // An end stands a hair inside the true limit, which may well be a round number.
            let is_outside = (shown - near.value) * way > 1.1e-7 * shown.abs();
            unit.to_si(if is_outside {
                Rounded::new(near.value + way * near.last_place, figures).value
            } else {
                near.value
            })
        };
        let rounded = (4..=10).map(|figures| [inward(low, 1.0, figures), inward(high, -1.0, figures)]);
        let holds = |ends: &[f64; 2]| {
            ends[0] <= ends[1]
                && (!(low..=high).contains(&range.nominal) || (ends[0]..=ends[1]).contains(&range.nominal))
        };
        rounded.into_iter().find(holds).unwrap_or([low, high]).map(|end| plain(self.typed(slot, end)))
    }

    pub(super) fn range_answer(&self, range: &Range) -> Vec<Run> {
        let symbol = self.labels().symbol(range.asked.slot);
        let Some(own) = range.own.map(|own| &range.stretches[own]) else {
            let key = if range.stretches.is_empty() { "limit.nowhere" } else { "limit.elsewhere" };
            return self.say(
                key,
                &[
                    symbol,
                    if range.stretches.is_empty() {
                        self.stretches(range, &[[None, None]])
                    } else {
                        self.stretches(range, &range.stretches)
                    },
                ],
            );
        };
        let [low, high] = self.ends(range, own);
        let key = if own.iter().all(Option::is_none) { "limit.everywhere" } else { "limit.answer" };
        let beyond = own.iter().zip(["limit.below", "limit.above"]).filter_map(|(end, key)| {
            let cause = match end.as_ref()? {
                End { check: Some(check), .. } => {
                    self.say("limit.check", &[plain(self.sheet.check_label(*check, self.lang))])
                }
                End { doubt: Some(doubt), .. } => self.say("limit.doubt", &[plain(doubt.id(&self.case.method))]),
                End { guard, .. } => plain(
                    guard
                        .map(|guard| {
                            guard.reason(&self.case.method, &self.case.inputs, None, self.lang).replace('`', "")
                        })
                        .unwrap_or_default()
                        .trim_end_matches('.'),
                ),
            };
            Some(self.say(key, &[cause]))
        });
        let others: Vec<_> = range
            .stretches
            .iter()
            .enumerate()
            .filter(|other| Some(other.0) != range.own)
            .map(|other| *other.1)
            .collect();
        let others = (!others.is_empty()).then(|| self.say("limit.others", &[self.stretches(range, &others)]));
        joined([self.say(key, &[symbol, low, high])].into_iter().chain(beyond).chain(others))
    }

    fn stretches(&self, range: &Range, stretches: &[[Option<End>; 2]]) -> Vec<Run> {
        const MOST: usize = 4;
        let listed = stretches.iter().take(MOST).map(|stretch| self.say("limit.stretch", &self.ends(range, stretch)));
        listed.chain((stretches.len() > MOST).then(|| plain("…"))).collect::<Vec<_>>().join(&Run::Text("; ".into()))
    }

    pub(super) fn range(&mut self, range: &Range) {
        self.push(Block::heading(1, self.lang.get("heading.limit")));
        self.prose(&self.range_answer(range));
        let method =
            self.say("limit.method", &[self.stretches(range, &[[None, None]]), plain(self.count(range.scanned))]);
        self.prose(&joined([method, self.design(range.asked.frozen)]));
        self.picture(self.charts().range(range));
    }
}
