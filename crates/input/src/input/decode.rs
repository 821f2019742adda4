//! The one place where a text file's bytes become text.

use std::path::Path;
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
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
    Ok(Source::new(name, text))
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |offset: usize| bytes.iter().take(4096).skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros(0) + zeros(1) > bytes.len().min(4096) / 16 {
        return if zeros(0) > zeros(1) { UTF_16BE } else { UTF_16LE };
    }
    if bytes.is_ascii() {
        return UTF_8;
    }
    // Legacy text is hardly ever valid UTF-8 by chance, so a few bad bytes among good ones are damage.
    let count = |chunk: std::str::Utf8Chunk| {
        (chunk.valid().chars().filter(|letter| !letter.is_ascii()).count(), chunk.invalid().len())
    };
    let (good, bad) = bytes.utf8_chunks().map(count).fold((0, 0), |all, own| (all.0 + own.0, all.1 + own.1));
    if bad == 0 || good > 2 * bad {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    if detected == IBM866 || (detected == KOI8_U || !detected.is_single_byte()) && bad > 40 {
        return detected;
    }
    // A few units are too little for statistics. Western words mix accented letters with plain ones; Cyrillic words don't.
    // A lone à, è or é between two Latin words is itself a word of theirs.
    let all: Vec<&[u8]> = bytes.split(|&byte| !byte.is_ascii_alphabetic() && byte < 0xc0).collect();
    let is_latin = |at: usize| all.get(at).is_some_and(|word| word.iter().any(u8::is_ascii));
    let is_link = |at: usize| {
        matches!(all[at], [0xe0 | 0xe8 | 0xe9 | 0xc0 | 0xc8 | 0xc9])
            && (is_latin(at + 1) || at > 0 && all[at - 1].len() > 2 && is_latin(at - 1))
    };
    let words = (0..all.len()).filter(|&at| !all[at].is_ascii() && !is_link(at)).map(|at| all[at]);
    let (cyrillic, western): (Vec<&[u8]>, Vec<&[u8]>) =
        words.filter(|word| !matches!(word, [0xd7 | 0xd8])).partition(|word| !word.iter().any(u8::is_ascii));
    if cyrillic.len() > western.len() || detected == WINDOWS_1251 && !cyrillic.is_empty() {
        WINDOWS_1251
    } else {
        WINDOWS_1252
    }
}
