//! Error recovery.
//!
//! Once a rule's first token has matched, every later part recovers on the spot, so no rule fails
//! halfway. Nothing is parsed twice, and time stays linear however broken the input is.

use carbon_syntax::parsing::{Anchor, Expected, Fragment};
use carbon_syntax::{NodeKind, TokenId, TokenKind as T, Tokens};
use chumsky::input::MapExtra;
use chumsky::prelude::*;
use chumsky::primitive::select;

use crate::primitives::{Extra, Kinds, Rule, Syntax, here, token, token_if};

/// Records what was expected here, and gives a stand-in for it.
pub(crate) fn report<'t, C: 't>(
    expected: impl Into<Expected> + Clone + 't,
) -> impl Syntax<'t, C, Anchor> {
    // Unlike `map_with`, `validate` runs even where the output is not used.
    empty().validate(move |(), extra, _| {
        let token = here(extra);
        extra.state().faults.expected(token, expected.clone());
        Anchor::missing(token.previous())
    })
}

/// A stand-in for something whose absence is already reported.
pub(crate) fn stand_in<'t, C: 't>() -> impl Syntax<'t, C, Anchor> {
    empty().map_with(|(), extra| Anchor::missing(here(extra).previous()))
}

/// A token that must come next.
pub(crate) fn required<'t, C: 't>(kind: T) -> impl Syntax<'t, C, Anchor> {
    token(kind).map(Anchor::from).recover_with(via_parser(report([kind])))
}

/// A rule that must come next. An `InvalidParse` takes its place if it does not.
pub(crate) fn or_invalid<'t, C: 't>(
    rule: impl Syntax<'t, C>,
    expected: impl Into<Expected> + Clone + 't,
) -> impl Syntax<'t, C> {
    rule.recover_with(via_parser(report(expected).node(NodeKind::InvalidParse)))
}

/// One token, or a whole bracket group, that `accept` agrees to skip.
fn junk<'t, C: 't>(
    accept: impl Fn(&Tokens, TokenId, &C) -> bool + Clone + 't,
) -> impl Syntax<'t, C, ()> {
    let first = select(move |kind: T, extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, C>>| {
        let (token, tokens) = (here(extra), extra.state().tokens);
        let may_skip =
            !kind.is_closer() && kind != T::FileEnd && accept(tokens, token, extra.ctx());
        may_skip.then(|| tokens.partner(token))
    });
    let up_to_partner = select(|_, extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, TokenId>>| {
        (here(extra) <= *extra.ctx()).then_some(())
    });
    first.ignore_with_ctx(up_to_partner.repeated())
}

/// Skips one token or bracket group, unless it is the `;` that ends the item.
pub(crate) fn skip_one<'t, C: 't>() -> Rule<'t, C, ()> {
    junk(|tokens, token, _| tokens.kind(token) != T::Semi).or_not().ignored().boxed()
}

/// Skips to one of `stops`, or to the end of the enclosing brackets.
pub(crate) fn skip_to<'t, C: 't>(stops: &'static [T]) -> Rule<'t, C, ()> {
    junk(move |tokens, token, _| !stops.contains(&tokens.kind(token))).repeated().boxed()
}

/// Skips to one of `stops`, or to the likely end of the current declaration or statement.
pub(crate) fn skip_within_item<'t, C: 't>(stops: &'static [T]) -> Rule<'t, C, ()> {
    let item_start = empty().map_with(|(), extra| {
        let token = here(extra);
        extra.state().tokens.item_start_before(token)
    });
    let inside = junk(move |tokens, token, &first| {
        !stops.contains(&tokens.kind(token)) && !tokens.is_past_item(token, first)
    });
    item_start.ignore_with_ctx(inside.repeated()).boxed()
}

/// Skips past the likely end of the item, and gives a stand-in for its last token.
pub(crate) fn give_up_on_item<'t, C: 't>() -> Rule<'t, C, Anchor> {
    skip_within_item(&[T::Semi]).then(token(T::Semi).or_not()).ignore_then(stand_in()).boxed()
}

/// The `;` that must end the item.
pub(crate) fn semicolon<'t, C: 't>() -> Rule<'t, C, Anchor> {
    let give_up = report([T::Semi]).ignore_then(give_up_on_item());
    token(T::Semi).map(Anchor::from).recover_with(via_parser(give_up)).boxed()
}

/// The bracket that must close the enclosing group. Brackets always nest, so it does come.
pub(crate) fn closer<'t, C: 't>(kind: T) -> impl Syntax<'t, C, TokenId> {
    let after_junk = report([kind]).then(skip_to(&[])).ignore_then(token_if(T::is_closer));
    token(kind).recover_with(via_parser(after_junk))
}

/// A body in braces that must come next, if need be after junk. Otherwise an empty one is made up.
pub(crate) fn required_body<'t, C: 't>(
    body: Rule<'t, C>,
    start: NodeKind,
    end: NodeKind,
) -> Rule<'t, C> {
    let made_up = token(T::Semi).or_not().ignore_then(stand_in());
    let made_up = made_up.build(move |tree, missing| {
        let opened = tree.push(Fragment::default(), start, missing);
        tree.push(opened, end, missing)
    });
    let skip = skip_within_item(&[T::OpenBrace, T::Semi, T::Else, T::Case, T::Default]);
    let after_junk = report([T::OpenBrace]).then(skip).ignore_then(body.clone().or(made_up));
    body.recover_with(via_parser(after_junk)).boxed()
}
