//! What the tester needs to know of a language, and what it works out from that.

mod analysis;
mod grammar;
mod index;
mod shortest;

use std::ops::Range;

pub use analysis::{Analysis, Node, SyntaxError, Token, Verdict};
pub use grammar::{
    Grammar, Production, ProductionId, Rule, RuleId, Symbol, SymbolInfo, TokenInfo, TokenRole,
};
pub use index::{Fixity, GrammarIndex};
pub use shortest::{Avoided, Shortest, Use};

use crate::tree::{Comparison, Tree};

/// A language: the judge of every source, and the grammar that cases and causes are made from.
pub trait Language: Send + Sync {
    /// The name that tells it from its other versions, if it has any. Outside parsers are told it.
    fn edition(&self) -> Option<&str> {
        None
    }

    /// The extension of the file that parsers are given, without a dot.
    fn extension(&self) -> &str;

    /// Its symbols and rules. It is called once, and only if they are needed.
    fn grammar(&self) -> Grammar;

    /// The tokens, the verdict and the derivation of any bytes, in linear time.
    fn analyze(&self, text: &[u8]) -> Analysis;

    /// Whether [`analyze`](Self::analyze) would call it valid, or `None` if there is no verdict.
    fn is_valid(&self, text: &[u8]) -> Option<bool> {
        self.analyze(text).verdict.is_valid()
    }

    /// Whether tokens of these kinds could be valid. It is called very often, to spare the tester
    /// from writing and analyzing what cannot be.
    fn derives(&self, kinds: &[Symbol]) -> bool;

    /// The plainest text for tokens of these kinds, which need not be valid. It has one range for
    /// each, even where it cannot be made to lex as those tokens again.
    fn write(&self, kinds: &[Symbol]) -> PlainText;

    /// What the language's own form of a printed tree can start with.
    fn dump_starts(&self) -> &'static [&'static str] {
        &[]
    }

    /// Compares a tree that is in the language's own terms with `right`, or else with the grammar's
    /// tree of `text`. `None` means that it is in other terms.
    fn compare_trees(
        &self,
        _text: &[u8],
        _right: Option<&Tree>,
        _own: &Tree,
    ) -> Option<Comparison> {
        None
    }
}

/// Tokens as text.
#[derive(Clone, Debug, Default)]
pub struct PlainText {
    /// The text.
    pub text: Vec<u8>,
    /// Where each token is in it.
    pub ranges: Vec<Range<usize>>,
}

/// A language, with what has been worked out from its grammar. It lasts as long as the program.
pub struct IndexedLanguage {
    language: Box<dyn Language>,
    index: std::sync::OnceLock<GrammarIndex>,
    shortest: std::sync::OnceLock<Shortest>,
}

/// How the tester refers to a language.
pub type LanguageRef = &'static IndexedLanguage;

impl IndexedLanguage {
    /// Keeps the language until the program ends.
    pub fn keep(language: impl Language + 'static) -> LanguageRef {
        let (index, shortest) = Default::default();
        Box::leak(Box::new(Self { language: Box::new(language), index, shortest }))
    }

    /// Its grammar, with tables for looking things up.
    pub fn index(&self) -> &GrammarIndex {
        self.index.get_or_init(|| GrammarIndex::new(self.language.grammar()))
    }

    /// Its shortest sentences, with nothing avoided.
    pub fn shortest(&'static self) -> &'static Shortest {
        self.shortest.get_or_init(|| Shortest::new(self.index(), &Avoided::default()))
    }
}

impl std::ops::Deref for IndexedLanguage {
    type Target = dyn Language;

    fn deref(&self) -> &Self::Target {
        &*self.language
    }
}

impl PartialEq for IndexedLanguage {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
