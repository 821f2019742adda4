//! Snapshots of our own messages for the bad files in `tests/errors/`.

use crate::harness::{Sandbox, finish, repository};

#[test]
fn messages_name_the_place_and_a_way_out() {
    let sandbox = Sandbox::new();
    for name in
        sandbox.tree(&repository("tests/errors")).keys().filter(|name| name.ends_with(".yaml") && !name.contains('/'))
    {
        let out = sandbox.path("out");
        let ran = finish(
            sandbox
                .command(&["run", name, "--no-pdf", "--out", out.to_str().unwrap()])
                .current_dir(repository("tests/errors")),
        )
        .exits(2);
        for message in ran.stderr.split("error: ").skip(1) {
            assert!(message.contains(" --> ") && message.contains('^') && message.contains("help: "), "{message}");
        }
        insta::with_settings!({snapshot_path => "../errors/snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name.trim_end_matches(".yaml"), ran.stderr.replace('\\', "/"));
        });
    }
}
