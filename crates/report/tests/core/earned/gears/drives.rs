//! `conveyor-drive` finds the sound design where there is one, and says what is unusual in it.

use fastrand::Rng;
use serde_json::json;

use super::{open_doubts, utilisation};
use crate::drive::drive;
use crate::harness::{Sandbox, assert_close, rounds, si};

const TEXTBOOK: &str = "F: 8.55 kN, v: 1.3 m/s, D: 400 mm";
const CARBURISED: &str = "gears.steel_1: 20X-56, gears.steel_2: 20X-56";

#[test]
fn sizes_that_are_not_standard_get_a_warning() {
    let sandbox = drive(&format!("{TEXTBOOK}, gears.m: 2.3 mm, gears.a_w: 203 mm"), "");
    sandbox.compute().passes().says("2.3 mm is not a standard one").says("203 mm is not a standard one");
    let sandbox = drive(&format!("{TEXTBOOK}, gears.m: 2.25 mm, gears.a_w: 0.2 m"), "");
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["warnings"], json!([]));
}

#[test]
fn a_pinion_below_its_collars_is_said_to_be_sunk() {
    let small = "F: 2 kN, v: 1 m/s, D: 225 mm";
    for duty in [small.to_owned(), format!("{small}, gears.steel_1: 40X-45, gears.steel_2: 40X-269")] {
        drive(&duty, "").compute().passes().says("sunk wholly below the collars");
    }
    for (distance, is_sunk) in [(112, true), (140, false)] {
        let sandbox = drive(&format!("{small}, gears.a_w: {distance} mm"), "");
        sandbox.compute().passes();
        let results = sandbox.results("a");
        assert_eq!(si(&results, "gears.d_f1") < si(&results, "d_c1"), is_sunk);
        assert_eq!(results["choices"]["pinion"], if is_sunk { "sunk" } else { "clear" });
    }
}

#[test]
fn a_power_that_no_slow_motor_has_takes_a_faster_one() {
    for (duty, motor) in
        [("F: 14 kN, v: 1.2 m/s, D: 400 mm", "АИР180S4"), ("F: 14 kN, v: 1 m/s, D: 400 mm", "АИР180M6")]
    {
        let sandbox = drive(duty, "");
        sandbox.compute().passes();
        assert_eq!(sandbox.results("a")["choices"]["motor"], motor);
    }
}

#[test]
fn carburised_gears_leave_room_for_the_bearings() {
    let sandbox = drive(&format!("{TEXTBOOK}, {CARBURISED}"), "");
    sandbox.compute().passes();
    assert_close(si(&sandbox.results("a"), "gears.a_w"), 0.16, 1e-12);

    let sandbox = drive(&format!("{TEXTBOOK}, {CARBURISED}, gears.a_w: 125 mm"), "");
    sandbox.compute().fails();
    assert!((1.01..1.5).contains(&utilisation(&sandbox.results("a"), "bearing_room")));
}

#[test]
fn a_wheel_that_is_too_small_for_its_shaft_fails() {
    let sandbox = drive(
        &format!(
            "F: 1 kN, v: 1 m/s, D: 120 mm, u_g: 1.25, gears.a_w: 80 mm, {CARBURISED}, l_hub: 90 mm, bearing_2: 216"
        ),
        "",
    );
    sandbox.compute().fails();
    assert_eq!(sandbox.results("a")["checks"]["wheel_rim"]["pass"], false);
}

#[test]
fn a_casing_with_no_room_or_a_very_long_span_is_a_doubt() {
    for (inputs, id) in [("Delta: 0.01 mm", "Delta"), ("Delta: 300 mm", "Delta"), ("l_k: 1 mm", "l_k")] {
        let sandbox = drive(&format!("F: 4 kN, v: 1.1 m/s, D: 315 mm, {inputs}"), "");
        sandbox.compute().fails();
        assert_eq!(open_doubts(&sandbox.results("a")), [id]);
    }
}

#[test]
fn a_given_part_is_held_to_the_limits_of_the_case_and_not_to_the_preferences_of_the_design() {
    let duty = "F: 4 kN, v: 1.6 m/s, D: 160 mm, eta: 0.885";
    // Its bore is less than the motor's shaft suggests.
    drive(&format!("{duty}, bearing_1: 406"), "").compute().passes();
    let sandbox = drive(&format!("{duty}, motor: АИР112M2, n_s: 1500 rpm"), "");
    sandbox.compute().fails();
    assert_eq!(sandbox.results("a")["checks"]["motor.where"]["pass"], false);
}

#[test]
fn ordinary_duties_pass_with_no_doubt_in_any_steel() {
    let steels = [
        "gears.steel_1: 40XH-269, gears.steel_2: 40XH-235",
        "gears.steel_1: 40X-45, gears.steel_2: 40X-269",
        "gears.steel_1: 40XH-48, gears.steel_2: 40XH-48",
        CARBURISED,
    ];
    let mut rng = Rng::with_seed(27);
    let case = |index: usize| {
        let (force, speed, drum) = (2.0 + 5.0 * rng.f64(), 0.8 + 0.7 * rng.f64(), rng.u32(250..=400));
        let (teeth, mode) = (["spur", "helical"][rng.usize(..2)], ["0", "II", "IV"][rng.usize(..3)]);
        format!(
            "- {{id: d{index}, method: conveyor-drive, inputs: {{F: {force:.2} kN, v: {speed:.2} m/s, D: {drum} mm, \
             L_h: {} h, teeth: {teeth}, mode: {mode}, {}}}}}\n",
            rng.u32(5000..=30000),
            steels[index % steels.len()]
        )
    };
    let count = 15 * rounds();
    let sandbox = Sandbox::with(&format!("cases:\n{}", (0..count).map(case).collect::<String>()));
    sandbox.compute().passes();
    for index in 0..count {
        assert!(open_doubts(&sandbox.results(&format!("d{index}"))).is_empty());
    }
}

#[test]
fn notch_factors_and_a_shear_stress_that_no_shaft_has_are_doubts() {
    let sandbox =
        drive(&format!("{TEXTBOOK}, tau_adm: 200 MPa, K_sigma_p: 1, K_tau_p: 1, K_sigma_z: 1, K_tau_z: 1"), "");
    sandbox.compute().fails();
    assert_eq!(open_doubts(&sandbox.results("a")), ["tau_adm", "K_sigma_p", "K_tau_p", "K_sigma_z", "K_tau_z"]);
}
