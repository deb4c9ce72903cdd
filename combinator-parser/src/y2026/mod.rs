//! What only the 2026 edition has.

mod bindings;
mod declarations;
mod expressions;
mod patterns;
mod statements;

use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::dialect::Dialect;

pub(crate) const DIALECT: Dialect = Dialect {
    name: N::IdentifierNameNotBeforeSignature,
    name_before_params: N::IdentifierNameMaybeBeforeSignature,
    name_before_arrow: N::IdentifierNameMaybeBeforeSignature,
    qualifier_without_params: N::IdentifierNameQualifierWithoutParams2026,
    qualifier_with_params: N::IdentifierNameQualifierWithParams2026,
    case: [N::MatchCase2026, N::MatchHandlerStart, N::MatchHandler],
    default: [N::MatchDefault2026, N::MatchHandlerStart, N::MatchHandler],
    ref_tag: None,
    constant_colon: T::Colon,
    patterns: patterns::patterns,
    declarations: declarations::declarations,
    function_bodies: |shared| vec![declarations::terse_body(shared)],
    statement: statements::statement,
    pieces: expressions::pieces,
};
