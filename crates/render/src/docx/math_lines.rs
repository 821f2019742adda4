//! Breaks a chain such as `symbol = formula = numbers = result` into lines, each an equation of its own.
//!
//! Word would break a long equation itself, but LibreOffice lets it run off the page.

use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::{Math, Operator, Part, Piece};

use super::math::{operator, parts, run, upright};
use super::xml::{Element, element};

/// Word's font for math is this much wider than `Math::width` takes a font to be.
const WIDER: f64 = 1.1;
/// Of an operator with its spaces, in em.
const SIGN: f64 = 1.3;

/// What stands before a stage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Joint {
    Start,
    Equals,
    Implies,
    Colon,
}

pub struct Stage<'a> {
    pub joint: Joint,
    pub math: &'a Math,
}

#[derive(Clone, Copy)]
enum Sign {
    Joint(Joint),
    Operator(Operator),
}

impl Sign {
    fn runs(self) -> Vec<Element> {
        match self {
            Self::Joint(Joint::Start) => Vec::new(),
            Self::Joint(Joint::Equals) => operator(Operator::Equal),
            Self::Joint(Joint::Implies) => vec![upright(" "), run("⇒"), upright(" ")],
            Self::Joint(Joint::Colon) => vec![upright(":\u{2003}")],
            Self::Operator(sign) => operator(sign),
        }
    }

    /// Whether it is punctuation, which ends a line and never starts one.
    fn separates(self) -> bool {
        use Operator::{Comma, Gap, Semicolon};
        matches!(self, Self::Joint(Joint::Start | Joint::Colon) | Self::Operator(Comma | Semicolon | Gap))
    }
}

fn width(piece: &Piece) -> f64 {
    let own = |part: &Part| match part {
        Part::Whole(math) => math.width(),
        Part::Script(_, math) => 0.7 * math.width(),
        Part::Opening(_) | Part::Closing(_) => 0.5,
        Part::Function(_) => 2.0,
        Part::BigSign(sign) => sign.below.iter().chain(&sign.above).map(|own| 0.7 * own.width()).fold(2.0, f64::max),
    };
    SIGN + piece.parts.iter().map(own).sum::<f64>()
}

#[derive(Default)]
struct Lines {
    done: Vec<Element>,
    current: Vec<Element>,
    used: f64,
    /// Whether a sign stands on both sides of a break, with a cross for a product, as in Russian and Ukrainian print.
    repeats: bool,
}

impl Lines {
    fn end(&mut self) {
        self.done.push(element("m:oMath").children(std::mem::take(&mut self.current)));
        self.used = 0.0;
    }

    fn add(&mut self, sign: Sign, piece: &Piece, breaks: bool) {
        let is_cross = breaks && self.repeats && matches!(sign, Sign::Operator(Operator::Times));
        let runs = if is_cross { vec![run("×")] } else { sign.runs() };
        // A sign needs an operand on each side, and empty text is one.
        match (breaks, sign.separates()) {
            (false, _) => self.current.extend(runs),
            (true, true) => {
                self.current.extend(runs);
                self.end();
            }
            (true, false) => {
                if self.repeats {
                    self.current.extend(runs.iter().cloned().chain([upright("")]));
                }
                self.end();
                self.current.extend([upright("")].into_iter().chain(runs));
            }
        }
        self.current.extend(parts(&piece.parts));
        self.used += width(piece);
    }
}

/// An `m:oMath` for each line of at most `ems`. A stage moves to the next line whole if it can, and else breaks at its operators.
pub fn lines(stages: &[Stage], ems: f64, lang: Lang) -> Vec<Element> {
    let (mut lines, room) = (Lines { repeats: lang != Lang::En, ..Lines::default() }, ems / WIDER);
    for stage in stages {
        let pieces = stage.math.pieces();
        let whole: f64 = pieces.iter().map(width).sum();
        for (index, piece) in pieces.iter().enumerate() {
            let sign = piece.after.map_or(Sign::Joint(stage.joint), Sign::Operator);
            let needed = if index == 0 && whole <= room { whole } else { width(piece) };
            // A symbol isn't left alone on its line.
            let breaks = lines.used + needed > room && (lines.used > 4.0 || lines.used + width(piece) > room);
            lines.add(sign, piece, breaks && !lines.current.is_empty());
        }
    }
    lines.end();
    lines.done
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(count: usize, sign: Operator, lang: Lang) -> Vec<String> {
        let terms = (0..count).flat_map(|_| [Math::Operator(sign), Math::text("word")]).skip(1);
        let (name, formula) = (Math::text("y"), Math::Row(terms.collect()));
        let stages = [Stage { joint: Joint::Start, math: &name }, Stage { joint: Joint::Equals, math: &formula }];
        let text = |line: &Element| {
            let xml = String::from_utf8(line.to_part()).unwrap();
            xml.split('<').filter_map(|tag| tag.split_once('>')).map(|parts| parts.1).collect()
        };
        lines(&stages, 22.0, lang).iter().map(text).collect()
    }

    #[test]
    fn a_long_formula_breaks_at_its_signs_in_its_languages_way() {
        assert_eq!(texts(2, Operator::Plus, Lang::En), ["y=word+word"]);
        assert_eq!(texts(7, Operator::Plus, Lang::En), ["y=word+word+word+word+word", "+word+word"]);
        assert_eq!(texts(7, Operator::Times, Lang::Ru), ["y=word⋅word⋅word⋅word⋅word×", "×word⋅word"]);
    }
}
