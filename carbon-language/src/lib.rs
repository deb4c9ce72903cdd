//! Carbon for the tester's core: each edition as a language, the generated cases, and the parsers
//! that run in a worker process.
//!
//! Use [`Parser`] and [`builtin_parsers`] through the crate `difftest`. The rest only serves that
//! command, and may change in any release.

mod analysis;
mod builtin;
mod cases;
mod edits;
mod language;
mod parser;
mod spellings;
mod symbols;
mod trees;

pub use builtin::serve_as_worker;
pub use cases::{Cases, coverable_names};
pub use language::{edition_named, language};
pub use parser::{HANDWRITTEN, Parser, Parsers, builtin_parsers};
pub use trees::{Dump, DumpForm};
