//! YAML that readers differ on.

use crate::common::hanger::HANGER;
use crate::harness::Sandbox;

fn catalogue(text: &str) -> Sandbox {
    let sandbox = Sandbox::with(text);
    sandbox.write("m.yaml", HANGER);
    sandbox
}

#[test]
fn a_map_has_one_merge() {
    let anchors =
        "x-usual: &usual {F: 10 kN, t: 90 h}\nx-storm: &storm {F: 900 kN}\ncases:\n- id: a\n  method: m.yaml\n";
    for inputs in ["\n    <<: *usual\n    <<: *storm", " {<<: *usual, V: 1 kN,\n    \n    <<: [*storm]}"] {
        let sandbox = catalogue(&format!("{anchors}  inputs:{inputs}\n"));
        sandbox.compute().refused().says("`<<` is given twice").says("cases.yaml:8:5").says("`<<: [*a, *b]`");
    }
    let sandbox = catalogue(&format!("{anchors}  inputs: {{<<: [*storm, *usual]}}\n"));
    sandbox.compute().fails();
    assert_eq!(sandbox.results("a")["checks"]["pull"]["utilisation"], 9.0);
}

#[test]
fn an_anchors_name_is_blamed_for_its_letters() {
    for name in ["&база", "&uls.1", "&größe", "&wind+snow", "*база"] {
        let sandbox = catalogue(&format!("cases:\n- {{id: a, method: m.yaml, inputs: {name} {{F: 6 kN}}}}\n"));
        let ran = sandbox.compute().refused().says(&format!("`{name}` can't name an anchor")).says("cases.yaml:2:35");
        assert!(!ran.messages.contains("indentation"), "{}", ran.messages);
    }
    catalogue("cases:\n- {id: a, method: m.yaml, inputs: &uls_1 {F: 6 kN}}\n").compute().passes();
}
