//! The hole for a pattern that takes an alternative apart, as `.Square(side: i32)` does.

use super::cursor::{Cursor, MAX_STEPS};
use super::site::Site;
use crate::{TokenId, TokenKind as T};

/// A whole pattern, if anywhere in it an alternative's parentheses hold a binding.
pub(super) fn pattern(cursor: Cursor) -> Option<TokenId> {
    let site = cursor.site;
    let ends_pattern =
        |token| matches!(site.kind(token), T::EqualGreater | T::If | T::Equal | T::In | T::Semi);
    let end = cursor.run(ends_pattern)?;
    let is_case = site.kind(cursor.at.previous()) == T::Case;
    let mut token = cursor.at;
    for _ in 0..MAX_STEPS {
        if token >= end || site.kind(token) == T::Fn {
            break;
        }
        // Elsewhere, `name(x: T)` is more likely another language's function or constructor.
        let is_alternative = site.kind(token) == T::Ident
            && site.kind(token.next()) == T::OpenParen
            && (is_case || site.kind(token.previous()) == T::Period);
        if is_alternative && holds_binding(site, token.next()) {
            return Some(end);
        }
        token = match starts_type(site, token) {
            true => {
                Cursor { at: token, ..cursor }.run(|it| site.kind(it) == T::Comma || it == end)?
            }
            false => token.next(),
        };
    }
    None
}

fn holds_binding(site: &Site, opener: TokenId) -> bool {
    let inside = (opener.index()..site.tokens.partner(opener).index()).map(TokenId::new);
    // A lambda's parameters are its own.
    let mut inside = inside.take(MAX_STEPS).take_while(|&token| site.kind(token) != T::Fn);
    inside.any(|token| site.kind(token) == T::Underscore || starts_type(site, token))
}

/// Whether `token` is the colon of a binding, and not that of a struct's field.
fn starts_type(site: &Site, token: TokenId) -> bool {
    let is_colon = matches!(site.kind(token), T::ColonExclaim | T::ColonQuestion)
        || site.after(token, ":").is_some();
    is_colon && site.kind(token.previous().previous()) != T::Period
}
