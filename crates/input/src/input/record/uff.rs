//! The Universal File Format: functions of time in datasets 58 and 58b.

use loadcase_formula::diagnostic::Diagnostic;

use super::bytes::{Bytes, Number, Order, name};
use super::columns::{Column, Contents, Form, Timing};
use super::samples::Extent;
use super::{Channel, Request, titles};

const FORMAT: &str = "UFF 58";

fn is_mark(line: &[u8]) -> bool {
    line.trim_ascii() == b"-1"
}

/// A mark, a dataset's number in six columns, and then something other than one more sample.
pub fn is_universal(bytes: &[u8]) -> bool {
    let mut lines = bytes.trim_ascii_start().split(|byte| *byte == b'\n');
    let is_number = |line: &[u8]| {
        let word = line.trim_ascii().split(|byte| b" b".contains(byte)).next().unwrap_or_default();
        (2..=4).contains(&word.len()) && word.iter().all(u8::is_ascii_digit)
    };
    lines.next().is_some_and(is_mark)
        && lines.next().is_some_and(is_number)
        && lines.take(12).any(|line| line.trim_ascii().len() > 24)
}

fn line<'a>(file: &mut Bytes<'a>) -> Result<&'a [u8], Diagnostic> {
    file.take(file.rest.iter().position(|byte| *byte == b'\n').map_or(file.rest.len().max(1), |end| end + 1))
}

/// Fortran's fields may touch, may have `D` before the exponent, and have no letter before one of three digits: `1.2-100`.
fn numbers(line: &[u8], values: &mut Vec<f64>) -> Option<()> {
    for word in std::str::from_utf8(line).ok()?.split_ascii_whitespace() {
        if let Ok(value) = word.parse() {
            values.push(value);
            continue;
        }
        let word = word.replace(['d', 'D', 'E'], "e").replace(',', ".");
        let parted = word.replace('-', " -").replace('+', " +").replace("e ", "e");
        let mut parts = parted.split_ascii_whitespace().peekable();
        while let Some(part) = parts.next() {
            let lacks_exponent = part.contains('.') && !part.contains('e');
            values.push(match parts.next_if(|next| lacks_exponent && next.len() == 4 && next.parse::<i16>().is_ok()) {
                Some(exponent) => format!("{part}e{exponent}").parse().ok()?,
                None => part.parse().ok()?,
            });
        }
    }
    Some(())
}

pub fn read<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let (mut file, mut contents) = (Bytes { request, rest: bytes, order: Order::Little }, Contents::new(request));
    while !file.rest.trim_ascii().is_empty() {
        if !is_mark(line(&mut file)?) || file.rest.trim_ascii().is_empty() {
            continue;
        }
        let head = name(line(&mut file)?).to_lowercase();
        match head.strip_prefix("58").filter(|rest| !rest.starts_with(char::is_numeric)) {
            Some(rest) => function(&mut file, rest.trim_start().strip_prefix('b'), &mut contents)?,
            None => {
                contents.leave_out(&format!("dataset {head}"), "is not a function of time");
                while !is_mark(line(&mut file)?) {}
            }
        }
    }
    Ok(contents)
}

/// Reads to the closing mark. `binary` is the rest of a 58b dataset's first line.
fn function(file: &mut Bytes, binary: Option<&str>, contents: &mut Contents) -> Result<(), Diagnostic> {
    let request = file.request;
    let header = (0..11).map(|_| line(file)).collect::<Result<Vec<_>, _>>()?;
    let field = |line: usize, from: usize, to: usize| {
        name(header[line].get(from..to.min(header[line].len())).unwrap_or_default())
    };
    let code = |line: usize| name(header[line]).split_whitespace().next().and_then(|word| word.parse::<u32>().ok());
    let title = match field(0, 0, 80) {
        title if title.is_empty() || title.eq_ignore_ascii_case("none") => {
            format!("{} node {} direction {}", field(5, 31, 41).replace("NONE", ""), field(5, 41, 51), field(5, 51, 55))
                .trim()
                .into()
        }
        title => title,
    };
    let damaged = |cause: &str| request.damaged(FORMAT, format!("`{title}` {cause}"));
    let mut form = Vec::new();
    let (Some(()), &[kind, count, spacing, _, step, ..]) = (numbers(header[6], &mut form), form.as_slice()) else {
        return Err(damaged("doesn't state the form of its data in the seventh line of its header"));
    };
    let (count, is_even, is_complex, is_double) =
        (count as usize, spacing != 0.0, kind >= 5.0, kind == 4.0 || kind == 6.0);
    let (parts, mut values) = (1 + usize::from(is_complex), Vec::new());
    let width = parts + usize::from(!is_even);
    if let Some(binary) = binary {
        let mut words = binary.split_whitespace();
        let order = if words.next() == Some("2") { Order::Big } else { Order::Little };
        if words.next() != Some("2") {
            return Err(request.error("holds floats of DEC or IBM machines").help("export it as UFF 58 in ASCII"));
        }
        // Writers differ in the precision of an uneven abscissa, and some misstate the length. The closing mark settles it.
        let own = if is_double { 8 } else { 4 };
        let point = |(time, value): (usize, usize)| time * usize::from(!is_even) + value * parts;
        let closes = |sizes: &(usize, usize)| {
            let rest = file.rest.get(count.saturating_mul(point(*sizes))..);
            rest.is_some_and(|rest| rest.trim_ascii_start().split(|byte| *byte == b'\n').next().is_some_and(is_mark))
        };
        let sizes = [(4, own), (8, own), (8, 8)].into_iter().find(closes).ok_or_else(|| request.truncated())?;
        contents.admit(count.saturating_mul(width))?;
        for point in file.take(count * point(sizes))?.chunks_exact(point(sizes)) {
            let (time, value) = point.split_at(if is_even { 0 } else { sizes.0 });
            values.extend(Number::Float(sizes.0).values(time, sizes.0, order));
            values.extend(Number::Float(sizes.1).values(value, sizes.1, order));
        }
        while !is_mark(line(file)?) {}
    } else {
        loop {
            let (line, before) = (line(file)?, values.len());
            if is_mark(line) {
                break;
            }
            let unread = || {
                if file.rest.is_empty() {
                    request.truncated()
                } else {
                    damaged(&format!("has `{}` among its numbers", name(line)))
                }
            };
            numbers(line, &mut values).ok_or_else(unread)?;
            contents.admit(values.len() - before)?;
        }
        // The last line may be filled with zeros.
        if values.len().checked_sub(count.saturating_mul(width)).is_none_or(|extra| extra >= 6) {
            return Err(damaged(&format!("has {} points, and its header says {count}", values.len() / width)));
        }
        values.truncate(count * width);
    }
    let unit = field(7, 47, 67);
    let refusal = match (code(5), code(7)) {
        (Some(4), _) => Some("is a frequency response function, not a waveform"),
        (Some(2 | 3 | 9 | 10 | 12 | 24), _) | (Some(0), Some(18..=20)) => Some("is a spectrum, not a waveform"),
        (Some(0), _) if titles::is_frequency(&unit) => Some("is a spectrum, not a waveform"),
        (Some(0 | 1), _) => is_complex.then_some("is complex"),
        _ => Some("is a computed function, not a time response"),
    };
    if let Some(reason) = refusal {
        contents.leave_out(&title, reason);
        return Ok(());
    }
    let unit = titles::time_unit(&unit).unwrap_or(1.0);
    let mut timing = Timing::of_step(step * unit);
    if !is_even {
        let times: Vec<f64> = values.iter().step_by(2).map(|time| time * unit).collect();
        // In text, an abscissa has six digits.
        let largest = Extent::of(&times).high.abs();
        let resolution =
            if binary.is_some() { super::clock::resolution(&times) } else { 10f64.powf(largest.log10().floor() - 5.0) };
        (timing, values) = (Timing::Times(times, resolution), values.into_iter().skip(1).step_by(2).collect());
    }
    contents.push(Column { name: title, form: Form::Named, values, timing })
}

/// The numbers of a dataset whose header was cut off: one signal along the lines, which looks like four or six channels.
/// Gives `None` for any other text.
pub fn read_headless<'a>(request: Request<'a>, text: &str) -> Option<Result<Contents<'a>, Diagnostic>> {
    let lines = || text.lines().map(str::trim_end).filter(|line| !line.is_empty());
    let (mut values, first) = (Vec::new(), lines().next()?);
    numbers(first.as_bytes(), &mut values)?;
    let width = values.len();
    if !matches!((width, first.len()), (6, 78) | (4, 80)) || first.matches(['e', 'E', 'd', 'D']).count() != width {
        return None;
    }
    let mut has_end = false;
    for line in lines().skip(1) {
        if is_mark(line.as_bytes()) {
            has_end = true;
        } else if has_end {
            return None;
        } else {
            numbers(line.as_bytes(), &mut values)?;
            has_end = line.len() < first.len();
        }
    }
    let is_marked = lines().next_back().is_some_and(|line| is_mark(line.as_bytes()));
    let column = |index: usize| values.iter().skip(index).step_by(width).copied().collect::<Vec<f64>>();
    if (0..width).any(|index| column(index).is_sorted()) && !is_marked {
        return None;
    }
    let is_uneven = column(0).is_sorted() && column(1).windows(2).any(|pair| pair[0] != pair[1]);
    if !is_uneven && (is_marked || runs_along_lines(&values, width)) {
        let mut contents = Contents::new(request);
        return Some(contents.push(Column::new("", Form::Named, values)).map(|()| contents));
    }
    let error = request.error(format!("may be {width} channels, or one signal of UFF 58 without its header"));
    (is_marked || matches!(request.channel, Channel::Unnamed)).then(|| {
        Err(error.help("name the UFF file as it was written, with its header; if these are channels, give `channel`"))
    })
}

/// Whether neighbours are correlated, and alike in every column, across the ends of lines too.
fn runs_along_lines(values: &[f64], width: usize) -> bool {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let power = values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / width as f64;
    let correlations = |lag: usize| {
        let pairs = |column: usize| values.windows(lag + 1).skip(column).step_by(width);
        let correlation = |column| pairs(column).map(|pair| (pair[0] - mean) * (pair[lag] - mean)).sum::<f64>() / power;
        (0..width).map(correlation).fold(Extent::EMPTY, Extent::with)
    };
    let lags = [0, 1, 2, 3].map(correlations);
    let chance = 5.0 / ((values.len() / width) as f64).sqrt();
    let is_firm = |lag: &Extent| lag.low.max(-lag.high) > chance.max(lag.high - lag.low);
    lags.iter().all(|lag| lag.high - lag.low < 0.2 + chance) && lags[1..].iter().any(is_firm)
}
