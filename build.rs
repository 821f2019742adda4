//! The built-in methods and templates are compiled in, so a file added there must rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=methods");
    println!("cargo::rerun-if-changed=templates");
}
