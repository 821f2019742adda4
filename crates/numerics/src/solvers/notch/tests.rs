use super::keyway::Quarter;
use super::*;

const SLOT: Slot = Slot { width: 0.3, depth: 0.125, length: 0.9, radius: 0.02 };

fn factor(notch: Notch, load: Load) -> f64 {
    factors(notch).unwrap().of(load).unwrap().fine
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() <= tolerance, "found {found}, expected {expected}");
}

#[test]
fn a_plain_shaft_gives_one() {
    for load in [Load::Bending, Load::Torsion, Load::Tension] {
        assert_close(factor(Notch::Plain, load), 1.0, 1e-7);
    }
}

/// Any uniform stress, put on every face of the curved and graded mesh, must come back at every node.
#[test]
fn the_solid_passes_the_patch_test() {
    let Quarter { solid, pattern, .. } = Quarter::new(SLOT, 2.5).unwrap();
    let uniform = Stress([1.0, -2.0, 3.0, 0.5, -0.7, 1.1]);
    let farthest = |way: [f64; 3]| {
        let reach = |node: usize| element::dot(solid.nodes[node], way);
        (0..solid.nodes.len()).max_by(|&a, &b| reach(a).total_cmp(&reach(b))).unwrap()
    };
    // Six supports that allow any strain, and no rigid motion.
    let mut held = vec![[false; 3]; solid.nodes.len()];
    held[farthest([0.0, -1.0, -1.0])] = [true; 3];
    held[farthest([0.0, 0.0, 1.0])] = [true, true, false];
    held[farthest([1.0, 0.0, -1.0])] = [false, true, false];
    let displacements =
        solid.stiffness(&pattern).unwrap().solve(&held, &solid.forces(&solid.skin(), |_| uniform)).unwrap();
    for stress in solid.stresses(&displacements, &[]) {
        assert!(stress.0.iter().zip(uniform.0).all(|(found, wanted)| (found - wanted).abs() < 1e-7), "{stress:?}");
    }
}

/// Pilkey, Peterson's Stress Concentration Factors, example 6.1: D 70, d 49 and r 7. His charts are read to about 1 %.
#[test]
fn pilkeys_groove() {
    let groove = Notch::Groove { depth: 10.5 / 49.0, radius: 7.0 / 49.0 };
    assert_close(factor(groove, Load::Bending), 1.78, 0.01);
    assert_close(factor(groove, Load::Torsion), 1.41, 0.01);
}

/// A tiny semicircular groove is a notch in a half plane: 3.065 in tension (Ling, 1967), and exactly 2 in shear.
#[test]
fn a_tiny_groove_is_a_notch_in_a_half_plane() {
    let groove = Notch::Groove { depth: 1e-4, radius: 1e-4 };
    assert_close(factor(groove, Load::Tension), 3.065, 0.003);
    assert_close(factor(groove, Load::Bending), 3.065, 0.003);
    assert_close(factor(groove, Load::Torsion), 2.0, 0.003);
}

#[test]
fn a_factor_changes_smoothly_with_the_shape() {
    let at = |step: f64| factor(Notch::Shoulder { step: 0.05, radius: 0.04 * (1.0 + step * 1e-4) }, Load::Bending);
    assert_close(at(1.0) - at(0.0), at(0.0) - at(-1.0), 0.01);
}

#[test]
fn shapes_over_five_decades_converge() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..24 {
        let [depth, radius] = [(); 2].map(|()| 10f64.powf(-4.0 + 5.0 * random.f64()));
        let notch =
            if round % 2 == 0 { Notch::Groove { depth, radius } } else { Notch::Shoulder { step: depth, radius } };
        for factor in &factors(notch).unwrap_or_else(|fault| panic!("{notch:?}: {fault:?}")).loads {
            assert!(factor.change() < 0.01 && factor.fine > 0.999, "{notch:?}: {factor:?}");
        }
    }
}

#[test]
fn every_standard_slot_can_be_meshed_with_any_radius_that_fits() {
    for (width, depth) in [(0.333, 0.2), (0.3, 0.125), (0.277, 0.108), (0.225, 0.075)] {
        for share in [0.01, 0.3, 1.0] {
            let slot = Slot { width, depth, length: width * (1.0 + 9.0 * (1.0 - share)), radius: 0.0 };
            let slot = Slot { radius: share * slot.largest_radius(), ..slot };
            for scale in [1.0, COARSER] {
                let quarter = Quarter::new(slot, scale).unwrap();
                assert!(quarter.solid.stiffness(&quarter.pattern).is_ok(), "{slot:?} at {scale}");
            }
        }
    }
}
