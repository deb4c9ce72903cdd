//! A source in a language, and its tokens and derivation, which are worked out when first needed.

mod derivation;
mod samples;
mod sentence;

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, OnceLock};

pub use derivation::{Child, Derivation, Link};
pub use samples::{Samples, sources_for};
pub use sentence::{Sentence, Word};

use crate::language::{Analysis, LanguageRef, ProductionId, Symbol, SyntaxError, Token, Verdict};

/// A text, and what its language says of it.
pub struct Source {
    /// Its language.
    pub language: LanguageRef,
    /// Its bytes.
    pub text: Vec<u8>,
    analysis: OnceLock<Analysis>,
    derivation: OnceLock<Derivation>,
    sentence: OnceLock<Sentence>,
    /// The keys of its features.
    pub(crate) keys: OnceLock<Arc<[u64]>>,
}

impl Source {
    /// Nothing is analyzed yet.
    pub fn new(language: LanguageRef, text: impl Into<Vec<u8>>) -> Arc<Self> {
        let (analysis, derivation, sentence, keys) = Default::default();
        Arc::new(Self { language, text: text.into(), analysis, derivation, sentence, keys })
    }

    /// The plainest source with tokens of these kinds.
    pub fn plain(language: LanguageRef, kinds: &[Symbol]) -> Arc<Self> {
        Self::new(language, language.write(kinds).text)
    }

    /// The same, unless it is invalid.
    pub fn plain_if_valid(language: LanguageRef, kinds: &[Symbol]) -> Option<Arc<Self>> {
        language.derives(kinds).then(|| Self::plain(language, kinds)).filter(|it| it.is_valid())
    }

    /// This source with other bytes in the place of some.
    pub fn spliced(&self, range: Range<usize>, text: &[u8]) -> Arc<Self> {
        Self::new(
            self.language,
            [&self.text[..range.start], text, &self.text[range.end..]].concat(),
        )
    }

    /// A language that panics has no verdict. Where it runs in a worker too, that is a finding.
    pub fn analysis(&self) -> &Analysis {
        let analyze = || catch_unwind(AssertUnwindSafe(|| self.language.analyze(&self.text)));
        self.analysis.get_or_init(|| analyze().unwrap_or_default())
    }

    /// The nodes of its analysis, linked into trees.
    pub fn derivation(&self) -> &Derivation {
        self.derivation.get_or_init(|| Derivation::new(self.analysis(), self.language.index()))
    }

    /// Its tokens, in a form that can be changed and written again.
    pub fn sentence(&self) -> &Sentence {
        self.sentence.get_or_init(|| Sentence::read(self.language, &self.text, self.tokens()))
    }

    /// Its tokens.
    pub fn tokens(&self) -> &[Token] {
        &self.analysis().tokens
    }

    /// The kinds of its tokens.
    pub fn kinds(&self) -> Vec<Symbol> {
        self.tokens().iter().map(|token| token.kind).collect()
    }

    /// The kind of a token, or [`Symbol::EDGE`] where there is none.
    pub fn kind(&self, token: usize) -> Symbol {
        self.tokens().get(token).map_or(Symbol::EDGE, |token| token.kind)
    }

    /// The bytes before a token, or after the last.
    pub fn gap(&self, token: usize) -> Range<usize> {
        let tokens = self.tokens();
        let start = token.checked_sub(1).map_or(0, |before| tokens[before].range.end);
        start..tokens.get(token).map_or(self.text.len(), |token| token.range.start)
    }

    /// Whether it is valid, by the quickest way that there is. `None` if the language cannot tell.
    pub fn validity(&self) -> Option<bool> {
        let ask = || catch_unwind(AssertUnwindSafe(|| self.language.is_valid(&self.text)));
        self.analysis.get().map_or_else(|| ask().ok().flatten(), |it| it.verdict.is_valid())
    }

    /// How deep its brackets nest.
    pub fn depth(&self) -> usize {
        let (index, mut depth) = (self.language.index(), 0usize);
        let after = |token: &Token| {
            match index.bracket(token.kind) {
                Some(b'(' | b'[' | b'{') => depth += 1,
                Some(_) => depth = depth.saturating_sub(1),
                None => {}
            }
            depth
        };
        self.tokens().iter().map(after).max().unwrap_or_default()
    }

    /// The link into the nearest construct that has `link`, which may be `link` itself.
    pub fn construct_around(&self, link: Option<Link>) -> Option<Link> {
        let (index, tree) = (self.language.index(), self.derivation());
        let mut links = std::iter::successors(link, |link| tree.parent(link.node));
        links.find(|link| index.is_construct(self.analysis().nodes[link.node].rule))
    }

    /// The production of a node.
    pub fn production(&self, node: usize) -> ProductionId {
        self.language.index().rule(self.analysis().nodes[node].rule).production
    }

    /// Whether it is known to be valid.
    pub fn is_valid(&self) -> bool {
        matches!(self.analysis().verdict, Verdict::Valid)
    }

    /// Its first error.
    pub fn error(&self) -> Option<&SyntaxError> {
        if let Verdict::Invalid(error) = &self.analysis().verdict { Some(error) } else { None }
    }

    /// The index of the token that has its first error, or else of the one after it.
    pub fn error_token(&self) -> Option<usize> {
        let offset = self.error()?.offset;
        Some(
            self.tokens()
                .partition_point(|token| token.range.end <= offset && token.range.start < offset),
        )
    }
}
