//! Hints for a name that isn't known.

/// The index of the valid name of which `typed` seems a misspelling.
///
/// Other digits are no slip: they name another thing, as the bearings 7212 and 212 are.
pub fn meant(typed: &str, valid: &[impl AsRef<str>]) -> Option<usize> {
    let typed = &typed[..typed.floor_char_boundary(200)];
    let digits = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    let (folded, typed_digits) = (typed.to_lowercase(), digits(typed));
    let distance = |name: &str| {
        let gap = strsim::damerau_levenshtein(&folded, &name.to_lowercase());
        let (length, own_digits) = (typed.chars().count().max(name.chars().count()), digits(name));
        let is_other = !typed_digits.is_empty() && !own_digits.is_empty() && typed_digits != own_digits;
        (gap < length && gap <= (length / 3).max(1) && !is_other).then(|| (gap, strsim::levenshtein(typed, name)))
    };
    let near = valid.iter().enumerate().filter_map(|(index, name)| Some((distance(name.as_ref())?, index)));
    near.min().map(|nearest| nearest.1)
}

/// A hint for a name that isn't known: the valid one that it misspells, or else the valid ones.
pub fn suggest<S: AsRef<str>>(typed: &str, valid: impl IntoIterator<Item = S>) -> String {
    const MOST_LISTED: usize = 40;
    let valid: Vec<String> = valid.into_iter().map(|name| name.as_ref().to_owned()).collect();
    match meant(typed, &valid) {
        Some(index) => format!("did you mean `{}`?", valid[index]),
        None if valid.is_empty() => "there are none to choose from".into(),
        None if valid.len() > MOST_LISTED => {
            format!("use one of {}, and {} more", quoted(&valid[..MOST_LISTED]), valid.len() - MOST_LISTED)
        }
        None => format!("use one of {}", quoted(&valid)),
    }
}

/// Names in backticks, joined by commas.
pub fn quoted<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    names.into_iter().map(|name| format!("`{}`", name.as_ref())).collect::<Vec<_>>().join(", ")
}
