//! The YAML parser's errors, with a place and a way out.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, FaultKind, Source, Span};

/// What the parser objects to. It gives only words, which are read here and nowhere else.
#[derive(Debug, PartialEq)]
enum Objection {
    /// Neither a comma nor the end follows an item of `[...]` or `{...}`.
    UnendedItem,
    MisplacedColon,
    /// The name after `&` or `*` is missing, or has a sign that libyaml doesn't take.
    AnchorName,
    Other,
}

impl Objection {
    fn of(words: &str) -> Self {
        let known = [
            ("expected ',' or", Self::UnendedItem),
            ("mapping values are not allowed", Self::MisplacedColon),
            ("expected alphabetic or numeric character", Self::AnchorName),
        ];
        known.into_iter().find(|known| words.contains(known.0)).map_or(Self::Other, |known| known.1)
    }
}

pub fn broken(what: &str, span: &Span) -> Diagnostic {
    Diagnostic::error(format!("broken YAML: {what}")).of_kind(FaultKind::YamlSyntax).at(span)
}

pub fn tag_error(span: &Span) -> Diagnostic {
    let error = Diagnostic::error("YAML reads a leading `!` as a tag").of_kind(FaultKind::YamlTag);
    error.at(span).help("put the text in quotes")
}

/// The parser refuses these too, but gives no line.
fn is_forbidden(letter: char) -> bool {
    letter.is_control() && !"\t\n\r\u{85}".contains(letter) || matches!(letter, '\u{fffe}' | '\u{ffff}')
}

/// A no-break space, or its like, where YAML needs a plain one: after a key's colon or an item's dash, or in the indentation.
pub fn odd_space(source: &Arc<Source>, within: std::ops::Range<usize>) -> Option<Diagnostic> {
    let is_misplaced = |&(at, letter): &(usize, char)| {
        let before = || source.text[..within.start + at].rsplit('\n').next().unwrap_or_default();
        let ends_key = |before: &str| before.ends_with(':') && !before.contains(['"', '\'', '#']);
        letter.is_whitespace() && !letter.is_ascii() && (matches!(before().trim(), "" | "-") || ends_key(before()))
    };
    let (at, letter) = source.text[within.clone()].char_indices().find(is_misplaced)?;
    let span = Span::new(source, within.start + at..within.start + at + 1);
    let error =
        broken(&format!("a no-break space (U+{:04X}) stands where a plain space is needed", letter as u32), &span);
    Some(error.help("retype the space; it may have come with pasted text"))
}

/// `at` is where the `&` or the `*` stands.
fn anchor_name(source: &Arc<Source>, at: usize) -> Diagnostic {
    let is_end = |letter: char| letter.is_whitespace() || ",[]{}".contains(letter);
    let name = source.text[at..].split(is_end).next().unwrap_or_default();
    let message = format!("`{name}` can't name an anchor: only Latin letters, digits, `_` and `-` are read there");
    let error = Diagnostic::error(message).of_kind(FaultKind::YamlSyntax).at(&Span::new(source, at..at + name.len()));
    error.help(
        "rename it wherever it stands, as in `&uls_1` and `*uls_1`; put text that starts with `&` or `*` in quotes",
    )
}

/// `at` is the byte where the parser stopped.
pub fn syntax_error(source: &Arc<Source>, at: usize, error: &libyaml_safer::Error) -> Diagnostic {
    let text = &source.text;
    if let Some((at, letter)) = text.char_indices().find(|letter| is_forbidden(letter.1)) {
        let what = format!("the invisible character U+{:04X} is not allowed", letter as u32);
        return broken(&what, &Span::new(source, at..at + 1)).help("delete it; it may have come with pasted text");
    }
    let at = text.floor_char_boundary(at);
    let start = text[..at].rfind('\n').map_or(0, |newline| newline + 1);
    let line = text[start..].lines().next().unwrap_or_default();
    let indent = &line[..line.len() - line.trim_start().len()];
    if let Some(tab) = indent.find('\t') {
        let error = Diagnostic::error("a tab in the indentation").at(&Span::new(source, start + tab..start + tab + 1));
        return error.of_kind(FaultKind::YamlSyntax).help("YAML indents with spaces only: replace the tab");
    }
    if let Some(error) =
        odd_space(source, text[..start.saturating_sub(1)].rfind('\n').unwrap_or_default()..start + line.len())
    {
        return error;
    }
    let problem = error.problem();
    let sign = text[start..at].rfind(['&', '*']).filter(|_| Objection::of(problem) == Objection::AnchorName);
    if let Some(sign) = sign {
        return anchor_name(source, start + sign);
    }
    let help = match (Objection::of(problem), error.context().zip(error.context_mark())) {
        (Objection::UnendedItem, _) if text[at..].starts_with('[') => {
            "inside `{...}` and `[...]`, YAML splits a formula at `,` and `[`: put the formula in quotes".into()
        }
        (Objection::MisplacedColon, _) => {
            "put text that holds `: ` in quotes, and indent the keys of one map alike".into()
        }
        (_, Some((context, since))) => {
            let is_elsewhere = since.index > 0 && Some(since) != error.problem_mark();
            let place = if is_elsewhere {
                format!(" at line {} column {}", since.line + 1, since.column + 1)
            } else {
                String::new()
            };
            format!("this was met {context}{place}: check the indentation, brackets and quotes from there on")
        }
        _ => "check the indentation, brackets and quotes here and in the line above".into(),
    };
    broken(problem, &Span::new(source, at..at + 1)).help(help)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Fails if a new version of the parser rewords its messages.
    #[test]
    fn objections_are_known_by_the_parsers_words() {
        for (text, objection) in [
            ("{a: 5[mm]}", Objection::UnendedItem),
            ("a: b: c", Objection::MisplacedColon),
            ("a: &b.1 c", Objection::AnchorName),
            ("a: 'b", Objection::Other),
        ] {
            let mut parser = libyaml_safer::Parser::new();
            parser.set_input(text.as_bytes());
            let error = parser.find_map(Result::err).unwrap();
            assert_eq!(Objection::of(error.problem()), objection, "{text}");
        }
        let error = crate::input::parse_yaml(&Source::new("a.yaml", "{a: !b, c: d}")).unwrap_err();
        assert_eq!(error.kind, FaultKind::YamlTag);
    }
}
