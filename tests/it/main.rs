//! Every test drives the `loadcase` command, and all form one binary, so that it is linked once.
//!
//! `reference` compares with an independent implementation, `errors` holds snapshots of our own
//! messages, and the rest test against closed forms and stated behaviour.

mod baselines;
mod bearing;
mod bearing_trend;
mod calculator;
mod cards;
mod catalogue;
mod chapters;
mod combinations;
mod commands;
#[cfg(unix)]
mod crashes;
#[cfg(unix)]
mod deploy;
mod docs;
mod drive;
mod earned;
mod elements;
#[cfg(unix)]
mod engines;
mod equations;
mod errors;
mod failures;
mod fingerprints;
mod fonts;
mod formats;
mod formulas;
mod fuzz;
mod gears;
mod generator;
mod growth;
mod guides;
mod harness;
mod hook_block;
mod hydrostatic;
mod joint;
mod language;
mod library;
mod limits;
#[cfg(target_os = "linux")]
mod machine;
mod marking;
mod notches;
mod notes;
mod operators;
mod optima;
mod outputs;
mod pictures;
mod properties;
mod rare;
mod rates;
mod readers;
mod records;
mod reference;
mod reliable;
mod reports;
mod reruns;
mod results;
mod review;
mod rope;
mod rows;
mod scatter;
mod schemas;
mod sensitivity;
mod shaft;
mod shards;
mod snapshots;
mod styles;
mod sweeps;
mod temperatures;
mod translations;
mod two_way;
mod unit_names;
mod unit_systems;
mod values;
mod variants;
mod verdicts;
mod watch;
mod windows;
mod word;
mod yaml;
