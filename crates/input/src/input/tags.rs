//! Finds what may be a YAML tag with a comma right after it, as in `{title: !important, id: a}`.
//!
//! libyaml-safer panics on one. Only the parser can tell a tag from a `!` in text or in a comment,
//! so it is first given a copy with `@` in those places: text may hold that sign, but no token starts with it.

/// The copy, of the same length in bytes. `None` where the text is safe as it is.
pub fn masked(text: &str) -> Option<String> {
    if !text.contains('!') {
        return None;
    }
    let mut letters: Vec<char> = text.chars().collect();
    // Whether a comma lies ahead in this word, and whether one follows the next `>`, which ends a tag like `!<a,b>`.
    let (mut comma_ahead, mut comma_after_bracket, mut next) = (false, false, ' ');
    for letter in letters.iter_mut().rev() {
        let own = *letter;
        match own {
            ',' => comma_ahead = true,
            '>' => comma_after_bracket = next == ',',
            '!' if if next == '<' { comma_after_bracket } else { comma_ahead } => *letter = '@',
            _ if own.is_whitespace() => (comma_ahead, comma_after_bracket) = (false, false),
            _ => {}
        }
        next = own;
    }
    Some(String::from_iter(letters)).filter(|masked| masked != text)
}
