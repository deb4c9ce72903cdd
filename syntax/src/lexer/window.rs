//! Cuts 64 bytes of text into pieces at once, with vector instructions where there are any.
//!
//! A piece is a run of word bytes, a run of [signs](super::spelling::is_sign), or any other visible
//! byte. Nearly every piece is one token.

use super::Lexer;
use super::spelling::LONGEST_PIECE;
use super::vector::{LANES, Lanes, equal, letters_and_underscores, load, padded, within};
use crate::TokenKind;

const WIDTH: usize = LONGEST_PIECE;

/// A window's bytes, and enough after them to read eight from any.
type Bytes = [u8; WIDTH + 8];

impl Lexer<'_> {
    /// Reads the tokens that start in the window at `base`, and returns the start of the next window.
    #[inline(always)]
    pub(super) fn read_window(&mut self, base: usize) -> usize {
        // Only the scanner can turn a page.
        if !self.out.reaches(base + WIDTH) {
            return self.read_token(base);
        }
        let tail;
        let bytes: &Bytes = match self.text[base..].first_chunk() {
            Some(bytes) => bytes,
            None => {
                tail = padded(&self.text[base..], b' ');
                &tail
            }
        };
        let Pieces { visible, mut firsts, lasts } = Pieces::of(bytes);
        // A piece that reaches the edge may go on, so it is left for the next window.
        let width = if lasts >> (WIDTH - 1) == 0 { WIDTH } else { (firsts | 1).ilog2() as usize };
        if width == 0 {
            return self.scan_long_piece(base);
        }
        firsts &= u64::MAX >> (WIDTH - width);
        loop {
            let Some(unsure) = self.read_sure_pieces(bytes, base, &mut firsts, lasts) else {
                return base + width;
            };
            let end = self.read_token(base + unsure) - base;
            if end >= width {
                return base + end;
            }
            // What is left of a piece is a piece of its own.
            firsts = firsts & u64::MAX << end | visible & 1 << end;
        }
    }

    /// Reads the tokens of a piece that fills the window at `base`.
    #[cold]
    fn scan_long_piece(&mut self, base: usize) -> usize {
        let mut at = base;
        while at < base + WIDTH {
            at = self.read_token(at);
        }
        at
    }

    /// Takes pieces off `firsts` for as long as they are tokens, and returns the place of one that
    /// may not be. Its loop calls nothing, so its whole state stays in registers.
    #[inline(always)]
    fn read_sure_pieces(
        &mut self,
        bytes: &Bytes,
        base: usize,
        firsts: &mut u64,
        lasts: u64,
    ) -> Option<usize> {
        let (spellings, start) = (self.spellings, usize::from(self.out.reserve()));
        let (mut count, mut unsure) = (start, None);
        for index in start..start + firsts.count_ones() as usize {
            let first = firsts.trailing_zeros() as usize;
            let last = (lasts >> (first % WIDTH)).trailing_zeros() as usize;
            let kind = spellings.sure_kind(std::array::from_fn(|index| bytes[first + index]), last);
            if kind == TokenKind::Invalid {
                unsure = Some(first);
                break;
            }
            self.out.set(index, kind, base + first, last);
            count += 1;
            *firsts &= *firsts - 1;
        }
        self.out.count = count;
        unsure
    }
}

/// Each mask has a bit for each byte, with the first byte lowest.
struct Pieces {
    /// The bytes that are not a space, a tab or a line feed.
    visible: u64,
    firsts: u64,
    /// The window's last byte counts as the last of its piece.
    lasts: u64,
}

impl Pieces {
    #[inline(always)]
    fn of(bytes: &Bytes) -> Self {
        let (mut word, mut space, mut sign, mut digit, mut period) = (0, 0, 0, 0, 0);
        for (index, chunk) in bytes.as_chunks().0.iter().enumerate() {
            let bytes = load(chunk);
            let bits = |found: Lanes| u64::from(found.to_bitmask()) << (LANES * index);
            word |= bits(letters_and_underscores(bytes));
            digit |= bits(within(bytes, b'0', b'9'));
            period |= bits(equal(bytes, b'.'));
            space |= bits(within(bytes, b'\t', b'\n') | equal(bytes, b' '));
            sign |= bits(within(bytes | Lanes::splat(0x10), b':', b'?') | equal(bytes, b'!'));
        }
        let (visible, word) = (!space, word | digit);
        let continues = word & word << 1 | sign & sign << 1;
        let firsts = visible & !continues;
        // The `1` of `1.5` must not pass for a whole number.
        let lasts = visible & !(continues >> 1) & !(firsts & digit & period >> 1);
        Self { visible, firsts, lasts }
    }
}
