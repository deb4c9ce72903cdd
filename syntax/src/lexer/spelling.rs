//! A perfect hash of keywords and symbols, found at compile time from the list of token kinds.

use super::Scanned;
use crate::{Edition, TokenKind};

const SLOT_BITS: u32 = 10;
const KIND_COUNT: usize = TokenKind::ALL.len();

/// The first eight bytes of a spelling, as a little-endian number padded with zeros.
pub(super) const fn pack(text: &[u8]) -> u64 {
    let (mut key, mut index) = (0, 0);
    while index < text.len() && index < 8 {
        key |= (text[index] as u64) << (8 * index);
        index += 1;
    }
    key
}

/// The spelling of a kind that the lexer finds by its text alone, or nothing.
const fn spelling(kind: TokenKind) -> &'static [u8] {
    match kind.spelling() {
        Some(text) if kind.plain() as usize == kind as usize => text.as_bytes(),
        _ => &[],
    }
}

static KEYS: [u64; KIND_COUNT] = table!(KIND_COUNT, |index| pack(spelling(TokenKind::ALL[index])));

const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> (u64::BITS - SLOT_BITS)) as usize
}

/// The first multiplier of a fixed sequence that gives every spelling a slot of its own.
#[allow(long_running_const_eval)]
const MULTIPLIER: u64 = {
    let mut multiplier: u64 = 1;
    let (mut taken, mut index, mut attempt) = ([0u32; 1 << SLOT_BITS], 0, 1);
    while index < KIND_COUNT {
        let slot = slot(KEYS[index], multiplier);
        if KEYS[index] == 0 || taken[slot] != attempt {
            taken[slot] = attempt;
            index += 1;
        } else {
            assert!(attempt < 100_000, "two spellings have the same first eight bytes");
            multiplier = multiplier.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(2);
            (index, attempt) = (0, attempt + 1);
        }
    }
    multiplier
};

static SLOTS: [TokenKind; 1 << SLOT_BITS] = {
    let (mut slots, mut index) = ([TokenKind::Invalid; 1 << SLOT_BITS], 0);
    while index < KIND_COUNT {
        if KEYS[index] != 0 {
            slots[slot(KEYS[index], MULTIPLIER)] = TokenKind::ALL[index];
        }
        index += 1;
    }
    slots
};

/// The kind whose spelling packs to `key`, which is not zero.
#[inline(always)]
pub(super) const fn find(key: u64) -> Option<TokenKind> {
    let kind = SLOTS[slot(key, MULTIPLIER)];
    if KEYS[kind as usize] == key { Some(kind) } else { None }
}

/// The length of the longest symbol with `byte` at `position`.
const fn longest_symbol_with(byte: u8, position: usize) -> usize {
    let (mut longest, mut index) = (0, 0);
    while index < KIND_COUNT {
        let kind = TokenKind::ALL[index];
        let text = spelling(kind);
        if kind.is_symbol() && text.len() > position && text[position] == byte {
            assert!(text.len() <= 8, "a symbol has at most eight bytes");
            longest = if text.len() > longest { text.len() } else { longest };
        }
        index += 1;
    }
    longest
}

pub(super) const fn longest_symbol_starting_with(byte: u8) -> usize {
    longest_symbol_with(byte, 0)
}

static SINGLES: [TokenKind; 256] = table!(256, |byte| match find(byte as u64) {
    Some(kind) if byte != 0 => kind,
    _ => TokenKind::Invalid,
});

/// By second byte, the longest symbol that is worth looking for.
static LONGEST_BY_SECOND_BYTE: [u8; 256] =
    table!(256, |byte| longest_symbol_with(byte as u8, 1) as u8);

/// The symbol that is just `byte`.
#[inline(always)]
pub(super) fn single(byte: u8) -> TokenKind {
    SINGLES[usize::from(byte)]
}

/// Whether a one-byte symbol before `next` is surely a whole token.
#[inline(always)]
pub(super) fn stands_alone(next: Option<&u8>) -> bool {
    next.is_some_and(|&next| LONGEST_BY_SECOND_BYTE[usize::from(next)] == 0)
}

/// The longest symbol at `start`.
pub(super) fn longest_symbol(text: &[u8], start: usize, edition: Edition) -> Scanned {
    let longest =
        text.get(start + 1).map_or(0, |&second| LONGEST_BY_SECOND_BYTE[usize::from(second)].into());
    let mut found = Scanned::token(single(text[start]), start + 1);
    let mut key = u64::from(text[start]);
    // A NUL would pack like the padding of a shorter symbol.
    for index in 1..longest {
        let Some(byte @ 1..) = text.get(start + index).copied() else { break };
        key |= u64::from(byte) << (8 * index);
        if let Some(kind) = find(key).filter(|kind| kind.is_in(edition)) {
            found = Scanned::token(kind, start + index + 1);
        }
    }
    found
}
