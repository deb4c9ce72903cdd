//! The characters and strings that name tokens.

use std::str::Chars;

/// Reads the literal whose opening quote starts `text`. Gives its value and its length, or what is
/// wrong with it.
pub(super) fn read(text: &str) -> Result<(String, usize), &'static str> {
    let mut chars = text.chars();
    let quote = chars.next();
    let mut value = String::new();
    loop {
        match chars.next() {
            None | Some('\n') => return Err("this literal is not closed on its line"),
            c if c == quote => return Ok((value, text.len() - chars.as_str().len())),
            Some('\\') => {
                value.push(escape(&mut chars).ok_or("this literal has an invalid escape")?);
            }
            Some(c) => value.push(c),
        }
    }
}

const ESCAPES: [(char, char); 7] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('f', '\x0c'),
    ('n', '\n'),
    ('r', '\r'),
    ('t', '\t'),
    ('v', '\x0b'),
];

fn escape(chars: &mut Chars) -> Option<char> {
    let rest = chars.as_str();
    let (digits, radix, most) = match chars.next()? {
        '0'..='7' => (rest, 8, 3),
        'x' => (chars.as_str(), 16, 8),
        'u' => (chars.as_str(), 16, 4),
        'U' => (chars.as_str(), 16, 8),
        c @ ('\\' | '\'' | '"' | '?') => return Some(c),
        c => return ESCAPES.iter().find(|(letter, _)| *letter == c).map(|&(_, value)| value),
    };
    let length = digits.chars().take(most).take_while(|c| c.is_digit(radix)).count();
    *chars = digits[length..].chars();
    char::from_u32(u32::from_str_radix(&digits[..length], radix).ok()?).filter(|&c| c != '\0')
}

/// A character token as `bison -v` writes it.
pub(super) fn character_label(character: char) -> String {
    match (character, ESCAPES.iter().find(|(_, value)| *value == character)) {
        (_, Some((letter, _))) => format!("'\\{letter}'"),
        ('\\' | '\'', _) => format!("'\\{character}'"),
        (' '..='~' | '\u{100}'.., _) => format!("'{character}'"),
        _ => format!("'\\{:03o}'", u32::from(character)),
    }
}
