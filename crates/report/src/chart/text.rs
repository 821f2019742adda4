//! Text with symbols in it, for SVG.
//!
//! plotters draws plain strings only, so a label travels through it with marks from Unicode's
//! private area, which `finish` turns into italics and subscripts.

use loadcase_formula::formula::Symbol;
use loadcase_method::method::TextRun;

use crate::fonts::{Cut, Typeface};

const ITALIC: char = '\u{e000}';
const SUBSCRIPT: char = '\u{e001}';
const END: char = '\u{e002}';

/// A subscript's size, in per cent.
const SUBSCRIPT_SIZE: u8 = 72;

/// Text that can't be mistaken for a mark, and that XML can hold.
pub fn plain(text: &str) -> String {
    text.chars()
        .map(|letter| {
            if letter.is_control() || (ITALIC..=END).contains(&letter) || matches!(letter, '\u{fffe}' | '\u{ffff}') {
                ' '
            } else {
                letter
            }
        })
        .collect()
}

pub fn marked(runs: &[TextRun]) -> String {
    let part =
        |text: &String| if Symbol::is_italic(text) { format!("{ITALIC}{}{END}", plain(text)) } else { plain(text) };
    let run = |run: &TextRun| match run {
        TextRun::Text(text) => plain(text),
        TextRun::Symbol(symbol) => {
            let subscripts: Vec<String> = symbol.subscripts.iter().map(part).collect();
            let below =
                if subscripts.is_empty() { String::new() } else { format!("{SUBSCRIPT}{}{END}", subscripts.join(",")) };
            if symbol.bracketed { format!("[{}{below}]", part(&symbol.base)) } else { part(&symbol.base) + &below }
        }
    };
    runs.iter().map(run).collect()
}

/// In em, without kerning.
pub fn width(marked: &str, font: &Typeface) -> f64 {
    let (mut open, mut width) = (Vec::new(), 0.0);
    for letter in marked.chars() {
        match letter {
            ITALIC | SUBSCRIPT => open.push(letter),
            END => _ = open.pop(),
            _ => {
                let cut = if open.contains(&ITALIC) { Cut::Italic } else { Cut::Upright };
                let size = if open.contains(&SUBSCRIPT) { f64::from(SUBSCRIPT_SIZE) / 100.0 } else { 1.0 };
                width += size * font.advance(letter, cut);
            }
        }
    }
    width
}

pub fn finish(svg: &str) -> String {
    (svg.replace(ITALIC, "<tspan font-style=\"italic\">"))
        .replace(SUBSCRIPT, &format!("<tspan baseline-shift=\"-22%\" font-size=\"{SUBSCRIPT_SIZE}%\">"))
        .replace(END, "</tspan>")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn width(marked: &str) -> f64 {
        super::width(marked, Typeface::embedded())
    }

    #[test]
    fn letters_have_their_own_widths_in_every_alphabet() {
        for (narrow, wide) in [("i", "m"), ("г", "щ"), ("ї", "Ж"), ("ι", "ω")] {
            assert!(width(wide) > 1.5 * width(narrow), "{narrow} and {wide}");
        }
        assert_eq!(width("力"), 1.0);
    }

    #[test]
    fn the_signs_of_numbers_and_units_are_in_the_font() {
        for letter in "−·°\u{a0}⁻⁰¹²³⁴⁵⁶⁷⁸⁹…—≤≥×%µ".chars() {
            assert!(width(&letter.to_string()) < 0.9, "{letter}");
        }
    }

    #[test]
    fn a_symbol_is_measured_in_italics_and_its_subscript_smaller() {
        let symbol = marked(&[TextRun::Symbol(Symbol::parse("f_max"))]);
        assert!((width(&symbol) - Typeface::embedded().advance('f', Cut::Italic) - 0.72 * width("max")).abs() < 1e-12);
        assert_ne!(Typeface::embedded().advance('f', Cut::Italic), width("f"));
    }
}
