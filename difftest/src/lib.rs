//! A differential tester and benchmark for Carbon parsers.
//!
//! The `difftest` command is [`main`] with the [`builtin_parsers`]. To test and measure a parser of
//! your own beside them, implement [`Parser`] and make a program like this:
//!
//! ```
//! use difftest::syntax::{Parse, Tokens};
//!
//! struct Mine;
//!
//! impl difftest::Parser for Mine {
//!     fn name(&self) -> &str {
//!         "mine"
//!     }
//!
//!     fn parse(&self, tokens: &Tokens) -> Parse {
//!         handwritten_parser::parse_tokens(tokens) // Your parser goes here.
//!     }
//! }
//!
//! let mut parsers = difftest::builtin_parsers();
//! parsers.push(Box::new(Mine));
//! assert!(parsers[3].parse(&difftest::syntax::lex("class C;")).is_valid());
//! // In your `main`: `difftest::main(parsers)`
//! ```

mod bison;
mod commands;
mod compare;
mod config;
mod console;
mod corpus;

use std::process::ExitCode;

pub use carbon_language::{Parser, builtin_parsers};
pub use carbon_syntax as syntax;
pub use difftest_allocator::CountingAllocator;

/// Runs the `difftest` command line with these parsers.
///
/// Call it from `main` with the same parsers every time: a thread that hangs cannot be stopped, so
/// the parsers run in copies of the current program, which get here the same way.
pub fn main(parsers: Vec<Box<dyn Parser>>) -> ExitCode {
    let mut console = console::Console::new();
    let outcome = commands::run(<commands::Cli as clap::Parser>::parse(), parsers, &mut console);
    console.finish(outcome)
}
