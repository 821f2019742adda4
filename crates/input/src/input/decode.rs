//! The one place where a text file's bytes become text.

use std::path::Path;
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use loadcase_formula::diagnostic::{Diagnostic, Source};

pub(super) fn decode(path: &Path, bytes: &[u8]) -> Result<Arc<Source>, Diagnostic> {
    let name = path.display().to_string();
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| {
        Diagnostic::error(format!("`{name}` is not text in {}", encoding.name())).help("save it as plain text in UTF-8")
    })?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    };
    Ok(Source::decoded(name, text, (mark == 0 && encoding != UTF_8).then(|| encoding.name())))
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // The detector says the same of valid UTF-8, but only after it has weighed every code page over the whole file.
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    // A few units are too little for statistics. Without this hint, `мм` is taken for Hebrew and `µs` for Chinese.
    detector.guess(Some(b"ua"), Utf8Detection::Allow)
}
