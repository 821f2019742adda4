//! What is read from a record's file.

use serde::Deserialize;

use super::outcome;
use crate::bearing::{BEARING, case, impacts, write_wave};
use crate::harness::{Sandbox, assert_close, si};
use crate::readers::script;

#[test]
fn several_signals_need_a_channel_in_every_format() {
    let (sound, damaged) = (impacts(None, 8000, 0.0, 2), impacts(Some(0), 8000, -0.006, 1));
    let lines =
        |mark: &str| sound.iter().zip(&damaged).map(|(a, b)| format!("{a:.6}{mark}{b:.6}\n")).collect::<String>();
    for (name, listed) in [("r.wav", "from 1 to 2"), ("r.txt", "from 1 to 2"), ("r.csv", "1 `fan`, 2 `drive`")] {
        let sandbox = case(&format!("record: {name}, f_s: 8 kHz"));
        write_wave(&sandbox, 8000, 16, &[&sound, &damaged]);
        sandbox.write("r.txt", lines("\t"));
        sandbox.write("r.csv", format!("fan,drive\n{}", lines(",")));
        sandbox.compute().exits(2).says("holds 2 signals").says(listed).says("cases.yaml:2:");
        sandbox.edit("cases.yaml", "f_s", "channel: 2, f_s");
        assert_eq!(outcome(&sandbox), "fail outer");
    }
}

#[derive(Deserialize)]
struct Read {
    name: String,
    count: f64,
    level: f64,
}

#[test]
fn tdms_scales_and_last_chunks_read_as_nptdms_reads_them() {
    let sandbox = Sandbox::new();
    let Some(printed) = script(&sandbox, "tdms.py", &[]) else { return };
    let files: Vec<Read> = serde_json::from_str(&printed).unwrap();
    let line = |id: &str, method: &str, inputs: &str| {
        format!("- {{id: {id}, method: bearing-{method}, inputs: {{{BEARING}, channel: 2, {inputs}}}}}\n")
    };
    let id = |file: &Read| format!("f{}", file.name.trim_end_matches(".tdms"));
    let each: String =
        files.iter().map(|file| line(&id(file), "envelope", &format!("record: run/{}", file.name))).collect();
    sandbox.write("cases.yaml", format!("cases:\n{each}{}", line("all", "trend", "records: run, interval: 1 h")));
    let ran = sandbox.compute();
    assert!(ran.code < 2 && files.len() == 15, "{}", ran.stderr);
    let history = sandbox.rows("out/all/series/history.csv");
    for file in &files {
        assert_close(si(&sandbox.results(&id(file)), "duration"), file.count / 8000.0, 1e-9);
        let row = history.iter().find(|row| format!("{}.tdms", row["number"]) == file.name).unwrap();
        assert_close(row["level"].parse().unwrap(), file.level, 1e-4);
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
    let start = sandbox.rows("out/a/series/waveform.csv");
    let largest = start.iter().map(|row| row["x"].parse::<f64>().unwrap().abs()).fold(0.0, f64::max);
    assert!(largest < 1.0 && sandbox.results("a")["warnings"] == serde_json::json!([]), "{largest}");
}
