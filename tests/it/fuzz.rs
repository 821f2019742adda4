//! Seeded damage to quantities, units, formulas, tables and whole files. Each must give a result or a message, never a panic.
//!
//! `LOADCASE_FUZZ_ROUNDS` makes it longer.

use fastrand::Rng;

use crate::harness::{Sandbox, repository};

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

/// Runs `count` cases a round. `case` writes any files that one needs, and returns its keys.
fn fuzz(count: usize, flags: &[&str], case: impl Fn(&mut Rng, &Sandbox, usize) -> String) {
    let (mut computed, mut refused) = (0, 0);
    for round in 0..std::env::var("LOADCASE_FUZZ_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap()) {
        let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(round));
        let cases: String =
            (0..count).map(|index| format!("- {{id: c{index}, {}}}\n", case(&mut random, &sandbox, index))).collect();
        sandbox.write("cases.yaml", format!("cases:\n{cases}"));
        let ran = sandbox.report(flags);
        let summary = std::fs::read_to_string(sandbox.path("out/summary.json")).unwrap_or_default();
        if !(0..=2).contains(&ran.code) || ran.stderr.contains("panicked") || summary.contains("Typst could not") {
            let start = ran.stderr.find("panicked").or(ran.stderr.find("Typst could not")).unwrap_or_default();
            panic!(
                "round {round}, kept in {:?}: {}",
                sandbox.keep(),
                ran.stderr[start..].chars().take(600).collect::<String>()
            );
        }
        for entry in sandbox.json("out/summary.json")["cases"].as_array().unwrap() {
            let is_error = entry["status"] == "error";
            assert!(
                !is_error || entry["errors"][0].as_str().is_some_and(|error| !error.ends_with(": ")),
                "round {round}: {entry}"
            );
            *if is_error { &mut refused } else { &mut computed } += 1;
        }
    }
    assert!(computed > 0 && refused > 0, "{computed} computed, {refused} refused");
}

fn one_of(random: &mut Rng, seeds: &[&str]) -> String {
    let seed = seeds[random.usize(..seeds.len())];
    serde_json::to_string(&damaged(random, seed)).unwrap()
}

#[test]
fn quantities_and_units() {
    let values = [
        "12 kN",
        "1,2·10^4 Н",
        "12 000.5 kg*m/s^2",
        "18°30'15\"",
        "5 кгс/см²",
        "1500 мин⁻¹",
        "0.04 (m/s^2)^2/Hz",
        "25 %",
    ];
    let units = ["kN", "deg", "N/mm2", "rpm", "g^2/Hz", "MPa*m^(1/2)", "W/(m*K)"];
    fuzz(600, &["--no-pdf"], |random, sandbox, index| {
        let unit = if index % 3 == 0 { one_of(random, &units) } else { units[index % 5].into() };
        sandbox
            .write(&format!("m{index}.yaml"), format!("inputs: {{F: {{unit: {unit}}}}}\nsteps: [{{let: y = F * F}}]"));
        format!("method: m{index}.yaml, inputs: {{F: {}}}", one_of(random, &values))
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
    let formula = one_of(random, &formulas).replacen('"', "\"y = ", 1);
    let inputs = "x: {default: 2}, l: {unit: mm, default: 7 mm}, r: {rows: {a: {}}}, t: {table: threads, default: M8}";
    sandbox.write(
        &format!("m{index}.yaml"),
        format!("inputs: {{{inputs}}}\nsteps: [{{let: {formula}}}, {{check: y >= 0, id: sign}}]"),
    );
    format!("method: m{index}.yaml, inputs: {{r: [{{a: 1}}, {{a: 3}}]}}, sweep: {{x: [-1, 0, 1e300]}}")
}

#[test]
fn formulas() {
    fuzz(600, &["--no-pdf"], formula);
}

#[test]
fn formulas_in_reports() {
    fuzz(100, &[], formula);
}

#[test]
fn tables_of_parts_and_of_variants() {
    let tables = [
        "name,d [mm],k\nA,10,1\n\"B, b\",20,2.5\n",
        "Title;;\r\n№;d, мм;k\r\n1;12,5;3\r\n2;;4\r\n",
        "variant\t1\t2\nd (mm)\t5\t6\nk\t1\t2\n",
    ];
    fuzz(300, &["--no-pdf"], |random, sandbox, index| {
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
    fuzz(24, &[], |random, sandbox, index| {
        let at = random.usize(..lines.len());
        sandbox.write(
            &format!("m{index}.yaml"),
            [&lines[..at], &[&damaged(random, lines[at])], &lines[at + 1..]].concat().join("\n"),
        );
        crate::harness::BRACKET.replace("bolted-bracket", &format!("m{index}.yaml"))
    });
}
