//! The order of a series of records, and their times, from their names.

use std::path::PathBuf;

use jiff::civil::DateTime;
use loadcase_formula::diagnostic::Problem;

use super::record_dates::{self, Reading, runs};

/// Stands for the length of a run that is no number, so that words come after numbers.
const WORD: usize = usize::MAX;

#[derive(Clone, Debug)]
pub struct Member {
    /// Its path from the series' folder.
    pub name: String,
    pub path: PathBuf,
    /// When it was made. Either all of a series have a time, or none.
    pub time: Option<DateTime>,
    /// Whether a date gave its place, even one that can be read as two times.
    is_dated: bool,
}

/// Puts `2` before `10`.
fn natural(name: &str) -> Vec<(usize, String)> {
    let key = |run: &str| {
        if run.starts_with(|first: char| first.is_ascii_digit()) {
            let digits = run.trim_start_matches('0');
            (digits.len(), digits.to_owned())
        } else {
            (WORD, run.to_lowercase())
        }
    };
    runs(name).map(key).collect()
}

/// Each file has its name and its path.
pub fn in_order(files: Vec<(String, PathBuf)>) -> Result<Vec<Member>, Problem> {
    let undated = |(name, path)| Member { name, path, time: None, is_dated: false };
    let mut members: Vec<Member> = files.into_iter().map(undated).collect();
    members.sort_by_cached_key(|own| (natural(&own.name), own.name.clone()));
    let readings = record_dates::readings(&members.iter().map(|own| own.name.as_str()).collect::<Vec<_>>())?;
    let Some((reading, others)) = readings.split_first() else { return Ok(members) };
    let order = |reading: &Reading| {
        let mut order: Vec<usize> = (0..members.len()).collect();
        order.sort_by_key(|index| reading.times[*index]);
        order
    };
    let own = order(reading);
    for other in others {
        if let Some((a, b)) = own.iter().copied().zip(order(other)).find(|(a, b)| a != b) {
            let [a, b] = [a, b].map(|index| &members[index].name);
            return Err(Problem::new(
                format!(
                    "the dates in the records' names can be read in two ways, so `{a}` or `{b}` may be the earlier"
                ),
                "rename them to run from the year down, as in `2024-03-01T10-30`",
            ));
        }
    }
    let is_certain = reading.has_century && others.iter().all(|other| other.times == reading.times);
    let dated = |index: usize| Member {
        time: is_certain.then(|| reading.times[index]),
        is_dated: true,
        ..members[index].clone()
    };
    Ok(own.into_iter().map(dated).collect())
}

/// Two neighbours that only the alphabet has put in order, as `feb_1` before `jan_1`.
pub fn unlike(members: &[Member]) -> Option<[String; 2]> {
    let is_by_letters = |pair: &&[Member]| {
        let [a, b] = [&pair[0].name, &pair[1].name].map(|name| natural(name));
        let first_difference = a.iter().zip(&b).find(|(a, b)| a != b);
        !pair[0].is_dated && first_difference.is_some_and(|(a, b)| a.0 == WORD || b.0 == WORD)
    };
    members.windows(2).find(is_by_letters).map(|pair| [pair[0].name.clone(), pair[1].name.clone()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_ordered_by_their_worth() {
        let files = ["r10.wav", "R2.wav", "r01.wav"].map(|name| (name.into(), name.into()));
        let names: Vec<String> = in_order(files.into()).unwrap().into_iter().map(|own| own.name).collect();
        assert_eq!(names, ["r01.wav", "R2.wav", "r10.wav"]);
    }
}
