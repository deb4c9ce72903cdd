//! Follows both actions of a conflict to the end of an expression, to show two trees.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use lrtable::Action;

use super::example::{Example, Sentences, examples};
use crate::lr::{Cell, Item, State, Table};
use crate::rule::RuleId;
use crate::token::Terminal;
use crate::tree::Node;

/// The cells that are searched for the clearest example.
const MOST_CELLS: usize = 24;

/// The parses that are followed at once. An ambiguous text can have exponentially many.
const MOST_PARSES: usize = 16;

/// Two expressions that start alike and are read differently. If possible they are one text.
pub(super) struct Fork {
    pub cell: Cell,
    /// The innermost rule that is being read at the fork.
    pub rule: Option<RuleId>,
    /// The tokens before the one at which the parser has to choose.
    pub read: usize,
    pub readings: [Parse; 2],
}

/// An LR parser that has taken one of its choices at every conflict so far.
#[derive(Clone)]
pub(super) struct Parse {
    states: Vec<State>,
    pub terminals: Vec<Terminal>,
    pub nodes: Vec<Node>,
}

/// The shortest example that is ambiguous, or else the shortest.
pub(super) fn clearest_fork(table: &Table) -> Option<Fork> {
    let cells = table.conflicts();
    let parser = Parser { table, cells: &cells };
    let spread = cells.iter().step_by(cells.len().div_ceil(MOST_CELLS).max(1));
    let forks = spread.flat_map(|&cell| {
        let sentences = Sentences::new(table, cell.lookahead);
        let examples = examples(table, &sentences, cell).into_iter();
        examples.filter_map(move |example| parser.fork(&sentences, cell, &example))
    });
    forks.min_by_key(|Fork { readings: [first, second], .. }| {
        (first.terminals != second.terminals, first.terminals.len() + second.terminals.len())
    })
}

#[derive(Clone, Copy)]
struct Parser<'t> {
    table: &'t Table,
    cells: &'t [Cell],
}

impl Parser<'_> {
    fn fork(self, sentences: &Sentences, cell: Cell, example: &Example) -> Option<Fork> {
        let start = Parse { states: vec![self.table.start()], terminals: vec![], nodes: vec![] };
        let before = self.read(vec![start], &example.before);
        let mut forks = before.into_iter().map(|parse| self.take(parse, cell.lookahead));
        let ways = forks.find(|ways| ways.len() > 1)?;

        let finish = |ways: &[Parse], rest: &[Terminal]| self.read(ways.to_vec(), rest);
        let rests: Vec<Vec<Terminal>> =
            ways.iter().filter_map(|way| self.shortest_rest(sentences, way)).collect();
        let given = [&example.after[..], &[Terminal::End]].concat().split_off(1);
        let ambiguous = rests.iter().chain([&given]).map(|rest| finish(&ways, rest));
        let apart = ways.chunks(1).zip(&rests).filter_map(|(way, rest)| finish(way, rest).pop());
        let readings = ambiguous
            .chain([apart.collect()])
            .find_map(|parses: Vec<Parse>| parses.first_chunk().cloned())?;
        Some(Fork { cell, rule: example.rule, read: example.before.len(), readings })
    }

    fn read(self, parses: Vec<Parse>, terminals: &[Terminal]) -> Vec<Parse> {
        terminals.iter().fold(parses, |parses, &terminal| {
            parses.into_iter().flat_map(|p| self.take(p, terminal)).take(MOST_PARSES).collect()
        })
    }

    /// Every way to take one more terminal.
    fn take(self, parse: Parse, terminal: Terminal) -> Vec<Parse> {
        let (mut pending, mut taken) = (vec![parse], Vec::new());
        while let Some(parse) = pending.pop().filter(|_| taken.len() < MOST_PARSES) {
            for action in self.actions(parse.states[parse.states.len() - 1], terminal) {
                let mut next = parse.clone();
                match action {
                    Action::Reduce(index) => {
                        let token = next.terminals.len();
                        next.nodes.extend(self.table.reduce(&mut next.states, index, token));
                        pending.push(next);
                        continue;
                    }
                    Action::Error => continue,
                    Action::Shift(state) => next.states.push(state),
                    Action::Accept => {}
                }
                next.terminals.push(terminal);
                taken.push(next);
            }
        }
        taken
    }

    /// The table's action, and the reductions that lost to it.
    fn actions(self, state: State, terminal: Terminal) -> Vec<Action<u32>> {
        let here = self.cells.iter().filter(|c| (c.state, c.lookahead) == (state, terminal));
        let reductions: BTreeSet<_> =
            here.flat_map(|cell| [cell.reduction].into_iter().chain(cell.rival)).collect();
        let chosen = self.table.action(state, terminal);
        let others = reductions.into_iter().map(Action::Reduce).filter(|other| *other != chosen);
        others.chain([chosen]).collect()
    }

    /// The fewest terminals that finish `parse`. Each step finishes one production on its stack.
    fn shortest_rest(self, sentences: &Sentences, parse: &Parse) -> Option<Vec<Terminal>> {
        if parse.terminals.last() == Some(&Terminal::End) {
            return Some(Vec::new());
        }
        let (&top, below) = parse.states.split_last()?;
        let mut seen = BTreeSet::new();
        let mut shortest_first = BinaryHeap::from([(Reverse(0), below.len(), top, Vec::new())]);
        while let Some((_, depth, top, rest)) = shortest_first.pop() {
            if self.table.action(top, Terminal::End) == Action::Accept {
                return Some([rest, vec![Terminal::End]].concat());
            }
            if !seen.insert((depth, top)) {
                continue;
            }
            for Item { production, dot } in self.table.kernel(top) {
                let missing = sentences.shortest(&self.table.production(production).symbols[dot..]);
                let (rest, under) = ([rest.clone(), missing].concat(), depth - dot);
                let top = self.table.goto(parse.states[under], production);
                shortest_first.push((Reverse(rest.len()), under + 1, top, rest));
            }
        }
        None
    }
}
