//! Cases with a table of load combinations.

use crate::harness::{ROD, Sandbox};

pub fn rod(table: &str) -> Sandbox {
    with_table(ROD, "inputs: {A: 10 mm^2}", table)
}

pub fn with_table(method: &str, case: &str, table: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(method, &format!("{case}, combinations: loads.csv"));
    sandbox.write("loads.csv", table);
    sandbox
}

pub fn bracket(case: &str, table: &str) -> Sandbox {
    let sandbox =
        Sandbox::with(&format!("cases: [{{id: a, method: bolted-bracket, combinations: loads.csv, {case}}}]"));
    sandbox.write("loads.csv", table);
    sandbox
}
