//! Tokens that remember only where their spelling and spacing are not the plainest.

use std::ops::Range;
use std::sync::Arc;

use crate::language::{LanguageRef, PlainText, Symbol, Token};

/// A token of a sentence. `None` stands for what is plainest in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// Its terminal.
    pub kind: Symbol,
    /// Its text.
    pub spelling: Option<Arc<[u8]>>,
    /// The white space and comments before it.
    pub gap: Option<Arc<[u8]>>,
}

/// A source as tokens. Written unchanged, it gives the same bytes again.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    /// The tokens.
    pub words: Vec<Word>,
    /// The gap after the last.
    pub end: Option<Arc<[u8]>>,
}

impl From<Symbol> for Word {
    fn from(kind: Symbol) -> Self {
        Self { kind, spelling: None, gap: None }
    }
}

impl From<&[Symbol]> for Sentence {
    fn from(kinds: &[Symbol]) -> Self {
        Self { words: kinds.iter().map(|&kind| kind.into()).collect(), end: None }
    }
}

impl Sentence {
    pub(super) fn read(language: LanguageRef, text: &[u8], tokens: &[Token]) -> Self {
        let plain = write_plain(language, tokens.iter().map(|token| token.kind));
        let unless_plain = |own: Range<usize>, usual: Range<usize>| {
            (text[own.clone()] != plain.text[usual]).then(|| text[own].into())
        };
        let (mut words, mut end, mut plain_end) = (Vec::with_capacity(tokens.len()), 0, 0);
        for (Token { kind, range }, usual) in tokens.iter().zip(&plain.ranges) {
            words.push(Word {
                kind: *kind,
                spelling: unless_plain(range.clone(), usual.clone()),
                gap: unless_plain(end..range.start, plain_end..usual.start),
            });
            (end, plain_end) = (range.end, usual.end);
        }
        Self { words, end: unless_plain(end..text.len(), plain_end..plain.text.len()) }
    }

    /// Its text.
    pub fn write(&self, language: LanguageRef) -> Vec<u8> {
        let plain = write_plain(language, self.words.iter().map(|word| word.kind));
        let (mut text, mut end) = (Vec::with_capacity(plain.text.len()), 0);
        for (word, range) in self.words.iter().zip(&plain.ranges) {
            text.extend_from_slice(word.gap.as_deref().unwrap_or(&plain.text[end..range.start]));
            text.extend_from_slice(word.spelling.as_deref().unwrap_or(&plain.text[range.clone()]));
            end = range.end;
        }
        text.extend_from_slice(self.end.as_deref().unwrap_or(&plain.text[end..]));
        text
    }

    /// The kinds of its tokens.
    pub fn kinds(&self) -> Vec<Symbol> {
        self.words.iter().map(|word| word.kind).collect()
    }

    /// This sentence with other words in the place of some.
    pub fn spliced(&self, range: Range<usize>, new: impl IntoIterator<Item: Into<Word>>) -> Self {
        let mut words = self.words[..range.start].to_vec();
        words.extend(new.into_iter().map(Into::into));
        words.extend_from_slice(&self.words[range.end..]);
        Self { words, end: self.end.clone() }
    }

    /// The gap before a token, or after the last.
    pub fn gap(&self, token: usize) -> Option<&[u8]> {
        self.words.get(token).map_or(&self.end, |word| &word.gap).as_deref()
    }

    /// The same, to be changed.
    pub fn gap_mut(&mut self, token: usize) -> &mut Option<Arc<[u8]>> {
        self.words.get_mut(token).map_or(&mut self.end, |word| &mut word.gap)
    }

    /// The spellings and gaps that are not plain.
    pub fn oddities(&self) -> impl Iterator<Item = &[u8]> {
        let pieces = self.words.iter().flat_map(|word| [&word.gap, &word.spelling]);
        pieces.chain([&self.end]).filter_map(Option::as_deref)
    }
}

/// Text that is no token is spaced as a name would be.
fn write_plain(language: LanguageRef, kinds: impl Iterator<Item = Symbol>) -> PlainText {
    let index = language.index();
    let stand_in = || index.name_token().or(index.tokens().next()).unwrap_or_default();
    let known = |kind| if index.spellings(kind).is_empty() { stand_in() } else { kind };
    language.write(&kinds.map(known).collect::<Vec<_>>())
}
