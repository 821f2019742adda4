//! Where the lines of a long formula may end.

use super::size::WIDEST;
use super::{BigSign, Fence, Function, Level, Math, Operator};
use crate::formula::deeper;

/// A stretch of math that stays on one line.
#[derive(Debug, Default, PartialEq)]
pub struct Piece<'a> {
    /// The operator at which the line may break. The first piece has none.
    pub after: Option<Operator>,
    pub parts: Vec<Part<'a>>,
}

/// Math that is whole, or what is left of a form whose inside may be broken.
#[derive(Debug, PartialEq)]
pub enum Part<'a> {
    Whole(&'a Math),
    Opening(Fence),
    Closing(Fence),
    Function(&'a Function),
    BigSign(&'a BigSign),
    /// It belongs to the part before it.
    Script(Level, &'a Math),
}

impl Math {
    /// Cuts this into pieces that each fit a line.
    pub fn pieces(&self) -> Vec<Piece<'_>> {
        let mut cutter = Cutter::default();
        cutter.cut(self);
        cutter.done.push(cutter.current);
        cutter.done
    }

    /// Whether it is wider than any line, so that a script can't be attached to all of it.
    pub fn is_overlong(&self) -> bool {
        self.width() > WIDEST
    }
}

#[derive(Default)]
struct Cutter<'a> {
    done: Vec<Piece<'a>>,
    current: Piece<'a>,
}

impl<'a> Cutter<'a> {
    fn keep(&mut self, part: Part<'a>) {
        self.current.parts.push(part);
    }

    fn cut(&mut self, math: &'a Math) {
        let is_long = math.width() > WIDEST / 2.0;
        match math {
            Math::Operator(operator) => {
                let next = Piece { after: Some(*operator), parts: Vec::new() };
                self.done.push(std::mem::replace(&mut self.current, next));
            }
            Math::Row(items) if is_long => {
                let is_sum = items.iter().any(|item| matches!(item, Math::Operator(sign) if *sign != Operator::Times));
                for item in items {
                    // A term of a sum stays whole while it fits.
                    if is_sum && !matches!(item, Math::Operator(_)) && !item.is_overlong() {
                        self.keep(Part::Whole(item));
                    } else {
                        self.cut(item);
                    }
                }
            }
            Math::Call(function, arguments) if is_long => {
                self.keep(Part::Function(function));
                self.cut(arguments);
            }
            Math::Big(sign, term) if is_long => {
                self.keep(Part::BigSign(sign));
                deeper(|| self.cut(term));
            }
            Math::Script { base, level, script } if base.is_overlong() => {
                self.cut(base);
                self.keep(Part::Script(*level, script));
            }
            Math::Fenced(fence, inner) if math.is_overlong() => {
                self.keep(Part::Opening(*fence));
                deeper(|| self.cut(inner));
                self.keep(Part::Closing(*fence));
            }
            _ => self.keep(Part::Whole(math)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `count` words of 2.2 em each.
    fn joined(operator: Operator, count: usize) -> Math {
        Math::Row((0..count).flat_map(|_| [Math::Operator(operator), Math::text("word")]).skip(1).collect())
    }

    #[test]
    fn a_short_sum_is_one_piece() {
        let sum = joined(Operator::Plus, 3);
        assert_eq!(sum.pieces(), [Piece { after: None, parts: vec![Part::Whole(&sum)] }]);
    }

    #[test]
    fn a_sum_breaks_between_its_terms_and_inside_only_one_that_fits_no_line() {
        let breaks = |factors: usize| {
            let sum =
                Math::Row(vec![Math::text("a"), Math::Operator(Operator::Minus), joined(Operator::Times, factors)]);
            sum.pieces().iter().filter_map(|piece| piece.after).collect::<Vec<_>>()
        };
        assert_eq!(breaks(8), [Operator::Minus]);
        assert_eq!(breaks(10), [[Operator::Minus].as_slice(), &[Operator::Times; 9]].concat());
    }

    #[test]
    fn an_overlong_base_opens_in_the_first_piece_and_has_its_power_in_the_last() {
        let (word, power) = (Math::text("word"), Math::text("n"));
        let math = joined(Operator::Plus, 10).bracketed().with_script(Level::Raised, power.clone());
        let pieces = math.pieces();
        assert_eq!(pieces[0].parts, [Part::Opening(Fence::Round), Part::Whole(&word)]);
        assert_eq!(
            pieces[9].parts,
            [Part::Whole(&word), Part::Closing(Fence::Round), Part::Script(Level::Raised, &power)]
        );
    }
}
