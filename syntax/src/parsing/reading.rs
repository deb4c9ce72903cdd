//! From what a parser reads by itself to a finished parse.

use super::Faults;
use crate::{Node, Parse, Tokens};

/// What one run of a parser gives, before anything shared has filtered or worded its faults.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The tree, in postorder.
    pub nodes: Vec<Node>,
    /// All that the parser found wrong.
    pub faults: Faults,
}

impl Reading {
    /// Puts the two together.
    pub fn new(nodes: Vec<Node>, faults: Faults) -> Self {
        Self { nodes, faults }
    }
}

/// Parses with `read`, which is called once on valid code. On broken code it is called again on
/// short mended excerpts, so that each parser checks its suggestions with itself.
pub fn parse_with(tokens: &Tokens, read: impl Fn(&Tokens) -> Reading) -> Parse {
    parse_keeping(tokens, |tokens| (read(tokens), ())).0
}

/// [`parse_with`], with what else `read` noted on the run that gave the tree.
pub fn parse_keeping<Notes>(
    tokens: &Tokens,
    read: impl Fn(&Tokens) -> (Reading, Notes),
) -> (Parse, Notes) {
    let (reading, notes) = read(tokens);
    (reading.faults.finish(tokens, reading.nodes), notes)
}
