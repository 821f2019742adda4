//! Has serde_yaml read a text too, and holds it to what the first parser found there.
//!
//! A file is taken only if both accept it, with the same scalars in the same lists and maps.

use std::fmt;
use std::sync::Arc;

use libyaml_safer::{Event, EventData};
use loadcase_formula::diagnostic::{Diagnostic, Source, Span};
use serde::de::{self, Deserialize, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::yaml_errors::{broken, syntax_error};

#[derive(Debug, PartialEq)]
enum Token {
    Scalar(String),
    Alias,
    List,
    Map,
    End,
}

/// What the first parser found, each with the byte where it starts.
#[derive(Default)]
pub struct Reading(Vec<(Token, usize)>);

impl Reading {
    pub fn note(&mut self, event: &Event) {
        let token = match &event.data {
            EventData::Scalar { value, .. } => Token::Scalar(value.clone()),
            EventData::Alias { .. } => Token::Alias,
            EventData::SequenceStart { .. } => Token::List,
            EventData::MappingStart { .. } => Token::Map,
            EventData::SequenceEnd | EventData::MappingEnd => Token::End,
            _ => return,
        };
        self.0.push((token, event.start_mark.index as usize));
    }

    /// `text` is that of `source`, just as the first parser was given it.
    pub fn confirm(&self, source: &Arc<Source>, text: &str) -> Result<(), Diagnostic> {
        let mut rest = Expected(&self.0);
        let agrees = serde_yaml::Deserializer::from_str(text).all(|document| match self.0[..] {
            // A text of comments alone has no document for one parser, and an empty one for the other.
            [] => Option::<IgnoredAny>::deserialize(document).is_ok_and(|value| value.is_none()),
            _ => rest.deserialize(document).is_ok(),
        });
        if agrees && rest.0.is_empty() {
            return Ok(());
        }
        check_syntax(source)?;
        let at = rest.0.first().map_or(text.len(), |token| token.1);
        Err(broken("this can be read in two ways", &Span::new(source, at..at + 1)).help("put the text in quotes"))
    }
}

/// What serde_yaml alone has against a text.
pub fn check_syntax(source: &Arc<Source>) -> Result<(), Diagnostic> {
    serde_yaml::Deserializer::from_str(&source.text)
        .try_for_each(|document| IgnoredAny::deserialize(document).map(drop))
        .map_err(|error| syntax_error(source, &error))
}

/// The tokens that serde_yaml has yet to confirm.
struct Expected<'a>(&'a [(Token, usize)]);

impl Expected<'_> {
    fn next(&self) -> Option<&Token> {
        self.0.first().map(|token| &token.0)
    }

    fn pass<E: de::Error>(&mut self, is_it: impl FnOnce(&Token) -> bool) -> Result<(), E> {
        if !self.next().is_some_and(is_it) {
            return Err(E::custom("the parsers differ"));
        }
        self.0 = &self.0[1..];
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut Expected<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, node: D) -> Result<(), D::Error> {
        match self.next() {
            Some(Token::List) => node.deserialize_seq(self),
            Some(Token::Map) => node.deserialize_map(self),
            // Its anchor's value has been compared already.
            Some(Token::Alias) => IgnoredAny::deserialize(node).and_then(|_| self.pass(|_| true)),
            _ => node.deserialize_str(self),
        }
    }
}

impl<'de> Visitor<'de> for &mut Expected<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("what the first parser found")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.pass(|token| matches!(token, Token::Scalar(own) if own == text))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.pass(|token| *token == Token::List)?;
        while items.next_element_seed(&mut *self)?.is_some() {}
        self.pass(|token| *token == Token::End)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        self.pass(|token| *token == Token::Map)?;
        while entries.next_key_seed(&mut *self)?.is_some() {
            entries.next_value_seed(&mut *self)?;
        }
        self.pass(|token| *token == Token::End)
    }
}
