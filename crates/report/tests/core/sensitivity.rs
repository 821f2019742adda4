//! Elasticities and Sobol indices.

use serde_json::json;

use crate::harness::{BRACKET, Sandbox, assert_close, number};

#[test]
fn ishigamis_indices_are_the_published_ones() {
    let method = "inputs: {a: {}, b: {}, c: {}}\nsteps: [{let: y = sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)}, {let: k = 2 + 0 * a}]";
    let law = "{uniform: {from: -3.141592653589793, to: 3.141592653589793}}";
    let case = format!(
        "inputs: {{a: 1, b: 1, c: 0}}, sensitivity: {{of: [y, k]}}, scatter: {{samples: 1000, inputs: {{a: {law}, b: {law}, c: {law}}}}}"
    );
    let sandbox = Sandbox::with_method(method, &case);
    sandbox.report().passes();
    let results = sandbox.results("a");
    for (input, published) in [("a", [0.3139, 0.5576]), ("b", [0.4424, 0.4424]), ("c", [0.0, 0.2437])] {
        for (order, exact) in ["first", "total"].into_iter().zip(published) {
            let found = &results["sobol"]["y"][input];
            let [low, high] = [0, 1].map(|end| number(&found[format!("{order}_interval")][end]));
            assert!(
                (number(&found[order]) - exact).abs() < 0.01 && low <= exact && exact <= high && high - low < 0.03,
                "{input} {order}: {found}"
            );
        }
    }
    assert_eq!(
        (&results["sobol"]["k"]["a"]["constant"], number(&results["sobol"]["k"]["a"]["total"])),
        (&json!(true), 0.0)
    );
    assert_eq!(results["elasticity_marks"]["y"], json!({"c": "zero-input"}));
    let text = sandbox.words("a");
    assert!(text.contains("constant") && !text.contains("NaN"), "{text}");
}

#[test]
fn elasticities_are_the_exponents_of_a_power_law_even_at_a_bound_or_near_a_corner() {
    let method = "inputs: {a: {}, b: {max: 3}, c: {}, d: {}, e: {}}\nsteps: [{let: 'y = a^2 * b^-3 * sqrt(max(c, 4.9)) * exp(d)'}, {check: y <= 1e9, id: size}]";
    let sandbox = Sandbox::with_method(method, "inputs: {a: -2, b: 3, c: 5, d: 9, e: 1}, sensitivity: {of: [y, size]}");
    sandbox.compute().passes();
    for subject in ["y", "size"] {
        for (input, exact) in [("a", 2.0), ("b", -3.0), ("c", 0.5), ("d", 9.0), ("e", 0.0)] {
            assert_close(number(&sandbox.results("a")["elasticity"][subject][input]), exact, 1e-6);
        }
    }
}

#[test]
fn a_result_that_steps_is_marked_and_the_frozen_design_is_smooth() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {BRACKET}, sensitivity: {{of: [Q, sigma], design: resized}}}}\n- {{id: b, extends: a, sensitivity: {{of: [P_1]}}}}"
    ));
    sandbox.report().passes();
    let (resized, frozen) = (sandbox.results("a"), sandbox.results("b"));
    for subject in ["Q", "sigma"] {
        assert!(
            resized["elasticity"][subject]["F"].is_null() && resized["elasticity_marks"][subject]["F"] == "stepped"
        );
    }
    // P_1 = Q + χ F (cos α / 2 + l_f / L), and Q is fixed.
    assert_close(number(&frozen["elasticity"]["P_1"]["F"]), 2750.0 / 50_050.0, 1e-6);
    assert_close(number(&frozen["elasticity"]["P_1"]["Q"]), 47_300.0 / 50_050.0, 1e-6);
}

#[test]
fn a_jump_at_the_nominal_point_itself_is_no_slope_but_a_corner_there_has_one() {
    let method =
        "inputs: {a: {}, b: {}, c: {}}\nsteps: [{let: 'y = a^3 * if(a > 1, 0.99, 1) * if(b == 1, 2, 1) * max(c, 1)'}]";
    let sandbox = Sandbox::with_method(method, "inputs: {a: 1, b: 1, c: 1}, sensitivity: {of: [y]}");
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["elasticity_marks"]["y"], json!({"a": "stepped", "b": "stepped"}));
    assert_close(number(&sandbox.results("a")["elasticity"]["y"]["c"]), 0.5, 1e-6);
}
