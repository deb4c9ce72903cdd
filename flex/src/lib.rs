//! Reads a Flex file at run time, scans text as the generated scanner would, and spells its tokens.
//!
//! No C compiler is needed: actions are interpreted, with the file's macros, variables and
//! functions. A rule whose action depends on something that the file does not define is *unread*.
//! Where it fires, the scanner says so and does not guess.
//!
//! ```
//! use flex_scanner::{Options, PieceKind, Scanner};
//!
//! let file = b"%%\n[0-9]+ return NUMBER;\n[-+] return yytext[0];\n[ \\t]+ ;\n";
//! let scanner = Scanner::read(file, &Options::new(&|name| (name == "NUMBER").then_some(258)))?;
//!
//! let kinds: Vec<_> = scanner.scan(b"12 +").map(|piece| piece.kind).collect();
//! assert_eq!(kinds, [PieceKind::Token(258), PieceKind::Skipped, PieceKind::Token(43)]);
//! assert_eq!(scanner.spellings(258).next(), Some("0"));
//! # Ok::<(), flex_scanner::Error>(())
//! ```

mod actions;
mod automaton;
mod c;
mod error;
mod explore;
mod file;
pub mod limits;
mod options;
mod pattern;
mod samples;
mod scan;
mod scanner;
mod spellings;
mod write;

pub use error::{Error, ErrorKind, Place};
pub use options::{AddedPattern, AddedRule, Options};
pub use scan::{Piece, PieceKind, Scan};
pub use scanner::{Rule, RuleId, Scanner};
pub use spellings::Item;
pub use write::{Wanted, Written};
