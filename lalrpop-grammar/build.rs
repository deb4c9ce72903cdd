//! Builds one parser for each edition. LALRPOP has no include, so the common files and the edition's
//! own are joined first.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const EDITIONS: [&str; 2] = ["y2025", "y2026"];

/// Each is a file in `src/grammar`, in an edition's folder there, or in both.
const PARTS: [&str; 9] = [
    "file",
    "terminals",
    "packaging",
    "names",
    "declarations",
    "patterns",
    "statements",
    "operators",
    "expressions",
];

/// LALRPOP keeps its tables and actions private to its own loop. This hands them to `machine.rs`.
const ACCESSOR: &str = "
    impl crate::machine::Tables for __StateMachine<'_> {}

    pub(crate) fn tables(tree: &mut Fragments) -> impl crate::machine::Tables {
        __StateMachine { tree, __phantom: core::marker::PhantomData }
    }
";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/grammar");
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    for edition in EDITIONS {
        let joined = out_dir.join(edition).with_extension("lalrpop");
        fs::write(&joined, join(edition)?)?;
        lalrpop::Configuration::new().set_out_dir(&out_dir).process_file(&joined)?;
        let code = fs::read_to_string(joined.with_extension("rs"))?;
        fs::write(out_dir.join(format!("{edition}_exposed.rs")), expose_tables(&code)?)?;
        println!("cargo::rustc-env=LALRPOP_VERSION={}", version(&code)?);
    }
    Ok(())
}

fn join(edition: &str) -> std::io::Result<String> {
    let common = Path::new("src/grammar");
    let folders = [common.to_owned(), common.join(edition)];
    let paths = PARTS.iter().flat_map(|part| {
        folders.iter().map(move |folder| folder.join(part).with_extension("lalrpop"))
    });
    paths.filter(|path| path.exists()).map(fs::read_to_string).collect()
}

fn expose_tables(code: &str) -> Result<String, &'static str> {
    const MODULE: &str = "mod __parse__File {";
    let (before, inside) = code.split_once(MODULE).ok_or(
"LALRPOP has changed: its tables are no longer in `mod __parse__File`, so build.rs must follow")?;
    Ok(format!("{before}{MODULE}{ACCESSOR}{inside}pub(crate) use __parse__File::tables;\n"))
}

/// LALRPOP names itself in the first line that it writes.
fn version(code: &str) -> Result<&str, &'static str> {
    let version =
        code.strip_prefix("// auto-generated: \"lalrpop ").and_then(|it| it.split_once('"'));
    Ok(version.ok_or("LALRPOP has changed: its output no longer starts with its version")?.0)
}
