//! What the editions do differently with tokens that both have. A construct whose keyword only one
//! edition has needs no entry here, since the other's sources never have that token.

use carbon_syntax::{Edition, NodeKind, TokenId, TokenKind};

use crate::parser::Parser;
use crate::state::{Binds, Place, Scope};
use crate::{y2025, y2026};

/// The nodes of the `=>`, `{` and `}` of an arm of a `match`.
pub(crate) type ArmNodes = [NodeKind; 3];

#[derive(Clone, Copy)]
pub(crate) struct Dialect {
    pub(crate) name: NodeKind,
    pub(crate) name_before_params: NodeKind,
    /// A function's name directly before its return type.
    pub(crate) name_before_arrow: NodeKind,
    pub(crate) qualifier_without_params: NodeKind,
    pub(crate) qualifier_with_params: NodeKind,
    pub(crate) case: ArmNodes,
    pub(crate) default: ArmNodes,
    /// The node of a `ref` before an argument, where `ref` is no operator.
    pub(crate) ref_tag: Option<NodeKind>,
    /// What stands between an associated constant's name and its type.
    pub(crate) constant_colon: TokenKind,
    pub(crate) class_scope: Scope,
    /// The first node of a declaration that only this edition has.
    pub(crate) introducer: fn(TokenKind) -> Option<NodeKind>,
    /// The rest of such a declaration, given that node and its first token.
    pub(crate) declaration: fn(&mut Parser, NodeKind, TokenId),
    /// A function's body that starts with `=>`, given the function's first token.
    pub(crate) terse_body: Option<fn(&mut Parser, TokenId)>,
    /// A pattern outside any brackets.
    pub(crate) pattern: fn(&mut Parser, Binds),
    /// One of a list of parameters, or of a tuple pattern.
    pub(crate) pattern_element: fn(&mut Parser, Place),
}

impl Dialect {
    pub(crate) fn of(edition: Edition) -> Self {
        // A new edition does not build until it has a dialect here.
        const BY_EDITION: [Dialect; Edition::ALL.len()] = [y2025::DIALECT, y2026::DIALECT];
        BY_EDITION[edition as usize]
    }
}
