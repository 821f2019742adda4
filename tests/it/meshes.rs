//! The shaft by finite elements: on any number of threads, and through the programs that read its meshes.

use serde_json::Value;

use crate::common::notches::{GROOVE, shaft, swept_groove};
use crate::harness::{Sandbox, assert_close, number, si};
use crate::readers::script;

const KEYWAY: &str = "{name: key, x: 60 mm, d: 40 mm, feature: keyway, l: 36 mm, r: 0.8 mm}";

#[test]
fn a_swept_radius_gives_the_same_on_any_number_of_threads() {
    let sandbox = swept_groove();
    sandbox.compute().exits(0);
    sandbox.report(&["--no-pdf", "--csv", "--jobs", "1", "--out", "alone"]).exits(0);
    assert_eq!(sandbox.read("out/a/sweep.csv"), sandbox.read("alone/a/sweep.csv"));
}

#[test]
fn any_method_can_call_the_solver() {
    let method = "inputs: {d: {unit: in}, D: {unit: in}, r: {unit: in}}
steps: [{solve: notch-stress, with: {feature: '\"groove\"'}, gives: {K: {from: K_fe_tau}}}]";
    let sandbox = Sandbox::with_method(method, "inputs: {d: 4.9 in, D: 7 in, r: 0.7 in}");
    sandbox.report(&["--meshes"]).exits(0);
    assert_close(si(&sandbox.results("a"), "K"), 1.4162, 0.002);
    assert!(sandbox.path("out/a/meshes/notch.vtu").exists() && sandbox.path("out/a/figures/notch.svg").exists());
}

/// For each step that CalculiX runs, the largest principal stress and the largest shear stress at any node.
fn calculix(sandbox: &Sandbox, name: &str) -> Option<Vec<[f64; 2]>> {
    sandbox.tool("ccx", &[&format!("out/a/meshes/{name}")])?;
    let peaks = |block: &str| {
        let lines = block.split("\n -3").next().unwrap().lines().filter(|line| line.starts_with(" -1"));
        let stresses = lines
            .map(|line| principal(std::array::from_fn(|part| line[13 + 12 * part..][..12].trim().parse().unwrap())));
        stresses
            .fold([0.0f64; 2], |peaks, [least, largest]| [peaks[0].max(largest), peaks[1].max((largest - least) / 2.0)])
    };
    Some(sandbox.read(&format!("out/a/meshes/{name}.frd")).split(" -4  STRESS").skip(1).map(peaks).collect())
}

/// The least and the largest root of the characteristic cubic, by Newton's method from beyond each.
fn principal([xx, yy, zz, xy, yz, zx]: [f64; 6]) -> [f64; 2] {
    let (first, second) = (xx + yy + zz, xx * yy + yy * zz + zz * xx - xy * xy - yz * yz - zx * zx);
    let third = xx * yy * zz + 2.0 * xy * yz * zx - xx * yz * yz - yy * zx * zx - zz * xy * xy;
    let step =
        |s: f64, _| s - (((s - first) * s + second) * s - third) / ((3.0 * s - 2.0 * first) * s + second + 1e-12);
    [-50.0, 50.0].map(|start| (0..25).fold(start, step))
}

/// The keyway's values are those of CalculiX on gmsh's meshes, as `docs/validation.md` tells.
#[test]
fn a_keyway_agrees_with_calculix_and_its_files_open() {
    let sandbox = shaft(&[KEYWAY, GROOVE], "");
    sandbox.report(&["--meshes"]).exits(0);
    let results = sandbox.results("a");
    let [bending, torsion] = ["K_fe_sigma[key]", "K_fe_tau[key]"].map(|name| si(&results, name));
    assert_close(bending, 2.603, 0.01);
    assert_close(torsion, 2.176, 0.01);
    assert!(si(&results, "change[key]") < 0.02 && results["values"]["K_fe_N[key]"].is_null());

    if let Some(steps) = calculix(&sandbox, "key") {
        assert_close(steps[0][0], bending, 0.02);
        assert_close(steps[1][1], torsion, 0.02);
        assert_close(calculix(&sandbox, "relief").unwrap()[0][0], si(&results, "K_fe_N[relief]"), 0.01);
    }
    for (name, cells, radius) in [("key", "tetra10", 20.0), ("relief", "triangle6", 30.0)] {
        let Some(read) = script(&sandbox, "mesh.py", &[&format!("out/a/meshes/{name}.vtu")]) else { return };
        let read: Value = serde_json::from_str(&read).unwrap();
        assert!(read["cells"] == cells && number(&read["least_volume"]) > 0.0, "{read}");
        assert_close(number(&read["radius"]), radius, 0.01);
        assert_close(number(&read["bending_factor"]), si(&results, &format!("K_fe_sigma[{name}]")), 1e-6);
        assert_close(number(&read["torsion_factor"]), si(&results, &format!("K_fe_tau[{name}]")), 1e-6);
    }
}
