//! Which of a file's signals a case means.

use loadcase_formula::diagnostic::Diagnostic;

use super::{Channel, Request};
use crate::input::split_header;

const MOST_LISTED: usize = 24;

/// The index in `names`, where a signal without a name has an empty one.
pub fn choose(request: Request, names: &[&str]) -> Result<usize, Diagnostic> {
    let count = names.len();
    let problem = match request.channel {
        Channel::Unnamed if count == 1 => return Ok(0),
        Channel::Unnamed => format!("holds {count} signals, and the case names none"),
        Channel::Number(number) if (1..=count).contains(&number) => return Ok(number - 1),
        Channel::Number(number) => format!("has {count} channel(s), so there is no channel {number}"),
        Channel::Name(name) => match matches(name, names)[..] {
            [index] => return Ok(index),
            [] => format!("has no signal `{name}`"),
            _ => format!("has several signals that `{name}` could mean"),
        },
    };
    if names.iter().all(|name| name.is_empty()) {
        let help = format!("its channels have no names: give `channel` a number from 1 to {count}");
        return Err(request.error(problem).help(help));
    }
    let entry = |(index, name): (usize, &&str)| match *name {
        "" => (index + 1).to_string(),
        name => format!("{} `{name}`", index + 1),
    };
    let list: Vec<String> = names.iter().enumerate().take(MOST_LISTED).map(entry).collect();
    let more = if count > MOST_LISTED { ", …" } else { "" };
    Err(request
        .error(format!("{problem}; it has {}{more}", list.join(", ")))
        .help("give `channel` one of these numbers or names"))
}

/// Those that pass the strictest test that any passes.
fn matches(wanted: &str, names: &[&str]) -> Vec<usize> {
    let lower = wanted.trim().to_lowercase();
    let is_word = |name: &str| {
        name.match_indices(&lower).any(|(at, _)| {
            !name[..at].ends_with(char::is_alphanumeric) && !name[at + lower.len()..].starts_with(char::is_alphanumeric)
        })
    };
    let tests: [&dyn Fn(&str) -> bool; 5] = [
        &|name| name == wanted,
        &|name| name.to_lowercase() == lower,
        &|name| split_header(name).0.to_lowercase() == split_header(wanted).0.to_lowercase(),
        &|name| is_word(&split_header(name).0.to_lowercase()),
        // `ch1` is no part of `ch12`, and a letter or two occur in any name.
        &|name| {
            let name = name.to_lowercase();
            let is_whole = |(at, _): (usize, &str)| !name[at + lower.len()..].starts_with(char::is_numeric);
            lower.chars().count() > 2 && name.match_indices(&lower).any(is_whole)
        },
    ];
    let passing = |test: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&index| !names[index].is_empty() && test(names[index])).collect()
    };
    tests.into_iter().map(passing).find(|found| !found.is_empty()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen(channel: Channel, names: &[&str]) -> Option<usize> {
        choose(Request { path: "r.mat".as_ref(), channel }, names).ok()
    }

    #[test]
    fn a_name_means_one_signal_or_none() {
        let names = ["X105_DE_time", "X105_FE_time", "bearing.gs", "Acc [g]", "acc2", "ch12", "side"];
        for (name, index) in
            [("DE", Some(0)), ("gs", Some(2)), ("acc", Some(3)), ("bear", Some(2)), ("time", None), ("ch1", None)]
        {
            assert_eq!(chosen(Channel::Name(name), &names), index, "{name}");
        }
        assert_eq!([chosen(Channel::Unnamed, &names), chosen(Channel::Unnamed, &names[..1])], [None, Some(0)]);
    }
}
