//! What only the 2026 edition has.

mod bindings;
mod declarations;
mod expressions;
mod patterns;

use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::dialect::Dialect;
use crate::state::Scope;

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
    class_scope: Scope::Regular,
    introducer: declarations::introducer,
    declaration: declarations::declaration,
    terse_body: Some(declarations::terse_body),
    pattern: patterns::top_pattern,
    pattern_element: patterns::element,
};
