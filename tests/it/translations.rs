//! Translations in a folder, and in a rerun.

use crate::common::translations::{BEAM, IN_RUSSIAN, translated};
use crate::harness::Sandbox;

#[test]
fn a_methods_description_names_its_translations() {
    assert!(translated().loadcase(&["methods", "m.yaml"]).exits(0).stdout.contains("m.ru.yaml"));
}

#[test]
fn a_file_that_only_has_such_a_name_is_left_alone() {
    let sandbox = Sandbox::with_method(BEAM, "inputs: {}");
    sandbox.compute().exits(0);
    let catalogue = "cases: [{id: b, method: m.yaml}]";
    for other in
        [BEAM.as_bytes(), catalogue.as_bytes(), b"text: notes", b"a: [", b"", b"\0\x01\xff", b"translation: done"]
    {
        sandbox.write("m.ru.yaml", other);
        assert!(sandbox.compute().exits(0).stdout.contains("1 unchanged"));
    }
    sandbox.write("m.ru.yaml", BEAM);
    sandbox.write("m.uk.yaml", catalogue.replace("m.yaml", "m.ru.yaml"));
    assert!(sandbox.loadcase(&["run", ".", "--no-pdf"]).exits(0).stdout.contains("2 passed"));
}

#[test]
fn a_folder_may_hold_translations_but_none_that_is_astray() {
    let sandbox = translated();
    let run = |path: &str| sandbox.loadcase(&["run", path, "--no-pdf"]);
    run(".").exits(0);
    run("m.ru.yaml").exits(2).says("this is a translation, not a catalogue");
    sandbox.loadcase(&["methods", "m.ru.yaml"]).exits(2).says("this is a translation, not a method");
    sandbox.loadcase(&["methods", "shaft.ru"]).exits(2);
    for (name, message) in [("n.ru.yaml", "n.yaml` for this translation"), ("m.ua.yaml", "`beam.uk.yaml`")] {
        sandbox.write(name, IN_RUSSIAN);
        run(".").exits(2).says(message);
    }
}

#[test]
fn a_changed_translation_reruns_its_cases() {
    let sandbox = translated();
    sandbox.compute().exits(0);
    assert!(sandbox.compute().stdout.contains("1 unchanged"));
    let before = sandbox.results("a")["fingerprint"].clone();
    sandbox.edit("m.ru.yaml", "Балка", "Брус");
    assert!(!sandbox.compute().exits(0).stdout.contains("unchanged"));
    assert_ne!(sandbox.results("a")["fingerprint"], before);
}
