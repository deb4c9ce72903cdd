//! Tests of 32 bytes at once, with vector instructions where there are any.

use wide::i8x32;

pub(super) const LANES: usize = 32;

/// The bytes, or the outcome of a test for each.
pub(super) type Lanes = i8x32;

#[inline(always)]
pub(super) fn load(bytes: &[u8; LANES]) -> Lanes {
    Lanes::from_array(bytes.map(u8::cast_signed))
}

#[inline(always)]
pub(super) fn equal(bytes: Lanes, byte: u8) -> Lanes {
    bytes.simd_eq(Lanes::splat(byte.cast_signed()))
}

/// Moves the range to the top of the signed bytes, so that one comparison does.
#[inline(always)]
pub(super) fn within(bytes: Lanes, first: u8, last: u8) -> Lanes {
    let moved = bytes + Lanes::splat(i8::MAX - last.cast_signed());
    moved.simd_gt(Lanes::splat(i8::MAX - (last - first).cast_signed() - 1))
}

#[inline(always)]
pub(super) fn letters_and_underscores(bytes: Lanes) -> Lanes {
    within(bytes | Lanes::splat(0x20), b'a', b'z') | equal(bytes, b'_')
}

/// The offset of the first byte from `at` on that passes `test`, or the end of the text. A loop over
/// single bytes would end in a wrong guess each time.
#[inline(always)]
pub(super) fn find(text: &[u8], mut at: usize, test: impl Fn(Lanes) -> Lanes) -> usize {
    while let Some(bytes) = text[at..].first_chunk() {
        match test(load(bytes)).to_bitmask() {
            0 => at += LANES,
            found => return at + found.trailing_zeros() as usize,
        }
    }
    let found = test(load(&padded(&text[at..], b' '))).to_bitmask();
    text.len().min(at + found.trailing_zeros() as usize)
}

/// The end of a slice, with `filler` after it.
#[cold]
pub(super) fn padded<T: Copy, const N: usize>(rest: &[T], filler: T) -> [T; N] {
    let mut all = [filler; N];
    all[..rest.len()].copy_from_slice(rest);
    all
}
