//! Makes a source smaller and plainer for as long as something stays true of it.
//!
//! Every source has a place in one order, and each step only moves down it. So the variants of one
//! bug tend to end at one example.

mod characters;
mod edit;
mod outline;
mod structure;

use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;
pub(crate) use edit::Edit;
pub(crate) use outline::Outline;
use rustc_hash::FxHashSet;
pub(crate) use structure::removals;

use crate::features::{Unit, units};
use crate::language::{Shortest, TokenRole};
use crate::source::Source;

/// A large source may have far more candidates than it is worth even writing down.
const CANDIDATES_PER_QUESTION: usize = 30;

/// What a source is shrunk for.
pub(crate) trait Goal {
    /// Whether the candidate is worth a question. It costs none.
    fn admits(&mut self, candidate: &Arc<Source>) -> bool;

    /// Whether it shows what is sought.
    fn holds(&mut self, candidate: &Arc<Source>) -> Result<bool>;

    /// The tokens that are most likely to matter, the likeliest first.
    fn suspects(&mut self, _source: &Source) -> Vec<Range<usize>> {
        Vec::new()
    }
}

/// The ways to change a source.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pass {
    /// Writes tokens and gaps in the plainest way.
    Plain,
    /// Moves a subtree into the shortest source that has room for it.
    Extract,
    /// Takes a subtree out, or puts the shortest one or one of its own in its place.
    Subtrees,
    Tokens,
    /// Shortens and simplifies what is not plainly written.
    Characters,
    /// Takes out bytes, and does not even lex the source.
    Bytes,
}

impl Pass {
    pub(crate) const ALL: &[Self] =
        &[Self::Plain, Self::Extract, Self::Subtrees, Self::Tokens, Self::Characters];
}

pub(crate) struct Shrinker<'a> {
    pub(crate) shortest: &'a Shortest,
    pub(crate) passes: &'a [Pass],
    /// The most questions to ask.
    pub(crate) budget: usize,
}

impl Shrinker<'_> {
    pub(crate) fn shrink(&self, mut best: Arc<Source>, goal: &mut dyn Goal) -> Result<Arc<Source>> {
        let (mut seen, mut questions) = (FxHashSet::default(), 0);
        let mut has_shrunk = true;
        while std::mem::take(&mut has_shrunk) {
            for &pass in self.passes {
                // After a success the pass goes on from the same place, in the edits of the new source.
                let mut next = 0;
                'pass: loop {
                    let (edits, order) = (self.edits(pass, &best, goal), order(&best, pass));
                    for (place, edit) in edits.iter().enumerate().skip(next) {
                        if questions >= self.budget
                            || seen.len() >= self.budget * CANDIDATES_PER_QUESTION
                        {
                            return Ok(best);
                        }
                        let candidate = edit.apply(&best);
                        let is_new = seen.insert(candidate.text.clone());
                        if is_new
                            && goal.admits(&candidate)
                            && self::order(&candidate, pass) < order
                        {
                            questions += 1;
                            if goal.holds(&candidate)? {
                                next = if pass == Pass::Extract { 0 } else { place };
                                (best, has_shrunk) = (candidate, true);
                                continue 'pass;
                            }
                        }
                    }
                    break;
                }
            }
        }
        Ok(best)
    }

    fn edits(&self, pass: Pass, source: &Source, goal: &mut dyn Goal) -> Vec<Edit> {
        match pass {
            Pass::Plain => characters::plainer(source),
            Pass::Extract => {
                structure::extractions(&Outline::of(source), self.shortest, &goal.suspects(source))
            }
            Pass::Subtrees => structure::replacements(&Outline::of(source), self.shortest),
            Pass::Tokens => structure::token_changes(source),
            Pass::Characters => characters::simpler(source),
            Pass::Bytes => {
                chunks(source.text.len()).map(|range| Edit::Bytes(range, Vec::new())).collect()
            }
        }
    }
}

/// The lower, the better an example it is.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Order {
    /// Its tokens, and those of its spellings and gaps that are not plain.
    pieces: usize,
    odd_bytes: usize,
    /// Names are the plainest tokens, then literals.
    token_weight: usize,
    /// `a` is the plainest character, then `1`, then the others of their classes.
    character_weight: usize,
    kinds: Vec<u32>,
    length: usize,
}

pub(crate) fn order(source: &Source, pass: Pass) -> Order {
    let length = source.text.len();
    if pass == Pass::Bytes {
        return Order {
            pieces: 0,
            odd_bytes: 0,
            token_weight: 0,
            character_weight: 0,
            kinds: Vec::new(),
            length,
        };
    }
    let (index, sentence) = (source.language.index(), source.sentence());
    let token_weight = |kind| match index.role(kind) {
        Some(TokenRole::Name) => 0,
        Some(TokenRole::Literal) => 1,
        _ => 2,
    };
    let character_weight = |(unit, _): (Unit, _)| match (unit, unit.class()) {
        (Unit::Exactly('a'), _) => 0,
        (Unit::Exactly('1' | ' '), _) => 1,
        (Unit::Exactly('A' | '\n' | 'é'), _) | (_, Unit::Lower | Unit::Digit) => 2,
        _ => 3,
    };
    Order {
        pieces: sentence.words.len() + sentence.oddities().count(),
        odd_bytes: sentence.oddities().map(<[u8]>::len).sum(),
        token_weight: sentence.words.iter().map(|word| token_weight(word.kind)).sum(),
        character_weight: sentence.oddities().flat_map(units).map(character_weight).sum(),
        kinds: sentence.words.iter().map(|word| word.kind.0).collect(),
        length,
    }
}

/// All of `0..length`, then its halves, its quarters and so on.
pub(crate) fn chunks(length: usize) -> impl Iterator<Item = Range<usize>> {
    let sizes = std::iter::successors(Some(length).filter(|&it| it > 0), |&size| {
        (size > 1).then(|| size.div_ceil(2))
    });
    sizes.flat_map(move |size| {
        (0..length).step_by(size).map(move |start| start..length.min(start + size))
    })
}
