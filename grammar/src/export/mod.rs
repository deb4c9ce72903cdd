//! The grammar in the notations of parser generators.

mod bison;
mod lalrpop;

use carbon_syntax::TokenKind;

/// A token's text in double quotes, if that tells its kind.
fn quoted(kind: TokenKind) -> Option<String> {
    kind.spelling().filter(|_| kind == kind.plain()).map(|text| format!("{text:?}"))
}
