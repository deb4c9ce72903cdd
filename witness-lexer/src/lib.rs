//! A second lexer for Carbon. The three parsers share one lexer, so comparing them cannot show a
//! mistake in it; comparing it with this one can.
//!
//! This one is a list of regular expressions, taken from `docs/language.md`. It has its own
//! keywords, symbols, kinds, escapes and test for operator spacing, and stops at the first error. Of
//! `carbon-syntax` it uses only [`Edition`](carbon_syntax::Edition), and the tokens that it checks.
//!
//! ```
//! use carbon_syntax::{Edition, lex_in};
//! use witness_lexer::{Kind, compare, read};
//!
//! let source = b"f(0o17*$0); // Octal.";
//! assert_eq!(read(source, Edition::Y2025).error, Some(2));
//! assert_eq!(read(source, Edition::Y2026).tokens[3].kind, Kind::UnaryStar);
//! assert_eq!(compare(&lex_in(source, Edition::Y2026)), None);
//! ```

#![forbid(unsafe_code)]

mod automaton;
mod compare;
mod context;
mod reader;
mod rules;
mod strings;
mod token;

pub use compare::{Aspect, Difference, compare};
pub use reader::read;
pub use token::{Kind, Literal, Reading, Spacing, Token};
