//! Finds a short, whole expression that leads the LR parser into a conflict.
//!
//! The shortest way to the conflict's state is not enough. `if a then b else c` reaches the state
//! of the dangling `else`, but only inside another `if` can an `else` follow the reduction. So the
//! search walks down derivations and keeps track of whether the lookahead can follow.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use crate::lr::{Builds, Cell, Nonterminal, ProductionIndex, State, Symbol, Table};
use crate::rule::RuleId;
use crate::token::Terminal;

/// An expression, split where the parser cannot decide.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Example {
    pub before: Vec<Terminal>,
    pub after: Vec<Terminal>,
    /// The innermost rule that is being read at the split.
    pub rule: Option<RuleId>,
}

/// A nonterminal that the parser is about to read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Goal {
    state: State,
    nonterminal: Nonterminal,
    lookahead_follows: bool,
}

/// An example for each reduction in the conflict. The one that needs more context comes first,
/// because the other action usually fits that context as well.
pub(super) fn examples(table: &Table, sentences: &Sentences, conflict: Cell) -> Vec<Example> {
    let reductions = [conflict.reduction].into_iter().chain(conflict.rival);
    let mut examples: Vec<Example> =
        reductions.filter_map(|reduction| search(table, sentences, conflict, reduction)).collect();
    examples.sort_by_key(|example| Reverse(example.before.len()));
    examples
}

fn search(
    table: &Table,
    sentences: &Sentences,
    conflict: Cell,
    reduction: ProductionIndex,
) -> Option<Example> {
    let start = Goal {
        state: table.start(),
        nonterminal: table.start_symbol,
        lookahead_follows: conflict.lookahead == Terminal::End,
    };
    let mut seen = BTreeSet::from([start]);
    let mut shortest_first = BinaryHeap::from([(Reverse(0), start, Example::default())]);
    while let Some((_, goal, around)) = shortest_first.pop() {
        for &index in table.productions_of(goal.nonterminal) {
            let symbols = &table.production(index).symbols;
            let mut state = goal.state;
            let surround = |read: &[Symbol], rest: Vec<Terminal>| Example {
                before: [around.before.clone(), sentences.shortest(read)].concat(),
                after: [rest, around.after.clone()].concat(),
                rule: match table.production(index).builds {
                    Builds::Rule(id) => Some(id),
                    Builds::Nothing | Builds::Operand => around.rule,
                },
            };
            for (position, &symbol) in symbols.iter().enumerate() {
                if let Symbol::Nonterminal(nonterminal) = symbol {
                    let rest = &symbols[position + 1..];
                    let led = sentences.led_by_lookahead(rest);
                    let lookahead_follows =
                        led.is_some() || rest.is_empty() && goal.lookahead_follows;
                    let inner = Goal { state, nonterminal, lookahead_follows };
                    if seen.insert(inner) {
                        let rest = led.unwrap_or_else(|| sentences.shortest(rest));
                        let example = surround(&symbols[..position], rest);
                        let length = example.before.len() + example.after.len();
                        shortest_first.push((Reverse(length), inner, example));
                    }
                }
                state = table.edge(state, symbol)?;
            }
            if index == reduction && state == conflict.state && goal.lookahead_follows {
                return Some(surround(symbols, Vec::new()));
            }
        }
    }
    None
}

type BySymbol = BTreeMap<Symbol, Vec<Terminal>>;

/// The shortest text of each symbol, and the shortest that starts with the lookahead.
pub(super) struct Sentences {
    shortest: BySymbol,
    led_by_lookahead: BySymbol,
}

impl Sentences {
    pub fn new(table: &Table, lookahead: Terminal) -> Self {
        let itself = |terminal| (Symbol::Terminal(terminal), vec![terminal]);
        let terminals = table.symbols().filter_map(|symbol| match symbol {
            Symbol::Terminal(terminal) => Some(itself(terminal)),
            Symbol::Nonterminal(_) => None,
        });
        let shortest = fixed_point(table, terminals.collect(), join);
        let led_by_lookahead = fixed_point(table, [itself(lookahead)].into(), |led, symbols| {
            join_with_first_from(led, &shortest, symbols)
        });
        Self { shortest, led_by_lookahead }
    }

    pub fn shortest(&self, symbols: &[Symbol]) -> Vec<Terminal> {
        join(&self.shortest, symbols).expect("every slot admits an operand")
    }

    fn led_by_lookahead(&self, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
        join_with_first_from(&self.led_by_lookahead, &self.shortest, symbols)
    }
}

/// Extends `known` with the shortest text that `expand` can give each nonterminal.
fn fixed_point(
    table: &Table,
    mut known: BySymbol,
    expand: impl Fn(&BySymbol, &[Symbol]) -> Option<Vec<Terminal>>,
) -> BySymbol {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for symbol in table.symbols() {
            let Symbol::Nonterminal(head) = symbol else { continue };
            let productions = table.productions_of(head).iter();
            let texts = productions.filter_map(|&i| expand(&known, &table.production(i).symbols));
            if let Some(text) = texts.min_by_key(Vec::len)
                && known.get(&symbol).is_none_or(|old| text.len() < old.len())
            {
                known.insert(symbol, text);
                changed = true;
            }
        }
    }
    known
}

fn join(texts: &BySymbol, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
    symbols.iter().try_fold(Vec::new(), |mut joined, symbol| {
        joined.extend(texts.get(symbol)?);
        Some(joined)
    })
}

fn join_with_first_from(
    firsts: &BySymbol,
    others: &BySymbol,
    symbols: &[Symbol],
) -> Option<Vec<Terminal>> {
    let (first, rest) = symbols.split_first()?;
    Some([firsts.get(first)?.clone(), join(others, rest)?].concat())
}
