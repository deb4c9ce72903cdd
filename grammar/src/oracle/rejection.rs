//! Why a source is not a valid program.

use std::fmt;

use carbon_syntax::{Code, TokenId, Tokens};

/// The first error of an invalid source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The first token that cannot continue a valid program, or the one that breaks a side rule.
    pub token: TokenId,
    /// The byte at which the error stands. Only a lexical one can be elsewhere than its token's start.
    pub offset: usize,
    /// The rule that is broken.
    pub reason: Reason,
    /// The start of the word before the token, if the token gives it a kind that does not fit.
    pub(super) misread_word: Option<usize>,
}

/// A rule of the language that a source can break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// The lexer found an error, and the tokens before it have none.
    Lexical,
    /// No production has the token here.
    Unexpected,
    /// The spaces around an operator do not fit it.
    Spacing,
    /// A `package`, `library`, `import` or `export` is out of place.
    FileOrder,
    /// A word cannot directly follow the modifier before it.
    Modifier,
    /// A statement cannot start so.
    StatementStart,
    /// An `unused` pattern stands inside another.
    NestedUnused,
    /// A shorthand field is named `_`.
    UnnamedField,
}

impl Rejection {
    /// Whether a parser's first error may start at the byte `offset`.
    ///
    /// The kind of a `fn` or a `package` depends on the next token. Where only its other kind would
    /// fit, the error may stand at either token. A lexical error is the lexer's to place.
    pub fn allows(&self, offset: usize) -> bool {
        self.reason == Reason::Lexical || offset == self.offset || Some(offset) == self.misread_word
    }

    pub(super) fn at(tokens: &Tokens, token: TokenId, reason: Reason) -> Self {
        Self { token, offset: tokens.span(token).start(), reason, misread_word: None }
    }

    /// The lexer's first error, unless `found` is sure to stand before it.
    pub(super) fn lexical(tokens: &Tokens, found: Option<Self>) -> Option<Self> {
        let offset = tokens.diagnostics().iter().map(|error| error.span.start()).min()?;
        // A bracket that the lexer made up or dropped is a guess, and so is all that goes wrong after.
        let gap_before =
            |token: TokenId| tokens.span(token.previous()).end()..tokens.span(token).start();
        let is_guess = |&token: &TokenId| {
            let gap = tokens.source().get(gap_before(token)).unwrap_or_default();
            tokens.is_made_up(token) || gap.iter().any(|byte| b"()[]{}".contains(byte))
        };
        let guess = tokens.ids().find(is_guess);
        let gave_up = tokens.diagnostics().iter().any(|error| error.code == Code::NestingTooDeep);
        let is_sure = |found: Self| {
            !gave_up
                && tokens.span(found.token).end() <= offset
                && found.token < guess.unwrap_or(tokens.end())
        };
        let token = tokens.at_or_after(offset);
        (!found.is_some_and(is_sure)).then_some(Self {
            token,
            offset,
            reason: Reason::Lexical,
            misread_word: None,
        })
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Lexical => "the source does not lex",
            Self::Unexpected => "this token cannot continue a valid program",
            Self::Spacing => "the spaces around this operator do not fit it",
            Self::FileOrder => "this breaks the order of packaging, imports and exports",
            Self::Modifier => "this cannot follow the modifier before it",
            Self::StatementStart => "a statement cannot start so",
            Self::NestedUnused => "an `unused` pattern cannot stand inside another",
            Self::UnnamedField => "a shorthand field cannot be named `_`",
        })
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "byte {}: {}", self.offset, self.reason)
    }
}

impl std::error::Error for Rejection {}
