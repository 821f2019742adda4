//! Files that are held in memory.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::files::{Child, Files, Found, Stream};

/// A map from paths to contents, as in `Memory::default().with("cases/a.yaml", text)`.
///
/// A folder is there if it holds a file. There are no links, and the working folder is the root.
#[derive(Clone, Default)]
pub struct Memory {
    files: BTreeMap<PathBuf, Arc<[u8]>>,
}

impl Memory {
    /// Adds a file, or replaces it.
    pub fn insert(&mut self, path: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        self.files.insert(from_root(path.as_ref()), contents.as_ref().into());
    }

    pub fn with(mut self, path: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Self {
        self.insert(path, contents);
        self
    }

    /// The files in a folder at any depth, each by its path from there.
    fn under<'a>(&'a self, folder: &'a Path) -> impl Iterator<Item = &'a Path> {
        self.files.range(folder.to_owned()..).map_while(move |(path, _)| path.strip_prefix(folder).ok())
    }
}

impl Files for Memory {
    fn find(&self, path: &Path) -> io::Result<Found> {
        let path = from_root(path);
        if let Some(contents) = self.files.get(&path) {
            Ok(Found::File { bytes: contents.len() as u64 })
        } else if path.as_os_str().is_empty() || self.under(&path).next().is_some() {
            Ok(Found::Folder)
        } else {
            Err(absent())
        }
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        let contents = self.files.get(&from_root(path)).ok_or_else(absent)?;
        Ok(Box::new(Cursor::new(Arc::clone(contents))))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<Child>> {
        if self.find(folder)? != Found::Folder {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        let key = from_root(folder);
        let names: BTreeSet<_> = self.under(&key).filter_map(|path| path.iter().next()).collect();
        Ok(names.into_iter().map(|name| Child { path: folder.join(name), is_link: false }).collect())
    }

    fn identity(&self, path: &Path) -> io::Result<PathBuf> {
        self.find(path)?;
        Ok(Path::new("/").join(from_root(path)))
    }
}

/// `a/c` for `./a/b/../c`, and for `/a/c`.
fn from_root(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => plain.push(name),
            Component::ParentDir => _ = plain.pop(),
            Component::CurDir | Component::RootDir | Component::Prefix(_) => {}
        }
    }
    plain
}

fn absent() -> io::Error {
    io::Error::new(io::ErrorKind::NotFound, "there is no such file")
}
