//! The bracket sweep as a tuned loop on rayon: hoisted by hand, vectorised, with every result's and check's statistics.
//!
//! Prints the points that pass, and the mean of `sigma`.

use multiversion::multiversion;
use rayon::prelude::*;

const POINTS: usize = 216;
const LANES: usize = 8;
const COLUMNS: usize = 10;

/// The least, the greatest and the sum of each column, lane by lane.
type Totals = [[[f64; LANES]; 3]; COLUMNS];

fn spaced(from: f64, to: f64) -> [f64; POINTS] {
    std::array::from_fn(|index| from + (to - from) * index as f64 / (POINTS - 1) as f64)
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
fn slice(force: f64, angles: &[(f64, f64)], frictions: &[f64; POINTS], areas: &[f64]) -> (usize, Totals) {
    let (chi, height, margin, allowed) = (0.25, 0.3, 1.3, 640e6 / 1.5);
    let (mut passed, mut totals) = (0, [[[f64::INFINITY; LANES], [f64::NEG_INFINITY; LANES], [0.0; LANES]]; COLUMNS]);
    let (mut columns, mut pulls, mut chosen) = ([[0.0; POINTS]; COLUMNS], [0.0; POINTS], [0.0; POINTS]);
    let larger = |a: f64, b: f64| if a > b { a } else { b };
    for &(sin, cos) in angles {
        let (normal, shear, moment) = (force * cos, margin * (force * sin).abs(), force * 0.2);
        let (lift, upper, lower) =
            ((1.0 - chi) * normal, chi * (normal / 2.0 + moment / height), chi * (normal / 2.0 - moment / height));
        let least = larger(margin * lift, 10.0 * (1.0 - chi) * moment / height + lift);
        for point in 0..POINTS {
            let preload =
                larger((larger(shear / frictions[point] + lift, least) * (0.005 * (1.0 - 1e-9))).ceil() * 100.0, 100.0);
            let pressing = 2.0 * preload - lift;
            let shift = (1.0 - chi) * moment / pressing;
            pulls[point] = (1.3 * preload + larger(upper, 0.0)) * 0.5;
            let found = [
                preload,
                preload + upper,
                preload + lower,
                pressing,
                shift,
                margin * lift * 0.5 / preload,
                shear / (frictions[point] * pressing),
                shift.abs() * (10.0 / height),
            ];
            for column in 0..found.len() {
                columns[column][point] = found[column];
            }
        }
        // The pull falls as friction grows, so the ends of the row bound the threads that it needs.
        let [small, large] = [pulls[POINTS - 1], pulls[0]]
            .map(|pull| areas.partition_point(|area| area * allowed < pull).min(areas.len() - 1));
        chosen.fill(areas[large]);
        for &area in areas[small..large].iter().rev() {
            for point in 0..POINTS {
                chosen[point] = if pulls[point] <= area * allowed { area } else { chosen[point] };
            }
        }
        for point in 0..POINTS {
            columns[8][point] = pulls[point] / chosen[point];
            columns[9][point] = columns[8][point] * (1.0 / allowed);
            passed += usize::from(
                larger(larger(columns[5][point], columns[6][point]), larger(columns[7][point], columns[9][point]))
                    <= 1.0 + 1e-9,
            );
        }
        for (column, total) in columns.iter().zip(&mut totals) {
            let [mut least, mut most, mut sum] = *total;
            for group in column.as_chunks::<LANES>().0 {
                for lane in 0..LANES {
                    least[lane] = if group[lane] < least[lane] { group[lane] } else { least[lane] };
                    most[lane] = larger(group[lane], most[lane]);
                    sum[lane] += group[lane];
                }
            }
            *total = [least, most, sum];
        }
    }
    (passed, totals)
}

fn main() {
    let mut table = csv::Reader::from_reader(&include_bytes!("../../methods/tables/threads.csv")[..]);
    let column = table
        .headers()
        .ok()
        .and_then(|heads| heads.iter().position(|head| head.starts_with("A_s")))
        .expect("the table has areas");
    let areas: Vec<f64> =
        table.records().filter_map(|row| row.ok()?[column].parse().ok()).map(|area: f64| area * 1e-6).collect();
    let (angles, frictions) = (spaced(0.0, 90.0).map(|angle| angle.to_radians().sin_cos()), spaced(0.1, 0.2));
    let slices: Vec<(usize, Totals)> =
        spaced(1e3, 30e3).par_iter().map(|&force| slice(force, &angles, &frictions, &areas)).collect();
    let stresses: f64 = std::hint::black_box(&slices).iter().flat_map(|slice| slice.1[8][2]).sum();
    println!("{} {}", slices.iter().map(|slice| slice.0).sum::<usize>(), stresses / POINTS.pow(3) as f64);
}
