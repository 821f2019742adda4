//! What a workbook shows beyond its stored values: percentages, merged cells, and formulas that nothing has computed.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{DataRef, Dimensions, Sheets};

use super::cell::Flaw;

pub(super) type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// Places are rows and columns from 0.
#[derive(Default)]
pub(super) struct Looks {
    pub percentages: HashMap<(u32, u32), Percent>,
    /// The formulas whose stored values can't be used.
    pub uncomputed: HashMap<(u32, u32), Flaw>,
    pub merged: Vec<Dimensions>,
}

/// How a cell's format shows a `%`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Percent {
    /// `0%` shows 0.3 as 30 %.
    Scaled,
    /// `0"%"` and `0 [$%]` show 30 as 30 %.
    Printed,
}

fn percent(format: &str) -> Option<Percent> {
    let (mut letters, mut found) = (format.chars(), None);
    while let Some(letter) = letters.next() {
        let printed: String = match letter {
            '%' => return Some(Percent::Scaled),
            '"' => letters.by_ref().take_while(|own| *own != '"').collect(),
            '[' => letters.by_ref().take_while(|own| *own != ']').collect(),
            '\\' => letters.next().into_iter().collect(),
            // The letter after these only sets the width of a gap, or fills one.
            '_' | '*' => letters.next().map(|_| String::new()).unwrap_or_default(),
            _ => continue,
        };
        if matches!(printed.trim(), "%" | "$%") {
            found = Some(Percent::Printed);
        }
    }
    found
}

/// Scripts store any value for a formula, and ask the spreadsheet to compute it on opening.
/// A spreadsheet may also be set to save what it has not computed.
fn asks_to_be_computed(workbook: &str) -> Option<bool> {
    let document = roxmltree::Document::parse(workbook).ok()?;
    let Some(settings) = document.descendants().find(|node| node.has_tag_name("calcPr")) else { return Some(false) };
    let flag = |name: &str| settings.attribute(name).map(|value| matches!(value.trim(), "1" | "true"));
    Some(
        flag("fullCalcOnLoad") == Some(true)
            || flag("calcCompleted") == Some(false)
            || settings.attribute("calcMode") == Some("manual") && flag("calcOnSave") == Some(false),
    )
}

fn packed(bytes: &[u8], name: &str) -> Option<String> {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(bytes)).ok()?.by_name(name).ok()?.read_to_string(&mut text).ok()?;
    Some(text)
}

impl Looks {
    /// `None` if the file is damaged.
    pub fn of(book: &mut Book, bytes: &[u8], sheet: &str, index: usize) -> Option<Self> {
        let mut looks = Self::default();
        match book {
            Sheets::Xlsx(book) => {
                looks.merged = book.merge_cells_by_sheet_name(sheet).ok()?;
                let mut reader = book.worksheet_cells_reader(sheet).ok()?;
                while let Some((row, column, style)) = reader.next_style_id().ok()? {
                    let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
                    let shown = format.and_then(|own| match own.format_id {
                        Some(9 | 10) => Some(Percent::Scaled),
                        _ => percent(&own.format_code),
                    });
                    looks.percentages.extend(shown.map(|shown| ((row, column), shown)));
                }
                drop(reader);
                let is_stale = asks_to_be_computed(&packed(bytes, "xl/workbook.xml")?)?;
                let mut reader = book.worksheet_cells_reader(sheet).ok()?;
                while let Some(cell) = reader.next_cell_with_formula().ok()? {
                    if cell.formula.is_some() && cell.value == DataRef::Empty {
                        looks.uncomputed.insert(cell.pos, Flaw::Uncomputed);
                    } else if cell.formula.is_some() && is_stale {
                        looks.uncomputed.insert(cell.pos, Flaw::Stale);
                    }
                }
            }
            Sheets::Xls(book) => {
                looks.merged = book.merge_cells_by_sheet_name(sheet).ok()?;
                looks.read_xls(bytes, index)?;
            }
            Sheets::Ods(_) => looks.read_ods(&packed(bytes, "content.xml")?, sheet)?,
            Sheets::Xlsb(_) => return None,
        }
        Some(looks)
    }

    fn read_xls(&mut self, bytes: &[u8], index: usize) -> Option<()> {
        const FORMULA: u16 = 0x06;
        const END: u16 = 0x0a;
        const UNCALCULATED: u16 = 0x5e;
        const SHEET: u16 = 0x85;
        const NUMBERS: u16 = 0xbd;
        const STYLE: u16 = 0xe0;
        const NUMBER: u16 = 0x203;
        const SHORT_NUMBER: u16 = 0x27e;
        const FORMAT: u16 = 0x41e;
        let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
        let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name))?;
        file.open_stream(name).ok()?.read_to_end(&mut stream).ok()?;
        // Every spreadsheet writes this stream. A script that doesn't stores empty text or 0 for a formula.
        let is_scripted = !file.is_stream("\u{5}SummaryInformation");
        let word = |data: &[u8], at: usize| Some(u16::from_le_bytes(*data.get(at..)?.first_chunk()?));
        let records = |mut at: usize| {
            let stream = &stream;
            std::iter::from_fn(move || {
                let (kind, length) = (word(stream, at)?, usize::from(word(stream, at + 2)?));
                at += 4 + length;
                Some((kind, stream.get(at - length..at)?)).filter(|_| kind != END)
            })
        };
        let mut formats = HashMap::from([9, 10].map(|id| (id, Some(Percent::Scaled))));
        let (mut styles, mut sheets) = (Vec::new(), Vec::new());
        for (kind, data) in records(0) {
            match kind {
                FORMAT => {
                    // Only its ASCII signs matter, so its code page doesn't.
                    let letters = data.get(if name == "Book" { 3 } else { 5 }..)?;
                    let is_wide = name != "Book" && data[4] & 1 == 1;
                    let encoding = if is_wide { encoding_rs::UTF_16LE } else { encoding_rs::WINDOWS_1252 };
                    formats.insert(word(data, 0)?, percent(&encoding.decode_without_bom_handling(letters).0));
                }
                STYLE => styles.push(word(data, 2)?),
                SHEET => sheets.push(u32::from_le_bytes(*data.first_chunk()?) as usize),
                _ => {}
            }
        }
        let is_stale = records(*sheets.get(index)?).any(|record| record.0 == UNCALCULATED);
        for (kind, data) in
            records(*sheets.get(index)?).filter(|own| [FORMULA, NUMBERS, NUMBER, SHORT_NUMBER].contains(&own.0))
        {
            let (row, first) = (u32::from(word(data, 0)?), u32::from(word(data, 2)?));
            for (cell, column) in (0..if kind == NUMBERS { data.len().saturating_sub(6) / 6 } else { 1 }).zip(first..) {
                let format = styles.get(usize::from(word(data, 4 + 6 * cell)?));
                let shown = format.and_then(|format| *formats.get(format)?);
                self.percentages.extend(shown.map(|shown| ((row, column), shown)));
            }
            let is_void = matches!(data.get(6..14), Some([3, .., 0xff, 0xff] | [0, 0, 0, 0, 0, 0, 0, 0]));
            if kind == FORMULA && is_scripted && is_void {
                self.uncomputed.insert((row, first), Flaw::Uncomputed);
            } else if kind == FORMULA && is_stale {
                self.uncomputed.insert((row, first), Flaw::Stale);
            }
        }
        Some(())
    }

    fn read_ods(&mut self, content: &str, sheet: &str) -> Option<()> {
        /// No table reaches so far.
        const MOST_PLACES: usize = 1_000_000;
        fn attribute<'a>(node: roxmltree::Node<'a, '_>, name: &str) -> Option<&'a str> {
            node.attributes().find(|own| own.name() == name).map(|own| own.value())
        }
        let count = |node, name| attribute(node, name).and_then(|text| text.parse::<u32>().ok()).unwrap_or(1).max(1);
        let document = roxmltree::Document::parse(content).ok()?;
        let table = document
            .descendants()
            .find(|node| node.has_tag_name("table") && attribute(*node, "name") == Some(sheet))?;
        let (mut row, mut budget) = (0_u32, MOST_PLACES);
        for line in table.descendants().filter(|node| node.has_tag_name("table-row")) {
            let (rows, mut column) = (row..row.saturating_add(count(line, "number-rows-repeated")), 0_u32);
            for cell in line.children().filter(roxmltree::Node::is_element) {
                let columns = column..column.saturating_add(count(cell, "number-columns-repeated"));
                column = columns.end;
                let is_share = attribute(cell, "value-type") == Some("percentage");
                let is_stored = ["value", "string-value", "boolean-value", "date-value"]
                    .iter()
                    .any(|name| attribute(cell, name).is_some());
                let is_uncomputed = attribute(cell, "formula").is_some() && !is_stored && !cell.has_children();
                let [down, along] = ["number-rows-spanned", "number-columns-spanned"].map(|name| count(cell, name) - 1);
                if !is_share && !is_uncomputed && down == 0 && along == 0 {
                    continue;
                }
                budget = budget.checked_sub(rows.len().saturating_mul(columns.len()))?;
                for place in rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column))) {
                    self.percentages.extend(is_share.then_some((place, Percent::Scaled)));
                    self.uncomputed.extend(is_uncomputed.then_some((place, Flaw::Uncomputed)));
                    let end = (place.0.saturating_add(down), place.1.saturating_add(along));
                    self.merged.extend((end != place).then(|| Dimensions::new(place, end)));
                }
            }
            row = rows.end;
        }
        Some(())
    }
}
