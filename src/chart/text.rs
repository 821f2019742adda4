//! Text with symbols in it, for SVG.
//!
//! plotters draws plain strings only, so a label travels through it with marks from Unicode's
//! private area, which `finish` turns into italics and subscripts.

use crate::formula::Symbol;
use crate::method::Run;

const ITALIC: char = '\u{e000}';
const SUBSCRIPT: char = '\u{e001}';
const END: char = '\u{e002}';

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

pub fn marked(runs: &[Run]) -> String {
    let part =
        |text: &String| if Symbol::is_italic(text) { format!("{ITALIC}{}{END}", plain(text)) } else { plain(text) };
    let run = |run: &Run| match run {
        Run::Text(text) => plain(text),
        Run::Symbol(symbol) => {
            let subscripts: Vec<String> = symbol.subscripts.iter().map(part).collect();
            let below =
                if subscripts.is_empty() { String::new() } else { format!("{SUBSCRIPT}{}{END}", subscripts.join(",")) };
            if symbol.bracketed { format!("[{}{below}]", part(&symbol.base)) } else { part(&symbol.base) + &below }
        }
    };
    runs.iter().map(run).collect()
}

/// Roughly, in em.
pub fn width(marked: &str) -> f64 {
    let mut open = Vec::new();
    let advance = |letter: char| {
        let em = match letter {
            ITALIC | SUBSCRIPT => return (open.push(letter), 0.0).1,
            END => return (open.pop(), 0.0).1,
            ' ' | '\u{a0}' | '.' | ',' | ':' | '·' | 'i' | 'l' | 'j' | 'I' => 0.27,
            'f' | 't' | 'r' | '(' | ')' | '[' | ']' | '/' | '-' | '°' => 0.34,
            'm' | 'w' | 'M' | 'W' | 'ж' | 'ш' | 'щ' | 'ю' | 'ы' | 'М' => 0.8,
            _ if letter.is_uppercase() => 0.67,
            _ if letter.is_ascii() => 0.49,
            _ => 0.53,
        };
        if open.contains(&SUBSCRIPT) { 0.72 * em } else { em }
    };
    marked.chars().map(advance).sum()
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn finish(svg: &str) -> String {
    (svg.replace(ITALIC, "<tspan font-style=\"italic\">"))
        .replace(SUBSCRIPT, "<tspan baseline-shift=\"-22%\" font-size=\"72%\">")
        .replace(END, "</tspan>")
}
