//! Keywords, names and sized type literals.

use super::{Lexer, skip_while, spelling};
use crate::{Code, Span, TokenKind};

const MAX_WIDTH_DIGITS: usize = 18;

static WORD_BYTES: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

#[inline(always)]
pub(super) fn is_word_byte(byte: u8) -> bool {
    WORD_BYTES[usize::from(byte)]
}

impl Lexer<'_> {
    #[inline(always)]
    pub(super) fn word(&mut self, start: usize) -> usize {
        let end = skip_while(self.text, start + 1, is_word_byte);
        if matches!(self.byte(end), b'#' | 0x80..) {
            return self.unusual_word(start, end);
        }
        let kind = self.classify(start, end);
        self.push(kind, start, end)
    }

    #[inline(always)]
    fn classify(&mut self, start: usize, end: usize) -> TokenKind {
        let word = &self.text[start..end];
        let key = match self.text[start..].first_chunk::<8>() {
            Some(&bytes) => u64::from_le_bytes(bytes) & (u64::MAX >> (64 - 8 * word.len().min(8))),
            None => spelling::pack(word),
        };
        match spelling::find(key) {
            Some(kind @ (TokenKind::Package | TokenKind::Extern)) => {
                self.revisit_next();
                kind
            }
            Some(kind) if word.len() < 8 || kind.spelling().map(str::as_bytes) == Some(word) => {
                kind
            }
            _ if matches!((key >> 8) as u8, b'1'..=b'9') => self.sized_type_or_name(start, end),
            _ => TokenKind::Ident,
        }
    }

    fn sized_type_or_name(&mut self, start: usize, end: usize) -> TokenKind {
        let width = &self.text[start + 1..end];
        let kind = match self.text[start] {
            _ if !width.iter().all(u8::is_ascii_digit) => return TokenKind::Ident,
            b'i' => TokenKind::IntType,
            b'u' => TokenKind::UnsignedType,
            b'f' => TokenKind::FloatType,
            _ => return TokenKind::Ident,
        };
        if width.len() > MAX_WIDTH_DIGITS {
            let message = format!("a type's width has at most {MAX_WIDTH_DIGITS} digits");
            self.error(Code::TooManyDigits, Span::new(start + 1, end), message);
        }
        kind
    }

    /// A word before `#` or a byte that is not ASCII.
    #[cold]
    fn unusual_word(&mut self, start: usize, mut end: usize) -> usize {
        let is_raw =
            matches!(self.text[start..], [b'r', b'#', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]);
        if is_raw {
            end = skip_while(self.text, start + 2, is_word_byte);
        }
        if self.starts_foreign_letter(end) {
            return self.foreign_name(start, end);
        }
        let kind = if is_raw { TokenKind::Ident } else { self.classify(start, end) };
        self.push(kind, start, end)
    }
}
