//! The types that every rule has, and the smallest parsers.

use std::rc::Rc;

use bytes::Bytes;
use carbon_syntax::parsing::Anchor;
use carbon_syntax::{NodeKind, TokenId, TokenKind};
use chumsky::extra::{Full, SimpleState};
use chumsky::input::{InputRef, MapExtra};
use chumsky::prelude::*;
use chumsky::primitive::select;

use crate::session::{Scope, Session};

/// Each token's kind, as a number.
pub(crate) type Kinds = Bytes;

const _: () = assert!(TokenKind::ALL.len() <= 256);

/// A failure carries nothing, so trying an alternative is cheap. The recovery that catches it knows
/// what was expected and records that in the session.
pub(crate) type Extra = Full<EmptyErr, SimpleState<Session>, Scope>;
pub(crate) type Matched<'parse> = MapExtra<'static, 'parse, Kinds, Extra>;
pub(crate) type Input<'parse> = InputRef<'static, 'parse, Kinds, Extra>;

/// A boxed rule, which keeps types and build times small.
pub(crate) type Rule<O = ()> = Boxed<'static, 'static, Kinds, O, Extra>;

/// The token at which the current parser started.
#[inline(always)]
pub(crate) fn here(matched: &mut Matched) -> TokenId {
    TokenId::new(matched.span().start)
}

/// Any of this crate's parsers, with shorthands for adding nodes.
pub(crate) trait Syntax<O: 'static = ()>:
    Parser<'static, Kinds, O, Extra> + Clone + 'static
{
    /// Changes the session after a match. Unlike `map_with`, `validate` runs even where its output
    /// is not used.
    fn act<R: 'static>(
        self,
        act: impl Fn(&mut Session, O) -> R + Clone + 'static,
    ) -> impl Syntax<R> {
        self.validate(move |output, matched, _| act(matched.state(), output))
    }

    /// Gives the token that this parser finds a node.
    fn node(self, kind: NodeKind) -> impl Syntax<O>
    where
        O: Into<Anchor> + Copy,
    {
        self.act(move |session, token| {
            session.add(kind, token);
            token
        })
    }

    /// Parses `child` next, and gives its output. This parser's token becomes its parent.
    fn parent_of<C: 'static>(self, child: impl Syntax<C>, kind: NodeKind) -> impl Syntax<C>
    where
        O: Into<Anchor>,
    {
        self.then(child).act(move |session, (token, output)| {
            session.add(kind, token);
            output
        })
    }

    /// Parses `next` next. Both are there for their nodes alone.
    fn followed_by<Next: 'static>(self, next: impl Syntax<Next>) -> impl Syntax {
        self.then(next).ignored()
    }

    /// Boxes a parser that is there for its nodes alone.
    fn rule(self) -> Rule {
        self.ignored().boxed()
    }
}

impl<O: 'static, P: Parser<'static, Kinds, O, Extra> + Clone + 'static> Syntax<O> for P {}

pub(crate) fn token(kind: TokenKind) -> impl Syntax<TokenId> {
    select(move |found, matched| (found == kind as u8).then(|| here(matched)))
}

/// A token that is a node of its own.
pub(crate) fn leaf(kind: TokenKind, node: NodeKind) -> impl Syntax<TokenId> {
    token(kind).node(node)
}

/// `entry` for every kind, by its number.
fn by_kind<V: Copy + Default>(entry: impl Fn(TokenKind) -> V) -> Rc<[V; 256]> {
    Rc::new(std::array::from_fn(|index| {
        TokenKind::ALL.get(index).map_or_else(V::default, |&kind| entry(kind))
    }))
}

/// Any token for which `node_for` has a node, with that node.
pub(crate) fn classified(
    node_for: impl Fn(TokenKind) -> Option<NodeKind>,
) -> impl Syntax<(NodeKind, TokenId)> {
    let nodes = by_kind(node_for);
    select(move |found: u8, matched| Some((nodes[usize::from(found)]?, here(matched))))
}

/// Any token for which `node_for` has a node.
pub(crate) fn leaves(node_for: impl Fn(TokenKind) -> Option<NodeKind>) -> impl Syntax {
    classified(node_for).act(|session, (node, token)| session.add(node, token))
}

/// Succeeds, and consumes nothing, if the next token passes `test`.
pub(crate) fn ahead(test: impl Fn(TokenKind) -> bool) -> impl Syntax {
    let passes = by_kind(test);
    select(move |found: u8, _| passes[usize::from(found)].then_some(())).rewind()
}

/// Succeeds, and consumes nothing, unless the enclosing brackets or the file end here.
pub(crate) fn not_at_end() -> impl Syntax {
    ahead(|kind| !kind.is_closer() && kind != TokenKind::FileEnd)
}

/// Succeeds, and consumes nothing, if the scope passes `test`.
pub(crate) fn in_scope(test: impl Fn(Scope) -> bool + Clone + 'static) -> impl Syntax {
    empty().contextual().configure(move |_, scope: &Scope| test(*scope))
}

/// Consumes nothing, and gives the next token.
pub(crate) fn next_token() -> impl Syntax<TokenId> {
    empty().map_with(|(), matched| here(matched))
}

/// The index that the next node gets.
pub(crate) fn next_index() -> impl Syntax<usize> {
    empty().map_with(|(), matched: &mut Matched| matched.state().nodes.len())
}

/// Makes the token that `parser` finds the parent of all that is left of the enclosing [`chain`].
pub(crate) fn link(parser: impl Syntax<TokenId>, node: NodeKind) -> impl Syntax {
    parser.act(move |session, token| session.deferred.push(Anchor::from(token).node(node)))
}

/// A rule that nests to the right, written as a loop over its [`link`]s.
pub(crate) fn chain(links: impl Syntax) -> impl Syntax {
    let outer = empty().map_with(|(), matched: &mut Matched| matched.state().deferred.len());
    outer
        .then_ignore(links)
        .act(|session, outer| session.nodes.extend(session.deferred.drain(outer..).rev()))
}
