//! The LR(0) automaton.

use fixedbitset::FixedBitSet;
use foldhash::HashMap;

use super::draft::Draft;
use super::{Item, Reduction, State, Steps};
use crate::error::Error;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, RuleId, StateId, Symbol, Terminal};
use crate::limits;

pub(super) struct Automaton {
    pub states: Vec<State>,
    pub cells: Draft,
}

impl Automaton {
    pub fn new(grammar: &Grammar, steps: &mut Steps) -> Result<Self, Error> {
        let (terminals, nonterminals) = (grammar.terminals().len(), grammar.nonterminals().len());
        let mut automaton = Self { states: Vec::new(), cells: Draft::new(terminals, nonterminals) };
        let mut kernels = Kernels::new(grammar);
        let mut successors = Successors {
            items: vec![Vec::new(); terminals + nonterminals],
            shifts: FixedBitSet::with_capacity(terminals),
            gotos: Vec::new(),
            complete: Vec::new(),
        };
        while let Some(kernel) = kernels.list.get_mut(automaton.states.len()).map(std::mem::take) {
            let id = StateId::new(automaton.states.len());
            steps.add(successors.collect(grammar, &kernel))?;
            let state = successors.take_state(kernel);
            let has_actions = !state.shifts.is_clear() || state.reductions.len() > 1;
            automaton.cells.add_state(has_actions, !state.gotos.is_empty())?;

            let mut link = |symbol: Symbol| {
                let items = &mut successors.items[column(grammar, symbol)];
                automaton.cells.set_next(id, symbol, kernels.state_of(items));
                items.clear();
            };
            state.shifts.ones().for_each(|terminal| link(Terminal::new(terminal).into()));
            state.gotos.iter().for_each(|&nonterminal| link(nonterminal.into()));
            automaton.states.push(state);
            if kernels.list.len() > limits::STATES {
                return Err(Error::too_many("states", limits::STATES));
            }
        }
        Ok(automaton)
    }
}

#[inline]
fn column(grammar: &Grammar, symbol: Symbol) -> usize {
    match symbol {
        Symbol::Terminal(terminal) => terminal.index(),
        Symbol::Nonterminal(nonterminal) => grammar.terminals().len() + nonterminal.index(),
    }
}

/// Numbers each distinct kernel.
struct Kernels {
    list: Vec<Vec<Item>>,
    states: HashMap<Vec<Item>, StateId>,
    /// By rule, the state that has only its first symbol read. Most lookups are for these.
    after_first_symbol: Vec<Option<StateId>>,
}

impl Kernels {
    fn new(grammar: &Grammar) -> Self {
        Self {
            list: vec![vec![Item { rule: RuleId::ACCEPT, dot: 0 }]],
            states: HashMap::default(),
            after_first_symbol: vec![None; grammar.rules().len()],
        }
    }

    #[inline]
    fn state_of(&mut self, kernel: &mut [Item]) -> StateId {
        let fresh = StateId::new(self.list.len());
        let state = if let [Item { rule, dot: 1 }] = *kernel {
            *self.after_first_symbol[rule.index()].get_or_insert(fresh)
        } else {
            kernel.sort_unstable();
            let known = self.states.get(&*kernel).copied();
            known.unwrap_or_else(|| *self.states.entry(kernel.to_vec()).or_insert(fresh))
        };
        if state == fresh {
            self.list.push(kernel.to_vec());
        }
        state
    }
}

/// Where the items of one state's closure lead.
struct Successors {
    /// By column, the items after that symbol.
    items: Vec<Vec<Item>>,
    shifts: FixedBitSet,
    gotos: Vec<Nonterminal>,
    complete: Vec<RuleId>,
}

impl Successors {
    /// Returns the steps that it took.
    fn collect(&mut self, grammar: &Grammar, kernel: &[Item]) -> usize {
        /// An item costs about as much as combining this many words of a set.
        const STEPS_PER_ITEM: usize = 8;
        kernel.iter().for_each(|&item| self.add(grammar, item));
        let (mut items, mut closed) = (kernel.len(), 0);
        while let Some(&nonterminal) = self.gotos.get(closed) {
            let rules = &grammar.nonterminal(nonterminal).rules;
            rules.iter().for_each(|&rule| self.add(grammar, Item { rule, dot: 0 }));
            (items, closed) = (items + rules.len(), closed + 1);
        }
        items * STEPS_PER_ITEM
    }

    #[inline]
    fn add(&mut self, grammar: &Grammar, Item { rule, dot }: Item) {
        let Some(&symbol) = grammar.rule(rule).rhs.get(dot as usize) else {
            return self.complete.push(rule);
        };
        let items = &mut self.items[column(grammar, symbol)];
        match symbol {
            Symbol::Terminal(terminal) => self.shifts.insert(terminal.index()),
            Symbol::Nonterminal(nonterminal) if items.is_empty() => self.gotos.push(nonterminal),
            Symbol::Nonterminal(_) => {}
        }
        items.push(Item { rule, dot: dot + 1 });
    }

    fn take_state(&mut self, kernel: Vec<Item>) -> State {
        self.gotos.sort_unstable();
        self.complete.sort_unstable();
        let terminals = self.shifts.len();
        let shifts = std::mem::replace(&mut self.shifts, FixedBitSet::with_capacity(terminals));
        let has_choice = self.complete.len() > 1 || !shifts.is_clear();
        let reduction = |rule| Reduction {
            rule,
            lookaheads: has_choice.then(FixedBitSet::new),
            overruled: FixedBitSet::new(),
        };
        let reductions = self.complete.drain(..).map(reduction).collect();
        State { kernel, shifts, gotos: std::mem::take(&mut self.gotos), reductions }
    }
}
