//! Shrinks a source while it keeps its symptom, and brings in nothing that it did not have.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::{NodeKind, TokenKind};

use super::lab::{Lab, Outcome};
use crate::cuts::{PASSES, oddness};
use crate::judge::ACCEPTS;
use crate::opinion::Kind;
use crate::specimen::{Feature, Specimen, Traits};

/// The work allowed, in bytes read; a question counts as `BYTES_PER_QUESTION`. It is not a time
/// limit, so that the result is the same on any machine.
const BUDGET: usize = 48 << 20;
const BYTES_PER_QUESTION: usize = 8 << 10;
/// How often a symptom that comes at random is waited for.
const TRIES: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// Brings in no error, and no known cause.
    Careful,
    /// Brings in errors too: a parser need not have read a source to die of it.
    Breaking,
    /// For a symptom that comes on some runs only.
    Persistent,
}

/// The constructs of a source.
#[derive(Default)]
pub(super) struct Inventory {
    nodes: BTreeSet<NodeKind>,
    pub(super) tokens: BTreeSet<TokenKind>,
    traits: Traits,
    errors: BTreeSet<String>,
}

impl Inventory {
    /// A plain name counts for nothing, since it is what stands in for all that is cut.
    pub(super) fn of(specimen: &Specimen) -> Self {
        let is_name = |kind: &NodeKind| {
            kind.name().starts_with("IdentifierName") && kind.shape().child_count == Some(0)
        };
        let nodes =
            specimen.tree.nodes().iter().map(|node| node.kind()).filter(|kind| !is_name(kind));
        let tokens = specimen.tokens.kinds().iter().map(|kind| kind.plain());
        Self {
            nodes: if specimen.is_valid() { nodes.collect() } else { BTreeSet::new() },
            tokens: tokens.filter(|&kind| kind != TokenKind::Ident).collect(),
            traits: specimen
                .pieces()
                .iter()
                .fold(Traits::default(), |all, piece| all.union(piece.traits)),
            errors: specimen.mistakes().iter().map(|mistake| mistake.gist.clone()).collect(),
        }
    }

    fn includes(&self, other: &Self, manner: Manner) -> bool {
        (self.nodes.is_superset(&other.nodes) || !self.errors.is_empty())
            && self.tokens.is_superset(&other.tokens)
            && self.traits.includes(other.traits)
            && (manner == Manner::Breaking || self.errors.is_superset(&other.errors))
    }
}

/// Fewer tokens, then plainer ones, then fewer bytes: every step falls, so shrinking ends.
fn size(specimen: &Specimen) -> impl Ord + use<> {
    let source = &specimen.source;
    let odd_bytes = source.iter().filter(|byte| !b" a".contains(byte)).count();
    (specimen.words().len(), oddness(specimen), source.len(), odd_bytes, source.clone())
}

struct Shrinker {
    best: Arc<Specimen>,
    manner: Manner,
    inventory: Inventory,
    /// By cause, whether `best` has it.
    has_cause: Vec<bool>,
    tried: HashSet<Vec<u8>>,
    budget: usize,
}

impl Lab<'_, '_, '_> {
    pub(super) fn shrink(&mut self, start: Arc<Specimen>, manner: Manner) -> Result<Arc<Specimen>> {
        let (inventory, has_cause) = (Inventory::of(&start), self.causes_in(&start));
        let mut shrinker = Shrinker {
            best: start,
            manner,
            inventory,
            has_cause,
            tried: HashSet::new(),
            budget: BUDGET,
        };
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for pass in PASSES {
                // After a success the cuts are listed anew, but those before it are not tried again.
                let (mut cuts, mut next) = (pass(&shrinker.best), 0);
                while let Some(cut) = cuts.get(next).filter(|_| shrinker.budget > 0) {
                    let source = cut.apply(&shrinker.best);
                    if self.try_candidate(&mut shrinker, source)? {
                        (cuts, has_improved) = (pass(&shrinker.best), true);
                    } else {
                        next += 1;
                    }
                }
            }
        }
        Ok(shrinker.best)
    }

    /// Errors are not kept out: the way in which one shrinks shows whether it is a known one.
    fn causes_in(&self, specimen: &Specimen) -> Vec<bool> {
        let has = |features: &[Feature]| {
            features.iter().any(|feature| !feature.is_mistake() && feature.is_in(specimen))
        };
        self.causes.iter().map(|cause| has(&cause.trigger.features)).collect()
    }

    fn try_candidate(&mut self, shrinker: &mut Shrinker, source: Vec<u8>) -> Result<bool> {
        let Shrinker { best, manner, .. } = shrinker;
        shrinker.budget = shrinker.budget.saturating_sub(source.len().max(1));
        if source == best.source || !shrinker.tried.insert(source.clone()) {
            return Ok(false);
        }
        let (candidate, symptom) = (self.read(&source)?, &self.lead.symptom);
        let needs_error = symptom.variety == ACCEPTS || symptom.kind == Kind::FirstError;
        let is_fit = match candidate.is_valid() {
            _ if !best.is_lexed || !candidate.is_lexed => best.is_lexed == candidate.is_lexed,
            true if needs_error => false,
            false if best.is_valid() && *manner != Manner::Breaking => false,
            _ => shrinker.inventory.includes(&Inventory::of(&candidate), *manner),
        };
        // Two words that a cut has run together are a word that the case did not have.
        let odd_words = |specimen: &Specimen| {
            specimen.pieces().iter().filter(|piece| piece.kind == Some(TokenKind::Ident)).count()
        };
        if !is_fit || odd_words(&candidate) > odd_words(best) || size(&candidate) >= size(best) {
            return Ok(false);
        }
        let has_cause = self.causes_in(&candidate);
        if has_cause.iter().zip(&shrinker.has_cause).any(|(has, had)| *has && !had) {
            return Ok(false);
        }
        shrinker.budget = shrinker.budget.saturating_sub(BYTES_PER_QUESTION);
        let shows = match manner {
            Manner::Persistent => self.shows_at_times(&source)?,
            _ => self.test(&candidate)? == Outcome::Shows,
        };
        if shows {
            (self.bench.on_shrink)(&source);
            if let Some(lead) = &mut self.notes.best {
                lead.case.source = source;
            }
            (shrinker.best, shrinker.has_cause) = (candidate, has_cause);
        }
        Ok(shows)
    }

    pub(super) fn shows_at_times(&mut self, source: &[u8]) -> Result<bool> {
        for _ in 0..TRIES {
            if self.streak(source, 1)? == 1 {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
