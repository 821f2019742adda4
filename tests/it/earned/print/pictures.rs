//! An SVG shows as in a browser, or is refused at once.

use image::RgbImage;

use super::word_part;
use crate::harness::{ROD, Sandbox};

const RED: [u8; 3] = [255, 0, 0];
const WHITE: [u8; 3] = [255; 3];

fn svg(inside: &str) -> String {
    let spaces = r#"xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#;
    format!(r#"<svg {spaces} width="400" height="100" viewBox="0 0 400 100">{inside}</svg>"#)
}

/// The case `a` shows the picture, and `b` doesn't.
fn showing(inside: &str) -> Sandbox {
    let case = "method: m.yaml, inputs: {F: 1 kN, A: 20 mm^2}";
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: a, {case}, images: [{{image: p.svg}}]}}\n- {{id: b, {case}}}"));
    sandbox.write("m.yaml", ROD);
    sandbox.write("p.svg", svg(inside));
    sandbox
}

fn in_word(sandbox: &Sandbox) -> RgbImage {
    image::load_from_memory(&word_part(sandbox, "word/media/image1.png")).unwrap().into_rgb8()
}

/// At a place in the SVG's own coordinates.
fn colour(picture: &RgbImage, x: f64, y: f64) -> [u8; 3] {
    let scale = f64::from(picture.width()) / 400.0;
    picture.get_pixel((x * scale) as u32, (y * scale) as u32).0
}

#[test]
fn colours_are_a_browsers_in_light_mode() {
    let sheet = "<style>
        :root { --main: #f00; --ink: var(--main); --loop: var(--loop) } /* .a { fill: blue } */
        .a { fill: var(--ink) } .strong { fill: red !important } .b:hover, .b::after { fill: blue }
        @media (prefers-color-scheme: dark) { :root { --main: #00f } }
        @media screen and (prefers-color-scheme: light) { .light { fill: red } }
        @supports (color: light-dark(#000, #fff)) { svg { --paper: light-dark(red, var(--dark, #121212)) } }
        </style><defs><rect id='unit' width='20' height='20' fill='var(--own, blue)'/></defs>";
    let squares = [
        r#"rect class="a""#,
        r#"rect style="fill: light-dark(rgb(255, 0, 0), var(--ge-dark-color, #121212))""#,
        r#"rect fill="light-dark(#f00, #00f)""#,
        r#"rect fill="var(--missing, var(--main))""#,
        r#"rect class="strong" style="fill: blue""#,
        r#"rect class="light""#,
        r#"rect style="fill: var(--paper)""#,
        r#"rect style="--main: blue; fill: var(--ink)""#,
        r#"rect style="fill: var(--loop, red)""#,
        r#"rect style="fill: blue; fill: color(srgb 1 0 0)""#,
        r#"rect style="fill: red; fill: no-colour""#,
        r#"rect style="fill: oklch(62.796% 0.25768 29.234)""#,
        r#"rect style="fill: color-mix(in srgb, red 100%, blue)""#,
        r#"rect style="-inkscape-font-specification: 'a; b'; color: red; fill: currentcolor""#,
        r#"rect fill="rgb(255 0 0 / 100%)""#,
        r##"use href="#unit" style="--own: red""##,
    ];
    let placed = |(index, square): (usize, &&str)| format!("<{square} x='{}' width='20' height='20'/>", 25 * index);
    let sandbox = showing(&format!("{sheet}{}", squares.iter().enumerate().map(placed).collect::<String>()));
    sandbox.report(&["--docx"]).exits(0);
    let picture = in_word(&sandbox);
    for (index, square) in squares.iter().enumerate() {
        assert_eq!(colour(&picture, 25.0 * index as f64 + 10.0, 10.0), RED, "{square}");
    }
    if let Some(page) = sandbox.tool("pdftoppm", &["-f", "2", "-r", "96", "-png", "-singlefile", "out/a/report.pdf"]) {
        let red = image::load_from_memory(&page).unwrap().into_rgb8().pixels().filter(|own| own.0 == RED).count();
        assert!((19 * 19..=21 * 21).contains(&(red / squares.len())), "{red}");
    }
}

#[test]
fn a_label_of_draw_io_is_whole() {
    let feature = r#"requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility""#;
    let sandbox = showing(&format!(
        r#"<switch><foreignObject {feature} width="100%" height="100%">
        <div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; align-items: unsafe center; width: 118px">
        <div style="white-space: normal">Gearbox of ratio 12.5 &amp; brake<br/>1450 rpm</div></div></foreignObject>
        <text x="70" y="44" font-size="12px" text-anchor="middle">Gearbox of ratio 1...</text></switch>
        <switch><g {feature}/><text y="90">Text is not SVG - cannot display</text></switch>"#
    ));
    sandbox.report(&[]).exits(0);
    if let Some(text) = sandbox.pdf_text("out/a/report.pdf") {
        assert!(["12.5", "& brake", "1450 rpm"].iter().all(|part| text.contains(part)), "{text}");
        assert!(!text.contains("1...") && !text.contains("not SVG"), "{text}");
    }
}

#[test]
fn a_stroke_that_does_not_scale_keeps_its_width() {
    for scale in ["40", "40 10"] {
        let side = if scale == "40" { 1.5 } else { 6.0 };
        let sandbox = showing(&format!(
            r#"<g transform="translate(40 20) scale({scale})" stroke="red" stroke-width="4" fill="none">
            <rect width="3" height="{side}" vector-effect="non-scaling-stroke"/></g>"#
        ));
        sandbox.report(&["--docx", "--no-pdf"]).exits(0);
        let picture = in_word(&sandbox);
        let found = [(40.0, 50.0), (44.0, 50.0), (100.0, 80.0), (100.0, 76.0)].map(|(x, y)| colour(&picture, x, y));
        assert_eq!(found, [RED, WHITE, RED, WHITE], "{scale}");
    }
}

#[track_caller]
fn assert_refused(inside: &str, message: &str) {
    let sandbox = showing(inside);
    sandbox.report(&["--docx", "--no-pdf"]).exits(2).says(message).says("cases.yaml:2");
    assert_eq!(sandbox.results("b")["status"], "pass");
}

#[test]
fn references_in_a_ring_cost_only_their_own_case() {
    let square = "width='50' height='50'";
    for (element, property) in [("clipPath", "clip-path"), ("mask", "mask"), ("pattern", "fill")] {
        let link = |from: usize| {
            let to = (from + 1) % 3;
            format!("<{element} id='p{from}' {square}><rect {square} style='{property}: url(#p{to})'/></{element}>")
        };
        let ring: String = (0..3).map(link).collect();
        assert_refused(&format!("{ring}<rect {square} {property}='url(#p0)'/>"), "in a ring");
    }
    let clips = |count: usize, last: usize| -> String {
        let next = |own: usize| if own + 1 == count { last } else { own + 1 };
        let clip = |own| format!("<clipPath id='c{own}' clip-path='url(#c{})'><rect {square}/></clipPath>", next(own));
        (0..count).map(clip).collect::<String>() + &format!("<rect {square} clip-path='url(#c0)'/>")
    };
    assert_refused(&clips(3, 0), "in a ring");
    assert_refused(&clips(3000, 3000), "limit of 256");
    assert_refused(
        &format!("<g fill='url(#p)'><pattern id='p' {square}><rect {square}/></pattern><rect {square}/></g>"),
        "in a ring",
    );
    showing(&clips(3, 3)).compute().exits(0);
}

#[test]
fn a_picture_that_would_take_too_long_to_draw_is_refused() {
    let tile =
        "<pattern id='p' width='1e5' height='1e5' patternUnits='userSpaceOnUse'><rect width='5' height='5'/></pattern>";
    assert_refused(&format!("{tile}<rect width='90' height='90' fill='url(#p)'/>"), "too much time or memory");
    assert_refused(&format!("{tile}<text y='50' fill='url(#p)'>Hook</text>"), "too much time or memory");
    let filtered =
        |step: &str| format!("<filter id='f'>{step}</filter><rect width='400' height='90' filter='url(#f)'/>");
    assert_refused(&filtered("<feMorphology operator='dilate' radius='30'/>"), "or give `width: ");
    assert_refused(&filtered("<feTurbulence baseFrequency='0.1' numOctaves='1000000'/>"), "export it as PNG");
    let tenfold =
        |level: usize| format!("<g id='g{}'>{}</g>", level + 1, format!("<use href='#g{level}'/>").repeat(10));
    assert_refused(&format!("<rect id='g0'/>{}", (0..9).map(tenfold).collect::<String>()), "a million elements");
    showing(&filtered("<feDropShadow stdDeviation='3'/>")).report(&["--docx"]).exits(0);
}

#[test]
fn a_style_that_cannot_be_worked_out_is_refused() {
    assert_refused("<style>rect:nth-child(2) { fill: red }</style><rect/>", "the selector `rect:nth-child(2)`");
    assert_refused("<rect style='stroke-width: calc(1px + 2px)'/>", "stroke-width: calc");
    showing("<style>circle:nth-child(2) { fill: red }</style><rect/>").compute().exits(0);
}
