//! Rounds of seeded damage. `LOADCASE_FUZZ_ROUNDS` makes them more.

use fastrand::Rng;
use serde_json::Value;

use crate::harness::{Sandbox, rounds};

/// Runs `count` cases a round, of which at least `least` must be computed, and as many refused.
/// `case` writes any files that one needs, and returns its keys. `run` returns each case's `status` and `errors`.
pub fn fuzz(
    count: usize,
    least: usize,
    run: fn(&Sandbox) -> Vec<Value>,
    case: impl Fn(&mut Rng, &Sandbox, usize) -> String,
) {
    let (mut computed, mut refused) = (0, 0);
    for round in 0..rounds() as u64 {
        let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(round));
        let cases: String =
            (0..count).map(|index| format!("- {{id: c{index}, {}}}\n", case(&mut random, &sandbox, index))).collect();
        sandbox.write("cases.yaml", format!("cases:\n{cases}"));
        // A failed test shows this.
        println!("round {round}");
        for entry in run(&sandbox) {
            let is_error = entry["status"] == "error";
            assert!(
                !is_error || entry["errors"][0].as_str().is_some_and(|error| !error.ends_with(": ")),
                "round {round}: {entry}"
            );
            *if is_error { &mut refused } else { &mut computed } += 1;
        }
    }
    let is_enough = computed + refused >= count * rounds() && computed.min(refused) >= least * rounds();
    assert!(is_enough, "{computed} computed, {refused} refused");
}
