//! Bytes that start no token, and files that are not UTF-8 with LF or CR LF line ends.

use user_text::WideEncoding;

use super::word::is_word_byte;
use super::{Lexer, skip_while};
use crate::source::{MAX_SOURCE_BYTES, too_large};
use crate::{Code, Diagnostic, Span, TokenKind};

const USE_LINE_FEEDS: &str = "save the file with LF or CR LF line endings";

/// The one error of a file that is not worth lexing.
pub(super) fn check_whole_file(text: &[u8]) -> Option<Diagnostic> {
    if text.len() > MAX_SOURCE_BYTES {
        let message = too_large().to_string();
        return Some(Diagnostic::new(Code::SourceTooLarge, Span::default(), message));
    }
    if let Some(encoding) = WideEncoding::detect(text) {
        let message = format!("the file is encoded as {encoding}");
        let diagnostic = Diagnostic::new(Code::InvalidEncoding, Span::default(), message);
        return Some(diagnostic.with_help("save it as UTF-8"));
    }
    if memchr::memchr(b'\n', text).is_some() {
        return None;
    }
    let at = memchr::memchr(b'\r', text)?;
    let message = "the file's line endings are bare carriage returns (CR)";
    let diagnostic = Diagnostic::new(Code::InvalidLineEnding, Span::new(at, at + 1), message);
    Some(diagnostic.with_help(USE_LINE_FEEDS))
}

/// The character that `text` starts with, if that is UTF-8.
pub(super) fn first_char(text: &[u8]) -> Option<char> {
    text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

impl Lexer<'_> {
    #[inline(never)]
    pub(super) fn stray_bytes(&mut self, start: usize) -> usize {
        if self.starts_foreign_letter(start) {
            return self.foreign_name(start, start);
        }
        match first_char(&self.text[start..]) {
            Some('\r') => self.bare_return(start),
            found => {
                let first = self.text[start];
                let end = skip_while(self.text, start, |byte| byte == first || !byte.is_ascii());
                self.report_character(start, found);
                // What cannot be seen was meant as white space, if it was meant at all.
                if found.is_some_and(|c| c.is_whitespace() || c.is_control() || c == '\u{FEFF}') {
                    end
                } else {
                    self.token(TokenKind::Invalid, start, end)
                }
            }
        }
    }

    fn bare_return(&mut self, at: usize) -> usize {
        if !std::mem::replace(&mut self.reported_bare_return, true) {
            let message = "a bare carriage return (CR) is not a line ending";
            self.error(Code::InvalidLineEnding, Span::new(at, at + 1), message)
                .set_help(USE_LINE_FEEDS);
        }
        at + 1
    }

    /// Whether a letter outside ASCII, or a byte of some other code page, stands at `offset`.
    #[inline(always)]
    pub(super) fn starts_foreign_letter(&self, offset: usize) -> bool {
        !self.byte(offset).is_ascii()
            && first_char(&self.text[offset..]).is_none_or(char::is_alphabetic)
    }

    /// Reads a name with such letters as one token, so that it is one error.
    pub(super) fn foreign_name(&mut self, start: usize, first_foreign: usize) -> usize {
        self.report_character(first_foreign, first_char(&self.text[first_foreign..]));
        let continues = |byte: u8| is_word_byte(byte) || !byte.is_ascii();
        self.token(TokenKind::Ident, start, skip_while(self.text, first_foreign, continues))
    }

    pub(super) fn report_character(&mut self, at: usize, found: Option<char>) {
        let span = Span::new(at, at + found.map_or(1, char::len_utf8));
        let Some(found) = found else {
            let message = format!("byte 0x{:02X} is not valid UTF-8", self.text[at]);
            let help = "the file seems to use another encoding; save it as UTF-8";
            return self.error(Code::InvalidEncoding, span, message).set_help(help);
        };
        let message = if found.is_ascii_graphic() {
            format!("`{found}` has no meaning in Carbon")
        } else {
            format!("character U+{:04X} is allowed only in comments and strings", u32::from(found))
        };
        self.error(Code::InvalidCharacter, span, message);
    }
}
