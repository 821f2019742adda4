//! What has changed between two results of a case.

use indexmap::{IndexMap, IndexSet};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Rounded, Unit, clean, format_number};
use loadcase_study::results::{Quantity, Results, Scalar, Status, Sweep};
use serde::{Deserialize, Serialize};
use serde_json::Value;

const TOLERANCE: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Verdict,
    Check,
    Input,
    Part,
    Value,
    Sweep,
    Study,
    Added,
    Gone,
}

impl Kind {
    fn phrase(self) -> &'static str {
        match self {
            Self::Verdict => "change.verdict",
            Self::Check => "change.check",
            Self::Input => "change.input",
            Self::Part => "change.part",
            Self::Value => "change.value",
            Self::Sweep => "change.sweep",
            Self::Study => "change.study",
            Self::Added => "change.added",
            Self::Gone => "change.gone",
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Change {
    kind: Kind,
    pub name: String,
    old: Scalar,
    new: Scalar,
    unit: String,
}

impl Change {
    fn new(kind: Kind, name: &str, [old, new]: [Scalar; 2]) -> Self {
        Self { kind, name: name.into(), old, new, unit: String::new() }
    }

    /// `None` where the two are the same.
    fn between(kind: Kind, name: &str, sides: [impl Into<Scalar>; 2]) -> Option<Self> {
        let sides = sides.map(Into::into);
        (sides[0] != sides[1]).then(|| Self::new(kind, name, sides))
    }

    pub(super) fn added(case: &str) -> Self {
        Self::new(Kind::Added, case, Default::default())
    }

    pub(super) fn gone(case: &str) -> Self {
        Self::new(Kind::Gone, case, Default::default())
    }

    /// A case that is new is no difference.
    pub fn counts(&self) -> bool {
        self.kind != Kind::Added
    }

    /// "value Q: 47.3 kN → 48 kN", with figures enough to tell the two apart.
    pub fn text(&self, lang: Lang) -> String {
        let differ = |figures: &usize| {
            (self.old.number().zip(self.new.number()))
                .is_none_or(|(old, new)| Rounded::new(old, *figures) != Rounded::new(new, *figures))
        };
        let unit = Unit::parse(&self.unit).map_or(self.unit.clone(), |unit| unit.pretty(lang));
        let side = |value: &Scalar| match value {
            Scalar::Real(number) => {
                format!("{} {unit}", format_number(*number, (4..17).find(differ).unwrap_or(17), lang)).trim_end().into()
            }
            Scalar::Whole(number) => number.to_string(),
            Scalar::Flag(passes) => lang.get(if *passes { "status.pass" } else { "status.fail" }).into(),
            Scalar::Word(word) if self.kind == Kind::Verdict => lang.get(&format!("status.{word}")).into(),
            Scalar::Word(word) => word.clone(),
            Scalar::Null => "—".into(),
        };
        lang.fill(self.kind.phrase(), &[&self.name, &side(&self.old), &side(&self.new)])
    }
}

/// The verdict first, then the inputs that may explain it, then what followed. Tolerances are those of `new`.
pub(super) fn changes(old: &Results, new: &Results) -> Vec<Change> {
    let both = Both([old, new]);
    let verdicts = both.0.map(|results| results.status.name());
    let mut changes = Vec::from_iter(Change::between(Kind::Verdict, &new.case, verdicts));
    if old.status == Status::Error || new.status == Status::Error {
        return changes;
    }
    for name in both.names(|results| &results.checks) {
        changes.extend(Change::between(Kind::Check, name, both.0.map(|results| results.checks.get(name)?.pass)));
    }
    for name in both.names(|results| &results.choices) {
        let words = both.0.map(|results| results.choices.get(name).map(String::as_str));
        changes.extend(Change::between(if both.is_input(name) { Kind::Input } else { Kind::Part }, name, words));
    }
    changes.extend(both.values(!changes.is_empty()));
    changes.extend(both.sweep());
    changes.extend(both.studies());
    changes.sort_by_key(|change| (change.kind != Kind::Verdict, change.kind != Kind::Input));
    changes
}

/// The old results, then the new.
struct Both<'a>([&'a Results; 2]);

impl<'a> Both<'a> {
    fn names<T: 'a>(&self, of: impl Fn(&'a Results) -> &'a IndexMap<String, T>) -> IndexSet<&'a str> {
        self.0.into_iter().flat_map(|results| of(results).keys()).map(String::as_str).collect()
    }

    fn is_input(&self, name: &str) -> bool {
        self.0.iter().any(|results| results.is_input(name))
    }

    fn is_beyond_tolerance(&self, name: &str, old: f64, new: f64) -> bool {
        let keys = [name, name.split('[').next().unwrap_or(name), "default"];
        let tolerance = keys.iter().find_map(|key| self.0[1].tolerance.as_ref()?.get(*key)?.finite());
        (new - old).abs() > tolerance.unwrap_or(TOLERANCE) * old.abs()
    }

    fn values(&self, has_other_changes: bool) -> Vec<Change> {
        let names = self.names(|results| &results.values);
        let si = |name: &str| self.0.map(|results| results.values.get(name).and_then(Quantity::si));
        let has_moved = |name: &str| match si(name) {
            [Some(old), Some(new)] if old.is_finite() && new.is_finite() => self.is_beyond_tolerance(name, old, new),
            [old, new] => old != new,
        };
        // Once anything has changed, even an input within its tolerance may be the cause.
        let any = has_other_changes || names.iter().any(|name| has_moved(name));
        let explains = |name: &str| any && self.is_input(name) && si(name)[0] != si(name)[1];
        let change = |name: &str| {
            let unit = self.0.iter().rev().find_map(|results| results.values.get(name)?.unit.as_deref());
            let unit = unit.unwrap_or_default();
            let sides = si(name).map(|si| match si {
                Some(si) if si.is_infinite() => Scalar::Word(format_number(si, 1, Lang::En)),
                si => si.map(|si| clean(Unit::parse(unit).unwrap_or_default().express(si))).into(),
            });
            let kind = if self.is_input(name) { Kind::Input } else { Kind::Value };
            Change { unit: unit.into(), ..Change::new(kind, name, sides) }
        };
        names.into_iter().filter(|name| has_moved(name) || explains(name)).map(change).collect()
    }

    fn sweep(&self) -> impl Iterator<Item = Change> {
        let count = |name: &str, of: fn(&Sweep) -> Option<usize>| {
            Change::between(Kind::Sweep, name, self.0.map(|results| results.sweep.as_ref().and_then(of)))
        };
        let counts = [
            count("points", |sweep| sweep.points),
            count("passed", |sweep| sweep.passed),
            count("failed", |sweep| sweep.failed),
            count("invalid", |sweep| sweep.invalid),
        ];
        counts.into_iter().flatten()
    }

    fn studies(&self) -> Vec<Change> {
        let leaves = self.0.map(study_leaves);
        let change = |name: &String| {
            let sides = leaves.each_ref().map(|own| own.get(name).cloned().unwrap_or_default());
            let has_moved = match sides.each_ref().map(Scalar::number) {
                [Some(old), Some(new)] => self.is_beyond_tolerance(name, old, new),
                _ => sides[0] != sides[1],
            };
            has_moved.then(|| Change::new(Kind::Study, name, sides))
        };
        leaves.iter().flat_map(IndexMap::keys).collect::<IndexSet<_>>().into_iter().filter_map(change).collect()
    }
}

/// Every single value of the studies, by its path in the file, such as `scatter.interval.1`.
fn study_leaves(results: &Results) -> IndexMap<String, Scalar> {
    let studies = [
        ("combinations", serde_json::to_value(&results.combinations)),
        ("scatter", serde_json::to_value(&results.scatter)),
        ("elasticity", serde_json::to_value(&results.elasticity)),
        ("sobol", serde_json::to_value(&results.sobol)),
        ("limit", serde_json::to_value(&results.limit)),
        ("optimum", serde_json::to_value(&results.optimum)),
    ];
    studies.into_iter().flat_map(|(name, study)| leaves(name.into(), study.unwrap_or_default())).collect()
}

fn leaves(path: String, value: Value) -> Vec<(String, Scalar)> {
    match value {
        Value::Object(fields) => {
            fields.into_iter().flat_map(|(key, field)| leaves(format!("{path}.{key}"), field)).collect()
        }
        Value::Array(items) => {
            items.into_iter().zip(1..).flat_map(|(item, index)| leaves(format!("{path}.{index}"), item)).collect()
        }
        leaf => vec![(path, Scalar::deserialize(leaf).unwrap_or_default())],
    }
}
