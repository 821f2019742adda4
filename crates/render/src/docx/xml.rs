//! XML as a tree. Text is always escaped, so nothing that a user wrote can become markup.

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesStart, BytesText, Event};

/// The namespace of `w:`.
pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

#[derive(Clone, Debug)]
pub struct Element {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Child>,
}

#[derive(Clone, Debug)]
enum Child {
    Element(Element),
    Text(String),
}

pub fn element(name: &'static str) -> Element {
    Element { name, attributes: Vec::new(), children: Vec::new() }
}

/// `<w:jc w:val="center"/>`, or `m:val` for a name that starts with `m:`.
pub fn valued(name: &'static str, value: impl ToString) -> Element {
    element(name).with(if name.starts_with("m:") { "m:val" } else { "w:val" }, value)
}

/// XML has no way to hold most control characters.
fn allowed(text: &str) -> String {
    let is_barred =
        |letter: char| letter < ' ' && !"\t\n\r".contains(letter) || ['\u{fffe}', '\u{ffff}'].contains(&letter);
    text.replace(is_barred, "\u{fffd}")
}

impl Element {
    pub fn with(mut self, attribute: &'static str, value: impl ToString) -> Self {
        self.attributes.push((attribute, allowed(&value.to_string())));
        self
    }

    pub fn child(self, child: Self) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children.into_iter().map(Child::Element));
        self
    }

    pub fn text(mut self, text: &str) -> Self {
        self.children.push(Child::Text(allowed(text)));
        self
    }

    /// A whole part of the package.
    pub fn to_part(&self) -> Vec<u8> {
        let mut writer = Writer::new(Vec::new());
        let declared = writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), Some("yes"))));
        declared.and_then(|()| self.write(&mut writer)).expect("memory takes any bytes");
        writer.into_inner()
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> std::io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, value.as_str()));
        let start = BytesStart::new(self.name).with_attributes(attributes);
        if self.children.is_empty() {
            return writer.write_event(Event::Empty(start));
        }
        writer.write_event(Event::Start(start.borrow()))?;
        for child in &self.children {
            match child {
                Child::Element(own) => loadcase_formula::formula::deeper(|| own.write(writer))?,
                Child::Text(text) => writer.write_event(Event::Text(BytesText::new(text)))?,
            }
        }
        writer.write_event(Event::End(start.to_end()))
    }
}
