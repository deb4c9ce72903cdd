//! What one parser is known to get right: the features of the sources that it has passed.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::answer::Kind;
use crate::judge::{Compared, Grade, Outcome, Symptom};
use crate::source::Source;

/// These keep the memory of a long campaign bounded.
const MOST_FEATURES: usize = 4 << 20;
const MOST_KEPT_KEYS: usize = 8 << 20;
/// The features of a larger source are not worth the time that they take.
const MOST_BYTES: usize = 64 << 10;

/// Ways in which a source can be passed, as a set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Aspects(u8);

impl Aspects {
    /// It was valid, and was accepted.
    pub(crate) const ACCEPTED: Self = Self(1);
    /// Its tree was right too.
    const TREE: Self = Self(2);
    /// It was invalid, and was rejected.
    const REJECTED: Self = Self(4);

    /// What a parser has shown by its grade on a source.
    pub(super) fn shown_by(grade: &Grade, is_valid: bool) -> Self {
        match &grade.outcome {
            Outcome::Right if !is_valid => Self::REJECTED,
            Outcome::Right if grade.compared == Compared::Verdict => Self::ACCEPTED,
            Outcome::Right => Self(Self::ACCEPTED.0 | Self::TREE.0),
            Outcome::Wrong(symptom) if symptom.kind == Kind::Tree => Self::ACCEPTED,
            _ => Self::default(),
        }
    }

    /// The passes that speak against a cause of this symptom, on a source like this. An invalid
    /// source says nothing about valid ones, since it may have been rejected for the wrong reason.
    pub(super) fn against(symptom: &Symptom, is_valid: bool) -> Self {
        match symptom.kind {
            Kind::Tree => Self::TREE,
            Kind::FirstError => Self::REJECTED,
            _ if is_valid => Self::ACCEPTED,
            _ => Self(Self::ACCEPTED.0 | Self::REJECTED.0),
        }
    }

    fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

#[derive(Default)]
pub(crate) struct Evidence {
    features: FxHashMap<u64, Aspects>,
    /// The first sources, each whole, to tell whether features have passed together.
    sources: Vec<(Aspects, Arc<[u64]>)>,
    kept_keys: usize,
}

impl Evidence {
    pub(super) fn record(&mut self, source: &Source, aspects: Aspects) {
        if aspects.is_empty() || source.text.len() > MOST_BYTES {
            return;
        }
        let (keys, has_room) = (source.keys(), self.features.len() < MOST_FEATURES);
        for key in keys.iter() {
            match self.features.get_mut(key) {
                Some(known) => known.0 |= aspects.0,
                None if has_room => _ = self.features.insert(*key, aspects),
                None => {}
            }
        }
        if self.kept_keys < MOST_KEPT_KEYS {
            self.kept_keys += keys.len();
            self.sources.push((aspects, Arc::clone(keys)));
        }
    }

    pub(crate) fn clears(&self, key: u64, aspects: Aspects) -> bool {
        self.features.get(&key).is_some_and(|known| known.meets(aspects))
    }

    /// The sources that have passed with all these features.
    pub(super) fn passed_with<'a>(
        &'a self,
        keys: &'a [u64],
        aspects: Aspects,
    ) -> impl Iterator<Item = &'a Arc<[u64]>> {
        let sources =
            self.sources.iter().filter(move |(own, _)| own.meets(aspects)).map(|(_, it)| it);
        sources.filter(|own| keys.iter().all(|key| own.binary_search(key).is_ok()))
    }

    pub(super) fn clears_together(&self, keys: &[u64], aspects: Aspects) -> bool {
        match keys {
            [only] => self.clears(*only, aspects),
            _ => self.passed_with(keys, aspects).next().is_some(),
        }
    }
}
