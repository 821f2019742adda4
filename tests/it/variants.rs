//! The folders of variants, and their answer key.

use crate::common::variants::with_table;
use crate::harness::si;

#[test]
fn the_key_and_the_title_pages_follow_the_table() {
    let sandbox =
        with_table("t.csv", "№;Студент;Группа;F, кН;α, град\n7;Студент А;М-21;12,5;60\n8;=Студент Б;М-21;400;60\n");
    sandbox.report(&["--lang", "ru", "--style", "eskd"]).exits(1);
    let key = sandbox.read("out/v-answers.csv");
    let lines: Vec<&str> = key.lines().collect();
    assert!(lines[0].starts_with("\u{feff}Вариант;Студент;Группа;F [кН];α [°];Q [кН];"), "{key}");
    assert!(lines[1].starts_with("7;Студент А;М-21;12,5;60;49,3;") && lines[1].ends_with(";M12;годен"), "{key}");
    assert!(lines[2].starts_with("8;'=Студент Б;") && lines[2].ends_with(";не годен"), "{key}");
    if let Some(text) = sandbox.pdf_text("out/v-7/report.pdf") {
        assert!(
            ["Студент А", "М-21", "Вариант 7"].iter().all(|wanted| text
                .split('\u{c}')
                .next()
                .unwrap()
                .contains(wanted))
        );
        assert!(sandbox.pdf_text("out/v-answers.pdf").unwrap().contains("49,3"));
    }
    sandbox.report(&["--no-pdf", "--case", "v-7"]).exits(0);
    assert_eq!(sandbox.read("out/v-answers.csv"), key);
    sandbox.compute().exits(1);
    assert!(
        sandbox.read("out/v-answers.csv").contains(",12.5,60,49.3,") && !sandbox.path("out/v-answers.pdf").exists()
    );
}

#[test]
fn variants_in_parallel_keep_their_own_numbers_and_figures() {
    let sandbox = with_table(
        "t.csv",
        format!("F [kN],alpha [deg]\n{}", (1..=30).map(|force| format!("{force},60\n")).collect::<String>()),
    );
    sandbox.report(&["--jobs", "4"]).exits(0);
    for force in 1..=30 {
        assert_eq!(si(&sandbox.results(&format!("v-{force}")), "F"), 1e3 * f64::from(force));
        assert!(
            sandbox.read(&format!("out/v-{force}/figures/scheme.svg")).contains(&format!("=\u{a0}{force}\u{a0}kN"))
        );
    }
}
