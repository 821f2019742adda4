//! A name as a symbol: `sigma_adm` is σ with the subscript "adm".

const GREEK: [(&str, char); 24] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("omicron", 'ο'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
];

/// As they may be typed.
pub(super) const PRIMES: [char; 4] = ['\'', '’', '′', '″'];

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Symbol {
    /// With its primes, if it has any.
    pub base: String,
    pub subscripts: Vec<String>,
    /// An allowable value in the Russian tradition: `[σ]`.
    pub bracketed: bool,
}

impl Symbol {
    /// Reads a name, or a method's own `symbol`, which may also look like `[sigma_a]` or `sigma_-1`.
    /// A part in quotes or braces stays as it is typed: `C_"pi"` has no π.
    pub fn parse(text: &str) -> Self {
        let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let mut parts =
            inner.unwrap_or(text).split('_').filter(|part| !part.is_empty()).map(|part| letter(part).replace('-', "−"));
        let (base, mut subscripts) = (parts.next().unwrap_or_default(), Vec::from_iter(parts));
        // `f_c'` is set as `f'_c` is.
        let (stem, mut primes) = without_primes(&base);
        if let Some(last) = subscripts.last_mut() {
            let (stem, own) = without_primes(last);
            (*last, primes) = (stem.into(), primes + own);
        }
        Self { base: format!("{stem}{}", "′".repeat(primes)), subscripts, bracketed: inner.is_some() }
    }

    /// The base without its primes, and how many those are.
    pub fn stem(&self) -> (&str, usize) {
        without_primes(&self.base)
    }

    /// As plain text.
    pub fn spelling(&self) -> String {
        self.joined(String::clone)
    }

    /// The text that `parse` reads as this symbol.
    pub fn source(&self) -> String {
        self.joined(|part| if letter(part) == *part { part.clone() } else { format!("\"{part}\"") })
    }

    fn joined(&self, spell: impl Fn(&String) -> String) -> String {
        let joined = [&self.base].into_iter().chain(&self.subscripts).map(spell).collect::<Vec<_>>().join("_");
        if self.bracketed { format!("[{joined}]") } else { joined }
    }

    pub fn with_subscript(mut self, subscript: &str) -> Self {
        self.subscripts.push(subscript.into());
        self
    }

    /// Letters that stand for quantities are italic; words and abbreviations are not.
    pub fn is_italic(part: &str) -> bool {
        let rest = part.strip_prefix('Δ').unwrap_or(part);
        rest.chars().filter(|letter| letter.is_alphabetic()).count() == 1
            && rest.starts_with(|letter: char| letter.is_ascii_alphabetic() || ('α'..='ω').contains(&letter))
    }
}

fn without_primes(part: &str) -> (&str, usize) {
    let stem = Some(part.trim_end_matches(PRIMES)).filter(|stem| !stem.is_empty()).unwrap_or(part);
    (stem, part[stem.len()..].chars().map(|prime| if prime == '″' { 2 } else { 1 }).sum())
}

/// Only a whole word is a Greek letter, so `metal` gains no η.
fn letter(part: &str) -> String {
    let (part, primes) = part.split_at(without_primes(part).0.len());
    let within = |[open, close]: [char; 2]| part.strip_prefix(open)?.strip_suffix(close).filter(|own| !own.is_empty());
    if let Some(literal) = within(['"', '"']).or(within(['{', '}'])) {
        return format!("{literal}{primes}");
    }
    let capital = |name: &str| part.strip_prefix(name.as_bytes()[0].to_ascii_uppercase() as char) == Some(&name[1..]);
    let found = GREEK.iter().find_map(|&(name, letter)| {
        (name == part).then(|| letter.to_string()).or_else(|| capital(name).then(|| letter.to_uppercase().to_string()))
    });
    found.unwrap_or_else(|| part.replace('µ', "μ")) + primes
}

/// A name with its Greek letters written as letters, so that `sigma_a` and `σ_a` compare equal.
pub fn greek_spelling(name: &str) -> String {
    name.split('_').map(letter).collect::<Vec<_>>().join("_")
}
