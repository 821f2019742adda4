//! What is read from a record's file.

use super::outcome;
use crate::bearing::{case, impacts};
use crate::common::signals::write_wave;

#[test]
fn several_signals_need_a_channel_in_every_format() {
    let (sound, damaged) = (impacts(None, 8000, 0.0, 2), impacts(Some(0), 8000, -0.006, 1));
    let lines =
        |mark: &str| sound.iter().zip(&damaged).map(|(a, b)| format!("{a:.6}{mark}{b:.6}\n")).collect::<String>();
    for (name, listed) in [("r.wav", "from 1 to 2"), ("r.txt", "from 1 to 2"), ("r.csv", "1 `fan`, 2 `drive`")] {
        let sandbox = case(&format!("record: {name}, f_s: 8 kHz"));
        write_wave(&sandbox, "r.wav", 8000, 16, &[&sound, &damaged]);
        sandbox.write("r.txt", lines("\t"));
        sandbox.write("r.csv", format!("fan,drive\n{}", lines(",")));
        sandbox.compute().refused().says("holds 2 signals").says(listed).says("cases.yaml:2:");
        sandbox.edit("cases.yaml", "f_s", "channel: 2, f_s");
        assert_eq!(outcome(&sandbox), "fail outer");
    }
}

#[test]
fn a_fortran_exponent_without_its_letter_is_part_of_its_number() {
    let mut samples: Vec<String> = impacts(Some(0), 8000, 0.0, 1).iter().map(|own| format!("{own:20.11e}")).collect();
    for (at, odd) in ["  0.123456789012-100", "-0.1234567890123-307", "-0.1234567890123+000", "  0.123456789012D-01"]
        .iter()
        .enumerate()
    {
        samples[at] = (*odd).into();
    }
    let head = format!(
        "    -1\n    58\na\nNONE\nNONE\nNONE\nNONE\n    1         0    0         0       NONE         1   3\n\
         {:10}{:10}         1  0.00000e+00  1.25000e-04  0.00000e+00\n        17\n        12\n         0\n         0\n",
        4,
        samples.len()
    );
    let sandbox = case("record: r.uff");
    sandbox.write("r.uff", head + &samples.chunks(4).map(|line| line.concat() + "\n").collect::<String>() + "    -1\n");
    assert_eq!(outcome(&sandbox), "fail outer");
    let start = sandbox.series("a", "waveform");
    let largest = start.iter().map(|row| row["x"].parse::<f64>().unwrap().abs()).fold(0.0, f64::max);
    assert!(largest < 1.0 && sandbox.results("a")["warnings"] == serde_json::json!([]), "{largest}");
}
