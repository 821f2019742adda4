//! The `typst` command, played by stand-ins. `LOADCASE_TEST_TYPST` names a real one to try as well.

use std::os::unix::fs::PermissionsExt;

use crate::harness::{BRACKET, Sandbox, finish};

/// A sandbox with a case, and `bin/typst` that reports `version` and otherwise runs `body`.
fn stand_in(version: &str, body: &str) -> Sandbox {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}}}"));
    let script = format!(
        "#!/bin/sh\nPATH=/usr/bin:/bin\nif [ \"$1\" = --version ]; then echo 'typst {version} (stand-in)'; exit; fi\n{body}\n"
    );
    sandbox.write("script", script);
    // A file that this process has had open for writing may be busy in a sibling test's child, so a child copies it.
    std::fs::create_dir(sandbox.path("bin")).unwrap();
    assert!(
        std::process::Command::new("cp")
            .args([sandbox.path("script"), sandbox.path("bin/typst")])
            .status()
            .unwrap()
            .success()
    );
    std::fs::set_permissions(sandbox.path("bin/typst"), std::fs::Permissions::from_mode(0o755)).unwrap();
    sandbox
}

const WRITES_ITS_ARGUMENTS: &str = "for last; do :; done; echo \"%PDF $*\" > \"$last\"";

#[test]
fn auto_takes_a_new_enough_command_and_confines_it() {
    let sandbox = stand_in("0.15.1", WRITES_ITS_ARGUMENTS);
    finish(sandbox.command(&["run", "cases.yaml"]).env("PATH", sandbox.path("bin"))).exits(0);
    assert!(sandbox.read("out/a/report.pdf").contains("compile --root . --jobs 1 --ignore-system-fonts"));
}

#[test]
fn an_old_command_is_passed_over_by_auto_and_refused_by_name() {
    let sandbox = stand_in("0.9.0", WRITES_ITS_ARGUMENTS);
    finish(sandbox.command(&["run", "cases.yaml"]).env("PATH", sandbox.path("bin"))).exits(0);
    assert!(std::fs::read(sandbox.path("out/a/report.pdf")).unwrap().starts_with(b"%PDF-1"));
    sandbox.report(&["--typst", "bin/typst"]).exits(2).says("0.9.0, which is too old").says("--typst builtin");
    sandbox.report(&["--typst", "bin/none"]).exits(2).says("can't run the Typst command");
    sandbox.report(&["--typst", "bin/none", "--no-pdf"]).exits(0);
}

#[test]
fn a_failing_command_is_reported_and_leaves_earlier_results_whole() {
    let failures = [
        ("echo 'report.typ:3:1: error: unknown variable' >&2; exit 1", "report.typ:3:1: error: unknown variable"),
        ("exec sleep 60", "time limit"),
        ("kill -9 $$", "signal"),
        ("exit 0", "wrote no PDF"),
    ];
    for (body, message) in failures {
        let sandbox = stand_in("0.16.0", body);
        sandbox.compute().exits(0);
        let before = sandbox.tree("out/a");
        finish(sandbox.command(&["run", "cases.yaml", "--typst", "bin/typst"]).env("LOADCASE_TYPST_TIMEOUT", "2"))
            .exits(2)
            .says(message);
        assert!(sandbox.tree("out/a") == before);
        assert_eq!(sandbox.json("out/summary.json")["cases"][0]["status"], "error");
    }
}

#[test]
#[ignore = "needs a real Typst, named by LOADCASE_TEST_TYPST"]
fn a_real_typst_prints_the_same_text() {
    let typst = std::env::var("LOADCASE_TEST_TYPST").unwrap();
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}, sweep: {{z: [1, 2]}}}}"));
    sandbox.report(&["--typst", &typst, "--out", "command"]).exits(0);
    sandbox.report(&["--typst", "builtin"]).exits(0);
    finish(
        std::process::Command::new(&typst)
            .args(["compile", "report.typ", "stock.pdf"])
            .current_dir(sandbox.path("out/a")),
    )
    .exits(0);
    let built_in = sandbox.pdf_text("out/a/report.pdf").unwrap();
    assert_eq!(sandbox.pdf_text("command/a/report.pdf").unwrap(), built_in);
    assert_eq!(sandbox.pdf_text("out/a/stock.pdf").unwrap(), built_in);
}
