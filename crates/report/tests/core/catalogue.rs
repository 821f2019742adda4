//! Catalogues: inheritance, anchors and ids.

use crate::harness::{BRACKET, Sandbox, si};

#[test]
fn extends_and_chained_merges_inherit_key_by_key() {
    let sandbox = Sandbox::with(
        "x-base: &base {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}\nx-longer: &longer {<<: *base, L: 400 mm}\ncases:\n\
         - {id: third, extends: second, inputs: {f: 0.2}, sweep: {}}\n\
         - {id: second, extends: first, inputs: {F: 6 kN}}\n\
         - {id: first, method: bolted-bracket, inputs: {z: 3, <<: [*longer, *base]}, sweep: {z: [1, 2]}}\n",
    );
    sandbox.compute().passes();
    let third = sandbox.results("third");
    assert_eq!(["F", "L", "f", "z"].map(|name| si(&third, name)), [6e3, 0.4, 0.2, 3.0]);
    assert!(third.get("sweep").is_none());
    assert_eq!(sandbox.results("second")["sweep"]["points"], 2);
}

#[test]
fn ids_that_look_like_numbers_keep_their_spelling() {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: 07, {BRACKET}}}\n- {{id: 1e3, {BRACKET}}}\n- {{id: 1.10, {BRACKET}}}"));
    sandbox.compute().passes();
    ["07", "1e3", "1.10"].into_iter().for_each(|id| assert_eq!(sandbox.results(id)["case"], id));
}

#[test]
fn nested_aliases_are_refused_before_they_expand() {
    let levels: String = (1..12)
        .map(|level| format!("x-{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 9].join(", ")))
        .collect();
    Sandbox::with(&format!("x-0: &a0 [1]\n{levels}cases: *a11")).compute().refused().says("aliases");
}

#[test]
fn an_error_in_a_file_whose_code_page_was_guessed_says_so() {
    let sandbox = Sandbox::new();
    // `м` in Windows-1251, which is too little to tell from Windows-1252.
    let text =
        b"cases:\n- {id: a, method: bolted-bracket, inputs: {F: 12 kN, alpha: 60 deg, l_f: 0.2 \xec, L: 300 mm}}";
    sandbox.write("cases.yaml", text);
    sandbox.compute().refused().says("save it as UTF-8");

    let rows = (0..3000).flat_map(|row| format!("{:.1};{}\n", f64::from(row) / 10.0, row * 7 % 11).into_bytes());
    sandbox.write("r.csv", [b"t [\xec\xf1];a\n".to_vec(), rows.collect()].concat());
    let inputs = "record: r.csv, n: 1800 rpm, Z: 9, d: 7.94 mm, D: 39 mm";
    sandbox.write("cases.yaml", format!("cases:\n- {{id: a, method: bearing-envelope, inputs: {{{inputs}}}}}"));
    sandbox.compute().refused().says("has times whose unit can't be read");
}
