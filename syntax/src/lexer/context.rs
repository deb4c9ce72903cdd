//! Tells apart the terminals that share a spelling, by the tokens around them.

use std::cell::OnceCell;

use wide::u8x16;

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
pub(super) fn settle_by_neighbours(tokens: &mut Tokens) {
    for_each_of(tokens, [Star, Package, Extern], |tokens, token| {
        tokens.kinds[token.index()] = match (tokens.kind(token), tokens.kind(token.next())) {
            (Star, _) if !tokens.is_spaced_as_infix(token) => UnaryStar,
            (Package, Period) => PackageBeforePeriod,
            (Extern, Library) => ExternBeforeLibrary,
            (kind, _) => kind,
        };
    });
}

/// Finds each `fn` that has no name, and each `(` of a qualifier. The brackets must nest.
pub(super) fn settle_names(tokens: &mut Tokens) {
    let all_partners = OnceCell::new();
    for_each_of(tokens, INTRODUCERS, |tokens, introducer| {
        let mut at = introducer.next();
        if tokens.kind(at) != Ident && tokens.kind(introducer) == Fn {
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

/// Visits the tokens of the `wanted` kinds in order, looking for them 16 at a time.
#[inline(always)]
fn for_each_of<const N: usize>(
    tokens: &mut Tokens,
    wanted: [TokenKind; N],
    mut visit: impl FnMut(&mut Tokens, TokenId),
) {
    for first in (0..tokens.kinds.len()).step_by(16) {
        let rest = &tokens.kinds[first..];
        let kinds = u8x16::from_array(match rest.first_chunk::<16>() {
            Some(chunk) => chunk.map(|kind| kind as u8),
            None => std::array::from_fn(|index| *rest.get(index).unwrap_or(&FileEnd) as u8),
        });
        let add = |found, &kind| found | kinds.simd_eq(u8x16::splat(kind as u8));
        let mut found = wanted.iter().fold(u8x16::splat(0), add).to_bitmask();
        while found != 0 {
            visit(tokens, TokenId::new(first + found.trailing_zeros() as usize));
            found &= found - 1;
        }
    }
}
