//! PNG and JPEG files.

use std::io::Cursor;

use image::codecs::jpeg::JpegDecoder;
use image::codecs::png::PngDecoder;
use image::{ImageDecoder, ImageResult};
use loadcase_formula::diagnostic::Problem;

use super::{Format, Image, MM_PER_PIXEL, damaged};

pub const MOST_PIXELS: u64 = 64_000_000;
/// The width and height in mm that a picture stays within, unless its width is given.
const FRAME: [f64; 2] = [160.0, 120.0];

pub fn read(format: Format, bytes: &[u8]) -> Result<Image, Problem> {
    let [across, down] = match format {
        Format::Png => decode(PngDecoder::new(Cursor::new(bytes)))?,
        // The decoder would paint the missing part grey.
        _ if !has_its_end(bytes) => return Err(damaged("the file is cut short")),
        _ => decode(JpegDecoder::new(Cursor::new(bytes)))?,
    };
    let orientation = orientation(bytes).unwrap_or(1);
    let size = if orientation > 4 { [down, across] } else { [across, down] }.map(f64::from);
    let width = (size[0] * MM_PER_PIXEL).min(FRAME[0]).min(FRAME[1] * size[0] / size[1]);
    Ok(Image { format, bytes: bytes.into(), size, orientation, width, widest: None })
}

/// Reads every pixel, and returns the width and height as stored.
fn decode(decoder: ImageResult<impl ImageDecoder>) -> Result<[u32; 2], Problem> {
    let decoder = decoder.map_err(damaged)?;
    let (across, down) = decoder.dimensions();
    if u64::from(across) * u64::from(down) > MOST_PIXELS {
        return Err(Problem::new(
            format!("has {across} × {down} pixels, which is past the limit of {} million", MOST_PIXELS / 1_000_000),
            "scale it down: 2000 pixels across fill a page sharply",
        ));
    }
    let mut pixels = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut pixels).map_err(damaged)?;
    Ok([across, down])
}

/// Whether a JPEG's scans reach the marker that ends it. A thumbnail before them has an end of its own.
fn has_its_end(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(2..).unwrap_or_default();
    loop {
        rest = match rest {
            [0xff, 0xda, ..] => return rest.windows(2).any(|pair| pair == [0xff, 0xd9]),
            [0xff, 0x01..=0xfe, high, low, ..] => {
                rest.get(2 + usize::from(u16::from_be_bytes([*high, *low]))..).unwrap_or_default()
            }
            [_, after @ ..] => after,
            [] => return false,
        };
    }
}

fn orientation(bytes: &[u8]) -> Option<u8> {
    let fields = exif::Reader::new().read_from_container(&mut Cursor::new(bytes)).ok()?;
    let number = fields.get_field(exif::Tag::Orientation, exif::In::PRIMARY)?.value.get_uint(0)?;
    u8::try_from(number).ok().filter(|number| (1..=8).contains(number))
}
