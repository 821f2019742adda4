//! Units as a case types them.

use super::assert_refused;
use crate::harness::{Sandbox, assert_close, si};

fn typed(unit: &str, text: &str) -> Sandbox {
    Sandbox::with_method(&format!("inputs: {{x: {{unit: {unit}}}}}\nsteps: []"), &format!("inputs: {{x: {text}}}"))
}

#[track_caller]
fn assert_reads(unit: &str, text: &str, expected: f64) {
    let sandbox = typed(unit, text);
    assert_eq!(sandbox.compute().passes().messages, "", "{text}");
    assert_close(si(&sandbox.results("a"), "x"), expected, 5e-7);
}

#[test]
fn a_unit_with_two_meanings_is_refused_with_the_reason() {
    for (unit, text, reason) in [
        ("kg", "2 ton", "2000 lb or 2240 lb"),
        ("kN", "2 Tons", "`tf` for its weight"),
        ("MPa", "30 psig", "write `psi` where a gauge pressure is wanted"),
        ("MPa", "6 barg", "write `bar` where a gauge pressure is wanted"),
        ("MPa", "600 kPag", "write `kPa` where a gauge pressure is wanted"),
        ("MPa", "30 PSIA", "write `psi` where an absolute pressure is wanted"),
        ("kW", "5 MBtu/h", "`MMBtu`"),
        ("1/s", "25 Hz", "`25 1/s` if it counts cycles, or `157.07963 1/s`"),
        ("1/s", "157.079632679 rad/s", "`25 1/s` if it counts cycles, or `157.07963 1/s`"),
    ] {
        typed(unit, text).compute().refused().says("cases.yaml:2:").says(reason);
    }
    assert_reads("1/min", "157.079632679 rad/s", 25.0);
}

#[test]
fn a_prefix_that_may_be_a_slip_of_the_shift_key_is_refused() {
    for (unit, text, meant) in [
        ("MPa", "40 mPa", "MPa"),
        ("MPa", "40 мПа", "MPa"),
        ("bar", "40 mPa", "MPa"),
        ("Pa", "40 mPa", "MPa"),
        ("GPa", "210 гПа", "GPa"),
        ("MN", "2 mN", "MN"),
        ("kN*m", "2 mN*m", "MN*m"),
        ("kW", "2 mW", "MW"),
        ("mW", "2 MW", "mW"),
        ("mm", "2 Mm", "mm"),
        ("mPa", "2 MPa", "mPa"),
        ("Pa*s", "30 MPa*s", "mPa*s"),
        ("MPa√m", "50 mPa√m", "MPa*m^(1/2)"),
    ] {
        typed(unit, text).compute().refused().says("cases.yaml:2:").says(&format!("a slip for `{meant}`"));
    }
    typed("mPa", "2 mpa").compute().refused().says("could mean");
    assert_refused("p >= 16[mPa]", "a slip for `MPa`");
    #[rustfmt::skip]
    let rows = [
        ("MPa", "4e-8 MPa", 0.04), ("N", "2 MN", 2e6), ("N", "2 mN", 2e-3), ("kW", "2 MW", 2e6), ("mPa", "2 mPa", 2e-3), ("Pa*s", "30 mPa*s", 0.03),
        ("cP", "30 mPa·s", 0.03), ("kg/m^3", "2 Mg/m^3", 2e3), ("N*m", "5 mN*m", 5e-3), ("kPa", "1013 гПа", 101_300.0),
    ];
    for (unit, text, expected) in rows {
        assert_reads(unit, text, expected);
    }
    let sandbox = typed("Pa*s", "30 mpa*s");
    sandbox.compute().passes().says("is read as `mPa*s`");
    assert_close(si(&sandbox.results("a"), "x"), 0.03, 1e-12);
}
