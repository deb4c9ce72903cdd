//! Strings that the tables reject, and that are close to a sentence.

use std::collections::BTreeMap;

use foldhash::HashSet;
use seeded_dice::Dice;

use super::aim::Aim;
use super::complete;
use super::target::{Target, TargetKind};
use crate::ids::{RuleId, StateId, Terminal};
use crate::parse::{Listener, Verdict};
use crate::tables::Tables;

/// A string that the tables reject.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NearMiss {
    /// The string.
    pub terminals: Vec<Terminal>,
    /// The sentence that it was made from. For `%nonassoc`, the shortest that shares all up to the error.
    pub accepted: Vec<Terminal>,
    /// The index of the first error.
    pub at: usize,
}

#[derive(Clone, Copy)]
enum Edit {
    Delete,
    Insert,
    Replace,
}

pub(super) struct NearMisses {
    nonassociative: Vec<NearMiss>,
    /// Those with a small sentence come first. A long list of words has one.
    states: Vec<StateId>,
    /// Terminals that stand in the same places of the same nonterminals' rules.
    classes: Vec<Vec<Terminal>>,
    /// Each terminal, once for each place that it has in a rule of several symbols.
    by_frequency: Vec<Terminal>,
}

impl NearMisses {
    pub fn new(aim: &Aim) -> Self {
        let (sites, grammar) = (&aim.sites, aim.sites.grammar());
        let is_allowed =
            |it: &Terminal| *it > Terminal::UNDEFINED && sites.sets_holding(*it).is_some();
        let (mut places, mut by_frequency) =
            (vec![Vec::new(); grammar.terminals().len()], Vec::new());
        for rule in grammar.rules().map(|rule| grammar.rule(rule)) {
            for (position, symbol) in rule.rhs.iter().enumerate() {
                let Some(terminal) = symbol.terminal().filter(is_allowed) else { continue };
                places[terminal.index()].push((rule.lhs, rule.rhs.len(), position));
                by_frequency.extend((rule.rhs.len() > 1).then_some(terminal));
            }
        }
        let mut classes: BTreeMap<_, Vec<Terminal>> = BTreeMap::new();
        for terminal in grammar.terminals().filter(is_allowed) {
            classes.entry(&places[terminal.index()]).or_default().push(terminal);
        }

        let mut lists = HashSet::default();
        let mut is_further_word = |state| match sites.tables.kernel(state) {
            [item] if aim.targets.is_word[item.rule.index()] => {
                !lists.insert(grammar.rule(item.rule).lhs)
            }
            _ => false,
        };
        let length = |state| aim.sentence(Target::State(state)).map(<[_]>::len);
        let reachable = sites.tables.states().filter(|&state| length(state).is_some());
        let mut states: Vec<StateId> = reachable.filter(|&state| !is_further_word(state)).collect();
        states.sort_by_cached_key(|&state| length(state));

        let decisions = aim.targets.all(TargetKind::Decision);
        let nonassociative = decisions.filter_map(|target| {
            let terminals = aim.nonassociative_input(target)?.to_vec();
            let Verdict::Rejected { at } = sites.tables.recognize(&terminals) else { return None };
            let accepted = complete::sentence_from(sites, &terminals[..at])?;
            Some(NearMiss { terminals, accepted, at })
        });
        let nonassociative = nonassociative.collect();
        Self { nonassociative, states, classes: classes.into_values().collect(), by_frequency }
    }

    /// The near miss for `case`, unless that is left to chance.
    pub fn aimed(&self, aim: &Aim, case: u64, dice: &mut Dice) -> Option<NearMiss> {
        let Some(later) = case.checked_sub(self.nonassociative.len() as u64) else {
            return Some(self.nonassociative[case as usize].clone());
        };
        let round = later.checked_div(self.states.len() as u64)?;
        if round >= 2 && dice.one_in(2) {
            return None;
        }
        let state = self.states[(later % self.states.len() as u64) as usize];
        let sentence = aim.sentence(Target::State(state))?;
        let mut entry = Entry { state, shifted: 0, at: None };
        aim.sites.tables.run(sentence, &mut entry);
        let at = entry.at.unwrap_or(0).min(sentence.len());
        self.of(&aim.sites.tables, sentence, Some(at), dice)
    }

    /// Edits `sentence` just after `place` terminals, or anywhere.
    pub fn of(
        &self,
        tables: &Tables,
        sentence: &[Terminal],
        place: Option<usize>,
        dice: &mut Dice,
    ) -> Option<NearMiss> {
        const TRIES: usize = 16;
        (0..TRIES).find_map(|_| {
            let at = place.unwrap_or_else(|| dice.below(sentence.len() + 1));
            // At the end, it is the last terminal that goes.
            let old = at.min(sentence.len().saturating_sub(1))..sentence.len().min(at + 1);
            let (old, new) = match dice.pick(&[Edit::Delete, Edit::Insert, Edit::Replace]) {
                Edit::Delete => (old, None),
                Edit::Insert => (at..at, self.terminal(sentence, dice)),
                Edit::Replace => (old, self.terminal(sentence, dice)),
            };
            let terminals = [&sentence[..old.start], new.as_slice(), &sentence[old.end..]].concat();
            let Verdict::Rejected { at } = tables.recognize(&terminals) else { return None };
            Some(NearMiss { terminals, accepted: sentence.to_vec(), at })
        })
    }

    /// A parser is most likely to let through what it has just seen, or what is common.
    fn terminal(&self, sentence: &[Terminal], dice: &mut Dice) -> Option<Terminal> {
        let options = match dice.below(3) {
            0 => sentence,
            1 => &self.by_frequency,
            _ => self.classes.get(dice.below(self.classes.len()))?,
        };
        options.get(dice.below(options.len())).copied()
    }
}

/// Finds how many terminals have been read when a state is first entered.
struct Entry {
    state: StateId,
    shifted: usize,
    at: Option<usize>,
}

impl Entry {
    fn enter(&mut self, state: StateId) {
        self.at = self.at.or((state == self.state).then_some(self.shifted));
    }
}

impl Listener for Entry {
    fn shift(&mut self, _: StateId, _: Terminal, to: StateId) {
        self.shifted += 1;
        self.enter(to);
    }

    fn reduce(&mut self, _: StateId, _: Terminal, _: RuleId, to: StateId) {
        self.enter(to);
    }
}
