//! Settles conflicts, first by precedence and then by Yacc's defaults, and fills in the cells.

use std::cmp::Ordering;

use fixedbitset::FixedBitSet;

use super::automaton::Automaton;
use super::cells::Cell;
use super::draft::Draft;
use super::{Conflict, Decision, Outcome, Reduction, State};
use crate::error::Error;
use crate::grammar::{Associativity, Grammar, Precedence};
use crate::ids::{RuleId, StateId, Terminal};
use crate::limits;

pub(super) fn resolve(
    grammar: &Grammar,
    automaton: &mut Automaton,
) -> Result<(Vec<Conflict>, Vec<Decision>), Error> {
    let (mut conflicts, mut decisions, mut rivals) = (Vec::new(), Vec::new(), 0);
    for (index, state) in automaton.states.iter_mut().enumerate() {
        let (id, cells) = (StateId::new(index), &mut automaton.cells);
        if let [Reduction { rule, lookaheads: None, .. }] = state.reductions[..] {
            cells.set_default(id, Cell::reduce(rule));
        } else if !state.reductions.is_empty() {
            let mut resolver = Resolver { grammar, id, state, cells, errors: FixedBitSet::new() };
            resolver.apply_precedence(&mut decisions);
            let contested = resolver.contested();
            rivals +=
                resolver.lookaheads().map(|set| set.intersection_count(&contested)).sum::<usize>();
            if rivals + decisions.len() > limits::CONFLICTS {
                return Err(Error::too_many("conflicts", limits::CONFLICTS));
            }
            conflicts.extend(contested.ones().map(|index| resolver.conflict(Terminal::new(index))));
            resolver.fill_cells();
        }
    }
    Ok((conflicts, decisions))
}

/// Bison's parser stops in the state that ends rule 0, even if another rule goes on from there.
pub(super) fn accept_at_once(grammar: &Grammar, Automaton { states, cells }: &mut Automaton) {
    let Some(id) = cells.shift(cells.goto(StateId::START, grammar.start()), Terminal::END) else {
        return;
    };
    grammar.terminals().for_each(|terminal| cells.clear(id, terminal));
    cells.set_default(id, Cell::reduce(RuleId::ACCEPT));
    let state = &mut states[id.index()];
    state.shifts.clear();
    state.reductions =
        vec![Reduction { rule: RuleId::ACCEPT, lookaheads: None, overruled: FixedBitSet::new() }];
}

fn outcome(rule: Precedence, terminal: Precedence) -> Option<Outcome> {
    match (terminal.level.cmp(&rule.level), terminal.associativity) {
        (Ordering::Greater, _) | (Ordering::Equal, Associativity::Right) => Some(Outcome::Shift),
        (Ordering::Less, _) | (Ordering::Equal, Associativity::Left) => Some(Outcome::Reduce),
        (Ordering::Equal, Associativity::Nonassociative) => Some(Outcome::Error),
        (Ordering::Equal, Associativity::Unspecified) => None,
    }
}

/// For one state that has a choice.
struct Resolver<'a> {
    grammar: &'a Grammar,
    id: StateId,
    state: &'a mut State,
    cells: &'a mut Draft,
    /// The terminals that `%nonassoc` forbids, whatever else could be done with them.
    errors: FixedBitSet,
}

impl Resolver<'_> {
    /// Rules take their turns in order: a shift that lost to one no longer competes with the next.
    fn apply_precedence(&mut self, decisions: &mut Vec<Decision>) {
        let State { shifts, reductions, .. } = &mut *self.state;
        for Reduction { rule, lookaheads, overruled } in reductions {
            let precedence = self.grammar.rule(*rule).precedence;
            let (Some(of_rule), Some(lookaheads)) = (precedence, lookaheads) else { continue };
            for index in (&*lookaheads & &*shifts).ones() {
                let terminal = Terminal::new(index);
                let of_terminal = self.grammar.terminal(terminal).precedence;
                let Some(outcome) = of_terminal.and_then(|it| outcome(of_rule, it)) else {
                    continue;
                };
                decisions.push(Decision { state: self.id, terminal, rule: *rule, outcome });
                if outcome != Outcome::Shift {
                    shifts.remove(index);
                    self.cells.clear(self.id, terminal);
                }
                if outcome != Outcome::Reduce {
                    lookaheads.remove(index);
                    overruled.grow_and_insert(index);
                }
                if outcome == Outcome::Error {
                    self.errors.grow_and_insert(index);
                }
            }
        }
    }

    fn lookaheads(&self) -> impl Iterator<Item = &FixedBitSet> {
        self.state.reductions.iter().flat_map(|reduction| &reduction.lookaheads)
    }

    /// The terminals that still have several actions.
    fn contested(&self) -> FixedBitSet {
        let (mut taken, mut contested) = (self.state.shifts.clone(), FixedBitSet::new());
        for lookaheads in self.lookaheads() {
            contested.union_with(&(lookaheads & &taken));
            taken.union_with(lookaheads);
        }
        contested
    }

    fn conflict(&self, terminal: Terminal) -> Conflict {
        let State { shifts, reductions, .. } = &*self.state;
        let is_rival =
            |it: &&Reduction| it.lookaheads.iter().any(|set| set.contains(terminal.index()));
        let rules = reductions.iter().filter(is_rival).map(|rival| rival.rule).collect();
        Conflict { state: self.id, terminal, has_shift: shifts.contains(terminal.index()), rules }
    }

    /// The reduction with the most terminals is the default, unless the state shifts `error`.
    fn fill_cells(&mut self) {
        let State { shifts, reductions, .. } = &mut *self.state;
        let mut taken = &*shifts | &self.errors;
        let mut winnings = Vec::new();
        for Reduction { rule, lookaheads, overruled } in reductions {
            let lookaheads = lookaheads.get_or_insert_default();
            let mut won = lookaheads.clone();
            won.difference_with(&taken);
            let lost = &*lookaheads & if self.grammar.is_glr() { &self.errors } else { &taken };
            lookaheads.difference_with(&lost);
            overruled.union_with(&lost);
            taken.union_with(&won);
            winnings.push((*rule, won));
        }
        let most = winnings.iter().rev().max_by_key(|(_, won)| won.count_ones(..));
        let default = most.filter(|(_, won)| !won.is_clear()).map(|&(rule, _)| rule);
        let default = default.filter(|_| !shifts.contains(Terminal::ERROR.index()));
        self.cells.set_default(self.id, default.map_or(Cell::ERROR, Cell::reduce));
        for (rule, won) in winnings.iter().filter(|(rule, _)| Some(*rule) != default) {
            won.ones()
                .for_each(|it| self.cells.set(self.id, Terminal::new(it), Cell::reduce(*rule)));
        }
        self.errors.ones().for_each(|it| self.cells.set(self.id, Terminal::new(it), Cell::ERROR));
    }
}

/// The new number of each state, unless precedence took away every way to it.
pub(super) fn reachable_states(
    grammar: &Grammar,
    Automaton { states, cells }: &Automaton,
) -> Vec<Option<StateId>> {
    if grammar.settings.keeps_unreachable_states {
        return (0..states.len()).map(StateId::new).map(Some).collect();
    }
    let mut numbers = vec![None; states.len()];
    numbers[0] = Some(StateId::START);
    let mut pending = vec![StateId::START];
    while let Some(from) = pending.pop() {
        let mut reach = |next: StateId| {
            if numbers[next.index()].replace(next).is_none() {
                pending.push(next);
            }
        };
        let State { shifts, gotos, .. } = &states[from.index()];
        shifts.ones().filter_map(|it| cells.shift(from, Terminal::new(it))).for_each(&mut reach);
        gotos.iter().for_each(|&nonterminal| reach(cells.goto(from, nonterminal)));
    }
    numbers.iter_mut().flatten().zip(0..).for_each(|(number, new)| *number = StateId::new(new));
    numbers
}
