//! Rewrites of numbers, quotes and escapes.

use super::site::Site;
use crate::{Code, Edit, Edition, Span, TokenKind as T};

const SUFFIXES: [&str; 7] = ["usize", "isize", "ull", "ul", "ll", "u", "l"];

/// The number at the error, without a suffix, with Carbon's prefix, case, point and separators.
pub(super) fn number(site: &Site) -> Option<Vec<Edit>> {
    // C++ separates digits with `'`, which the lexer took for the start of a character.
    let is_number = |token| matches!(site.kind(token), T::Int | T::Real);
    let first = [site.token, site.token.previous()].into_iter().find(|&it| is_number(it))?;
    let start = site.tokens.span(first).start();
    let rest = &site.tokens.source()[site.tokens.span(first).end()..site.line(start)?.end()];
    let grouped =
        rest.iter().take_while(|byte| byte.is_ascii_hexdigit() || **byte == b'\'').count();
    let span = Span::new(start, site.tokens.span(first).end() + grouped);
    let text = str::from_utf8(site.bytes(span)).ok()?.replace('\'', "_").to_ascii_lowercase();

    let (prefix, digits) =
        text.split_at(if matches!(text.get(..2), Some("0x" | "0b" | "0o")) { 2 } else { 0 });
    let sized = digits.rfind(if prefix == "0x" { &['i', 'u'][..] } else { &['i', 'u', 'f', 'd'] });
    let sized = sized.filter(|&at| {
        digits[at + 1..].bytes().all(|it| it.is_ascii_digit()) && &digits[at..] != "i"
    });
    let named = SUFFIXES.iter().find_map(|suffix| digits.strip_suffix(suffix)).map(str::len);
    let (digits, suffix) = digits.split_at(named.or(sized).unwrap_or(digits.len()));
    let digits = digits.split('_').filter(|run| !run.is_empty()).collect::<Vec<_>>().join("_");

    let marker = if prefix == "0x" { 'p' } else { 'e' };
    let (mantissa, exponent) = digits.split_at(digits.find(marker).unwrap_or(digits.len()));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_real = mantissa.contains('.') || !exponent.is_empty() || suffix.starts_with(['f', 'd']);
    let is_octal = prefix == "0o"
        || prefix.is_empty()
            && !is_real
            && whole.len() > 1
            && whole.starts_with('0')
            && !whole.contains(['8', '9']);
    let whole = match whole.trim_start_matches(['0', '_']) {
        _ if !prefix.is_empty() => whole,
        "" => "0",
        significant => significant,
    };
    let mended = if is_octal {
        let value = u128::from_str_radix(&whole.replace('_', ""), 8).ok()?;
        match site.tokens.edition() {
            _ if value < 8 => value.to_string(),
            Edition::Y2025 => format!("0x{value:X}"),
            _ => format!("0o{value:o}"),
        }
    } else if is_real {
        let fraction = if fraction.is_empty() { "0".into() } else { fraction.replace('_', "") };
        format!("{prefix}{}.{}{exponent}", whole.to_uppercase(), fraction.to_uppercase())
    } else {
        format!("{prefix}{}", whole.to_uppercase())
    };
    Some(vec![Edit::new(span, mended)])
}

/// The text in another language's quotes at the error, in Carbon's.
pub(super) fn quotes(site: &Site) -> Option<Vec<Edit>> {
    const PAIRS: [(&str, &str); 7] = [
        ("\"\"\"", "\"\"\""),
        ("'''", "'''"),
        ("'", "'"),
        ("`", "`"),
        ("“", "”"),
        ("‘", "’"),
        ("R\"(", ")\""),
    ];
    let text = site.text(site.token);
    if text.contains('\n') {
        let span = site.tokens.span(site.token);
        let is_double = text.starts_with("\"\"\"") && text.ends_with("\"\"\"");
        let ends = [span.start(), span.end() - 3].map(|at| Edit::new(Span::new(at, at + 3), "'''"));
        return is_double.then(|| ends.into());
    }
    // `"""a"""` is three strings, and `R"(a)"` a name and a string, so the error may be at the second.
    [site.token.previous(), site.token].into_iter().find_map(|first| {
        let start = site.tokens.span(first).start();
        let rest = str::from_utf8(site.bytes(Span::new(start, site.line(start)?.end()))).ok()?;
        let (open, close) = PAIRS.iter().find(|(open, _)| rest.starts_with(open))?;
        let is_raw = open.starts_with('R');
        let inside = &rest[open.len()..];
        let is_escaped = |at: usize| (at - inside[..at].trim_end_matches('\\').len()) % 2 == 1;
        let (length, _) = inside.match_indices(close).find(|&(at, _)| is_raw || !is_escaped(at))?;
        let (inside, end) = (&inside[..length], start + open.len() + length + close.len());
        let string = match is_raw {
            true => format!("#\"{inside}\"#"),
            false => format!(
                "\"{}\"",
                inside.replace("\\'", "'").replace("\\\"", "\"").replace('"', "\\\"")
            ),
        };
        (end > site.error.span.start()).then(|| vec![Edit::new(Span::new(start, end), string)])
    })
}

/// Closes the string at the error before the punctuation that ends its line.
pub(super) fn close_string(site: &Site) -> Option<Vec<Edit>> {
    let text =
        Some(site.text(site.token)).filter(|text| text.starts_with('"') && !text.contains('\n'))?;
    let open_parentheses = text.matches('(').count();
    let inside = text.trim_end_matches([';', ',', ' ', '{']);
    let surplus = inside.matches(')').count().saturating_sub(open_parentheses);
    let end = inside.trim_end_matches(')').len().max(inside.len().saturating_sub(surplus));
    let start = end - usize::from(text[..end].ends_with('\''));
    let offset = site.tokens.span(site.token).start();
    Some(vec![Edit::new(Span::new(offset + start, offset + end), "\"")])
}

/// Joins the string at the error to the one before it.
pub(super) fn join_strings(site: &Site) -> Option<Vec<Edit>> {
    let (left, right) = (site.tokens.span(site.token.previous()), site.tokens.span(site.token));
    let joint = Span::new(left.end() - 1, right.start() + 1);
    let (first, rest) = site.bytes(joint).split_first()?;
    (*first == b'"' && rest.trim_ascii() == b"\"").then(|| vec![Edit::new(joint, "")])
}

/// The literal at the error with every escape as Carbon writes it. A backslash that is an escape in
/// no language was meant as itself, so then the string becomes raw.
pub(super) fn escapes(site: &Site) -> Option<Vec<Edit>> {
    let (span, text) = (site.tokens.span(site.token), site.text(site.token));
    if site.error.code == Code::TabInString {
        let tabs = text.match_indices('\t').map(|(at, _)| span.start() + at);
        let tabs = tabs.filter(|&at| at == site.error.span.start() || !text.contains('\n'));
        return Some(tabs.map(|at| Edit::new(Span::new(at, at + 1), "\\t")).collect());
    }
    let is_char = site.kind(site.token) == T::CharLiteral;
    let (mut edits, mut at) = (Vec::new(), 0);
    while let Some(start) = text[at..].find('\\').map(|found| at + found) {
        let Some((length, mended)) = escape(&text[start + 1..], is_char) else {
            return Some(vec![Edit::insert(span.start(), "#"), Edit::insert(span.end(), "#")]);
        };
        at = start + 1 + length;
        if mended != text[start..at] {
            edits.push(Edit::new(Span::new(span.start() + start, span.start() + at), mended));
        }
    }
    Some(edits)
}

/// The length of the escape that `text` starts with after its backslash, and Carbon's form of it.
fn escape(text: &str, is_char: bool) -> Option<(usize, String)> {
    let number = |skip: usize, radix: u32, least: usize, most: usize| {
        let count = text[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let value = u32::from_str_radix(&text[skip..skip + count], radix).ok()?;
        (count >= least).then_some((skip + count, value))
    };
    let letter = text.chars().next()?;
    let (length, value) = match letter {
        '0' if !text[1..].starts_with(|c: char| c.is_ascii_digit()) => {
            return Some((1, "\\0".into()));
        }
        't' | 'n' | 'r' | '"' | '\'' | '\\' | '\n' | '\r' => {
            return Some((1, format!("\\{letter}")));
        }
        '?' | '$' => return Some((1, letter.into())),
        'a' => (1, 7),
        'b' => (1, 8),
        'v' => (1, 11),
        'f' => (1, 12),
        'e' => (1, 27),
        '0'..='7' => number(0, 8, 1, 3)?,
        'x' => number(1, 16, 1, 2)?,
        'u' if text.starts_with("u{") => number(2, 16, 1, 8)
            .filter(|it| text[it.0..].starts_with('}'))
            .map(|it| (it.0 + 1, it.1))?,
        'u' => number(1, 16, 4, 4)?,
        'U' => number(1, 16, 8, 8)?,
        _ => return None,
    };
    let is_byte = !is_char && value < 256 && !matches!(letter, 'u' | 'U');
    Some((length, if is_byte { format!("\\x{value:02X}") } else { format!("\\u{{{value:X}}}") }))
}

/// The ASCII character that a word processor or a web page replaced with the one at the error.
pub(super) fn plain_character(site: &Site) -> Option<Vec<Edit>> {
    let plain = match str::from_utf8(site.bytes(site.error.span)).ok()? {
        "−" | "–" | "—" => "-",
        "×" => "*",
        "≤" => "<=",
        "≥" => ">=",
        "≠" => "!=",
        "→" => "->",
        "；" | "\u{37E}" => ";",
        "，" => ",",
        "\u{200B}" => "",
        _ => return None,
    };
    Some(vec![Edit::new(site.error.span, plain)])
}
