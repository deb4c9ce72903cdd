//! Numeric literals: take a generous token, then check its form.

use super::word::word_end;
use super::{Lexer, skip_while};
use crate::{Code, Diagnostic, Edition, Span, TokenKind};

pub(super) const MAX_DIGITS: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Radix {
    Binary = 2,
    Octal = 8,
    Decimal = 10,
    Hexadecimal = 16,
}

impl Radix {
    pub(super) fn has_digit(self, byte: u8) -> bool {
        static VALUES: [u8; 256] = table!(256, |byte| match byte as u8 {
            digit @ b'0'..=b'9' => digit - b'0',
            letter @ b'A'..=b'F' => letter - b'A' + 10,
            _ => u8::MAX,
        });
        VALUES[usize::from(byte)] < self as u8
    }

    fn name(self) -> &'static str {
        match self {
            Self::Binary => "a binary",
            Self::Octal => "an octal",
            Self::Decimal => "a decimal",
            Self::Hexadecimal => "an upper-case hexadecimal",
        }
    }
}

impl Lexer<'_> {
    #[inline(never)]
    pub(super) fn number(&mut self, start: usize) -> usize {
        let mut end = word_end(self.text, start + 1);
        let mut point = None;
        if self.byte(end) == b'.'
            && self.byte(end + 1).is_ascii_alphanumeric()
            && !self.is_member_name(start)
        {
            point = Some(end);
            end = word_end(self.text, end + 1);
            if matches!(self.byte(end), b'+' | b'-')
                && self.byte(end - 1).is_ascii_lowercase()
                && self.byte(end + 1).is_ascii_alphanumeric()
            {
                end = word_end(self.text, end + 1);
            }
        }
        let text = &self.text[start..end];
        let is_plain = text.len() < 20
            && (text.len() == 1 || text[0] != b'0' && text.iter().all(u8::is_ascii_digit));
        if !is_plain
            && let Err(diagnostic) = check(self.text, Span::new(start, end), point, self.edition)
        {
            self.diagnostics.push(Diagnostic { span: Span::new(start, end), ..diagnostic });
        }
        self.token(if point.is_some() { TokenKind::Real } else { TokenKind::Int }, start, end)
    }

    /// `t.0.1` is two member accesses, not one with a real number.
    fn is_member_name(&self, start: usize) -> bool {
        let (kind, span) = self.out.last();
        matches!(kind, TokenKind::Period | TokenKind::MinusGreater) && span.end() == start
    }
}

fn invalid(at: usize, message: impl Into<String>) -> Result<(), Diagnostic> {
    let place = Span::new(at, at + 1);
    Err(Diagnostic::new(Code::InvalidNumber, place, message).with_label(place, "here"))
}

fn check(
    text: &[u8],
    token: Span,
    point: Option<usize>,
    edition: Edition,
) -> Result<(), Diagnostic> {
    let whole = Span::new(token.start(), point.unwrap_or(token.end()));
    let has_octal = edition >= Edition::Y2026;
    let (radix, prefix) = match text[whole.range()] {
        [b'0', b'x', ..] => (Radix::Hexadecimal, 2),
        [b'0', b'b', ..] => (Radix::Binary, 2),
        [b'0', b'o', ..] if has_octal => (Radix::Octal, 2),
        [b'0', _, ..] => {
            let forms = if has_octal { "`0`, `0x`, `0o` and `0b`" } else { "`0`, `0x` and `0b`" };
            return invalid(whole.start(), format!("only {forms} numbers can start with `0`"));
        }
        _ => (Radix::Decimal, 0),
    };
    check_digits(text, Span::new(whole.start() + prefix, whole.end()), radix)?;
    let Some(point) = point else { return Ok(()) };
    let marker = match radix {
        Radix::Binary | Radix::Octal => {
            return invalid(point, format!("{} number cannot have a fraction", radix.name()));
        }
        Radix::Decimal => b'e',
        Radix::Hexadecimal => b'p',
    };
    let text = &text[..token.end()];
    let fraction = Span::new(point + 1, skip_while(text, point + 1, |byte| byte != marker));
    if let Some(at) = fraction.range().find(|&at| text[at] == b'_') {
        return invalid(at, "the digits after the point cannot have `_` between them");
    }
    check_digits(text, fraction, radix)?;
    let exponent = match text[fraction.end()..] {
        [] => return Ok(()),
        [_, b'+' | b'-', ..] => fraction.end() + 2,
        _ => fraction.end() + 1,
    };
    check_digits(text, Span::new(exponent, token.end()), Radix::Decimal)
}

fn check_digits(text: &[u8], run: Span, radix: Radix) -> Result<(), Diagnostic> {
    if run.is_empty() {
        let before = run.start() - 1;
        return invalid(before, format!("digits must follow this `{}`", char::from(text[before])));
    }
    for at in skip_while(&text[..run.end()], run.start(), |byte| radix.has_digit(byte))..run.end() {
        if text[at] == b'_' {
            if at == run.start() || at + 1 == run.end() || text[at - 1] == b'_' {
                return invalid(at, "`_` in a number must stand between two digits");
            }
        } else if !radix.has_digit(text[at]) {
            return invalid(
                at,
                format!("`{}` is not {} digit", char::from(text[at]), radix.name()),
            );
        }
    }
    if run.range().len() > MAX_DIGITS {
        let message = format!("a run of digits has at most {MAX_DIGITS} characters");
        return Err(Diagnostic::new(Code::TooManyDigits, run, message));
    }
    Ok(())
}
