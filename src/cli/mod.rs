//! The command line: arguments in; messages, tables and an exit status out.

mod arguments;
mod methods;
mod progress;
mod table;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use crate::catalogue::Overrides;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::pipeline::{Entry, Options, Plan, Status};
use arguments::{Arguments, Command, Run};

/// Typst and long formulas recurse deeply, and a thread that waits for a sweep takes on other cases meanwhile.
const STACK: usize = 64 << 20;

/// Runs the `loadcase` command with this process's arguments.
pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let jobs = if let Command::Run(run) = &command { run.jobs.map_or(0, usize::from) } else { 1 };
    let outcome = match rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(STACK).build() {
        Ok(pool) => pool.install(|| dispatch(&command)),
        Err(error) => {
            Err(Diagnostic::error(format!("can't start the threads: {error}")).help("pass a smaller `--jobs`").into())
        }
    };
    ExitCode::from(outcome.unwrap_or_else(|errors| tell(&errors).max(Status::Error)) as u8)
}

fn dispatch(command: &Command) -> Result<Status, Diagnostics> {
    match command {
        Command::Run(arguments) => return run(arguments),
        Command::Check { paths } => return Ok(check(&Plan::new(paths, &[], Overrides::default(), None))),
        Command::Methods { name: None } => print(&methods::list()?),
        Command::Methods { name: Some(name) } => print(&methods::describe(name)?),
        Command::New { method } => print(&methods::new_case(method)?),
    }
    Ok(Status::Pass)
}

/// A closed pipe is the reader's choice, not a fault.
fn print(text: &str) {
    let _ = anstream::stdout().write_all(text.as_bytes());
}

fn tell(diagnostics: &Diagnostics) -> Status {
    for diagnostic in &diagnostics.0 {
        let _ = writeln!(anstream::stderr(), "{}\n", diagnostic.render());
    }
    if diagnostics.has_errors() { Status::Error } else { Status::Pass }
}

fn check(plan: &Plan) -> Status {
    let status = tell(&plan.messages());
    let sound = plan.cases().filter(|(_, listed)| listed.case.is_some()).count();
    print(&format!("{sound} of {} cases are ready to run\n", plan.cases().count()));
    status
}

fn run(arguments: &Run) -> Result<Status, Diagnostics> {
    let overrides = Overrides { lang: arguments.lang, style: arguments.style };
    let plan = Plan::new(&arguments.paths, &arguments.case, overrides, Some(&arguments.out));
    let read = tell(&plan.messages());
    if plan.cases().next().is_none() && plan.diagnostics.has_errors() {
        return Ok(read);
    }
    let options = Options {
        out: arguments.out.clone(),
        pdf: !arguments.no_pdf,
        points: !arguments.no_points,
        csv: arguments.csv,
        typst: arguments.typst.clone(),
    };
    let (entries, messages) = plan.run(&options, &progress::Bar::new(&plan))?;
    let computed = tell(&messages);
    for entry in entries.iter().filter(|entry| entry.status != Status::Error) {
        let told = |warning: &&String| {
            plan.cases().any(|(_, listed)| {
                listed.id.as_ref() == Some(&entry.case)
                    && listed.diagnostics.0.iter().any(|read| read.message == **warning)
            })
        };
        tell(&Diagnostics(
            entry
                .warnings
                .iter()
                .filter(|warning| !told(warning))
                .map(|warning| Diagnostic::warning(format!("{}: {warning}", entry.case)))
                .collect(),
        ));
    }
    print(&format!(
        "{}\n{}. The results are in `{}`.\n",
        table::verdicts(&entries),
        Entry::tally(&entries),
        options.out.display()
    ));
    Ok(entries.iter().map(|entry| entry.status).fold(read.max(computed), Status::max))
}
