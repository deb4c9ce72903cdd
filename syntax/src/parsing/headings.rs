//! Function headings that make a parser read the body as a struct literal: `fn F() -> {` and
//! `fn F() -> T * {`.
//!
//! A parser notices only inside the braces, too late to keep the body. So the token at fault is given
//! another kind, and the parser reads the file once more.

use std::ops::RangeInclusive;

use super::{Expected, Fault, Faults};
use crate::{TokenId, TokenKind as T, Tokens};

/// Keeps the time for one fault constant.
const MAX_HEADING_STEPS: usize = 32;

/// The `->` or `*` of each such heading that `faults` show.
pub(super) fn culprits(tokens: &Tokens, faults: &Faults) -> Vec<TokenId> {
    let mut headings: Vec<_> =
        faults.iter().filter_map(|(token, _)| heading(tokens, token)).collect();
    if !headings.is_empty() {
        let mut places: Vec<TokenId> = faults.iter().map(|(token, _)| token).collect();
        places.sort_unstable();
        // After a fault in the heading, parsers differ in how they read on.
        headings.retain(|heading| {
            let first = places.partition_point(|place| place < heading.start());
            !places.get(first).is_some_and(|place| heading.contains(place))
        });
    }
    headings.iter().map(|heading| heading.end().previous()).collect()
}

/// The tokens to read instead.
pub(super) fn corrected(tokens: &Tokens, culprits: &[TokenId]) -> Tokens {
    let mut corrected = tokens.clone();
    for &culprit in culprits {
        let kind = if tokens.kind(culprit) == T::Star { T::UnaryStar } else { T::Invalid };
        corrected.kinds[culprit.index()] = kind;
    }
    corrected
}

/// Turns the fault at each `->` that was made invalid into one at the `{` after it.
pub(super) fn reword(corrected: &Tokens, faults: &mut Faults) {
    for (token, fault) in &mut faults.0 {
        if corrected.kind(*token) == T::Invalid && corrected.text(*token) == b"->" {
            (*token, *fault) = (token.next(), Fault::Unexpected(Expected::Expression));
        }
    }
}

/// From `fn` to `{`, a heading that ends in `->` or `*`, if `token` is the first in its body or
/// follows an empty one.
fn heading(tokens: &Tokens, token: TokenId) -> Option<RangeInclusive<TokenId>> {
    let last = token.previous();
    let brace = match tokens.kind(last) {
        T::OpenBrace => last,
        T::CloseBrace if tokens.kind(last.previous()) == T::OpenBrace => last.previous(),
        _ => return None,
    };
    let culprit = brace.previous();
    if !matches!(tokens.kind(culprit), T::MinusGreater | T::Star) {
        return None;
    }
    let after = tokens.after_group(brace);
    let ends_function = tokens.kind(after) == T::CloseBrace
        || tokens.starts_line(after) && !tokens.kind(after).is_symbol()
        || tokens.kind(after).suggests_new_item();
    let step_back = |token: &TokenId| Some(tokens.partner(token.previous()).min(token.previous()));
    let mut earlier =
        std::iter::successors(Some(culprit), step_back).take(MAX_HEADING_STEPS).take_while(
            |&token| !matches!(tokens.kind(token), T::Semi | T::OpenBrace | T::EqualGreater),
        );
    earlier.find(|&token| tokens.kind(token) == T::MinusGreater)?;
    let introducer = earlier.find(|&token| tokens.kind(token) == T::Fn)?;
    ends_function.then_some(introducer..=brace)
}
