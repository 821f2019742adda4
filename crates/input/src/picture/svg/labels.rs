//! draw.io writes a label as HTML, and beside it a plain `text` that it cuts short, as `ratio 1...` for `ratio 12.5`.
//! Here that `text` gets the whole label, in lines.

use quick_xml::escape::escape;
use roxmltree::Node;

use super::css::declarations;
use super::strokes::pixels;
use super::tag::Attributes;

/// The mean width of a letter, and the pitch of lines, in em.
const LETTER: f64 = 0.48;
const PITCH: f64 = 1.2;

/// A letter, and the attributes of its `tspan`.
type Letter = (char, &'static str);

/// What goes inside `text`, if it stands in for HTML.
pub fn whole(text: Node, attributes: &Attributes) -> Option<String> {
    let html = text.prev_sibling_element().filter(|html| html.tag_name().name() == "foreignObject")?;
    if text.parent_element()?.tag_name().name() != "switch" || text.first_element_child().is_some() {
        return None;
    }
    let style = |name: &str| {
        let mut all = html.descendants().flat_map(|node| declarations(node.attribute("style").unwrap_or_default()));
        all.find(|own| own.name == name).map(|own| own.value)
    };
    let length = |name: &str| attributes.get(name).and_then(|length| pixels(length));
    let (x, y, size) = (length("x").unwrap_or(0.0), length("y").unwrap_or(0.0), length("font-size").unwrap_or(12.0));
    let is_centred = attributes.get("text-anchor").is_some_and(|anchor| anchor == "middle");
    let room = style("width").and_then(|width| pixels(&width)).or(is_centred.then_some(2.0 * x));
    let room = room.filter(|room| *room > size && style("white-space").is_none_or(|rule| rule != "nowrap"));

    let mut paragraphs = vec![Vec::new()];
    gather(html, "", &mut paragraphs);
    let most = room.map_or(usize::MAX, |room| (room / (LETTER * size)) as usize);
    let lines: Vec<Vec<Letter>> = paragraphs.iter().flat_map(|paragraph| wrapped(paragraph, most)).collect();
    let share_above = match style("align-items") {
        Some(place) if place.ends_with("start") => 0.0,
        Some(place) if place.ends_with("end") => 1.0,
        _ => 0.5,
    };
    let top = y - share_above * PITCH * size * lines.len().checked_sub(1)? as f64;
    let line = |(index, letters): (usize, &Vec<Letter>)| {
        let run = |run: &[Letter]| {
            format!("<tspan{}>{}</tspan>", run[0].1, escape(run.iter().map(|letter| letter.0).collect::<String>()))
        };
        let runs: String = letters.chunk_by(|a, b| a.1 == b.1).map(run).collect();
        format!("<tspan x=\"{x}\" y=\"{}\">{runs}</tspan>", top + PITCH * size * index as f64)
    };
    Some(lines.iter().enumerate().map(line).collect())
}

fn gather(node: Node, look: &'static str, paragraphs: &mut Vec<Vec<Letter>>) {
    if let Some((text, last)) = node.text().filter(|_| node.is_text()).zip(paragraphs.last_mut()) {
        last.extend(text.chars().map(|letter| (letter, look)));
    }
    let element = node.tag_name().name();
    let look = match element {
        "style" | "script" => return,
        "sub" => " baseline-shift=\"sub\" font-size=\"75%\"",
        "sup" => " baseline-shift=\"super\" font-size=\"75%\"",
        _ if !look.is_empty() => look,
        "b" | "strong" => " font-weight=\"bold\"",
        "i" | "em" => " font-style=\"italic\"",
        _ => look,
    };
    let is_block = matches!(element, "br" | "div" | "p" | "li" | "tr" | "hr" | "h1" | "h2" | "h3" | "h4");
    paragraphs.extend(is_block.then(Vec::new));
    node.children().for_each(|child| gather(child, look, paragraphs));
    paragraphs.extend(is_block.then(Vec::new));
    if let Some(last) = paragraphs.last_mut().filter(|_| matches!(element, "td" | "th")) {
        last.push((' ', ""));
    }
}

/// Lines of at most `most` letters, unless a word has more.
fn wrapped(paragraph: &[Letter], most: usize) -> Vec<Vec<Letter>> {
    let mut lines: Vec<Vec<Letter>> = Vec::new();
    for word in paragraph.split(|letter| letter.0.is_ascii_whitespace()).filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= most => line.extend([(' ', "")].iter().chain(word)),
            _ => lines.push(word.into()),
        }
    }
    lines
}
