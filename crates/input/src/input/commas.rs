//! Finds numbers and formulas that YAML has cut at a comma inside `[...]` or `{...}`.

use loadcase_formula::diagnostic::{Diagnostic, FaultKind, Span};

use super::{Kind, Node};

/// Whether `left` ends in a whole number that a bare comma joins to the digits of `right`.
fn joined(left: &Node, right: &Node) -> bool {
    let number =
        left.span.text().rsplit(|letter: char| !letter.is_alphanumeric() && letter != '.').next().unwrap_or_default();
    left.span.range.end + 1 == right.span.range.start
        && !number.is_empty()
        && number.bytes().all(|byte| byte.is_ascii_digit())
        && right.span.text().starts_with(|letter: char| letter.is_ascii_digit())
}

fn both(left: &Node, right: &Node) -> Span {
    Span::new(&left.span.source, left.span.range.start..right.span.range.end)
}

fn decimal_comma(left: &Node, right: &Node) -> Diagnostic {
    let span = both(left, right);
    let text = span.text();
    Diagnostic::error(format!("YAML splits `{text}` at the comma, into two values"))
        .of_kind(FaultKind::SplitAtComma)
        .at(&span)
        .help(format!(
            "for one number write `{}` or put it in quotes; for two, put a space after the comma",
            text.replace(',', ".")
        ))
}

/// `[0,1, 0,15]` is a fault; `[2,3,4]` is a list typed without spaces.
pub fn split_list(items: &[Node]) -> Option<Diagnostic> {
    let fraction_follows = |pair: &&[Node]| {
        let after = pair[1].span.text().trim_start_matches(|letter: char| letter.is_ascii_digit());
        joined(&pair[0], &pair[1]) && !after.starts_with('.')
    };
    let pair = items.windows(2).find(fraction_follows)?;
    let texts: Vec<&str> = items.iter().map(|item| item.span.text()).collect();
    let spaced = items.windows(2).any(|pair| pair[0].span.range.end + 1 != pair[1].span.range.start);
    let has_unit = |text: &&str| text.parse::<f64>().is_err();
    let some_units = texts.iter().any(has_unit) && !texts.iter().all(has_unit);
    let padded = texts.iter().any(|text| text.len() > 1 && text.starts_with('0') && !text.contains('.'));
    let repeats = texts.len() <= 64 && texts.iter().enumerate().any(|(index, text)| texts[..index].contains(text));
    let pairs =
        texts.len().is_multiple_of(2) && (repeats || texts.len() == 2 && texts[0].trim_start_matches('-') == "0");
    (spaced || some_units || padded || pairs).then(|| decimal_comma(&pair[0], &pair[1]))
}

/// The pairs of a flow map that are really the tail of the value before them, each with its fault.
pub fn split_map(items: &[Node]) -> Vec<(usize, Diagnostic)> {
    let mut found: Vec<(usize, Diagnostic)> = Vec::new();
    for index in 1..items.len() / 2 {
        let (before, key, value) = (&items[2 * index - 1], &items[2 * index], &items[2 * index + 1]);
        let has_colon = key.span.source.text[key.span.range.end..].trim_start().starts_with(':');
        if has_colon || !matches!(value.kind, Kind::Empty) {
            continue;
        }
        let fault = match found.last() {
            Some((last, fault)) if last + 1 == index => fault.clone(),
            _ if joined(before, key) && !before.span.text().contains('(') => decimal_comma(before, key),
            _ => Diagnostic::error("inside `{...}`, YAML splits this at the comma")
                .of_kind(FaultKind::SplitAtComma)
                .at(&both(before, key))
                .help("put the whole formula or text in quotes; or, if this is a key, give it a value after `: `"),
        };
        found.push((index, fault));
    }
    found
}
