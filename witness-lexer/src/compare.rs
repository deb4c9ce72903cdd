//! Holds the fast lexer's tokens to the second lexer's.

use std::fmt;
use std::ops::Range;

use carbon_syntax::{Code, Span, TokenId, TokenKind, Tokens};

use crate::{Kind, Literal, Reading, Spacing, Token, read};

const SHOWN_BYTES: usize = 40;

/// What the two lexers disagree about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Aspect {
    /// Only the second lexer finds an error.
    Accepts,
    /// Only the fast lexer finds an error.
    Rejects,
    /// Where a token starts or ends.
    Span,
    /// What a token is.
    Kind,
    /// The white space around a token, or whether it is spaced as infix.
    Spacing,
    /// Where a comment starts or ends.
    Comment,
    /// What a string or character literal stands for.
    Value,
}

impl Aspect {
    /// One word for it, which does not change.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Accepts => "accepts",
            Self::Rejects => "rejects",
            Self::Span => "span",
            Self::Kind => "kind",
            Self::Spacing => "spacing",
            Self::Comment => "comment",
            Self::Value => "value",
        }
    }
}

/// The first point on which the lexers disagree. It prints as one line with no control characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// What it is about.
    pub aspect: Aspect,
    /// Where in the source it is.
    pub offset: usize,
    fast: String,
    second: String,
}

impl Difference {
    fn new(aspect: Aspect, offset: usize, [fast, second]: [String; 2]) -> Self {
        Self { aspect, offset, fast, second }
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { offset, fast, second, .. } = self;
        write!(f, "at byte {offset} the lexer finds {fast}, but the second lexer {second}")
    }
}

/// Lexes the source of `tokens` again, and compares the verdict, each token's span, kind and
/// spacing, and each literal's value. If the source has an error, it compares the tokens before
/// that, but not brackets, which the fast lexer repairs.
pub fn compare(tokens: &Tokens) -> Option<Difference> {
    difference(tokens, &read(tokens.source(), tokens.edition()))
}

fn difference(tokens: &Tokens, reading: &Reading) -> Option<Difference> {
    let source = tokens.source();
    let ids = (1..tokens.end().index()).map(TokenId::new);
    let is_too_deep =
        || tokens.diagnostics().iter().any(|found| found.code == Code::NestingTooDeep);
    match (tokens.diagnostics().first(), reading.error) {
        (None, Some(at)) => {
            let found = ["no error".into(), format!("one in {}", quote(&source[at..]))];
            Some(Difference::new(Aspect::Accepts, at, found))
        }
        (Some(error), None) => {
            let found = [format!("the error {}", error.code.name()), "none".into()];
            Some(Difference::new(Aspect::Rejects, error.span.start(), found))
        }
        (None, None) => first_difference(tokens, ids, reading.tokens.iter(), true)
            .or_else(|| comment_difference(tokens, reading))
            .or_else(|| reading.literals.iter().find_map(|it| value_difference(tokens, it))),
        // The fast lexer gives up from the outermost bracket on.
        (Some(_), Some(_)) if is_too_deep() => None,
        (Some(_), Some(at)) => {
            // A token that touches the error may be taken for a part of it.
            let counts = |span: Range<usize>| {
                span.end < at
                    && !matches!(source[span], [] | [b'(' | b')' | b'[' | b']' | b'{' | b'}'])
            };
            let ids = ids.filter(|&id| counts(tokens.span(id).range()));
            let ours = reading.tokens.iter().filter(|token| counts(token.span.clone()));
            first_difference(tokens, ids, ours, false)
        }
    }
}

fn first_difference<'a>(
    tokens: &Tokens,
    mut ids: impl Iterator<Item = TokenId>,
    mut ours: impl Iterator<Item = &'a Token>,
    in_context: bool,
) -> Option<Difference> {
    loop {
        let (id, our) = match (ids.next(), ours.next()) {
            (None, None) => return None,
            (Some(id), Some(our)) if tokens.span(id).range() == our.span => (id, our),
            (id, our) => {
                let spans = [id.map(|id| tokens.span(id).range()), our.map(|our| our.span.clone())];
                return Some(span_difference(Aspect::Span, spans, tokens.source()));
            }
        };
        let text = &tokens.source()[our.span.clone()];
        let kind = if in_context { tokens.kind(id) } else { tokens.kind(id).plain() };
        let is_misspelled = kind.spelling().is_some_and(|spelling| spelling.as_bytes() != text);
        if our_name_for(kind) != Some(our.kind) || is_misspelled {
            let found = [format!("{} as {kind:?}", quote(text)), format!("as {:?}", our.kind)];
            return Some(Difference::new(Aspect::Kind, our.span.start, found));
        }
        let spacing = Spacing {
            before: tokens.has_space_before(id),
            after: tokens.has_space_after(id),
            as_infix: tokens.is_spaced_as_infix(id),
        };
        if in_context && spacing != our.spacing {
            let found = [format!("{} with {spacing:?}", quote(text)), format!("{:?}", our.spacing)];
            return Some(Difference::new(Aspect::Spacing, our.span.start, found));
        }
    }
}

fn comment_difference(tokens: &Tokens, reading: &Reading) -> Option<Difference> {
    let (fast, ours) = (tokens.comments(), &reading.comments);
    let pair = |index| [fast.get(index).map(|span: &Span| span.range()), ours.get(index).cloned()];
    let spans = (0..fast.len().max(ours.len())).map(pair).find(|[fast, our]| fast != our)?;
    Some(span_difference(Aspect::Comment, spans, tokens.source()))
}

fn value_difference(tokens: &Tokens, literal: &Literal) -> Option<Difference> {
    let id = tokens.at_or_after(literal.start);
    let fast = tokens.string_value(id).or_else(|| Some(tokens.char_value(id)?.to_string().into()));
    if fast.as_ref() == Some(&literal.value) {
        return None;
    }
    // A long value is shown from near the first byte that differs.
    let same = fast.iter().flatten().zip(&literal.value).take_while(|(a, b)| a == b).count();
    let skipped = same.saturating_sub(SHOWN_BYTES / 2);
    let show = |value: &[u8]| {
        ["...", ""][usize::from(skipped == 0)].to_owned() + &quote(&value[skipped..])
    };
    let fast = fast.map_or("no value".into(), |value| format!("the value {}", show(&value)));
    Some(Difference::new(Aspect::Value, literal.start, [fast, show(&literal.value)]))
}

fn span_difference(aspect: Aspect, spans: [Option<Range<usize>>; 2], source: &[u8]) -> Difference {
    let offset = spans.iter().flatten().map(|span| span.start).min().unwrap_or_default();
    // A span of a faulty lexer need not lie in the source.
    let describe = |span: Range<usize>| {
        format!("{} at {span:?}", quote(source.get(span.clone()).unwrap_or_default()))
    };
    Difference::new(aspect, offset, spans.map(|span| span.map_or("nothing".into(), describe)))
}

fn quote(text: &[u8]) -> String {
    let more = if text.len() > SHOWN_BYTES { "..." } else { "" };
    format!("`{}`{more}", text[..text.len().min(SHOWN_BYTES)].escape_ascii())
}

fn our_name_for(kind: TokenKind) -> Option<Kind> {
    Some(match kind {
        TokenKind::Ident => Kind::Ident,
        TokenKind::Int => Kind::Int,
        TokenKind::Real => Kind::Real,
        TokenKind::String => Kind::String,
        TokenKind::CharLiteral => Kind::Char,
        TokenKind::IntType => Kind::IntType,
        TokenKind::UnsignedType => Kind::UnsignedType,
        TokenKind::FloatType => Kind::FloatType,
        TokenKind::Positional => Kind::Positional,
        TokenKind::UnaryStar => Kind::UnaryStar,
        TokenKind::PackageBeforePeriod => Kind::PackageBeforePeriod,
        TokenKind::ExternBeforeLibrary => Kind::ExternBeforeLibrary,
        TokenKind::LambdaFn => Kind::LambdaFn,
        TokenKind::QualifierParen => Kind::QualifierParen,
        _ if kind.is_keyword() => Kind::Keyword,
        _ if kind.is_symbol() => Kind::Symbol,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use carbon_syntax::{Edition, lex_in};

    use super::*;

    /// The fast lexer's view of one source against the second lexer's view of another.
    fn aspect(fast: &str, second: &str) -> Option<Aspect> {
        let reading = read(second.as_bytes(), Edition::Y2026);
        difference(&lex_in(fast, Edition::Y2026), &reading).map(|found| found.aspect)
    }

    #[test]
    fn each_aspect_is_compared() {
        assert_eq!(aspect("0b1", "0b2"), Some(Aspect::Accepts));
        assert_eq!(aspect("0b2", "0b1"), Some(Aspect::Rejects));
        assert_eq!(aspect("a b", "abc"), Some(Aspect::Span));
        assert_eq!(aspect("a b", "a  "), Some(Aspect::Span));
        assert_eq!(aspect("i32", "x32"), Some(Aspect::Kind));
        assert_eq!(aspect("i32 (0b2", "x32 (0b2"), Some(Aspect::Kind));
        assert_eq!(aspect("fn A().B", "fn A(),B"), Some(Aspect::Kind));
        assert_eq!(aspect("a-(b)", "a-[b]"), Some(Aspect::Spacing));
        assert_eq!(aspect("// a\n", "//\n  "), Some(Aspect::Comment));
        assert_eq!(aspect(r#""\n""#, r#""\r""#), Some(Aspect::Value));
        assert_eq!(aspect(r"'\u{E9}'", r"'\u{E8}'"), Some(Aspect::Value));
        assert_eq!(aspect("a-(b", "a-(b"), None);
    }

    #[test]
    fn literals_have_the_values_that_the_language_gives_them() {
        let cases: [(&str, &[u8]); 7] = [
            (r#"" \t\n\r\"\'\\\0 ""#, b" \t\n\r\"'\\\0 "),
            (r#""\xFF\u{00E9}""#, b"\xFF\xC3\xA9"),
            (r####"###"\n\##n"##\###n"###"####, b"\\n\\##n\"##\n"),
            ("'''sql\n   a \t\r\n\n \n  b \\\n  c\\t\n  '''", b" a\n\n\nb c\t\n"),
            ("'''\n'''", b""),
            ("'é'", b"\xC3\xA9"),
            (r"'\''", b"'"),
        ];
        for (source, value) in cases {
            assert_eq!(
                read(source.as_bytes(), Edition::Y2025).literals[0].value,
                value,
                "{source}"
            );
            assert_eq!(compare(&lex_in(source, Edition::Y2025)), None, "{source}");
        }
    }

    #[test]
    fn a_difference_says_what_each_lexer_finds() {
        let reading = read(b"p->0.1", Edition::Y2025);
        assert_eq!(
            difference(&lex_in("p+=0.1", Edition::Y2025), &reading).unwrap().to_string(),
            "at byte 3 the lexer finds `0.1` at 3..6, but the second lexer `0` at 3..4"
        );
    }

    /// Pieces that meet every rule when a few are put together.
    const PIECES: &[&str] = &[
        "a", "r", "#", "i", "0", "1", "x", "e", "_", ".", "-", ">", "*", "/", "?", ":", "!", "$",
        "\"", "'", "'''", "\\", " ", "\t", "\n", "\r", "(", ")", "é", "\0", "fn ", "// ",
    ];

    #[test]
    fn the_lexers_agree_on_all_short_texts() {
        let mut texts = vec![String::new()];
        for _ in 0..3 {
            texts = texts
                .iter()
                .flat_map(|text| PIECES.iter().map(move |p| [text, *p].concat()))
                .collect();
        }
        for &edition in Edition::ALL {
            for text in &texts {
                for source in [text.clone(), format!("\n{text}{:80}", "\n")] {
                    assert_eq!(
                        compare(&lex_in(&*source, edition)),
                        None,
                        "{source:?} in {edition}"
                    );
                }
            }
        }
    }

    #[test]
    fn the_lexers_agree_on_the_deepest_nesting() {
        for (depth, is_valid) in [(10_000, true), (10_001, false)] {
            let source = "(".repeat(depth) + &")".repeat(depth);
            assert_eq!(read(source.as_bytes(), Edition::Y2025).error.is_none(), is_valid);
            assert_eq!(compare(&lex_in(source, Edition::Y2025)), None);
        }
    }
}
