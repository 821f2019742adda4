//! The library's interface.

use loadcase::{Run, Status};

use crate::harness::{BRACKET, Sandbox};

#[test]
fn a_run_from_rust_gives_each_cases_results() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {BRACKET}}}\n- {{id: b, extends: a, inputs: {{Q: 1 kN}}}}\n- {{id: c, extends: a, inputs: {{Q: 1}}}}"
    ));
    let run = Run::new(sandbox.path("cases.yaml")).out(sandbox.path("out")).pdf(false);
    let all = run.execute().unwrap();
    assert_eq!(
        all.iter().map(|case| (case.id(), case.status())).collect::<Vec<_>>(),
        [("a", Status::Pass), ("b", Status::Fail), ("c", Status::Error)]
    );
    assert_eq!(
        (all[0].value("P_1"), all[0].choice("thread"), all[0].value("none")),
        (Some(50_050.0), Some("M12"), None)
    );
    assert_eq!(all[1].utilisation("opening"), Some(f64::INFINITY));
    assert!(all[2].errors().next().unwrap().contains("cases.yaml:4: "));
    assert_eq!(serde_json::from_str::<serde_json::Value>(&all[0].to_json()).unwrap(), sandbox.results("a"));
    assert_eq!(run.clone().case("b").execute().unwrap().len(), 1);
    assert!(run.case("z").execute().unwrap_err().to_string().contains("no case matches"));
}

#[test]
fn an_infinite_value_keeps_its_sign() {
    let method = "inputs: {x: {label: X}}\nsteps:\n- {let: y = x / (x - x), unbounded: true}\n- {check: y <= 5, id: c}";
    let sandbox = Sandbox::with_method(method, "inputs: {x: 1}");
    let run = |out| Run::new(sandbox.path("cases.yaml")).out(sandbox.path(out)).pdf(false).execute().unwrap();
    assert_eq!(run("base")[0].value("y"), Some(f64::INFINITY));
    sandbox.edit("cases.yaml", "x: 1", "x: -1");
    assert_eq!(run("out")[0].value("y"), Some(f64::NEG_INFINITY));
    sandbox.loadcase(&["diff", "base", "out"]).exits(1).says("y: ∞ → −∞");
    assert_eq!(run("out")[0].utilisation("c"), Some(f64::NEG_INFINITY));
    assert!(sandbox.read("out/summary.md").contains("| −∞ |") && sandbox.read("base/summary.md").contains("| ∞ |"));
}
