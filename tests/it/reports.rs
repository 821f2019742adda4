//! What a report holds, and that users' text stays text.

use crate::harness::{BRACKET, Sandbox, repository};

pub const AWKWARD: &str = r#"=1 #x $y$ @z *b* _i_ <t> & \n "q" // ] {w}"#;

#[test]
fn page_one_answers_the_reviewer() {
    let sandbox = Sandbox::with(&format!(
        "report: {{project: Crane}}\ncases:\n- {{id: base, {BRACKET}}}\n- {{id: a, extends: base, inputs: {{Q: 30 kN}}}}"
    ));
    sandbox.report(&[]).exits(1);
    let figures: Vec<String> = sandbox.tree("out/a/figures").into_keys().collect();
    assert_eq!(figures, ["pressure-both.svg", "pressure-force.svg", "pressure-moment.svg", "scheme.svg"]);
    assert!(sandbox.read("out/a/figures/pressure-both.svg").contains("32.75\u{a0}kN"));
    let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
    let pages: Vec<&str> = text.trim_end_matches('\u{c}').split('\u{c}').collect();
    let fingerprint = sandbox.results("a")["fingerprint"].as_str().unwrap().to_owned();
    for wanted in [
        "Crane",
        "FAIL",
        "Governing check: No slip, at a utilisation of 1.62",
        "(given)",
        "Approved",
        &format!("Page 1 of {}", pages.len()),
        &fingerprint,
    ] {
        assert!(pages[0].contains(wanted), "no `{wanted}` in {}", pages[0]);
    }
    assert_ne!(sandbox.results("base")["fingerprint"], fingerprint);
    assert!(
        ["default", "given, not designed", "must be confirmed against the standard"]
            .iter()
            .all(|wanted| text.contains(wanted))
    );
}

#[test]
fn text_stays_text() {
    let method = format!(
        "inputs: {{x: {{label: '{AWKWARD}', default: 1}}}}\nsteps:\n- text: '{AWKWARD}'\n- {{check: x <= 2, label: '{AWKWARD}'}}"
    );
    let sandbox =
        Sandbox::with_method(&method, &format!("title: '{AWKWARD}', notes: '{AWKWARD}', sweep: {{x: [1, 2]}}"));
    sandbox.report(&[]).exits(0);
    assert!(sandbox.read("out/a/figures/sweep-1.svg").contains("#x $y$ @z *b* _i_ &lt;t&gt; &amp; \\n"));
    assert!(sandbox.read("out/summary.md").contains(r"\#x \$y\$ \@z \*b\* \_i\_ &lt;t&gt; &amp; \\n"));
    assert_eq!(sandbox.rows("out/summary.csv")[0]["title"], format!("'{AWKWARD}"));
    let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
    assert!(text.replace(' ', "").matches(&AWKWARD.replace(' ', "")).count() >= 5, "{text}");
}

#[test]
fn the_examples_pass_and_the_failing_ones_fail() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.loadcase(&["run", &repository("cases")]).exits(0).stderr.matches("error").count(), 0);
    sandbox.loadcase(&["run", &repository("examples/failing-bracket.yaml")]).exits(1).says("0 passed, 2 failed");
    for id in ["wall-bracket", "hanger-pin", "overloaded-bracket"] {
        assert!(std::fs::read(sandbox.path(&format!("out/{id}/report.pdf"))).unwrap().starts_with(b"%PDF"));
    }
}
