//! Where the declaration or statement around a token starts and ends, guessed from tokens alone.

use crate::operators::operators_in;
use crate::{TokenId, TokenKind as T, Tokens};

/// These keep the time for one guess constant.
const MAX_ITEM_STEPS: usize = 256;
const MAX_HEADING_STEPS: usize = 64;

/// What the items in a pair of braces are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::parsing) enum Scope {
    File,
    Members,
    Interface,
    Statements,
    Arms,
}

/// A declaration, statement or `match` arm.
#[derive(Clone, Copy, Debug)]
pub(in crate::parsing) struct Item {
    pub(in crate::parsing) first: TokenId,
    /// `None` if the item is so long that `first` is not its start.
    pub(in crate::parsing) scope: Option<Scope>,
}

/// Tokens, with the bracket that each stands in.
pub(in crate::parsing) struct Outline<'tokens> {
    pub(in crate::parsing) tokens: &'tokens Tokens,
    /// A closer has its own opener, and a token at file scope has the start of the file.
    openers: Vec<TokenId>,
}

impl<'tokens> Outline<'tokens> {
    pub(in crate::parsing) fn new(tokens: &'tokens Tokens) -> Self {
        let (mut openers, mut innermost) =
            (Vec::with_capacity(tokens.kinds().len()), TokenId::new(0));
        for (token, kind) in tokens.ids().zip(tokens.kinds()) {
            openers.push(innermost);
            if kind.is_opener() {
                innermost = token;
            } else if kind.is_closer() {
                innermost = openers[innermost.index()];
            }
        }
        Self { tokens, openers }
    }

    pub(in crate::parsing) fn opener(&self, token: TokenId) -> TokenId {
        self.openers[token.index()]
    }

    /// The token before `token`, or the opener of the group before it.
    pub(super) fn step_back(&self, token: TokenId) -> TokenId {
        let before = token.previous();
        if self.tokens.kind(before).is_closer() { self.opener(before) } else { before }
    }

    /// The item that `token` starts or would continue.
    pub(in crate::parsing) fn item(&self, token: TokenId) -> Item {
        let mut first = token;
        for _ in 0..MAX_ITEM_STEPS {
            let opener = self.opener(first);
            if (first.previous() == opener || self.ends_item(first.previous()))
                && let Some(scope) = self.scope(opener)
            {
                return Item { first, scope: Some(scope) };
            }
            first = self.step_back(first);
        }
        Item { first, scope: None }
    }

    /// The token after `item`, which goes on at least to `last`, or `limit` if that is earlier.
    pub(in crate::parsing) fn end_of(&self, item: Item, last: TokenId, limit: TokenId) -> TokenId {
        let (tokens, opener) = (self.tokens, self.opener(item.first));
        let mut token = last;
        while token < limit.min(tokens.end()) && token != tokens.partner(opener) {
            let next = token.next();
            // Python's blocks, and the branches of an `if`, go on after a `;` or `}`.
            let goes_on = self.is_else(next)
                || tokens.starts_line(next) && !tokens.outdents(next, item.first);
            if self.opener(next) == opener && self.ends_item(token) && !goes_on {
                return next;
            }
            token = next;
        }
        token
    }

    /// Whether `token` carries on an `if`, in any language.
    pub(in crate::parsing) fn is_else(&self, token: TokenId) -> bool {
        matches!(self.tokens.text(token), b"else" | b"elif" | b"elsif" | b"elseif")
    }

    fn ends_item(&self, token: TokenId) -> bool {
        let (tokens, next) = (self.tokens, self.tokens.kind(token.next()));
        let is_infix = || {
            operators_in(tokens.edition()).after_operand(next).is_some()
                || matches!(next, T::Then | T::In | T::Impls)
        };
        match tokens.kind(token) {
            T::Semi => true,
            T::CloseBrace if tokens.starts_line(token.next()) => next != T::OpenBrace,
            T::CloseBrace => next.is_closer() || !next.is_symbol() && !is_infix(),
            _ => false,
        }
    }

    /// The scope that `opener` starts, if it holds items.
    fn scope(&self, opener: TokenId) -> Option<Scope> {
        if opener.index() == 0 {
            return Some(Scope::File);
        }
        let before = self.tokens.kind(opener.previous());
        let follows_heading = before.may_end_operand()
            || matches!(
                before,
                T::Else | T::EqualGreater | T::UnaryStar | T::MatchFirst | T::LambdaFn
            );
        if self.tokens.kind(opener) != T::OpenBrace || !follows_heading {
            return None;
        }
        self.heading(opener).find_map(|kind| match kind {
            T::Fn | T::LambdaFn if before == T::EqualGreater => Some(None),
            T::Fn | T::LambdaFn | T::If | T::Else | T::While | T::For | T::Case | T::Default => {
                Some(Some(Scope::Statements))
            }
            T::Class | T::Constraint | T::Impl | T::MatchFirst => Some(Some(Scope::Members)),
            T::Interface => Some(Some(Scope::Interface)),
            T::Match => Some(Some(Scope::Arms)),
            _ => None,
        })?
    }

    /// The kinds in the heading before `brace`, last first, and without what is inside brackets.
    pub(super) fn heading(&self, brace: TokenId) -> impl Iterator<Item = T> {
        let outer = self.opener(brace);
        std::iter::successors(Some(self.step_back(brace)), |&token| Some(self.step_back(token)))
            .take(MAX_HEADING_STEPS)
            .take_while(move |&token| token != outer)
            .map(|token| self.tokens.kind(token))
            .take_while(|kind| !matches!(kind, T::Semi | T::OpenBrace))
    }
}
