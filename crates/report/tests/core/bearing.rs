//! The bearing's diagnosis, on synthetic signals of known depth, slip, noise and shaft harmonics.

use std::f64::consts::TAU;

use fastrand::Rng;
use serde_json::Value;

use crate::common::signals::{BEARING, RATES, gaussian, sampled, write_wave};
use crate::harness::{Sandbox, assert_close, si};

/// Impacts with jitter that ring a resonance, under noise, shaft harmonics and a gear mesh that the shaft modulates.
pub fn impacts(family: Option<usize>, rate: u32, slip: f64, seed: u64) -> Vec<f64> {
    let (mut rng, mut last, mut next) = (Rng::with_seed(seed), (0.0, 0.0), 0.0);
    sampled(rate, 3.0, |time| {
        if let Some(family) = family.filter(|_| time >= next) {
            let zone = [0.0, 25.0, RATES[3] * (1.0 + slip), 0.0][family];
            last = (time, 3.0 + 2.0 * (TAU * zone * time).cos());
            next = ((time * RATES[family] * (1.0 + slip)).round() + 1.0 + 0.01 * gaussian(&mut rng))
                / (RATES[family] * (1.0 + slip));
        }
        let ringing =
            last.1 * (-900.0 * (time - last.0)).exp() * (TAU * 0.27 * f64::from(rate) * (time - last.0)).sin();
        let shaft: f64 = (1..6).map(|order| (TAU * 25.0 * f64::from(order) * time).sin()).sum();
        let mesh =
            (1.0 + 0.5 * (TAU * 25.0 * time).cos() + 0.3 * (TAU * 125.0 * time).cos()) * (TAU * 1175.0 * time).sin();
        0.04 * (ringing + shaft + mesh + 0.5 * gaussian(&mut rng))
    })
}

pub fn case(inputs: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, method: bearing-envelope, inputs: {{{BEARING}, {inputs}}}}}"))
}

pub fn recorded(rate: u32, samples: &[f64], inputs: &str) -> Sandbox {
    let sandbox = case(&format!("record: r.wav, {inputs}"));
    write_wave(&sandbox, "r.wav", rate, 0, &[samples]);
    sandbox
}

pub fn diagnose(sandbox: &Sandbox) -> Value {
    sandbox.compute().computed();
    sandbox.results("a")
}

#[test]
fn each_defect_is_named_at_any_slip_and_sample_rate() {
    for (family, name) in ["outer", "inner", "ball", "cage"].into_iter().enumerate() {
        for (rate, slip) in [(10_000, -0.013), (25_600, -0.005), (44_100, 0.012)] {
            let results = diagnose(&recorded(rate, &impacts(Some(family), rate, slip, 1), ""));
            assert_eq!(
                (&results["choices"]["diagnosis"], &results["status"]),
                (&name.into(), &"fail".into()),
                "{rate} {slip}: {}",
                results["choices"]
            );
            assert_close(si(&results, "f_found"), RATES[family] * (1.0 + slip), 1e-3);
        }
    }
}

#[test]
fn noise_and_shaft_harmonics_never_give_a_defect() {
    for seed in 0..30 {
        let (mut rng, rate) = (Rng::with_seed(seed), [8000, 12_000, 32_000][seed as usize % 3]);
        let samples = if seed < 24 {
            sampled(rate, 1.0 + seed as f64 / 6.0, |_| gaussian(&mut rng))
        } else {
            impacts(None, rate, 0.0, seed)
        };
        let results = diagnose(&recorded(rate, &samples, ""));
        assert_eq!(
            (&results["choices"]["diagnosis"], &results["status"]),
            (&"none".into(), &"pass".into()),
            "seed {seed}"
        );
    }
}

#[test]
fn a_carrier_modulated_by_a_fifth_gives_a_fifth() {
    let mut rng = Rng::with_seed(7);
    let modulation = |time: f64| 1.0 + 0.2 * (TAU * RATES[1] * 0.9937 * time).cos();
    let tone = sampled(12_000, 4.0, |time| modulation(time) * (TAU * 3100.0 * time).sin() + 0.02 * gaussian(&mut rng));
    // Ninety seconds are averaged over several segments.
    let noise = sampled(12_000, 90.0, |time| modulation(time) * gaussian(&mut rng));
    for (samples, inputs, tolerance) in
        [(&tone, "", 0.01), (&tone, "f_low: 2 kHz, f_high: 4 kHz", 0.01), (&noise, "", 0.05)]
    {
        let results = diagnose(&recorded(12_000, samples, inputs));
        assert_eq!(results["choices"]["diagnosis"], "inner");
        assert_close(si(&results, "m_inner"), 0.2, tolerance);
        assert!(si(&results, "m_outer") < 0.02);
    }
    recorded(12_000, &tone, "m_adm: 25 %").report().passes();
    recorded(12_000, &tone, "m_adm: 15 %").compute().fails();
}

#[test]
fn two_defects_at_once_get_no_wrong_name() {
    let both: Vec<f64> = impacts(Some(1), 16_000, -0.007, 2)
        .iter()
        .zip(impacts(Some(2), 16_000, -0.007, 3))
        .map(|(a, b)| a + b)
        .collect();
    assert!(
        ["inner", "ball", "unclear"]
            .contains(&diagnose(&recorded(16_000, &both, ""))["choices"]["diagnosis"].as_str().unwrap())
    );
}

/// With twelve elements, the outer race's rate is 0.4 % from the shaft's fifth harmonic.
#[test]
fn a_shaft_harmonic_beside_a_defects_rate_is_no_defect() {
    let with_twelve = |samples: &[f64], speed: &str| {
        let sandbox = recorded(12_000, samples, "");
        sandbox.write("cases.yaml", sandbox.read("cases.yaml").replace("Z: 11", "Z: 12").replace("1500 rpm", speed));
        diagnose(&sandbox)["choices"]["diagnosis"].clone()
    };
    let mut rng = Rng::with_seed(3);
    let mut modulated = |rates: &[f64]| {
        sampled(12_000, 6.0, |time| {
            gaussian(&mut rng) * (1.0 + rates.iter().map(|rate| 0.25 * (TAU * rate * time).cos()).sum::<f64>())
        })
    };
    let healthy = modulated(&[25.0, 125.0, 250.0]);
    ["1500 rpm", "1506 rpm"].into_iter().for_each(|speed| assert_eq!(with_twelve(&healthy, speed), "none"));
    assert_eq!(with_twelve(&modulated(&[25.0, 124.5, 249.0]), "1500 rpm"), "outer");
}

#[test]
fn every_form_of_a_record_reads_alike() {
    let (samples, other) = (impacts(Some(1), 8000, -0.006, 1), impacts(None, 8000, 0.0, 2));
    let depth = si(&diagnose(&recorded(8000, &samples, "")), "m_inner");
    for bits in [16, 24, 32] {
        let sandbox = case("record: r.wav, channel: 2");
        write_wave(&sandbox, "r.wav", 8000, bits, &[&other, &samples, &other]);
        assert_close(si(&diagnose(&sandbox), "m_inner"), depth, 1e-3);
    }
    type Line = fn(usize, f64) -> String;
    let forms: [(&str, &str, Line); 7] = [
        ("f_s: 8 kHz", "", |_, x| format!("{x:.6}\n")),
        ("f_s: 8 kHz", "Ускорение\r\n", |_, x| format!("{x:.6}\r\n").replace('.', ",")),
        ("", "Logger 7\nRate,8000\n\ntime,a\n", |i, x| format!("{},{x:e}\n", i as f64 / 8e3)),
        ("channel: 2", "t, мс;a;b\n", |i, x| format!("{:.3};0;{x:.6};\n", i as f64 / 8.0).replace('.', ",")),
        ("", "# t\ta\n", |i, x| format!("{:.5}\t{x:.6}\n", 100.0 + i as f64 / 8e3)),
        ("f_s: 8 kHz", "n a\n", |i, x| format!("  {i}   {x:.6}\n")),
        ("f_s: 8 kHz, channel: 2", "\"a\",\"b\"\n", |i, x| format!("\"{}\",\"{x:.6}\"\n", i % 3).replace('.', ",")),
    ];
    for (inputs, head, line) in forms {
        let sandbox = case(&format!("record: r.txt, {inputs}"));
        sandbox.write(
            "r.txt",
            head.to_owned()
                + &samples.iter().enumerate().map(|(index, sample)| line(index, *sample)).collect::<String>(),
        );
        assert_close(si(&diagnose(&sandbox), "m_inner"), depth, 1e-3);
    }
}

#[test]
fn a_bad_record_names_its_cause() {
    let samples = impacts(Some(0), 8000, -0.01, 1);
    let truncated = recorded(8000, &samples, "");
    truncated.write("r.wav", &truncated.bytes("r.wav")[..50_000]);
    truncated.compute().refused().says("truncated");
    recorded(8000, &[0.0; 20_000], "").compute().refused().says("silent");
    recorded(8000, &samples[..2000], "").compute().refused().says("too short");
    recorded(8000, &samples, "f_low: 3 kHz, f_high: 5 kHz").compute().refused().says("above half the sample rate");
    recorded(8000, &samples, "channel: 2").compute().refused().says("no channel 2");
    recorded(8000, &samples, "f_s: 12 kHz").compute().refused().says("own sample rate");
    case("record: none.wav").compute().refused().says("can't read the record").says("cases.yaml:2:");
    recorded(8000, &samples.iter().map(|sample| sample.clamp(-0.15, 0.15)).collect::<Vec<_>>(), "")
        .compute()
        .says("is clipped");
    assert!(!diagnose(&recorded(8000, &samples, ""))["warnings"].to_string().contains("clipped"));

    let lines = |skipped: usize, broken: usize| -> String {
        let line = |(index, sample): (usize, &f64)| {
            if index == broken { "0.5,n/a\n".into() } else { format!("{:.6},{sample}\n", index as f64 / 8e3) }
        };
        samples.iter().enumerate().filter(|sample| sample.0 != skipped).map(line).collect()
    };
    for (text, message) in [
        (lines(9000, usize::MAX), "r.csv:9001:"),
        (lines(9000, usize::MAX), "uneven"),
        (lines(usize::MAX, 4000), "r.csv:4001:"),
        ("1\n2\n1\n".repeat(9000), "`f_s`"),
    ] {
        let sandbox = case("record: r.csv");
        sandbox.write("r.csv", text);
        sandbox.compute().refused().says(message);
    }
}

#[test]
fn the_built_in_synthetic_records_say_what_they_are() {
    for kind in ["none", "outer", "inner", "ball", "cage"] {
        let results = diagnose(&case(&format!("record: synthetic {kind}")));
        assert_eq!(results["choices"]["diagnosis"], kind);
        assert!(results["warnings"].to_string().contains("not measured"));
    }
}

fn verdict(sandbox: &Sandbox) -> [String; 3] {
    let results = diagnose(sandbox);
    ["diagnosis", "likeliest", "reason"].map(|name| results["choices"][name].as_str().unwrap().into())
}

fn at_speed(samples: &[f64], rate: u32, stated: f64) -> Sandbox {
    let sandbox = recorded(rate, samples, "");
    sandbox.edit("cases.yaml", "1500 rpm", &format!("{stated} rpm"));
    sandbox
}

#[test]
fn the_speed_is_found_within_three_per_cent_of_the_stated_one() {
    for (family, name) in ["outer", "inner", "ball", "cage"].into_iter().enumerate() {
        let samples = impacts(Some(family), 12_000, -0.01, 5);
        for stated in [1500.0 * 0.97, 1500.0 * 1.03] {
            let results = diagnose(&at_speed(&samples, 12_000, stated));
            assert_eq!(results["choices"]["diagnosis"], name, "{stated}: {}", results["choices"]);
            assert_close(si(&results, "n_found"), 25.0, 1e-3);
        }
    }
    assert_eq!(verdict(&at_speed(&impacts(None, 12_000, 0.0, 5), 12_000, 1545.0))[0], "none");
}

/// Noise that pulses at the outer race's rate, with no line of the shaft's.
fn pulsing(rng: &mut Rng, time: f64) -> f64 {
    gaussian(rng) * (1.0 + 2.5 * (-4.0 * (RATES[0] * time).fract()).exp())
}

#[test]
fn a_series_gives_the_speed_where_the_shaft_does_not_show() {
    let mut rng = Rng::with_seed(6);
    let results = diagnose(&at_speed(&sampled(12_000, 2.0, |time| pulsing(&mut rng, time)), 12_000, 1538.0));
    assert_eq!(results["choices"]["diagnosis"], "outer");
    assert_close(si(&results, "n_found"), 25.0, 1e-3);
}

#[test]
fn a_strong_series_is_never_a_pass_whatever_the_stated_speed() {
    for (family, name) in ["outer", "inner"].into_iter().enumerate() {
        let samples = impacts(Some(family), 12_000, -0.005, 7);
        // At the last two, the outer race's line lies at the ball's rate, and the inner race's at the outer's.
        for stated in [750.0, 1380.0, 1650.0, 3000.0, 1193.0, 2104.0] {
            let sandbox = at_speed(&samples, 12_000, stated);
            let [diagnosis, likeliest, reason] = verdict(&sandbox);
            assert!(
                (diagnosis == "unclear" || diagnosis == name) && likeliest != "none",
                "{name} at {stated}: {diagnosis}, {reason}"
            );
        }
        let wider = at_speed(&samples, 12_000, 1380.0);
        wider.edit("cases.yaml", "Z: 11", "Z: 11, n_error: 10 %");
        assert_eq!(verdict(&wider)[0], name);
    }
}

/// A gear mesh with sidebands, two tones that beat at the outer race's rate, and the mains, a fan and a belt that modulate the noise.
fn machine(rng: &mut Rng, time: f64) -> f64 {
    let tone = |frequency: f64| (TAU * frequency * time).sin();
    let mesh: f64 = [1.0, 2.0, 3.0].iter().map(|order| tone(order * 925.0) * (1.0 + 0.4 * tone(25.0)) / order).sum();
    let hiss = 1.0 + 0.25 * tone(100.0) + 0.1 * tone(200.0) + 0.2 * tone(71.3) + 0.15 * tone(7.7) + 0.1 * tone(15.4);
    0.04 * (mesh + tone(50.0) + 0.8 * tone(5200.0) + 0.5 * tone(5200.0 + RATES[0]) + 0.6 * hiss * gaussian(rng))
}

#[test]
fn other_machines_lines_neither_hide_a_defect_nor_make_one() {
    for (family, name) in [(None, "none"), (Some(0), "outer"), (Some(1), "inner"), (Some(2), "ball")] {
        let mut rng = Rng::with_seed(8);
        let others = sampled(12_000, 3.0, |time| machine(&mut rng, time));
        let all: Vec<f64> = impacts(family, 12_000, -0.008, 9).iter().zip(others).map(|(a, b)| a + b).collect();
        let found = verdict(&at_speed(&all, 12_000, 1470.0));
        assert_eq!(found[0], name, "{found:?}");
    }
}

#[test]
fn two_tones_that_beat_at_a_defects_rate_are_no_defect() {
    for second in [0.2, 1.0] {
        let mut rng = Rng::with_seed(10);
        let beat = |time: f64| (TAU * 3000.0 * time).sin() + second * (TAU * (3000.0 + RATES[0]) * time).sin();
        let samples = sampled(12_000, 3.0, |time| beat(time) + 0.1 * gaussian(&mut rng));
        assert_eq!(verdict(&recorded(12_000, &samples, ""))[0], "none");
    }
}

#[test]
fn a_shallow_series_beside_another_familys_line_gets_no_name() {
    let beside = |rate: f64| {
        let mut rng = Rng::with_seed(4);
        let lines = [(0.2, RATES[0]), (0.1, 2.0 * RATES[0]), (0.15, rate)];
        let modulation = |time: f64| 1.0 + lines.iter().map(|line| line.0 * (TAU * line.1 * time).cos()).sum::<f64>();
        verdict(&recorded(12_000, &sampled(12_000, 6.0, |time| modulation(time) * gaussian(&mut rng)), ""))
    };
    assert_eq!(beside(71.3)[0], "outer");
    assert_eq!(beside(RATES[2]), ["unclear", "outer", "other-lines"]);
}

#[test]
fn the_makers_orders_stand_in_for_the_geometry() {
    let with = |bearing: &str| {
        let sandbox = recorded(8000, &impacts(Some(2), 8000, -0.005, 1), "");
        sandbox.edit("cases.yaml", "Z: 11, d: 8.5 mm, D: 50 mm", bearing);
        sandbox
    };
    for orders in ["k_outer: 4.565, k_inner: 6.435", "k_outer: 4.565, k_inner: 6.435, k_ball: 5.712, k_cage: 0.415"] {
        let results = diagnose(&with(orders));
        assert_eq!(results["choices"]["diagnosis"], "ball");
        assert_close(si(&results, "f_ball"), RATES[2], 1e-4);
    }
    with("k_outer: 4.565, k_inner: 6.435").report().fails();
    with("k_outer: 4.565, k_inner: 6.435, k_ball: 2.856").compute().refused().says("double it");
    with("k_outer: 4.565").compute().refused().says("need both");
    with("bearing: 6205-2RS").compute().refused().says("from maker to maker").says("`k_outer`");
    with("Z: 11").compute().refused().says("maker's orders");
}

#[test]
fn a_channel_may_have_a_name() {
    let (sound, damaged) = (impacts(None, 8000, 0.0, 2), impacts(Some(1), 8000, -0.006, 1));
    let lines: String = sound.iter().zip(&damaged).map(|(a, b)| format!("{a:.6},{b:.6}\n")).collect();
    let with = |channel: &str| {
        let sandbox = case(&format!("{channel} record: r.csv, f_s: 8 kHz"));
        sandbox.write("r.csv", format!("fan end [g],drive end [g]\n{lines}"));
        sandbox
    };
    let results = diagnose(&with("channel: drive end,"));
    assert_eq!((&results["choices"]["diagnosis"], si(&results, "channel")), (&"inner".into(), 2.0));
    assert_eq!(diagnose(&with("channel: 1,"))["warnings"], serde_json::json!([]));
    with("channel: tail,").compute().refused().says("drive end").says("cases.yaml:2:");
}

/// The release of format 1 gave six words for `reason`, and a method that labels them lists just those.
#[test]
fn a_method_may_label_only_the_words_that_it_knew() {
    let method = "inputs: {record: {record: true}}
steps:
- solve: envelope-spectrum
  with: {f_r: '20[Hz]', f_outer: '91[Hz]', f_inner: '129[Hz]', f_ball: '104[Hz]', f_cage: '8.3[Hz]'}
  gives: {reason: {words: [no-series, few-bands, series, bands-disagree, other-lines, like-shaft]}}";
    let sandbox = Sandbox::with_method(method, "inputs: {record: r.wav}");
    write_wave(&sandbox, "r.wav", 8000, 0, &[&impacts(Some(0), 8000, 0.0, 1)]);
    sandbox.report().passes();
    assert_ne!(sandbox.results("a")["choices"]["reason"], "series");
    sandbox.edit("m.yaml", "no-series, few-bands", "few-bands, no-series");
    sandbox.compute().refused().says("in this order");
}
