//! Agreement with the independent values in `tests/reference/`.

use serde_json::Value;

use crate::harness::{Sandbox, si};

fn agrees(method: &str) {
    let sandbox = Sandbox::with_copy_of("tests/reference");
    sandbox.job().catalogue(&format!("tests/reference/{method}.yaml")).compute().computed();
    let expected = sandbox.json(&format!("tests/reference/{method}.json"));
    for (id, case) in expected.as_object().unwrap() {
        let results = sandbox.results(id);
        for (name, value) in case["si"].as_object().unwrap() {
            let (found, wanted) = (si(&results, name), value.as_f64().unwrap());
            let same_unit = results["values"]
                .as_object()
                .unwrap()
                .values()
                .filter(|other| other["unit"] == results["values"][name]["unit"]);
            let scale = if wanted == 0.0 {
                same_unit.filter_map(|other| other["si"].as_f64()).fold(0.0, |most: f64, other| most.max(other.abs()))
            } else {
                wanted.abs()
            };
            // The reference's sensitivities are finite differences.
            let allowed = if name.starts_with("S_") {
                (0.01 * scale).max(1e-6)
            } else {
                case["tolerance"].as_f64().unwrap() * scale
            };
            assert!((found - wanted).abs() <= allowed, "{id}: {name} is {found}, not {wanted}");
        }
        for (name, choice) in case["choices"].as_object().unwrap() {
            assert_eq!(&results["choices"][name], choice, "{id}: {name}");
        }
        let checks = case["checks"].as_object().unwrap();
        for (name, pass) in checks {
            assert_eq!(&results["checks"][name]["pass"], pass, "{id}: {name}");
        }
        assert_eq!(
            results["status"],
            if checks.values().all(|pass| *pass == Value::Bool(true)) { "pass" } else { "fail" },
            "{id}"
        );
    }
}

#[test]
fn bolted_bracket() {
    agrees("bolted-bracket");
}

#[test]
fn hook_block() {
    agrees("hook-block");
}

#[test]
fn shaft() {
    agrees("shaft");
}

#[test]
fn press_threaded_joint() {
    agrees("press-threaded-joint");
}

#[test]
fn wire_rope_isolator() {
    agrees("wire-rope-isolator");
}

#[test]
fn hydrostatic_support() {
    agrees("hydrostatic-support");
}
