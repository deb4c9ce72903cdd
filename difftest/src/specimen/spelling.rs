//! What sets one way to write a token or a gap apart from another.

use std::fmt;
use std::ops::Range;

use carbon_syntax::{TokenId, TokenKind as T};

use super::Specimen;

/// A token, or one line of a gap.
pub(crate) struct Piece {
    /// `None` in a gap.
    pub(crate) kind: Option<T>,
    pub(crate) traits: Traits,
    pub(crate) range: Range<usize>,
}

/// A set of the rows of [`TRAITS`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Traits(u64);

/// A piece, as a trait looks at it.
struct Look<'a> {
    kind: Option<T>,
    text: &'a [u8],
    is_last: bool,
    is_unspaced_infix: bool,
}

impl Look<'_> {
    fn has(&self, part: &str) -> bool {
        self.text.windows(part.len()).any(|window| window == part.as_bytes())
    }

    fn is(&self, kinds: &[T]) -> bool {
        self.kind.is_some_and(|kind| kinds.contains(&kind))
    }

    fn is_number(&self) -> bool {
        self.is(&[T::Int, T::Real])
    }

    fn is_quoted(&self) -> bool {
        self.is(&[T::String, T::CharLiteral])
    }

    fn is_comment(&self) -> bool {
        self.kind.is_none() && self.has("//")
    }

    fn escapes(&self, letters: &[u8]) -> bool {
        let letter = |after: &[u8]| after.iter().find(|&&byte| byte != b'#').copied();
        let mut afters = (1..self.text.len())
            .filter(|&at| self.text[at - 1] == b'\\')
            .map(|at| &self.text[at..]);
        self.is_quoted()
            && afters.any(|after| letter(after).is_some_and(|letter| letters.contains(&letter)))
    }
}

type Trait = (&'static str, fn(&Look) -> bool);

/// A trait stands before those that imply it.
const TRAITS: &[Trait] = &[
    ("a byte order mark", |it| it.kind.is_none() && it.has("\u{FEFF}")),
    ("text that is not ASCII", |it| !it.text.is_ascii()),
    ("bytes that are not UTF-8", |it| !it.text.is_ascii() && str::from_utf8(it.text).is_err()),
    ("a CR", |it| it.has("\r")),
    ("a tab", |it| it.has("\t")),
    ("a control character", |it| {
        it.text.iter().any(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace())
    }),
    ("no final newline", |it| it.is_last && !it.text.ends_with(b"\n")),
    ("a comment", |it| it.is_comment()),
    ("an empty comment", |it| it.kind.is_none() && it.text.trim_ascii() == b"//"),
    ("a directive", |it| it.kind.is_none() && it.text.trim_ascii().starts_with(b"//@")),
    ("an infix operator with no spaces", |it| it.is_unspaced_infix),
    ("a base prefix", |it| it.is_number() && matches!(it.text, [b'0', b'x' | b'b' | b'o', ..])),
    ("`0x`", |it| it.is_number() && it.text.starts_with(b"0x")),
    ("`0b`", |it| it.is_number() && it.text.starts_with(b"0b")),
    ("`0o`", |it| it.is_number() && it.text.starts_with(b"0o")),
    ("a digit separator", |it| it.is_number() && it.has("_")),
    ("an exponent", |it| it.is(&[T::Real]) && (it.has("e") || it.has("p"))),
    ("a signed exponent", |it| it.is(&[T::Real]) && (it.has("+") || it.has("-"))),
    ("`r#`", |it| it.is(&[T::Ident]) && it.text.starts_with(b"r#")),
    ("an underscore", |it| it.is(&[T::Ident]) && it.has("_")),
    ("a leading underscore", |it| it.is(&[T::Ident]) && it.text.starts_with(b"_")),
    ("a digit", |it| it.is(&[T::Ident]) && it.text.iter().any(u8::is_ascii_digit)),
    ("a capital", |it| {
        it.is(&[T::Ident, T::Int, T::Real]) && it.text.iter().any(u8::is_ascii_uppercase)
    }),
    ("`#` quotes", |it| it.is(&[T::String]) && it.text.starts_with(b"#")),
    ("`'''`", |it| it.is(&[T::String]) && it.has("'''") && it.has("\n")),
    ("no text", |it| it.is(&[T::String]) && it.text == b"\"\""),
    ("an escape", |it| it.is_quoted() && it.has("\\")),
    ("a `\\u` escape", |it| it.escapes(b"u")),
    ("a `\\x` escape", |it| it.escapes(b"x")),
    ("a `\\0` escape", |it| it.escapes(b"0")),
    ("a `\\n` escape", |it| it.escapes(b"n")),
    ("a `\\r` escape", |it| it.escapes(b"r")),
    ("a `\\t` escape", |it| it.escapes(b"t")),
    ("an escaped `\"`", |it| it.escapes(b"\"")),
    ("an escaped `'`", |it| it.escapes(b"'")),
    ("an escaped backslash", |it| it.escapes(b"\\")),
    ("an escaped line end", |it| it.escapes(b"\r\n")),
    ("a line break", |it| it.kind.is_none() && !it.is_last && it.has("\n")),
];

/// Between them, and with [`SAMPLE_FILES`], they have every trait, each in more than one way.
#[rustfmt::skip]
pub(crate) const SAMPLE_TOKENS: &[&str] = &[
    "0", "90", "1_000", "0x1", "0xAF", "0x1_0", "0b1", "0b1_0", "0o7",
    "0.5", "1_0.5", "1.5e3", "1.5e+3", "1.5e-3", "0x1.8", "0xA.Bp3", "0x1.8p-3",
    "b", "Z", "aB", "a1", "a_b", "_a", "r#a", "r#if", "a_name_that_is_longer_than_most",
    "i1", "i64", "u32", "u128", "f16", "f32", "$12",
    "\"\"", "\" \"", "\"é\"", "\"// a\"", "#\"a\"#", "##\"a\"##", "#\"\\#n\"#",
    "\"\\u{41}\"", "\"\\x41\"", "\"\\0\"", "\"\\n\"", "\"\\r\"", "\"\\t\"", "\"\\\"\"", "\"\\'\"", "\"\\\\\"",
    "'é'", "'\"'", "'\\u{41}'", "'\\0'", "'\\n'", "'\\r'", "'\\t'", "'\\\"'", "'\\''", "'\\\\'",
    "'''\na\n'''", "'''c\n  a\n  '''", "#'''\na\n'''#", "'''\na\\\nb\n'''", "'''\r\na\r\n'''", "'''\n\ta\n\t'''",
    "a+a", "a*a", "a==a", "a<(a)", "a\n+ a", "(\na)", "( a )", "a . a", "a\t+\ta", "a +\r\na",
];

/// In each, `%` stands for a declaration.
#[rustfmt::skip]
pub(crate) const SAMPLE_FILES: &[&[u8]] = &[
    b"%", b"\n%\n\n", b"  % \n", b"\t%\n", b"%\r\n", b"\xEF\xBB\xBF%\n",
    b"// a\n%\n", b"%\n// a", b"% // a\n", b"//\n%\n", b"//\r\n%\r\n", b"// a\r\n%\r\n", b"//\ta\n%\n",
    b"// \xC3\xA9\n%\n", b"// \xFF\n%\n", b"// \x01\n%\n",
    b"//@include-in-dumps\n", b"//@include-in-dumps\r\n", b"//@include-in-dumps",
];

impl Traits {
    fn of(look: &Look) -> Self {
        Self(TRAITS.iter().enumerate().map(|(row, (_, has))| u64::from(has(look)) << row).sum())
    }

    pub(crate) fn includes(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// One by one, the more general first.
    pub(crate) fn each(self) -> impl Iterator<Item = Self> {
        (0..TRAITS.len()).map(|row| Self(1 << row)).filter(move |&one| self.includes(one))
    }
}

impl fmt::Display for Traits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> =
            self.each().map(|one| TRAITS[one.0.trailing_zeros() as usize].0).collect();
        f.write_str(&names.join(" and "))
    }
}

pub(super) fn pieces(specimen: &Specimen) -> Vec<Piece> {
    let (Specimen { source, tokens, .. }, mut pieces) = (specimen, Vec::new());
    let mut add = |kind: Option<T>, range: Range<usize>, is_unspaced_infix: bool| {
        let is_last = kind.is_none() && range.end == source.len();
        let text = &source[range.clone()];
        let is_plain = match kind {
            Some(kind) => {
                !is_unspaced_infix
                    && carbon_grammar::plain_spelling(kind)
                        .is_some_and(|plain| plain.as_bytes() == text)
            }
            None if is_last => text == b"\n",
            None => text == b" ",
        };
        if !is_plain {
            let traits = Traits::of(&Look { kind, text, is_last, is_unspaced_infix });
            pieces.push(Piece { kind, traits, range });
        }
    };
    for token in specimen.words().chain([tokens.end()]) {
        let gap = specimen.gap(token);
        let mut start = gap.start;
        for line in source[gap.clone()].split_inclusive(|&byte| byte == b'\n') {
            add(None, start..start + line.len(), false);
            start += line.len();
        }
        if token != tokens.end() {
            add(
                Some(tokens.kind(token)),
                tokens.span(token).range(),
                is_unspaced_infix(specimen, token),
            );
        } else if gap.is_empty() && token.index() > 1 {
            add(None, gap, false);
        }
    }
    pieces
}

fn is_unspaced_infix(specimen: &Specimen, token: TokenId) -> bool {
    let is_infix = |id| specimen.kind(id).name().starts_with("InfixOperator");
    let tokens = &specimen.tokens;
    tokens.kind(token).is_symbol()
        && !tokens.has_space_before(token)
        && specimen.owner(token).is_some_and(is_infix)
}
