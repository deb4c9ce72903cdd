//! Records the compiler and profile that `difftest compare` reports, and whether this is a package.

use std::process::Command;
use std::{env, fs};

fn main() {
    let rustc = Command::new(env::var("RUSTC").unwrap_or_else(|_| "rustc".into()))
        .arg("--version")
        .output();
    let rustc = rustc
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        .unwrap_or_default();
    let rustc = rustc.split(" (").next().unwrap_or_default().trim();

    // A package has neither the corpus nor the manual, so the tests that read them are left out.
    println!("cargo::rustc-check-cfg=cfg(packaged)");
    if fs::exists("Cargo.toml.orig").unwrap_or(false) {
        println!("cargo::rustc-cfg=packaged");
    }

    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=DIFFTEST_RUSTC={rustc}");
    println!("cargo::rustc-env=DIFFTEST_PROFILE={}", env::var("PROFILE").unwrap_or_default());
}
