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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{Channel, Loader, ParquetTable, Size, read_record};

    fn loader() -> Loader {
        let names = ["run/a/1.wav", "run/a/2.wav", "run/a.csv", "run-2/b.csv", "top.yaml"];
        Loader::new(names.into_iter().fold(Memory::default(), |memory, name| memory.with(name, name)))
    }

    #[test]
    fn a_folder_lists_each_of_its_own_files_and_folders_once() {
        let list =
            |folder: &str| Vec::from_iter(loader().list(folder.as_ref()).unwrap().into_iter().map(|own| own.path));
        assert_eq!(list("run"), ["run/a", "run/a.csv"].map(PathBuf::from));
        assert_eq!(list("."), ["./run", "./run-2", "./top.yaml"].map(PathBuf::from));
        assert!(loader().list("top.yaml".as_ref()).is_err());
        assert!(!loader().exists("ru".as_ref()));
    }

    #[test]
    fn every_path_to_a_file_gives_that_file() {
        let (loader, roundabout) = (loader(), Path::new("./run/a/../../top.yaml"));
        assert_eq!(loader.bytes(roundabout, Size::Written).unwrap(), b"top.yaml");
        assert_eq!(loader.identity(roundabout).unwrap(), loader.identity("top.yaml".as_ref()).unwrap());
        assert!(loader.identity("other.yaml".as_ref()).is_err());
    }

    #[test]
    fn a_file_is_noted_whether_or_not_it_is_there_and_on_any_thread() {
        let loader = loader();
        let shared = loader.clone();
        let absent = std::thread::spawn(move || shared.text("gone.csv".as_ref(), Size::Written).is_err());
        assert!(absent.join().unwrap());
        assert!(loader.has("top.yaml".as_ref()) && loader.is_folder("run".as_ref()));
        assert_eq!(loader.asked(), ["gone.csv", "top.yaml"].map(PathBuf::from));
    }

    #[test]
    fn a_file_past_the_limit_is_refused() {
        let loader = Loader::new(Memory::default().with("long.csv", vec![b'1'; (8 << 20) + 1]));
        let error = loader.bytes("long.csv".as_ref(), Size::Written).unwrap_err();
        assert_eq!(error.message, "`long.csv` is larger than the limit of 8 MB");
    }

    #[test]
    fn parquet_without_a_source_of_columns_is_an_error_that_says_so() {
        let (loader, path) = (Loader::new(Memory::default().with("a.dat", "PAR1....PAR1")), Path::new("a.dat"));
        for error in [ParquetTable::open(&loader, path).err(), read_record(&loader, path, Channel::Unnamed).err()] {
            assert_eq!(error.unwrap().message, "`a.dat` is a Parquet file, which this build of loadcase can't read");
        }
    }
}
