//! Function headings that make a parser read the body as a struct literal: `fn F() -> {` and
//! `fn F() -> T * {`.
//!
//! A parser notices only inside the braces, too late to keep the body. So the token at fault is given
//! another kind, and the parser reads the file once more.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::{Expected, Fault, Faults};
use crate::{TokenId, TokenKind as T, Tokens};

/// Keeps the time for one fault constant.
const MAX_HEADING_STEPS: usize = 32;

/// The tokens to read instead, if `faults` show any such heading.
pub(super) fn correct(tokens: &Tokens, faults: &Faults) -> Option<Tokens> {
    let headings: Vec<_> = faults.iter().filter_map(|(token, _)| heading(tokens, token)).collect();
    if headings.is_empty() {
        return None;
    }
    let places: BTreeSet<TokenId> = faults.iter().map(|(token, _)| token).collect();
    let mut corrected: Option<Tokens> = None;
    // After a fault in the heading, parsers differ in how they read on.
    for heading in headings.into_iter().filter(|it| places.range(it.clone()).next().is_none()) {
        let culprit = heading.end().previous();
        let kind = if tokens.kind(culprit) == T::Star { T::UnaryStar } else { T::Invalid };
        corrected.get_or_insert_with(|| tokens.clone()).kinds[culprit.index()] = kind;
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
