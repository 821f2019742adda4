//! Broken YAML among the catalogues of a run.

use fastrand::Rng;

use crate::common::methods::titled;
use crate::harness::{ROD, Sandbox};

#[test]
fn a_tag_is_refused_at_its_line_and_other_catalogues_run() {
    let sandbox = Sandbox::with(&titled("good", "Rod"));
    sandbox.write("m.yaml", ROD);
    for title in ["!important", "!", "!!!", "!!str", "!<a,b>", "&x !a", "[!a,b]", "!very important", "!!! Urgent"] {
        sandbox.write("bad.yaml", titled("bad", title));
        let ran = sandbox.loadcase(&["run", "bad.yaml", "cases.yaml", "--no-pdf"]);
        ran.exits(2).says("bad.yaml:2:").says("put the text in quotes").says("1 passed");
    }
    sandbox.edit("m.yaml", "id: strength", "label: !vital, id: strength");
    sandbox.compute().exits(2).says("m.yaml:4:").says("put the text in quotes");
}

#[test]
fn any_run_of_yaml_signs_gets_a_message() {
    #[rustfmt::skip]
    const SIGNS: &[&str] = &[
        "!", "!", "!a", "!<", ">", ",", ",", "[", "]", "{", "}", ": ", ":", "? ", "- ", "&a", "*a", "|", "|2", "\"", "'", "\\", "%", "%41",
        "#", " ", "\n", "\t", "---", "...", "%TAG ", "a", "я", "\u{85}", "\u{2028}", "\u{feff}", "ﬁ", "<<",
    ];
    const FILES: usize = 1500;
    let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(1));
    for index in 0..FILES {
        let signs: String = (0..random.usize(1..8)).map(|_| SIGNS[random.usize(..SIGNS.len())]).collect();
        sandbox.write(&format!("all/f{index}.yaml"), ["", "[", "a: ", "{a: "][index % 4].to_owned() + &signs);
    }
    sandbox.loadcase(&["run", "all", "--no-pdf"]).exits(2);
    let errors = sandbox.read("out/summary.json");
    let named = (0..FILES).filter(|index| errors.contains(&format!("f{index}.yaml:"))).count();
    assert_eq!(named, FILES);
    assert!(errors.matches("as a tag").count() > 20);
}
