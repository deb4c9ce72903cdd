//! Which targets some cases have covered.

use fixedbitset::FixedBitSet;

use super::target::{Obstacle, Target, Targets};
use crate::ids::{RuleId, StateId, Terminal};
use crate::parse::{Listener, Verdict};
use crate::tables::Tables;

/// The targets that have been covered. It belongs to the [`Generator`](super::Generator) that made it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coverage {
    covered: FixedBitSet,
}

/// The coverage of one kind of target.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// How many are covered.
    pub covered: usize,
    /// How many are covered or missing.
    pub reachable: usize,
    /// Those that some case could still cover.
    pub missing: Vec<Target>,
    /// The others.
    pub unreachable: Vec<(Target, Obstacle)>,
}

impl Coverage {
    pub(super) fn new(targets: &Targets) -> Self {
        Self { covered: FixedBitSet::with_capacity(targets.count) }
    }

    /// Adds what `other` covers.
    pub fn merge(&mut self, other: &Self) {
        self.covered.union_with(&other.covered);
    }

    pub(super) fn contains(&self, index: usize) -> bool {
        self.covered.contains(index)
    }

    pub(super) fn record(
        &mut self,
        tables: &Tables,
        targets: &Targets,
        input: &[Terminal],
    ) -> Verdict {
        let (verdict, indices) = covered_by(tables, targets, input);
        indices.into_iter().for_each(|index| self.covered.insert(index));
        verdict
    }
}

/// The indices of the targets that `input` covers, with repeats.
pub(super) fn covered_by(
    tables: &Tables,
    targets: &Targets,
    input: &[Terminal],
) -> (Verdict, Vec<usize>) {
    let mut indices = Vec::with_capacity(8 * input.len() + 16);
    indices.extend([RuleId::ACCEPT.index(), targets.state_index(StateId::START)]);
    let mut recorder = Recorder { tables, targets, stack: Vec::with_capacity(32), indices };
    let verdict = tables.run(input, &mut recorder);
    let is_undecided = matches!(verdict, Verdict::Undecided(_));
    (verdict, if is_undecided { Vec::new() } else { recorder.indices })
}

struct Recorder<'a> {
    tables: &'a Tables,
    targets: &'a Targets,
    /// The rule of each symbol on the parser's stack, or rule 0 for a terminal.
    stack: Vec<RuleId>,
    indices: Vec<usize>,
}

impl Recorder<'_> {
    #[inline]
    fn step(&mut self, from: StateId, terminal: Terminal, rule: RuleId, to: StateId) {
        self.indices.extend(self.targets.decision_indices(from, terminal));
        self.indices.push(self.targets.state_index(to));
        self.stack.push(rule);
    }
}

impl Listener for Recorder<'_> {
    fn shift(&mut self, from: StateId, terminal: Terminal, to: StateId) {
        self.step(from, terminal, RuleId::ACCEPT, to);
    }

    fn reduce(&mut self, from: StateId, terminal: Terminal, rule: RuleId, to: StateId) {
        let height = self.stack.len() - self.tables.shapes[rule.index()].length as usize;
        self.indices.push(rule.index());
        self.indices.extend(self.targets.pair_indices(rule, &self.stack[height..]));
        self.stack.truncate(height);
        self.step(from, terminal, rule, to);
    }

    fn reject(&mut self, from: StateId, terminal: Terminal) {
        self.indices = self.targets.decision_indices(from, terminal).to_vec();
    }
}
