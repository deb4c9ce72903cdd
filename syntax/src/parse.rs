//! What a parser returns.

use std::sync::OnceLock;

use crate::tree::Locator;
use crate::{Diagnostic, NodeId, Tokens, Tree};

/// A tree, and the errors met on the way to it. There is always a tree.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parse {
    /// The tree, recovered if there are errors.
    pub tree: Tree,
    /// Lexical and syntax errors, in the order of the source.
    pub diagnostics: Vec<Diagnostic>,
}

impl Parse {
    /// Puts the two together.
    pub fn new(tree: Tree, diagnostics: Vec<Diagnostic>) -> Self {
        Self { tree, diagnostics }
    }

    /// Whether the source is accepted.
    pub fn is_valid(&self) -> bool {
        self.diagnostics.is_empty()
    }
}

/// A source with its tokens, tree and diagnostics. The [`view`](crate::view) module reads it.
#[derive(Clone, Debug)]
pub struct ParsedFile {
    tokens: Tokens,
    parse: Parse,
    locator: OnceLock<Locator>,
}

impl PartialEq for ParsedFile {
    fn eq(&self, other: &Self) -> bool {
        (&self.tokens, &self.parse) == (&other.tokens, &other.parse)
    }
}

impl Eq for ParsedFile {}

impl ParsedFile {
    /// Puts tokens together with the parse of those same tokens.
    pub fn new(tokens: Tokens, parse: Parse) -> Self {
        Self { tokens, parse, locator: OnceLock::new() }
    }

    /// The tokens and the parse again.
    pub fn into_parts(self) -> (Tokens, Parse) {
        (self.tokens, self.parse)
    }

    /// The same, to be changed. What was derived from the two together is forgotten.
    pub(crate) fn parts_mut(&mut self) -> (&mut Tokens, &mut Parse) {
        self.locator.take();
        (&mut self.tokens, &mut self.parse)
    }

    pub(crate) fn id_at(&self, offset: usize) -> Option<NodeId> {
        let locator = self.locator.get_or_init(|| Locator::new(&self.tokens, self.tree()));
        locator.node_at(&self.tokens, offset)
    }

    /// The source, its tokens and its comments.
    pub fn tokens(&self) -> &Tokens {
        &self.tokens
    }

    /// The tree, recovered if there are errors.
    pub fn tree(&self) -> &Tree {
        &self.parse.tree
    }

    /// Lexical and syntax errors, in the order of the source.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.parse.diagnostics
    }

    /// Whether the source is accepted.
    pub fn is_valid(&self) -> bool {
        self.parse.is_valid()
    }
}
