//! Rare failures and correlated inputs, against exact values.

use serde_json::Value;

use crate::common::studies::{HALF, MARGIN, NORMAL};
use crate::harness::{Sandbox, assert_close, number};

const STANDARD: &str = "normal: {sd: 1}";

fn tail(score: f64) -> f64 {
    0.5 * libm::erfc(score / std::f64::consts::SQRT_2)
}

fn margin(load: &str, scatter: &str) -> Sandbox {
    Sandbox::with_method(MARGIN, &format!("inputs: {{R: 100 kN, S: {load}}}, scatter: {{{scatter}}}"))
}

/// A method of `x1`, `x2` and so on, each with one of the laws and a nominal value of `nominal`.
fn problem(laws: &[&str], nominal: f64, steps: &str, scatter: &str) -> Sandbox {
    let each = |value: &dyn Fn(&str) -> String| {
        laws.iter().zip(1..).map(|(law, index)| format!("x{index}: {}", value(law))).collect::<Vec<_>>().join(", ")
    };
    let method = format!("inputs: {{{}}}\nsteps: [{steps}]", each(&|_| "{}".into()));
    let (inputs, laws) = (each(&|_| nominal.to_string()), each(&|law| format!("{{{law}}}")));
    Sandbox::with_method(&method, &format!("inputs: {{{inputs}}}, scatter: {{{scatter}, inputs: {{{laws}}}}}"))
}

fn sum(terms: std::ops::RangeInclusive<usize>, power: &str) -> String {
    terms.map(|index| format!("x{index}{power}")).collect::<Vec<_>>().join(" + ")
}

fn scatter(sandbox: &Sandbox) -> Value {
    sandbox.compute().passes();
    sandbox.results("a")["scatter"].take()
}

fn assert_probability(laws: &[&str], nominal: f64, steps: &str, exact: f64) -> Value {
    let found = scatter(&problem(laws, nominal, steps, "rare: true, samples: 200000"));
    assert!((number(&found["p_fail"]) / exact - 1.0).abs() < 0.2, "{steps}: {exact:e}, not {found}");
    assert!(number(&found["evaluations"]) <= 2e5 && found["approximate"] == true, "{found}");
    found
}

#[test]
fn a_sum_of_ten_normals_has_its_probability_index_and_design_point() {
    let steps = format!("{{check: {} <= 5 * sqrt(10), id: sum}}", sum(1..=10, ""));
    let found = assert_probability(&[STANDARD; 10], 0.0, &steps, 2.867e-7);
    assert_close(number(&found["beta"]), 5.0, 2e-3);
    for input in found["design_point"].as_object().unwrap().values() {
        assert_close(number(&input["value"]), 5.0 / 10f64.sqrt(), 0.05);
        assert_close(number(&input["share"]), 0.1, 0.1);
    }
}

#[test]
fn curved_limits_meet_their_exact_probabilities() {
    // The tails of χ² with two and four degrees of freedom.
    assert_probability(&[STANDARD; 2], 0.0, "{check: x1^2 + x2^2 <= 18.4, id: disc}", (-9.2f64).exp());
    let ball = format!("{{check: 52 - ({}) >= 0, id: ball}}", sum(1..=4, "^2"));
    assert_probability(&[STANDARD; 4], 0.0, &ball, 27.0 * (-26f64).exp());
    let strip = |x: f64| 0.01 * (-0.5 * x * x).exp() / std::f64::consts::TAU.sqrt() * tail(5.0 + 0.5 * x * x);
    let exact = (-800..=800).map(|step| strip(0.01 * f64::from(step))).sum();
    assert_probability(&[STANDARD; 2], 0.0, "{check: x1 <= 5 + 0.5 * x2^2, id: parabola}", exact);
}

#[test]
fn several_regions_are_all_found_beside_a_check_that_nearly_fails_and_never_moves() {
    let steps = "{check: x1 + x2 <= 6 * sqrt(2), id: one}, {check: abs(x1 - x2) <= 6.1 * sqrt(2), id: two}, \
                 {check: floor(x3) <= 5, id: stepped}, {check: 0.99 <= 1, id: steady}";
    let found = assert_probability(&[STANDARD; 3], 0.0, steps, 2.0 * tail(6.0) + 2.0 * tail(6.1));
    for (check, exact) in [("one", tail(6.0)), ("two", 2.0 * tail(6.1)), ("stepped", tail(6.0))] {
        assert_close(number(&found["checks"][check]["p_fail"]), exact, 0.1);
    }
    assert!(found["checks"]["steady"]["p_fail"].is_null());
}

#[test]
fn fifty_inputs_with_two_regions_meet_1e_10() {
    let steps =
        format!("{{check: {} <= 32, id: one}}, {{check: {} <= 32.5, id: two}}", sum(1..=25, ""), sum(26..=50, ""));
    assert_probability(&[STANDARD; 50], 0.0, &steps, tail(6.4) + tail(6.5));
}

#[test]
fn each_distribution_is_exact_in_both_tails() {
    let lognormal = |x: f64| (x.ln() + 0.5 * 1.25f64.ln()) / 1.25f64.ln().sqrt();
    let tails = [
        ("gumbel: {location: 0, scale: 1}", "x1 <= 26", (-26f64).exp()),
        ("gumbel: {location: 0, scale: 1}", "x1 >= -3", (-3f64.exp()).exp()),
        ("weibull: {shape: 2, scale: 1}", "x1 <= 5", (-25f64).exp()),
        ("weibull: {shape: 2, scale: 1}", "x1 >= 1e-5", 1e-10),
        ("lognormal: {cov: 0.5}", "x1 <= 18", tail(lognormal(18.0))),
        ("triangular: {from: 0, to: 2}", "x1 <= 2 - 1e-5", 5e-11),
        ("uniform: {from: -2, to: 0}", "abs(x1) >= 1e-9", 5e-10),
        ("normal: {mean: 0, sd: 1, min: 6}", "x1 <= 9", tail(9.0) / tail(6.0)),
        ("normal: {mean: 0, sd: 1, max: -10}", "-x1 <= 12", tail(12.0) / tail(10.0)),
        ("gumbel: {location: 0, scale: 1, min: 50, max: 70}", "x1 <= 69", (-19f64).exp() - (-20f64).exp()),
    ];
    for (law, check, exact) in tails {
        let found =
            scatter(&problem(&[law], 1.0, &format!("{{check: {check}, id: far}}"), "rare: true, samples: 30000"));
        assert!((number(&found["p_fail"]) / exact - 1.0).abs() < 0.1, "{law}: {exact:e}, not {found}");
    }
}

#[test]
fn a_distribution_cut_far_out_is_sampled() {
    for (cut, mean) in [("min: 6", 6.158_48), ("max: -6", -6.158_48), ("min: 20", 20.049_75)] {
        let law = format!("normal: {{mean: 0, sd: 1, {cut}}}");
        let found = scatter(&problem(&[&law], 1.0, "{let: y = 1 * x1}", "seed: 1"));
        assert_close(number(&found["values"]["y"]["mean"]), mean, 3e-4);
    }
}

#[test]
fn the_interval_covers_the_truth_about_as_often_as_it_claims() {
    let case = |seed| {
        let scatter = format!("rare: true, samples: 10000, seed: {seed}, {NORMAL}, {HALF}");
        format!("- {{id: s{seed}, method: m.yaml, inputs: {{R: 100 kN, S: 45 kN}}, scatter: {{{scatter}}}}}\n")
    };
    let sandbox = Sandbox::with(&format!("cases:\n{}", (0..200).map(case).collect::<String>()));
    sandbox.write("m.yaml", MARGIN);
    sandbox.compute().passes();
    let covers = |seed: &usize| {
        let interval = &sandbox.results(&format!("s{seed}"))["scatter"]["interval"];
        (number(&interval[0])..number(&interval[1])).contains(&tail(5.5))
    };
    // 190 of 200, give or take three standard deviations.
    let covered = (0..200).filter(covers).count();
    assert!((181..200).contains(&covered), "{covered}");
}

#[test]
fn correlated_normals_give_the_textbook_probability_and_design_point() {
    let counted = scatter(&margin("70 kN", &format!("samples: 1000000, {NORMAL}, {HALF}")));
    assert!((number(&counted["interval"][0])..number(&counted["interval"][1])).contains(&tail(3.0)), "{counted}");
    assert_close(number(&counted["values"]["M"]["sd"]), 1e4, 3e-3);
    let sought = scatter(&margin("40 kN", &format!("rare: true, {NORMAL}, {HALF}")));
    assert_close(number(&sought["p_fail"]), tail(6.0), 0.03);
    for input in ["R", "S"] {
        assert_close(number(&sought["design_point"][input]["value"]), 7e4, 5e-3);
        assert_close(number(&sought["design_point"][input]["share"]), 0.5, 0.03);
    }
}

#[test]
fn correlated_lognormals_meet_their_closed_form() {
    let laws = "inputs: {R: {lognormal: {cov: 0.3}}, S: {lognormal: {cov: 0.6}}}";
    let (r, s, both) = (0.09f64.ln_1p(), 0.36f64.ln_1p(), (0.5f64 * 0.3 * 0.6).ln_1p());
    let beta = (10f64.ln() - r / 2.0 + s / 2.0) / (r + s - 2.0 * both).sqrt();
    assert_close(
        number(&scatter(&margin("10 kN", &format!("rare: true, {laws}, {HALF}")))["p_fail"]),
        tail(beta),
        0.03,
    );
}

#[test]
fn the_stated_correlation_is_that_of_the_inputs_and_each_keeps_its_distribution() {
    let pairs = [
        (["lognormal: {cov: 0.8}", "gumbel: {cov: 0.5}"], -0.6),
        (["uniform: {from: 0, to: 2}", "normal: {sd: 1, min: 1}"], 0.9),
        (["weibull: {shape: 1}", "triangular: {from: 0, to: 5}"], 0.5),
        (["gumbel: {cov: 0.5}", "gumbel: {cov: 0.2}"], 1.0),
    ];
    for (laws, rho) in pairs {
        let values = |rho: f64| {
            let asked = format!("samples: 300000, correlation: [{{between: [x2, x1], rho: {rho}}}]");
            scatter(&problem(&laws, 1.0, "{let: a = 1 * x1}, {let: b = 1 * x2}, {let: c = x1 + x2}", &asked))["values"]
                .take()
        };
        let (found, alone) = (values(rho), values(0.0));
        let [a, b, c] = ["a", "b", "c"].map(|name| number(&found[name]["sd"]));
        assert!(((c * c - a * a - b * b) / (2.0 * a * b) - rho).abs() < 6e-3, "{laws:?}: {found}");
        for key in ["mean", "sd", "p95"] {
            assert_close(number(&found["b"][key]), number(&alone["b"][key]), 0.01);
        }
    }
}

#[test]
fn an_input_that_only_follows_another_has_no_share() {
    let asked = "rare: true, correlation: [{between: [x1, x2], rho: 0.8}]";
    let point = &scatter(&problem(&[STANDARD; 2], 0.0, "{check: x2 <= 5, id: size}", asked))["design_point"];
    assert_close(number(&point["x1"]["value"]), 4.0, 0.01);
    assert!(number(&point["x1"]["share"]) < 0.005, "{point}");
}

#[test]
fn what_cannot_be_computed_counts_as_failure_and_is_shown_apart() {
    let method = "inputs: {x: {min: 0}, y: {}}\nsteps: [{let: z = x + 0 * sqrt(y)}, {check: z <= 10, id: size}]";
    let case = "inputs: {x: 5, y: 5}, scatter: {rare: true, inputs: {x: {normal: {sd: 1}}, y: {normal: {sd: 1}}}}";
    let sandbox = Sandbox::with_method(method, case);
    sandbox.report().passes();
    let found = &sandbox.results("a")["scatter"];
    assert_close(number(&found["p_fail"]), 3.0 * tail(5.0), 0.05);
    assert_close(number(&found["p_invalid"]), 2.0 * tail(5.0), 0.05);
    assert_eq!(found["reasons"].as_object().unwrap().values().map(number).sum::<f64>(), number(&found["invalid"]));
    let text = sandbox.words("a");
    assert!(text.contains("outside its allowed range"), "{text}");
}

#[test]
fn a_design_that_cannot_fail_or_cannot_pass_gets_a_bound() {
    let asked = "rare: true, max_failure: 1e-12";
    for law in ["uniform: {from: 0, to: 2}", "normal: {sd: 0.2}"] {
        let found = scatter(&problem(&[law], 1.0, "{check: x1 <= 3, id: size}", asked));
        assert_eq!([0, 1].map(|end| number(&found["interval"][end])), [0.0, 1e-12], "{found}");
    }
    let sandbox = problem(&["uniform: {from: 4, to: 5}"], 1.0, "{check: x1 <= 3, id: size}", asked);
    sandbox.report().fails();
    let found = &sandbox.results("a")["scatter"];
    assert!(number(&found["p_fail"]) > 0.999_999 && found.get("design_point").is_none(), "{found}");
}

#[test]
fn a_budget_too_small_for_the_probability_says_so() {
    margin("10 kN", &format!("max_failure: 1e-6, {NORMAL}")).compute().fails().says("too small").says("`rare: true`");
    let steps = "{check: x1 != 7, id: blind}";
    problem(&[STANDARD], 0.0, steps, "rare: true, samples: 10000, max_failure: 1e-9")
        .compute()
        .fails()
        .says("too small");
}

#[test]
fn a_bad_correlation_or_budget_is_an_error() {
    let pair = |names: &str, rho: f64| format!("{{between: [{names}], rho: {rho}}}");
    let list = |pairs: &[String]| format!("correlation: [{}]", pairs.join(", "));
    let faults = [
        (list(&[pair("x1, x2", 1.2)]), "beyond ±1"),
        (list(&[pair("x1, x1", 0.5)]), "one input twice"),
        (list(&[pair("x1, x2, x3", 0.5)]), "names two inputs"),
        (list(&[pair("x1, x9", 0.5)]), "unknown input `x9`"),
        (list(&[pair("x1, x6", 0.5)]), "`x6` doesn't scatter"),
        (list(&[pair("x1, x2", 0.5), pair("x2, x1", 0.5)]), "given twice"),
        (list(&[pair("x1, x2", 0.9), pair("x1, x3", 0.9), pair("x2, x3", -0.9)]), "not positive definite"),
        (list(&[pair("x1, x2", 0.9), pair("x1, x3", 0.9)]), "`x1`, `x2`"),
        // Two lognormals with a cov of 1 reach from (1/2 − 1)/(2 − 1).
        (list(&[pair("x4, x5", -0.6)]), "from -0.5 to 1"),
        (list(&[pair("x1, x4", 0.65), pair("x2, x4", 0.65)]), "no Gaussian copula"),
        ("correlation: 0.5".into(), "list pairs"),
        ("correlation: [{between: [x1, x2]}]".into(), "`rho`"),
        ("rare: true, samples: 500".into(), "`samples: 12000`"),
        ("rare: true, max_failure: 1e-15".into(), "down to 1e-12"),
        ("rare: often".into(), "unknown switch"),
    ];
    let laws = [STANDARD, STANDARD, STANDARD, "lognormal: {cov: 1}", "lognormal: {cov: 1}", "normal: {sd: 0}"];
    for (asked, message) in faults {
        problem(&laws, 1.0, "{check: x1 <= 9, id: size}", &asked).compute().refused().says(message).says("cases.yaml:");
    }
}
