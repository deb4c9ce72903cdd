//! Keywords, names, sized type literals and positional parameters.

use wide::u8x16;

use super::{Lexer, Scanned, skip_while, spelling};
use crate::{Code, Edition, Span, TokenKind};

const MAX_WIDTH_DIGITS: usize = 18;
const MAX_POSITION_DIGITS: usize = 18;

static WORD_BYTES: [bool; 256] =
    table!(256, |index| (index as u8).is_ascii_alphanumeric() || index as u8 == b'_');

static ENDS_PLAIN_WORD: [bool; 256] =
    table!(256, |index| (index as u8).is_ascii() && index as u8 != b'#');

/// Whether a keyword's key is all of it.
static IS_PLAIN_KEYWORD: [bool; TokenKind::ALL.len()] = table!(TokenKind::ALL.len(), |index| {
    let kind = TokenKind::ALL[index];
    matches!(kind.spelling(), Some(text) if text.len() < 8)
});

#[inline(always)]
pub(super) fn is_word_byte(byte: u8) -> bool {
    WORD_BYTES[usize::from(byte)]
}

/// By length, the bits of a word's key.
static KEY_MASKS: [u64; 16] =
    table!(16, |length| if length < 8 { (1 << (8 * length)) - 1 } else { u64::MAX });

/// A word's kind and end, found with one 16-byte vector. Returns `None` for what takes [`Lexer::word`]: a word that
/// is long, raw, not ASCII or near the end of the text.
#[inline(always)]
pub(super) fn common(text: &[u8], start: usize, edition: Edition) -> Option<(TokenKind, usize)> {
    let chunk: &[u8; 16] = text[start..].first_chunk()?;
    let bytes = u8x16::from_array(*chunk);
    let within = |bytes: u8x16, first: u8, last: u8| {
        (bytes - u8x16::splat(first))
            .saturating_sub(u8x16::splat(last - first))
            .simd_eq(u8x16::splat(0))
    };
    let letters = within(bytes | u8x16::splat(0x20), b'a', b'z');
    let in_word = letters | within(bytes, b'0', b'9') | bytes.simd_eq(u8x16::splat(b'_'));
    let length = in_word.to_bitmask().trailing_ones() as usize;
    if !ENDS_PLAIN_WORD[usize::from(*chunk.get(length)?)] {
        return None;
    }
    let key = u64::from_le_bytes(*chunk.first_chunk()?) & KEY_MASKS[length];
    let kind = match spelling::find(key) {
        Some(kind) if !IS_PLAIN_KEYWORD[kind as usize] => return None,
        Some(kind) if kind.is_in(edition) => kind,
        Some(_) => TokenKind::Ident,
        None if matches!(chunk[1], b'1'..=b'9') => {
            sized_type(&chunk[..length]).unwrap_or(TokenKind::Ident)
        }
        None => TokenKind::Ident,
    };
    Some((kind, start + length))
}

#[inline(always)]
fn sized_type(word: &[u8]) -> Option<TokenKind> {
    let [letter, b'1'..=b'9', digits @ ..] = word else { return None };
    let kind = match letter {
        b'i' => TokenKind::IntType,
        b'u' => TokenKind::UnsignedType,
        b'f' => TokenKind::FloatType,
        _ => return None,
    };
    digits.iter().all(u8::is_ascii_digit).then_some(kind)
}

impl Lexer<'_> {
    /// Reads any word.
    #[inline(never)]
    pub(super) fn word(&mut self, start: usize) -> Scanned {
        let is_raw =
            matches!(self.text[start..], [b'r', b'#', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]);
        let end = skip_while(self.text, start + if is_raw { 2 } else { 1 }, is_word_byte);
        if self.starts_foreign_letter(end) {
            return self.foreign_name(end);
        }
        let word = &self.text[start..end];
        let sized = sized_type(word);
        if sized.is_some() && word.len() > 1 + MAX_WIDTH_DIGITS {
            let message = format!("a type's width has at most {MAX_WIDTH_DIGITS} digits");
            self.error(Code::TooManyDigits, Span::new(start, end), message);
        }
        let keyword = spelling::find(spelling::pack(word))
            .filter(|&kind| kind.spelling().map(str::as_bytes) == Some(word))
            .filter(|kind| kind.is_in(self.edition));
        Scanned::token(keyword.or(sized).unwrap_or(TokenKind::Ident), end)
    }

    /// Reads what starts with `$`.
    pub(super) fn positional(&mut self, start: usize) -> Scanned {
        if !TokenKind::Positional.is_in(self.edition) || !self.byte(start + 1).is_ascii_digit() {
            return self.stray_bytes(start);
        }
        let span = Span::new(start, skip_while(self.text, start + 1, is_word_byte));
        let digits = &self.text[start + 1..span.end()];
        if self.text[..start].last().copied().is_some_and(is_word_byte) {
            self.error(
                Code::InvalidCharacter,
                span,
                "`$` cannot touch the word or number before it",
            );
        } else if matches!(digits, [b'0', _, ..]) || !digits.iter().all(u8::is_ascii_digit) {
            self.error(Code::InvalidNumber, span, "`$` takes decimal digits with no leading zero");
        } else if digits.len() > MAX_POSITION_DIGITS {
            let message = format!("`$` takes at most {MAX_POSITION_DIGITS} digits");
            self.error(Code::TooManyDigits, span, message);
        }
        Scanned::token(TokenKind::Positional, span.end())
    }
}
