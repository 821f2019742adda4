//! Angles and percentages, which have no dimension to protect them. `a` is 25.4° and `e` is 2.3 %.

use super::{assert_refused, assert_value, assert_verdict};

#[test]
fn an_angle_or_a_percentage_is_rounded_only_to_a_step() {
    #[rustfmt::skip]
    let rows = [
        ("y = round(a) in deg", "`round(number(a, deg)) * 1[deg]`", "y = round(number(a, deg)) * 1[deg]", 25.0, "deg"),
        ("y = ceil(e) in %", "`round_up(e, 1[%])`", "y = round_up(e, 1[%]) in %", 3.0, "%"),
        ("y = floor(atan(k))", "`round_down(atan(k), 1[deg])`", "y = round_down(atan(k), 1[deg])", 16.0, "deg"),
        ("y = ceil(abs(e - 1[%]))", "1[%])`", "y = round_up(abs(e - 1[%]), 1[%]) in %", 2.0, "%"),
        ("f(x) = floor(x); y = f(2 * a)", "1[deg])`", "f(x) = round_down(x, 1[deg]); y = f(2 * a)", 50.0, "deg"),
        ("y = round_up(e, 1) in %", "`1[%]`", "y = round_up(e, 1[%]) in %", 3.0, "%"),
    ];
    for (steps, advice, mended, expected, unit) in rows {
        assert_refused(steps, advice);
        assert_value(mended, expected, unit);
    }
    for (formula, expected) in [("round(a / 1[deg])", 25.0), ("ceil(360[deg] / a)", 15.0), ("ceil(200 * e)", 5.0)] {
        assert_value(&format!("y = {formula}"), expected, "");
    }
}

#[test]
fn a_number_beside_a_percentage_or_an_angle_needs_its_unit() {
    for (check, advice, mended) in [
        ("e <= 2", "`2[%]`", "e <= 2[%]"),
        ("e <= 0.2", "`0.2[%]`", "e <= 0.2[%]"),
        ("-2 <= -e", "`-2[%]`", "-2[%] <= -e"),
        ("r * abs(e) <= 5 * 10^-1", "`0.5[%]`", "r * abs(e) <= 0.5[%]"),
        ("d = e - 1[%]; max(d, 0) <= 1", "`1[%]`", "d = e - 1[%]; max(d, 0) <= 1[%]"),
        ("100 - e >= 98[%]", "`100[%]`", "100[%] - e >= 98[%]"),
        ("y = 2 in %; e <= y", "`2[%]`", "y = 2[%] in %; e <= y"),
        ("-a >= -20", "`-20[deg]`", "-a >= -20[deg]"),
        ("y = 2 * 10 in deg; a <= y", "`20[deg]`", "y = 20[deg] in deg; a <= y"),
        ("sin(-30) >= 0", "`-30[deg]`", "sin(-30[deg]) >= 0"),
    ] {
        assert_refused(check, advice);
        assert_verdict(mended, false);
    }
    assert_verdict("e > 0; 1 - e < 0.98; p * (1 + e) > p; e <= 1 / 40; 100 * e > 2; e / 5[%] <= 1; a < pi / 2", true);
}

#[test]
fn the_likelier_reading_of_a_number_is_offered_first() {
    assert_refused("e >= 0.9", "write `90[%]` if it is a fraction of one, or `0.9[%]` if it counts in %");
    assert_refused("e <= 2", "write `2[%]` if it counts in %, or `200[%]` if it is a fraction of one");
}

#[test]
fn a_name_does_not_hide_a_number_without_a_unit() {
    for (check, advice) in [
        ("lim = 2; e <= lim", "where it is defined, write `2[%]`"),
        ("lim = 2; most = lim; -most <= -abs(e)", "`2[%]`"),
        ("lim = if(e > 0, 2, 3); e <= lim", "`2[%]`"),
        ("e <= if(k > 0, 2, 3)", "`2[%]`"),
        ("lim = 20; a <= lim", "`20[deg]`"),
        ("lim = max(10, 20); 0 <= a <= lim", "`10[deg]`"),
        ("abs(e) <= r", "declare that input with `unit: \"%\"`"),
        ("-r <= a <= r", "declare that input with `unit: \"deg\"`"),
    ] {
        assert_refused(check, advice);
    }
    assert_verdict("lim = 2[%]; e <= lim", false);
    for sound in [
        "lim = 1 / 40; e <= lim; right = pi / 2; a < right",
        "eta = 0.9; eta >= 85[%]; k <= 50[%]",
        "bad = 3; all = 100; share = bad / all; e <= share",
        "one = 1; one + e > 1[%]; k + e > e; r * e <= k; tan(a) >= k",
    ] {
        assert_verdict(sound, true);
    }
}

#[test]
fn a_value_that_carries_its_unit_is_not_converted_again() {
    for (steps, advice) in [
        ("y = p * e / 100", "leave out the 100"),
        ("y = p * (1 + 0.01 * e)", "leave out the 100"),
        ("y = 100 * k in %", "leave out the 100"),
        ("k / r * 100 >= 50[%]", "leave out the 100"),
        ("y = atan(k) * 180 / pi in deg", "leave out `180 / pi`"),
        ("57.3 * atan(k) >= a", "leave out `180 / pi`"),
    ] {
        assert_refused(steps, advice);
    }
    assert_value("y = 180 / pi * a", 25.4, "");
    assert_value("y = r / 100 in %", 4.0, "%");
}

#[test]
fn a_unit_on_an_exponent_or_a_divisor_is_refused_with_the_number_that_was_meant() {
    for (typed, meant, expected, unit) in [
        ("5*10^-1[%]", "5e-1[%]", 0.5, "%"),
        ("2*10^2[deg]", "2e2[deg]", 200.0, "deg"),
        ("2.1*10^5[MPa]", "2.1e5[MPa]", 2.1e5, "MPa"),
        ("1.5 · 10**(-3[mm])", "1.5e-3[mm]", 1.5e-3, "mm"),
        ("10^3[N]", "1e3[N]", 1e3, "N"),
        ("1/2[%]", "0.5[%]", 0.5, "%"),
        ("3/4[deg]", "0.75[deg]", 0.75, "deg"),
    ] {
        assert_refused(&format!("y = {typed} in {unit}"), &format!("`{meant}`"));
        assert_value(&format!("y = {meant} in {unit}"), expected, unit);
    }
}
