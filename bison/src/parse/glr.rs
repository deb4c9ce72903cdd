//! The GLR parser, which takes every action of a conflict.
//!
//! Stacks are linked lists that share their lower parts. Two that would act alike from here on are
//! merged. Once one has won, its steps are replayed to the listener.

use foldhash::HashMap;

use super::{Limit, Listener, Verdict, lookahead};
use crate::ids::{RuleId, StateId, Terminal};
use crate::limits;
use crate::tables::{Action, Tables};

type EntryId = usize;
const BOTTOM: EntryId = 0;

/// A symbol on some stacks.
#[derive(Clone, Copy)]
struct Entry {
    state: StateId,
    below: EntryId,
    /// Equal for entries whose stacks may be merged once the same states are on top of them.
    class: usize,
    /// For a nonterminal, its rule and the top of the stack that was reduced.
    derivation: Option<(RuleId, EntryId)>,
    is_ambiguous: bool,
}

struct Parser<'a> {
    tables: &'a Tables,
    entries: Vec<Entry>,
    /// The stacks that have read the same terminals.
    tops: Vec<EntryId>,
    tops_by_class: HashMap<(StateId, usize), EntryId>,
    /// Numbers each sequence of states. `%dprec` must see both derivations of one nonterminal, so
    /// with it there is none, and only stacks with the very same entry below are merged.
    classes: Option<HashMap<(StateId, usize), usize>>,
    steps_left: usize,
}

pub(super) fn run(tables: &Tables, input: &[Terminal], listener: &mut impl Listener) -> Verdict {
    let mut parser = Parser::new(tables);
    let mut run = || {
        let (verdict, top) = parser.read_all(input)?;
        parser.replay(top, input, listener)?;
        if let Verdict::Rejected { at } = verdict {
            listener.reject(parser.entries[top].state, terminal_at(input, at));
        }
        Ok(verdict)
    };
    run().unwrap_or_else(Verdict::Undecided)
}

pub(super) fn expected(tables: &Tables, prefix: &[Terminal]) -> Vec<Terminal> {
    let mut parser = Parser::new(tables);
    if !prefix.iter().all(|&terminal| parser.read(lookahead(terminal)) == Ok(true)) {
        return Vec::new();
    }
    let (tops, entries, steps) = (parser.tops.clone(), parser.entries.len(), parser.steps_left);
    let can_come = |&terminal: &Terminal| {
        (parser.tops, parser.steps_left) = (tops.clone(), steps);
        parser.entries.truncate(entries);
        terminal != Terminal::ERROR && parser.read(terminal) == Ok(true)
    };
    tables.grammar().terminals().filter(can_come).collect()
}

impl<'a> Parser<'a> {
    fn new(tables: &'a Tables) -> Self {
        let grammar = tables.grammar();
        let has_dprec = grammar.rules().any(|rule| grammar.rule(rule).dynamic_precedence > 0);
        let state = StateId::START;
        let bottom =
            Entry { state, below: BOTTOM, class: 0, derivation: None, is_ambiguous: false };
        Self {
            tables,
            entries: vec![bottom],
            tops: vec![BOTTOM],
            tops_by_class: HashMap::default(),
            classes: (!has_dprec).then(HashMap::default),
            steps_left: limits::GLR_STEPS,
        }
    }

    fn spend(&mut self) -> Result<(), Limit> {
        self.steps_left = self.steps_left.checked_sub(1).ok_or(Limit::GlrSteps)?;
        Ok(())
    }

    /// Gives the verdict, and the stack to show for it.
    fn read_all(&mut self, input: &[Terminal]) -> Result<(Verdict, EntryId), Limit> {
        let mut at = 0;
        loop {
            self.steps_left += if at < input.len() { limits::GLR_STEPS_PER_TOKEN } else { 0 };
            if !self.read(terminal_at(input, at))? {
                return Ok((Verdict::Rejected { at }, self.tops[self.tops.len() - 1]));
            }
            let is_final = |&top: &EntryId| {
                self.tables.action(self.entries[top].state, Terminal::END) == Action::Accept
            };
            if let Some(top) = self.tops.iter().copied().find(is_final) {
                return Ok((Verdict::Accepted, top));
            }
            at = input.len().min(at + 1);
        }
    }

    /// Makes every reduction, and then every shift. Returns whether there was a shift.
    fn read(&mut self, terminal: Terminal) -> Result<bool, Limit> {
        let tables = self.tables;
        let mut shifts = Vec::new();
        self.tops_by_class = HashMap::default();
        let mut done = 0;
        while let Some(&top) = self.tops.get(done) {
            done += 1;
            let state = self.entries[top].state;
            shifts.extend(tables.cells.shift(state, terminal).map(|next| (next, top)));
            for reduction in &tables.states[state.index()].reductions {
                if reduction.lookaheads.as_ref().is_none_or(|set| set.contains(terminal.index())) {
                    let shape = tables.shapes[reduction.rule.index()];
                    let below = (0..shape.length).fold(top, |entry, _| self.entries[entry].below);
                    let next = tables.cells.goto(self.entries[below].state, shape.lhs);
                    self.push(next, below, Some((reduction.rule, top)))?;
                }
            }
        }
        if shifts.is_empty() {
            return Ok(false);
        }
        self.tops.clear();
        shifts.into_iter().try_for_each(|(next, below)| self.push(next, below, None))?;
        Ok(true)
    }

    fn push(
        &mut self,
        state: StateId,
        below: EntryId,
        derivation: Option<(RuleId, EntryId)>,
    ) -> Result<(), Limit> {
        self.spend()?;
        let (fresh, key) = (self.entries.len(), (state, self.entries[below].class));
        let top = *self.tops_by_class.entry(key).or_insert(fresh);
        if top != fresh {
            self.merge(top, derivation);
            return Ok(());
        }
        let class = self.classes.as_mut().map_or(fresh, |classes| {
            let unused = classes.len() + 1;
            *classes.entry(key).or_insert(unused)
        });
        self.entries.push(Entry { state, below, class, derivation, is_ambiguous: false });
        self.tops.push(fresh);
        Ok(())
    }

    /// Keeps the derivation with the higher `%dprec`, if both have one, or else the first.
    fn merge(&mut self, top: EntryId, rival: Option<(RuleId, EntryId)>) {
        let rank = |derivation: Option<(RuleId, EntryId)>| {
            derivation.map_or(0, |(rule, _)| self.tables.grammar().rule(rule).dynamic_precedence)
        };
        let entry = &mut self.entries[top];
        let (old, new) = (rank(entry.derivation), rank(rival));
        if old == 0 || new == 0 || old == new {
            entry.is_ambiguous = true;
        } else if new > old {
            (entry.derivation, entry.is_ambiguous) = (rival, false);
        }
    }

    fn replay(
        &mut self,
        top: EntryId,
        input: &[Terminal],
        listener: &mut impl Listener,
    ) -> Result<(), Limit> {
        // From the right, each step comes before the steps that made its symbols.
        let (mut steps, mut pending) = (Vec::new(), vec![(top, usize::MAX)]);
        self.steps_left += self.entries.len();
        while let Some((id, count)) = pending.pop() {
            if id == BOTTOM || count == 0 {
                continue;
            }
            self.spend()?;
            let entry = self.entries[id];
            steps.push(entry);
            pending.push((entry.below, count - 1));
            let length = |rule: RuleId| self.tables.shapes[rule.index()].length as usize;
            pending.extend(entry.derivation.map(|(rule, last)| (last, length(rule))));
        }
        let (mut from, mut at) = (StateId::START, 0);
        for Entry { state, derivation, is_ambiguous, .. } in steps.into_iter().rev() {
            match derivation {
                Some((rule, _)) => listener.reduce(from, terminal_at(input, at), rule, state),
                None => listener.shift(from, terminal_at(input, at), state),
            }
            if is_ambiguous {
                listener.note_ambiguity();
            }
            (from, at) = (state, at + usize::from(derivation.is_none()));
        }
        Ok(())
    }
}

fn terminal_at(input: &[Terminal], at: usize) -> Terminal {
    input.get(at).copied().map_or(Terminal::END, lookahead)
}
