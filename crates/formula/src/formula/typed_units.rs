//! Finds the units in a formula's text, whose spelling the parser doesn't keep.

use std::ops::Range;

/// Where a sound formula has units: in the brackets of `5[mm]`, and as the end of `number(x, mm)`.
pub fn typed_units(text: &str) -> Vec<Range<usize>> {
    enum Open {
        Other,
        Number,
        Unit(usize),
    }
    let (mut found, mut open, mut quote) = (Vec::new(), Vec::new(), None);
    for (at, letter) in text.char_indices() {
        match (letter, open.last_mut()) {
            _ if quote.is_some() => quote = quote.filter(|mark| *mark != letter),
            ('\'', _) if super::syntax::ends_with_name(&text[..at]) => {}
            ('"' | '\'', _) => quote = Some(letter),
            ('[', None | Some(Open::Other | Open::Number)) => open.push(Open::Unit(at + 1)),
            ('(', _) if text[..at].trim_end().ends_with("number") => open.push(Open::Number),
            ('(' | '[', _) => open.push(Open::Other),
            (',', Some(call @ Open::Number)) => *call = Open::Unit(at + 1),
            (')' | ']', _) => {
                if let Some(Open::Unit(start)) = open.pop() {
                    found.push(start..at);
                }
            }
            _ => {}
        }
    }
    found
}
