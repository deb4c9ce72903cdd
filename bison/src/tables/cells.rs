//! The action and goto tables that a parser runs on. They are packed, to stay in the cache.

use super::packer::Packer;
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
    pub const EMPTY: Self = Self(0);
    pub const ERROR: Self = {
        const LOWEST: i32 = i32::MIN >> Entry::TERMINAL_BITS;
        assert!(limits::RULES < !LOWEST as usize);
        assert!(limits::STATES < !LOWEST as usize);
        Self(LOWEST)
    };

    #[inline]
    pub fn shift(next: StateId) -> Self {
        Self(next.index() as i32)
    }

    #[inline]
    pub fn shifted_to(self) -> Option<StateId> {
        (self.0 > 0).then(|| StateId::new(self.0 as usize))
    }

    pub fn reduce(rule: RuleId) -> Self {
        Self(!(rule.index() as i32))
    }

    #[inline]
    pub fn decode(self) -> Action {
        const LAST_RULE: i32 = Cell::ERROR.0 + 1;
        match self.0 {
            LAST_RULE..-1 => Action::Reduce(RuleId::new(!self.0 as usize)),
            0.. => Action::Shift(StateId::new(self.0 as usize)),
            -1 => Action::Accept,
            _ => Action::Error,
        }
    }
}

/// A cell of the packed table: an action, and in its low bits the terminal that it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Entry(i32);

impl Entry {
    const TERMINAL_BITS: u32 = 14;
    const TERMINAL_MASK: i32 = (1 << Self::TERMINAL_BITS) - 1;
    const FREE: Self = Self(Self::TERMINAL_MASK);

    fn new(terminal: usize, cell: Cell) -> Self {
        const { assert!(limits::TERMINALS < Self::TERMINAL_MASK as usize) };
        Self(cell.0 << Self::TERMINAL_BITS | terminal as i32)
    }

    #[inline]
    fn terminal(self) -> usize {
        (self.0 & Self::TERMINAL_MASK) as usize
    }

    #[inline]
    fn cell(self) -> Cell {
        Cell(self.0 >> Self::TERMINAL_BITS)
    }
}

/// Where a state's rows start.
#[derive(Clone, Copy, Debug)]
struct Rows {
    actions: u32,
    gotos: u32,
    /// The action for the terminals that have no entry.
    default: Cell,
    /// The nonterminal that leads to the state, or `$accept` if none does.
    entered_after: Nonterminal,
}

#[derive(Clone, Debug)]
pub(crate) struct Cells {
    rows: Vec<Rows>,
    /// The row at 0 has no entries.
    actions: Vec<Entry>,
    gotos: Vec<StateId>,
}

impl Cells {
    #[inline]
    pub fn action(&self, state: StateId, terminal: Terminal) -> Cell {
        let rows = &self.rows[state.index()];
        let entry = self.actions[rows.actions as usize + terminal.index()];
        if entry.terminal() == terminal.index() { entry.cell() } else { rows.default }
    }

    #[inline]
    pub fn shift(&self, state: StateId, terminal: Terminal) -> Option<StateId> {
        self.action(state, terminal).shifted_to()
    }

    /// `state` must have a goto for `nonterminal`.
    #[inline]
    pub fn goto(&self, state: StateId, nonterminal: Nonterminal) -> StateId {
        self.gotos[self.rows[state.index()].gotos as usize + nonterminal.index()]
    }

    #[inline]
    pub fn try_goto(&self, state: StateId, nonterminal: Nonterminal) -> Option<StateId> {
        let next = self.goto(state, nonterminal);
        (nonterminal != Nonterminal::ACCEPT && self.rows[next.index()].entered_after == nonterminal)
            .then_some(next)
    }

    /// `symbol` must be next in an item of `state`. A conflict may have taken its shift away.
    #[inline]
    pub fn next(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Terminal(terminal) => self.shift(state, terminal),
            Symbol::Nonterminal(nonterminal) => Some(self.goto(state, nonterminal)),
        }
    }

    /// Makes an error of every action that is `unwanted`, and of all in the states that are `dead`.
    pub fn reject(&mut self, unwanted: impl Fn(Action) -> bool, dead: &[bool]) {
        for entry in self.actions.iter_mut().filter(|entry| **entry != Entry::FREE) {
            if unwanted(entry.cell().decode()) {
                *entry = Entry::new(entry.terminal(), Cell::ERROR);
            }
        }
        for (rows, &is_dead) in self.rows.iter_mut().zip(dead) {
            rows.actions = if is_dead { 0 } else { rows.actions };
            if is_dead || unwanted(rows.default.decode()) {
                rows.default = Cell::ERROR;
            }
        }
    }
}

pub(super) struct CellsBuilder {
    rows: Vec<Rows>,
    actions: Packer<Entry>,
    gotos: Packer<StateId>,
}

impl CellsBuilder {
    pub fn new(terminals: usize, nonterminals: usize) -> Self {
        let actions = Packer::new(terminals, Entry::FREE);
        Self { rows: Vec::new(), actions, gotos: Packer::new(nonterminals, StateId::START) }
    }

    /// Both lists are in order.
    pub fn add_state(
        &mut self,
        entered_after: Nonterminal,
        default: Cell,
        actions: impl Iterator<Item = (Terminal, Cell)>,
        gotos: impl Iterator<Item = (Nonterminal, StateId)>,
    ) {
        let actions = actions.map(|(it, cell)| (it.index() as u32, Entry::new(it.index(), cell)));
        let gotos = gotos.map(|(nonterminal, next)| (nonterminal.index() as u32, next));
        let (actions, gotos) = (self.actions.add(actions), self.gotos.add(gotos));
        self.rows.push(Rows { actions, gotos, default, entered_after });
    }

    pub fn finish(self) -> Cells {
        Cells { rows: self.rows, actions: self.actions.finish(), gotos: self.gotos.finish() }
    }
}
