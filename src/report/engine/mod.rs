//! The two Typst engines, behind one interface.

#[cfg(feature = "builtin-typst")]
mod builtin;
mod command;

use std::path::Path;

use crate::diagnostic::Diagnostic;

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

    fn builtin() -> Option<Self> {
        #[cfg(feature = "builtin-typst")]
        return Some(Self::Builtin);
        #[cfg(not(feature = "builtin-typst"))]
        None
    }

    /// Typesets the file `main` of `folder`, which is all that it may read, and returns the PDF.
    pub fn compile(&self, folder: &Path, main: &str) -> Result<Vec<u8>, Diagnostic> {
        match self {
            #[cfg(feature = "builtin-typst")]
            Self::Builtin => builtin::compile(folder, main),
            Self::Command(command) => command.compile(folder, main),
        }
    }
}

fn rejected(diagnostics: &str) -> Diagnostic {
    Diagnostic::error(format!("Typst could not typeset the report:\n{}", diagnostics.trim_end()))
        .help("`--no-pdf` gives the results without a report")
}
