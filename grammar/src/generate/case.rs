//! What the generator makes.

use carbon_syntax::{Edition, Tree};

use super::site::Pairing;

/// A generated source.
#[derive(Clone, Debug)]
pub struct Case {
    /// The text.
    pub source: Vec<u8>,
    /// The tree that it must get. A near miss has none: it may be valid or not.
    pub tree: Option<Tree>,
    /// How many tokens it was made of, without the two that mark the ends of the file. For a
    /// near miss that was made as text, this is an estimate.
    pub token_count: usize,
    /// The edition to read it in.
    pub edition: Edition,
    pub(super) pairings: Vec<Pairing>,
}
