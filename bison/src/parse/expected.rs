//! The terminals that a deterministic parser could shift next.
//!
//! LALR may reduce on a terminal that turns out not to fit, so each is followed to its shift.
//! Terminals that cause the same reductions are followed together.

use fixedbitset::FixedBitSet;

use super::lr::LoopGuard;
use crate::ids::{StateId, Terminal};
use crate::tables::Tables;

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
        for reduction in state.reductions.iter().filter(|reduction| reduction.rule.index() > 0) {
            let mut next = branch.clone();
            reduction.lookaheads.iter().for_each(|set| next.terminals.intersect_with(set));
            let shape = tables.shapes[reduction.rule.index()];
            let from_above = next.above.len().min(shape.length as usize);
            next.above.truncate(next.above.len() - from_above);
            next.height -= shape.length as usize - from_above;
            next.above.push(tables.cells.goto(top(&next), shape.lhs));
            if !next.terminals.is_clear() && !next.guard.is_looping(next.height + next.above.len())
            {
                pending.push(next);
            }
        }
    }
    expected.ones().map(Terminal::new).collect()
}
