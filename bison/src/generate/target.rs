//! The things that generated cases aim at, and their numbers.

use std::fmt;
use std::ops::Range;

use foldhash::HashMap;

use crate::grammar::Grammar;
use crate::ids::{Nonterminal, RuleId, StateId, Symbol, Terminal};
use crate::tables::{Item, Outcome, Tables};

/// Something that a case can cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Target {
    /// A rule is reduced.
    Rule(RuleId),
    /// One rule stands directly in another.
    Pair(Pair),
    /// A state is entered.
    State(StateId),
    /// The conflict at this index of [`Tables::decisions`] comes up.
    Decision(usize),
}

/// The kinds of [`Target`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TargetKind {
    /// Every rule but rule 0.
    Rule,
    /// Every pair of useful rules. The words of a long list, such as SQL's keywords, count as one child.
    Pair,
    /// Every state.
    State,
    /// Every conflict that precedence decided.
    Decision,
}

/// A rule that stands for a nonterminal of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pair {
    /// The outer rule.
    pub parent: RuleId,
    /// The index of the nonterminal in its right side.
    pub position: usize,
    /// The inner rule.
    pub child: RuleId,
}

/// Why no case covers a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Obstacle {
    /// No derivation has the rule.
    Useless,
    /// Every derivation with it has the terminal `error`.
    ErrorRecovery,
    /// Every derivation with it has a forbidden terminal or rule, or a rule that was left out.
    Forbidden,
    /// The tables reject every derivation with it, or parse it in another way.
    Conflicts,
    /// The search was not complete, so there may be a sentence.
    NotFound,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Useless => "it is useless in the grammar",
            Self::ErrorRecovery => "it needs the token `error`",
            Self::Forbidden => {
                "it needs a token that cannot be written, or a rule that is left out"
            }
            Self::Conflicts => "precedence, or the way that a conflict is resolved, rules it out",
            Self::NotFound => "no sentence was found for it",
        })
    }
}

impl Target {
    pub(super) fn describe(self, tables: &Tables) -> String {
        let grammar = tables.grammar();
        let dotted = |rule: RuleId, dot: usize| {
            let rule = grammar.rule(rule);
            let mut labels: Vec<&str> = rule.rhs.iter().map(|&it| grammar.label(it)).collect();
            labels.insert(dot, "•");
            format!("{}: {}", grammar.label(rule.lhs), labels.join(" "))
        };
        match self {
            Self::Rule(rule) => grammar.rule_text(rule),
            Self::Pair(Pair { parent, position, child }) => {
                format!("`{}` in `{}`", grammar.rule_text(child), dotted(parent, position))
            }
            Self::State(state) => {
                let Item { rule, dot } = tables.kernel(state)[0];
                format!("a state with `{}`", dotted(rule, dot as usize))
            }
            Self::Decision(index) => {
                let decision = tables.decisions()[index];
                let outcome = match decision.outcome {
                    Outcome::Shift => "shift",
                    Outcome::Reduce => "reduce",
                    Outcome::Error => "an error",
                };
                let (rule, next) =
                    (grammar.rule_text(decision.rule), grammar.label(decision.terminal));
                format!("`{rule}` before {next}: {outcome}")
            }
        }
    }
}

/// The rules of `nonterminal` that are one terminal each, if they make a long list.
pub(super) fn word_list(grammar: &Grammar, nonterminal: Nonterminal) -> Vec<RuleId> {
    const LONG: usize = 16;
    let is_word = |rule: &RuleId| matches!(grammar.rule(*rule).rhs[..], [Symbol::Terminal(_)]);
    let mut words = grammar.nonterminal(nonterminal).rules.clone();
    words.retain(is_word);
    if words.len() >= LONG { words } else { Vec::new() }
}

/// A nonterminal in a rule's right side.
struct Slot {
    parent: RuleId,
    position: usize,
    nonterminal: Nonterminal,
    first_index: usize,
}

/// Numbers all targets: the rules, the states, the decisions, and then the pairs.
pub(super) struct Targets {
    rules: usize,
    states: usize,
    decisions: usize,
    pub count: usize,

    slots: Vec<Slot>,
    /// By rule, where its nonterminals are among `slots`.
    slots_of: Vec<Range<usize>>,
    /// By nonterminal, the rules that make pairs.
    children: Vec<Vec<RuleId>>,
    /// By useful rule, the index in `children` of itself, or of the word that stands for its list.
    child_offsets: Vec<usize>,
    pub is_word: Vec<bool>,
    decisions_at: HashMap<(StateId, Terminal), Vec<usize>>,
    has_decisions: Vec<bool>,
}

impl Targets {
    /// A list of words is stood for by one that `is_usable`.
    pub fn new(tables: &Tables, is_usable: impl Fn(RuleId) -> bool) -> Self {
        let grammar = tables.grammar();
        let (rules, states) = (grammar.rules().len(), tables.states().len());
        let decisions = tables.decisions().len();
        let (mut child_offsets, mut is_word) = (vec![0; rules], vec![false; rules]);
        let children_of = |nonterminal| {
            let words = word_list(grammar, nonterminal);
            words.iter().for_each(|word| is_word[word.index()] = true);
            let mut children = Vec::from_iter(words.into_iter().min_by_key(|&it| !is_usable(it)));
            for &rule in
                grammar.nonterminal(nonterminal).rules.iter().filter(|it| !is_word[it.index()])
            {
                child_offsets[rule.index()] = children.len();
                children.push(rule);
            }
            children
        };
        let children: Vec<Vec<RuleId>> = grammar.nonterminals().map(children_of).collect();

        let (mut slots, mut slots_of) = (Vec::new(), Vec::new());
        let mut count = rules + states + decisions;
        for parent in grammar.rules() {
            let (rule, first_slot) = (grammar.rule(parent), slots.len());
            let makes_pairs = parent != RuleId::ACCEPT && rule.is_useful;
            for (position, symbol) in rule.rhs.iter().enumerate().filter(|_| makes_pairs) {
                let Some(nonterminal) = symbol.nonterminal() else { continue };
                slots.push(Slot { parent, position, nonterminal, first_index: count });
                count += children[nonterminal.index()].len();
            }
            slots_of.push(first_slot..slots.len());
        }
        let (mut decisions_at, mut has_decisions) = (HashMap::default(), vec![false; states]);
        for (index, decision) in tables.decisions().iter().enumerate() {
            let key = (decision.state, decision.terminal);
            decisions_at.entry(key).or_insert_with(Vec::new).push(rules + states + index);
            has_decisions[decision.state.index()] = true;
        }
        Self {
            rules,
            states,
            decisions,
            count,
            slots,
            slots_of,
            children,
            child_offsets,
            is_word,
            decisions_at,
            has_decisions,
        }
    }

    pub fn all(&self, kind: TargetKind) -> Box<dyn Iterator<Item = Target> + '_> {
        match kind {
            TargetKind::Rule => Box::new((1..self.rules).map(RuleId::new).map(Target::Rule)),
            TargetKind::State => Box::new((0..self.states).map(StateId::new).map(Target::State)),
            TargetKind::Decision => Box::new((0..self.decisions).map(Target::Decision)),
            TargetKind::Pair => Box::new(self.pairs().map(Target::Pair)),
        }
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.slots.iter().flat_map(|&Slot { parent, position, nonterminal, .. }| {
            let children = self.children[nonterminal.index()].iter();
            children.map(move |&child| Pair { parent, position, child })
        })
    }

    /// A pair has an index if its child is one of those that [`pairs`](Self::pairs) gives.
    pub fn index(&self, target: Target) -> Option<usize> {
        match target {
            Target::Rule(rule) => Some(rule.index()),
            Target::State(state) => Some(self.state_index(state)),
            Target::Decision(index) => Some(self.rules + self.states + index),
            Target::Pair(Pair { parent, position, child }) => {
                let slots = &self.slots[self.slots_of[parent.index()].clone()];
                let slot = &slots[slots.binary_search_by_key(&position, |it| it.position).ok()?];
                let offset = self.child_offsets[child.index()];
                let is_listed = self.children[slot.nonterminal.index()].get(offset) == Some(&child);
                is_listed.then_some(slot.first_index + offset)
            }
        }
    }

    #[inline]
    pub fn state_index(&self, state: StateId) -> usize {
        self.rules + state.index()
    }

    /// The indices of the pairs that `parent` makes, given the rules at each of its positions.
    #[inline]
    pub fn pair_indices(&self, parent: RuleId, children: &[RuleId]) -> impl Iterator<Item = usize> {
        let slots = self.slots[self.slots_of[parent.index()].clone()].iter();
        slots.map(|slot| slot.first_index + self.child_offsets[children[slot.position].index()])
    }

    #[inline]
    pub fn decision_indices(&self, state: StateId, terminal: Terminal) -> &[usize] {
        let found =
            self.has_decisions[state.index()].then(|| self.decisions_at.get(&(state, terminal)));
        found.flatten().map_or(&[], Vec::as_slice)
    }
}
