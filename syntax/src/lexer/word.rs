//! Keywords, names, sized type literals and positional parameters.

use super::Lexer;
use super::vector::{find, letters_and_underscores, within};
use crate::{Code, Span, TokenKind};

const MAX_WIDTH_DIGITS: usize = 18;
const MAX_POSITION_DIGITS: usize = 18;

pub(super) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The offset after the run of word bytes at `at`.
#[inline(always)]
pub(super) fn word_end(text: &[u8], at: usize) -> usize {
    find(text, at, |bytes| !(letters_and_underscores(bytes) | within(bytes, b'0', b'9')))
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

fn starts_raw_name(text: &[u8]) -> bool {
    matches!(text, [b'r', b'#', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..])
}

impl Lexer<'_> {
    /// Reads any word.
    #[inline(never)]
    pub(super) fn word(&mut self, start: usize) -> usize {
        let first_letter = if starts_raw_name(&self.text[start..]) { start + 2 } else { start };
        let end = word_end(self.text, first_letter + 1);
        if self.starts_foreign_letter(end) {
            return self.foreign_name(start, end);
        }
        let word = &self.text[start..end];
        let sized = sized_type(word);
        if sized.is_some() && word.len() > 1 + MAX_WIDTH_DIGITS {
            let message = format!("a type's width has at most {MAX_WIDTH_DIGITS} digits");
            self.error(Code::TooManyDigits, Span::new(start, end), message);
        }
        self.token(
            sized.or_else(|| self.spellings.keyword(word)).unwrap_or(TokenKind::Ident),
            start,
            end,
        )
    }

    /// A window ends a word at `#` and at a letter outside ASCII. Where such a byte at `offset`
    /// belongs to the word after all, this is the word's start.
    pub(super) fn word_that_goes_on_at(&self, offset: usize) -> Option<usize> {
        let (_, last) = self.out.last();
        let (start, first) = (last.start(), self.byte(last.start()));
        let goes_on = starts_raw_name(&self.text[start..]) && offset == start + 1
            || (first.is_ascii_alphabetic() || first == b'_') && self.starts_foreign_letter(offset);
        (last.end() == offset && goes_on).then_some(start)
    }

    /// Reads what starts with `$`.
    pub(super) fn positional(&mut self, start: usize) -> usize {
        if !TokenKind::Positional.is_in(self.edition) || !self.byte(start + 1).is_ascii_digit() {
            return self.stray_bytes(start);
        }
        let span = Span::new(start, word_end(self.text, start + 1));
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
        self.token(TokenKind::Positional, start, span.end())
    }
}
