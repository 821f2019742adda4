//! `junit.xml`: a suite for each case, and a test for each check and requirement.

use loadcase_formula::lang::Lang;
use loadcase_report::report::utilisation_text;
use loadcase_study::results::{Check, Combinations, Status};

use super::{Change, Entry, Run, escape};

/// A test's name, and for one that didn't pass, `failure` or `error` with its message.
type Test = (String, Option<(&'static str, String)>);

fn baseline(changes: &[Change]) -> Test {
    let lines: Vec<String> =
        changes.iter().filter(|change| change.counts()).map(|change| change.text(Lang::En)).collect();
    ("baseline".into(), (!lines.is_empty()).then(|| ("failure", lines.join("\n"))))
}

fn tests(entry: &Entry, compared: bool) -> Vec<Test> {
    let check = |(name, check): (&String, &Check)| {
        let utilisation = utilisation_text(check.utilisation(), Lang::En);
        (name.clone(), (!check.passes()).then(|| ("failure", format!("the utilisation is {utilisation}"))))
    };
    // The doubts and warnings say why, where they can tell.
    let open = Vec::from_iter(entry.open_doubts().map(|doubt| format!("{} [{}]", doubt.message, doubt.id)));
    let unmet = |name: &str| match name {
        "doubts" => open.join("\n"),
        _ => [&["this requirement is not met".to_owned()], &open[..], &entry.warnings[..]].concat().join("\n"),
    };
    let required =
        entry.requirements.iter().map(|(name, met)| (name.clone(), (!met).then(|| ("failure", unmet(name)))));
    let mut tests: Vec<Test> = entry.checks.iter().map(check).chain(required).collect();
    for (name, worst) in entry.combinations.iter().flat_map(Combinations::failing) {
        let message = format!(
            "the utilisation is {} in the combination `{}`; combinations that fail: {}",
            utilisation_text(worst.utilisation.finite().unwrap_or(f64::INFINITY), Lang::En),
            worst.row.as_deref().unwrap_or_default(),
            worst.failed.unwrap_or_default()
        );
        let test = (name.clone(), Some(("failure", message)));
        match entry.checks.get_index_of(name) {
            Some(index) => tests[index] = test,
            None => tests.push(test),
        }
    }
    // A verdict that no check accounts for, and a case without checks, still get their test.
    match entry.status {
        Status::Error => tests.push(("calculation".into(), Some(("error", entry.errors.join("\n"))))),
        Status::Fail if tests.iter().all(|test| test.1.is_none()) => {
            tests.push(("calculation".into(), Some(("failure", entry.warnings.join("\n")))))
        }
        _ if tests.is_empty() => tests.push(("calculation".into(), None)),
        _ => {}
    }
    tests.extend(compared.then(|| baseline(&entry.changes)));
    // GitLab keeps one test of a name. No check's name has a space, so the later one is ours.
    let mut taken = std::collections::HashSet::new();
    for (name, _) in &mut tests {
        while !taken.insert(name.clone()) {
            *name += " (requirement)";
        }
    }
    tests
}

pub fn xml(run: &Run) -> String {
    let cases = run.entries.iter().map(|entry| (entry.case.as_str(), tests(entry, run.gone.is_some())));
    let gone =
        run.gone.iter().flatten().map(|change| (change.name.as_str(), vec![baseline(std::slice::from_ref(change))]));
    let faults = (!run.errors.is_empty())
        .then(|| ("catalogues", vec![("reading".into(), Some(("error", run.errors.join("\n"))))]));
    let suites: Vec<(&str, Vec<Test>)> = cases.chain(gone).chain(faults).collect();
    let counts = |tests: &[&Test]| {
        let count = |tag: &str| tests.iter().filter(|test| test.1.as_ref().is_some_and(|fault| fault.0 == tag)).count();
        format!("tests=\"{}\" failures=\"{}\" errors=\"{}\"", tests.len(), count("failure"), count("error"))
    };
    let mut text = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"loadcase\" {}>\n",
        counts(&suites.iter().flat_map(|suite| &suite.1).collect::<Vec<_>>())
    );
    for (suite, tests) in &suites {
        text += &format!(
            "  <testsuite name=\"{}\" {} skipped=\"0\" time=\"0\">\n",
            escape(suite),
            counts(&tests.iter().collect::<Vec<_>>())
        );
        for (name, fault) in tests {
            let inner = fault.as_ref().map(|(tag, message)| {
                format!(
                    "<{tag} type=\"{tag}\" message=\"{}\">{}</{tag}>",
                    escape(message.lines().next().unwrap_or_default()),
                    escape(message)
                )
            });
            text += &format!(
                "    <testcase classname=\"{}\" name=\"{}\" time=\"0\">{}</testcase>\n",
                escape(suite),
                escape(name),
                inner.unwrap_or_default()
            );
        }
        text += "  </testsuite>\n";
    }
    text + "</testsuites>\n"
}
