//! CSS values as SVG 1.1 spells them: with no variables, and with colours in sRGB.

use std::collections::BTreeMap;
use std::rc::Rc;

use color::{ColorSpaceTag, DynamicColor, HueDirection, Srgb};
use loadcase_formula::diagnostic::Problem;

use super::cannot_show;
use super::css::{Declaration, find_outside, split};
use super::properties::COLOURS;

/// Of functions inside each other, and of variables that name each other.
const DEEPEST: usize = 16;
/// In bytes, with its variables put in.
const LONGEST: usize = 1 << 14;

/// The custom properties that an element sees.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Variables(Rc<BTreeMap<String, String>>);

impl Variables {
    /// With those among an element's own declarations.
    pub fn with(&self, declarations: &[Declaration]) -> Self {
        let own = declarations.iter().filter(|own| own.name.starts_with("--"));
        let mut waiting: BTreeMap<&str, &str> = own.map(|own| (own.name.as_str(), own.value.as_str())).collect();
        if waiting.is_empty() {
            return self.clone();
        }
        let mut known = (*self.0).clone();
        known.retain(|name, _| !waiting.contains_key(name.as_str()));
        for _ in 0..DEEPEST {
            let is_ready = |value: &str| {
                let mut named = value.split("var(").skip(1).filter_map(|rest| rest.split([',', ')']).next());
                named.all(|name| !waiting.contains_key(name.trim()))
            };
            let ready: Vec<_> = waiting.iter().filter(|own| is_ready(own.1)).map(|own| (*own.0, *own.1)).collect();
            for (name, value) in ready {
                waiting.remove(name);
                known.extend(filled(value, &known, 0).map(|value| (name.into(), value)));
            }
        }
        Self(Rc::new(known))
    }

    /// None for a value that a browser passes over.
    pub fn plain(&self, name: &str, written: &str) -> Result<Option<String>, Problem> {
        let Some(value) = filled(written, &self.0, 0) else {
            return Ok(Some(
                if matches!(name, "opacity" | "transform" | "filter") { "none" } else { "inherit" }.into(),
            ));
        };
        if ["calc(", "min(", "max(", "clamp(", "(from "].iter().any(|function| value.contains(function)) {
            return Err(cannot_show(&format!("the style `{name}: {}`", value.chars().take(60).collect::<String>())));
        }
        Ok(match name {
            _ if COLOURS.contains(&name) => paint(&value),
            "transform" => Some(value.replace("px", "").replace("deg", "")),
            _ => Some(value),
        })
    }
}

/// A value with each `var()` and `light-dark()` replaced. None if a variable is missing.
fn filled(mut value: &str, variables: &BTreeMap<String, String>, depth: usize) -> Option<String> {
    let mut done = String::new();
    while let Some(at) = ["var(", "light-dark("].iter().filter_map(|function| value.find(function)).min() {
        if depth > DEEPEST || done.len() > LONGEST {
            return None;
        }
        let (function, rest) = value[at..].split_once('(')?;
        let end = find_outside(rest, &[')'])?;
        let (first, second) = match find_outside(&rest[..end], &[',']) {
            Some(comma) => (rest[..comma].trim(), Some(rest[comma + 1..end].trim())),
            None => (rest[..end].trim(), None),
        };
        done += &value[..at];
        done += &match (function, variables.get(first)) {
            ("var", Some(known)) => known.clone(),
            ("var", None) => filled(second?, variables, depth + 1)?,
            _ => filled(first, variables, depth + 1)?,
        };
        value = &rest[end + 1..];
    }
    Some(done + value)
}

fn paint(value: &str) -> Option<String> {
    match value.trim().to_ascii_lowercase().as_str() {
        "currentcolor" => Some("currentColor".into()),
        "canvas" => Some("white".into()),
        "canvastext" => Some("black".into()),
        "unset" => Some("inherit".into()),
        // The renderer misreads an angle's unit, and a slash before the opacity.
        lower if !lower.contains('/') && !lower.contains("deg") && lower.parse::<svgtypes::Color>().is_ok() => {
            Some(value.into())
        }
        lower => match colour(lower, 0) {
            Some(colour) => Some(format!("{:x}", colour.to_alpha_color::<Srgb>().to_rgba8())),
            None => svgtypes::Paint::from_str(value).is_ok().then(|| value.into()),
        },
    }
}

fn colour(value: &str, depth: usize) -> Option<DynamicColor> {
    let Some(mix) = value.strip_prefix("color-mix(").filter(|_| depth < DEEPEST) else {
        return color::parse_color(value).ok();
    };
    let [space, first, second] = split(mix.strip_suffix(')')?, ',')[..] else { return None };
    let part = |text: &str| {
        let (shares, rest): (Vec<&str>, Vec<&str>) = split(text, ' ').into_iter().partition(|word| word.ends_with('%'));
        let share = shares.first().and_then(|share| share.trim_end_matches('%').parse::<f32>().ok());
        Some((colour(&rest.concat(), depth + 1)?, share))
    };
    let ((first, of_first), (second, of_second)) = (part(first)?, part(second)?);
    let of_first = of_first.or(of_second.map(|share| 100.0 - share)).unwrap_or(50.0);
    let of_second = of_second.unwrap_or(100.0 - of_first);
    let space: ColorSpaceTag = space.split_whitespace().nth(1)?.parse().ok()?;
    Some(first.interpolate(second, space, HueDirection::Shorter).eval(of_second / (of_first + of_second)))
}
