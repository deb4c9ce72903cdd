//! Carbon's tokens as the core's symbols.

use carbon_syntax::TokenKind;
use difftest_core::language::Symbol;

/// A token's symbol is its kind's number, and the nonterminals follow.
pub(crate) const TOKENS: usize = TokenKind::ALL.len();

pub(crate) fn symbol(kind: TokenKind) -> Symbol {
    if kind == TokenKind::Invalid { Symbol::UNKNOWN } else { Symbol(kind as u32) }
}

pub(crate) fn kinds(symbols: &[Symbol]) -> Vec<TokenKind> {
    symbols
        .iter()
        .map(|it| TokenKind::ALL.get(it.0 as usize).copied().unwrap_or(TokenKind::Invalid))
        .collect()
}
