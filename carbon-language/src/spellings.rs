//! Ways to write Carbon's tokens and gaps, which between them take every part of their patterns.

use carbon_grammar::plain_spelling;
use carbon_syntax::{Edition, TokenKind as T};
use difftest_core::language::{TokenInfo, TokenRole};

pub(super) const GAPS: &[&[u8]] = &[
    b"\n",
    b"\n// a\n",
    b"  ",
    b"\t",
    b"\r\n",
    b"\n//\n",
    b"\n  // \xC3\xA9\xFF\r\n",
    b"\n//@include-in-dumps\n",
];

#[rustfmt::skip]
fn others(kind: T) -> &'static [&'static str] {
    match kind {
        T::Ident => &["b", "Z", "aB", "a1", "a_b", "_a", "r#a", "r#if", "i0", "u8a"],
        T::Int => &["0", "90", "1_000", "0x1", "0xAF", "0x1_0", "0b1", "0b1_0", "0o7"],
        T::Real => &["0.5", "1_0.5", "1.5e3", "1.5e+3", "1.5e-3", "0x1.8", "0xA.Bp3", "0x1.8p-3"],
        T::IntType => &["i1", "i64"],
        T::UnsignedType => &["u32", "u128"],
        T::FloatType => &["f16", "f32"],
        T::Positional => &["$12"],
        T::String => &[
            "\"\"", "#\"a\"#", "'''\na\n'''", "\" \"", "\"é\"", "\"// a\"", "##\"a\"##", "#\"\\#n\"#", "#\"\\\"#",
            "\"\\u{41}\"", "\"\\x41\"", "\"\\0\"", "\"\\n\"", "\"\\r\"", "\"\\t\"", "\"\\\"\"", "\"\\'\"", "\"\\\\\"",
            "'''c\n  a\n  '''", "#'''\na\n'''#", "'''\na\\\nb\n'''", "'''\r\na\r\n'''", "'''\n\ta\n\t'''",
            "'''\n\r\n'''", "'''\na\t\r\n'''", "'''\na\\\r\n'''",
        ],
        T::CharLiteral => &[
            "'é'", "'\"'", "'\\u{41}'", "'\\0'", "'\\n'", "'\\r'", "'\\t'", "'\\\"'", "'\\''", "'\\\\'",
        ],
        _ => &[],
    }
}

pub(super) fn of(kind: T, edition: Edition) -> TokenInfo {
    let plain = plain_spelling(kind).filter(|plain| kind.is_in(edition) && !plain.is_empty());
    let all =
        plain.into_iter().flat_map(|plain| [plain].into_iter().chain(others(kind).iter().copied()));
    let role = match kind {
        T::Ident => TokenRole::Name,
        _ if kind.spelling().is_some() => TokenRole::Fixed,
        _ => TokenRole::Literal,
    };
    TokenInfo { role, spellings: all.map(Vec::from).collect(), precedence: None }
}
