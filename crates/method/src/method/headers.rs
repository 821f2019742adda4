//! Which of a method's values a table's header names: by its name, its symbol or its label.

use loadcase_formula::diagnostic::meant;
use loadcase_formula::formula::greek_spelling;
use loadcase_formula::lang::Lang;
use loadcase_formula::units::Unit;
use loadcase_input::input::{Detail, Meaning, folded};

use super::{Method, Var, VarId};

#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    One(VarId, Evidence),
    Several(Vec<VarId>),
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    /// Its name, its symbol or its whole label.
    Exact,
    /// The words of its label, perhaps beside a symbol that the method doesn't use.
    Words,
    /// Its symbol, beside words that its label doesn't bear out. The user should be told.
    SymbolAlone,
}

struct Candidate<'a> {
    id: VarId,
    var: &'a Var,
    spellings: Vec<String>,
    whole_labels: [String; 3],
    labels: Vec<Vec<String>>,
}

/// The values that a table's headers may name.
pub struct Headers<'a>(Vec<Candidate<'a>>);

/// Textbooks print σ₋₁ for `sigma_-1`, run subscripts on, and mix alphabets.
fn plain(symbol: &str) -> String {
    let pairs = || "АВСЕНКМОРТХасеорху₀₁₂₃₄₅₆₇₈₉₋−µ".chars().zip("ABCEHKMOPTXaceopxy0123456789--μ".chars());
    let latin = |letter: char| pairs().find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1);
    greek_spelling(symbol).chars().filter(|letter| !"_ ".contains(*letter)).map(latin).collect()
}

fn words(text: &str) -> Vec<String> {
    const LINKS: [&str; 16] =
        ["of", "the", "a", "an", "in", "on", "for", "в", "у", "на", "по", "для", "и", "і", "с", "з"];
    let text = folded(text).replace('\'', "");
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty() && !LINKS.contains(word))
        .map(String::from)
        .collect()
}

/// Whether two words differ at most in their endings.
fn is_akin(one: &str, other: &str) -> bool {
    let shared = one.chars().zip(other.chars()).take_while(|pair| pair.0 == pair.1).count();
    let [one_end, other_end] = [one, other].map(|word| word.chars().count() - shared);
    let most = if one.is_ascii() { 1 } else { 3 };
    one == other
        || shared >= 3
            && one_end.max(other_end) <= most.min(shared - 2)
            && !format!("{one}{other}").contains(char::is_numeric)
}

fn shared(some: &[String], others: &[String]) -> usize {
    some.iter().filter(|word| others.iter().any(|other| is_akin(word, other))).count()
}

/// A header's words and the symbol after them, or before them.
fn split_symbol(name: &str) -> Option<(&str, &str)> {
    let is_symbol = |word: &str| {
        let is_plain = word.chars().all(|letter| letter.is_ascii_lowercase()) && name.is_ascii()
            || word.chars().all(|letter| ('\u{400}'..='\u{4ff}').contains(&letter) || "-.'’".contains(letter));
        word.chars().count() < 3 || !is_plain || greek_spelling(word) != word
    };
    let last = name.rsplit_once(' ').map(|(words, symbol)| (words, symbol.trim_matches(['(', ')'])));
    let first = name.split_once(' ').map(|(symbol, words)| (words, symbol.trim_end_matches([',', ':'])));
    last.filter(|parts| is_symbol(parts.1))
        .or(first.filter(|parts| parts.1.chars().count() < 3 || parts.1.contains('_')))
        .or(last)
}

impl Candidate<'_> {
    /// Whether a column in this unit could hold it.
    fn fits(&self, unit: &str) -> bool {
        let declared = self.var.unit();
        let converts = || {
            loadcase_formula::units::read_quantity(
                "",
                &format!("1 {unit}"),
                &declared,
                loadcase_formula::units::Commas::Decimal,
            )
            .is_ok()
        };
        unit.is_empty() || !self.var.is_number() || Unit::parse(unit).is_err() || converts()
    }

    /// Whether the words say something that its label says, beyond "factor" or "number".
    fn bears_out(&self, said: &[String]) -> bool {
        let vague = words(
            "factor coefficient number allowable коэффициент коефіцієнт число количество кількість допускаемое допустиме",
        );
        let telling: Vec<String> =
            said.iter().filter(|word| !vague.iter().any(|own| is_akin(word, own))).cloned().collect();
        self.labels.is_empty()
            || said.is_empty()
            || self.labels.iter().any(|label| shared(&telling, label) > 0 || shared(said, label) == said.len())
    }
}

impl<'a> Headers<'a> {
    pub fn new(method: &'a Method, vars: impl IntoIterator<Item = VarId>) -> Self {
        let candidate = |id: VarId| {
            let var = &method.vars[id];
            let symbols = Lang::ALL.map(|lang| plain(&var.symbol(lang).spelling()));
            let labels = Lang::ALL.iter().map(|lang| words(var.label(*lang))).filter(|label| !label.is_empty());
            Candidate {
                id,
                var,
                spellings: symbols.into_iter().chain([plain(&var.name)]).collect(),
                whole_labels: Lang::ALL.map(|lang| folded(var.label(lang))),
                labels: labels.collect(),
            }
        };
        Self(vars.into_iter().map(candidate).collect())
    }

    /// Those that pass a test. Of several, the unit may leave one.
    fn such(&self, unit: &str, test: impl Fn(&Candidate) -> bool) -> Vec<&Candidate<'a>> {
        let all: Vec<&Candidate> = self.0.iter().filter(|own| test(own)).collect();
        let fitting: Vec<&Candidate> = all.iter().copied().filter(|own| all.len() > 1 && own.fits(unit)).collect();
        if fitting.is_empty() { all } else { fitting }
    }

    /// Those whose label has just these words, or else has them among others. A lone one must have few others.
    fn by_words(&self, said: &[String], unit: &str) -> Vec<&Candidate<'a>> {
        let within = |most: usize| {
            let holds = |label: &Vec<String>| shared(said, label) == said.len() && label.len() <= most;
            self.such(unit, |own| !said.is_empty() && own.labels.iter().any(holds) && own.fits(unit))
        };
        match (within(said.len()), within(usize::MAX)) {
            (whole, _) if !whole.is_empty() => whole,
            (_, partly) if partly.len() > 1 => partly,
            _ => within(2 * said.len()),
        }
    }

    /// `name` and `unit` are the two parts of a header.
    pub fn find(&self, name: &str, unit: &str) -> Match {
        let verdict = |found: Vec<&Candidate>, evidence| match found[..] {
            [] => None,
            [only] => Some(Match::One(only.id, evidence)),
            _ => Some(Match::Several(found.iter().map(|own| own.id).collect())),
        };
        let (spelling, label) = (plain(name), folded(name));
        let has_label = |own: &Candidate| !label.is_empty() && own.whole_labels.contains(&label);
        let is_long = name.chars().count() > 2;
        (verdict(self.such(unit, |own| own.var.name == name), Evidence::Exact))
            .or_else(|| verdict(self.such(unit, |own| own.spellings.contains(&spelling)), Evidence::Exact))
            .or_else(|| verdict(self.such(unit, has_label), Evidence::Exact))
            .or_else(|| self.by_symbol(name, unit))
            .or_else(|| {
                verdict(self.such(unit, |own| is_long && own.var.name.eq_ignore_ascii_case(name)), Evidence::Exact)
            })
            .or_else(|| verdict(self.by_words(&words(name), unit), Evidence::Words).filter(|_| is_long))
            .or_else(|| {
                let (said, symbol) = split_symbol(name)?;
                let is_word = symbol.chars().count() > 3
                    && symbol.chars().all(char::is_lowercase)
                    && name.is_ascii() == symbol.is_ascii()
                    || symbol.chars().all(char::is_numeric)
                    || symbol.chars().count() == 3 && symbol.chars().all(|letter| ('а'..='ї').contains(&letter));
                verdict(self.by_words(&words(said), unit), Evidence::Words)
                    .filter(|_| !is_word || greek_spelling(symbol) != symbol)
            })
            .unwrap_or(Match::Nothing)
    }

    /// Weighs a symbol of the method against the words beside it.
    fn by_symbol(&self, name: &str, unit: &str) -> Option<Match> {
        let (said, symbol) = split_symbol(name)?;
        let (said, spelling) = (words(said), plain(symbol));
        let (by_symbol, by_words) =
            (self.such(unit, |own| own.spellings.contains(&spelling)), self.by_words(&said, unit));
        let ids = |found: &[&Candidate]| found.iter().map(|own| own.id).collect::<Vec<_>>();
        let both: Vec<VarId> = ids(&by_symbol).into_iter().filter(|id| ids(&by_words).contains(id)).collect();
        match (&by_symbol[..], &both[..]) {
            ([], _) => None,
            (_, [only]) => Some(Match::One(*only, Evidence::Exact)),
            ([only], _) if !only.fits(unit) && (!by_words.is_empty() || !only.bears_out(&said)) => None,
            ([only], _) if by_words.len() == 1 => Some(Match::Several(vec![by_words[0].id, only.id])),
            ([only], _) if only.bears_out(&said) => Some(Match::One(only.id, Evidence::Exact)),
            ([only], _) => {
                (!unit.is_empty() || name.split(' ').count() > 2).then_some(Match::One(only.id, Evidence::SymbolAlone))
            }
            _ => Some(Match::Several(ids(&by_symbol))),
        }
    }

    /// What `Listing::find` needs to know of a header.
    pub fn meaning(&self, name: &str, unit: &str) -> Meaning {
        let is_input = self.0.iter().any(|own| own.var.name == name);
        match Detail::of(name) {
            Some(detail) if detail != Detail::RecordBook && !is_input => Meaning::Detail(detail),
            detail => match self.find(name, unit) {
                Match::One(id, _) => {
                    self.0.iter().find(|own| own.id == id).map_or(Meaning::Other, |own| own.var.meaning())
                }
                Match::Several(_) => Meaning::Other,
                Match::Nothing => detail.map_or(Meaning::Unknown, Meaning::Detail),
            },
        }
    }

    /// The value, among those that `is_free` leaves, whose name or label an unknown header comes near.
    /// Failing that, the only one that its unit fits.
    pub fn nearest(&self, name: &str, unit: &str, is_free: impl Fn(VarId) -> bool) -> Option<VarId> {
        const LEAST_LIKENESS: f64 = 0.7;
        let has_unit = Unit::parse(unit).is_ok_and(|unit| !unit.is_none());
        let fits = |own: &&Candidate| is_free(own.id) && own.fits(unit) && (own.var.is_number() || !has_unit);
        let free: Vec<&Candidate> = self.0.iter().filter(fits).collect();
        if let Some(index) = meant(name, &Vec::from_iter(free.iter().map(|own| &own.var.name))) {
            return Some(free[index].id);
        }
        let (said, name) = (words(name), folded(name));
        let likeness = |own: &Candidate| {
            let spelled = own.whole_labels.iter().map(|label| strsim::sorensen_dice(&name, label)).fold(0.0, f64::max);
            let common = own.labels.iter().map(|label| shared(&said, label)).max().unwrap_or_default();
            let is_near = spelled >= LEAST_LIKENESS || common > 0 && own.bears_out(&said);
            is_near.then_some((spelled + 0.3 * common as f64, own.id))
        };
        let near = free.iter().rev().filter_map(|own| likeness(own)).max_by(|one, other| one.0.total_cmp(&other.0));
        near.map(|own| own.1).or_else(|| (has_unit && free.len() == 1).then(|| free[0].id))
    }
}

impl Var {
    /// What a column of its values holds.
    pub fn meaning(&self) -> Meaning {
        if self.is_number() { Meaning::Number(self.unit()) } else { Meaning::Other }
    }
}
