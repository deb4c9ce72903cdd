//! A perfect hash of keywords and symbols, found at compile time from the list of token kinds.

use std::hint::select_unpredictable;

use crate::Edition;
use crate::TokenKind::{self, FloatType, Ident, Int, IntType, Invalid, UnsignedType};

const SLOT_BITS: u32 = 11;
const SLOTS: usize = 1 << SLOT_BITS;
const KEY_BYTES: usize = 8;
/// A key's first byte, and enough of its second to tell a letter from a digit or sign, and from none.
const OUTSET: usize = 0x60FF;
/// So many that the compiler sees every index in bounds.
const SURE_KINDS: usize = (OUTSET | SLOTS) + SLOTS;
pub(super) const LONGEST_PIECE: usize = 64;

/// The bytes that most longer symbols are made of, as far as two cheap tests can tell.
pub(super) const fn is_sign(byte: u8) -> bool {
    matches!(byte, b'*'..=b'/' | b':'..=b'?' | b'!')
}

/// Types that are common enough to be found like keywords.
const SIZED_TYPES: &[(&str, TokenKind)] = &[
    ("i8", IntType),
    ("i16", IntType),
    ("i32", IntType),
    ("i64", IntType),
    ("u8", UnsignedType),
    ("u16", UnsignedType),
    ("u32", UnsignedType),
    ("u64", UnsignedType),
    ("f32", FloatType),
    ("f64", FloatType),
];

const ENTRY_COUNT: usize = TokenKind::ALL.len() + SIZED_TYPES.len();

/// Each kind with the text that the lexer finds it by, or with none.
const ENTRIES: [(&[u8], TokenKind); ENTRY_COUNT] = table!(ENTRY_COUNT, |index| {
    let (text, kind) = match index.checked_sub(TokenKind::ALL.len()) {
        Some(index) => (Some(SIZED_TYPES[index].0), SIZED_TYPES[index].1),
        None => (TokenKind::ALL[index].spelling(), TokenKind::ALL[index]),
    };
    match text {
        Some(text) if kind.plain() as u8 == kind as u8 => (text.as_bytes(), kind),
        _ => (b"".as_slice(), kind),
    }
});

const KEYS: [u64; ENTRY_COUNT] = table!(ENTRY_COUNT, |index| pack(ENTRIES[index].0));

/// The key of a spelling: its first eight bytes, as a little-endian number padded with zeros.
const fn pack(text: &[u8]) -> u64 {
    let (mut key, mut index) = (0, 0);
    while index < text.len() && index < KEY_BYTES {
        key |= (text[index] as u64) << (8 * index);
        index += 1;
    }
    key
}

const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> (u64::BITS - SLOT_BITS)) as usize
}

/// The first multiplier of a fixed sequence that gives every spelling a slot of its own.
#[allow(long_running_const_eval)]
const MULTIPLIER: u64 = {
    let (keys, mut multiplier): (_, u64) = (KEYS, 1);
    let (mut taken, mut index, mut attempt) = ([0u32; SLOTS], 0, 1);
    while index < ENTRY_COUNT {
        let slot = slot(keys[index], multiplier);
        if keys[index] == 0 || taken[slot] != attempt {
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

/// The kind of a piece that is no spelling, or `Invalid` if its [`OUTSET`] does not settle that.
const fn kind_by_outset(outset: u16) -> TokenKind {
    const NONE: u8 = 0;
    const DIGIT_OR_SIGN: u8 = 0x20;
    match outset.to_le_bytes() {
        // This may be a sized type.
        [b'i' | b'u' | b'f', DIGIT_OR_SIGN] => Invalid,
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', _] => Ident,
        [b'0'..=b'9', NONE] => Int,
        _ => Invalid,
    }
}

/// The spellings of one edition. The tables stand together so that one register reaches them all.
pub(super) struct Spellings {
    /// By slot. An empty one has 0, which is no spelling.
    keys: [u64; SLOTS],
    kinds: [TokenKind; SLOTS],
    /// The kind of a piece, or `Invalid` if it takes a closer look: by slot if its key is there, and
    /// after the slots by its key's [`OUTSET`] if not.
    sure_kinds: [TokenKind; SURE_KINDS],
    /// As a field it takes no register.
    multiplier: u64,
    /// By the index of a piece's last byte, the bits of its key.
    key_masks: [u64; LONGEST_PIECE + 1],
    /// By second byte, the longest symbol that is worth looking for.
    longest_symbols: [u8; 256],
}

static BY_EDITION: [Spellings; Edition::ALL.len()] = {
    let (mut all, mut index) = ([const { Spellings::EMPTY }; Edition::ALL.len()], 0);
    while index < all.len() {
        all[index].fill(Edition::ALL[index]);
        index += 1;
    }
    all
};

impl Spellings {
    const EMPTY: Self = Self {
        keys: [0; _],
        kinds: [Invalid; _],
        multiplier: MULTIPLIER,
        sure_kinds: table!(SURE_KINDS, |index| kind_by_outset(index.saturating_sub(SLOTS) as u16)),
        key_masks: table!(LONGEST_PIECE + 1, |last| match last {
            ..KEY_BYTES => u64::MAX >> (8 * (KEY_BYTES - 1 - last)),
            _ => u64::MAX,
        }),
        longest_symbols: [1; _],
    };

    const fn fill(&mut self, edition: Edition) {
        let (entries, mut index) = (ENTRIES, 0);
        while index < ENTRY_COUNT {
            let (text, kind) = entries[index];
            if !text.is_empty() && kind.is_in(edition) {
                let slot = slot(pack(text), MULTIPLIER);
                (self.keys[slot], self.kinds[slot]) = (pack(text), kind);
                self.sure_kinds[slot] = if text.len() < KEY_BYTES { kind } else { Invalid };
            }
            index += 1;
        }
        while index > 0 {
            index -= 1;
            let (text, kind) = entries[index];
            if kind.is_symbol() && kind.is_in(edition) {
                self.add_symbol(text);
            }
        }
    }

    /// Where a piece ends inside `symbol`, the start of it is no sure token.
    const fn add_symbol(&mut self, symbol: &[u8]) {
        assert!(symbol.len() <= KEY_BYTES, "a symbol has at most eight bytes");
        let mut length = 1;
        while length < symbol.len() {
            let key = pack(symbol.split_at(length).0);
            let is_cut = !is_sign(symbol[length - 1]) || !is_sign(symbol[length]);
            if is_cut && self.keys[slot(key, MULTIPLIER)] == key {
                self.sure_kinds[slot(key, MULTIPLIER)] = Invalid;
            }
            length += 1;
            let longest = &mut self.longest_symbols[symbol[1] as usize];
            *longest = if length as u8 > *longest { length as u8 } else { *longest };
        }
    }

    pub(super) fn of(edition: Edition) -> &'static Self {
        &BY_EDITION[edition as usize]
    }

    /// The kind of the piece that is `bytes` up to the index `last`, if the piece is surely one
    /// token, and otherwise `Invalid`. A branch here would be a guess, so there is none.
    #[inline(always)]
    pub(super) fn sure_kind(&self, bytes: [u8; KEY_BYTES], last: usize) -> TokenKind {
        let key = u64::from_le_bytes(bytes) & self.key_masks[last];
        let slot = slot(key, self.multiplier);
        let outset = key as usize & OUTSET;
        self.sure_kinds[select_unpredictable(self.keys[slot] == key, slot, SLOTS + outset)]
    }

    fn find(&self, key: u64) -> Option<TokenKind> {
        let slot = slot(key, MULTIPLIER);
        (self.keys[slot] == key && key != 0).then_some(self.kinds[slot])
    }

    /// The keyword that `word` is.
    #[inline(always)]
    pub(super) fn keyword(&self, word: &[u8]) -> Option<TokenKind> {
        let key = word.first_chunk().map_or_else(|| pack(word), |&key| u64::from_le_bytes(key));
        self.find(key).filter(|&kind| kind.spelling().map(str::as_bytes) == Some(word))
    }

    /// The longest symbol that `text` starts with, and its length.
    #[inline(always)]
    pub(super) fn longest_symbol(&self, text: &[u8]) -> Option<(TokenKind, usize)> {
        let longest = text.get(1).map_or(1, |&second| self.longest_symbols[usize::from(second)]);
        let (mut found, mut key) = (None, 0);
        // A NUL would pack like the padding of a shorter symbol.
        for (index, &byte) in text.iter().take(longest.into()).take_while(|&&b| b != 0).enumerate()
        {
            key |= u64::from(byte) << (8 * index);
            found = self.find(key).map(|kind| (kind, index + 1)).or(found);
        }
        found
    }
}
