//! The values and checks that a study of sensitivity is about.

use loadcase_method::method::Slot;
use loadcase_method::walk::Worksheet;

use crate::catalogue::Plotted;

/// The name in the results of a value or a check.
pub fn subject_name(subject: &Plotted, nominal: &Worksheet) -> String {
    match *subject {
        Plotted::Value(slot) => nominal.inputs.name(nominal.method, slot),
        Plotted::Check(key) => nominal.check_name(key),
        _ => "utilisation".into(),
    }
}

pub(super) fn values_among(subjects: &[Plotted]) -> Vec<Slot> {
    subjects.iter().filter_map(|subject| if let Plotted::Value(slot) = subject { Some(*slot) } else { None }).collect()
}
