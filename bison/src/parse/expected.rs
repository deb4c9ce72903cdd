//! The terminals that a deterministic parser could shift next.
//!
//! LALR may reduce on a terminal that turns out not to fit, so each is followed to its shift.
//! Terminals that cause the same reductions are followed together.

use fixedbitset::FixedBitSet;

use super::lr::LoopGuard;
use crate::ids::{RuleId, StateId, Terminal};
use crate::tables::{Reduction, Tables};

/// The stack after some reductions: what is left of the real one, and the states above that.
#[derive(Clone)]
struct Branch {
    terminals: FixedBitSet,
    height: usize,
    above: Vec<StateId>,
    guard: LoopGuard,
}

pub(super) fn after(tables: &Tables, stack: &[StateId]) -> Vec<Terminal> {
    let mut expected = FixedBitSet::with_capacity(tables.grammar().terminals().len());
    let mut terminals = expected.clone();
    terminals.insert_range(..);
    terminals.remove(Terminal::ERROR.index());
    let guard = LoopGuard::new();
    let mut pending = vec![Branch { terminals, height: stack.len(), above: Vec::new(), guard }];
    let top = |branch: &Branch| *branch.above.last().unwrap_or(&stack[branch.height - 1]);
    while let Some(branch) = pending.pop() {
        let state = &tables.states[top(&branch).index()];
        expected.union_with(&(&branch.terminals & &state.shifts));
        let with_terminals = |reduction: &Reduction| {
            let mut terminals = branch.terminals.clone();
            reduction.lookaheads.iter().for_each(|set| terminals.intersect_with(set));
            (reduction.rule != RuleId::ACCEPT && !terminals.is_clear())
                .then_some((reduction.rule, terminals))
        };
        let taken: Vec<_> = state.reductions.iter().filter_map(with_terminals).collect();
        for (mut next, (rule, terminals)) in std::iter::repeat_n(branch, taken.len()).zip(taken) {
            next.terminals = terminals;
            let shape = tables.shapes[rule.index()];
            let from_above = next.above.len().min(shape.length as usize);
            next.above.truncate(next.above.len() - from_above);
            next.height -= shape.length as usize - from_above;
            next.above.push(tables.cells.goto(top(&next), shape.lhs));
            if !next.guard.is_looping(next.height + next.above.len()) {
                pending.push(next);
            }
        }
    }
    expected.ones().map(Terminal::new).collect()
}
