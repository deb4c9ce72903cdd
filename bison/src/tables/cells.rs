//! The action and goto tables. They are dense, but states with nothing in a row share one.

use std::ops::Range;

use crate::error::Error;
use crate::ids::{Nonterminal, RuleId, StateId, Symbol, Terminal};
use crate::limits;

/// What a parser does in a state, given the next terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Read the terminal, and go to this state.
    Shift(StateId),
    /// Replace the symbols of this rule by its left side.
    Reduce(RuleId),
    /// The input, with its end, has been read.
    Accept,
    /// The terminal cannot come here.
    Error,
}

/// An action in one word: a state to shift to is positive, and a rule is complemented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(i32);

impl Cell {
    const EMPTY: Self = Self(0);
    pub const ERROR: Self = Self(i32::MIN);

    pub fn reduce(rule: RuleId) -> Self {
        Self(!(rule.index() as i32))
    }

    #[inline]
    pub fn decode(self) -> Action {
        match self.0 {
            0.. => Action::Shift(StateId::new(self.0 as usize)),
            -1 => Action::Accept,
            i32::MIN => Action::Error,
            _ => Action::Reduce(RuleId::new(!self.0 as usize)),
        }
    }
}

/// Where a state's rows start. The rows at 0 are empty.
#[derive(Clone, Copy, Debug)]
struct Rows {
    actions: u32,
    gotos: u32,
    /// The action where a cell is empty.
    default: Cell,
}

#[derive(Clone, Debug)]
pub(crate) struct Cells {
    rows: Vec<Rows>,
    actions: Vec<i32>,
    gotos: Vec<u32>,
    terminals: usize,
    nonterminals: usize,
}

impl Cells {
    pub fn new(terminals: usize, nonterminals: usize) -> Self {
        let (actions, gotos) = (vec![0; terminals], vec![0; nonterminals]);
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
            self.actions.resize(self.actions.len() + self.terminals, 0);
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
    pub fn action(&self, state: StateId, terminal: Terminal) -> Cell {
        let rows = &self.rows[state.index()];
        let cell = Cell(self.actions[rows.actions as usize + terminal.index()]);
        if cell == Cell::EMPTY { rows.default } else { cell }
    }

    #[inline]
    pub fn shift(&self, state: StateId, terminal: Terminal) -> Option<StateId> {
        let cell = self.actions[self.action_index(state, terminal)];
        (cell > 0).then(|| StateId::new(cell as usize))
    }

    /// The start state stands for none, since nothing leads to it.
    #[inline]
    pub fn goto(&self, state: StateId, nonterminal: Nonterminal) -> StateId {
        let index = self.rows[state.index()].gotos as usize + nonterminal.index();
        StateId::new(self.gotos[index] as usize)
    }

    #[inline]
    pub fn next(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Terminal(terminal) => self.shift(state, terminal),
            Symbol::Nonterminal(inner) => Some(self.goto(state, inner)).filter(|it| it.index() > 0),
        }
    }

    #[inline]
    pub fn set_next(&mut self, state: StateId, symbol: Symbol, next: StateId) {
        match symbol {
            Symbol::Terminal(terminal) => self.set(state, terminal, Cell(next.index() as i32)),
            Symbol::Nonterminal(nonterminal) => {
                let index = self.rows[state.index()].gotos as usize + nonterminal.index();
                self.gotos[index] = next.index() as u32;
            }
        }
    }

    #[inline]
    pub fn set(&mut self, state: StateId, terminal: Terminal, cell: Cell) {
        let index = self.action_index(state, terminal);
        self.actions[index] = cell.0;
    }

    pub fn clear(&mut self, state: StateId, terminal: Terminal) {
        self.set(state, terminal, Cell::EMPTY);
    }

    pub fn set_default(&mut self, state: StateId, default: Cell) {
        self.rows[state.index()].default = default;
    }

    fn action_row(&self, state: usize) -> Range<usize> {
        let start = self.rows[state].actions as usize;
        start..if start == 0 { 0 } else { start + self.terminals }
    }

    /// Makes an error of every action that is `unwanted` in its state.
    pub fn reject(&mut self, unwanted: impl Fn(StateId, Action) -> bool) {
        for state in 0..self.rows.len() {
            let is_unwanted = |cell: Cell| unwanted(StateId::new(state), cell.decode());
            let row = self.action_row(state);
            for cell in self.actions[row].iter_mut().filter(|cell| **cell != 0) {
                *cell = if is_unwanted(Cell(*cell)) { Cell::ERROR.0 } else { *cell };
            }
            if is_unwanted(self.rows[state].default) {
                self.rows[state].default = Cell::ERROR;
            }
        }
    }

    /// Keeps the states that have a new number. They must stay in order.
    pub fn renumber(&mut self, numbers: &[Option<StateId>]) {
        let new = |old: usize| numbers[old].unwrap_or(StateId::START).index();
        for cell in self.actions.iter_mut().filter(|cell| **cell > 0) {
            *cell = new(*cell as usize) as i32;
        }
        self.gotos.iter_mut().for_each(|cell| *cell = new(*cell as usize) as u32);
        let mut is_kept = numbers.iter().map(Option::is_some);
        self.rows.retain(|_| is_kept.next() == Some(true));
    }
}
