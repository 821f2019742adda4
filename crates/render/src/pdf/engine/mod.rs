//! The two Typst engines, behind one interface.

#[cfg(feature = "builtin-typst")]
mod builtin;
mod command;

use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::Diagnostic;

use super::templates::MAIN;
use crate::fonts::Letters;

pub enum Engine {
    #[cfg(feature = "builtin-typst")]
    Builtin,
    Command(command::Command),
}

impl Engine {
    /// `choice` is `auto`, `builtin`, or the path of a `typst` command.
    pub fn select(choice: &Path) -> Result<Self, Diagnostic> {
        match choice.to_str() {
            Some("auto") => command::Command::probe(Path::new("typst"))
                .map(Self::Command)
                .or_else(|error| Self::builtin().ok_or(error)),
            Some("builtin") => Self::builtin().ok_or_else(|| {
                Diagnostic::error("this loadcase was built without its own Typst").help(command::HOW_TO_INSTALL)
            }),
            _ => command::Command::probe(choice).map(Self::Command),
        }
    }

    /// Loads what the built-in engine needs for any report.
    pub fn read_ahead() {
        #[cfg(feature = "builtin-typst")]
        builtin::read_ahead();
    }

    /// Tells the engines and their versions apart.
    pub fn name(&self) -> &str {
        match self {
            #[cfg(feature = "builtin-typst")]
            Self::Builtin => "builtin",
            Self::Command(command) => &command.version,
        }
    }

    fn builtin() -> Option<Self> {
        #[cfg(feature = "builtin-typst")]
        return Some(Self::Builtin);
        #[cfg(not(feature = "builtin-typst"))]
        None
    }

    /// Typesets files that have no folder of their own.
    pub fn compile_files(&self, files: &[super::File]) -> Result<Vec<u8>, Diagnostic> {
        let lay_out = || -> std::io::Result<tempfile::TempDir> {
            let folder = tempfile::tempdir()?;
            for (path, bytes) in files.iter().map(|(name, bytes)| (folder.path().join(name), bytes)) {
                path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::write(path, bytes))?;
            }
            Ok(folder)
        };
        self.compile(
            lay_out()
                .map_err(|error| Diagnostic::error(format!("can't write to the temporary folder: {error}")))?
                .path(),
            &[],
        )
    }

    /// Typesets the `report.typ` of `folder`, which with `fonts` is all that it may read, and returns the PDF.
    /// Installed fonts stand in for the letters that those lack.
    pub fn compile(&self, folder: &Path, fonts: &[PathBuf]) -> Result<Vec<u8>, Diagnostic> {
        let mut letters = Letters::default();
        add_letters(folder, &mut letters);
        let fonts = &[fonts, &letters.stand_ins(fonts)?].concat();
        match self {
            #[cfg(feature = "builtin-typst")]
            Self::Builtin => builtin::compile(folder, fonts),
            Self::Command(command) => command.compile(folder, fonts),
        }
    }
}

/// Those of a folder's data, templates and figures.
fn add_letters(folder: &Path, letters: &mut Letters) {
    for path in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
        let text = || std::fs::read_to_string(&path).unwrap_or_default();
        match path.extension().and_then(|extension| extension.to_str()) {
            _ if path.is_dir() => add_letters(&path, letters),
            Some("svg") => letters.add_svg(&text()),
            Some("typ") if path.ends_with(MAIN) => letters.add(&text()),
            // A template's comments are not printed.
            Some("typ") => letters.add(&text().lines().filter_map(|line| line.split("//").next()).collect::<String>()),
            _ => {}
        }
    }
}

fn rejected(diagnostics: &str) -> Diagnostic {
    Diagnostic::error(format!("Typst could not typeset the report:\n{}", diagnostics.trim_end()))
        .help("`--no-pdf` gives the results without a report")
}
