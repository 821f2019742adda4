//! Decides what a case's report and a table's answer key say, and builds them as a `document`.

mod ahead;
mod answers;
mod calculation;
mod chapters;
mod choice;
mod combinations;
mod composer;
mod equations;
mod excerpt;
mod grammar;
mod inputs;
mod limit;
mod long_list;
mod namesakes;
mod notch;
mod note;
mod optimum;
mod overview;
mod own_formula;
mod reliable;
mod remote;
mod rows;
mod scatter;
mod sensitivity;
mod sentences;
mod studies;
mod sweep;
mod telling;
mod worked;

pub use answers::Key;
pub use composer::compose;
pub use overview::utilisation_text;
pub use worked::worked_steps;
