//! User-defined mixfix syntax, parsed by three independent strategies that are built at run time.
//!
//! A syntax file lists rules of keywords and values, with priorities that are numbers or levels in
//! a partial order. [`Syntax`] reads one. It builds a [`Parser`] for any [`Strategy`], checks that
//! the strategies agree, exports productions for Bison and LALRPOP, and draws the order.
//!
//! ```
//! use mixfix_syntax::{CheckOptions, Strategy, Syntax};
//!
//! let syntax = Syntax::read(br#"
//!     syntax group <- 100 = "(" inner ")"
//!     syntax add <- Add = a "+" b
//!     syntax mul <- Mul = a "*" b
//!     syntax mod -- Mod = a "%" b
//!     order Mul > Add
//! "#)?;
//!
//! let parser = syntax.parser(Strategy::Trie)?;
//! assert_eq!(parser.parse("a + b * 2")?.to_string(), "(add a (mul b 2))");
//!
//! // No order relates `+` and `%`.
//! assert_eq!(parser.parse("a + b % 2").unwrap_err().column(), 7);
//! assert_eq!(parser.parse("(a + b) % 2")?.to_string(), "(mod (group (add a b)) 2)");
//!
//! assert!(syntax.check(CheckOptions::default()).is_sound());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod conflict;
mod diagnostic;
mod export;
mod keywords;
pub mod limits;
mod literal;
mod lr;
mod nesting;
mod parser;
mod placement;
mod read;
mod rule;
mod source;
mod strategy;
mod syntax;
mod token;
mod tree;

pub use check::{CheckOptions, Report};
pub use diagnostic::{Code, Color, Diagnostic, Diagnostics};
pub use parser::Parser;
pub use strategy::{Strategy, UnknownStrategy};
pub use syntax::Syntax;
pub use tree::Tree;
