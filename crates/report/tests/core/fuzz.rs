//! Seeded damage to quantities, units, formulas, tables and whole files. Each must give a result or a message, never a panic.

use fastrand::Rng;
use serde_json::Value;

use crate::common::fuzz::fuzz;
use crate::harness::{BRACKET, Sandbox, repository};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "(", ")", "[", "]", "^", "-", "−", "+", "*", "·", "/", ",", ".", ";", "\"", "'", " ", "\u{a0}", "\t", "\n", "=", "<", ">=", "_", "°", "²", "⁻¹", "%", "µ",
    "0", "1", "9", "e", "e308", "e-320", "10^", "999999999999999999999", "0.5", "1/3", "^0", "^99", "kN", "мм", "g", "rev", "Hz", "deg", "pi", "inf", "nan",
    "x", "σ", "sum(", "if(", "number(", "sqrt(", "round_up(", " where ", " and ", "not ", "я", "😀", "\u{301}", "\u{202e}", "#", "$", "\\", "{", "}", ":", "|",
];

fn damaged(random: &mut Rng, text: &str) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    for _ in 0..random.usize(1..4) {
        let at = random.usize(..=letters.len());
        let end = (at + random.usize(..3)).min(letters.len());
        let copied: Vec<char> =
            letters.iter().skip(random.usize(..=letters.len())).take(random.usize(..9)).copied().collect();
        letters.splice(
            at..end,
            if random.u8(..4) == 0 { copied } else { PIECES[random.usize(..PIECES.len())].chars().collect() },
        );
    }
    letters.into_iter().collect()
}

fn computed_cases(sandbox: &Sandbox) -> Vec<Value> {
    sandbox.compute();
    sandbox.all_results()
}

fn reported_cases(sandbox: &Sandbox) -> Vec<Value> {
    sandbox.report();
    sandbox.all_results()
}

/// Most damage makes nonsense, so half of the time it is drawn again until it touches only numbers and spaces.
fn often_mild(random: &mut Rng, text: &str) -> String {
    let frame = |text: &str| text.replace(|letter: char| letter.is_ascii_digit() || " .-".contains(letter), "");
    let tries = if random.bool() { 200 } else { 0 };
    let mild = (0..tries).map(|_| damaged(random, text)).find(|other| other != text && frame(other) == frame(text));
    mild.unwrap_or_else(|| damaged(random, text))
}

fn quoted_with_damage(random: &mut Rng, text: &str) -> String {
    serde_json::to_string(&often_mild(random, text)).unwrap()
}

#[test]
fn quantities_and_units() {
    let pairs = [
        ("kN", "12 kN"),
        ("kN", "1,2·10^4 Н"),
        ("N", "12 000.5 kg*m/s^2"),
        ("deg", "18°30'15\""),
        ("N/mm2", "5 кгс/см²"),
        ("1/min", "1500 мин⁻¹"),
        ("g^2/Hz", "0.04 (m/s^2)^2/Hz"),
        ("%", "25 %"),
        ("MPa*m^(1/2)", "45 ksi*in^0.5"),
        ("W/(m*K)", "0,5 Вт/(м·К)"),
        ("mm/year", "1e-5 мм/год"),
    ];
    fuzz(600, 100, computed_cases, |random, sandbox, index| {
        let (unit, value) = pairs[index % pairs.len()];
        let (unit, value) = match index % 3 {
            0 => (quoted_with_damage(random, unit), format!("{value:?}")),
            _ => (format!("{unit:?}"), quoted_with_damage(random, value)),
        };
        sandbox
            .write(&format!("m{index}.yaml"), format!("inputs: {{F: {{unit: {unit}}}}}\nsteps: [{{let: y = F * F}}]"));
        format!("method: m{index}.yaml, inputs: {{F: {value}}}")
    });
}

fn formula(random: &mut Rng, sandbox: &Sandbox, index: usize) -> String {
    let formulas = [
        "-x^2 + 3 * (x - 1) / 2",
        "if(x > 1 and not l < 2[mm], l, 5[m])",
        "round_up(l, 5[mm])^(1/2)",
        "number(l, mm)^x",
        "sum(r.a * l where r.a < x)",
        "max(sin(30[deg]), abs(x), 0)",
        "angular(x * 1[rpm])",
        "t.d / l",
        "x",
    ];
    let formula = quoted_with_damage(random, formulas[index % formulas.len()]).replacen('"', "\"y = ", 1);
    let inputs = "x: {default: 2}, l: {unit: mm, default: 7 mm}, r: {rows: {a: {}}}, t: {table: threads, default: M8}";
    sandbox.write(
        &format!("m{index}.yaml"),
        format!("inputs: {{{inputs}}}\nsteps: [{{let: {formula}}}, {{check: y >= 0, id: sign}}]"),
    );
    format!("method: m{index}.yaml, inputs: {{r: [{{a: 1}}, {{a: 3}}]}}, sweep: {{x: [-1, 0, 1e300]}}")
}

#[test]
fn formulas() {
    fuzz(600, 70, computed_cases, formula);
}

#[test]
fn formulas_in_reports() {
    fuzz(100, 10, reported_cases, formula);
}

#[test]
fn tables_of_parts_and_of_variants() {
    let tables = [
        "name,d [mm],k\nA,10,1\n\"B, b\",20,2.5\n",
        "Title;;\r\n№;d, мм;k\r\n1;12,5;3\r\n2;;4\r\n",
        "variant\t1\t2\nd (mm)\t5\t6\nk\t1\t2\n",
    ];
    fuzz(300, 150, computed_cases, |random, sandbox, index| {
        sandbox.write(&format!("t{index}.csv"), damaged(random, tables[index % 3]));
        let choice = format!("- {{choose: p, from: t{index}.csv, steps: [{{check: p.d * p.k >= d, id: size}}]}}");
        sandbox.write(
            &format!("m{index}.yaml"),
            format!(
                "inputs: {{d: {{unit: mm, default: 15 mm}}, k: {{default: 1}}}}\nsteps:\n{}",
                if index % 2 == 0 { &choice } else { "- let: y = d * k" }
            ),
        );
        format!(
            "method: m{index}.yaml{}",
            if index % 2 == 0 { String::new() } else { format!(", variants: t{index}.csv") }
        )
    });
}

#[test]
fn whole_methods() {
    let method = std::fs::read_to_string(repository("methods/bolted-bracket.yaml")).unwrap();
    let lines: Vec<&str> = method.lines().collect();
    fuzz(40, 6, reported_cases, |random, sandbox, index| {
        let at = random.usize(..lines.len());
        sandbox.write(
            &format!("m{index}.yaml"),
            [&lines[..at], &[&often_mild(random, lines[at])], &lines[at + 1..]].concat().join("\n"),
        );
        BRACKET.replace("bolted-bracket", &format!("m{index}.yaml"))
    });
}
