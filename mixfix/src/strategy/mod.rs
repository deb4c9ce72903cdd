//! The three strategies. They share the rules, the tokens and the tree, and no parsing logic.

mod combinator;
mod lr;
mod trie;
mod trie_parser;

use std::fmt;
use std::str::FromStr;

use crate::Syntax;
use crate::conflict::Conflicts;
use crate::keywords::Keyword;
use crate::rule::RuleId;
use crate::token::Terminal;
use crate::tree::Node;

/// A way to parse expressions. It is written `trie`, `lr` or `combinator`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// Walks a trie of the rules. It settles LR conflicts by fixed preferences.
    #[default]
    Trie,
    /// Runs an LR(1) table of the diamond-aware productions. It refuses rules with a conflict.
    Lr,
    /// Runs left-factored chumsky combinators. At an LR conflict it reads as far as it can.
    Combinator,
}

impl Strategy {
    /// Every strategy.
    pub const ALL: &[Self] = &[Self::Trie, Self::Lr, Self::Combinator];

    pub(crate) fn build(self, syntax: &Syntax) -> Result<Box<dyn Engine + '_>, Conflicts> {
        Ok(match self {
            Self::Trie => Box::new(trie_parser::TrieParser::new(syntax)),
            Self::Lr => Box::new(lr::LrParser::new(syntax)?),
            Self::Combinator => Box::new(combinator::CombinatorParser::new(syntax)),
        })
    }
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Trie => "trie",
            Self::Lr => "lr",
            Self::Combinator => "combinator",
        })
    }
}

impl FromStr for Strategy {
    type Err = UnknownStrategy;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL.iter().copied().find(|known| known.to_string() == name).ok_or(UnknownStrategy)
    }
}

/// The text is not the name of a [`Strategy`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownStrategy;

impl fmt::Display for UnknownStrategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected `trie`, `lr` or `combinator`")
    }
}

impl std::error::Error for UnknownStrategy {}

/// A strategy, built for one syntax.
pub(crate) trait Engine {
    /// The tree of `terminals`, which end with [`Terminal::End`].
    fn parse(&self, terminals: &[Terminal]) -> Result<Vec<Node>, Rejection>;
}

#[derive(Clone, Debug)]
pub(crate) struct Rejection {
    pub token: usize,
    pub reason: Reason,
}

/// As much as a strategy knows of why it stopped.
#[derive(Clone, Debug)]
pub(crate) enum Reason {
    Unexpected,
    Expected { keywords: Vec<Keyword>, value: bool },
    NeedsBrackets { earlier: RuleId, later: RuleId },
}
