//! Comma-separated lists in brackets. Every one may be empty, and may end with a comma.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::primitives::{Rule, Syntax, leaf, many, not_at_end};
use crate::recovery::{report, skip_to, stand_in};

/// A kind of list: its brackets, and the nodes of its brackets and commas.
#[derive(Clone, Copy)]
pub(crate) struct List {
    pub(crate) opener: T,
    pub(crate) start: N,
    pub(crate) comma: N,
    pub(crate) end: N,
}

impl List {
    pub(crate) const fn new(opener: T, [start, comma, end]: [N; 3]) -> Self {
        Self { opener, start, comma, end }
    }

    fn closer(self) -> T {
        self.opener.closer().unwrap_or(T::CloseParen)
    }

    /// The whole list. `element` recovers by itself.
    pub(crate) fn of<'t, C: 't>(self, element: Rule<'t, C>) -> Rule<'t, C> {
        let elements = not_at_end().ignore_then(element.clone()).followed_by(self.rest(element));
        let start = leaf(self.opener, self.start);
        start.followed_by(elements.or_not()).followed_by(leaf(self.closer(), self.end)).boxed()
    }

    /// What follows the first element, up to the closing bracket.
    pub(crate) fn rest<'t, C: 't>(self, element: Rule<'t, C>) -> impl Syntax<'t, C> {
        let next =
            leaf(T::Comma, self.comma).followed_by(not_at_end().ignore_then(element).or_not());
        let junk = report([T::Comma, self.closer()]).then(skip_to(&[T::Comma]));
        let junk = junk.ignore_then(stand_in()).node(N::InvalidParse).boxed();
        many(not_at_end().ignore_then(next.recover_with(via_parser(junk))))
    }
}
