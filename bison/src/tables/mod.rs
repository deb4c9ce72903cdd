//! LALR(1) tables, with conflicts resolved as Bison resolves them.
//!
//! The `automaton` has the LR(0) states, `lookahead` says when each reduces, and `resolve` settles
//! the conflicts and fills in the `draft`, which is then packed into the `cells`.

mod automaton;
mod cells;
mod draft;
mod lookahead;
mod packer;
mod resolve;

use automaton::Automaton;
pub use cells::Action;
use cells::Cells;
use fixedbitset::FixedBitSet;

use crate::error::Error;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, RuleId, StateId, Terminal};
use crate::limits;

/// A grammar, and the tables that its parser runs on.
#[derive(Clone, Debug)]
pub struct Tables {
    grammar: Grammar,
    pub(crate) states: Vec<State>,
    pub(crate) cells: Cells,
    /// By rule, what a reduction needs to know of it.
    pub(crate) shapes: Vec<RuleShape>,
    pub(crate) left_out: FixedBitSet,
    conflicts: Vec<Conflict>,
    decisions: Vec<Decision>,
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub kernel: Vec<Item>,
    /// The terminals that it shifts.
    pub shifts: FixedBitSet,
    /// The nonterminals that it goes on after, in order.
    pub gotos: Vec<Nonterminal>,
    /// In the order of their rules.
    pub reductions: Vec<Reduction>,
}

#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    pub rule: RuleId,
    /// The terminals on which it is taken, or `None` if its state can do nothing else.
    pub lookaheads: Option<FixedBitSet>,
    /// The terminals that can follow it, but on which another action won.
    pub overruled: FixedBitSet,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RuleShape {
    pub lhs: Nonterminal,
    pub length: u32,
}

/// A rule of which `dot` symbols have been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// The rule.
    pub rule: RuleId,
    /// How many of its symbols have been read.
    pub dot: u32,
}

/// Several actions on one terminal, which precedence did not decide. A shift wins, or else the
/// first rule. A GLR parser takes them all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// Where it is.
    pub state: StateId,
    /// The next terminal.
    pub terminal: Terminal,
    /// Whether one of the actions is a shift.
    pub has_shift: bool,
    /// The rules that could be reduced, in order.
    pub rules: Vec<RuleId>,
}

/// The numbers of conflicts that Bison reports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ConflictCounts {
    /// Between a shift and some reductions.
    pub shift_reduce: usize,
    /// Between reductions: `n` of them on one terminal count as `n - 1`.
    pub reduce_reduce: usize,
}

/// A conflict between a shift and a reduction that precedence decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision {
    /// Where it is.
    pub state: StateId,
    /// The terminal that could be shifted.
    pub terminal: Terminal,
    /// The rule that could be reduced.
    pub rule: RuleId,
    /// What was decided.
    pub outcome: Outcome,
}

/// What precedence makes of a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The terminal binds tighter.
    Shift,
    /// The rule binds tighter.
    Reduce,
    /// `%nonassoc` forbids both.
    Error,
}

/// Counts the work of building, so that a grammar past the limit is refused early.
#[derive(Default)]
struct Steps(usize);

impl Steps {
    fn add(&mut self, steps: usize) -> Result<(), Error> {
        self.0 += steps;
        if self.0 > limits::BUILD_STEPS {
            return Err(Error::too_many("steps to build its tables", limits::BUILD_STEPS));
        }
        Ok(())
    }
}

impl Tables {
    /// Builds the tables. It fails only for a grammar that is past the [`limits`].
    pub fn new(grammar: Grammar) -> Result<Self, Error> {
        let mut steps = Steps::default();
        let mut automaton = Automaton::new(&grammar, &mut steps)?;
        lookahead::add(&grammar, &mut automaton, &mut steps)?;
        let (mut conflicts, mut decisions) = resolve::resolve(&grammar, &mut automaton)?;
        let numbers = resolve::reachable_states(&grammar, &automaton);
        resolve::accept_at_once(&grammar, &mut automaton);

        let cells = automaton.cells.pack(&grammar, &automaton.states, &numbers);
        let numbered = automaton.states.into_iter().zip(&numbers);
        let states = numbered.filter_map(|(state, number)| number.and(Some(state))).collect();
        let renumber =
            |state: &mut StateId| numbers[state.index()].map(|new| *state = new).is_some();
        conflicts.retain_mut(|conflict| renumber(&mut conflict.state));
        decisions.retain_mut(|decision| renumber(&mut decision.state));

        let rules = grammar.rules().map(|rule| grammar.rule(rule));
        let shapes =
            rules.map(|it| RuleShape { lhs: it.lhs, length: it.rhs.len() as u32 }).collect();
        let left_out = FixedBitSet::with_capacity(grammar.rules().len());

        Ok(Self { grammar, states, cells, shapes, left_out, conflicts, decisions })
    }

    /// The same tables, for a parser whose actions always refuse `rules`. Conflicts stay as they
    /// were resolved, and input is rejected as soon as only such a rule could go on.
    pub fn without(mut self, rules: &[RuleId]) -> Self {
        if rules.is_empty() {
            return self;
        }
        self.left_out.extend(rules.iter().map(|rule| rule.index()));
        let is_left_out = |rule: RuleId| self.left_out.contains(rule.index());
        let is_dead = |state: &State| state.kernel.iter().all(|item| is_left_out(item.rule));
        let dead: Vec<bool> = self.states.iter().map(is_dead).collect();
        let is_unwanted = |action| match action {
            Action::Shift(next) => dead[next.index()],
            Action::Reduce(rule) => is_left_out(rule),
            Action::Accept | Action::Error => false,
        };
        self.cells.reject(is_unwanted, &dead);
        for (index, state) in self.states.iter_mut().enumerate() {
            state.reductions.retain(|reduction| !dead[index] && !is_left_out(reduction.rule));
            for terminal in state.shifts.clone().ones() {
                let next = self.cells.shift(StateId::new(index), Terminal::new(terminal));
                state.shifts.set(terminal, next.is_some());
            }
        }
        self
    }

    /// The grammar.
    #[inline]
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// All states. Like Bison, it drops those that precedence has made unreachable.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    /// The items that `state` is entered with, in order.
    pub fn kernel(&self, state: StateId) -> &[Item] {
        &self.states[state.index()].kernel
    }

    /// What a deterministic parser does. Like Bison's, it may reduce by default where `terminal`
    /// cannot come, and find the error later, but before it shifts.
    #[inline]
    pub fn action(&self, state: StateId, terminal: Terminal) -> Action {
        self.cells.action(state, terminal).decode()
    }

    /// The state after a `nonterminal` that started in `state`.
    #[inline]
    pub fn goto(&self, state: StateId, nonterminal: Nonterminal) -> Option<StateId> {
        self.cells.try_goto(state, nonterminal)
    }

    /// The conflicts that are left, by state and terminal.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// The conflicts that precedence decided, by state, rule and terminal.
    pub fn decisions(&self) -> &[Decision] {
        &self.decisions
    }

    /// The numbers of conflicts that are left.
    pub fn conflict_counts(&self) -> ConflictCounts {
        ConflictCounts {
            shift_reduce: self.conflicts.iter().filter(|conflict| conflict.has_shift).count(),
            reduce_reduce: self.conflicts.iter().map(|conflict| conflict.rules.len() - 1).sum(),
        }
    }

    /// How the conflicts differ from `%expect` and `%expect-rr`. Bison generates no parser if they do.
    pub fn unmet_expectation(&self) -> Option<String> {
        let (settings, found) = (&self.grammar.settings, self.conflict_counts());
        let shift_reduce = settings.expected_shift_reduce;
        let reduce_reduce = settings.expected_reduce_reduce.filter(|_| settings.is_glr);
        shift_reduce.or(reduce_reduce)?;
        let kinds = [
            ("shift/reduce", found.shift_reduce, shift_reduce.unwrap_or(0)),
            ("reduce/reduce", found.reduce_reduce, reduce_reduce.unwrap_or(0)),
        ];
        let (kind, found, expected) = kinds.into_iter().find(|kind| kind.1 != kind.2)?;
        Some(format!("{kind} conflicts: the grammar expects {expected}, and has {found}"))
    }
}
