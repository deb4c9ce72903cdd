//! An order that visits everything once and looks random.

/// Maps any `count` successive indexes to all of `0..count`, in a jumbled order.
pub(super) fn scatter(index: u64, seed: u64, count: usize) -> usize {
    const LARGE_PRIME: u128 = 2_147_483_647;
    ((u128::from(index) * LARGE_PRIME + u128::from(seed) * 7919) % count as u128) as usize
}
