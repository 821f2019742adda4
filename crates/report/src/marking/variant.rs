//! The case that a row of answers is for.

use loadcase_input::input::folded;
use loadcase_study::catalogue::Listed;

/// `7` of `07`, `7.`, `7.0`, `№ 7` and `Вариант 7`.
fn number(text: &str) -> Option<u64> {
    let text = text.trim().to_lowercase();
    let words = ["variant", "вариант", "варіант", "вар.", "no.", "№", "#"];
    let text = words.iter().fold(text.as_str(), |text, word| text.trim_start_matches(word).trim_start());
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    whole.parse().ok().filter(|_| fraction.chars().all(|digit| digit == '0'))
}

/// The cases that `typed` may name: by id or name as written, or else by number, with or without the case's id before it.
pub fn named<'a>(typed: &str, cases: &[&'a Listed]) -> Vec<&'a Listed> {
    let typed = typed.trim().to_lowercase();
    let by_id = |listed: &Listed| listed.id.as_ref().is_some_and(|id| id.to_lowercase() == typed);
    let by_name = |listed: &Listed| {
        let Some(variant) = &listed.variant else { return false };
        let own = typed.strip_prefix(&variant.of.to_lowercase()).and_then(|rest| rest.strip_prefix(['-', ' ', '_']));
        let own = own.unwrap_or(&typed);
        // The id of a second student with the same digits ends with `47-2`.
        let is_id =
            listed.id.as_ref().is_some_and(|id| id.to_lowercase() == format!("{}-{own}", variant.of.to_lowercase()));
        is_id || variant.name.to_lowercase() == own || number(own).is_some_and(|own| number(&variant.name) == Some(own))
    };
    let matching = |test: &dyn Fn(&Listed) -> bool| cases.iter().copied().filter(|own| test(own)).collect::<Vec<_>>();
    let mut found = Some(matching(&by_id)).filter(|found| !found.is_empty()).unwrap_or_else(|| matching(&by_name));
    // A table may have both `7` and `07`.
    let is_exact = |listed: &Listed| listed.variant.as_ref().is_some_and(|own| own.name.to_lowercase() == typed);
    let exact: Vec<&str> = found.iter().filter(|own| is_exact(own)).map(|own| task(own)).collect();
    found.retain(|own| is_exact(own) || !exact.contains(&task(own)));
    found
}

/// The variants that the catalogue gives to this student.
pub fn given_to<'a>(student: &str, cases: &[&'a Listed]) -> Vec<&'a Listed> {
    let student = folded(student);
    let is_theirs = |listed: &&Listed| {
        listed.variant.is_some() && listed.settings.details.get("student").is_some_and(|own| folded(own) == student)
    };
    cases.iter().copied().filter(is_theirs).filter(|_| !student.is_empty()).collect()
}

/// Students with the same digits have a case each, with one key. Keeps this student's, or else any one.
pub fn keep_one_key(found: &mut Vec<&Listed>, student: &str) {
    let own = given_to(student, found);
    let is_alike = |listed: &&Listed| {
        let both = listed.variant.as_ref().zip(found[0].variant.as_ref());
        both.is_some_and(|(own, first)| own.of == first.of && own.name == first.name)
    };
    if !student.is_empty() && found.iter().all(is_alike) {
        *found = own.first().or(found.first()).copied().into_iter().collect();
    }
}

/// The id of the case that it is a variant of, or else its own.
pub fn task(listed: &Listed) -> &str {
    listed.variant.as_ref().map(|variant| variant.of.as_str()).or(listed.id.as_deref()).unwrap_or_default()
}
