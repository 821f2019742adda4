//! Powers in raised digits, as in `m²`.

const SUPERSCRIPTS: [(char, char); 11] = [
    ('0', '⁰'),
    ('1', '¹'),
    ('2', '²'),
    ('3', '³'),
    ('4', '⁴'),
    ('5', '⁵'),
    ('6', '⁶'),
    ('7', '⁷'),
    ('8', '⁸'),
    ('9', '⁹'),
    ('-', '⁻'),
];

pub fn superscript(power: i32) -> String {
    power
        .to_string()
        .chars()
        .filter_map(|digit| SUPERSCRIPTS.iter().find(|pair| pair.0 == digit))
        .map(|pair| pair.1)
        .collect()
}

/// Rewrites `⁻¹` as `^-1` and every kind of minus as `-`.
pub fn plain_digits(text: &str) -> String {
    let (mut plain, mut raised) = (String::new(), false);
    for letter in text.chars() {
        let digit = SUPERSCRIPTS.iter().find(|pair| pair.1 == letter).map(|pair| pair.0);
        if digit.is_some() && !raised {
            plain.push('^');
        }
        raised = digit.is_some();
        plain.push(digit.unwrap_or(if "−–‑".contains(letter) { '-' } else { letter }));
    }
    plain
}
