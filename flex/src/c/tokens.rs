//! The tokens of C.

use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token {
    Name(Arc<str>),
    Integer(i64),
    String(Arc<[u8]>),
    Punctuation(&'static str),
    /// A line that starts with `#`, without it.
    Directive(Arc<[u8]>),
    /// A value that is not known, such as a floating-point number, and what to call it.
    Unknown(Arc<str>),
}

impl Token {
    pub fn is(&self, text: &str) -> bool {
        match self {
            Self::Name(name) => **name == *text,
            Self::Punctuation(punctuation) => *punctuation == text,
            _ => false,
        }
    }

    pub fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }
}

const PUNCTUATION: [&str; 49] = [
    "...", "<<=", ">>=", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=",
    "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::", "##", "(", ")", "[", "]", "{", "}", ";", ",",
    ".", "?", ":", "+", "-", "*", "/", "%", "&", "|", "^", "~", "!", "<", ">", "=", "#",
];

pub(crate) fn tokenize(mut text: &[u8]) -> Vec<Token> {
    let (mut tokens, mut starts_line) = (Vec::new(), true);
    while let Some(&first) = text.first() {
        let blank = blank_length(text);
        if blank > 0 {
            starts_line |= first == b'\n';
            text = &text[blank..];
            continue;
        }
        let (token, length) = match first {
            b'#' if starts_line => {
                let length = directive_length(text);
                (Token::Directive(text[1..length].into()), length)
            }
            b'"' | b'\'' => {
                let length = quoted_length(text);
                let token =
                    match (first, &unescape(text.get(1..length - 1).unwrap_or_default())[..]) {
                        (b'"', bytes) => Token::String(bytes.into()),
                        (_, &[byte]) => Token::Integer((byte as i8).into()),
                        _ => Token::Unknown("a character constant".into()),
                    };
                (token, length)
            }
            _ if is_word(first) => word(text),
            _ => match PUNCTUATION
                .iter()
                .find(|p| p.as_bytes()[0] == first && text.starts_with(p.as_bytes()))
            {
                Some(punctuation) => (Token::Punctuation(punctuation), punctuation.len()),
                None => (Token::Punctuation("@"), 1),
            },
        };
        tokens.push(token);
        (text, starts_line) = (&text[length..], false);
    }
    tokens
}

pub(super) fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn word(text: &[u8]) -> (Token, usize) {
    let is_number = text[0].is_ascii_digit();
    let length =
        text.iter().take_while(|&&byte| is_word(byte) || is_number && byte == b'.').count();
    let word = String::from_utf8_lossy(&text[..length]);
    if !is_number {
        return (Token::Name(word.into()), length);
    }
    let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
    let value = match digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        Some(digits) => i64::from_str_radix(digits, 16),
        None => i64::from_str_radix(digits, if digits.starts_with('0') { 8 } else { 10 }),
    };
    (value.map_or_else(|_| Token::Unknown(word.into()), Token::Integer), length)
}

/// The length of the one blank or comment that `text` starts with, or 0.
fn blank_length(text: &[u8]) -> usize {
    match text {
        [b'\\', b'\n', ..] => 2,
        [b'/', b'/', ..] => text.iter().take_while(|&&byte| byte != b'\n').count(),
        [b'/', b'*', rest @ ..] => {
            rest.windows(2).position(|end| end == b"*/").map_or(text.len(), |at| at + 4)
        }
        [b' ' | b'\t'..=b'\r', ..] => 1,
        _ => 0,
    }
}

fn directive_length(text: &[u8]) -> usize {
    let mut length = 1;
    loop {
        length += match &text[length..] {
            [] | [b'\n', ..] => return length,
            rest @ [b'"' | b'\'', ..] => quoted_length(rest),
            rest => blank_length(rest).max(1),
        };
    }
}

/// The length of the string or character that `text` starts with. The end of a line ends it too.
pub(crate) fn quoted_length(text: &[u8]) -> usize {
    let mut length = 1;
    while let Some(&byte) = text.get(length).filter(|&&byte| byte != b'\n') {
        length += if byte == b'\\' { 2 } else { 1 };
        if byte == text[0] {
            break;
        }
    }
    length.min(text.len())
}

/// What `letter` stands for after a backslash.
pub(crate) fn escaped(letter: u8) -> u8 {
    b"abtnvfr".iter().position(|&other| other == letter).map_or(letter, |index| 7 + index as u8)
}

fn unescape(mut text: &[u8]) -> Vec<u8> {
    let number = |digits: &[u8], radix, most| {
        let digits = digits.iter().map_while(|&byte| char::from(byte).to_digit(radix)).take(most);
        digits.fold((0_u32, 0), |(value, count), digit| (value * radix + digit, count + 1))
    };
    let mut bytes = Vec::new();
    loop {
        let (byte, length) = match text {
            [] => return bytes,
            [b'\\', b'x', digits @ ..] => {
                let (value, count) = number(digits, 16, 2);
                (value as u8, count + 2)
            }
            [b'\\', b'0'..=b'7', ..] => {
                let (value, count) = number(&text[1..], 8, 3);
                (value as u8, count + 1)
            }
            [b'\\', letter, ..] => (escaped(*letter), 2),
            [byte, ..] => (*byte, 1),
        };
        bytes.push(byte);
        text = &text[length..];
    }
}

/// The index after the bracket that closes the one at `open`, or the number of tokens.
pub(super) fn after_brackets(tokens: &[Token], open: usize) -> usize {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate().skip(open) {
        match token {
            Token::Punctuation("(" | "[" | "{") => depth += 1,
            Token::Punctuation(")" | "]" | "}") => depth -= 1,
            _ => {}
        }
        if depth <= 0 {
            return index + 1;
        }
    }
    tokens.len()
}

/// The parts of `tokens` between commas that are outside brackets.
pub(super) fn split_at_commas(tokens: &[Token]) -> Vec<&[Token]> {
    let (mut parts, mut start, mut at) = (Vec::new(), 0, 0);
    while at < tokens.len() {
        if tokens[at].is(",") {
            parts.push(&tokens[start..at]);
            start = at + 1;
        }
        at = after_brackets(tokens, at);
    }
    parts.push(&tokens[start..]);
    parts
}
