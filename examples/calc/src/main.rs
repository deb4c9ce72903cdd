//! A hand-written parser for the language of `calc.y`. It prints a file's tree, or exits with 1.
//!
//! It has five bugs on purpose, each marked `BUG`. Fix one, and its finding goes away.

mod lexer;
mod parser;

use std::process::ExitCode;
use std::{env, fs};

fn main() -> ExitCode {
    let Some(path) = env::args_os().nth(1) else {
        eprintln!("usage: calc-parser FILE");
        return ExitCode::from(2);
    };
    let source = match fs::read(&path) {
        Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
        Err(error) => {
            eprintln!("cannot read {path:?}: {error}");
            return ExitCode::from(2);
        }
    };
    match lexer::tokens(&source).and_then(|tokens| parser::program(&tokens)) {
        Ok(tree) => {
            println!("{tree}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}
