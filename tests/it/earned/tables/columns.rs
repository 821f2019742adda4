//! What a table's columns are taken for.

use crate::common::hanger::loads;

#[test]
fn page_one_tells_of_a_table_in_the_reports_language() {
    for (lang, says) in [("en", "matches no input"), ("ru", "не соответствует"), ("uk", "не відповідає")]
    {
        let sandbox = loads("name,F [kN],Vz [kN]\na,10,600\n");
        sandbox.report(&["--lang", lang]).exits(1);
        let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
        let first = text.split('\u{c}').next().unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(first.contains(says), "{first}");
    }
}
