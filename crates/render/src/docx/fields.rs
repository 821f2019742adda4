//! Fields: what Word works out for itself, such as a page's number.

use super::xml::{Element, element};

/// The runs of a field, which reads as `shown` until it is updated. `properties` is a `w:rPr`.
pub fn field(instruction: &str, shown: &str, properties: Option<Element>) -> Vec<Element> {
    let mark = |kind: &str| element("w:fldChar").with("w:fldCharType", kind);
    let spaced = |name, text: &str| element(name).with("xml:space", "preserve").text(text);
    let instruction = spaced("w:instrText", &format!(" {} ", instruction.trim()));
    [mark("begin"), instruction, mark("separate"), spaced("w:t", shown), mark("end")]
        .map(|content| element("w:r").children(properties.clone()).child(content))
        .into()
}
