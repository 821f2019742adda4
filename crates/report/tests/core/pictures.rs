//! Users' pictures, in methods and in cases.

use image::ImageFormat;

use crate::common::pictures::{INPUTS, raster, svg, with_step};
use crate::harness::{ROD, Sandbox};

#[test]
fn a_faulty_file_is_an_error_at_its_line() {
    let (png, jpeg) = (raster(ImageFormat::Png), raster(ImageFormat::Jpeg));
    let mut vast = jpeg.clone();
    let frame = vast.windows(2).position(|pair| pair == [0xff, 0xc0]).unwrap();
    vast[frame + 5..frame + 9].copy_from_slice(&[0x27, 0x10, 0x27, 0x10]);
    for (file, bytes, message) in [
        ("a.png", &png[..png.len() / 2], "is damaged"),
        ("a.jpg", &jpeg[..jpeg.len() - 20], "cut short"),
        ("a.png", &jpeg[..], "rename it to end in `.jpg`"),
        ("a.png", &[][..], "holds no PNG"),
        ("a.gif", &b"GIF89a"[..], "not named as a PNG, JPEG or SVG"),
        ("a.svg", &b"<svg><g></svg>"[..], "is damaged"),
        ("a.jpg", &vast[..], "limit of 64 million"),
        ("a.svg", svg(&"<g>".repeat(300)).as_bytes(), "limit of 256"),
        ("a.svg", svg("<flowRoot><flowPara>M16</flowPara></flowRoot>").as_bytes(), "can't show"),
    ] {
        with_step(file, bytes).compute().refused().says(message).says("m.yaml:5");
    }
    let case = |images: &str| Sandbox::with_method(ROD, &format!("{INPUTS}, images: [{images}]")).compute().refused();
    case("{image: lost.png}").says("can't read `lost.png`").says("cases.yaml:2");
    case("{image: a.png, width: 80}").says("80 mm");
    case("{image: a.png, caption: '{=sigm}'}").says("no single value `sigm`");
}

#[test]
fn an_svg_draws_in_no_other_file() {
    let inner = "%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Cimage href='b.png'/%3E%3C/svg%3E";
    for inside in [
        r#"<image href="b.png"/>"#,
        r#"<image xlink:href="../results.json"/>"#,
        r##"<use href="b.svg#part"/>"##,
        r#"<filter id="f"><feImage href="b.png"/></filter>"#,
        r##"<rect style="fill: URL( 'b.svg#hatch' )"/>"##,
        r#"<style>@import "b.css";</style>"#,
        r#"<?xml-stylesheet href="b.css"?>"#,
        &format!(r#"<image href="data:image/svg+xml,{inner}"/>"#),
    ] {
        with_step("a.svg", svg(inside)).compute().refused().says("draws in another file");
    }
    let own = r##"<path id="p" d="M0 0H9"/><a href="b.html"><use xlink:href="#p" clip-path="url(#c)"/></a>"##;
    with_step("a.svg", svg(own)).compute().passes();
}

#[test]
fn an_svg_in_a_code_page_keeps_its_letters() {
    let text = format!("<?xml version='1.0' encoding='windows-1251'?>{}", svg(r#"<text y="9">Опора</text>"#));
    let sandbox = with_step("a.svg", encoding_rs::WINDOWS_1251.encode(&text).0);
    sandbox.report().passes();
    assert_eq!(sandbox.figure("a", "image.svg"), svg(r#"<text y="9">Опора</text>"#));
}
