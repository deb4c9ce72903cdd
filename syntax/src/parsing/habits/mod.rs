//! What people bring from other languages and other versions of Carbon, and common slips.
//!
//! The habits are the text files in `table/`, whose notation `table/README.md` describes. They are
//! matched against the tokens around an error, and never against what a parser expected, so every
//! parser finds the same ones. Valid code never comes here.

mod checks;
mod cursor;
mod gaps;
mod grouping;
mod holes;
mod index;
mod literals;
mod matching;
mod outline;
mod payloads;
mod site;
mod table;
mod template;
mod types;

pub(super) use matching::{Match, matches};
pub(super) use outline::{Outline, Scope};
pub(super) use site::Site;
pub(super) use table::Habit;
