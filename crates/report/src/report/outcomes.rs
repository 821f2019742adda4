//! Tells whether a call of a function or a total over rows has been worked out before.

use std::collections::HashSet;

use loadcase_formula::formula::Ref;
use loadcase_formula::typeset::Math;

/// What a call or a total came to, at one place.
pub struct Outcome {
    pub symbol: Math,
    /// Two lists may have columns of one name, so the symbol doesn't tell totals apart.
    pub names: Vec<Ref>,
    /// How many terms a total has.
    pub terms: usize,
    pub value: f64,
}

#[derive(PartialEq)]
pub enum Novelty {
    First,
    OtherValue,
    Known,
}

#[derive(Clone, Default)]
pub struct Outcomes(Vec<Known>);

#[derive(Clone)]
struct Known {
    symbol: Math,
    names: Vec<Ref>,
    /// The number of terms and the bits of the value, for each time that it was worked out.
    values: HashSet<(usize, u64)>,
}

impl Outcomes {
    pub fn record(&mut self, Outcome { symbol, names, terms, value }: &Outcome) -> Novelty {
        let value = (*terms, value.to_bits());
        let Some(known) = self.0.iter_mut().find(|known| known.names == *names && known.symbol == *symbol) else {
            self.0.push(Known { symbol: symbol.clone(), names: names.clone(), values: HashSet::from([value]) });
            return Novelty::First;
        };
        if known.values.insert(value) { Novelty::OtherValue } else { Novelty::Known }
    }
}
