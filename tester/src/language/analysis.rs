//! What a language says of one source.

use std::ops::Range;

use super::grammar::{RuleId, Symbol};

/// A source's tokens, derivation and verdict.
#[derive(Clone, Debug, Default)]
pub struct Analysis {
    /// In order, up to the end of the source even after an error, with none for that end. What lies
    /// between them is white space and comments. Text that is no token is [`Symbol::UNKNOWN`].
    pub tokens: Vec<Token>,
    /// Every rule that was reduced, in that order, empty and unit rules too. In a valid source the
    /// last is the root. In an invalid one they are the subtrees that were complete at the error.
    pub nodes: Vec<Node>,
    /// Whether it is valid.
    pub verdict: Verdict,
}

/// A token of a source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// Its terminal.
    pub kind: Symbol,
    /// Its bytes.
    pub range: Range<usize>,
}

/// One use of a rule. Its children are the nodes before it, one for each nonterminal of the rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// The rule.
    pub rule: RuleId,
    /// The indexes of the tokens that it covers.
    pub tokens: Range<usize>,
}

/// Whether a source is in the language.
#[derive(Clone, Debug, Default)]
pub enum Verdict {
    /// It is.
    Valid,
    /// It is not, and this is its first error.
    Invalid(SyntaxError),
    /// The language cannot tell, so no parser is judged on it.
    #[default]
    Unknown,
}

/// The first error of a source.
#[derive(Clone, Debug, Default)]
pub struct SyntaxError {
    /// The byte at which it stands.
    pub offset: usize,
    /// What is wrong, with what was expected there, in one line.
    pub message: String,
    /// Whether the text there is not made of tokens.
    pub is_lexical: bool,
    /// If it breaks a rule that is not in the grammar, words for such a source that do not depend
    /// on the source: `an import after a declaration`.
    pub broken_rule: Option<&'static str>,
}

impl Verdict {
    /// `None` if it is unknown.
    pub fn is_valid(&self) -> Option<bool> {
        match self {
            Self::Valid => Some(true),
            Self::Invalid(_) => Some(false),
            Self::Unknown => None,
        }
    }
}
