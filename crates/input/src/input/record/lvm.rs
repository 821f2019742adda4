//! LabVIEW's measurement text. Segments that follow one another without a pause are joined.

use std::collections::HashMap;
use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Source};

use super::clock::{last_place, time_of_day};
use super::columns::{Column, Contents, Form, MOST_COLUMNS, Timing, too_many};
use super::numerals::number;
use super::text::place;
use super::{Request, titles};

/// A segment's `X0` and `Time`.
type Start = (Option<f64>, Option<f64>);

/// One channel of one segment.
#[derive(Default)]
struct Trace<'a> {
    name: &'a str,
    column: usize,
    time_column: Option<usize>,
    /// The cells of the segment's header.
    step: &'a str,
    start: Option<f64>,
    time_of_day: Option<f64>,
    is_spectrum: bool,
    values: Vec<f64>,
    times: Vec<f64>,
    resolution: f64,
    /// Whether a row has had no value for it. Channels may differ in length.
    has_ended: bool,
}

pub fn read<'a>(request: Request<'a>, source: &Arc<Source>) -> Result<Contents<'a>, Diagnostic> {
    let after_mark = source.text.trim_start().trim_start_matches("LabVIEW Measurement");
    let stated = source.text.lines().take(20).find_map(|line| line.strip_prefix("Separator"));
    let separator = stated.unwrap_or(after_mark).chars().next().filter(|mark| ",;".contains(*mark)).unwrap_or('\t');
    let (mut contents, mut segments) = (Contents::new(request), Vec::<Vec<Trace>>::new());
    let (mut header, mut cells, mut is_special, mut traces) = (Vec::<Vec<&str>>::new(), Vec::new(), false, 0);
    for line in source.text.lines() {
        cells.clear();
        cells.extend(line.split(separator).map(str::trim).take(2 * MOST_COLUMNS));
        match cells[0] {
            "***Start_Special***" => is_special = true,
            "***End_Special***" => is_special = false,
            _ if is_special || cells.iter().all(|cell| cell.is_empty()) => {}
            "X_Value" => {
                let segment = segment(&cells, &header);
                traces += segment.len();
                if segment.len() > MOST_COLUMNS {
                    return Err(too_many(request));
                }
                contents.admit(64 * segment.len() + 8)?;
                segments.push(segment);
            }
            key if key.starts_with(|first: char| first.is_alphabetic() || first == '*')
                && key.parse::<f64>().is_err() =>
            {
                if ["Delta_X", "X0", "Time", "X_Dimension", "X_Unit_Label"].contains(&key) {
                    header.retain(|row| row[0] != key);
                    header.push(cells.clone());
                }
            }
            _ => {
                let segment = segments.last_mut().map_or(&mut [][..], Vec::as_mut_slice);
                contents.admit(segment.len())?;
                for trace in segment {
                    trace.take(&cells).ok_or_else(|| {
                        let error =
                            Diagnostic::error(format!("`{}` has a gap, or something other than a number", trace.name));
                        error
                            .at(&place(source, line))
                            .help("a record can't have gaps: correct the line, or cut the record there")
                    })?;
                }
            }
        }
    }
    if traces == 0 {
        return Err(request.damaged("LVM", "it has no line of titles that starts with `X_Value`"));
    }
    // Each run of a channel, with the number of the segment that starts it.
    let mut runs: Vec<(usize, Trace)> = Vec::new();
    let mut latest: HashMap<_, (usize, Start, usize)> = HashMap::new();
    for (index, segment) in segments.into_iter().enumerate() {
        for trace in segment.into_iter().filter(|trace| !trace.values.is_empty()) {
            let key = (trace.name, trace.column);
            match latest.get(&key).copied() {
                Some((run, start, count)) if runs[run].1.follows(start, count, &trace) => {
                    latest.insert(key, (run, (trace.start, trace.time_of_day), trace.values.len()));
                    runs[run].1.join(trace);
                }
                _ => {
                    latest.insert(key, (runs.len(), (trace.start, trace.time_of_day), trace.values.len()));
                    runs.push((index + 1, trace));
                }
            }
        }
    }
    let has_pauses = runs.len() > latest.len();
    for (segment, trace) in runs {
        let name = if has_pauses { format!("{} segment {segment}", trace.name) } else { trace.name.into() };
        if trace.is_spectrum {
            contents.leave_out(&name, "is a spectrum, not a waveform");
            continue;
        }
        let is_timed = trace.times.len() == trace.values.len() && number(trace.step) != Some(1.0);
        let timing = if is_timed { Timing::Times(trace.times, trace.resolution) } else { stated_timing(trace.step) };
        contents.push(Column { name, form: Form::Named, values: trace.values, timing })?;
    }
    Ok(contents)
}

fn segment<'a>(titles: &[&'a str], header: &[Vec<&'a str>]) -> Vec<Trace<'a>> {
    let (mut traces, mut time_column) = (Vec::new(), 0);
    let is_multi = titles[1..].contains(&"X_Value");
    for (column, &name) in titles.iter().enumerate() {
        if name == "X_Value" {
            time_column = column;
        } else if !(name.is_empty() || name == "Comment") {
            // The header has a cell above each channel, though some writers leave no room for the columns of times.
            let cell = |key: &str| {
                let row = header.iter().find(|row| row[0] == key)?;
                let is_packed = is_multi && row.get(2).is_some_and(|cell| !cell.is_empty());
                let own = row.get(if is_packed { traces.len() + 1 } else { column });
                own.filter(|cell| !cell.is_empty()).or(row.get(1)).copied()
            };
            let trace = Trace {
                name,
                column,
                time_column: Some(time_column),
                step: cell("Delta_X").unwrap_or_default(),
                start: cell("X0").and_then(number),
                time_of_day: cell("Time").and_then(time_of_day),
                is_spectrum: ["X_Dimension", "X_Unit_Label"].into_iter().filter_map(cell).any(titles::is_frequency),
                ..Trace::default()
            };
            traces.push(trace);
        }
    }
    traces
}

impl Trace<'_> {
    fn take(&mut self, cells: &[&str]) -> Option<()> {
        let Some(cell) = cells.get(self.column).filter(|cell| !cell.is_empty()) else {
            self.has_ended = true;
            return Some(());
        };
        self.values.push(number(cell).filter(|_| !self.has_ended)?);
        self.time_column = self.time_column.filter(|column| !cells[*column].is_empty());
        if let Some(column) = self.time_column {
            self.times.push(number(cells[column])?);
            self.resolution = last_place(cells[column]);
        }
        Some(())
    }

    /// Whether `next` starts where a segment of `count` samples ends, by its `X0` or its `Time`, or states no new start.
    fn follows(&self, start: Start, count: usize, next: &Self) -> bool {
        let Some(step) = number(self.step).filter(|_| self.step == next.step) else { return self.step == next.step };
        let allowed = 0.5 * step + count as f64 * (0.5 * last_place(self.step)).min(0.02 * step);
        let fits = |ends: Option<(f64, f64)>| ends.is_some_and(|(a, b)| (b - a - count as f64 * step).abs() <= allowed);
        start == (next.start, next.time_of_day) || fits(start.0.zip(next.start)) || fits(start.1.zip(next.time_of_day))
    }

    fn join(&mut self, next: Self) {
        // Each segment may count its times from zero, and then `Delta_X` tells the rate.
        if next.times.first() < self.times.last() {
            self.times.clear();
        } else {
            self.times.extend(next.times);
        }
        self.values.extend(next.values);
        self.resolution = self.resolution.max(next.resolution);
    }
}

/// `Delta_X` may have only six decimals, so that 25.6 kHz is written 0.000039. A usual rate that rounds to it is the one meant.
fn stated_timing(cell: &str) -> Timing {
    let Some(step) = number(cell).filter(|step| *step > 0.0 && *step != 1.0) else { return Timing::Unknown };
    let rounding = 0.5 * last_place(cell);
    let usual = [
        1000, 1024, 1200, 1280, 1500, 1600, 2048, 2400, 2560, 3000, 3200, 4096, 4410, 4800, 5120, 6000, 6400, 8192,
        9600,
    ];
    let mut rates = usual.into_iter().flat_map(|rate| [1.0, 10.0, 100.0].map(|decade| f64::from(rate) * decade));
    if ((1.0 / step).round() * step - 1.0).abs() < 1e-9 {
        Timing::of_step(step)
    } else if let Some(rate) = rates.find(|rate| (1.0 / rate - step).abs() <= rounding) {
        Timing::Rate(rate)
    } else if rounding < 1e-3 * step {
        Timing::of_step(step)
    } else {
        Timing::Unknown
    }
}
