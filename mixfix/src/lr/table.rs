//! An LR(1) table from grmtools, addressed by our own symbols.

use std::collections::BTreeMap;
use std::fmt::Write;

use cfgrammar::yacc::{YaccGrammar, YaccKind, YaccOriginalActionKind};
use cfgrammar::{PIdx, TIdx};
use lrtable::{Action, Minimiser, StIdx, StateGraph, StateTable};

use super::{Builds, Grammar, Nonterminal, Production, Symbol};
use crate::token::Terminal;
use crate::tree::Node;

pub(crate) type State = StIdx<u32>;
pub(crate) type ProductionIndex = PIdx<u32>;

/// A cell of the table that has more than one action.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub lookahead: Terminal,
    pub state: State,
    pub reduction: ProductionIndex,
    /// The other reduction, or `None` if the other action is a shift.
    pub rival: Option<ProductionIndex>,
}

/// A production of which `dot` symbols have been read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Item {
    pub production: ProductionIndex,
    pub dot: usize,
}

pub(crate) struct Table {
    pub start_symbol: Nonterminal,
    yacc: YaccGrammar<u32>,
    states: StateGraph<u32>,
    actions: StateTable<u32>,
    symbols: BTreeMap<Symbol, cfgrammar::Symbol<u32>>,
    /// By [`ProductionIndex`]. The start production that grmtools adds has no counterpart.
    productions: Vec<Option<Production>>,
}

impl Table {
    pub fn new(grammar: Grammar) -> Self {
        // grmtools takes a grammar only as text. Numbered names keep the user's words out of it.
        let mut names = BTreeMap::new();
        let mut name = |symbol: Symbol| {
            let count = names.len();
            names.entry(symbol).or_insert_with(|| format!("s{count}")).clone()
        };
        let mut text = format!("%start {}\n%%\n", name(Symbol::Nonterminal(grammar.start)));
        for (&head, productions) in &grammar.productions {
            for production in productions {
                _ = write!(text, "{}:", name(Symbol::Nonterminal(head)));
                for &symbol in &production.symbols {
                    let quote = if matches!(symbol, Symbol::Terminal(_)) { "'" } else { "" };
                    _ = write!(text, " {quote}{}{quote}", name(symbol));
                }
                text.push_str(";\n");
            }
        }
        let yacc = YaccGrammar::new(YaccKind::Original(YaccOriginalActionKind::NoAction), &text)
            .expect("the text is well-formed Yacc");
        let (states, actions) = lrtable::from_yacc(&yacc, Minimiser::Pager)
            .expect("no production derives the start symbol alone");

        let find = |(symbol, name): (Symbol, String)| {
            let token = yacc.token_idx(&name).map(cfgrammar::Symbol::Token);
            Some((symbol, token.or(yacc.rule_idx(&name).map(cfgrammar::Symbol::Rule))?))
        };
        let end = (Symbol::Terminal(Terminal::End), cfgrammar::Symbol::Token(yacc.eof_token_idx()));
        let symbols = names.into_iter().filter_map(find).chain([end]).collect();
        let productions = vec![None; yacc.prods_len().into()];
        let mut table =
            Self { start_symbol: grammar.start, yacc, states, actions, symbols, productions };
        for (head, productions) in grammar.productions {
            let indices = table.productions_of(head).to_vec();
            for (index, production) in indices.into_iter().zip(productions) {
                table.productions[usize::from(index)] = Some(production);
            }
        }
        table
    }

    pub fn start(&self) -> State {
        self.actions.start_state()
    }

    pub fn action(&self, state: State, terminal: Terminal) -> Action<u32> {
        match self.symbols.get(&Symbol::Terminal(terminal)) {
            Some(&cfgrammar::Symbol::Token(token)) => self.actions.action(state, token),
            _ => Action::Error,
        }
    }

    /// The state after `reduced` has been popped and has left `state` on top.
    pub fn goto(&self, state: State, reduced: ProductionIndex) -> State {
        let head = self.yacc.prod_to_rule(reduced);
        self.actions.goto(state, head).expect("a state that starts a production has its goto")
    }

    /// Reduces the top of a stack, and gives the node for that. `token` is the next to be read.
    pub fn reduce(
        &self,
        states: &mut Vec<State>,
        index: ProductionIndex,
        token: usize,
    ) -> Option<Node> {
        let production = self.production(index);
        states.truncate(states.len() - production.symbols.len());
        states.push(self.goto(states[states.len() - 1], index));
        match production.builds {
            Builds::Nothing => None,
            Builds::Operand => Some(Node::Operand { token: token - 1 }),
            Builds::Rule(id) => Some(Node::Rule(id)),
        }
    }

    /// Our productions that are partly read in `state`.
    pub fn kernel(&self, state: State) -> impl Iterator<Item = Item> {
        let items = self.states.core_state(state).items.keys();
        let ours = items.filter(|(index, _)| self.productions[usize::from(*index)].is_some());
        ours.map(|&(production, dot)| Item { production, dot: dot.into() })
    }

    /// States times productions, which is about what it took to build.
    pub fn size(&self) -> usize {
        usize::from(self.states.all_states_len()) * self.productions.len()
    }

    pub fn has_conflict(&self) -> bool {
        self.actions.conflicts().is_some()
    }

    pub fn production(&self, index: ProductionIndex) -> &Production {
        self.productions[usize::from(index)]
            .as_ref()
            .expect("the start production is never reduced")
    }

    pub fn productions_of(&self, head: Nonterminal) -> &[ProductionIndex] {
        match self.symbols[&Symbol::Nonterminal(head)] {
            cfgrammar::Symbol::Rule(rule) => self.yacc.rule_to_prods(rule),
            cfgrammar::Symbol::Token(_) => &[],
        }
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.symbols.keys().copied()
    }

    pub fn edge(&self, state: State, symbol: Symbol) -> Option<State> {
        self.states.edge(state, self.symbols[&symbol])
    }

    /// Every conflict, sorted. grmtools has settled them silently in the table.
    pub fn conflicts(&self) -> Vec<Cell> {
        let Some(found) = self.actions.conflicts() else { return Vec::new() };
        let terminals: BTreeMap<TIdx<u32>, Terminal> = (self.symbols.iter())
            .filter_map(|pair| match pair {
                (&Symbol::Terminal(ours), &cfgrammar::Symbol::Token(theirs)) => {
                    Some((theirs, ours))
                }
                _ => None,
            })
            .collect();
        let conflict = |token, state, reduction, rival| Cell {
            lookahead: terminals[&token],
            state,
            reduction,
            rival,
        };
        let with_shift = found.sr_conflicts().map(|&(t, p, state)| conflict(t, state, p, None));
        let with_rival =
            found.rr_conflicts().map(|&(t, p, q, state)| conflict(t, state, p, Some(q)));
        let mut conflicts: Vec<_> = with_shift.chain(with_rival).collect();
        conflicts.sort();
        conflicts
    }
}
