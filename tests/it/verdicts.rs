//! Verdicts in summaries and on page one.

use crate::common::methods::{ROWS, TWO_LISTS};
use crate::harness::Sandbox;

#[test]
fn a_method_without_checks_is_computed_and_not_passed() {
    let sandbox = Sandbox::with_method("steps: [{let: y = 2 * 3}]", "");
    sandbox.report(&[]).exits(0);
    assert_eq!(sandbox.results("a")["status"], "pass");
    if let Some(text) = sandbox.pdf_text("out/a/report.pdf") {
        assert!(text.contains("COMPUTED") && !text.contains("PASS"), "{text}");
    }
}

#[test]
fn page_one_says_what_it_leaves_out() {
    let steps: String = (1..=20).map(|at| format!("- let: y_{at} = {at}\n- check: y_{at} < 3\n")).collect();
    for style in ["review", "eskd"] {
        let sandbox =
            Sandbox::with_method(&format!("steps:\n{steps}"), &format!("report: {{style: {style}, lang: en}}"));
        sandbox.report(&[]).exits(1);
        let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(text.contains("Further results, shown in the calculation only: 6."), "{text}");
        assert!(text.contains("only: 4, of which not met: 2."), "{text}");
    }
}

#[test]
fn a_summary_keeps_namesakes_apart_and_shows_no_failure_as_1() {
    let sandbox = Sandbox::with_method(TWO_LISTS, ROWS);
    sandbox.compute().exits(1);
    assert!(sandbox.read("out/summary.csv").contains("bolts.strength[1],5"));
    Sandbox::with_method("steps: [{check: '480.003[MPa] / 3 <= 160[MPa]'}]", "").compute().exits(1).says("1.00001");
}
