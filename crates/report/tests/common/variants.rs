//! A bracket with a table of variants.

use crate::harness::Sandbox;

pub fn with_table(variants: &str, table: impl AsRef<[u8]>) -> Sandbox {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: v, method: bolted-bracket, inputs: {{L: 300 mm, l_f: 90 mm}}, variants: {variants}}}"
    ));
    sandbox.write("t.csv", table);
    sandbox
}
