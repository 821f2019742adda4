//! The probability of failure, against closed forms.

use crate::harness::{ROD, Sandbox, assert_close, number};

const MARGIN: &str =
    "inputs: {R: {unit: kN}, S: {unit: kN}}\nsteps: [{let: M = R - S, unit: kN}, {check: S <= R, id: strength}]";
const NORMAL: &str = "inputs: {R: {normal: {sd: 3 kN}}, S: {normal: {cov: 0.2}}}";
/// Φ(−(30 − 20) / √(3² + 4²)) = Φ(−2).
const EXACT: f64 = 0.022_750_131_948;

fn margin(scatter: &str) -> Sandbox {
    Sandbox::with_method(MARGIN, &format!("inputs: {{R: 30 kN, S: 20 kN}}, scatter: {{{scatter}}}"))
}

#[test]
fn normal_strength_and_load_give_the_textbook_probability() {
    let sandbox = margin(&format!("samples: 1000000, max_failure: 0.05, {NORMAL}"));
    sandbox.compute().passes();
    let found = &sandbox.results("a")["scatter"];
    assert!((number(&found["interval"][0])..number(&found["interval"][1])).contains(&EXACT), "{found}");
    assert_eq!(found["checks"]["strength"]["p_fail"], found["p_fail"]);
    for (key, exact) in [("mean", 1e4), ("sd", 5e3), ("p05", 1e4 - 1.644_854 * 5e3), ("p95", 1e4 + 1.644_854 * 5e3)] {
        assert!((number(&found["values"]["M"][key]) - exact).abs() < 35.0, "{key}: {found}");
    }
}

#[test]
fn the_interval_covers_the_truth_as_often_as_it_claims() {
    let case = |seed| {
        format!(
            "- {{id: s{seed}, method: m.yaml, inputs: {{R: 30 kN, S: 20 kN}}, scatter: {{samples: 300, max_failure: 0.5, seed: {seed}, {NORMAL}}}}}\n"
        )
    };
    let sandbox = Sandbox::with(&format!("cases:\n{}", (0..400).map(case).collect::<String>()));
    sandbox.write("m.yaml", MARGIN);
    sandbox.compute().passes();
    let all: Vec<_> = (0..400).map(|seed| sandbox.results(&format!("s{seed}"))["scatter"].take()).collect();
    let covered = all
        .iter()
        .filter(|found| (number(&found["interval"][0])..=number(&found["interval"][1])).contains(&EXACT))
        .count();
    assert!((380..400).contains(&covered), "{covered} of 400");
    // By its definition, each end leaves 2.5 % of the binomial distribution beyond the count.
    let at_most = |hits: f64, share: f64| {
        let term = |k: i32| {
            (0..k).map(|i| f64::from(300 - i) / f64::from(i + 1)).product::<f64>()
                * share.powi(k)
                * (1.0 - share).powi(300 - k)
        };
        (0..=hits as i32).map(term).sum::<f64>()
    };
    for found in all.iter().filter(|found| found["failed"] != 0) {
        assert_close(at_most(number(&found["failed"]), number(&found["interval"][1])), 0.025, 1e-8);
        assert_close(at_most(number(&found["failed"]) - 1.0, number(&found["interval"][0])), 0.975, 1e-8);
    }
}

#[test]
fn no_failures_give_an_upper_bound_that_max_failure_is_judged_by() {
    let sandbox = margin("samples: 1000, max_failure: 1e-3, inputs: {S: {uniform: {from: 1 kN, to: 25 kN}}}");
    sandbox.report().fails();
    let results = sandbox.results("a");
    assert_close(number(&results["scatter"]["interval"][1]), 1.0 - 0.025f64.powf(1e-3), 1e-9);
    assert!(results["status"] == "fail" && results["scatter"]["failed"] == 0);
    let text = sandbox.words("a");
    assert!(text.contains("is below 3.68·10⁻³"), "{text}");
    sandbox.edit("cases.yaml", "1000", "4000");
    sandbox.compute().passes();
}

#[test]
fn each_distribution_has_its_moments_and_percentiles() {
    let laws = [
        ("lognormal: {cov: 0.5}", [400.0, 200.0, 778.12]),
        ("uniform: {sd: 10 MPa}", [400.0, 10.0, 415.588]),
        ("triangular: {from: 300 MPa, to: 700 MPa}", [466.667, 84.984, 622.54]),
        ("weibull: {shape: 2, scale: 100 MPa}", [88.623, 46.325, 173.08]),
        ("weibull: {cov: 0.02}", [400.0, 8.0, 410.63]),
        ("gumbel: {mean: 500 MPa, sd: 50 MPa}", [500.0, 50.0, 593.29]),
        ("normal: {sd: 100 MPa, min: 400 MPa}", [479.788, 60.281, 596.0]),
    ];
    for (law, expected) in laws {
        let case = format!("inputs: {{x: 400 MPa}}, scatter: {{samples: 400000, inputs: {{x: {{{law}}}}}}}");
        let sandbox = Sandbox::with_method("inputs: {x: {unit: MPa}}\nsteps: [{let: y = 1 * x}]", &case);
        sandbox.compute().passes();
        for (key, exact) in ["mean", "sd", "p95"].into_iter().zip(expected) {
            assert_close(
                number(&sandbox.results("a")["scatter"]["values"]["y"][key]),
                exact * 1e6,
                if key == "sd" { 8e-3 } else { 5e-3 },
            );
        }
    }
}

#[test]
fn samples_outside_a_range_or_without_a_value_count_as_failures() {
    let method = "inputs: {x: {min: 0}, y: {}}\nsteps: [{let: z = x + sqrt(y)}, {check: z <= 100, id: size}]";
    let uniform = "{uniform: {from: -1, to: 3}}";
    let sandbox = Sandbox::with_method(
        method,
        &format!("inputs: {{x: 1, y: 1}}, scatter: {{inputs: {{x: {uniform}, y: {uniform}}}}}"),
    );
    sandbox.report().fails().says("The probability of failure is 44 %");
    let found = &sandbox.results("a")["scatter"];
    assert_eq!((number(&found["failed"]), number(&found["p_fail"])), (0.0, number(&found["invalid"]) / 1e5));
    assert_close(number(&found["reasons"]["`x` falls outside its allowed range"]), 25_000.0, 0.02);
    assert_close(number(&found["reasons"]["`z` can't be computed"]), 18_750.0, 0.02);
    let text = sandbox.words("a");
    assert!(text.contains("outside its allowed range"), "{text}");
}

#[test]
fn a_bad_study_is_an_error_at_its_line() {
    let faults = [
        ("scatter: {inputs: {F: {normal: {sd: -1 kN}}}}", "can't be negative"),
        ("scatter: {inputs: {F: {normal: {sd: 1 mm}}}}", "is a force"),
        ("scatter: {inputs: {F: {normal: {sd: 1 kN, cov: 0.1}}}}", "one of `sd` and `cov`"),
        ("scatter: {inputs: {F: {normal: {}}}}", "one of `sd` and `cov`"),
        ("scatter: {inputs: {F: {normol: {cov: 0.1}}}}", "did you mean `normal`"),
        ("scatter: {inputs: {G: {normal: {cov: 0.1}}}}", "unknown input `G`"),
        ("scatter: {inputs: {F: {uniform: {from: 2 kN, to: 1 kN}}}}", "must be below"),
        ("scatter: {inputs: {F: {normal: {cov: 0.01, min: 90 kN}}}}", "leave nothing"),
        ("scatter: {samples: 1e12, inputs: {F: {normal: {cov: 0.1}}}}", "to 1000000000"),
        ("scatter: {max_failure: 2, inputs: {F: {normal: {cov: 0.1}}}}", "is a probability"),
        ("sensitivity: {of: [sigms]}", "did you mean `sigma`"),
        ("limit: {vary: F, from: 9 kN, to: 0.1 kN}", "must be below"),
        ("limit: {vary: F, from: 5 kN, to: 9 kN}", "outside this range"),
        ("limit: {vary: sigma, from: 5 MPa, to: 9 MPa}", "is a result"),
        ("optimise: {minimise: A + F, vary: {A: [1 mm^2]}}", "force"),
        ("optimise: {minimise: B, vary: {A: [1 mm^2]}}", "unknown name `B`"),
        ("optimise: {vary: {A: [1 mm^2]}}", "`minimise` or `maximise`"),
        ("optimise: {minimise: A, vary: {A: {from: 9 mm^2, to: 1 mm^2}}}", "must be below"),
    ];
    for (study, message) in faults {
        Sandbox::with_method(ROD, &format!("inputs: {{F: 0.5 kN, A: 10 mm^2}},\n  {study}"))
            .compute()
            .refused()
            .says(message)
            .says("cases.yaml:3:");
    }
}
