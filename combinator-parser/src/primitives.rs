//! The types that every rule has, and the smallest parsers.

use carbon_syntax::parsing::{Anchor, Faults, Fragment, Fragments};
use carbon_syntax::{NodeKind, TokenId, TokenKind, Tokens, nodes};
use chumsky::extra::{Full, SimpleState};
use chumsky::input::MapExtra;
use chumsky::prelude::*;
use chumsky::primitive::select;

pub(crate) struct Session<'t> {
    pub(crate) tokens: &'t Tokens,
    pub(crate) tree: Fragments,
    pub(crate) faults: Faults,
}

pub(crate) type Kinds<'t> = &'t [TokenKind];

/// A failure carries nothing, so trying an alternative is cheap. The recovery that catches it knows
/// what was expected and records that in the session. `C` is the context that a rule depends on.
pub(crate) type Extra<'t, C> = Full<EmptyErr, SimpleState<Session<'t>>, C>;

/// A boxed rule, which keeps types and build times small.
pub(crate) type Rule<'t, C, O = Fragment> = Boxed<'t, 't, Kinds<'t>, O, Extra<'t, C>>;

/// The token at which the current parser started.
pub(crate) fn here<'t, C: 't>(extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, C>>) -> TokenId {
    TokenId::new(extra.span().start)
}

/// Any of this crate's parsers, with shorthands for building nodes.
pub(crate) trait Syntax<'t, C: 't, O = Fragment>:
    Parser<'t, Kinds<'t>, O, Extra<'t, C>> + Clone + 't
{
    /// Turns the output into a part of the tree.
    fn build<R: 't>(
        self,
        build: impl Fn(&mut Fragments, O) -> R + Clone + 't,
    ) -> impl Syntax<'t, C, R>
    where
        O: 't,
    {
        self.map_with(move |output, extra| build(&mut extra.state().tree, output))
    }

    /// Gives the token that this parser finds a node.
    fn node(self, kind: NodeKind) -> impl Syntax<'t, C>
    where
        O: Into<Anchor> + 't,
    {
        self.build(move |tree, token| nodes![tree; [kind](token)])
    }

    /// Parses `child` next. This parser's token becomes its parent.
    fn parent_of(self, child: impl Syntax<'t, C>, kind: NodeKind) -> impl Syntax<'t, C>
    where
        O: Into<Anchor> + 't,
    {
        self.then(child).build(move |tree, (token, child)| nodes![tree; child, [kind](token)])
    }

    /// Parses `next` next, and puts its nodes after these.
    fn followed_by<Next>(self, next: impl Syntax<'t, C, Next>) -> impl Syntax<'t, C>
    where
        O: Into<Option<Fragment>> + 't,
        Next: Into<Option<Fragment>> + 't,
    {
        self.then(next).build(|tree, (first, second)| nodes![tree; first, second])
    }
}

impl<'t, C: 't, O, P: Parser<'t, Kinds<'t>, O, Extra<'t, C>> + Clone + 't> Syntax<'t, C, O> for P {}

pub(crate) fn token<'t, C: 't>(kind: TokenKind) -> impl Syntax<'t, C, TokenId> {
    token_if(move |found| found == kind)
}

pub(crate) fn token_if<'t, C: 't>(
    accept: impl Fn(TokenKind) -> bool + Clone + 't,
) -> impl Syntax<'t, C, TokenId> {
    select(move |kind, extra| accept(kind).then(|| here(extra)))
}

/// A token that is a node of its own.
pub(crate) fn leaf<'t, C: 't>(kind: TokenKind, node: NodeKind) -> impl Syntax<'t, C> {
    token(kind).node(node)
}

/// Any token for which `node_for` has a node.
pub(crate) fn leaves<'t, C: 't>(
    node_for: impl Fn(TokenKind) -> Option<NodeKind> + Clone + 't,
) -> impl Syntax<'t, C> {
    select(move |kind, extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, C>>| {
        let (node, token) = (node_for(kind)?, here(extra));
        Some(nodes![&mut extra.state().tree; [node](token)])
    })
}

/// Succeeds, and consumes nothing, unless the enclosing brackets or the file end here.
pub(crate) fn not_at_end<'t, C: 't>() -> impl Syntax<'t, C, TokenId> {
    token_if(|kind| !kind.is_closer() && kind != TokenKind::FileEnd).rewind()
}

/// `item*`
pub(crate) fn many<'t, C: 't>(item: impl Syntax<'t, C>) -> impl Syntax<'t, C> {
    empty()
        .to(Fragment::default())
        .foldl_with(item.repeated(), |items, item, extra| extra.state().tree.join(items, item))
}
