//! Quantities as people type them.

use std::f64::consts::{PI, TAU};

use loadcase_formula::units::{Commas, Unit, read_quantity};

use crate::assert_close;

/// That an input in `unit` takes this text, with no warning, for this SI value.
#[track_caller]
fn assert_reads(unit: &str, text: &str, expected: f64, tolerance: f64) {
    let reading = read_quantity("x", text, &Unit::parse(unit).unwrap(), Commas::Unknown).expect(text);
    assert!(reading.warning.is_none(), "{text}: {:?}", reading.warning);
    assert_close(reading.si, expected, tolerance, text);
}

#[test]
fn every_spelling_is_read_as_meant() {
    let kgf = 9.80665;
    let rows: &[(&str, f64, &[&str])] = &[
        (
            "kN",
            12e3,
            &[
                "12 kN",
                "12kN",
                "12 кН",
                "12000 N",
                "12 000 N",
                "12\u{a0}000 N",
                "12\u{202f}000\u{2009}N",
                "1.2e4 N",
                "1,2·10^4 Н",
                "1.2×10⁴ N",
                "12,000.0 N",
            ],
        ),
        ("kN", 12e3, &["12 kН", "12 кH", "12 кN", "0.012 MN", "1200 daN", "12e12 nN"]),
        ("N*m", 5.0, &["5 N*m", "5 N·m", "5 N m", "5 Nm", "5 Н·м", "5 Нм", "5000 N·mm", "0.005 kNm"]),
        ("MPa", 5e6, &["5 N/mm^2", "5 N/mm2", "5 Н/мм²", "5 МПа", "5 MПa", "5 МРа", "50 bar"]),
        ("MPa", 5.0 * kgf * 1e4, &["5 kgf/cm2", "5 кгс/см²", "5 кгc/cм2"]),
        ("N", 4.448_221_615_260_5, &["1 lbf"]),
        ("mm", 0.0508, &["2 in"]),
        ("MPa", 6_894_757.293_168_36, &["1000 psi", "1 ksi"]),
        ("deg", PI / 6.0, &["30°", "30 deg", "30 град"]),
        ("deg", 18.5 * PI / 180.0, &["18°30'", "18° 30′", "18°30'00\""]),
        ("deg", -0.5 * PI / 180.0, &["-0°30'"]),
        (
            "rpm",
            25.0,
            &[
                "1500 rpm",
                "1500 об/мин",
                "1500 об/хв",
                "1500 мин⁻¹",
                "1500 min^-1",
                "1500 1/min",
                "25 Hz",
                "157.07963267948966 rad/s",
            ],
        ),
        ("rad/s", 25.0 * TAU, &["1500 rpm", "25 Hz"]),
        ("Hz", 1.0 / TAU, &["1 rad/s"]),
        ("kg", 2e3, &["2 т", "2 t", "2e6 g"]),
        ("h", 7200.0, &["2 ч", "2 год", "2 h", "120 хв"]),
        ("mm", 5e-6, &["5 µm", "5 μm", "5 um", "5 мкм"]),
        ("mm", -0.005, &["−5 mm", "-5 mm"]),
        ("mm", 0.0125, &["12,5 mm"]),
        ("mm", 0.125, &["0,125 m"]),
        ("N", 1.5, &["1,500 Н", "1.500 N"]),
        ("m/s^2", 2.0 * kgf, &["2 g"]),
        ("g^2/Hz", 0.04 * kgf * kgf, &["0.04 g²/Hz", "3.8468153689 (m/s^2)^2/Hz"]),
        ("", 0.25, &["0.25", "0,25", "25 %", ".25"]),
    ];
    for (unit, expected, spellings) in rows {
        for text in *spellings {
            assert_reads(unit, text, *expected, 1e-13);
        }
    }
}

/// The factors are those of NIST SP 811, to its seven figures.
#[test]
fn customary_units_have_their_published_sizes() {
    #[rustfmt::skip]
    let rows = [
        ("Pa", "513 psf", 513.0 * 47.880_26), ("Pa", "2 ksf", 2.0 * 47_880.26), ("GPa", "11.85 Mpsi", 11.85 * 6.894_757e9),
        ("GPa", "1 Msi", 6.894_757e9), ("MPa", "1 kpsi", 6.894_757e6), ("N/m", "1 plf", 14.593_90), ("N/m", "1 klf", 14_593.90),
        ("N/m", "1 pli", 175.126_8), ("N/m^3", "1 pcf", 16.018_46 * 9.806_65), ("N/m^3", "1 kcf", 16_018.46 * 9.806_65),
        ("N/m^3", "1 pci", 27_679.90 * 9.806_65), ("N", "1 ozf", 0.278_013_9), ("kg", "1 oz", 0.028_349_52), ("kg", "1 slug", 14.593_90),
        ("m", "1 yd", 0.9144), ("m", "1 mi", 1609.344), ("m", "1 mil", 2.54e-5), ("m/s", "1 mph", 0.447_04),
        ("L/s", "1 gpm", 6.309_020e-5), ("L", "1 gal", 3.785_412e-3), ("m^3/h", "1 cfm", 4.719_474e-4), ("m/s", "1 fpm", 5.08e-3),
        ("kJ", "1 Btu", 1_055.056), ("W/(m*K)", "1 Btu/h·ft·°F", 1.730_735), ("N*m", "1 ft-lb", 1.355_818), ("in-lb", "1 in-lb", 0.112_984_8),
        ("N*m", "1 oz*in", 7.061_552e-3), ("kN", "1 lb", 4.448_222), ("kg", "1 lb", 0.453_592_4), ("MPa", "1 lb/in^2", 6_894.757),
        ("kg*m", "1 in-lb", 0.011_521_25),
    ];
    for (unit, text, expected) in rows {
        assert_reads(unit, text, expected, 5e-7);
    }
}

/// The columns of liquid are the conventional ones, and the calorie and the Btu those of the International Table.
#[test]
fn units_of_the_trades_have_their_sizes() {
    #[rustfmt::skip]
    let rows = [
        ("kN", "2 tonf", 19_613.3), ("kN*m", "1 tonf·m", 9806.65), ("kJ", "1 kcal", 4186.8), ("W", "1 ккал/ч", 1.163), ("kW", "1 Гкал/ч", 1.163e6),
        ("Pa", "1 inH2O", 249.088_9), ("Pa", "1 in H₂O", 249.088_9), ("Pa/m", "1 inH2O/ft", 817.220_8), ("kPa", "1 inHg", 3386.389),
        ("kPa", "1 mm Hg", 133.322_4), ("kPa", "1 мм рт. ст.", 133.322_4), ("Pa", "1 мм вод.ст.", 9.806_65), ("inH2O", "1 ftH2O", 2989.067),
        ("MJ", "1 MMBtu", 1.055_056e9), ("kW", "1 MMBtu/h", 293_071.1), ("kW", "2 kVA", 2e3), ("kVA", "2 кВА", 2e3), ("kVA", "2 кВ·А", 2e3),
        ("MPa*m^0.5", "50 MPa√m", 5e7), ("MPa√m", "1 ksi√in", 1.098_843e6), ("MPa√m", "1 МПа·√м", 1e6), ("MPa√m", "1 MPa*sqrt(mm)", 31_622.78),
    ];
    for (unit, text, expected) in rows {
        assert_reads(unit, text, expected, 5e-7);
    }
}

#[test]
fn everyday_spellings_are_read_as_an_engineer_means_them() {
    let inch = 0.0254;
    #[rustfmt::skip]
    let rows = [
        ("mm", "7/16 in", 0.4375 * inch), ("mm", "1 1/4 in", 1.25 * inch), ("mm", "-1-1/4 in", -1.25 * inch), ("mm", "1½ in", 1.5 * inch),
        ("m", "5 ft 6 in", 66.0 * inch), ("m", "5'-6 1/2\"", 66.5 * inch), ("m", "-0 ft 6 in", -6.0 * inch), ("mm", "3/4\"", 0.75 * inch),
        ("1/s", "1 1/s", 1.0), ("W/(m*K)", "2 W/m·K", 2.0), ("W/(m^2*K)", "2 Вт/м²·°С", 2.0), ("W*K/m", "2 W/m·K", 2.0), ("%", "2 ‰", 2e-3),
        ("%", "5 ppm", 5e-6), ("mol", "2 kmol", 2e3), ("J/(mol*K)", "8 J/mol·K", 8.0), ("ohm", "2 kΩ", 2e3), ("ohm", "2 МОм", 2e6),
    ];
    for (unit, text, expected) in rows {
        assert_reads(unit, text, expected, 1e-14);
    }
}
