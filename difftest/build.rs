//! Records the versions that `difftest compare` reports, and whether this is a published package.

use std::process::Command;
use std::{env, fs};

fn main() {
    let rustc = Command::new(env::var("RUSTC").unwrap_or_else(|_| "rustc".into()))
        .arg("--version")
        .output();
    let rustc = rustc
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        .unwrap_or_default();
    let mut versions = vec![rustc.split(" (").next().unwrap_or_default().trim().to_owned()];

    // A package has neither the corpus nor the manual, so the tests that read them are left out.
    println!("cargo::rustc-check-cfg=cfg(packaged)");
    if fs::exists("Cargo.toml.orig").unwrap_or(false) {
        println!("cargo::rustc-cfg=packaged");
    }

    // A packaged crate has its own lock file; in the workspace it is one folder up.
    println!("cargo::rerun-if-changed=build.rs");
    let lock = ["Cargo.lock", "../Cargo.lock"]
        .into_iter()
        .find_map(|path| Some((path, fs::read_to_string(path).ok()?)));
    if let Some((path, lock)) = lock {
        println!("cargo::rerun-if-changed={path}");
        for name in ["lalrpop", "chumsky"] {
            let mut entry = lock.lines().skip_while(|line| *line != format!("name = \"{name}\""));
            versions.extend(
                entry
                    .nth(1)
                    .and_then(|line| line.split('"').nth(1))
                    .map(|version| format!("{name} {version}")),
            );
        }
    }
    println!("cargo::rustc-env=DIFFTEST_TOOL_VERSIONS={}", versions.join(", "));
    println!("cargo::rustc-env=DIFFTEST_PROFILE={}", env::var("PROFILE").unwrap_or_default());
}
