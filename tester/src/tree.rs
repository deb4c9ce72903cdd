//! Parsers' trees, in the forms that they arrive in.

use std::sync::Arc;

use serde::Deserialize;

/// A tree that a parser gave, or that a case expects.
#[derive(Clone, Debug)]
pub enum Tree {
    /// In the language's own numbers, in postorder. Equal lists are equal trees.
    Numbered(Arc<[NumberedNode]>),
    /// A server's `nodes`, in postorder.
    Listed(Arc<[ListedNode]>),
    /// All that a program printed. It may have no tree in it.
    Printed(Arc<[u8]>),
    /// The lines of a test file's dump, which are held to the byte.
    Expected(Arc<[Vec<u8>]>),
}

/// A node of a parser that is built in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberedNode {
    /// The number of its kind.
    pub kind: u16,
    /// The index of its token.
    pub token: u32,
    /// Whether it is marked as broken.
    pub has_error: bool,
}

/// A node in a server's answer. What it leaves out is not compared.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct ListedNode {
    /// The parser's name for it.
    pub kind: Option<String>,
    /// The text of its own token.
    pub text: Option<String>,
    /// How many nodes its subtree has.
    pub subtree_size: Option<usize>,
    /// The offset at which it starts.
    pub start: Option<usize>,
    /// The offset after its end.
    pub end: Option<usize>,
}

/// The outcome of comparing a parser's tree with the right one.
#[derive(Clone, Debug)]
pub enum Comparison {
    /// They agree.
    Same,
    /// They do not.
    Different(Difference),
}

/// How a tree differs from the right one.
#[derive(Clone, Debug, Default)]
pub struct Difference {
    /// What to show: lines that start with `-` for the right tree, `+` for the wrong one, or a space.
    pub lines: Vec<String>,
    /// The byte of the source at which they part.
    pub offset: Option<usize>,
    /// Words that tell this bug from all others on any source, such as `Int for UnsignedInt`.
    pub signature: Option<String>,
}
