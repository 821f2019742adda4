//! Formulas on the page: how they are typeset, and that they stay within it.

use fastrand::Rng;

use crate::common::generator::random_case;
use crate::common::methods::{beam_with_calls, lets, method_of, nest, with_temperatures};
use crate::harness::{Sandbox, rounds};

#[test]
fn a_call_is_typeset_in_a_note_and_in_word() {
    let sandbox = beam_with_calls();
    sandbox.report(&["--style", "eskd", "--lang", "ru", "--docx"]).exits(0);
    assert!(sandbox.pdf_text("out/a/report.pdf").is_none_or(|text| text.contains("функции")));
}

#[test]
fn a_long_sum_wraps_within_the_margins() {
    let inputs: String = (1..=12)
        .map(|i| format!("  F_{i}: {{unit: kN, default: 1{i}.25 kN}}\n  l_{i}: {{unit: mm, default: 2{i}7.5 mm}}\n"))
        .collect();
    let sum = (1..=12).map(|i| format!("F_{i} * l_{i}")).collect::<Vec<_>>().join(" + ");
    let sandbox = Sandbox::with_method(
        &format!("inputs:\n{inputs}steps:\n{}", lets(&[&sum, &format!("sqrt(({sum}) / 2[N*m])")])),
        "",
    );
    sandbox.report(&[]).exits(0);
    let Some(words) = sandbox.pdf_words("out/a/report.pdf") else { return };
    assert!(words.iter().all(|(_, [left, _, right, _])| *left > 21.5 && *right < 192.5));
    let heights: Vec<f64> =
        words.iter().filter(|word| word.0.contains("2127.5")).map(|word| word.1[3] - word.1[1]).collect();
    assert!(
        heights.len() == 3 && heights.iter().all(|height| *height > 3.0),
        "it was shrunk, not wrapped: {heights:?}"
    );
}

#[test]
fn a_long_chain_of_divisions_stays_on_its_page() {
    for text in [["x"; 20].join("/"), nest(20, "x", "x/(_)"), nest(20, "x", "abs(_)/x")] {
        let sandbox = method_of(&text, "inputs: {x: 1.5}");
        sandbox.report(&[]).exits(0);
        assert!(sandbox.read("out/a/report.typ").matches("frac(").count() <= 6, "{text}");
        let words = sandbox.pdf_words("out/a/report.pdf").unwrap_or_default();
        assert!(words.iter().all(|(_, [_, top, _, bottom])| *top >= 0.0 && *bottom <= 297.0), "{text}");
    }
}

#[test]
fn no_line_of_a_random_method_crosses_a_margin() {
    let mut rng = Rng::with_seed(1);
    for round in 0..6 * rounds() {
        let sandbox = random_case(&mut rng, round);
        let ran = sandbox.report(&[]);
        assert!(ran.code < 2, "{}", ran.stderr);
        for (word, [left, _, right, _]) in sandbox.pdf_words("out/a/report.pdf").unwrap_or_default() {
            assert!(left > 21.5 && right < 192.5, "`{word}` crosses a margin");
        }
    }
}

#[test]
fn a_printed_line_adds_up_as_it_stands() {
    let steps = "- let: a = T_1 + dT\n- let: b = T_1 - T_2\n- {let: c = T_1 * 1.2^w, unit: degC}\n- let: e = T_1 / T_2";
    let sandbox = with_temperatures(steps, "");
    sandbox.report(&[]).exits(0);
    let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
    let text: String = text.split_whitespace().collect();
    for line in ["20°C+30°C=50°C", "20°C−100°C=−80°C", "=306.82K=33.67°C", "293.15K", "373.15K"] {
        assert!(text.contains(line), "{line} in {text}");
    }
}
