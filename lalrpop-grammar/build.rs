//! LALRPOP has no include, so the grammar's files are joined before it builds the tables.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const PARTS: [&str; 9] = [
    "file",
    "terminals",
    "packaging",
    "declarations",
    "patterns",
    "statements",
    "operators",
    "expressions",
    "recovery",
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut grammar = String::new();
    for part in PARTS {
        let path = format!("src/grammar/{part}.lalrpop");
        println!("cargo::rerun-if-changed={path}");
        grammar += &fs::read_to_string(path)?;
    }
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    let joined = out_dir.join("carbon.lalrpop");
    fs::write(&joined, grammar)?;
    lalrpop::Configuration::new().set_out_dir(out_dir).process_file(joined)
}
