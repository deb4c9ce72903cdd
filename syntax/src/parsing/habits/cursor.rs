//! Steps over the tokens near an error, and guesses where expressions end.

use super::site::Site;
use crate::operators::{Level, operators};
use crate::{TokenId, TokenKind as T};

/// Keeps the time for one hole constant.
pub(super) const MAX_STEPS: usize = 256;

/// A place where a hole starts.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub(super) site: &'a Site<'a>,
    pub(super) at: TokenId,
    /// The texts that the pattern wants next.
    pub(super) stops: &'a [&'static str],
    /// Whether the match begins here. It must then not begin in the middle of the construct.
    pub(super) leads: bool,
}

impl Cursor<'_> {
    /// The token after `token`, or after the group that it opens.
    pub(super) fn next(self, token: TokenId) -> TokenId {
        self.site.tokens.after_group(token)
    }

    pub(super) fn stops_at(self, token: TokenId) -> bool {
        self.stops.iter().any(|text| self.site.after(token, text).is_some())
    }

    /// The first token, outside any brackets that open here, that is a closer or passes `is_end`.
    pub(super) fn run(self, is_end: impl Fn(TokenId) -> bool) -> Option<TokenId> {
        let mut token = self.at;
        for _ in 0..MAX_STEPS {
            let kind = self.site.kind(token);
            if kind.is_closer() || kind == T::FileEnd || is_end(token) {
                return Some(token);
            }
            token = self.next(token);
        }
        None
    }
}

/// Whether `token` stands between expressions and never inside one.
pub(super) fn is_delimiter(site: &Site, token: TokenId) -> bool {
    let kind = site.kind(token);
    matches!(
        kind,
        T::Comma | T::Semi | T::Question | T::EqualGreater | T::ColonEqual | T::ColonExclaim
    ) || matches!(kind, T::Then | T::Else | T::In | T::Case | T::Var)
        || kind.suggests_new_item()
        || kind == T::Colon && site.after(token, ":").is_some()
        || operators().after_operand(kind).is_some_and(|it| it.level == Level::Assignment)
}

pub(super) fn ends_expression(site: &Site, token: TokenId) -> bool {
    let kind = site.kind(token);
    let is_next_line = site.tokens.outdents(token, site.item.first);
    kind.is_closer()
        || kind == T::FileEnd
        || is_delimiter(site, token)
        || follows_operand(site, token) && (is_next_line || matches!(kind, T::OpenBrace | T::If))
}

pub(super) fn follows_operand(site: &Site, at: TokenId) -> bool {
    at != site.item.first && site.kind(at.previous()).may_end_operand()
}
