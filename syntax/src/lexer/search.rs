//! Finds the tokens of a few kinds, 64 at a time.

use wide::u8x32;

use super::vector::padded;
use crate::{TokenId, TokenKind, Tokens};

const GROUP: usize = 64;

/// The kinds of 32 tokens, or the outcome of a test for each.
pub(super) type Kinds = u8x32;

#[inline(always)]
pub(super) fn equal(kinds: Kinds, kind: TokenKind) -> Kinds {
    kinds.simd_eq(Kinds::splat(kind as u8))
}

/// Visits the tokens of the `wanted` kinds in order, each with the kind that it had when found.
#[inline(always)]
pub(super) fn for_each_of<const N: usize>(
    tokens: &mut Tokens,
    wanted: [TokenKind; N],
    mut visit: impl FnMut(&mut Tokens, TokenId, TokenKind),
) {
    for first in (0..tokens.kinds.len()).step_by(GROUP) {
        let group = group_at(tokens, first);
        let mut found = mask(&group, |kinds| {
            wanted.iter().fold(Kinds::splat(0), |found, &kind| found | equal(kinds, kind))
        });
        while found != 0 {
            let index = found.trailing_zeros() as usize;
            visit(tokens, TokenId::new(first + index), group[index]);
            found &= found - 1;
        }
    }
}

/// Visits in order each token of `kind` whose next token passes `test`.
#[inline(always)]
pub(super) fn for_each_before(
    tokens: &mut Tokens,
    kind: TokenKind,
    test: impl Fn(Kinds) -> Kinds,
    mut visit: impl FnMut(&mut Tokens, TokenId),
) {
    for first in (0..tokens.kinds.len()).step_by(GROUP) {
        let mut found = mask(&group_at(tokens, first), |kinds| equal(kinds, kind))
            & mask(&group_at(tokens, first + 1), &test);
        while found != 0 {
            visit(tokens, TokenId::new(first + found.trailing_zeros() as usize));
            found &= found - 1;
        }
    }
}

#[inline(always)]
fn group_at(tokens: &Tokens, first: usize) -> [TokenKind; GROUP] {
    let rest = &tokens.kinds[first..];
    rest.first_chunk().copied().unwrap_or_else(|| padded(rest, TokenKind::FileEnd))
}

/// A bit for each token that passes `test`, with the first token lowest.
#[inline(always)]
fn mask(group: &[TokenKind; GROUP], test: impl Fn(Kinds) -> Kinds) -> u64 {
    let mut found = 0;
    for (index, chunk) in group.as_chunks::<32>().0.iter().enumerate() {
        let passes = test(Kinds::from_array(chunk.map(|kind| kind as u8)));
        found |= u64::from(passes.to_bitmask()) << (32 * index);
    }
    found
}
