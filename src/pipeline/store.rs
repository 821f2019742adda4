//! The output folder. Nothing else writes to it.
//!
//! A case is written to `.new-<id>`; its old folder moves to `.old-<id>`, and the new one takes its place.
//! Each folder lists what loadcase wrote there, and only those files are ever deleted: the rest move on
//! into the new folder. Whatever a killed run left half done, the next one finishes.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::Diagnostic;
use loadcase_input::input::FORMAT;
use serde::{Deserialize, Serialize};

use super::interrupt::{drafts, writing};
use super::rename::{may_be_open_elsewhere, rename};

/// A case's Word file.
pub const WORD: &str = "report.docx";
/// What Word and LibreOffice put beside that file while they have it open.
const WORD_LOCKS: [&str; 2] = ["~$report.docx", ".~lock.report.docx#"];
const MANIFEST: &str = ".loadcase.json";
const MARKS_MANIFEST: &str = ".loadcase-marks.json";
const LOCK: &str = ".loadcase.lock";
const NEW: &str = ".loadcase-new-";
const OLD: &str = ".loadcase-old-";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Manifest {
    format: usize,
    /// The case's catalogue, from the output folder.
    catalogue: String,
    /// A hash of all that the folder depends on.
    stamp: String,
    /// Each file's hash.
    files: BTreeMap<String, String>,
}

impl Manifest {
    fn read(folder: &Path) -> Option<Self> {
        serde_json::from_slice(&fs::read(folder.join(MANIFEST)).ok()?).ok()
    }
}

/// Whose results a folder holds, whatever their format.
#[derive(Deserialize)]
struct Owner {
    case: String,
}

impl Owner {
    fn read(folder: &Path) -> Option<Self> {
        serde_json::from_slice(&fs::read(folder.join(loadcase_study::results::FILE)).ok()?).ok()
    }
}

pub struct Store {
    root: PathBuf,
    /// Held until the run ends, so that a second run on this folder waits its turn.
    _lock: File,
}

/// A case's folder while it is being written. Dropped, it leaves no trace.
pub struct Draft<'a> {
    store: &'a Store,
    id: &'a str,
    folder: PathBuf,
    files: BTreeMap<String, String>,
}

fn failed(path: &Path) -> impl FnOnce(io::Error) -> Diagnostic {
    move |error| {
        let help = if may_be_open_elsewhere(&error) {
            "close any program that has a file open there, such as Word or a PDF viewer, or pass another `--out`"
        } else {
            "check the folder's permissions and free space, or pass another `--out`"
        };
        Diagnostic::error(format!("can't write `{}`: {error}", path.display())).help(help)
    }
}

fn hash(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_hex()[..32].into()
}

fn hash_file(path: &Path) -> io::Result<String> {
    Ok(blake3::Hasher::new().update_reader(File::open(path)?)?.finalize().to_hex()[..32].into())
}

impl Store {
    /// Whether a case's folder still holds all that loadcase wrote there, unchanged.
    pub fn is_intact(folder: &Path) -> bool {
        let stays_inside =
            |name: &String| Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_)));
        Manifest::read(folder).is_some_and(|manifest| {
            manifest.files.iter().all(|(name, written)| {
                stays_inside(name) && hash_file(&folder.join(name)).is_ok_and(|found| found == *written)
            })
        })
    }

    pub fn is_current(&self, id: &str, stamp: &str, catalogue: &Path) -> bool {
        let folder = self.root.join(id);
        Manifest::read(&folder)
            .is_some_and(|manifest| manifest.stamp == stamp && manifest.catalogue == self.relative(catalogue))
            && Self::is_intact(&folder)
    }

    /// Whether the last run in a folder wrote this file at its top.
    pub fn has_written(root: &Path, name: &str) -> bool {
        Manifest::read(root).is_some_and(|manifest| manifest.files.contains_key(name))
    }

    /// Removes a file at the top of the folder, if the last run wrote it.
    pub fn remove(&self, name: &str) -> Result<(), Diagnostic> {
        let path = self.root.join(name);
        let is_own = Self::has_written(&self.root, name);
        if is_own && path.exists() { fs::remove_file(&path).map_err(failed(&path)) } else { Ok(()) }
    }

    pub fn open(root: &Path) -> Result<Self, Diagnostic> {
        let open = || -> io::Result<Self> {
            fs::create_dir_all(root)?;
            // Windows can't lock a file that is open only to append.
            let lock = File::options().create(true).write(true).truncate(false).open(root.join(LOCK))?;
            lock.lock()
                .or_else(|error| if error.kind() == io::ErrorKind::Unsupported { Ok(()) } else { Err(error) })?;
            let store = Self { root: root.into(), _lock: lock };
            for name in store.names()? {
                let path = root.join(&name);
                match name.strip_prefix(OLD) {
                    Some(id) if !root.join(id).exists() && Manifest::read(&path).is_some() => {
                        rename(path, root.join(id))?
                    }
                    Some(id) => drop(store.retire(id)?),
                    None if name.starts_with(NEW) && path.is_dir() => fs::remove_dir_all(path)?,
                    None if name.starts_with(NEW) => fs::remove_file(path)?,
                    None => {}
                }
            }
            Ok(store)
        };
        open().map_err(failed(root))
    }

    fn names(&self) -> io::Result<Vec<String>> {
        fs::read_dir(&self.root)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into())).collect()
    }

    /// Writes the files of the run as a whole, and removes those of the last run that it lacks.
    /// A `partial` run leaves the answer keys, which are for all variants.
    pub fn write_run(&self, files: &[(String, Vec<u8>)], partial: bool) -> Result<Vec<Diagnostic>, Diagnostic> {
        let _writing = writing();
        let mut manifest = Manifest { format: FORMAT, ..Manifest::read(&self.root).unwrap_or_default() };
        let mut warnings = Vec::new();
        for (name, bytes) in files.iter().filter(|file| !manifest.files.contains_key(&file.0)) {
            let path = self.root.join(name);
            if fs::read(&path).is_ok_and(|found| found != *bytes) {
                let free = free_name(&path);
                rename(&path, &free).map_err(failed(&path))?;
                warnings.push(kept(free));
            }
        }
        for (name, written) in
            std::mem::take(&mut manifest.files).into_iter().filter(|old| files.iter().all(|file| file.0 != old.0))
        {
            let path = self.root.join(&name);
            if partial && name.contains("-answers.") {
                manifest.files.insert(name, written);
            } else if path.parent() == Some(&self.root) && fs::read(&path).is_ok_and(|bytes| hash(&bytes) == written) {
                fs::remove_file(&path).map_err(failed(&path))?;
            }
        }
        manifest.files.extend(files.iter().map(|(name, bytes)| (name.clone(), hash(bytes))));
        files.iter().try_for_each(|(name, bytes)| self.write(name, bytes))?;
        self.write(MANIFEST, &serde_json::to_vec_pretty(&manifest).unwrap_or_default()).map(|()| warnings)
    }

    /// Writes a class's marks. They have a list of their own, so that they and a run leave each other's files alone.
    /// A lecturer may have corrected them, so an edited file is kept.
    pub fn write_marks(&self, files: &[(String, Vec<u8>)]) -> Result<Vec<Diagnostic>, Diagnostic> {
        let _writing = writing();
        let last = fs::read(self.root.join(MARKS_MANIFEST)).ok();
        let last: Manifest = last.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default();
        let is_own = |name: &str, found: &String| last.files.get(name) == Some(found);
        let mut warnings = Vec::new();
        for (name, bytes) in files {
            let path = self.root.join(name);
            if path.exists() && !hash_file(&path).is_ok_and(|found| found == hash(bytes) || is_own(name, &found)) {
                let free = free_name(&path);
                rename(&path, &free).map_err(failed(&path))?;
                warnings.push(kept(free));
            }
            self.write(name, bytes)?;
        }
        for name in last.files.keys().filter(|name| files.iter().all(|file| file.0 != **name)) {
            let path = self.root.join(name);
            if path.parent() == Some(&self.root) && hash_file(&path).is_ok_and(|found| is_own(name, &found)) {
                fs::remove_file(&path).map_err(failed(&path))?;
            }
        }
        let files = files.iter().map(|(name, bytes)| (name.clone(), hash(bytes))).collect();
        let manifest = Manifest { format: FORMAT, files, ..Manifest::default() };
        self.write(MARKS_MANIFEST, &serde_json::to_vec_pretty(&manifest).unwrap_or_default()).map(|()| warnings)
    }

    /// Replaces a file at the top of the folder, in one step.
    fn write(&self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        let (new, path) = (self.root.join(format!("{NEW}{name}")), self.root.join(name));
        fs::write(&new, bytes)
            .and_then(|()| rename(&new, &path))
            .inspect_err(|_| drop(fs::remove_file(&new)))
            .map_err(failed(&path))
    }

    pub fn draft<'a>(&'a self, id: &'a str) -> Result<Draft<'a>, Diagnostic> {
        let (folder, target) = (self.root.join(format!("{NEW}{id}")), self.root.join(id));
        if id.contains(['/', '\\'])
            || id.starts_with('.')
            || target.symlink_metadata().is_ok_and(|found| !found.is_dir())
        {
            return Err(Diagnostic::error(format!("`{}` is in the way of this case's folder", target.display()))
                .help("move that file or link, or rename the case"));
        }
        let _writing = writing();
        fs::create_dir(&folder).map_err(failed(&target))?;
        drafts().push(folder.clone());
        Ok(Draft { store: self, id, folder, files: BTreeMap::new() })
    }

    /// Removes the folders of cases that these catalogues once had.
    pub fn remove_stale(&self, catalogues: &[&Path], ids: &[&str]) -> Result<(), Diagnostic> {
        let catalogues: Vec<String> = catalogues.iter().map(|path| self.relative(path)).collect();
        let ids: std::collections::HashSet<&str> = ids.iter().copied().collect();
        let beside = |gone: &str| {
            !self.root.join(gone).exists()
                && catalogues.iter().any(|known| Path::new(known).parent() == Path::new(gone).parent())
        };
        for id in self.names().map_err(failed(&self.root))?.iter().filter(|name| !ids.contains(name.as_str())) {
            let folder = self.root.join(id);
            // A copy that somebody made of a case's folder has another name than its case.
            let is_own =
                || folder.join("part.json").exists() || Owner::read(&folder).is_some_and(|own| own.case == *id);
            if !folder.is_symlink()
                && Manifest::read(&folder)
                    .is_some_and(|manifest| catalogues.contains(&manifest.catalogue) || beside(&manifest.catalogue))
                && is_own()
            {
                rename(&folder, self.root.join(format!("{OLD}{id}")))
                    .and_then(|()| self.retire(id))
                    .map_err(failed(&folder))?;
            }
        }
        Ok(())
    }

    /// The way from the output folder to a file, which stays the same when the two move together.
    fn relative(&self, path: &Path) -> String {
        let [from, to] = [&self.root, path].map(|path| path.canonicalize().unwrap_or_else(|_| path.into()));
        let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
        // No way leads from one of Windows' drives to another.
        if shared == 0 {
            return to.to_string_lossy().into();
        }
        let up = from.components().skip(shared).map(|_| "..".into());
        up.chain(to.components().skip(shared).map(|part| part.as_os_str().to_string_lossy()))
            .collect::<Vec<_>>()
            .join("/")
    }

    /// Deletes what loadcase wrote in a case's old folder, and moves the rest to its new one.
    /// Returns the files that had to take another name there.
    fn retire(&self, id: &str) -> io::Result<Vec<PathBuf>> {
        let (old, new) = (self.root.join(format!("{OLD}{id}")), self.root.join(id));
        let mut renamed = Vec::new();
        empty(&old, "", &Manifest::read(&old).unwrap_or_default(), &new, &mut renamed)?;
        // Only loadcase's own files are left, and under this name a half-deleted folder is never put back.
        let doomed = self.root.join(format!("{NEW}{id}"));
        rename(old, &doomed)?;
        fs::remove_dir_all(doomed)?;
        Ok(renamed)
    }
}

/// Another name for a user's file that is in the way.
fn free_name(path: &Path) -> PathBuf {
    let extension = path.extension().map(|extension| format!(".{}", extension.to_string_lossy())).unwrap_or_default();
    let mut names = (1..).map(|count| path.with_extension(format!("kept-{count}{extension}")));
    names.find(|name| name.symlink_metadata().is_err()).unwrap_or_else(|| path.into())
}

fn kept(path: PathBuf) -> Diagnostic {
    Diagnostic::concern(Concern::FileKept, format!("a file of yours was in the way, and is now `{}`", path.display()))
}

/// Moves the files of `old/inner` that aren't loadcase's to the same place under `new`.
fn empty(old: &Path, inner: &str, manifest: &Manifest, new: &Path, renamed: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(old.join(inner))? {
        let entry = entry?;
        let name = format!("{inner}{}", entry.file_name().to_string_lossy());
        let mut target = new.join(inner).join(entry.file_name());
        if entry.file_type()?.is_dir()
            && (target.is_dir() || manifest.files.keys().any(|own| own.starts_with(&format!("{name}/"))))
        {
            empty(old, &format!("{name}/"), manifest, new, renamed)?;
            continue;
        }
        // Typst sources and Word files are there to be edited, and an edited one is somebody's work.
        let edited = |written: &String| {
            (name.ends_with(".typ") || name == WORD) && !hash_file(&entry.path()).is_ok_and(|found| found == *written)
        };
        if name == MANIFEST || manifest.files.get(&name).is_some_and(|written| !edited(written)) {
            continue;
        }
        // Under its own name, an earlier run's Word file would pass for this run's.
        let is_outdated = name == WORD && manifest.files.contains_key(WORD);
        if is_outdated || target.symlink_metadata().is_ok() {
            if fs::read(&target).is_ok_and(|written| fs::read(entry.path()).is_ok_and(|own| own == written)) {
                continue;
            }
            target = free_name(&target);
            renamed.push(target.clone());
        }
        fs::create_dir_all(new.join(inner))?;
        rename(entry.path(), target)?;
    }
    Ok(())
}

impl Draft<'_> {
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn create(&mut self, name: &str) -> Result<File, Diagnostic> {
        let path = self.folder.join(name);
        self.files.insert(name.into(), String::new());
        let _writing = writing();
        path.parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| File::create(&path))
            .map_err(failed(&self.store.root.join(self.id).join(name)))
    }

    pub fn write(&mut self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.create(name)?.write_all(bytes).map_err(failed(&self.store.root.join(self.id).join(name)))?;
        self.files.insert(name.into(), hash(bytes));
        Ok(())
    }

    /// Copies what loadcase wrote in another folder, but for the file `except`, and returns that folder's stamp.
    pub fn copy_from(&mut self, other: &Path, except: &str) -> Result<String, Diagnostic> {
        let manifest = Manifest::read(other).unwrap_or_default();
        for name in manifest.files.keys().filter(|name| *name != except) {
            let mut target = self.create(name)?;
            File::open(other.join(name))
                .and_then(|mut file| io::copy(&mut file, &mut target))
                .map_err(failed(&self.folder))?;
        }
        Ok(manifest.stamp)
    }

    /// Puts the folder in place. Returns a warning for each file of a user's that had to be renamed, or is open.
    pub fn commit(mut self, catalogue: &Path, stamp: &str) -> Result<Vec<Diagnostic>, Diagnostic> {
        for (name, streamed) in self.files.iter_mut().filter(|file| file.1.is_empty()) {
            *streamed = hash_file(&self.folder.join(name)).map_err(failed(&self.folder))?;
        }
        let manifest = Manifest {
            format: FORMAT,
            stamp: stamp.into(),
            catalogue: self.store.relative(catalogue),
            files: std::mem::take(&mut self.files),
        };
        let (target, old) = (self.store.root.join(self.id), self.store.root.join(format!("{OLD}{}", self.id)));
        let swap = || -> io::Result<Vec<PathBuf>> {
            fs::write(self.folder.join(MANIFEST), serde_json::to_vec_pretty(&manifest)?)?;
            if !target.exists() {
                return rename(&self.folder, &target).map(|()| Vec::new());
            }
            rename(&target, &old)?;
            rename(&self.folder, &target).inspect_err(|_| drop(rename(&old, &target)))?;
            self.store.retire(self.id)
        };
        let word = target.join(WORD);
        let is_open = Store::has_written(&target, WORD) && WORD_LOCKS.iter().any(|lock| target.join(lock).exists());
        let _writing = writing();
        let renamed = swap().map_err(|error| {
            if is_open && may_be_open_elsewhere(&error) {
                Diagnostic::error(format!("can't replace `{}`, which is open in Word or LibreOffice", word.display()))
                    .help("close it and run again; if you have edited it, it is kept under another name")
            } else {
                failed(&target)(error)
            }
        })?;
        // Only Windows keeps an open file in its place.
        let outdated = is_open.then(|| {
            Diagnostic::concern(
                Concern::FileOpen,
                format!("`{}` is open in Word or LibreOffice, which shows an earlier run", word.display()),
            )
            .help("save any changes under another name, and close it")
        });
        Ok(renamed.into_iter().map(kept).chain(outdated).collect())
    }
}

impl Drop for Draft<'_> {
    fn drop(&mut self) {
        // After a commit there is nothing here; what can't be removed now goes at the next run.
        let _ = fs::remove_dir_all(&self.folder);
        drafts().retain(|folder| *folder != self.folder);
    }
}
