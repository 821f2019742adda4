//! Which of an SVG's style declarations apply to each element, in a browser in light mode.

use std::cell::Cell;
use std::collections::HashMap;

use loadcase_formula::diagnostic::Problem;
use roxmltree::{Document, Node, NodeId};
use simplecss::{AttributeOperator, PseudoClass, Selector};

use super::cannot_show;
use super::properties::is_drawn;

/// Pseudo-classes that simplecss knows, and those that never hold in a still picture.
const KNOWN: [&str; 7] = ["first-child", "link", "visited", "hover", "active", "focus", "lang"];
const NEVER: [&str; 8] =
    ["focus-within", "focus-visible", "target", "checked", "disabled", "before", "after", "first-letter"];
/// The attributes that stand for `:root` and for any other pseudo-class, while a selector is matched.
const ROOT: &str = "pseudo-root";
const UNKNOWN: &str = "pseudo-unknown";
/// Of `@media` and the like inside each other.
const DEEPEST_BLOCK: usize = 8;

#[derive(Clone)]
pub struct Declaration {
    pub name: String,
    pub value: String,
    is_important: bool,
}

struct Rule {
    written: String,
    selector: String,
    declarations: Vec<Declaration>,
}

/// Each element's declarations, the weakest first.
pub type Cascade = HashMap<NodeId, Vec<Declaration>>;

pub fn cascade(document: &Document) -> Result<Cascade, Problem> {
    let mut rules = Vec::new();
    for sheet in document.descendants().filter(|node| node.tag_name().name() == "style") {
        if sheet.attribute("media").is_none_or(is_light_screen) {
            let text: String = sheet.children().filter(Node::is_text).filter_map(|child| child.text()).collect();
            add_rules(&without_comments(&text), 0, &mut rules);
        }
    }
    let mut parsed: Vec<_> = rules.iter().filter_map(|rule| Some((Selector::parse(&rule.selector)?, rule))).collect();
    parsed.sort_by_key(|(selector, _)| selector.specificity());

    let mut cascade = Cascade::new();
    for node in document.descendants().filter(|node| super::is_svg(*node)) {
        let mut own = Vec::new();
        for (selector, rule) in &parsed {
            let has_guessed = Cell::new(false);
            if !selector.matches(&Matched { node, has_guessed: &has_guessed }) {
                continue;
            }
            if has_guessed.get() && rule.declarations.iter().any(|own| is_drawn(&own.name)) {
                return Err(cannot_show(&format!("the selector `{}`", rule.written)));
            }
            own.extend(rule.declarations.iter().cloned());
        }
        own.extend(declarations(node.attribute("style").unwrap_or_default()));
        own.sort_by_key(|declaration| declaration.is_important);
        if !own.is_empty() {
            cascade.insert(node.id(), own);
        }
    }
    Ok(cascade)
}

pub fn declarations(text: &str) -> Vec<Declaration> {
    let declaration = |text: &str| {
        let (name, value) = text.split_once(':')?;
        let important = value.rsplit_once('!').filter(|parts| parts.1.trim().eq_ignore_ascii_case("important"));
        let name = name.trim();
        Some(Declaration {
            name: if name.starts_with("--") { name.into() } else { name.to_ascii_lowercase() },
            value: important.map_or(value, |parts| parts.0).trim().into(),
            is_important: important.is_some(),
        })
    };
    split(&without_comments(text), ';').into_iter().filter_map(declaration).collect()
}

/// Where the first of `wanted` stands outside all brackets and quotes.
pub fn find_outside(text: &str, wanted: &[char]) -> Option<usize> {
    let (mut depth, mut quote) = (0_usize, None);
    for (at, letter) in text.char_indices() {
        match (letter, quote) {
            (_, Some(open)) => quote = (letter != open).then_some(open),
            _ if depth == 0 && wanted.contains(&letter) => return Some(at),
            ('"' | '\'', _) => quote = Some(letter),
            ('(' | '[' | '{', _) => depth += 1,
            (')' | ']' | '}', _) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}

pub fn split(mut text: &str, separator: char) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(at) = find_outside(text, &[separator]) {
        parts.push(text[..at].trim());
        text = &text[at + 1..];
    }
    parts.push(text.trim());
    parts
}

fn without_comments(mut text: &str) -> String {
    let mut kept = String::new();
    while let Some((before, comment)) = text.split_once("/*") {
        kept += before;
        text = comment.split_once("*/").map_or("", |parts| parts.1);
    }
    kept + text
}

fn is_light_screen(queries: &str) -> bool {
    let holds = |query: &str| {
        let terms = query.trim_start_matches("only").split("and");
        terms.into_iter().all(|term| matches!(term, "" | "all" | "screen" | "(prefers-color-scheme:light)"))
            || query == "not(prefers-color-scheme:dark)"
    };
    queries.to_ascii_lowercase().split_whitespace().collect::<String>().split(',').any(holds)
}

fn add_rules(mut text: &str, depth: usize, rules: &mut Vec<Rule>) {
    while let Some(at) = find_outside(text, &['{', ';']) {
        let (head, rest) = (text[..at].trim(), &text[at + 1..]);
        if text[at..].starts_with(';') {
            text = rest;
            continue;
        }
        let end = find_outside(rest, &['}']).unwrap_or(rest.len());
        let body = &rest[..end];
        text = rest.get(end + 1..).unwrap_or_default();
        if !head.starts_with('@') {
            let declarations = declarations(body);
            rules.extend(split(head, ',').into_iter().filter_map(|written| {
                let (selector, declarations) = (with_attributes(written)?, declarations.clone());
                Some(Rule { written: written.into(), selector, declarations })
            }));
            continue;
        }
        let applies = head.strip_prefix("@media").is_some_and(is_light_screen)
            || head.strip_prefix("@supports").is_some_and(|condition| !condition.trim_start().starts_with("not"))
            || head.starts_with("@layer");
        if applies && depth < DEEPEST_BLOCK {
            add_rules(body, depth + 1, rules);
        }
    }
}

/// A selector with attributes for the pseudo-classes that simplecss lacks. None if it can match nothing.
fn with_attributes(mut selector: &str) -> Option<String> {
    let mut plain = String::new();
    while let Some(at) = find_outside(selector, &[':']) {
        let rest = &selector[at + 1..];
        let name_end = rest.find(|letter: char| !letter.is_ascii_alphabetic() && letter != '-').unwrap_or(rest.len());
        let name = &rest[..name_end];
        let end = match rest[name_end..].strip_prefix('(') {
            Some(argument) => name_end + find_outside(argument, &[')'])? + 2,
            None => name_end,
        };
        plain += &selector[..at];
        plain += &match name {
            _ if name.is_empty() || NEVER.contains(&name) => return None,
            _ if KNOWN.contains(&name) => format!(":{}", &rest[..end]),
            "root" => format!("[{ROOT}]"),
            _ => format!("[{UNKNOWN}]"),
        };
        selector = &rest[end..];
    }
    Some(plain + selector)
}

#[derive(Clone, Copy)]
struct Matched<'a> {
    node: Node<'a, 'a>,
    /// Whether an unknown pseudo-class was taken to hold.
    has_guessed: &'a Cell<bool>,
}

impl simplecss::Element for Matched<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.node.parent_element().map(|node| Self { node, ..*self })
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.node.prev_sibling_element().map(|node| Self { node, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        match name {
            ROOT => self.node.parent_element().is_none(),
            UNKNOWN => {
                self.has_guessed.set(true);
                true
            }
            _ => self.node.attribute(name).is_some_and(|value| operator.matches(value)),
        }
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.node.prev_sibling_element().is_none()
    }
}
