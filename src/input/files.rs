//! Opening users' files: within a limit on their size, and with a note of which were asked for.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;

const RAISE: &str = "LOADCASE_MAX_FILE_MB";

/// The most megabytes of a kind of file.
#[derive(Clone, Copy)]
pub enum Size {
    /// What people write: catalogues, methods, tables and cards.
    Written = 8,
    /// What instruments and programs write.
    Recorded = 256,
}

impl Size {
    /// Refuses a file that has more than `factor` times the limit.
    pub fn admit(self, path: &Path, bytes: u64, factor: u64) -> Result<(), Diagnostic> {
        if bytes <= self.most().saturating_mul(factor) {
            return Ok(());
        }
        let error = Diagnostic::error(format!(
            "`{}` is larger than the limit of {} MB",
            path.display(),
            self.most().saturating_mul(factor) >> 20
        ));
        Err(error.help(format!("split it, or set `{RAISE}` to more than {} megabytes", self.most() >> 20)))
    }

    /// In bytes.
    pub fn most(self) -> u64 {
        let raised = std::env::var(RAISE).ok().and_then(|text| text.trim().parse().ok());
        (self as u64).max(raised.unwrap_or_default()).saturating_mul(1 << 20)
    }
}

thread_local! {
    static ASKED: RefCell<BTreeSet<PathBuf>> = RefCell::default();
}

pub fn note_file(path: &Path) {
    ASKED.with_borrow_mut(|asked| asked.insert(path.into()));
}

/// The files that this thread has read, or tried to, since it last asked.
pub fn take_files_read() -> Vec<PathBuf> {
    ASKED.take().into_iter().collect()
}

fn unreadable(path: &Path, error: std::io::Error) -> Diagnostic {
    Diagnostic::error(format!("can't read `{}`: {error}", path.display())).help("check the path and its permissions")
}

pub fn open(path: &Path, size: Size) -> Result<std::fs::File, Diagnostic> {
    note_file(path);
    let found = std::fs::metadata(path).map_err(|error| unreadable(path, error))?;
    // A device or a pipe may never end.
    if !found.is_file() {
        return Err(unreadable(path, std::io::Error::other("it is not a plain file")));
    }
    size.admit(path, found.len(), 1)?;
    std::fs::File::open(path).map_err(|error| unreadable(path, error))
}

pub fn read_bytes(path: &Path, size: Size) -> Result<Vec<u8>, Diagnostic> {
    let file = open(path, size)?;
    let mut bytes = Vec::with_capacity(file.metadata().map_or(0, |found| found.len() as usize + 1));
    // Some files of the system claim to be empty, and aren't.
    file.take(size.most().saturating_add(1)).read_to_end(&mut bytes).map_err(|error| unreadable(path, error))?;
    size.admit(path, bytes.len() as u64, 1).map(|()| bytes)
}
