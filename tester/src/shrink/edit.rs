//! A change to a source, which costs little until it is applied.

use std::ops::Range;
use std::sync::Arc;

use crate::language::Symbol;
use crate::source::{Sentence, Source, Word};

/// Ranges are of tokens, unless they are said to be of bytes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Edit {
    /// Puts plain tokens in the place of some.
    Replace(Range<usize>, Vec<Symbol>),
    /// Keeps of the first range only the second.
    Hoist(Range<usize>, Range<usize>),
    /// Keeps only these tokens, between plain others.
    Extract(Range<usize>, [Vec<Symbol>; 2]),
    /// Writes these pieces plainly. Piece 2n is the gap before token n, and piece 2n + 1 that token.
    Plain(Range<usize>),
    /// Puts other bytes in the place of some.
    Bytes(Range<usize>, Vec<u8>),
}

impl Edit {
    pub(crate) fn apply(&self, source: &Source) -> Arc<Source> {
        let old = || source.sentence();
        let sentence = match self {
            Self::Bytes(range, text) => return source.spliced(range.clone(), text),
            Self::Replace(range, kinds) => {
                let mut new = old().spliced(range.clone(), kinds.iter().copied());
                // The gap before what is replaced may be what matters.
                if !range.is_empty() && old().gap(range.start).is_some() {
                    *new.gap_mut(range.start) = old().words[range.start].gap.clone();
                }
                new
            }
            Self::Hoist(outer, inner) => {
                old().spliced(outer.clone(), old().words[inner.clone()].to_vec())
            }
            Self::Extract(range, [before, after]) => {
                let plain = |kinds: &[Symbol]| kinds.iter().map(|&kind| Word::from(kind)).collect();
                let words =
                    [plain(before), old().words[range.clone()].to_vec(), plain(after)].concat();
                Sentence { words, end: old().end.clone() }
            }
            Self::Plain(pieces) => {
                let mut new = old().clone();
                for piece in pieces.clone() {
                    match piece % 2 {
                        0 => *new.gap_mut(piece / 2) = None,
                        // Text that is no token has no plain spelling.
                        _ if new.words[piece / 2].kind == Symbol::UNKNOWN => {}
                        _ => new.words[piece / 2].spelling = None,
                    }
                }
                new
            }
        };
        Source::new(source.language, sentence.write(source.language))
    }
}
