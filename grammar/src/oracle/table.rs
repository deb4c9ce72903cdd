//! The LALR(1) table of some plain rules: the LR(0) automaton, with lookaheads by the method of
//! DeRemer and Pennello. No rule is empty, which leaves out half of that method.
//!
//! Every worker process builds the table, and again after a crash. grmtools takes ten times as long.

use std::collections::{BTreeMap, HashMap};

use carbon_syntax::TokenKind;

use crate::lower::{Alternative, Nonterminal, Part, Rules, Symbol};

/// Columns of the table: the tokens, then the nonterminals.
const TOKENS: usize = TokenKind::ALL.len();

pub(super) type State = u16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Error,
    Shift(State),
    Reduce(u16),
}

pub(super) struct Reduction {
    pub(super) head: Nonterminal,
    pub(super) alternative: Alternative,
    pub(super) parts: Vec<Part>,
    head_column: usize,
    columns: Vec<usize>,
}

/// A reduction, of which the symbols before `dot` have been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Item {
    pub(super) reduction: u16,
    pub(super) dot: u16,
}

/// Two actions on one token. The grammar is ambiguous, or needs more lookahead.
pub(super) struct Conflict {
    pub(super) state: State,
    pub(super) token: TokenKind,
    pub(super) reduction: u16,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct TokenSet([u64; TOKENS.div_ceil(64)]);

impl TokenSet {
    fn insert(&mut self, column: usize) {
        self.0[column / 64] |= 1 << (column % 64);
    }

    fn contains(self, column: usize) -> bool {
        self.0[column / 64] & (1 << (column % 64)) != 0
    }

    /// Returns whether this set grew.
    fn absorb(&mut self, other: Self) -> bool {
        let before = *self;
        self.0 = std::array::from_fn(|word| before.0[word] | other.0[word]);
        *self != before
    }
}

pub(super) struct Table {
    pub(super) reductions: Vec<Reduction>,
    /// By state, the items that it is entered with.
    pub(super) kernels: Vec<Vec<Item>>,
    pub(super) conflicts: Vec<Conflict>,
    /// By column, the reductions of a nonterminal.
    by_head: Vec<Vec<u16>>,
    /// By state and column. Going to a state after a nonterminal counts as a shift.
    actions: Vec<Action>,
    /// By state, its reduction if it can do nothing else. Unlike `actions`, these fit in the cache.
    sole_reductions: Vec<Option<u16>>,
}

impl Table {
    pub(super) const START: State = 0;

    pub(super) fn new(rules: Rules) -> Self {
        let columns: BTreeMap<Nonterminal, usize> = rules.keys().copied().zip(TOKENS..).collect();
        let column = |symbol: &Symbol| match symbol {
            Symbol::Token(token) => token.kind as usize,
            Symbol::Rule(nonterminal) => columns[nonterminal],
        };
        let mut table = Self {
            reductions: Vec::new(),
            kernels: Vec::new(),
            conflicts: Vec::new(),
            by_head: vec![Vec::new(); TOKENS + columns.len()],
            actions: Vec::new(),
            sole_reductions: Vec::new(),
        };
        for (head, alternatives) in rules {
            for alternative in alternatives {
                table.by_head[columns[&head]].push(narrow(table.reductions.len()));
                table.reductions.push(Reduction {
                    head,
                    parts: alternative.parts(),
                    head_column: columns[&head],
                    columns: alternative.symbols.iter().map(column).collect(),
                    alternative,
                });
            }
        }
        table.add_shifts(columns[&Nonterminal::FILE]);
        table.add_reductions();
        table.sole_reductions = table.states().map(|state| table.sole_reduction(state)).collect();
        table
    }

    #[inline]
    pub(super) fn action(&self, state: State, token: TokenKind) -> Action {
        self.actions[self.cell(state, token as usize)]
    }

    /// Like [`action`](Self::action), but it may reduce where that would be an error. The error then
    /// comes before `token` is shifted.
    #[inline]
    pub(super) fn hasty_action(&self, state: State, token: TokenKind) -> Action {
        self.sole_reductions[usize::from(state)]
            .map_or_else(|| self.action(state, token), Action::Reduce)
    }

    fn sole_reduction(&self, state: State) -> Option<u16> {
        let [Item { reduction, dot }] = self.kernels[usize::from(state)][..] else { return None };
        let Reduction { head, columns, .. } = &self.reductions[usize::from(reduction)];
        (usize::from(dot) == columns.len() && *head != Nonterminal::FILE).then_some(reduction)
    }

    /// The state after `reduction`, whose symbols were read from `state` on.
    #[inline]
    pub(super) fn after(&self, state: State, reduction: &Reduction) -> Option<State> {
        self.next(state, reduction.head_column)
    }

    fn next(&self, state: State, column: usize) -> Option<State> {
        match self.actions[self.cell(state, column)] {
            Action::Shift(next) => Some(next),
            _ => None,
        }
    }

    fn cell(&self, state: State, column: usize) -> usize {
        usize::from(state) * self.by_head.len() + column
    }

    fn add_shifts(&mut self, start: usize) {
        let first_items = |column: usize| {
            self.by_head[column].iter().map(|&reduction| Item { reduction, dot: 0 })
        };
        self.kernels.push(first_items(start).collect());
        let mut states = HashMap::new();
        let mut successors = vec![Vec::new(); self.by_head.len()];
        while let Some(kernel) = self.kernels.get(self.actions.len() / self.by_head.len()) {
            let mut pending = kernel.clone();
            while let Some(Item { reduction, dot }) = pending.pop() {
                let columns = &self.reductions[usize::from(reduction)].columns;
                if let Some(&column) = columns.get(usize::from(dot)) {
                    if successors[column].is_empty() {
                        pending.extend(first_items(column));
                    }
                    successors[column].push(Item { reduction, dot: dot + 1 });
                }
            }
            for kernel in &mut successors {
                if kernel.is_empty() {
                    self.actions.push(Action::Error);
                    continue;
                }
                kernel.sort_unstable();
                let state = states.get(kernel).copied().unwrap_or_else(|| {
                    let state = narrow(self.kernels.len());
                    states.insert(kernel.clone(), state);
                    self.kernels.push(kernel.clone());
                    state
                });
                self.actions.push(Action::Shift(state));
                kernel.clear();
            }
        }
    }

    fn add_reductions(&mut self) {
        for (state, lookaheads) in self.states().zip(self.lookaheads()) {
            for (reduction, tokens) in lookaheads {
                for &token in TokenKind::ALL.iter().filter(|&&kind| tokens.contains(kind as usize))
                {
                    let cell = self.cell(state, token as usize);
                    match self.actions[cell] {
                        Action::Error => self.actions[cell] = Action::Reduce(reduction),
                        _ => self.conflicts.push(Conflict { state, token, reduction }),
                    }
                }
            }
        }
    }

    pub(super) fn states(&self) -> impl Iterator<Item = State> + use<> {
        0..narrow(self.kernels.len())
    }

    /// By state, the reductions that end there, each with the tokens that may follow.
    fn lookaheads(&self) -> Vec<BTreeMap<u16, TokenSet>> {
        let shifted_in = |state| {
            let mut tokens = TokenSet::default();
            (0..TOKENS).filter(|&t| self.next(state, t).is_some()).for_each(|t| tokens.insert(t));
            tokens
        };
        let shifted: Vec<TokenSet> = self.states().map(shifted_in).collect();

        // A nonterminal read from a state is followed by what the next state shifts, and by all
        // that follows a rule which it ends.
        let mut follows = vec![TokenSet::default(); self.actions.len()];
        let (mut inherits, mut ends) = (Vec::new(), Vec::new());
        for state in self.states() {
            for column in TOKENS..self.by_head.len() {
                let Some(next) = self.next(state, column) else { continue };
                let cell = self.cell(state, column);
                follows[cell] = shifted[usize::from(next)];
                for &reduction in &self.by_head[column] {
                    let (mut before, mut end, mut last) = (state, state, 0);
                    for &symbol in &self.reductions[usize::from(reduction)].columns {
                        (before, last) = (end, symbol);
                        end = self.next(end, symbol).expect("a state shifts what its items expect");
                    }
                    inherits.extend((last >= TOKENS).then(|| (self.cell(before, last), cell)));
                    ends.push((end, reduction, cell));
                }
            }
        }
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for &(heir, source) in &inherits {
                let tokens = follows[source];
                grew |= follows[heir].absorb(tokens);
            }
            inherits.reverse();
        }

        let mut lookaheads = vec![BTreeMap::<u16, TokenSet>::new(); self.kernels.len()];
        for (state, reduction, cell) in ends {
            lookaheads[usize::from(state)].entry(reduction).or_default().absorb(follows[cell]);
        }
        lookaheads
    }
}

fn narrow(index: usize) -> u16 {
    index.try_into().expect("the grammar has under 65,536 states and alternatives")
}
