//! The core of `difftest`. It tests parsers against a [`Language`](language::Language), and knows
//! no language itself.
//!
//! This crate serves the `difftest` command, and its interface may change in any release.

pub mod generated;
pub mod grouping;
pub mod language;
pub mod source;
pub mod tree;
