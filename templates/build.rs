//! Cargo can't see which files a macro embeds.

fn main() {
    println!("cargo::rerun-if-changed=.");
}
