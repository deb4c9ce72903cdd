//! The LALR(1) table of some plain rules, addressed by Carbon's own tokens and nonterminals.

use std::collections::BTreeMap;

use bison_grammar::{GrammarBuilder, RuleId, StateId, Tables, Terminal};
use carbon_syntax::TokenKind;

use crate::lower::{Alternative, Nonterminal, Part, Rules, Symbol};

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
    /// Whether it has one symbol, and adds no node to that symbol's.
    pub(super) is_unit: bool,
    lhs: bison_grammar::Nonterminal,
}

/// A reduction, of which the symbols before `dot` have been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

pub(super) struct Table {
    /// In the order of the tables' rules, without their rule 0.
    pub(super) reductions: Vec<Reduction>,
    tables: Tables,
}

impl Table {
    pub(super) const START: State = 0;

    pub(super) fn new(rules: Rules) -> Self {
        let mut builder = GrammarBuilder::new();
        for &kind in TokenKind::ALL {
            assert_eq!(builder.terminal(""), terminal(kind));
        }
        let heads: BTreeMap<_, _> =
            rules.keys().map(|&head| (head, builder.nonterminal(""))).collect();
        let symbol = |symbol: &Symbol| match symbol {
            Symbol::Token(token) => terminal(token.kind).into(),
            Symbol::Rule(nonterminal) => heads[nonterminal].into(),
        };
        let mut written = Vec::new();
        for (head, alternatives) in rules {
            for alternative in alternatives {
                let (lhs, parts) = (heads[&head], alternative.parts());
                builder.rule(lhs, alternative.symbols.iter().map(symbol));
                let is_unit =
                    alternative.symbols.len() == 1 && matches!(parts[..], [Part::Subtrees(_)]);
                written.push(Some(Reduction { head, alternative, parts, is_unit, lhs }));
            }
        }
        let tables = builder.build(heads[&Nonterminal::FILE]).and_then(Tables::new);
        let tables = tables.expect("the grammar has a program, and is within the limits");
        let grammar = tables.grammar();
        let in_order = grammar.rules().skip(1).map(|rule| grammar.rule(rule).written_index);
        Self { reductions: in_order.filter_map(|index| written[index].take()).collect(), tables }
    }

    /// It may reduce where `token` is an error. The error then comes before `token` is shifted.
    #[inline]
    pub(super) fn action(&self, state: State, token: TokenKind) -> Action {
        match self.tables.action(state_id(state), terminal(token)) {
            bison_grammar::Action::Shift(next) => Action::Shift(narrow(next.index())),
            bison_grammar::Action::Reduce(rule) => Action::Reduce(reduction_of(rule)),
            bison_grammar::Action::Accept | bison_grammar::Action::Error => Action::Error,
        }
    }

    /// The state after `reduction`, whose symbols were read from `state` on.
    #[inline]
    pub(super) fn after(&self, state: State, reduction: &Reduction) -> State {
        self.try_after(state, reduction).expect("a state that starts a rule goes on after it")
    }

    /// `None` if `state` does not start the rule.
    #[inline]
    pub(super) fn try_after(&self, state: State, reduction: &Reduction) -> Option<State> {
        self.tables.goto(state_id(state), reduction.lhs).map(|next| narrow(next.index()))
    }

    pub(super) fn states(&self) -> impl Iterator<Item = State> + use<> {
        0..narrow(self.tables.states().len())
    }

    /// The items that `state` is entered with.
    pub(super) fn kernel(&self, state: State) -> impl Iterator<Item = Item> {
        let items = self.tables.kernel(state_id(state)).iter();
        (items.filter(|item| item.rule != RuleId::ACCEPT))
            .map(|item| Item { reduction: reduction_of(item.rule), dot: narrow(item.dot as usize) })
    }

    pub(super) fn first_conflict(&self) -> Option<Conflict> {
        self.tables.conflicts().iter().find_map(|conflict| {
            Some(Conflict {
                state: narrow(conflict.state.index()),
                token: *TokenKind::ALL.iter().find(|&&kind| terminal(kind) == conflict.terminal)?,
                reduction: reduction_of(*conflict.rules.last()?),
            })
        })
    }
}

#[inline]
fn terminal(kind: TokenKind) -> Terminal {
    Terminal::new(Terminal::UNDEFINED.index() + 1 + kind as usize)
}

#[inline]
fn state_id(state: State) -> StateId {
    StateId::new(state.into())
}

#[inline]
fn reduction_of(rule: RuleId) -> u16 {
    narrow(rule.index() - 1)
}

#[inline]
fn narrow(index: usize) -> u16 {
    index.try_into().expect("the grammar has under 65,536 states and alternatives")
}
