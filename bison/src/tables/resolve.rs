//! Settles conflicts, first by precedence and then by Yacc's defaults, and fills in the cells.

use std::cmp::Ordering;

use fixedbitset::FixedBitSet;

use super::automaton::Automaton;
use super::{Cell, Cells, Conflict, Decision, Outcome, Reduction, State};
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
            let found = resolver.conflicts();
            rivals += found.iter().map(|conflict| conflict.rules.len()).sum::<usize>();
            conflicts.extend(found);
            resolver.fill_cells();
        }
        if rivals + decisions.len() > limits::CONFLICTS {
            return Err(Error::too_many("conflicts", limits::CONFLICTS));
        }
    }
    let is_cut = decisions.iter().any(|decision| decision.outcome != Outcome::Shift);
    if is_cut && !grammar.settings.keeps_unreachable_states {
        let numbers = drop_unreachable_states(automaton);
        let renumber =
            |state: &mut StateId| numbers[state.index()].map(|new| *state = new).is_some();
        conflicts.retain_mut(|conflict| renumber(&mut conflict.state));
        decisions.retain_mut(|decision| renumber(&mut decision.state));
    }
    accept_at_once(grammar, automaton);
    Ok((conflicts, decisions))
}

/// Bison's parser stops in the state that ends rule 0, even if another rule goes on from there.
fn accept_at_once(grammar: &Grammar, Automaton { states, cells }: &mut Automaton) {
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
    cells: &'a mut Cells,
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

    fn conflicts(&self) -> Vec<Conflict> {
        let State { shifts, reductions, .. } = &*self.state;
        let (mut taken, mut contested) = (shifts.clone(), FixedBitSet::new());
        for lookaheads in reductions.iter().flat_map(|reduction| &reduction.lookaheads) {
            contested.union_with(&(lookaheads & &taken));
            taken.union_with(lookaheads);
        }
        let conflict = |index| {
            let is_rival = |it: &&Reduction| it.lookaheads.iter().any(|set| set.contains(index));
            Conflict {
                state: self.id,
                terminal: Terminal::new(index),
                has_shift: shifts.contains(index),
                rules: reductions.iter().filter(is_rival).map(|rival| rival.rule).collect(),
            }
        };
        contested.ones().map(conflict).collect()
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

/// Returns the new number of each state.
fn drop_unreachable_states(Automaton { states, cells }: &mut Automaton) -> Vec<Option<StateId>> {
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
    if numbers.contains(&None) {
        numbers.iter_mut().flatten().zip(0..).for_each(|(number, new)| *number = StateId::new(new));
        cells.renumber(&numbers);
        let mut is_kept = numbers.iter().map(Option::is_some);
        states.retain(|_| is_kept.next() == Some(true));
    }
    numbers
}
