//! Comma-separated lists in brackets. Every one may be empty, and may end with a comma.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::primitives::{Rule, Syntax, leaf, not_at_end};
use crate::recovery::{made_up, report, skip_to, stand_in};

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
    pub(crate) fn of(self, element: Rule) -> Rule {
        let elements = not_at_end().then(element.clone()).then(self.rest(element));
        let (start, end) = (leaf(self.opener, self.start), leaf(self.closer(), self.end));
        elements.or_not().delimited_by(start, end).rule()
    }

    /// What follows the first element, up to the closing bracket.
    pub(crate) fn rest(self, element: Rule) -> impl Syntax {
        let next = leaf(T::Comma, self.comma).followed_by(not_at_end().then(element).or_not());
        let skipped = report([T::Comma, self.closer()]).then(skip_to(&[T::Comma]));
        let junk = made_up(skipped.ignore_then(stand_in()), [N::InvalidParse]);
        not_at_end().then(next.recover_with(via_parser(junk))).repeated()
    }
}

pub(crate) const IMPLICIT_PARAMS: List = List::new(
    T::OpenSquare,
    [N::ImplicitParamListStart, N::PatternListComma, N::ImplicitParamList],
);
pub(crate) const EXPLICIT_PARAMS: List =
    List::new(T::OpenParen, [N::ExplicitParamListStart, N::PatternListComma, N::ExplicitParamList]);
pub(crate) const TUPLE_PATTERN: List =
    List::new(T::OpenParen, [N::TuplePatternStart, N::PatternListComma, N::TuplePattern]);
