//! Splits a source into tokens, as `calc.l` does.

const KEYWORDS: [&str; 5] = ["let", "print", "if", "else", "while"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Name,
    Number,
    String,
    /// A keyword or punctuation.
    Fixed,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

/// The last token is `Kind::End`.
pub fn tokens(source: &str) -> Result<Vec<Token<'_>>, String> {
    let mut tokens = Vec::new();
    let mut rest = skip_gap(source);
    while let Some(first) = rest.chars().next() {
        let (kind, length) = match first {
            'a'..='z' | 'A'..='Z' | '_' => word(rest),
            '0'..='9' => (Kind::Number, number_length(rest)?),
            '"' => (Kind::String, string_length(rest)?),
            '=' if rest.starts_with("==") => (Kind::Fixed, 2),
            _ if "-+*/^<=,;(){}[]".contains(first) => (Kind::Fixed, 1),
            _ => return Err(format!("unexpected character {first:?}")),
        };
        tokens.push(Token { kind, text: &rest[..length] });
        rest = skip_gap(&rest[length..]);
    }
    tokens.push(Token { kind: Kind::End, text: "" });
    Ok(tokens)
}

fn skip_gap(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches([' ', '\t', '\r', '\n']);
        if !text.starts_with('#') {
            return text;
        }
        // BUG: the last line of a file may have no line break.
        text = &text[text.find('\n').unwrap()..];
    }
}

fn word(text: &str) -> (Kind, usize) {
    let length = text.bytes().take_while(|&b| b.is_ascii_alphanumeric() || b == b'_').count();
    (if KEYWORDS.contains(&&text[..length]) { Kind::Fixed } else { Kind::Name }, length)
}

fn number_length(text: &str) -> Result<usize, String> {
    let after_digits =
        |start: usize| match text[start..].bytes().take_while(u8::is_ascii_digit).count() {
            0 => Err(format!("expected a digit after `{}`", &text[..start])),
            count => Ok(start + count),
        };
    let mut end = after_digits(0)?;
    if text[end..].starts_with('.') {
        end = after_digits(end + 1)?;
    }
    if text[end..].starts_with('e') {
        // BUG: an exponent may have a sign.
        end = after_digits(end + 1)?;
    }
    Ok(end)
}

fn string_length(text: &str) -> Result<usize, String> {
    match text[1..].find(['"', '\n']) {
        Some(length) if text[1 + length..].starts_with('"') => Ok(length + 2),
        _ => Err("a string does not end on its line".to_owned()),
    }
}
