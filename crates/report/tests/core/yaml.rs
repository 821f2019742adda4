//! YAML that is broken, or nearly so.

use crate::common::methods::titled;
use crate::harness::{ROD, Sandbox};

#[test]
fn an_exclamation_mark_in_text_stays() {
    for (typed, title) in [
        ("'!important, very'", "!important, very"),
        ("Stop!", "Stop!"),
        ("a !b", "a !b"),
        ("!!str 12", "12"),
        ("!<tag:yaml.org,2002:str> 12", "12"),
    ] {
        let sandbox = Sandbox::with(&format!("# !note, this\n{}", titled("a", typed)));
        sandbox.write("m.yaml", ROD);
        sandbox.compute().passes();
        assert_eq!(sandbox.results("a")["title"], title);
    }
}

#[test]
fn a_control_character_is_shown_at_its_line() {
    Sandbox::with(&titled("a", "One\u{b}two")).compute().refused().says("cases.yaml:2:21").says("U+000B");
}
