//! An element's opening tag.

use std::fmt::Write;

use indexmap::IndexMap;
use quick_xml::escape::escape;

use super::properties::IN_STYLE;

pub type Attributes = IndexMap<String, String>;

pub fn opening(element: &str, attributes: &Attributes) -> String {
    let (mut tag, mut style) = (format!("<{element}"), String::new());
    let mut follows_font = false;
    for (name, value) in attributes {
        // The shorthand would override an attribute.
        follows_font |= name == "font";
        let _ = match IN_STYLE.contains(&name.as_str()) || follows_font && name.starts_with("font-") {
            true => write!(style, "{name}:{value};"),
            false => write!(tag, " {name}=\"{}\"", escape(value)),
        };
    }
    if style.is_empty() { tag + ">" } else { format!("{tag} style=\"{}\">", escape(&style)) }
}
