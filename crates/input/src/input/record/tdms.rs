//! LabVIEW's TDMS: segments, each of which states only what has changed since the one before.

use indexmap::{IndexMap, IndexSet};
use loadcase_formula::diagnostic::Diagnostic;

use super::bytes::{Bytes, Number, Order, name};
use super::columns::{Column, Contents, Form, MOST_COLUMNS, Timing, too_many};
use super::tdms_scales::{Properties, scales};
use super::{Request, titles};

const FORMAT: &str = "TDMS";
const HAS_METADATA: u64 = 1 << 1;
const HAS_NEW_LIST: u64 = 1 << 2;
const HAS_DATA: u64 = 1 << 3;
const IS_INTERLEAVED: u64 = 1 << 5;
const IS_BIG_ENDIAN: u64 = 1 << 6;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Number(Number),
    Time,
    Text,
    /// Booleans, complex numbers and extended floats, with their size.
    Other(usize),
}

impl Type {
    fn of(request: Request, code: usize) -> Result<Self, Diagnostic> {
        Ok(match code {
            0 => Self::Other(0),
            1..=4 => Self::Number(Number::Signed(1 << (code - 1))),
            5..=8 => Self::Number(Number::Unsigned(1 << (code - 5))),
            9 | 0x19 => Self::Number(Number::Float(4)),
            10 | 0x1a => Self::Number(Number::Float(8)),
            0x20 => Self::Text,
            0x21 => Self::Other(1),
            0x44 => Self::Time,
            0x8000c => Self::Other(8),
            11 | 0x1b | 0x10000d => Self::Other(16),
            _ => return Err(request.damaged(FORMAT, format!("it has data of the unknown type {code:#x}"))),
        })
    }

    fn size(self) -> usize {
        match self {
            Self::Number(number) => number.size(),
            Self::Time => 16,
            Self::Text => 0,
            Self::Other(size) => size,
        }
    }
}

/// An object's share of each chunk of a segment.
#[derive(Clone, Copy)]
struct Layout {
    kind: Type,
    count: usize,
    bytes: usize,
    /// For DAQmx data: the offset in a row of the card's buffer, and the row's width.
    in_row: Option<(usize, usize)>,
}

#[derive(Default)]
struct Object {
    layout: Option<Layout>,
    has_data: bool,
    properties: Properties,
    values: Vec<f64>,
    first_second: Option<i64>,
}

struct Reader<'a> {
    request: Request<'a>,
    objects: IndexMap<String, Object>,
    /// The objects of the present segment, in the order of their data.
    listed: IndexSet<usize>,
    contents: Contents<'a>,
}

pub fn read<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let mut reader =
        Reader { request, objects: IndexMap::new(), listed: IndexSet::new(), contents: Contents::new(request) };
    let mut file = Bytes { request, rest: bytes, order: Order::Little };
    while !file.rest.is_empty() {
        if file.take(4)? != b"TDSm" {
            return Err(request.damaged(FORMAT, "a segment doesn't start where the one before it ends"));
        }
        let flags = Order::Little.unsigned(file.take(4)?);
        file.order = if flags & IS_BIG_ENDIAN == 0 { Order::Little } else { Order::Big };
        let (_version, length, metadata) = (file.count(4)?, file.count(8)?, file.count(8)?);
        // A program that was stopped while writing leaves the last length unset.
        let is_open = length == usize::MAX;
        let segment = file.take(if is_open { file.rest.len() } else { length })?;
        let mut segment = file.over(segment);
        if is_open && metadata > segment.rest.len() {
            break;
        }
        let metadata = segment.take(metadata)?;
        if flags & HAS_METADATA != 0 {
            if flags & HAS_NEW_LIST != 0 {
                reader.listed.clear();
            }
            reader.metadata(segment.over(metadata))?;
        }
        if flags & HAS_DATA != 0 {
            reader.data(&segment, flags & IS_INTERLEAVED != 0, is_open)?;
        }
    }
    reader.finish()
}

fn text<'a>(bytes: &mut Bytes<'a>) -> Result<&'a [u8], Diagnostic> {
    let length = bytes.count(4)?;
    bytes.take(length)
}

impl<'a> Reader<'a> {
    fn metadata(&mut self, mut bytes: Bytes) -> Result<(), Diagnostic> {
        for _ in 0..bytes.count(4)? {
            let entry = self.objects.entry(String::from_utf8_lossy(text(&mut bytes)?).into_owned());
            if entry.index() == MOST_COLUMNS {
                return Err(too_many(self.request));
            }
            self.listed.insert(entry.index());
            let (object, index) = (entry.or_default(), bytes.count(4)?);
            object.has_data = index != 0xffff_ffff;
            match index {
                0 | 0xffff_ffff => {}
                0x1269 | 0x126a | 0x1369 => object.layout = Some(daqmx_layout(&mut bytes, index == 0x1269)?),
                _ => {
                    let (kind, _dimension, count) =
                        (Type::of(self.request, bytes.count(4)?)?, bytes.count(4)?, bytes.count(8)?);
                    let size = if kind == Type::Text { bytes.count(8)? } else { count.saturating_mul(kind.size()) };
                    object.layout = Some(Layout { kind, count, bytes: size, in_row: None });
                }
            }
            for _ in 0..bytes.count(4)? {
                self.contents.admit(8)?;
                let key = name(text(&mut bytes)?);
                match Type::of(self.request, bytes.count(4)?)? {
                    Type::Text => _ = object.properties.texts.insert(key, name(text(&mut bytes)?)),
                    Type::Number(number) => {
                        _ = object.properties.numbers.insert(key, number.value(bytes.take(number.size())?, bytes.order))
                    }
                    other => _ = bytes.take(other.size())?,
                }
            }
        }
        Ok(())
    }

    fn data(&mut self, data: &Bytes, is_interleaved: bool, is_open: bool) -> Result<(), Diagnostic> {
        self.contents.admit(self.listed.len())?;
        let share = |&index: &usize| {
            let object = &self.objects[index];
            Some((index, object.layout.filter(|layout| object.has_data && layout.bytes > 0)?))
        };
        let shares: Vec<(usize, Layout)> = self.listed.iter().filter_map(share).collect();
        let Some((_, first)) = shares.first() else { return Ok(()) };
        let is_interleaved = is_interleaved && shares.len() > 1;
        let part = |layout: &Layout| if is_interleaved { layout.kind.size() } else { layout.bytes };
        let sum = shares.iter().fold(0, |sum: usize, share| sum.saturating_add(part(&share.1)));
        // The bytes after which the pattern repeats: a chunk, or a row of one value from each channel.
        let period = first.in_row.map_or(sum, |(_, width)| width);
        let width = |layout: &Layout| layout.in_row.map(|(_, width)| width);
        if period == 0 || shares.iter().any(|share| width(&share.1) != width(first) || part(&share.1) == 0) {
            return Err(self.request.damaged(FORMAT, "a segment's data doesn't fit its channels"));
        }
        let (chunks, remainder) = (data.rest.len() / period, data.rest.chunks_exact(period).remainder());
        // Part of a row is of no use, and beside texts the places in a short chunk are unknown.
        let skips_rest = is_interleaved || first.in_row.is_some() || shares.iter().any(|own| own.1.kind == Type::Text);
        let (mut next, mut rest) = (0usize, if skips_rest { &[][..] } else { remainder });
        for (index, layout) in &shares {
            let (start, count) = match layout.in_row {
                Some((offset, _)) => (offset, 1),
                None => (next, if is_interleaved { 1 } else { layout.count }),
            };
            next = next.saturating_add(part(layout));
            let (object, size, order) = (&mut self.objects[*index], layout.kind.size(), data.order);
            // A short last chunk has a like share of each channel. One that was cut off has the first channels whole.
            let in_last =
                if is_open { count } else { (count as u128 * remainder.len() as u128 / period as u128) as usize };
            let last;
            (last, rest) = rest.split_at(in_last.saturating_mul(size).min(rest.len()));
            let runs =
                data.rest.chunks_exact(period).filter_map(|chunk| chunk.get(start..)?.get(..count.checked_mul(size)?));
            let runs = runs.chain([last]);
            self.contents.admit(count.saturating_mul(chunks).saturating_add(last.len() / size.max(1)))?;
            match layout.kind {
                Type::Number(number) => object.values.extend(runs.flat_map(|run| number.values(run, size, order))),
                Type::Time => {
                    for time in runs.flat_map(|run| run.chunks_exact(16)) {
                        let (a, b) = (order.unsigned(&time[..8]), order.unsigned(&time[8..]));
                        let (second, fraction) = if order == Order::Big { (a as i64, b) } else { (b as i64, a) };
                        let elapsed = second.wrapping_sub(*object.first_second.get_or_insert(second));
                        object.values.push(elapsed as f64 + fraction as f64 * 0.5f64.powi(64));
                    }
                }
                Type::Text | Type::Other(_) => {}
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Contents<'a>, Diagnostic> {
        let scales_of = |(path, own): (&String, &Object)| {
            let group = path.rsplit_once("'/'").map(|parts| format!("{}'", parts.0));
            let above = [group.as_deref(), Some("/")].into_iter().filter_map(|path| self.objects.get(path?));
            let is_number = own.layout.is_some_and(|layout| matches!(layout.kind, Type::Number(_)));
            scales([own].into_iter().chain(above).filter(|_| is_number).map(|object| &object.properties))
        };
        let scales: Vec<_> = self.objects.iter().map(scales_of).collect();
        for ((path, mut object), scales) in self.objects.into_iter().zip(scales) {
            let name = name(
                path.trim_start_matches("/'").trim_end_matches('\'').replace("'/'", "/").replace("''", "'").as_bytes(),
            );
            let Some(layout) = object.layout else {
                // The file and its groups may state the rate of their channels.
                let mut stated: Vec<_> = object
                    .properties
                    .numbers
                    .iter()
                    .filter(|(key, value)| titles::stated_rate(key, **value).is_some())
                    .collect();
                stated.sort_by_key(|(key, _)| *key);
                for (key, value) in stated {
                    self.contents.push(Column::new(
                        format!("{name}/{key}").trim_start_matches('/'),
                        Form::Named,
                        vec![*value],
                    ))?;
                }
                continue;
            };
            let axis = ["wf_xname", "wf_xunit_string"]
                .map(|key| object.properties.texts.get(key).cloned().unwrap_or_default());
            if matches!(layout.kind, Type::Text | Type::Other(_)) {
                self.contents.leave_out(&name, "is text, logical or complex");
            } else if axis.iter().any(|title| titles::is_frequency(title)) {
                self.contents.leave_out(&name, "is a spectrum, not a waveform");
            } else if let Some(scales) = scales {
                for scale in scales {
                    object.values.iter_mut().for_each(|value| *value = scale.apply(*value));
                }
                let unit = titles::time_unit(&axis[1]).unwrap_or(1.0);
                let stated = titles::agreed(
                    object.properties.numbers.iter().filter_map(|(key, value)| titles::stated_rate(key, *value)),
                );
                let timing = match Timing::of_step(
                    object.properties.numbers.get("wf_increment").map_or(0.0, |step| step * unit),
                ) {
                    Timing::Unknown => stated.map_or(Timing::Unknown, Timing::Rate),
                    own => own,
                };
                let form = if layout.kind == Type::Time { Form::Seconds } else { Form::Named };
                self.contents.push(Column { name, form, values: object.values, timing })?;
            } else {
                self.contents.leave_out(&name, "has a scale that is not linear, polynomial or a table");
                self.contents.unread_signal = Some(name);
            }
        }
        Ok(self.contents)
    }
}

fn daqmx_layout(bytes: &mut Bytes, is_analogue: bool) -> Result<Layout, Diagnostic> {
    use Number::{Float, Signed, Unsigned};
    let request = bytes.request;
    let unread = || {
        let error = request.error("holds DAQmx raw data of digital lines or of several cards, which is not read");
        error.help("save the scaled channel as TDMS, LVM or CSV")
    };
    let (_type, _dimension, count, scalers) = (bytes.count(4)?, bytes.count(4)?, bytes.count(8)?, bytes.count(4)?);
    if !is_analogue || scalers != 1 {
        return Err(unread());
    }
    let (code, _buffer, offset, _format_and_scale) =
        (bytes.count(4)?, bytes.count(4)?, bytes.count(4)?, bytes.take(8)?);
    let (buffers, width) = (bytes.count(4)?, bytes.count(4)?);
    let types = [
        Unsigned(1),
        Signed(1),
        Unsigned(2),
        Signed(2),
        Unsigned(4),
        Signed(4),
        Unsigned(8),
        Signed(8),
        Float(4),
        Float(8),
    ];
    let number = *types.get(code).filter(|_| buffers == 1).ok_or_else(unread)?;
    Ok(Layout {
        kind: Type::Number(number),
        count,
        bytes: count.saturating_mul(number.size()),
        in_row: Some((offset, width)),
    })
}
