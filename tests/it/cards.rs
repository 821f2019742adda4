//! Defect cards.

use crate::harness::{ROD, Ran, Sandbox, finish};

const CARD: &str = "cards/a-strength-1.yaml";

/// Runs a command on a day of January 2026.
fn on(day: u64, sandbox: &Sandbox, command: &str) -> Ran {
    let arguments: Vec<&str> = command.split(' ').collect();
    finish(sandbox.command(&arguments).env("SOURCE_DATE_EPOCH", (1_767_139_200 + day * 86_400).to_string()))
}

const RUN: &str = "run cases.yaml --no-pdf --cards cards";
const CLOSE: &str = "cards close a-strength-1";

#[test]
fn a_defect_goes_from_the_failing_run_through_closure_to_its_recurrence() {
    let sandbox = Sandbox::with_method(ROD, "inputs: {F: 1.5 kN, A: 10 mm^2}");
    on(1, &sandbox, RUN).exits(1).says("a-strength-1");
    for fact in ["2026-01-01", "utilisation: 1.5", "F: 1.5 kN", "sigma: 150 MPa"] {
        assert!(sandbox.read(CARD).contains(fact), "no `{fact}` in {}", sandbox.read(CARD));
    }
    sandbox.edit(CARD, "owner:", "# ask the workshop\nowner: Stress office   # until May");
    let written = sandbox.read(CARD);
    on(2, &sandbox, RUN).exits(1);
    assert_eq!((sandbox.read(CARD), sandbox.tree("cards").len()), (written, 1));
    on(11, &sandbox, "cards list").exits(0).says("Stress office").says("10 days");

    sandbox.edit(CARD, "grounds:", "grounds: effective");
    on(12, &sandbox, CLOSE)
        .exits(2)
        .says("`established_cause`, `measures_introduced`, `verification`, `dates_and_documents`, `approved_by`");
    let closure = [
        ("established_cause", "Thin rod"),
        ("measures_introduced", "Thick rod"),
        ("verification", "Rerun"),
        ("dates_and_documents", "Notice 7"),
        ("approved_by", "Chief designer"),
    ];
    for (key, text) in closure {
        sandbox.edit(CARD, &format!("\n{key}:"), &format!("\n{key}: {text}"));
    }
    on(12, &sandbox, CLOSE).exits(2).says("doesn't pass");
    sandbox.edit("cases.yaml", "10 mm^2", "20 mm^2");
    on(13, &sandbox, RUN).exits(0);
    let open = sandbox.read(CARD);
    on(14, &sandbox, CLOSE).exits(0);
    let closed = sandbox.read(CARD);
    assert_eq!(closed, open.replace("status: open\n", "status: closed\nclosed: 2026-01-14\n"));
    on(14, &sandbox, CLOSE).exits(2).says("closed already");
    on(14, &sandbox, "cards list").exits(0).says("No card is open");

    sandbox.write("cases.yaml", sandbox.read("cases.yaml").replace("1.5 kN", "3 kN") + "- {id: b, extends: a}\n");
    on(20, &sandbox, RUN).exits(1);
    assert_eq!(sandbox.read(CARD), closed);
    assert!(sandbox.read("cards/a-strength-2.yaml").contains("recurrence_of: a-strength-1"));
    let other = sandbox.read("cards/b-strength-1.yaml");
    assert!(other.contains("Thin rod") && other.contains("Thick rod") && !other.contains("recurrence_of"));

    on(20, &sandbox, "cards print a-strength-1").exits(0);
    if let Some(form) = sandbox.pdf_text("cards/a-strength-1.pdf") {
        assert!(form.contains("Chief designer") && form.matches('\u{c}').count() == 1, "{form}");
    }
    // A folder's cards are not catalogues.
    on(20, &sandbox, "check .").exits(0);
}

#[test]
fn a_broken_card_is_reported_and_left_untouched() {
    let sandbox = Sandbox::with_method(ROD, "inputs: {F: 1.5 kN, A: 10 mm^2}");
    on(1, &sandbox, RUN).exits(1);
    sandbox.edit(CARD, "owner:", "owner: [unclosed");
    let before = sandbox.tree("cards");
    for command in [RUN, "cards list", CLOSE] {
        on(2, &sandbox, command).exits(2).says("a-strength-1.yaml` is broken");
    }
    assert!(sandbox.tree("cards") == before);
}
