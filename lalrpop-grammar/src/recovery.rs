//! The actions of the `!` productions.
//!
//! Left to itself, LALRPOP drops tokens one by one until something fits, which knows nothing of
//! brackets or indentation. So each `!` is followed by `AnyToken`, which swallows the lookahead as
//! yacc's `yyclearin` does, and its action says where the feed goes on.

use std::convert::Infallible;

use carbon_syntax::parsing::{Anchor, Faults};
use carbon_syntax::{TokenId, TokenKind as T, Tokens};
use lalrpop_util::{ErrorRecovery, ParseError};

use crate::expected::summarize;
use crate::feed::{Feed, Signal, Terminal};

/// What an error production skips.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Skip {
    /// A whole declaration or statement.
    Item,
    /// What is left of one, its `;` included.
    Rest,
    /// What is left of a heading, up to its body or its `;`.
    Heading,
    /// Up to one of these tokens or the closing bracket.
    To(&'static [T]),
}

/// At each error LALRPOP copies its stack once for every terminal, so many errors on a deep stack
/// would take quadratic time. When their depths add up to this much more than the number of tokens,
/// each further one costs its whole top-level declaration.
const DEPTH_ALLOWANCE: usize = 200_000;
const SHALLOW: usize = 64;

pub(crate) struct Recovery<'a> {
    tokens: &'a Tokens,
    feed: &'a Feed<'a>,
    faults: Faults,
    /// The furthest token at which there was an error, and how many there have been since.
    furthest: TokenId,
    repeats: usize,
    depth: DepthEstimate,
    allowance: usize,
}

impl<'a> Recovery<'a> {
    pub(crate) fn new(tokens: &'a Tokens, feed: &'a Feed<'a>) -> Self {
        Self {
            tokens,
            feed,
            faults: Faults::default(),
            furthest: TokenId::new(0),
            repeats: 0,
            depth: DepthEstimate::default(),
            allowance: DEPTH_ALLOWANCE + tokens.kinds().len() / 4,
        }
    }

    pub(crate) fn into_faults(self) -> Faults {
        self.faults
    }

    /// Reports the error and moves the feed. `start` is the first token that the parser has popped
    /// or not yet shifted. Returns the anchor for a node that stands in for what was skipped.
    pub(crate) fn skip(
        &mut self,
        skip: Skip,
        start: TokenId,
        error: ErrorRecovery<TokenId, Terminal, Infallible>,
    ) -> Anchor {
        let (culprit, escalation) = match error.error {
            ParseError::UnrecognizedToken { token: (at, Terminal::Token(..), _), expected } => {
                self.faults.expected(at, summarize(&expected));
                (at, self.escalation(at))
            }
            ParseError::UnrecognizedToken {
                token: (at, Terminal::Signal(Signal::MissingSemi, _), _),
                ..
            } => (at, Some(Signal::Stuck)),
            _ => (self.furthest, None),
        };
        let is_needed = |signal: &Signal| skip != Skip::Item || *signal == Signal::Abandon;
        let (signal, resume) = match escalation.filter(is_needed) {
            Some(signal) => (Some(signal), culprit),
            None => self.resumption(skip, start, culprit),
        };
        if matches!(skip, Skip::Item | Skip::Rest) && signal.is_none() {
            self.depth.at(self.tokens, resume);
            self.depth.end_element();
        }
        self.feed.resume(signal, resume);
        Anchor::missing(resume.previous())
    }

    /// The signal that hands an error to a larger construct, if the nearest cannot be trusted with it.
    fn escalation(&mut self, culprit: TokenId) -> Option<Signal> {
        self.repeats = if culprit > self.furthest { 0 } else { self.repeats + 1 };
        self.furthest = self.furthest.max(culprit);
        let depth = self.depth.at(self.tokens, culprit).saturating_sub(SHALLOW);
        let is_too_costly = depth > 0 && self.allowance == 0;
        self.allowance = self.allowance.saturating_sub(depth);
        match self.repeats {
            _ if is_too_costly => Some(Signal::Abandon),
            0 | 1 => None,
            2 | 3 => Some(Signal::Stuck),
            _ => Some(Signal::Abandon),
        }
    }

    fn resumption(
        &self,
        skip: Skip,
        start: TokenId,
        culprit: TokenId,
    ) -> (Option<Signal>, TokenId) {
        let tokens = self.tokens;
        let first = if skip == Skip::Item { start } else { tokens.item_start_before(start) };
        let stops_at = |token: TokenId| {
            let kind = tokens.kind(token);
            let is_end = || kind == T::Semi || token != first && tokens.is_past_item(token, first);
            let is_wanted = || match skip {
                Skip::Item | Skip::Rest => is_end(),
                Skip::Heading => kind == T::OpenBrace || is_end(),
                Skip::To(stops) => stops.contains(&kind),
            };
            kind.is_closer() || kind == T::FileEnd || token >= culprit && is_wanted()
        };
        let mut token = start;
        while !stops_at(token) {
            token = tokens.after_group(token);
        }
        match (skip, tokens.kind(token)) {
            (Skip::Item | Skip::Rest, T::Semi) => (None, token.next()),
            (Skip::Heading, kind) if !matches!(kind, T::OpenBrace | T::Semi) => {
                (Some(Signal::MissingSemi), token)
            }
            _ => (None, token),
        }
    }
}

/// An upper bound on the depth of the parser's stack, give or take a small factor: the tokens
/// since the last separator, summed over the open brackets.
#[derive(Default)]
struct DepthEstimate {
    scanned: usize,
    depth: usize,
    /// The depth just inside each open bracket.
    floors: Vec<usize>,
}

impl DepthEstimate {
    fn end_element(&mut self) {
        self.depth = self.floors.last().copied().unwrap_or_default();
    }

    fn at(&mut self, tokens: &Tokens, token: TokenId) -> usize {
        for &kind in tokens.kinds().get(self.scanned..token.index()).unwrap_or_default() {
            self.depth += 1;
            if kind.is_opener() {
                self.floors.push(self.depth);
            } else if kind.is_closer() {
                self.depth = self.floors.pop().unwrap_or_default();
            } else if matches!(kind, T::Semi | T::Comma | T::Fn | T::Class | T::Let | T::Case) {
                self.end_element();
            }
        }
        self.scanned = self.scanned.max(token.index());
        self.depth
    }
}
