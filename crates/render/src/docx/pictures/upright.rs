//! A user's PNG or JPEG, upright. Programs differ on whether they heed EXIF's orientation, so the pixels themselves are turned.

use std::collections::VecDeque;
use std::io::Cursor;
use std::sync::{Arc, Mutex, PoisonError};

use image::codecs::jpeg::{JpegDecoder, JpegEncoder};
use image::codecs::png::{PngDecoder, PngEncoder};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageEncoder, ImageResult};
use loadcase_input::picture::{Format, Image};

const JPEG_QUALITY: u8 = 92;
/// Many cases may show one photograph, so this many stay turned.
const REMEMBERED: usize = 8;

/// A file as it came, and upright.
type Turned = (Arc<[u8]>, Vec<u8>);

/// The file as it is, unless it must be turned.
pub fn bytes(image: &Image) -> Vec<u8> {
    static TURNED: Mutex<VecDeque<Turned>> = Mutex::new(VecDeque::new());
    let Some(orientation) = Orientation::from_exif(image.orientation).filter(|own| *own != Orientation::NoTransforms)
    else {
        return image.bytes.to_vec();
    };
    let mut known = TURNED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, turned)) = known.iter().find(|(original, _)| *original == image.bytes) {
        return turned.clone();
    }
    let (source, mut turned) = (Cursor::new(&image.bytes[..]), Vec::new());
    let written = match image.format {
        Format::Png => turn(PngDecoder::new(source), orientation, PngEncoder::new(&mut turned)),
        _ => turn(JpegDecoder::new(source), orientation, JpegEncoder::new_with_quality(&mut turned, JPEG_QUALITY)),
    };
    written.expect("it was decoded when it was read, and goes back into its own format");
    known.push_front((image.bytes.clone(), turned.clone()));
    known.truncate(REMEMBERED);
    turned
}

fn turn(
    decoder: ImageResult<impl ImageDecoder>,
    orientation: Orientation,
    mut encoder: impl ImageEncoder,
) -> ImageResult<()> {
    let mut decoder = decoder?;
    // CMYK is decoded to RGB, which its profile no longer describes.
    let profile = decoder.icc_profile()?.filter(|profile| profile.get(16..20) != Some(b"CMYK"));
    if let Some(profile) = profile {
        encoder.set_icc_profile(profile).map_err(image::ImageError::Unsupported)?;
    }
    let mut pixels = DynamicImage::from_decoder(decoder)?;
    pixels.apply_orientation(orientation);
    encoder.write_image(pixels.as_bytes(), pixels.width(), pixels.height(), pixels.color().into())
}
