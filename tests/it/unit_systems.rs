//! US units and SI in reports, which leave what is stored alone.

use crate::harness::{Sandbox, assert_close, si};

const BEAM: &str = "inputs:
  P: {unit: kip, default: 10 kip}
  l: {unit: ft, default: 20 ft, usual: [1 ft, 10 ft]}
  S: {unit: in^3, default: 50 in^3}
  m: {unit: lb, default: 100 lb}
  t: {unit: s, default: 2 s}
steps:
- let: M = P * l / 4
- let: sigma = M / S
- let: q = P / l
- let: W = m * g
- let: h = g * t^2 / 2
- {check: 'sigma <= 24[ksi]', id: c}
- text: The span is {=l}.
";

fn printed(sandbox: &Sandbox, path: &str) -> Option<String> {
    Some(sandbox.pdf_text(path)?.split_whitespace().collect())
}

#[test]
fn a_step_is_shown_in_the_units_that_it_is_made_of_and_stored_as_ever() {
    let sandbox = Sandbox::with_method(BEAM, "");
    sandbox.report(&[]).exits(0);
    let units = ["M", "sigma", "q", "W", "h"].map(|name| sandbox.results("a")["values"][name]["unit"].clone());
    assert_eq!(units, ["kip*ft", "MPa", "N/mm", "N", "mm"]);
    let Some(text) = printed(&sandbox, "out/a/report.pdf") else { return };
    for shown in ["=50kip·ft", "=12ksi", "=0.5kip/ft", "32.174ft/s", "=100lbf"] {
        assert!(text.contains(shown), "{shown} in {text}");
    }
    assert!(!text.contains("mm") && !text.contains("9.80"), "{text}");
}

#[test]
fn a_system_changes_the_report_alone() {
    let studies = "sweep: {l: [10 ft, 20 ft]}, limit: {vary: l, from: 1 ft, to: 90 ft}, \
        scatter: {samples: 99, inputs: {P: {normal: {sd: 1 kip}}}}, optimise: {maximise: M, vary: {l: {from: 1 ft, to: 90 ft}}}";
    let [own, si] = ["", ", report: {units: si}"].map(|units| Sandbox::with_method(BEAM, &format!("{studies}{units}")));
    own.compute().exits(0);
    si.report(&["--csv"]).exits(0);
    for file in ["out/a/results.json", "out/a/sweep.csv"] {
        assert_eq!(own.read(file), si.read(file));
    }
    let Some(text) = si.pdf_text("out/a/report.pdf") else { return };
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    assert!(!words.any(|word| ["ft", "kip", "ksi", "lb", "lbf"].contains(&word)), "{text}");
    let text: String = text.split_whitespace().collect();
    for shown in ["=67.79kN·m", "165.5MPa", "spanis6.096m", "12.19m"] {
        assert!(text.contains(shown), "{shown} in {text}");
    }
}

#[test]
fn an_answer_key_is_printed_in_the_system_and_stored_as_ever() {
    let sandbox = Sandbox::with_method(BEAM, "variants: v.csv, report: {units: si}");
    sandbox.write("v.csv", "variant,l [ft]\n1,12 1/2\n2,5 ft 6 in\n");
    sandbox.report(&[]).exits(0);
    assert_close(si(&sandbox.results("a-2"), "l"), 5.5 * 0.3048, 1e-14);
    assert_eq!(sandbox.rows("out/a-answers.csv")[0]["l [ft]"], "12.5");
    let Some(text) = printed(&sandbox, "out/a-answers.pdf") else { return };
    assert!(text.contains("3.81") && !text.contains("kip"), "{text}");
}
