//! Users' pictures in the PDF and in a case's folder.

use image::ImageFormat;

use crate::common::pictures::{INPUTS, raster, svg, with_step};
use crate::harness::{ROD, Sandbox};

/// As a camera held on its side writes it.
fn turned_photograph() -> Vec<u8> {
    let exif = b"\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let jpeg = raster(ImageFormat::Jpeg);
    [&jpeg[..2], exif, &jpeg[2..]].concat()
}

#[test]
fn each_path_starts_at_the_file_that_names_it_and_a_changed_picture_reruns_its_case() {
    let sandbox = Sandbox::with(&format!(
        "cases:
- {{id: a, method: own/m.yaml, {INPUTS}, images: [{{image: site.JPG, caption: 'As built, {{=F}}'}}]}}
- {{id: b, extends: a, report: {{style: eskd}}}}"
    ));
    let steps = "- {image: weld.png, caption: 'The weld at {=sigma}', width: 3 cm}\nscheme: {image: rod.svg}";
    sandbox.write("own/m.yaml", format!("{ROD}{steps}"));
    sandbox.write("own/weld.png", raster(ImageFormat::Png));
    sandbox.write("own/rod.svg", svg(r#"<text y="9" font-size="4" font-family="Nowhere Sans">Anchor plate</text>"#));
    sandbox.write("site.JPG", raster(ImageFormat::Jpeg));
    sandbox.report(&[]).exits(0);
    for id in ["a", "b"] {
        let figures = sandbox.tree(&format!("out/{id}/figures"));
        assert_eq!(Vec::from_iter(figures.keys()), ["image-2.png", "image.jpg", "scheme.svg"]);
        assert!(sandbox.read(&format!("out/{id}/report.typ")).contains("width: 30.0"));
        if let Some(text) = sandbox.pdf_text(&format!("out/{id}/report.pdf")) {
            for expected in ["Anchor plate", "As built, 1", "The weld at 50"] {
                assert!(text.contains(expected), "no `{expected}` in {text}");
            }
        }
    }
    sandbox.write("site.JPG", turned_photograph());
    sandbox.report(&[]).exits(0);
    assert_eq!(sandbox.tree("out/b/figures")["image.jpg"], turned_photograph());
    sandbox.edit("own/rod.svg", "Anchor", "Base");
    sandbox.report(&[]).exits(0);
    assert!(sandbox.read("out/a/figures/scheme.svg").contains("Base plate"));
}

#[test]
fn a_photograph_stands_upright() {
    let sandbox = with_step("site.jpg", turned_photograph());
    sandbox.report(&[]).exits(0);
    // Its 32 rows of pixels now run across.
    assert!(sandbox.read("out/a/report.typ").contains("width: 8.47"));
    let Some(page) = sandbox.tool("pdftoppm", &["-f", "2", "-r", "96", "-png", "-singlefile", "out/a/report.pdf"])
    else {
        return;
    };
    let page = image::load_from_memory(&page).unwrap().into_rgb8();
    let red = page.enumerate_pixels().filter(|pixel| matches!(pixel.2.0, [230..=255, 0..40, 0..40]));
    let (across, down): (Vec<u32>, Vec<u32>) = red.map(|pixel| (pixel.0, pixel.1)).unzip();
    let extent = |places: &[u32]| places.iter().max().unwrap() - places.iter().min().unwrap() + 1;
    assert!(extent(&across).abs_diff(16) <= 2 && extent(&down).abs_diff(32) <= 2);
    assert!(across.iter().all(|x| x + 2 >= page.width() / 2), "a quarter turn clockwise takes it to the right");
}
