//! The dates in the names of a series of records. All the names together tell the day from the month.

use jiff::civil::{Date, DateTime, Time};
use loadcase_formula::diagnostic::Problem;

#[rustfmt::skip]
const MONTHS: [(&str, &str); 12] = [
    ("january", "1"), ("february", "2"), ("march", "3"), ("april", "4"), ("may", "5"), ("june", "6"), ("july", "7"),
    ("august", "8"), ("september", "9"), ("october", "10"), ("november", "11"), ("december", "12"),
];
/// In days. A year of two digits that is taken for a day spreads a series over more than this.
const LONG_SERIES: i32 = 3 * 365;

/// One way to read every name.
pub struct Reading {
    pub times: Vec<DateTime>,
    /// Without it, the numbers might be no date at all, and are trusted for their order alone.
    pub has_century: bool,
}

/// The field that a date starts with.
#[derive(Clone, Copy, PartialEq)]
enum First {
    Year,
    Day,
    Month,
}

/// A date in one name.
#[derive(Clone, Copy)]
struct Found {
    time: DateTime,
    /// Which of the name's numbers starts it.
    start: usize,
    is_dotted: bool,
    /// Whether one mark parts all three fields.
    is_even: bool,
}

/// A number in a name, and what follows it up to the next.
#[derive(Clone, Copy)]
struct Number<'a> {
    digits: &'a str,
    after: &'a str,
    /// Whether it was written as a month's name.
    is_month: bool,
}

/// Runs of digits and of other characters, in turn.
pub fn runs(name: &str) -> impl Iterator<Item = &str> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.filter_map(|run| std::str::from_utf8(run).ok())
}

fn words(run: &str) -> impl DoubleEndedIterator<Item = String> {
    run.split(|mark: char| !mark.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

fn numbers(name: &str) -> Vec<Number<'_>> {
    let mut numbers: Vec<Number> = Vec::new();
    for run in runs(name) {
        if run.starts_with(|first: char| first.is_ascii_digit()) {
            numbers.push(Number { digits: run, after: "", is_month: false });
            continue;
        }
        let word = words(run).next_back().unwrap_or_default();
        let month = MONTHS.iter().find(|month| word.len() >= 3 && month.0.starts_with(&word));
        if let Some(last) = numbers.last_mut() {
            last.after = if month.is_some() { "-" } else { run };
        }
        numbers.extend(month.map(|month| Number { digits: month.1, after: "-", is_month: true }));
    }
    numbers
}

impl Number<'_> {
    /// Whether the next number may be of the same date and time.
    fn goes_on(&self) -> bool {
        self.after.len() <= 3 && self.after.chars().all(|mark| "-._:/, Thm".contains(mark))
    }
}

/// The time that `digits` and then these numbers start with: `1030`, `10-30-05`, `9h30m`, `01-30 PM`. Midnight without one.
fn time_of_day<'a>(digits: &str, mut last: Number<'a>, rest: &[Number<'a>]) -> Option<Time> {
    let mut digits = digits.to_owned();
    for number in rest {
        let lengths: &[usize] = if digits.is_empty() { &[1, 2, 4, 6] } else { &[2] };
        if !last.goes_on() || digits.len() == 6 || !lengths.contains(&number.digits.len()) {
            break;
        }
        digits += &format!("{:0>2}", number.digits);
        last = *number;
    }
    // Two digits alone after a date are more likely a counter than an hour.
    let digits = format!("{:0<6}", if digits.len() > 2 { &digits } else { "" });
    let field = |at: usize| digits[at..at + 2].parse::<i8>().ok();
    let hour = match words(last.after).next().as_deref() {
        Some("am") => field(0)? % 12,
        Some("pm") => field(0)? % 12 + 12,
        _ => field(0)?,
    };
    Time::new(hour, field(2)?, field(4)?, 0).ok()
}

/// The date that starts at one of a name's numbers. `year` is the length of its year.
fn date_at(numbers: &[Number], start: usize, first: First, year: usize) -> Option<Found> {
    let own = &numbers[start..];
    let (widths, [y, m, d]) = match first {
        First::Year => ([year, 2, 2], [0, 1, 2]),
        First::Day => ([2, 2, year], [2, 1, 0]),
        First::Month => ([2, 2, year], [2, 0, 1]),
    };
    // Ten digits are more likely the seconds since 1970 than a date with a short year.
    let is_compact = own[0].digits.len() == year + 4 || [year + 10, 12].contains(&own[0].digits.len());
    let (fields, clock, used) = match own {
        [whole, ..] if is_compact => {
            let (a, rest) = whole.digits.split_at(widths[0]);
            let (b, rest) = rest.split_at(widths[1]);
            let (c, clock) = rest.split_at(widths[2]);
            ([a, b, c], clock, 1)
        }
        [a, b, c, ..] if a.goes_on() && b.goes_on() && !own[d].is_month && !own[y].is_month => {
            ([a.digits, b.digits, c.digits], "", 3)
        }
        _ => return None,
    };
    if fields[y].len() != year || fields[m].len() > 2 || fields[d].len() > 2 {
        return None;
    }
    let (century, years) = if year == 2 { (2000, 2010..2070) } else { (0, 1970..2200) };
    let year = Some(century + fields[y].parse::<i16>().ok()?).filter(|year| years.contains(year))?;
    let date = Date::new(year, fields[m].parse().ok()?, fields[d].parse().ok()?).ok()?;
    Some(Found {
        time: date.to_datetime(time_of_day(clock, own[used - 1], &own[used..])?),
        start,
        is_dotted: !is_compact && own[0].after == ".",
        is_even: is_compact || own[0].after == own[1].after || own[m].is_month,
    })
}

/// The ways to read all of the names as dates that are equally likely. There is none where they hold no dates.
pub fn readings(names: &[&str]) -> Result<Vec<Reading>, Problem> {
    let numbers: Vec<Vec<Number>> = names.iter().map(|name| numbers(name)).collect();
    for year in [4, 2] {
        let read = |first: First| -> (First, Vec<Option<Found>>) {
            let find = |own: &Vec<Number>| (0..own.len()).find_map(|start| date_at(own, start, first, year));
            (first, numbers.iter().map(find).collect())
        };
        let all = [First::Year, First::Day, First::Month].map(read);
        let whole =
            all.iter().filter_map(|(first, found)| Some((*first, found.iter().copied().collect::<Option<_>>()?)));
        let whole = likeliest(whole.collect(), year == 4);
        if !whole.is_empty() {
            return Ok(whole);
        }
        // Among numbers such as `run_1_2_2000`, some look like dates by chance.
        let dated = |found: &&Vec<Option<Found>>| found.iter().flatten().count();
        let most = all.iter().map(|own| &own.1).max_by_key(dated);
        let any_way = (0..names.len()).filter(|index| all.iter().any(|own| own.1[*index].is_some())).count();
        if let Some(most) = most.filter(|_| year == 4 && 2 * any_way > names.len()) {
            let [odd, usual] = [false, true]
                .map(|is_dated| names[most.iter().position(|found| found.is_some() == is_dated).unwrap_or_default()]);
            return Err(Problem::new(
                format!("`{odd}` has no date in its name, or none that is written as in `{usual}`"),
                "name all the records alike, as in `2024-03-01T10-30`, or leave some out by a pattern such as `run/20*`",
            ));
        }
    }
    Ok(Vec::new())
}

fn likeliest(mut all: Vec<(First, Vec<Found>)>, has_century: bool) -> Vec<Reading> {
    let mut prefer = |is_better: &dyn Fn(First, &[Found]) -> bool| {
        if all.iter().any(|(first, found)| is_better(*first, found)) {
            all.retain(|(first, found)| is_better(*first, found));
        }
    };
    // In `26.01.2024_10-30`, the year doesn't start a date.
    prefer(&|_, found| found.iter().all(|own| own.is_even));
    // Where dates are written with dots, the month is never first.
    prefer(&|first, found| first != First::Month || !found.iter().all(|own| own.is_dotted));
    prefer(&|_, found| {
        let dates = || found.iter().map(|own| own.time.date());
        has_century || dates().min().zip(dates().max()).is_some_and(|(a, b)| (b - a).get_days() < LONG_SERIES)
    });
    // A time of day may look like a date too, but it comes later. Before a year, two numbers may be of the machine.
    let earliest = all.iter().filter_map(|(_, found)| Some(found.first()?.start)).min();
    all.retain(|(first, found)| found.first().map(|own| own.start) == earliest || has_century && *first == First::Year);
    let reading = |found: Vec<Found>| Reading { times: found.iter().map(|own| own.time).collect(), has_century };
    all.into_iter().map(|(_, found)| reading(found)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_found_in_the_usual_names() {
        let times = |name: &str| -> Vec<String> {
            readings(&[name])
                .unwrap()
                .iter()
                .filter(|own| own.has_century)
                .map(|own| own.times[0].to_string())
                .collect()
        };
        for (name, time) in [
            ("2004.02.12.10.32.39", "2004-02-12T10:32:39"),
            ("ims-2004.02.12.10.32.39.txt", "2004-02-12T10:32:39"),
            ("pump7_2024-03-01T10-30-05Z.wav", "2024-03-01T10:30:05"),
            ("data-20130307T015746Z.mat", "2013-03-07T01:57:46"),
            ("6205 20240301_1030 ch2.csv", "2024-03-01T10:30:00"),
            ("2024-03-01/10h30m.wav", "2024-03-01T10:30:00"),
            ("2024-03-01_17.wav", "2024-03-01T00:00:00"),
            ("01.03.2024.wav", "2024-03-01T00:00:00"),
            ("26.01.2024_10-30.wav", "2024-01-26T10:30:00"),
            ("1-26-2024 1-30-00 PM.wav", "2024-01-26T13:30:00"),
            ("pump 2 March 2024.wav", "2024-03-02T00:00:00"),
        ] {
            assert_eq!(times(name), [time], "{name}");
        }
        for name in ["acc_00001.csv", "2024-13-01.wav", "2000.csv", "12345678.wav"] {
            assert!(times(name).is_empty(), "{name}");
        }
    }
}
