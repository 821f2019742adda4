//! Studies with any jobs or shards, and in the run's summaries, baselines, cards and Word files.

use crate::common::studies::{HALF, MARGIN, NORMAL, reliable_rod};
use crate::harness::{Sandbox, design_review, number, repository};

#[test]
fn a_rare_failure_is_the_same_for_any_jobs_and_takes_part_in_reports_baselines_junit_and_cards() {
    let case = format!(
        "inputs: {{R: 100 kN, S: 50 kN}}, sensitivity: {{of: [M]}}, \
         scatter: {{rare: true, samples: 60000, max_failure: 1e-7, {NORMAL}, {HALF}}}"
    );
    let sandbox = Sandbox::with_method(MARGIN, &case);
    sandbox.report(&["--jobs", "1", "--out", "one"]).exits(1);
    sandbox.report(&["--jobs", "5"]).exits(1);
    sandbox.assert_same_trees("one", "out");
    for shard in ["1", "2"] {
        sandbox.report(&["--shard", &format!("{shard}/2"), "--out", shard]);
    }
    sandbox.loadcase(&["merge", "1", "2", "--out", "joined"]).exits(1);
    sandbox.assert_same_trees("one/a", "joined/a");
    let results = sandbox.results("a");
    assert!(
        results.get("sobol").is_none() && results["sobol_withheld"].is_string() && results["elasticity"].is_object()
    );
    let junit = sandbox.read("out/junit.xml");
    assert!(junit.split("<testcase").any(|test| test.contains(" name=\"max_failure\"") && test.contains("<failure")));
    if let Some(text) = sandbox.pdf_text("out/a/report.pdf") {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(text.matches("a reliability index β of 5").count(), 2, "{text}");
        assert!(text.contains("Sobol indices are withheld") && text.contains("The design point"));
    }
    sandbox.report(&["--no-pdf", "--cards", "cards"]).exits(1);
    assert!(sandbox.read("cards/a-max_failure-1.yaml").contains("p_fail: 2."));
    sandbox.edit("cases.yaml", "rho: 0.5", "rho: 0.6");
    sandbox.report(&["--no-pdf", "--baseline", "one"]).exits(1).says("scatter.p_fail").says("scatter.beta");
}

#[test]
fn a_reliable_optimum_is_the_same_for_any_jobs_or_shards_and_takes_part_in_baselines() {
    let sandbox = reliable_rod("max_failure: 0.05, samples: 5000", "{from: 1 mm^2, to: 50 mm^2}");
    sandbox.assert_same_for_any_jobs_or_shards("a");
    sandbox.edit("cases.yaml", "0.2 kN", "0.3 kN");
    sandbox.report(&["--no-pdf", "--baseline", "one"]).exits(1).says("optimum.reliable.cost");
}

#[test]
fn the_reviews_reliable_bracket_carries_every_combination() {
    let sandbox = Sandbox::new();
    let catalogue = sandbox.read(&repository("cases/design-review.yaml"));
    sandbox.write("cases.yaml", &catalogue);
    sandbox.write("design-review-loads.csv", sandbox.read(&repository("cases/design-review-loads.csv")));
    sandbox.report(&["--case", "bracket-reliable", "--docx", "--style", "eskd", "--lang", "ru"]).exits(0);
    let text = sandbox.pdf_text("out/bracket-reliable/report.pdf");
    assert!(text.is_none_or(|text| text.contains("Цена надёжности")));
    let found = &sandbox.results("bracket-reliable")["optimum"];
    assert!(number(&found["interval"][1]) <= 1e-6 && number(&found["reliable"]["plain"]["p_fail"]) > 0.1, "{found}");

    let [preload, bolts, thread] = ["Q", "z", "thread"].map(|name| &found["inputs"][name]);
    let inputs = format!("{{L: 300 mm, Q: {preload} N, z: {bolts}, thread: {thread}}}");
    let built = format!("{{id: a, method: bolted-bracket, inputs: {inputs}, combinations: design-review-loads.csv}}");
    sandbox.write("cases.yaml", format!("cases: [{built}]"));
    sandbox.compute().exits(0);
}

#[test]
fn a_reliable_optimum_is_written_with_its_cost_on_page_one_and_in_its_study() {
    let sandbox = reliable_rod("max_failure: 0.01", "{from: 1 mm^2, to: 50 mm^2}");
    sandbox.report(&["--docx"]).exits(0);
    let says =
        |text: String| text.split_whitespace().collect::<Vec<_>>().join(" ").matches("% more than the 10").count();
    assert!(sandbox.pdf_text("out/a/report.pdf").is_none_or(|text| says(text) == 2));
}

#[test]
fn an_unreliable_optimum_reaches_junit_and_cards() {
    let sandbox = reliable_rod("max_failure: 0.01", "{from: 1 mm^2, to: 13 mm^2}");
    sandbox.report(&["--no-pdf", "--cards", "cards"]).exits(1);
    assert!(sandbox.read("out/junit.xml").contains("no design tried is reliable"));
    assert!(sandbox.read("cards/a-optimum-1.yaml").contains("max_failure: 0.01"));
}

#[test]
fn all_four_studies_are_the_same_for_any_jobs_or_shards_and_take_part_in_baselines() {
    let sandbox = Sandbox::with(&design_review());
    sandbox.assert_same_for_any_jobs_or_shards("bracket-review");
    sandbox.report(&["--no-pdf"]).says("1 unchanged");
    sandbox.edit("cases.yaml", "cov: 0.08", "cov: 0.09");
    sandbox.report(&["--no-pdf", "--baseline", "one"]).exits(1).says("scatter.p_fail").says("sobol.sigma.F.total");
}
