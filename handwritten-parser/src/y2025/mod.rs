//! What only the 2025 edition has.

mod declarations;
mod patterns;

use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::dialect::Dialect;
use crate::state::Scope;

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
    class_scope: Scope::Fields,
    introducer: |_| None,
    declaration: |parser, _, first| declarations::field(parser, first),
    terse_body: None,
    pattern: patterns::pattern,
    pattern_element: |parser, place| patterns::pattern(parser, place.binds),
};
