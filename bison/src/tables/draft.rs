//! The action and goto tables while they are filled in. They are dense, but states with nothing in
//! a row share one.

use super::cells::{Cell, Cells, CellsBuilder};
use super::{Item, State};
use crate::error::Error;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, StateId, Symbol, Terminal};
use crate::limits;

/// Where a state's rows start. The rows at 0 are empty.
#[derive(Clone, Copy, Debug)]
struct Rows {
    actions: u32,
    gotos: u32,
    /// The action where a cell is empty.
    default: Cell,
}

pub(super) struct Draft {
    rows: Vec<Rows>,
    actions: Vec<Cell>,
    gotos: Vec<u32>,
    terminals: usize,
    nonterminals: usize,
}

impl Draft {
    pub fn new(terminals: usize, nonterminals: usize) -> Self {
        let (actions, gotos) = (vec![Cell::EMPTY; terminals], vec![0; nonterminals]);
        Self { rows: Vec::new(), actions, gotos, terminals, nonterminals }
    }

    /// Adds a state, with the rows that it needs.
    pub fn add_state(&mut self, has_actions: bool, has_gotos: bool) -> Result<(), Error> {
        if self.actions.len() + self.gotos.len() > limits::TABLE_CELLS {
            return Err(Error::too_many("cells in its tables", limits::TABLE_CELLS));
        }
        let mut rows = Rows { actions: 0, gotos: 0, default: Cell::ERROR };
        if has_actions {
            rows.actions = self.actions.len() as u32;
            self.actions.resize(self.actions.len() + self.terminals, Cell::EMPTY);
        }
        if has_gotos {
            rows.gotos = self.gotos.len() as u32;
            self.gotos.resize(self.gotos.len() + self.nonterminals, 0);
        }
        self.rows.push(rows);
        Ok(())
    }

    #[inline]
    fn action_index(&self, state: StateId, terminal: Terminal) -> usize {
        self.rows[state.index()].actions as usize + terminal.index()
    }

    #[inline]
    pub fn shift(&self, state: StateId, terminal: Terminal) -> Option<StateId> {
        self.actions[self.action_index(state, terminal)].shifted_to()
    }

    #[inline]
    pub fn goto(&self, state: StateId, nonterminal: Nonterminal) -> StateId {
        let index = self.rows[state.index()].gotos as usize + nonterminal.index();
        StateId::new(self.gotos[index] as usize)
    }

    #[inline]
    pub fn next(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Terminal(terminal) => self.shift(state, terminal),
            Symbol::Nonterminal(inner) => Some(self.goto(state, inner)),
        }
    }

    #[inline]
    pub fn set_next(&mut self, state: StateId, symbol: Symbol, next: StateId) {
        match symbol {
            Symbol::Terminal(terminal) => self.set(state, terminal, Cell::shift(next)),
            Symbol::Nonterminal(nonterminal) => {
                let index = self.rows[state.index()].gotos as usize + nonterminal.index();
                self.gotos[index] = next.index() as u32;
            }
        }
    }

    #[inline]
    pub fn set(&mut self, state: StateId, terminal: Terminal, cell: Cell) {
        let index = self.action_index(state, terminal);
        self.actions[index] = cell;
    }

    pub fn clear(&mut self, state: StateId, terminal: Terminal) {
        self.set(state, terminal, Cell::EMPTY);
    }

    pub fn set_default(&mut self, state: StateId, default: Cell) {
        self.rows[state.index()].default = default;
    }

    /// Packs the `states` that have a new number.
    pub fn pack(&self, grammar: &Grammar, states: &[State], numbers: &[Option<StateId>]) -> Cells {
        let new = |old: StateId| numbers[old.index()].unwrap_or(StateId::START);
        let mut builder = CellsBuilder::new(self.terminals, self.nonterminals);
        for (index, state) in states.iter().enumerate().filter(|it| numbers[it.0].is_some()) {
            let rows = self.rows[index];
            let row = &self.actions[rows.actions as usize..]
                [..if rows.actions == 0 { 0 } else { self.terminals }];
            let actions = row.iter().enumerate().filter(|(_, cell)| **cell != Cell::EMPTY);
            let actions = actions.map(|(terminal, &cell)| {
                (
                    Terminal::new(terminal),
                    cell.shifted_to().map_or(cell, |old| Cell::shift(new(old))),
                )
            });
            let gotos = state.gotos.iter().map(|&it| (it, new(self.goto(StateId::new(index), it))));
            let Item { rule, dot } = state.kernel[0];
            let last =
                grammar.rule(rule).rhs[..dot as usize].last().and_then(|it| it.nonterminal());
            builder.add_state(last.unwrap_or(Nonterminal::ACCEPT), rows.default, actions, gotos);
        }
        builder.finish()
    }
}
