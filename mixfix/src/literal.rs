//! Numbers and strings, as most languages write them.

use crate::keywords::Keywords;

/// The length of the number at the start of `text`, whatever follows it.
pub(crate) fn number_length(text: &str, keywords: &Keywords) -> Option<usize> {
    let rest = after_prefixed(text).or_else(|| after_decimal(text, !keywords.any_starts_with('.')));
    Some(text.len() - rest?.len())
}

/// `0b1010`, `0o17`, `0xFF_FF`, `0x1.8p-3`
fn after_prefixed(text: &str) -> Option<&str> {
    let mut characters = text.strip_prefix('0')?.chars();
    let radix = match characters.next()?.to_ascii_lowercase() {
        'b' => 2,
        'o' => 8,
        'x' => 16,
        _ => return None,
    };
    let rest = after_digits(characters.as_str().trim_start_matches('_'), radix)?;
    if radix != 16 {
        return Some(rest);
    }
    let fraction = after_fraction(rest, radix).unwrap_or(rest);
    // Without an exponent, `0x1.f` is more likely a member than a fraction.
    let plain = if after_fraction(rest, 10).is_some() { fraction } else { rest };
    after_exponent(fraction, ['p', 'P']).or(Some(plain))
}

/// `1_000`, `2.5e-3`, `.5`, `5.e3`, and with `bare_point` also `5.`
fn after_decimal(text: &str, bare_point: bool) -> Option<&str> {
    let exponent = |text| after_exponent(text, ['e', 'E']);
    let rest = match after_digits(text, 10) {
        Some(rest) => {
            let point =
                rest.strip_prefix('.').filter(|rest| bare_point || exponent(rest).is_some());
            after_fraction(rest, 10).or(point).unwrap_or(rest)
        }
        None => after_fraction(text, 10)?,
    };
    exponent(rest).or(Some(rest))
}

fn after_fraction(text: &str, radix: u32) -> Option<&str> {
    after_digits(text.strip_prefix('.')?, radix)
}

fn after_exponent(text: &str, letters: [char; 2]) -> Option<&str> {
    let rest = text.strip_prefix(letters)?;
    after_digits(rest.strip_prefix(['+', '-']).unwrap_or(rest), 10)
}

fn after_digits(text: &str, radix: u32) -> Option<&str> {
    let rest = text.strip_prefix(|c: char| c.is_digit(radix))?;
    Some(rest.trim_start_matches(|c: char| c.is_digit(radix) || c == '_'))
}

pub(crate) const QUOTES: [char; 2] = ['"', '\''];

/// The length of the string at the start of `text`, if it ends on its line. A quote inside it is
/// escaped by a backslash or doubled.
pub(crate) fn string_length(text: &str) -> Option<usize> {
    // SQL's `ESCAPE '\'`, where it can mean nothing else.
    const BACKSLASH: &str = r"'\'";
    if text.strip_prefix(BACKSLASH).is_some_and(|rest| !rest.contains('\'')) {
        return Some(BACKSLASH.len());
    }
    let mut characters = text.char_indices().peekable();
    let (_, quote) = characters.next()?;
    loop {
        match characters.next()? {
            (_, '\n') => return None,
            (_, '\\') => _ = characters.next_if(|&(_, c)| c != '\n'),
            (at, c) if c == quote && characters.next_if(|&(_, c)| c == quote).is_none() => {
                return Some(at + 1);
            }
            _ => {}
        }
    }
}

/// The same numbers and strings as regular expressions, for a generated lexer.
pub(crate) fn patterns(keywords: &Keywords) -> Vec<String> {
    const DIGITS: &str = "[0-9][0-9_]*";
    const HEX: &str = "[0-9a-fA-F][0-9a-fA-F_]*";
    let exponent = format!("[eE][+-]?{DIGITS}");
    let numbers = [
        match keywords.any_starts_with('.') {
            true => format!(r"{DIGITS}((\.{DIGITS})?({exponent})?|\.{exponent})"),
            false => format!(r"({DIGITS}(\.({DIGITS})?)?|\.{DIGITS})({exponent})?"),
        },
        format!(r"0[xX]_*{HEX}(\.[0-9][0-9a-fA-F_]*|(\.{HEX})?[pP][+-]?{DIGITS})?"),
        "0[bB]_*[01][01_]*|0[oO]_*[0-7][0-7_]*".to_owned(),
    ];
    let quotes = QUOTES.into_iter().filter(|&quote| !keywords.any_starts_with(quote));
    numbers.into_iter().chain(quotes.map(|q| format!(r"({q}([^{q}\\\n]|\\.)*{q})+"))).collect()
}
