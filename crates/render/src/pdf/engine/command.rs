//! The `typst` command, run through `std::process`.

use std::io::{Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{self, Stdio};
use std::time::Duration;

use loadcase_formula::diagnostic::Diagnostic;
use wait_timeout::ChildExt;

/// The version that the templates are written for.
const OLDEST: (u32, u32) = (0, 15);
const TIME_LIMIT: &str = "LOADCASE_TYPST_TIMEOUT";
const DEFAULT_SECONDS: f64 = 120.0;
const PROBE: Duration = Duration::from_secs(10);

pub const HOW_TO_INSTALL: &str =
    "install Typst 0.15 or newer with `cargo install --locked typst-cli`, or pass `--no-pdf`";

pub struct Command {
    program: PathBuf,
    limit: Duration,
    pub version: String,
}

impl Command {
    /// Makes sure that `program` runs and is new enough.
    pub fn probe(program: &Path) -> Result<Self, Diagnostic> {
        let seconds = std::env::var(TIME_LIMIT).map_or(Some(DEFAULT_SECONDS), |text| text.trim().parse().ok());
        let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let limit = limit.ok_or_else(|| {
            Diagnostic::error(format!("`{TIME_LIMIT}` is not a number of seconds"))
                .help("set it to a number, or unset it")
        })?;
        // It will run in a case's folder, where a relative path would mean something else.
        let has_folder = program.components().count() > 1;
        let command = Self {
            program: std::path::absolute(program).ok().filter(|_| has_folder).unwrap_or_else(|| program.into()),
            version: String::new(),
            limit,
        };

        let help = if cfg!(feature = "builtin-typst") {
            format!("pass `--typst builtin`, or {HOW_TO_INSTALL}")
        } else {
            HOW_TO_INSTALL.into()
        };
        let (_, output) = command
            .run(process::Command::new(&command.program).arg("--version"), limit.min(PROBE))
            .map_err(|error| error.help(&help))?;
        let version = output.strip_prefix("typst ").and_then(|rest| rest.split_whitespace().next()).unwrap_or_default();
        let mut numbers = version.split('.').map(str::parse::<u32>);
        let message = match (numbers.next(), numbers.next()) {
            (Some(Ok(major)), Some(Ok(minor))) if (major, minor) >= OLDEST => {
                return Ok(Self { version: format!("{} {version}", program.display()), ..command });
            }
            (Some(Ok(_)), Some(Ok(_))) => format!("`{}` is Typst {version}, which is too old", program.display()),
            _ => format!("`{}` doesn't answer `--version` as Typst does", program.display()),
        };
        Err(Diagnostic::error(message).help(help))
    }

    pub fn compile(&self, folder: &Path, fonts: &[PathBuf]) -> Result<Vec<u8>, Diagnostic> {
        const OUTPUT: &str = "typeset.pdf";
        let mut command = process::Command::new(&self.program);
        // Scanning the system's fonts can take seconds, so it is told where the few that it needs are.
        command.current_dir(folder).env_remove("TYPST_FONT_PATHS");
        command.args([
            "compile",
            "--root",
            ".",
            "--jobs",
            "1",
            "--ignore-system-fonts",
            "--diagnostic-format",
            "short",
        ]);
        let homes: indexmap::IndexSet<&Path> = fonts.iter().filter_map(|font| font.parent()).collect();
        command.args(homes.into_iter().flat_map(|home| [Path::new("--font-path"), home])).args([super::MAIN, OUTPUT]);
        let (status, output) = self.run(&mut command, self.limit)?;
        if !status.success() {
            return Err(super::rejected(&format!("{}\n({status})", output.trim_end())));
        }
        let pdf = std::fs::read(folder.join(OUTPUT))
            .ok()
            .filter(|pdf| pdf.starts_with(b"%PDF") && std::fs::remove_file(folder.join(OUTPUT)).is_ok());
        pdf.ok_or_else(|| super::rejected(&format!("`{}` wrote no PDF\n{output}", self.program.display())))
    }

    /// The exit status and all that was printed. Output goes to a file, since a full pipe would stall the command.
    fn run(
        &self,
        command: &mut process::Command,
        limit: Duration,
    ) -> Result<(process::ExitStatus, String), Diagnostic> {
        let name = self.program.display();
        let mut attempt = || -> std::io::Result<Option<(process::ExitStatus, String)>> {
            let mut log = tempfile::tempfile()?;
            let mut child = command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log.try_clone()?).spawn()?;
            let Some(status) = child.wait_timeout(limit)? else {
                child.kill()?;
                return child.wait().map(|_| None);
            };
            let mut output = Vec::new();
            log.rewind()?;
            log.take(1 << 16).read_to_end(&mut output)?;
            Ok(Some((status, String::from_utf8_lossy(&output).into())))
        };
        attempt()
            .map_err(|error| Diagnostic::error(format!("can't run the Typst command `{name}`: {error}")))?
            .ok_or_else(|| {
                let error = Diagnostic::error(format!(
                    "`{name}` ran past its time limit of {} s, and was stopped",
                    limit.as_secs_f64()
                ));
                error.help(format!("set `{TIME_LIMIT}` to more seconds, or pass `--typst builtin`"))
            })
    }
}
