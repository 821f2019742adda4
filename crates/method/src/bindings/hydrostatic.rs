//! The solvers of random vibration.

use loadcase_numerics::solvers::hydrostatic::{Pad, Spectrum};

use super::signature::{fields, tables, words};
use super::{Answer, Call, Failure, Solver};

fields! {
    struct Corner { f: f64 = "Hz"; S: f64 = "m^2/s^3"; }
    struct Level { rms: f64 = "m/s^2"; }
    struct Support {
        m: f64 = "kg";
        A_e: f64 = "m^2";
        q: f64 = "m^3/s";
        h: f64 = "m";
        G: f64 = "m^3/(s*Pa)";
        V: f64 = "m^3";
        B: f64 = "Pa";
        b: f64 = "N*s/m";
    }
    struct Response { a_rms: f64 = "m/s^2"; h_rms: f64 = "m"; f_peak: f64 = "Hz"; T_peak: f64; }
    struct ResponsePoint { f: f64 = "Hz"; T: f64; S_base, S_object: f64 = "m^2/s^3"; }
}

tables! {
    struct Excitation { spectrum: Corner; }
    struct Curves { response: ResponsePoint; }
}

words! {
    enum Fault { Spectrum = "solver.spectrum", Unstable = "solver.unstable" }
}

pub fn solvers() -> Vec<Solver> {
    vec![Solver::new("spectrum-rms", rms), Solver::new("hydrostatic-response", response)]
}

impl Excitation {
    fn spectrum(&self) -> Result<Spectrum, Fault> {
        let spectrum = Spectrum(self.spectrum.iter().map(|corner| (corner.f, corner.S)).collect());
        if spectrum.is_sound() { Ok(spectrum) } else { Err(Fault::Spectrum) }
    }
}

fn rms(call: Call<(), Excitation>) -> Result<Answer<Level>, Failure<Fault>> {
    Ok(Answer { scalars: Level { rms: call.tables.spectrum()?.rms() }, rows: Vec::new(), series: () })
}

fn response(call: Call<Support, Excitation>) -> Result<Answer<Response, (), Curves>, Failure<Fault>> {
    let (support, spectrum) = (call.numbers, call.tables.spectrum()?);
    let pad = Pad {
        mass: support.m,
        area: support.A_e,
        flow_gradient: 3.0 * support.q / support.h,
        conductance: support.G,
        compliance: support.V / support.B,
        damping: support.b,
    };
    let frequencies = pad.frequencies(&spectrum).ok_or(Fault::Unstable)?;
    let gain = |frequency: f64| pad.response(frequency)[0];
    let top = (0..frequencies.len())
        .max_by(|a, b| gain(frequencies[*a]).total_cmp(&gain(frequencies[*b])))
        .unwrap_or_default();
    let (low, high) = (frequencies[top.saturating_sub(1)], frequencies[(top + 1).min(frequencies.len() - 1)]);
    let peak = (0..=200)
        .map(|step| low + (high - low) * f64::from(step) / 200.0)
        .max_by(|a, b| gain(*a).total_cmp(&gain(*b)))
        .unwrap_or(low);
    let point =
        |&f: &f64| ResponsePoint { f, T: gain(f), S_base: spectrum.at(f), S_object: spectrum.at(f) * gain(f).powi(2) };
    let [a_rms, h_rms] = pad.rms(&spectrum, &frequencies);
    Ok(Answer {
        scalars: Response { a_rms, h_rms, f_peak: peak, T_peak: gain(peak) },
        rows: Vec::new(),
        series: Curves { response: frequencies.iter().filter(|_| call.context.wants_series).map(point).collect() },
    })
}
