//! Tells apart the terminals that share a spelling, by the tokens around them.

use super::search::{equal, for_each_before, for_each_of};
use crate::TokenKind::{self, *};
use crate::{TokenId, Tokens};

/// Settles the kinds that depend on spacing or on the next token in every edition.
#[inline(always)]
pub(super) fn settle_by_neighbours(tokens: &mut Tokens) {
    for_each_of(tokens, [Star, Package, Extern], |tokens, token, kind| {
        tokens.kinds[token.index()] = match (kind, tokens.kind(token.next())) {
            (Star, _) if !tokens.is_spaced_as_infix(token) => UnaryStar,
            (Package, Period) => PackageBeforePeriod,
            (Extern, Library) => ExternBeforeLibrary,
            _ => kind,
        };
    });
}

/// Finds each `fn` that has no name, and each `(` of a qualifier. The brackets must nest.
#[inline(always)]
pub(super) fn settle_names(tokens: &mut Tokens) {
    // A `)` with a `.` after it is much rarer than a declaration, so names are read from their ends.
    let mut names = NameReader::default();
    let settle = |tokens: &mut Tokens, closer| names.settle(&mut tokens.kinds, closer);
    for_each_before(tokens, CloseParen, |next| equal(next, Period), settle);
    let settle = |tokens: &mut Tokens, keyword: TokenId| tokens.kinds[keyword.index()] = LambdaFn;
    for_each_before(tokens, Fn, |next| !equal(next, Ident), settle);
}

/// Whether the name of a declaration stands after this keyword.
fn is_introducer(kind: TokenKind) -> bool {
    matches!(kind, Fn | Class | Interface | Constraint | Choice | Alias | Namespace | Export)
}

/// Reads `introducer (Ident [...]? (...)? .)+` backwards.
#[derive(Default)]
struct NameReader {
    /// What earlier calls have read, in order. To step over it keeps the time linear.
    stretches: Vec<Stretch>,
}

/// Tokens whose brackets nest, and that end with a `)` before a `.`.
struct Stretch {
    first: TokenId,
    last: TokenId,
    is_qualifier: bool,
}

impl NameReader {
    /// Marks the partner of `closer`, which has a `.` after it, if it is in a declaration's name.
    fn settle(&mut self, kinds: &mut [TokenKind], closer: TokenId) {
        let kind = |token: TokenId| kinds[token.index()];
        let paren = self.opener(kinds, closer);
        let (mut first, mut at) = (paren, paren.previous());
        let is_qualifier = loop {
            if kind(at) == CloseSquare {
                first = self.opener(kinds, at);
                at = first.previous();
            }
            let before = at.previous();
            if kind(at) != Ident || kind(before) != Period {
                break kind(at) == Ident && is_introducer(kind(before));
            }
            at = before.previous();
            if let Some(earlier) = self.stretches.last().filter(|earlier| earlier.last == at) {
                break earlier.is_qualifier;
            }
        };
        self.stretches.push(Stretch { first, last: closer, is_qualifier });
        if is_qualifier {
            kinds[paren.index()] = QualifierParen;
        }
    }

    fn opener(&mut self, kinds: &[TokenKind], closer: TokenId) -> TokenId {
        let (mut at, mut depth) = (closer, 1);
        while depth > 0 && at.index() > 0 {
            at = at.previous();
            if let Some(inner) = self.stretches.pop_if(|inner| inner.last == at) {
                at = inner.first;
            } else {
                let kind = kinds[at.index()];
                depth += i32::from(kind.is_closer()) - i32::from(kind.is_opener());
            }
        }
        at
    }
}
