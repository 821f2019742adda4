//! An SVG's references to its own parts. The renderer follows them without a limit, so they must end, and soon.

use std::collections::HashMap;

use loadcase_formula::diagnostic::Problem;
use roxmltree::{Document, Node, NodeId};

use super::{DEEPEST_ELEMENT, SHAPES, is_svg};

/// Of elements, each counted as often as it is drawn.
const MOST_DRAWN: f64 = 2e6;
/// These are drawn only where something names them.
const DEFINITIONS: [&str; 9] =
    ["defs", "symbol", "clipPath", "mask", "pattern", "marker", "filter", "linearGradient", "radialGradient"];
const MARKERS: [&str; 3] = ["marker-start", "marker-mid", "marker-end"];

/// How many elements drawing one takes, and how many lie in the longest chain of them.
#[derive(Clone, Copy)]
struct Extent {
    count: f64,
    depth: usize,
}

struct Search<'a> {
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    /// None while an element's own references are followed.
    seen: HashMap<NodeId, Option<Extent>>,
}

/// `document` is plain: its references are all in attributes.
pub fn come_to_an_end<'a>(document: &'a Document<'a>) -> Result<(), Problem> {
    let mut search = Search { by_id: super::by_id(document), seen: HashMap::new() };
    match search.extent(document.root_element(), 0)?.count > MOST_DRAWN {
        true => Err(super::too_many_copies()),
        false => Ok(()),
    }
}

impl<'a> Search<'a> {
    fn extent(&mut self, node: Node<'a, 'a>, above: usize) -> Result<Extent, Problem> {
        let known = self.seen.get(&node.id()).copied();
        if above + known.flatten().map_or(0, |extent| extent.depth) > DEEPEST_ELEMENT {
            return Err(super::too_deep());
        }
        match known {
            Some(Some(extent)) => return Ok(extent),
            // The renderer draws no marker inside itself.
            Some(None) if node.tag_name().name() == "marker" => return Ok(Extent { count: 0.0, depth: 0 }),
            Some(None) => return Err(ring(node)),
            None => self.seen.insert(node.id(), None),
        };
        let mut extent = Extent { count: 1.0, depth: 0 };
        let children =
            node.children().filter(|child| is_svg(*child) && !DEFINITIONS.contains(&child.tag_name().name()));
        for (part, times) in children.map(|child| (child, 1.0)).chain(self.named_by(node)) {
            let own = self.extent(part, above + 1)?;
            extent = Extent { count: extent.count + times * own.count, depth: extent.depth.max(own.depth + 1) };
        }
        self.seen.insert(node.id(), Some(extent));
        Ok(extent)
    }

    /// The elements that one names, and how often it draws each.
    fn named_by(&self, node: Node<'a, 'a>) -> Vec<(Node<'a, 'a>, f64)> {
        let element = node.tag_name().name();
        let href = node.attributes().find(|own| own.name() == "href" && element != "a");
        let mut ids: Vec<(&str, f64)> =
            href.and_then(|own| Some((own.value().strip_prefix('#')?, 1.0))).into_iter().collect();
        let is_painted = SHAPES.contains(&element) || matches!(element, "text" | "tspan" | "textPath" | "use");
        let inherited = ["fill", "stroke"].into_iter().chain(MARKERS).filter(|_| is_painted);
        let nearest = |name: &str| node.ancestors().filter_map(|own| own.attribute(name)).find(|own| *own != "inherit");
        for name in ["clip-path", "mask", "filter"].into_iter().chain(inherited) {
            let value = if ["clip-path", "mask", "filter"].contains(&name) && node.attribute(name) != Some("inherit") {
                node.attribute(name)
            } else {
                nearest(name)
            };
            for target in value.unwrap_or_default().split("url(").skip(1).filter_map(|rest| rest.split(')').next()) {
                let times = if name == "marker-mid" { corners(node) } else { 1.0 };
                ids.push((target.trim().trim_matches(['"', '\'']).trim_start_matches('#'), times));
            }
        }
        ids.into_iter().filter_map(|(id, times)| Some((*self.by_id.get(id)?, times))).collect()
    }
}

fn corners(shape: Node) -> f64 {
    let of_path = svgtypes::PathParser::from(shape.attribute("d").unwrap_or_default()).take_while(Result::is_ok);
    (1 + of_path.count() + svgtypes::PointsParser::from(shape.attribute("points").unwrap_or_default()).count()) as f64
}

fn ring(node: Node) -> Problem {
    let id = node.attribute("id").filter(|id| !id.starts_with("loadcase-copy"));
    let part = id.map(|id| format!(" `{id}`")).unwrap_or_default();
    Problem::new(
        format!("has parts that refer to each other in a ring, through the `{}`{part}", node.tag_name().name()),
        "remove one of those references, or export the picture as PNG",
    )
}
