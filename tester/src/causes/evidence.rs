//! What one parser is known to get right: the features of the sources that it has passed.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::answer::Kind;
use crate::judge::{Compared, Grade, Outcome, Symptom};
use crate::language::{RuleId, Symbol};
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

    pub(super) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

#[derive(Default)]
pub(crate) struct Evidence {
    /// By feature, how it has passed, and in how many sources.
    features: FxHashMap<u64, (Aspects, u32)>,
    /// The first and the latest sources, each whole, to tell whether features have passed together.
    sources: Vec<Pass>,
    kept_keys: usize,
    /// By form of rule, the fewest tokens with which it has been accepted.
    exemplars: FxHashMap<RuleId, Vec<Symbol>>,
    /// By form of rule, the shortest source that has been accepted with it.
    accepted: FxHashMap<RuleId, Arc<[u8]>>,
}

struct Pass {
    aspects: Aspects,
    keys: Arc<[u64]>,
    text: Box<[u8]>,
}

impl Evidence {
    pub(super) fn record(&mut self, source: &Source, aspects: Aspects) {
        if aspects.is_empty() || source.text.len() > MOST_BYTES {
            return;
        }
        let (keys, has_room) = (source.keys(), self.features.len() < MOST_FEATURES);
        for key in keys.iter() {
            match self.features.get_mut(key) {
                Some((known, count)) => {
                    (known.0, *count) = (known.0 | aspects.0, count.saturating_add(1))
                }
                None if has_room => _ = self.features.insert(*key, (aspects, 1)),
                None => {}
            }
        }
        self.keep(Pass { aspects, keys: Arc::clone(keys), text: source.text.as_slice().into() });
        for node in source.analysis().nodes.iter().filter(|_| aspects.meets(Aspects::ACCEPTED)) {
            let form = source.language.index().form(node.rule);
            if self.accepted.get(&form).is_none_or(|old| source.text.len() < old.len()) {
                self.accepted.insert(form, source.text.as_slice().into());
            }
            if self.exemplars.get(&form).is_none_or(|old| node.tokens.len() < old.len()) {
                self.exemplars
                    .insert(form, node.tokens.clone().map(|at| source.kind(at)).collect());
            }
        }
    }

    /// The first sources are the small probes, and the latest may refute the hypothesis in hand. So
    /// room is made between them.
    fn keep(&mut self, pass: Pass) {
        if self.kept_keys >= MOST_KEPT_KEYS {
            let count = self.sources.len();
            let dropped = self.sources.drain(count / 2..(count * 3).div_ceil(4));
            self.kept_keys -= dropped.map(|pass| pass.keys.len()).sum::<usize>();
        }
        self.kept_keys += pass.keys.len();
        self.sources.push(pass);
    }

    pub(crate) fn clears(&self, key: u64, aspects: Aspects) -> bool {
        self.features.get(&key).is_some_and(|(known, _)| known.meets(aspects))
    }

    /// In how many sources the feature has passed, in any way.
    pub(super) fn passes(&self, key: u64) -> u32 {
        self.features.get(&key).map_or(0, |&(_, count)| count)
    }

    /// Tokens for a form of rule that the parser has accepted somewhere.
    pub(crate) fn exemplar(&self, form: RuleId) -> Option<&[Symbol]> {
        self.exemplars.get(&form).map(Vec::as_slice)
    }

    pub(crate) fn accepted_with(&self, form: RuleId) -> Option<&[u8]> {
        self.accepted.get(&form).map(|text| &**text)
    }

    fn passed_with<'a>(
        &'a self,
        keys: &'a [u64],
        aspects: Aspects,
    ) -> impl Iterator<Item = &'a Pass> {
        let has_all = |pass: &&Pass| keys.iter().all(|key| pass.keys.binary_search(key).is_ok());
        self.sources.iter().filter(move |pass| pass.aspects.meets(aspects)).filter(has_all)
    }

    /// The keys of each source that has passed with all these features.
    pub(super) fn keys_of_passes<'a>(
        &'a self,
        keys: &'a [u64],
        aspects: Aspects,
    ) -> Vec<&'a [u64]> {
        self.passed_with(keys, aspects).map(|pass| &*pass.keys).collect()
    }

    pub(super) fn smallest_pass(&self, key: u64, aspects: Aspects) -> Option<Vec<u8>> {
        let keys = [key];
        self.passed_with(&keys, aspects)
            .filter(|pass| !pass.text.trim_ascii().is_empty())
            .min_by_key(|pass| pass.text.len())
            .map(|pass| pass.text.to_vec())
    }

    pub(super) fn clears_together(&self, keys: &[u64], aspects: Aspects) -> bool {
        match keys {
            [only] => self.clears(*only, aspects),
            _ => self.passed_with(keys, aspects).next().is_some(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::operator_language::LANGUAGE;

    #[test]
    fn the_first_and_the_latest_passes_still_refute_when_the_memory_is_full() {
        let [first, many, latest] =
            ["a * b", "a + b + (c + - d)", "- a * - b"].map(|text| Source::new(*LANGUAGE, text));
        let mut evidence = Evidence::default();
        evidence.record(&first, Aspects::ACCEPTED);
        for _ in 0..MOST_KEPT_KEYS / many.keys().len() + 10 {
            evidence.record(&many, Aspects::ACCEPTED);
        }
        assert!(!evidence.clears_together(latest.keys(), Aspects::ACCEPTED));
        evidence.record(&latest, Aspects::ACCEPTED);
        assert!(evidence.clears_together(first.keys(), Aspects::ACCEPTED));
        assert!(evidence.clears_together(latest.keys(), Aspects::ACCEPTED));
        assert!(evidence.kept_keys <= MOST_KEPT_KEYS + many.keys().len());
    }
}
