//! Random text for the tokens that have more than one spelling.

use carbon_syntax::{Edition, TokenKind};
use seeded_dice::Dice;

/// Among them are near-keywords, near-types, and words longer than the lexer's hash key.
const NAMES: &[&str] = &[
    "a",
    "b",
    "x",
    "T",
    "Node",
    "count",
    "_tmp",
    "f_1",
    "i0",
    "u08",
    "i32x",
    "r",
    "r#if",
    "r#i32",
    "r#_",
    "iff",
    "Selfish",
    "constraints",
    "interfac",
    "templates",
    "a_rather_long_name_0",
    "Zz9",
    "match_firsts",
];

/// One byte longer than the stretch of text that the lexer looks at in one go.
const LONG_NAME: &str = "a_name_that_goes_on_for_longer_than_anyone_would_care_to_read_it0";

const ESCAPES: &[&str] = &[
    "\\t",
    "\\n",
    "\\r",
    "\\\"",
    "\\'",
    "\\\\",
    "\\u{E9}",
    "\\u{01F600}",
    "\\u{0}",
    "\\u{D7FF}",
    "\\u{E000}",
    "\\u{10FFFF}",
];

pub(super) fn spell(kind: TokenKind, edition: Edition, dice: &mut Dice, out: &mut String) {
    match kind {
        TokenKind::Ident => out.push_str(name(edition, dice)),
        TokenKind::Int => integer(edition, dice, out),
        TokenKind::Real => real(dice, out),
        TokenKind::String => string(edition, dice, out),
        TokenKind::CharLiteral => {
            let plain = ["c", "é", "\"", " ", "#", "\\0", "~", "\u{A0}", "😀"];
            let options = if dice.one_in(3) { ESCAPES } else { &plain };
            out.extend(["'", dice.pick(options), "'"]);
        }
        TokenKind::IntType => out.extend(["i", dice.pick(&["32", "1", "999999999999999999"])]),
        TokenKind::UnsignedType => out.extend(["u", dice.pick(&["8", "64", "100"])]),
        TokenKind::FloatType => out.extend(["f", dice.pick(&["64", "32", "7"])]),
        TokenKind::Positional => {
            out.extend(["$", dice.pick(&["0", "1", "20", "999999999999999999"])])
        }
        _ => out.push_str(kind.spelling().unwrap_or_default()),
    }
}

fn name(edition: Edition, dice: &mut Dice) -> &'static str {
    match dice.below(64) {
        0 => LONG_NAME,
        1 | 2 => {
            let keywords = TokenKind::ALL.iter().filter(|kind| kind.is_keyword());
            let foreign = keywords.filter(|kind| !kind.plain().is_in(edition));
            let words: Vec<_> = foreign.filter_map(|kind| kind.spelling()).collect();
            dice.pick(&words)
        }
        _ => dice.pick(NAMES),
    }
}

fn digits(alphabet: &[u8], may_separate: bool, dice: &mut Dice, out: &mut String) {
    out.push(dice.pick(&alphabet[1..]).into());
    for _ in 0..dice.pick(&[0, 0, 1, 2, 6]) {
        if may_separate && dice.one_in(4) {
            out.push('_');
        }
        out.push(dice.pick(alphabet).into());
    }
}

const DECIMAL: &[u8] = b"0123456789";
const HEXADECIMAL: &[u8] = b"0123456789ABCDEF";

fn integer(edition: Edition, dice: &mut Dice, out: &mut String) {
    let (prefix, alphabet) = match dice.below(8) {
        0 => return out.push('0'),
        1 => ("0x", HEXADECIMAL),
        2 => ("0b", &DECIMAL[..2]),
        3 if edition >= Edition::Y2026 => ("0o", &DECIMAL[..8]),
        _ => ("", DECIMAL),
    };
    out.push_str(prefix);
    digits(alphabet, true, dice, out);
}

fn real(dice: &mut Dice, out: &mut String) {
    let (prefix, alphabet, marker) =
        dice.pick(&[("", DECIMAL, "e"), ("", DECIMAL, "e"), ("0x", HEXADECIMAL, "p")]);
    out.push_str(prefix);
    digits(alphabet, true, dice, out);
    out.push_str(dice.pick(&[".", ".", ".0"]));
    digits(alphabet, false, dice, out);
    if dice.one_in(2) {
        out.extend([marker, dice.pick(&["", "+", "-"])]);
        digits(DECIMAL, true, dice, out);
    }
}

fn string(edition: Edition, dice: &mut Dice, out: &mut String) {
    let hashes = dice.pick(&["", "", "", "#", "##"]);
    let text = |dice: &mut Dice, out: &mut String| {
        for _ in 0..dice.below(4) {
            match dice.below(6) {
                0 => out.extend(["\\", hashes, &dice.pick(ESCAPES)[1..]]),
                1 => out.extend(["\\", hashes, dice.pick(&["x7F", "x00", "xE9", "0 "])]),
                2 if !hashes.is_empty() => out.push_str(dice.pick(&["\\d", "<\">"])),
                _ => out.push_str(dice.pick(&["text", " ", "é", "// no", "({[", ";"])),
            }
        }
    };
    out.push_str(hashes);
    if dice.one_in(8) {
        let indent = dice.pick(&["", "  ", "\t"]);
        let particular = if edition >= Edition::Y2026 { "sql // \"#1\" it's" } else { "it's" };
        out.extend(["'''", dice.pick(&["", "", "c++", particular]), "\n"]);
        for _ in 0..dice.below(3) {
            out.push_str(indent);
            text(dice, out);
            if dice.one_in(4) {
                out.extend(["\\", hashes, "\n"]);
            } else {
                out.push_str(dice.pick(&["\n", " \t\n", "\n\n"]));
            }
        }
        out.extend([indent, "'''"]);
    } else {
        out.push('"');
        text(dice, out);
        out.push('"');
    }
    out.push_str(hashes);
}
