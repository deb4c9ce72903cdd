//! The `@name` tests of a pattern, which look at a place between two tokens and take none.

use super::cursor::{ends_expression, follows_operand};
use super::site::Site;
use crate::{TokenId, TokenKind as T};

/// It is given the token after the place.
pub(super) type Check = fn(&Site, TokenId) -> bool;

pub(super) fn named(name: &str) -> Option<Check> {
    Some(match name {
        "after-operand" => follows_operand,
        "before-operand" => {
            |site, at| !follows_operand(site, at) && site.kind(at.previous()) != T::Period
        }
        "end" => |site, at| ends_expression(site, at) || matches!(site.kind(at), T::And | T::Or),
        "first-on-line" => |site, at| site.tokens.starts_line(at),
        "same-line" => |site, at| !site.tokens.starts_line(at),
        "touching" => |site, at| !site.tokens.has_space_before(at),
        "spaced" => |site, at| site.tokens.has_space_before(at),
        "in-parentheses" => |site, at| site.kind(site.outline.opener(at)) == T::OpenParen,
        "in-brackets" => |site, at| site.outline.opener(at) != site.outline.opener(site.item.first),
        "in-call" => |site, at| {
            site.kind(site.outline.opener(at)) == T::OpenParen
                && before_brackets(site, at) == T::Ident
        },
        "in-type" => {
            |site, at| matches!(before_brackets(site, at), T::Colon | T::MinusGreater | T::As)
        }
        "exponent" => {
            |site, at| site.text(at).trim_start_matches(char::is_numeric).starts_with(['e', 'E'])
        }
        "octal" => |site, at| {
            let digits = site.text(at).strip_prefix("0o").unwrap_or_default();
            digits.split('_').all(|run| u128::from_str_radix(run, 8).is_ok())
        },
        "in-text-comment" => |site, _| {
            matches!(site.bytes(site.error.span), [b'/', b'/'] | [b'/', b'/', b' ' | b'\t', ..])
        },
        "outside-parameters" => {
            |site, _| matches!(site.kind(site.item.first), T::Case | T::Let | T::Var | T::For)
        }
        "raw" => |site, at| site.text(at).starts_with('#'),
        "result" => is_end_of_function_with_result,
        _ => return None,
    })
}

fn before_brackets(site: &Site, at: TokenId) -> T {
    site.kind(site.outline.opener(at).previous())
}

fn is_end_of_function_with_result(site: &Site, at: TokenId) -> bool {
    let mut heading = site.outline.heading(site.outline.opener(at));
    site.kind(at) == T::CloseBrace
        && heading.any(|kind| kind == T::MinusGreater)
        && heading.any(|kind| kind.plain() == T::Fn)
}
