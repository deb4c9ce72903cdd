//! Compares how a parser groups operators with how the grammar does, with no mapping of names.
//!
//! [`compare`] takes any one tree. [`Survey`] asks a parser about every pair of operators, by its
//! trees or by its output, and sorts the wrong pairs by the operator that is to blame.

mod application;
mod crossing;
mod ranges;
mod survey;
#[cfg(test)]
mod tests;

pub use survey::{Ask, Method, Misplaced, Obstacle, Questioner, Survey};

use crate::source::Source;
use crate::tree::{Comparison, Tree};

/// Compares the ranges of a tree's nodes with the grouping of a valid source.
///
/// `None` means that the tree has no ranges. An error names the field that is malformed.
pub fn compare(source: &Source, tree: &Tree) -> Result<Option<Comparison>, String> {
    let Some(nodes) = ranges::token_ranges(source, tree)? else { return Ok(None) };
    Ok(Some(match crossing::crossings(source, nodes).first() {
        Some(crossing) => Comparison::Different(crossing.readings.difference(source)),
        None => Comparison::Same,
    }))
}
