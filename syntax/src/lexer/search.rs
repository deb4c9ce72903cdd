//! Finds the tokens of a few kinds, 64 at a time.

use wide::u8x32;

use super::vector::padded;
use crate::{TokenId, TokenKind, Tokens};

const GROUP: usize = 64;

/// Visits the tokens of the `wanted` kinds in order, each with the kind that it had when found.
#[inline(always)]
pub(super) fn for_each_of<const N: usize>(
    tokens: &mut Tokens,
    wanted: [TokenKind; N],
    mut visit: impl FnMut(&mut Tokens, TokenId, TokenKind),
) {
    for first in (0..tokens.kinds.len()).step_by(GROUP) {
        let rest = &tokens.kinds[first..];
        let group: [_; GROUP] =
            rest.first_chunk().copied().unwrap_or_else(|| padded(rest, TokenKind::FileEnd));
        let mut found = 0;
        for (index, chunk) in group.as_chunks::<32>().0.iter().enumerate() {
            let kinds = u8x32::from_array(chunk.map(|kind| kind as u8));
            let add = |found, &kind| found | kinds.simd_eq(u8x32::splat(kind as u8));
            let is_wanted = wanted.iter().fold(u8x32::splat(0), add);
            found |= u64::from(is_wanted.to_bitmask()) << (32 * index);
        }
        while found != 0 {
            let index = found.trailing_zeros() as usize;
            visit(tokens, TokenId::new(first + index), group[index]);
            found &= found - 1;
        }
    }
}
