//! What generated programs have exercised.

use std::collections::BTreeSet;

use carbon_syntax::NodeKind;

use super::Case;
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

/// The union of what some valid generated cases contain. Its size is fixed.
#[derive(Clone, Debug)]
pub struct Coverage {
    node_kinds: Vec<bool>,
    /// By parent and child production, in rows.
    pairings: Vec<bool>,
}

impl Default for Coverage {
    fn default() -> Self {
        let productions = Grammar::carbon().productions.len();
        Self {
            node_kinds: vec![false; NodeKind::ALL.len()],
            pairings: vec![false; productions * productions],
        }
    }
}

fn cell(parent: ProductionId, child: ProductionId) -> usize {
    parent.0 * Grammar::carbon().productions.len() + child.0
}

impl Coverage {
    /// Adds a case. Near misses add nothing, since no one knows what they derive.
    pub fn add(&mut self, case: &Case) {
        for node in case.tree.iter().flat_map(|tree| tree.nodes()) {
            self.node_kinds[node.kind() as usize] = true;
        }
        for pairing in &case.pairings {
            self.pairings[cell(pairing.site.production, pairing.child)] = true;
        }
    }

    /// Adds all that `other` has.
    pub fn merge(&mut self, other: &Self) {
        let own = self.node_kinds.iter_mut().chain(&mut self.pairings);
        own.zip(other.node_kinds.iter().chain(&other.pairings))
            .for_each(|(own, other)| *own |= other);
    }

    /// The node kinds of valid code.
    pub fn node_kinds(&self) -> Tally {
        let all = NodeKind::ALL.iter().copied().filter(|kind| kind.occurs_in_valid_code());
        Tally::new(all, |&kind| self.node_kinds[kind as usize], |kind| kind.name().to_owned())
    }

    /// The productions: each alternative of a rule or group, and each operator.
    pub fn productions(&self) -> Tally {
        let grammar = Grammar::carbon();
        let is_covered = |&id: &ProductionId| {
            grammar
                .production_ids()
                .any(|other| self.pairings[cell(other, id)] || self.pairings[cell(id, other)])
        };
        Tally::new(grammar.production_ids(), is_covered, |id| grammar.describe(id))
    }

    /// Each production under each parent that the grammar allows it.
    pub fn pairings(&self) -> Tally {
        let grammar = Grammar::carbon();
        let under = |parent| {
            let rules =
                grammar.production(parent).items.iter().flat_map(|&item| grammar.rules_of(item));
            let children: BTreeSet<_> =
                rules.flat_map(|rule| &grammar.rule(rule).productions).collect();
            children.into_iter().map(move |&child| (parent, child))
        };
        Tally::new(
            grammar.production_ids().flat_map(under),
            |&(parent, child)| self.pairings[cell(parent, child)],
            |(parent, child)| {
                format!("{} under {}", grammar.describe(child), grammar.describe(parent))
            },
        )
    }
}
