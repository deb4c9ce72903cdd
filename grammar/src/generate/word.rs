//! A token of a generated program, before it is spelled.

use carbon_syntax::TokenKind;
use carbon_syntax::operators::Fixity;

/// A token, and how it must be spaced if it is an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Word {
    pub(super) kind: TokenKind,
    pub(super) fixity: Option<Fixity>,
}

impl From<TokenKind> for Word {
    fn from(kind: TokenKind) -> Self {
        Self { kind, fixity: None }
    }
}
