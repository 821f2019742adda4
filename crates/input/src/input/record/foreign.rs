//! Files of kinds that are not read: what each is, and what to export in its place.

use loadcase_formula::diagnostic::Diagnostic;

use super::{EXPORT, Request};

const SOUND: &str = "convert it to WAV";
const LOSSY: &str = "record it again as WAV: lossy compression removes the faint ringing that shows a defect";
const UNPACK: &str = "unpack it, and name the record inside";
pub const SHEET: &str = "save the sheet as CSV";

fn refusal(request: Request, kind: &str, help: &str) -> Diagnostic {
    request.error(format!("is {kind}, which is not read as a record")).help(help)
}

pub fn by_content(request: Request, start: &[u8]) -> Option<Diagnostic> {
    let at = |offset: usize, mark: &[u8]| start.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    let any = |marks: &[&[u8]]| marks.iter().any(|mark| at(0, mark));
    let text = start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(start).trim_ascii_start();
    let (kind, help) = match () {
        () if at(0, b"MATLAB 7.3") => {
            ("a MATLAB 7.3 file (HDF5)", "in MATLAB, load it and save it with `save(name, '-v7')`")
        }
        () if at(0, b"\x89HDF") => ("an HDF5 file", EXPORT),
        () if at(0, b"fLaC") => ("FLAC sound", SOUND),
        () if at(0, b"FORM") && at(8, b"AIF") => ("AIFF sound", SOUND),
        () if any(&[b"caff\0", b".snd\0", b"riff\x2e\x91"]) => ("CAF, AU or Wave64 sound", SOUND),
        () if at(0, b"OggS") => ("Ogg sound", LOSSY),
        () if any(&[b"ID3\x02", b"ID3\x03", b"ID3\x04", b"\xff\xfb", b"\xff\xfa", b"\xff\xf3", b"\xff\xe3"]) => {
            ("MP3 sound", LOSSY)
        }
        () if at(4, b"ftyp") => ("an M4A or MP4 file", LOSSY),
        () if at(0, b"RIFF") && at(8, b"AVI ") || at(0, b"\x1a\x45\xdf\xa3") => ("a video", EXPORT),
        () if at(0, b"%PDF") => ("a PDF document", EXPORT),
        () if any(&[b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*"]) || at(8, b"WEBP") => {
            ("a picture", EXPORT)
        }
        () if at(0, b"BM") && at(6, &[0; 4]) => ("a picture", EXPORT),
        () if at(0, b"\xd0\xcf\x11\xe0") => ("an XLS workbook or another Office file", SHEET),
        () if at(0, b"\x1f\x8b") => ("a gzip archive", UNPACK),
        () if any(&[b"7z\xbc\xaf", b"Rar!", b"\xfd7zXZ", b"BZh9", b"\x28\xb5\x2f\xfd"]) || at(257, b"ustar") => {
            ("an archive", UNPACK)
        }
        () if any(&[b"MDF     ", b"UnFinMF "]) => ("an ASAM MDF file", EXPORT),
        () if at(0, b"MULTI_STREAM_FILE") => ("a Dewesoft file", EXPORT),
        () if at(0, b"TDSh") => ("the index of a TDMS file", "name the `.tdms` file beside it"),
        () if at(0, b"ARROW1") => ("an Arrow (Feather) file", "save the table as Parquet"),
        () if at(0, b"SQLite format") => ("an SQLite database", EXPORT),
        () if matches!(start, [0x80, 2, ..] | [0x80, 3, ..] | [0x80, 4 | 5, 0x95, ..]) => {
            ("a Python pickle", "save the array with `numpy.save`")
        }
        () if at(0, b"version https://git-lfs") => ("a Git LFS pointer", "fetch the record with `git lfs pull`"),
        () if start.windows(7).any(|part| part == b"usi:tdm") => ("a TDM header", "save the data as TDMS"),
        () if [b"<?xml".as_slice(), b"<!DOC", b"<!doc", b"<html"].iter().any(|mark| text.starts_with(mark)) => {
            ("an XML or HTML document", EXPORT)
        }
        () if is_json(request, text) => ("a JSON document", EXPORT),
        () => return None,
    };
    Some(refusal(request, kind, help))
}

fn is_json(request: Request, text: &[u8]) -> bool {
    matches!(text, [b'{' | b'[', ..]) && extension(request) == "json"
}

fn extension(request: Request) -> String {
    request.path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Any bytes decode in some code page, but text has few control characters.
pub fn is_binary(text: &str) -> bool {
    let start = &text.as_bytes()[..text.len().min(4096)];
    start.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count() > 4 + start.len() / 100
}

/// For a binary file whose content tells nothing.
pub fn by_extension(request: Request) -> Diagnostic {
    let kind = match extension(request).as_str() {
        "dxd" | "d7d" | "dxz" => "a Dewesoft file",
        "mdf" | "mf4" => "an ASAM MDF file",
        "tdm" | "tdx" => "a part of a TDM file",
        "mp3" | "aac" | "wma" => return refusal(request, "compressed sound", LOSSY),
        name @ ("wav" | "mat" | "tdms" | "npy" | "npz" | "parquet" | "uff" | "unv" | "lvm") => {
            return request.damaged(&name.to_uppercase(), "it doesn't start as such a file does");
        }
        _ => "a binary file of an unknown kind",
    };
    refusal(request, kind, EXPORT)
}

/// For a zip archive without NumPy arrays.
pub fn archive(request: Request, has: impl Fn(&str) -> bool) -> Diagnostic {
    match () {
        () if has("xl/workbook.xml") || has("xl/workbook.bin") => refusal(request, "an Excel workbook (XLSX)", SHEET),
        () if has("content.xml") => refusal(request, "an OpenDocument file", SHEET),
        () if has("word/document.xml") => refusal(request, "a Word document", EXPORT),
        () if extension(request) == "dxz" => by_extension(request),
        () => refusal(request, "a zip archive", UNPACK),
    }
}
