//! The core of `difftest`. It tests parsers against a [`Language`](language::Language), and knows
//! no language itself.
//!
//! This crate serves the `difftest` command, and its interface may change in any release.

pub mod answer;
pub mod case;
mod causes;
pub mod check;
mod features;
pub mod findings;
pub mod generated;
pub mod grouping;
pub mod interrupt;
pub mod judge;
pub mod language;
mod mistakes;
#[cfg(test)]
mod operator_language;
mod ordering;
mod probes;
pub mod program;
mod progress;
pub mod report;
pub mod runner;
mod shrink;
mod sizes;
pub mod source;
pub mod status;
pub mod tree;
pub mod words;
