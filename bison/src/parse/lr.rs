//! The deterministic parser.

use super::{Limit, Verdict, lookahead};
use crate::ids::{RuleId, StateId, Terminal};
use crate::limits;
use crate::tables::{Action, Tables};

/// Follows a parse. Each step is taken in the state `from` with `terminal` next, and leads `to` one.
pub(crate) trait Listener {
    #[inline]
    fn shift(&mut self, _from: StateId, _terminal: Terminal, _to: StateId) {}

    #[inline]
    fn reduce(&mut self, _from: StateId, _terminal: Terminal, _rule: RuleId, _to: StateId) {}

    /// There was no step to take.
    fn reject(&mut self, _from: StateId, _terminal: Terminal) {}

    /// The steps were those of one derivation among several.
    fn note_ambiguity(&mut self) {}
}

impl Listener for () {}

/// Tells a long run of reductions from an endless one: the long one lowers the stack.
#[derive(Clone)]
pub(super) struct LoopGuard {
    steps_left: usize,
    last_height: usize,
}

impl LoopGuard {
    #[inline]
    pub fn new() -> Self {
        Self { steps_left: limits::IDLE_REDUCTIONS, last_height: usize::MAX }
    }

    #[inline]
    pub fn is_looping(&mut self, height: usize) -> bool {
        self.steps_left -= 1;
        if self.steps_left > 0 {
            return false;
        }
        self.steps_left = limits::IDLE_REDUCTIONS;
        height >= std::mem::replace(&mut self.last_height, height)
    }
}

/// Shifts all of `input`, or else gives the verdict that stopped it.
pub(super) fn read(
    tables: &Tables,
    stack: &mut Vec<StateId>,
    input: &[Terminal],
    listener: &mut impl Listener,
) -> Option<Verdict> {
    for (at, &terminal) in input.iter().enumerate() {
        let stop = step(tables, stack, lookahead(terminal), at, &mut LoopGuard::new(), listener);
        if stop.is_some() {
            return stop;
        }
    }
    None
}

/// A rule may name the end of the input, which a scanner gives again each time that it is asked.
pub(super) fn finish(
    tables: &Tables,
    stack: &mut Vec<StateId>,
    at: usize,
    listener: &mut impl Listener,
) -> Verdict {
    let mut guard = LoopGuard::new();
    loop {
        if let Some(verdict) = step(tables, stack, Terminal::END, at, &mut guard, listener) {
            return verdict;
        }
        if guard.is_looping(stack.len()) {
            return Verdict::Undecided(Limit::Loop);
        }
    }
}

/// Reduces until it can shift `terminal`.
#[inline(always)]
fn step(
    tables: &Tables,
    stack: &mut Vec<StateId>,
    terminal: Terminal,
    at: usize,
    guard: &mut LoopGuard,
    listener: &mut impl Listener,
) -> Option<Verdict> {
    let mut state = stack[stack.len() - 1];
    loop {
        match tables.action(state, terminal) {
            Action::Shift(next) => {
                listener.shift(state, terminal, next);
                stack.push(next);
                return None;
            }
            Action::Reduce(rule) => {
                let shape = tables.shapes[rule.index()];
                let height = stack.len() - shape.length as usize;
                let next = tables.cells.goto(stack[height - 1], shape.lhs);
                listener.reduce(state, terminal, rule, next);
                stack.truncate(height);
                stack.push(next);
                state = next;
                if guard.is_looping(height) {
                    return Some(Verdict::Undecided(Limit::Loop));
                }
            }
            Action::Accept => return Some(Verdict::Accepted),
            Action::Error => {
                listener.reject(state, terminal);
                return Some(Verdict::Rejected { at });
            }
        }
    }
}
