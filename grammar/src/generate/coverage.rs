//! What generated programs have exercised.

use std::collections::BTreeMap;

use carbon_syntax::{Edition, NodeKind};

use super::atlas::Atlas;
use super::case::Case;
use super::site::Pairing;
use crate::model::{Grammar, ProductionId};

/// How much of one kind of thing was reached.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// How many were reached.
    pub covered: usize,
    /// How many there are.
    pub total: usize,
    /// The names of the others.
    pub missing: Vec<String>,
}

impl Tally {
    fn new<T>(
        all: impl Iterator<Item = T>,
        is_covered: impl Fn(&T) -> bool,
        name: impl Fn(T) -> String,
    ) -> Self {
        let (covered, missing): (Vec<T>, Vec<T>) = all.partition(is_covered);
        let total = covered.len() + missing.len();
        Self { covered: covered.len(), total, missing: missing.into_iter().map(name).collect() }
    }
}

/// The union of what some generated cases contain. Its size is bounded.
///
/// Tallies are summed over the editions of those cases, or are of the default edition if there are
/// none. Where there are several, a missing thing is named with its edition.
#[derive(Clone, Debug, Default)]
pub struct Coverage(BTreeMap<Edition, Reached>);

/// What was reached in one edition.
#[derive(Clone, Debug)]
struct Reached {
    grammar: &'static Grammar,
    node_kinds: Vec<bool>,
    /// By parent and child production, in rows.
    pairings: Vec<bool>,
}

impl Reached {
    fn new(edition: Edition) -> Self {
        let grammar = Grammar::of(edition);
        let pairings = vec![false; grammar.productions.len().pow(2)];
        Self { grammar, node_kinds: vec![false; NodeKind::ALL.len()], pairings }
    }

    fn cell(&self, parent: ProductionId, child: ProductionId) -> usize {
        parent.0 * self.grammar.productions.len() + child.0
    }

    fn has(&self, parent: ProductionId, child: ProductionId) -> bool {
        self.pairings[self.cell(parent, child)]
    }
}

impl Coverage {
    /// Nothing of `edition` yet.
    pub fn new(edition: Edition) -> Self {
        Self([(edition, Reached::new(edition))].into())
    }

    /// Adds a case. Near misses reach nothing, since no one knows what they derive.
    pub fn add(&mut self, case: &Case) {
        let reached = self.reached(case.edition);
        for node in case.tree.iter().flat_map(|tree| tree.nodes()) {
            reached.node_kinds[node.kind() as usize] = true;
        }
        for pairing in &case.pairings {
            let cell = reached.cell(pairing.site.production, pairing.child);
            reached.pairings[cell] = true;
        }
    }

    /// Adds all that `other` has.
    pub fn merge(&mut self, other: &Self) {
        for (&edition, other) in &other.0 {
            let Reached { node_kinds, pairings, .. } = self.reached(edition);
            let own = node_kinds.iter_mut().chain(pairings);
            own.zip(other.node_kinds.iter().chain(&other.pairings))
                .for_each(|(own, other)| *own |= other);
        }
    }

    /// The node kinds of valid code.
    pub fn node_kinds(&self) -> Tally {
        self.sum(|reached| {
            let occurs = |kind: &NodeKind| {
                kind.occurs_in_valid_code() && kind.is_in(reached.grammar.edition)
            };
            let all = NodeKind::ALL.iter().copied().filter(occurs);
            Tally::new(
                all,
                |&kind| reached.node_kinds[kind as usize],
                |kind| kind.name().to_owned(),
            )
        })
    }

    /// The productions: each alternative of a rule or group, and each operator.
    pub fn productions(&self) -> Tally {
        self.sum(|reached| {
            let grammar = reached.grammar;
            let is_covered = |&id: &ProductionId| {
                grammar
                    .production_ids()
                    .any(|other| reached.has(other, id) || reached.has(id, other))
            };
            Tally::new(grammar.production_ids(), is_covered, |id| grammar.describe(id))
        })
    }

    /// Each production under each parent that a valid program can have it under.
    pub fn pairings(&self) -> Tally {
        self.sum(|reached| {
            let describe = |id| reached.grammar.describe(id);
            Tally::new(
                Atlas::of(reached.grammar.edition).pairings.iter().copied(),
                |pairing| reached.has(pairing.site.production, pairing.child),
                |Pairing { site, child }| {
                    format!("{} under {}", describe(child), describe(site.production))
                },
            )
        })
    }

    fn reached(&mut self, edition: Edition) -> &mut Reached {
        self.0.entry(edition).or_insert_with(|| Reached::new(edition))
    }

    fn sum(&self, tally: impl Fn(&Reached) -> Tally) -> Tally {
        if self.0.is_empty() {
            return tally(&Reached::new(Edition::default()));
        }
        let mut sum = Tally { covered: 0, total: 0, missing: Vec::new() };
        for (edition, reached) in &self.0 {
            let Tally { covered, total, missing } = tally(reached);
            let label = |name| if self.0.len() > 1 { format!("{name} ({edition})") } else { name };
            sum.covered += covered;
            sum.total += total;
            sum.missing.extend(missing.into_iter().map(label));
        }
        sum
    }
}
