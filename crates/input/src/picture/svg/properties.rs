//! The CSS properties that the renderer knows.

pub const COLOURS: [&str; 7] =
    ["fill", "stroke", "color", "stop-color", "flood-color", "lighting-color", "background-color"];
#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "alignment-baseline", "baseline-shift", "clip-path", "clip-rule", "color-interpolation-filters", "cx", "cy",
    "direction", "display", "dominant-baseline", "fill-opacity", "fill-rule", "filter", "flood-opacity",
    "font-family", "font-size", "font-stretch", "font-style", "font-variant", "font-weight",
    "letter-spacing", "marker", "marker-end", "marker-mid", "marker-start", "mask", "mask-type", "opacity", "overflow",
    "paint-order", "r", "rx", "ry", "shape-rendering", "stop-opacity", "stroke-dasharray", "stroke-dashoffset",
    "stroke-linecap", "stroke-linejoin", "stroke-miterlimit", "stroke-opacity", "stroke-width", "text-anchor",
    "text-decoration", "text-rendering", "transform", "transform-origin", "unicode-bidi", "vector-effect", "visibility",
    "word-spacing", "writing-mode",
];
/// The renderer reads these only from a `style`.
pub const IN_STYLE: [&str; 5] = ["font", "font-kerning", "image-rendering", "isolation", "mix-blend-mode"];

/// Whether a property bears on what is drawn.
pub fn is_drawn(name: &str) -> bool {
    COLOURS.contains(&name) || OTHERS.contains(&name) || IN_STYLE.contains(&name)
}
