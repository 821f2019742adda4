//! Hints for a name that isn't known.

/// The index of the valid name that is nearest to `typed`, and whether it is near enough for a slip.
fn nearest(typed: &str, valid: &[impl AsRef<str>]) -> Option<(usize, bool)> {
    let typed = &typed[..typed.floor_char_boundary(200)];
    let distance = |name: &str| {
        let folded = strsim::damerau_levenshtein(&typed.to_lowercase(), &name.to_lowercase());
        (folded, strsim::levenshtein(typed, name))
    };
    let (index, name) = valid.iter().map(AsRef::as_ref).enumerate().min_by_key(|name| distance(name.1))?;
    let (gap, length) = (distance(name).0, typed.chars().count().max(name.chars().count()));
    Some((index, gap < length && gap <= length.div_ceil(3)))
}

/// The index of the valid name of which `typed` seems a misspelling.
pub fn meant(typed: &str, valid: &[impl AsRef<str>]) -> Option<usize> {
    nearest(typed, valid).and_then(|(index, is_near)| is_near.then_some(index))
}

/// A hint for a name that isn't known: the nearest valid one, or else the valid ones.
pub fn suggest<S: AsRef<str>>(typed: &str, valid: impl IntoIterator<Item = S>) -> String {
    const MOST_LISTED: usize = 24;
    let valid: Vec<String> = valid.into_iter().map(|name| name.as_ref().to_owned()).collect();
    match nearest(typed, &valid) {
        None => "there are none to choose from".into(),
        Some((index, true)) => format!("did you mean `{}`?", valid[index]),
        Some((index, false)) if valid.len() > MOST_LISTED => {
            format!("the nearest is `{}`; others are {}, …", valid[index], quoted(&valid[..MOST_LISTED]))
        }
        Some(_) => format!("use one of {}", quoted(&valid)),
    }
}

/// Names in backticks, joined by commas.
pub fn quoted<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    names.into_iter().map(|name| format!("`{}`", name.as_ref())).collect::<Vec<_>>().join(", ")
}
