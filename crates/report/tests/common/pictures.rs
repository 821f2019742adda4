//! Users' pictures.

use image::{ImageFormat, Rgb, RgbImage};

use crate::harness::{ROD, Sandbox};

pub const INPUTS: &str = "inputs: {F: 1 kN, A: 20 mm^2}";

/// 64 × 32 pixels, white but for a red quarter at the top left.
pub fn raster(format: ImageFormat) -> Vec<u8> {
    let pixels = RgbImage::from_fn(64, 32, |x, y| Rgb(if x < 32 && y < 16 { [255, 0, 0] } else { [255; 3] }));
    let mut file = std::io::Cursor::new(Vec::new());
    pixels.write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn svg(inside: &str) -> String {
    let spaces = r#"xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#;
    format!(r#"<svg {spaces} width="60mm" height="20mm" viewBox="0 0 60 20">{inside}</svg>"#)
}

pub fn with_step(file: &str, bytes: impl AsRef<[u8]>) -> Sandbox {
    let sandbox = Sandbox::with_method(&format!("{ROD}- image: {file}\n"), INPUTS);
    sandbox.write(file, bytes);
    sandbox
}
