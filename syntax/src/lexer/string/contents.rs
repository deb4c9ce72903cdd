//! The inside of a literal: escapes, tabs and a block's indentation. One walk both checks the
//! contents and yields their value.

use super::Literal;
use crate::lexer::number::{MAX_DIGITS, Radix};
use crate::lexer::{is_blank, line_end_length, skip_while};
use crate::{Code, Diagnostic, Span};

/// Takes a literal's value. The lexer, which only checks, passes `()`.
pub(super) trait Sink {
    fn extend(&mut self, bytes: &[u8]);
}

impl Sink for () {
    fn extend(&mut self, _: &[u8]) {}
}

impl Sink for Vec<u8> {
    fn extend(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }
}

pub(super) fn decode(
    literal: &Literal,
    text: &[u8],
    contents: Span,
    value: &mut impl Sink,
) -> Result<(), Diagnostic> {
    let text = &text[..contents.end()];
    if !literal.form.is_block() {
        return decode_line(literal, text, contents.start(), value).map(drop);
    }
    let last_line = memchr::memrchr(b'\n', text).map_or(0, |newline| newline + 1);
    let indent = &text[last_line..skip_while(text, last_line, is_blank)];
    if last_line + indent.len() < text.len() {
        let message = "only white space can stand before the `'''` that closes a block string";
        let span = Span::new(last_line + indent.len(), text.len());
        return Err(Diagnostic::new(Code::InvalidBlockString, span, message));
    }
    let mut at = contents.start();
    while at < last_line {
        let first_visible = skip_while(text, at, is_blank);
        if text[at..].starts_with(indent) {
            at += indent.len();
        } else if line_end_length(&text[first_visible..]).is_none() {
            let message = "this line does not start with the indentation of the closing `'''`";
            return Err(Diagnostic::new(Code::InvalidBlockString, Span::new(at, at + 1), message));
        }
        at = decode_line(literal, text, at, value)?;
    }
    Ok(())
}

/// Decodes from `at` to the end of the line or of `text`, and returns the offset after that.
fn decode_line(
    literal: &Literal,
    text: &[u8],
    mut at: usize,
    value: &mut impl Sink,
) -> Result<usize, Diagnostic> {
    while at < text.len() {
        let after_blanks = skip_while(text, at, is_blank);
        if let Some(length) = line_end_length(&text[after_blanks..]) {
            value.extend(b"\n");
            return Ok(after_blanks + length);
        }
        if let Some(tab) = (at..after_blanks).find(|&at| text[at] == b'\t') {
            let message = "a tab in a string must be written `\\t`";
            return Err(Diagnostic::new(Code::TabInString, Span::new(tab, tab + 1), message));
        }
        if let Some(escaped) = literal.after_delimiter(text, at, b"\\") {
            if let Some(length) = line_end_length(&text[escaped..]) {
                return Ok(escaped + length);
            }
            at = decode_escape(text, escaped, value)?;
        } else {
            let is_plain = |byte| byte > b' ' && byte != b'\\';
            let end =
                if after_blanks > at { after_blanks } else { skip_while(text, at + 1, is_plain) };
            value.extend(&text[at..end]);
            at = end;
        }
    }
    Ok(at)
}

/// Decodes the escape whose letter is at `at`, and returns the offset after it.
fn decode_escape(text: &[u8], at: usize, value: &mut impl Sink) -> Result<usize, Diagnostic> {
    let invalid =
        |at, message| Diagnostic::new(Code::InvalidEscape, Span::new(at, at + 1), message);
    let byte = match text[at..] {
        [b't', ..] => b'\t',
        [b'n', ..] => b'\n',
        [b'r', ..] => b'\r',
        [byte @ (b'"' | b'\'' | b'\\'), ..] => byte,
        [b'0', b'0'..=b'9', ..] => {
            return Err(invalid(at + 1, "a digit cannot follow `\\0`; write `\\x00` instead"));
        }
        [b'0', ..] => 0,
        [b'x', ..] => {
            let code = text.get(at + 1..at + 3).and_then(hexadecimal);
            let message = "`\\x` takes two upper-case hexadecimal digits";
            value.extend(&[code.ok_or_else(|| invalid(at + 1, message))? as u8]);
            return Ok(at + 3);
        }
        [b'u', b'{', ..] => {
            let close = skip_while(text, at + 2, |byte| Radix::Hexadecimal.has_digit(byte));
            let digits = &text[at + 2..close];
            if digits.is_empty() || text.get(close) != Some(&b'}') {
                return Err(invalid(at + 1, "`\\u{...}` takes upper-case hexadecimal digits"));
            }
            let scalar = hexadecimal(digits).and_then(char::from_u32);
            let message = "this is not a Unicode scalar value of at most 1000 digits";
            let scalar = scalar.ok_or_else(|| invalid(at + 2, message))?;
            value.extend(scalar.encode_utf8(&mut [0; 4]).as_bytes());
            return Ok(close + 1);
        }
        [b'u', ..] => return Err(invalid(at + 1, "`\\u` takes its digits in braces: `\\u{E9}`")),
        _ => {
            let known = r#"the escapes are \t \n \r \" \' \\ \0 \xHH and \u{H...}"#;
            return Err(invalid(at, "this is not an escape").with_help(known));
        }
    };
    value.extend(&[byte]);
    Ok(at + 1)
}

fn hexadecimal(digits: &[u8]) -> Option<u32> {
    let is_digit = |&byte| Radix::Hexadecimal.has_digit(byte);
    let digits = (digits.len() <= MAX_DIGITS && digits.iter().all(is_digit)).then_some(digits)?;
    u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}
