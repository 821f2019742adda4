//! Steps over the rows of lists, one inside another.

use crate::harness::{ROD, Sandbox, assert_close, si};

const LISTS: &str = "inputs:
  k: {default: 1}
  loads: {rows: {F: {unit: kN}}}
  bolts: {rows: {A: {unit: mm^2}}}
steps:
";

const NESTED: &str = "- each: loads
  steps:
  - each: bolts
    steps:
    - {let: sigma = k * F / A, unit: MPa}
    - {check: 'sigma <= 500[MPa]', id: strength}
  - let: total = sum(bolts.sigma)
- each: bolts
  steps:
  - let: peak = max(loads.sigma)
";

#[test]
fn a_nested_each_has_a_value_for_every_pair_of_rows() {
    let rows = "inputs: {loads: [{F: 1 kN}, {name: wind, F: 3 kN}], bolts: [{A: 10 mm^2}, {A: 20 mm^2}, {A: 5 mm^2}]}";
    let sandbox = Sandbox::with_method(&format!("{LISTS}{NESTED}"), &format!("{rows}, sweep: {{k: [0.5, 1]}}"));
    sandbox.compute().fails();
    let results = sandbox.results("a");
    for (name, megapascals) in
        [("sigma[wind,2]", 150.0), ("total[1]", 350.0), ("total[wind]", 1050.0), ("peak[2]", 150.0)]
    {
        assert_close(si(&results, name), megapascals * 1e6, 1e-12);
    }
    assert_eq!(results["governing"], "strength[wind,3]");
    let half = &sandbox.points("a")[0];
    assert_close(half["total[wind] [MPa]"].parse().unwrap(), 525.0, 1e-12);
    assert_eq!(half["status"], "pass");
}

#[test]
fn a_long_inner_sum_is_not_mistaken_for_that_of_another_outer_row() {
    let bolts = vec!["{A: 10 mm^2}"; 20].join(", ");
    let steps = "- {each: loads, steps: [{each: bolts, steps: [{let: sigma = F / A}]}]}
- {each: loads, steps: [{let: total = sum(bolts.sigma)}]}";
    let sandbox = Sandbox::with_method(
        &format!("{LISTS}{steps}"),
        &format!("inputs: {{loads: [{{F: 1 kN}}, {{F: 2 kN}}], bolts: [{bolts}]}}"),
    );
    sandbox.compute().passes();
    assert_close(si(&sandbox.results("a"), "total[2]"), 4e9, 1e-12);
}

#[test]
fn a_value_of_two_lists_needs_one_of_them_in_hand() {
    let refused = |steps: &str| Sandbox::with_method(&format!("{LISTS}{steps}"), "").compute().refused();
    refused(&format!("{NESTED}- let: all = max(bolts.sigma)")).says("under `each: loads`");
    refused("- {each: loads, steps: [{each: loads, steps: [{let: y = F}]}]}").says("already stands in `each: loads`");
}

/// The level and text of each heading of the calculation.
fn headings(sandbox: &Sandbox) -> Vec<String> {
    let source = sandbox.source("a").split_whitespace().collect::<Vec<_>>().join(" ");
    let calculation = source.split(" calculation: (").nth(1).unwrap().split(" studies: (").next().unwrap();
    let heading = |rest: &str| format!("{} {}", &rest[..1], rest.split('"').nth(1).unwrap());
    calculation.split("kind: \"heading\", level: ").skip(1).map(heading).collect()
}

#[test]
fn inner_rows_lie_below_outer_ones_and_what_follows_them_stands_apart() {
    let rows = "inputs: {loads: [{F: 1 kN}], bolts: [{A: 10 mm^2}, {A: 20 mm^2}]}";
    let sandbox = Sandbox::with_method(&format!("{LISTS}{NESTED}"), rows);
    sandbox.report().passes();
    assert_eq!(headings(&sandbox), ["2 Row 1", "3 Row 1", "3 Row 2", "3 Row 1, continued", "2 Row 1", "2 Row 2"]);
}

#[test]
fn a_long_list_works_through_its_governing_row_and_hides_nothing() {
    let many: String = (1..=12).map(|index| format!("  - {{let: x_{index} = F * {index} / 7}}\n")).collect();
    let steps = format!(
        "- each: loads
  steps:
{many}  - {{check: 'F <= 5[kN]', label: Strength}}
  - {{choose: bolt, from: threads, steps: [{{check: 'F / bolt.A_s <= 50[MPa]'}}]}}
  - {{warn: 'F < 2[kN]', message: Hardly loaded}}
  - {{figure: own, when: 'F == 3[kN]', caption: Third, draw: [{{line: '(0, 0), (1, 1)'}}]}}
  - {{figure: same, caption: Alike, draw: [{{line: '(0, 0), (1, 2)'}}]}}"
    );
    let loads = [1, 2, 3, 9, 4, 6].map(|force| format!("{{F: {force} kN}}")).join(", ");
    let case = format!("inputs: {{loads: [{loads}], bolts: [{{A: 1 mm^2}}]}}");
    let sandbox = Sandbox::with_method(&format!("{LISTS}{steps}"), &case);
    sandbox.report().fails();
    assert_eq!(headings(&sandbox), ["2 Row 4", "2 Summary of the rows", "2 Row 3"]);
    let source = sandbox.source("a");
    assert_eq!(source.matches("kind: \"formula\"").count(), 12);
    for expected in ["(part 2 of ", "1.2, NOT MET", "Row 6. ", "Row 1. ", "\"M12\"", "\"10.29\""] {
        assert!(source.contains(expected), "no `{expected}` in {source}");
    }
    assert_eq!(Vec::from_iter(sandbox.figures("a").into_keys()), ["own.svg", "same.svg"]);
}

const THREE: &str = "inputs: {loads: [{F: 1 kN}, {F: 2 kN}, {F: 4 kN}], bolts: [{A: 1 mm^2}, {A: 3 mm^2}]}";

#[test]
fn previous_reads_a_column_its_own_value_or_a_later_one() {
    let steps = "- each: loads
  steps:
  - let: rise = F - previous(F, 0)
  - let: total = previous(total, 0) + k * F
  - let: start = previous(end, 10[kN])
  - {let: 'end = start - F + previous(end, 0) / 2', unit: kN}
  - each: bolts
    steps:
    - let: area = previous(area, 0) + A
    - let: before = previous(F, 7[kN])";
    let case = format!("{THREE}, record: ['total[3]'], sweep: {{k: [1, 3]}}");
    let sandbox = Sandbox::with_method(&format!("{LISTS}{steps}"), &case);
    sandbox.report().passes();
    let results = sandbox.results("a");
    for (name, expected) in [
        ("rise[1]", 1e3),
        ("rise[3]", 2e3),
        ("total[3]", 7e3),
        ("start[3]", 11.5e3),
        ("area[3,1]", 1e-6),
        ("area[3,2]", 4e-6),
        ("before[1,2]", 7e3),
        ("before[3,1]", 2e3),
    ] {
        assert_close(si(&results, name), expected, 1e-12);
    }
    assert_close(sandbox.points("a")[1]["total[3] [kN]"].parse().unwrap(), 21.0, 1e-12);
    assert!(sandbox.source("a").contains("in the row above"));
}

#[test]
fn previous_is_proved_like_any_formula() {
    for (steps, message) in [
        ("[{let: 'y = previous(F, 1[mm])'}]", "`F` is a force"),
        ("[{let: 'y = previous(z, 1[mm])'}, {let: z = F}]", "`z` is a force"),
        ("[{let: 'y = previous(y, 1[kN]) * F'}]", "but `1[kN]` is a force"),
        ("[{let: 'y = previous(z, 0) + 1[mm]'}, {let: z = F}]", "is a force"),
        ("[{let: 'y = 2 * previous(z, 0)'}, {let: z = F}]", "a bare 0"),
        ("[{let: 'y = previous(z, 1)'}]", "no step of this `each` gives `z`"),
        ("[{let: 'y = previous(k, 1)'}]", "the same in every row"),
        ("[{let: 'y = previous(2 * F, 0)'}]", "takes a name"),
        ("[{let: z = F, when: 'F > 1[kN]'}, {let: 'y = previous(z, 0)'}]", "`previous(z)` has no value"),
    ] {
        let method = format!("{LISTS}- {{each: loads, steps: {steps}}}");
        Sandbox::with_method(&method, THREE).compute().refused().says(message);
    }
    Sandbox::with_method(&format!("{LISTS}- let: y = previous(k, 1)"), THREE).compute().refused().says("`each`");
}

#[test]
fn a_value_may_still_be_called_previous() {
    let method = "inputs: {previous: {rows: {F: {}}}}
steps: [{each: previous, steps: [{let: 'y = previous(F, 5) + sum(previous.F)'}]}]";
    let sandbox = Sandbox::with_method(method, "inputs: {previous: [{F: 1}, {F: 2}]}");
    sandbox.compute().passes();
    assert_eq!(["y[1]", "y[2]"].map(|name| si(&sandbox.results("a"), name)), [8.0, 4.0]);
}

#[test]
fn a_long_list_without_checks_works_its_first_row_and_states_the_recurrence() {
    let steps = "- each: loads
  steps:
  - let: total = previous(total, 0) + F
  - {each: bolts, steps: [{let: sigma = F / A}]}";
    let loads = ["{F: 1 kN}"; 6].join(", ");
    let case = format!("inputs: {{loads: [{loads}], bolts: [{{name: left, A: 1 mm^2}}]}}");
    let sandbox = Sandbox::with_method(&format!("{LISTS}{steps}"), &case);
    sandbox.report().passes();
    assert_eq!(headings(&sandbox), ["2 Row 1", "3 Row “left”", "2 Summary of the rows"]);
    let source = sandbox.source("a");
    for expected in ["\"Row 2: \"", "i−1", "(\"6,left\", \"1000\")"] {
        assert_eq!(source.matches(expected).count(), 1, "`{expected}` in {source}");
    }
}

#[test]
fn a_method_that_is_used_in_a_long_list_is_one_chapter_with_its_own_pictures() {
    let steps = "- each: loads
  steps:
  - {use: parts/rod.yaml, as: rod, label: Tie, with: {F: F, A: '50[mm^2]'}}
  - let: rise = rod.sigma - previous(rod.sigma, 0)";
    let loads = (1..=6).map(|force| format!("{{F: {force} kN}}")).collect::<Vec<_>>().join(", ");
    let case = format!("inputs: {{loads: [{loads}], bolts: [{{A: 1 mm^2}}]}}");
    let sandbox = Sandbox::with_method(&format!("{LISTS}{steps}"), &case);
    sandbox.write("parts/rod.yaml", format!("{}scheme: {{image: rod.svg}}", ROD));
    sandbox.write("parts/rod.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#);
    sandbox.report().fails();
    assert_close(si(&sandbox.results("a"), "rise[6]"), 20e6, 1e-12);
    assert_eq!(headings(&sandbox), ["2 Row 6", "3 Tie", "3 Row 6, continued", "2 Summary of the rows"]);
    assert_eq!(sandbox.source("a").matches("figures/scheme.svg").count(), 1);
}
