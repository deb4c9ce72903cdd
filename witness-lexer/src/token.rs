//! What the second lexer finds.

use std::ops::Range;

/// The class of a token. Keywords and symbols are told apart by their text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A reserved word.
    Keyword,
    /// Punctuation.
    Symbol,
    /// A name.
    Ident,
    /// `42`
    Int,
    /// `1.5`
    Real,
    /// A simple, block or raw string.
    String,
    /// `'c'`
    Char,
    /// `i32`
    IntType,
    /// `u8`
    UnsignedType,
    /// `f64`
    FloatType,
    /// `$0`
    Positional,
    /// A `*` that is not spaced as infix.
    UnaryStar,
    /// `package` before `.`.
    PackageBeforePeriod,
    /// `extern` before `library`.
    ExternBeforeLibrary,
    /// `fn` with no name after it.
    LambdaFn,
    /// A `(` in the name of a declaration, when its `)` is followed by `.`.
    QualifierParen,
}

/// The white space around a token. Comments and the ends of the file count as white space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spacing {
    /// Whether there is some directly before it.
    pub before: bool,
    /// Whether there is some directly after it.
    pub after: bool,
    /// Whether it is spaced as infix, in the sense of side rule 1.
    pub as_infix: bool,
}

/// A token.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// Its class.
    pub kind: Kind,
    /// Its bytes.
    pub span: Range<usize>,
    /// The white space around it.
    pub spacing: Spacing,
}

/// A string or character literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Literal {
    /// The offset of its token.
    pub start: usize,
    /// The bytes that it stands for. A character's are UTF-8.
    pub value: Vec<u8>,
}

/// A source as the second lexer reads it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The tokens up to the error, with none for the ends of the file. Spacing and the kinds that
    /// depend on context are set only if there is no error.
    pub tokens: Vec<Token>,
    /// The comments up to the error, without their line ends.
    pub comments: Vec<Range<usize>>,
    /// The string and character literals up to the error.
    pub literals: Vec<Literal>,
    /// The offset of the first token or comment that breaks a rule. Brackets are looked at last.
    pub error: Option<usize>,
}
