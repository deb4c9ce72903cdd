//! What only the 2025 edition has.

mod declarations;
mod patterns;

use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::dialect::Dialect;

pub(crate) const DIALECT: Dialect = Dialect {
    name: N::IdentifierNameNotBeforeParams,
    name_before_params: N::IdentifierNameBeforeParams,
    name_before_arrow: N::IdentifierNameNotBeforeParams,
    qualifier_without_params: N::IdentifierNameQualifierWithoutParams,
    qualifier_with_params: N::IdentifierNameQualifierWithParams,
    case: [N::MatchCaseEqualGreater, N::MatchCaseStart, N::MatchCase],
    default: [N::MatchDefaultEqualGreater, N::MatchDefaultStart, N::MatchDefault],
    ref_tag: Some(N::RefTag),
    constant_colon: T::ColonExclaim,
    patterns: patterns::patterns,
    declarations: |shared| vec![declarations::field(shared)],
    function_bodies: |_| Vec::new(),
    statement: |common| common,
    pieces: |_, _| Vec::new(),
};
