//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::catalogue::Style;
use crate::lang::Lang;

/// Turns YAML case catalogues into checked engineering calculation reports.
#[derive(Parser)]
#[command(
    name = "loadcase",
    version,
    after_help = "Exit status: 0 if all passed, 1 if a check or requirement failed, 2 for bad input or any other error."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compute the cases and write their reports
    Run(Run),
    /// Validate catalogues and their methods without computing
    Check {
        /// Catalogues, or folders of them
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// List the built-in methods, or one method's inputs, units and defaults
    Methods {
        /// A built-in method, or the path of a method file
        name: Option<String>,
    },
    /// Print a commented case that runs as it is
    New {
        /// A built-in method, or the path of a method file
        method: String,
    },
}

#[derive(Args)]
pub struct Run {
    /// Catalogues, or folders of them
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Where to write the results
    #[arg(long, default_value = "out", value_name = "DIR")]
    pub out: PathBuf,
    /// Run only the cases whose id matches; `*` and `?` are wildcards. May be repeated
    #[arg(long, value_name = "GLOB")]
    pub case: Vec<String>,
    /// Threads to use [default: one per core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
    /// Write no charts and no PDF
    #[arg(long)]
    pub no_pdf: bool,
    /// Keep a sweep's statistics only, and write no Parquet
    #[arg(long)]
    pub no_points: bool,
    /// Write a sweep's points as CSV too
    #[arg(long)]
    pub csv: bool,
    /// The reports' language, whatever the catalogues say
    #[arg(long)]
    pub lang: Option<Lang>,
    /// The reports' style, whatever the catalogues say
    #[arg(long)]
    pub style: Option<Style>,
    /// `builtin`, the path of a `typst` command, or `auto` for the one on PATH if it is new enough
    #[arg(long, default_value = "auto", value_name = "auto|builtin|PATH")]
    pub typst: PathBuf,
}
