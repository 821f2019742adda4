//! Seeded damage to records in every format. Each must give a result or a message, never a panic.

use serde_json::Value;

use crate::common::fuzz::fuzz;
use crate::harness::Sandbox;
use crate::records::{record_case, write_records};

fn summarised(sandbox: &Sandbox) -> Vec<Value> {
    assert!(sandbox.compute().code <= 2);
    sandbox.json("out/summary.json")["cases"].as_array().unwrap().clone()
}

/// Headers lie at the ends of a file, so most of the damage is done there.
#[test]
fn records() {
    let originals = Sandbox::new();
    let Some(mut files) = write_records(&originals) else { return };
    files.retain(|file| file.tolerance.is_some());
    fuzz(3 * files.len(), 20, summarised, |random, sandbox, index| {
        let file = &files[index % files.len()];
        let mut bytes = std::fs::read(originals.path(&file.name)).unwrap();
        for _ in 0..random.usize(1..6) {
            let reach = [64, 256, 1024, bytes.len()][random.usize(..4)].min(bytes.len());
            let at = if random.u8(..4) == 0 { bytes.len() - 1 - random.usize(..reach) } else { random.usize(..reach) };
            let end = (at + random.usize(1..9)).min(bytes.len());
            match random.u8(..8) {
                0 => bytes.truncate(at + 1),
                1 | 2 => bytes[at..end].fill(0xff),
                3 => bytes[at..end].fill(0),
                _ => bytes[at] = random.u8(..),
            }
        }
        let name = format!("{index}-{}", file.name);
        sandbox.write(&name, bytes);
        record_case(&name, &file.inputs)
    });
}
