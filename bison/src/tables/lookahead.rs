//! LALR(1) lookaheads, by the method of DeRemer and Pennello (1982), whose terms these are.

use fixedbitset::FixedBitSet;

use super::Steps;
use super::automaton::Automaton;
use crate::error::Error;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, StateId, Symbol};

/// Fills in the lookaheads of the reductions whose states have a choice.
pub(super) fn add(
    grammar: &Grammar,
    automaton: &mut Automaton,
    steps: &mut Steps,
) -> Result<(), Error> {
    let Automaton { states, cells } = automaton;
    let nullable = grammar.nullable();
    let is_nullable =
        |symbol: &&Symbol| symbol.nonterminal().is_some_and(|it| nullable[it.index()]);
    let steps_per_set = grammar.terminals().len().div_ceil(64) + 4;

    // What can be read in a state, perhaps after some empty nonterminals.
    let mut reads = vec![Vec::new(); states.len()];
    let mut transitions: Vec<(StateId, Nonterminal)> = Vec::new();
    let mut first_transitions = Vec::with_capacity(states.len());
    for (index, state) in states.iter().enumerate() {
        let from = StateId::new(index);
        steps.add((state.gotos.len() + state.reductions.len()) * 4 * steps_per_set)?;
        first_transitions.push(transitions.len());
        transitions.extend(state.gotos.iter().map(|&nonterminal| (from, nonterminal)));
        let empties = state.gotos.iter().filter(|nonterminal| nullable[nonterminal.index()]);
        reads[index].extend(empties.map(|&empty| cells.goto(from, empty).index() as u32));
    }
    let mut readable: Vec<FixedBitSet> = states.iter().map(|state| state.shifts.clone()).collect();
    close(&mut readable, &reads);

    // A nonterminal is followed by what can be read after it, and by all that follows a rule it ends.
    let rules = grammar.rules().map(|rule| &grammar.rule(rule).rhs);
    let nullable_tails: Vec<usize> =
        rules.map(|rhs| rhs.iter().rev().take_while(is_nullable).count()).collect();
    let mut includes = vec![Vec::new(); transitions.len()];
    let mut lookbacks = Vec::new();
    for (transition, &(from, nonterminal)) in transitions.iter().enumerate() {
        let mut work = 0;
        for &rule in &grammar.nonterminal(nonterminal).rules {
            let rhs = &grammar.rule(rule).rhs;
            let mut state = from;
            for (position, &symbol) in rhs.iter().enumerate() {
                if let Symbol::Nonterminal(inner) = symbol
                    && position + 1 + nullable_tails[rule.index()] >= rhs.len()
                {
                    let offset = states[state.index()].gotos.partition_point(|&it| it < inner);
                    includes[first_transitions[state.index()] + offset].push(transition as u32);
                    work += steps_per_set;
                }
                state = cells.next(state, symbol).expect("a state goes on as its items do");
            }
            let reductions = &states[state.index()].reductions;
            if reductions[0].lookaheads.is_some() {
                let reduction = reductions.partition_point(|reduction| reduction.rule < rule);
                lookbacks.push((state, reduction as u32, transition as u32));
                work += steps_per_set;
            }
            work += rhs.len();
        }
        steps.add(work)?;
    }
    let after = |&(from, nonterminal)| readable[cells.goto(from, nonterminal).index()].clone();
    let mut follows: Vec<FixedBitSet> = transitions.iter().map(after).collect();
    close(&mut follows, &includes);

    for (state, reduction, transition) in lookbacks {
        let reduction = &mut states[state.index()].reductions[reduction as usize];
        reduction.lookaheads.get_or_insert_default().union_with(&follows[transition as usize]);
    }
    Ok(())
}

/// Adds to each set all those that it reaches through `edges`. This is Tarjan's search for strongly
/// connected components, whose members all end with the same set.
fn close(sets: &mut [FixedBitSet], edges: &[Vec<u32>]) {
    const UNSEEN: usize = 0;
    const DONE: usize = usize::MAX;
    struct Visit {
        node: usize,
        depth: usize,
        edges_done: usize,
    }
    let absorb = |sets: &mut [FixedBitSet], into: usize, from: usize| {
        if let Ok([into, from]) = sets.get_disjoint_mut([into, from]) {
            into.union_with(from);
        }
    };
    let mut lowest = vec![UNSEEN; sets.len()];
    let (mut open, mut visits) = (Vec::new(), Vec::new());
    for root in 0..sets.len() {
        let mut entering = Some(root).filter(|&root| lowest[root] == UNSEEN);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                lowest[node] = open.len();
                visits.push(Visit { node, depth: open.len(), edges_done: 0 });
            }
            let Some(visit) = visits.last_mut() else { break };
            let node = visit.node;
            match edges[node].get(visit.edges_done).map(|&next| next as usize) {
                Some(next) if lowest[next] == UNSEEN => entering = Some(next),
                Some(next) => {
                    lowest[node] = lowest[node].min(lowest[next]);
                    absorb(sets, node, next);
                    visit.edges_done += 1;
                }
                None => {
                    if lowest[node] == visit.depth {
                        for member in open.drain(visit.depth - 1..) {
                            lowest[member] = DONE;
                            absorb(sets, member, node);
                        }
                    }
                    visits.pop();
                }
            }
        }
    }
}
