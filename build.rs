//! Gives the crate a hash of its own sources, so that results of another build are never taken as current, and says how to link the command.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

fn add(path: &Path, hasher: &mut DefaultHasher) {
    match std::fs::read_dir(path) {
        Ok(entries) => {
            let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
            paths.sort();
            paths.iter().for_each(|path| add(path, hasher));
        }
        Err(_) => std::fs::read(path).unwrap_or_default().hash(hasher),
    }
}

fn main() {
    let mut hasher = DefaultHasher::new();
    // A packaged crate has only its own sources, and its lock file has the checksums of the others.
    for path in
        ["src", "crates", "methods", "templates", "Cargo.lock"].into_iter().filter(|path| Path::new(path).exists())
    {
        println!("cargo::rerun-if-changed={path}");
        add(Path::new(path), &mut hasher);
    }
    // Half a million addresses in a position-independent binary would be filled in at every start, which takes longer than a small job.
    if std::env::var("TARGET").is_ok_and(|target| target.ends_with("-linux-gnu")) {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
    println!("cargo::rustc-env=LOADCASE_BUILD={:016x}", hasher.finish());
}
