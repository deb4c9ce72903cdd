//! A Bison grammar and its Flex scanner as one language.
//!
//! [`BisonLanguage::load`] reads the files that a `[language]` table names. The result parses text
//! as the generated parser would, says what it could not read, and is a language for the tester.

mod cases;
mod check;
mod config;
mod load;
mod nodes;
mod parse;
mod starter;
mod tester;
mod token_edges;
mod write;

pub use bison_grammar as bison;
pub use cases::Cases;
pub use check::{Check, Remark};
pub use config::{Config, Keywords};
pub use load::{BisonLanguage, Error};
pub use nodes::TreeNode;
pub use parse::{Lexed, Parsed, Problem, ProblemKind};
