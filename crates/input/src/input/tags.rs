//! A text as libyaml-safer can take it. It panics on a tag with a comma right after it, as in `{title: !important, id: a}`.
//!
//! Only the parser can tell a tag from a `!` in text or in a comment. So each such `!` becomes a character that means
//! nothing to it, and is put back in the values that it gives.

use std::sync::Arc;

use libyaml_safer::{Mark, ScalarStyle};
use loadcase_formula::diagnostic::{Diagnostic, Source, Span};

use super::yaml_errors::tag_error;

/// Unicode keeps it for a program's own use.
const MASK: &str = "\u{fdd0}";

pub struct Masked<'a> {
    pub source: &'a Arc<Source>,
    pub text: String,
    /// Where each mask stands in `text`.
    masks: Vec<usize>,
}

impl<'a> Masked<'a> {
    pub fn new(source: &'a Arc<Source>) -> Self {
        let (mut text, mut masks, mut copied) = (String::new(), Vec::new(), 0);
        for at in marks_before_commas(&source.text) {
            text += &source.text[copied..at];
            masks.push(text.len());
            text += MASK;
            copied = at + 1;
        }
        text += &source.text[copied..];
        // The parser also panics where a text ends within a block of text or just after a backslash.
        text.push('\n');
        Self { source, text, masks }
    }

    /// The byte of the source that the parser means.
    pub fn place(&self, mark: Mark) -> usize {
        let at = mark.index as usize;
        at - self.masks.partition_point(|&mask| mask < at) * (MASK.len() - 1)
    }

    /// A value as it was typed. One that starts with a mask, and has no quotes, was a tag.
    pub fn unmask(&self, value: String, style: ScalarStyle, span: &Span) -> Result<String, Diagnostic> {
        if self.masks.is_empty() {
            Ok(value)
        } else if style == ScalarStyle::Plain && value.starts_with(MASK) {
            Err(tag_error(&span.within("!", 0..1)))
        } else {
            Ok(value.replace(MASK, "!"))
        }
    }
}

/// The place of each `!` that would be a tag with a comma after it, if a value started there.
fn marks_before_commas(text: &str) -> Vec<usize> {
    let mut found = Vec::new();
    if !text.contains('!') {
        return found;
    }
    // Whether a comma lies ahead in this word, and whether one follows the next `>`, which ends a tag like `!<a,b>`.
    let (mut comma_ahead, mut comma_after_bracket, mut next) = (false, false, ' ');
    for (at, letter) in text.char_indices().rev() {
        match letter {
            ',' => comma_ahead = true,
            '>' => comma_after_bracket = next == ',',
            '!' if next == '<' && comma_after_bracket || next != '<' && comma_ahead => found.push(at),
            _ if letter.is_whitespace() => (comma_ahead, comma_after_bracket) = (false, false),
            _ => {}
        }
        next = letter;
    }
    found.reverse();
    found
}
