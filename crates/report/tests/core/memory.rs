//! The whole way from a catalogue to its document needs no disk.

use std::path::Path;

use loadcase_input::input::{Loader, Memory};
use loadcase_method::compile::Library;
use loadcase_report::document::Report;
use loadcase_report::fonts::Typeface;
use loadcase_report::outcome::calculate;
use loadcase_study::catalogue::{Catalogue, Overrides};
use loadcase_study::outcome::{Outcome, Request};
use loadcase_study::results::Status;

use crate::harness::{assert_close, repository, with_stack, words};

const FOLDER: &str = "/only-in-memory";

const CATALOGUE: &str = "cases: [{id: hanger, method: hanger.yaml, inputs: {W: 30 kN}}]";
const HANGER: &str = "inputs: {W: {unit: kN}}\nsteps: [{use: parts/rod.yaml, as: rod, with: {F: W / 2}}]";
const ROD: &str = "title: Tie rod
inputs: {F: {unit: kN}}
steps:
- choose: bar
  from: bars.csv
  steps: [{let: sigma = F / bar.A, unit: MPa}, {check: 'sigma <= 100[MPa]', id: strength}]
- {image: rod.svg, caption: The rod as built}
";
const BARS: &str = "name,A [mm^2]\nS,100\nM,200\nL,400\n";
const PICTURE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0H9"/></svg>"#;

const FILES: [(&str, &str); 5] = [
    ("cases.yaml", CATALOGUE),
    ("hanger.yaml", HANGER),
    ("parts/bars.csv", BARS),
    ("parts/rod.svg", PICTURE),
    ("parts/rod.yaml", ROD),
];

fn loader(files: &[(&str, &str)]) -> Loader {
    let mut memory = Memory::default();
    files.iter().for_each(|(name, text)| memory.insert(Path::new(FOLDER).join(name), text));
    Loader::new(memory)
}

fn outcome(loader: &Loader) -> Outcome<Report> {
    with_stack(|| {
        let path = Path::new(FOLDER).join("cases.yaml");
        let catalogue = Catalogue::read(&path, true, Overrides::default(), loader, &mut Library::default()).unwrap();
        let listed = &catalogue.cases[0];
        calculate(listed, Request::default(), Typeface::embedded()).unwrap()
    })
}

#[test]
fn a_catalogue_with_a_used_method_a_table_and_a_picture_becomes_a_document() {
    let loader = loader(&FILES);
    let Outcome { results, document, .. } = outcome(&loader);
    assert_eq!((results.status, results.choices["rod.bar"].as_str()), (Status::Pass, "M"));
    assert_close(results.values["rod.sigma"].si().unwrap(), 75e6, 1e-12);

    let document = document.unwrap();
    assert!(words(&document.calculation).contains("Tie rod"));
    let figures = Vec::from_iter(document.figures().map(|figure| (words(&figure.caption), figure.artwork.bytes())));
    assert_eq!(figures, [("The rod as built".into(), PICTURE.as_bytes())]);

    // Every file came through the loader, from a folder that the disk doesn't have, even now.
    let (found, absent): (Vec<_>, Vec<_>) = loader.asked().into_iter().partition(|path| loader.is_file(path));
    assert_eq!(found, FILES.map(|(name, _)| Path::new(FOLDER).join(name)));
    assert!(absent.iter().all(|path| path.starts_with(FOLDER)), "{absent:?}");
    assert!(!Path::new(FOLDER).exists());
}

#[test]
fn a_file_on_the_disk_is_not_found_in_its_place() {
    let table = std::fs::canonicalize(repository("methods/tables/threads.csv")).unwrap();
    let method = format!("steps: [{{choose: bolt, from: '{}', steps: [{{check: bolt.d > 0}}]}}]", table.display());
    let loader = loader(&[("cases.yaml", "cases: [{id: a, method: m.yaml}]"), ("m.yaml", &method)]);
    let results = outcome(&loader).results;
    assert_eq!(results.status, Status::Error);
    assert!(results.errors().concat().contains("threads.csv"), "{:?}", results.errors());
}
