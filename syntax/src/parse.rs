//! What a parser returns.

use crate::{Diagnostic, Tokens, Tree};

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
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParsedFile {
    pub(crate) tokens: Tokens,
    pub(crate) parse: Parse,
}

impl ParsedFile {
    /// Puts tokens together with the parse of those same tokens.
    pub fn new(tokens: Tokens, parse: Parse) -> Self {
        Self { tokens, parse }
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
