//! The three families of brackets.

use crate::TokenKind;

/// One value for each of `()`, `[]` and `{}`, indexed by either bracket of the pair.
#[derive(Default)]
pub(super) struct PerBracket<T>([T; 3]);

/// 0 for `()`, 1 for `[]` and 2 for `{}`.
pub(super) const fn family(bracket: TokenKind) -> usize {
    match bracket.plain() {
        TokenKind::OpenParen | TokenKind::CloseParen => 0,
        TokenKind::OpenSquare | TokenKind::CloseSquare => 1,
        _ => 2,
    }
}

impl<T> std::ops::Index<TokenKind> for PerBracket<T> {
    type Output = T;

    fn index(&self, bracket: TokenKind) -> &T {
        &self.0[family(bracket)]
    }
}

impl<T> std::ops::IndexMut<TokenKind> for PerBracket<T> {
    fn index_mut(&mut self, bracket: TokenKind) -> &mut T {
        &mut self.0[family(bracket)]
    }
}
