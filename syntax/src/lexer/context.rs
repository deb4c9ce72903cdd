//! Tells apart the terminals that share a spelling, by the tokens around them.

use std::cell::OnceCell;

use super::search::for_each_of;
use crate::TokenKind::{self, *};
use crate::layout::partners;
use crate::{TokenId, Tokens};

/// The keywords after which the name of a declaration stands.
const INTRODUCERS: [TokenKind; 8] =
    [Fn, Class, Interface, Constraint, Choice, Alias, Namespace, Export];

static IS_INTRODUCER: [bool; 256] = {
    let (mut table, mut index) = ([false; 256], 0);
    while index < INTRODUCERS.len() {
        table[INTRODUCERS[index] as usize] = true;
        index += 1;
    }
    table
};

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
    let all_partners = OnceCell::new();
    for_each_of(tokens, INTRODUCERS, |tokens, introducer, kind| {
        let mut at = introducer.next();
        if tokens.kind(at) != Ident && kind == Fn {
            tokens.kinds[introducer.index()] = LambdaFn;
        }
        while tokens.kind(at) == Ident {
            at = at.next();
            if tokens.kind(at) == OpenSquare {
                at = closer(tokens, at, &all_partners).next();
            }
            let paren = (tokens.kind(at) == OpenParen).then_some(at);
            at = paren.map_or(at, |paren| closer(tokens, paren, &all_partners).next());
            if tokens.kind(at) != Period {
                break;
            }
            if let Some(paren) = paren {
                tokens.kinds[paren.index()] = QualifierParen;
            }
            at = at.next();
        }
    });
}

/// Counting brackets is cheaper than pairing those of the whole file. It gives up at another
/// declaration, whose groups would be counted again at every level of nesting.
#[inline(always)]
fn closer(tokens: &Tokens, opener: TokenId, all_partners: &OnceCell<Vec<TokenId>>) -> TokenId {
    /// More than any depth of nesting.
    const GIVE_UP: i32 = 1 << 30;
    static DEPTH_CHANGE: [i32; TokenKind::ALL.len()] = table!(TokenKind::ALL.len(), |index| {
        let kind = TokenKind::ALL[index];
        let stop = if IS_INTRODUCER[index] { GIVE_UP } else { 0 };
        kind.is_opener() as i32 - kind.is_closer() as i32 - stop
    });
    let mut depth = 0;
    let distance = tokens.kinds[opener.index()..].iter().position(|&kind| {
        depth += DEPTH_CHANGE[kind as usize];
        depth <= 0
    });
    match distance {
        Some(distance) if depth == 0 => TokenId::new(opener.index() + distance),
        _ => all_partners.get_or_init(|| partners(tokens))[opener.index()],
    }
}
