//! What a parser needs besides tokens: ways to build a tree and to report what is wrong.
//!
//! Nothing here decides what the grammar accepts, except [`check_side_rules`], which the
//! hand-written parser does not use.

mod cascade;
mod explain;
mod fragment;
mod habits;
mod headings;
mod mend;
mod mixing;
mod reading;
mod side_rules;
mod splice;

pub use fragment::{Anchor, Fragment, Fragments};
pub use mend::MAX_ADVISED_ERRORS;
pub use reading::{Reading, parse_with, parse_without_advice};
pub use side_rules::check_side_rules;
// For `handwritten-parser` alone, and no part of the public interface.
#[doc(hidden)]
pub use reading::parse_keeping;
#[doc(hidden)]
pub use splice::{Region, lexes_in_place, splice};

use crate::operators::Fixity;
use crate::{TokenId, TokenKind};

/// What could have stood where a parser stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Expected {
    /// The start of a declaration.
    Declaration,
    /// The start of a statement.
    Statement,
    /// The start of an expression.
    Expression,
    /// The start of a pattern.
    Pattern,
    /// One of a few tokens.
    Tokens(Vec<TokenKind>),
}

impl<const N: usize> From<[TokenKind; N]> for Expected {
    fn from(kinds: [TokenKind; N]) -> Self {
        Self::Tokens(kinds.into())
    }
}

impl From<&[TokenKind]> for Expected {
    fn from(kinds: &[TokenKind]) -> Self {
        Self::Tokens(kinds.into())
    }
}

/// What a parser found wrong at a token. It becomes a [`Diagnostic`](crate::Diagnostic) later, so
/// that all parsers say the same thing about the same mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The token cannot continue a valid program.
    Unexpected(Expected),
    /// The token is an operator whose level cannot stand here.
    Precedence,
    /// The spaces around the token do not fit an operator of this fixity.
    Spacing(Fixity),
    /// A `package` or `library` declaration is not the file's first item.
    PackagingNotFirst,
    /// An import follows another declaration.
    ImportTooLate,
    /// `export` is used in a file that is not the API of a library.
    ExportOutsideApi,
    /// An exported import names a package.
    ExportOfPackage,
    /// The token is `choice`, or an introducer with the same rule, directly after a modifier that
    /// can start a declaration itself.
    ModifierBeforeChoice,
    /// This `unused` is inside another.
    NestedUnused,
    /// This `_` names a shorthand field of a struct pattern.
    UnnamedField,
}

/// The faults of one parse, in any order.
#[derive(Clone, Debug, Default)]
pub struct Faults(Vec<(TokenId, Fault)>);

impl Faults {
    /// Records a fault. There is no need to hold back those that follow from an earlier one.
    #[cold]
    pub fn add(&mut self, token: TokenId, fault: Fault) {
        self.0.push((token, fault));
    }

    /// Records that `token` is not what was expected.
    #[cold]
    #[inline(never)]
    pub fn expected(&mut self, token: TokenId, expected: impl Into<Expected>) {
        self.add(token, Fault::Unexpected(expected.into()));
    }

    /// Every fault as it was recorded, those that follow from an earlier one included.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (TokenId, &Fault)> {
        self.0.iter().map(|(token, fault)| (*token, fault))
    }
}
