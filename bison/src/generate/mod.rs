//! Generates the sentences that the tables accept, and near misses that they reject.
//!
//! Precedence rejects many of a grammar's derivations, so these are derived from the automaton. A
//! *site* is a nonterminal in the state where it starts. A rule can be used at a site if the
//! automaton still has its shifts, and if the terminal after it is not one on which its reduction lost
//! a conflict. Each site has its shortest *phrases*, and its shortest *contexts*, which make a
//! sentence of a phrase. The search is exact: what it finds no sentence for has none.
//!
//! ```
//! use std::sync::Arc;
//!
//! use bison_grammar::generate::{Generator, Options, TargetKind};
//! use bison_grammar::{Grammar, Tables, Verdict};
//!
//! let grammar = Grammar::read(b"%nonassoc '<'  %left '+'  %%  e: e '<' e | e '+' e | 'n';")?;
//! let tables = Arc::new(Tables::new(grammar)?);
//! let generator = Generator::new(tables.clone(), &Options::default());
//! let mut coverage = generator.coverage();
//! for case in 0..3 {
//!     let sentence = generator.sentence(0, case).unwrap();
//!     assert_eq!(generator.record(&mut coverage, &sentence), Verdict::Accepted);
//! }
//! assert_eq!(generator.summary(&coverage, TargetKind::Rule).covered, 3);
//! assert_eq!(generator.near_miss(0, 0).unwrap().terminals.len(), "n<n<n".len());
//! # Ok::<(), bison_grammar::Error>(())
//! ```

mod aim;
mod bans;
mod complete;
mod contexts;
mod coverage;
mod near_miss;
mod phrase;
mod random;
mod sites;
mod target;
mod usable;

use std::sync::Arc;

use aim::Aim;
pub use coverage::{Coverage, Summary};
use foldhash::HashSet;
pub use near_miss::NearMiss;
use near_miss::NearMisses;
use random::RandomSentences;
use seeded_dice::Dice;
use sites::Sites;
pub use target::{Obstacle, Pair, Target, TargetKind};

use crate::ids::{RuleId, Symbol, Terminal};
use crate::parse::Verdict;
use crate::tables::Tables;

/// What a [`Generator`] may use.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// No sentence or near miss has these, say because they cannot be spelled.
    pub forbidden_terminals: Vec<Terminal>,
    /// No sentence needs these.
    pub forbidden_rules: Vec<RuleId>,
    /// Of two sentences of one length, the one with these is the smaller. The best comes first.
    pub plain_terminals: Vec<Terminal>,
}

/// Makes sentences and near misses. Each depends only on the tables, the options, a seed and a number.
pub struct Generator {
    aim: Aim,
    random: RandomSentences,
    near_misses: NearMisses,
    /// The targets of each kind that get a case, small ones first.
    rules: Vec<Target>,
    states_and_decisions: Vec<Target>,
    pairs: Vec<Target>,
}

impl Generator {
    /// Finds the smallest sentence for each rule, state and decided conflict.
    pub fn new(tables: Arc<Tables>, options: &Options) -> Self {
        let aim = Aim::new(Sites::new(tables, options));
        let mut seen = HashSet::default();
        let mut with_new_sentences = |kind| {
            let with_sentence = |target| Some((target, aim.sentence(target)?));
            let mut found: Vec<_> = aim.targets.all(kind).filter_map(with_sentence).collect();
            found.sort_by_key(|(_, sentence)| sentence.len());
            found.retain(|&(_, sentence)| seen.insert(sentence));
            found.into_iter().map(|(target, _)| target).collect::<Vec<_>>()
        };
        let rules = with_new_sentences(TargetKind::Rule);
        let states_and_decisions =
            [TargetKind::State, TargetKind::Decision].map(with_new_sentences).concat();
        let pairs = aim.pairs_by_size();
        let (random, near_misses) = (RandomSentences::new(&aim.sites), NearMisses::new(&aim));
        Self { aim, random, near_misses, rules, states_and_decisions, pairs }
    }

    /// Sentence number `case`, or `None` if the tables accept nothing that is allowed.
    ///
    /// The smallest sentence of each rule comes first. Then three kinds take turns: those for states
    /// and decided conflicts, those for pairs of rules, and random ones, which go on without end.
    pub fn sentence(&self, seed: u64, case: u64) -> Option<Vec<Terminal>> {
        let aimed = self.target_of(case).and_then(|target| self.aim.sentence(target));
        aimed.map(<[_]>::to_vec).or_else(|| self.random_sentence(&mut Dice::new(seed, case), case))
    }

    fn target_of(&self, case: u64) -> Option<Target> {
        let case = usize::try_from(case).ok()?;
        let Some(later) = case.checked_sub(self.rules.len()) else { return Some(self.rules[case]) };
        let (round, turn) = (later / 3, later % 3);
        // Pairs take over the first turn once its own targets have run out.
        let spare_turns = |round: usize| round.saturating_sub(self.states_and_decisions.len());
        let pair = |earlier_rounds| self.pairs.get(round + spare_turns(earlier_rounds));
        match turn {
            0 => self.states_and_decisions.get(round).or_else(|| pair(round)).copied(),
            1 => pair(round + 1).copied(),
            _ => None,
        }
    }

    fn random_sentence(&self, dice: &mut Dice, case: u64) -> Option<Vec<Terminal>> {
        let sites = &self.aim.sites;
        let largest = 12 + (case / 256).min(68) as usize;
        let extra = 2 + dice.below(largest);
        let sentence = self.random.sentence(sites, dice, extra)?;
        // A derivation can still be past a limit of the parser's.
        if sites.tables.recognize(&sentence) == Verdict::Accepted {
            return Some(sentence);
        }
        self.aim.sentence(*self.rules.first()?).map(<[_]>::to_vec)
    }

    /// Near miss number `case`, or `None` if no small change was rejected.
    ///
    /// What `%nonassoc` forbids comes first. Then each state's smallest sentence is changed where that
    /// state is entered, round after round. From the third round on, every other one is a random sentence.
    pub fn near_miss(&self, seed: u64, case: u64) -> Option<NearMiss> {
        let dice = &mut Dice::new(!seed, case);
        self.near_misses.aimed(&self.aim, case, dice).or_else(|| {
            let sentence = self.random_sentence(dice, 0)?;
            self.near_miss_of(&sentence, dice)
        })
    }

    /// Deletes, inserts or replaces one terminal of `sentence`, so that the tables reject it.
    pub fn near_miss_of(&self, sentence: &[Terminal], dice: &mut Dice) -> Option<NearMiss> {
        self.near_misses.of(&self.aim.sites.tables, sentence, None, dice)
    }

    /// The shortest string that `symbol` stands for in some state.
    pub fn shortest(&self, symbol: Symbol) -> Option<&[Terminal]> {
        self.aim.sites.shortest(symbol)
    }

    /// The smallest sentence that covers `target`. For a decided conflict it is a small one, and
    /// `%nonassoc` has none.
    pub fn smallest_with(&self, target: Target) -> Option<&[Terminal]> {
        self.aim.sentence(target)
    }

    /// The shortest sentence that starts with `prefix`. Within the prefix, GLR takes no fork.
    pub fn complete(&self, prefix: &[Terminal]) -> Option<Vec<Terminal>> {
        complete::sentence_from(&self.aim.sites, prefix)
    }

    /// A record in which nothing is covered yet.
    pub fn coverage(&self) -> Coverage {
        Coverage::new(&self.aim.targets)
    }

    /// Parses `input`. If it is accepted, all that it used is covered. If it is rejected, only the
    /// `%nonassoc` that rejected it is.
    pub fn record(&self, coverage: &mut Coverage, input: &[Terminal]) -> Verdict {
        coverage.record(&self.aim.sites.tables, &self.aim.targets, input)
    }

    /// Whether `coverage` has `target`.
    pub fn is_covered(&self, coverage: &Coverage, target: Target) -> bool {
        self.aim.targets.index(target).is_some_and(|index| coverage.contains(index))
    }

    /// What is covered, what is missing and what cannot be reached, among the targets of one kind.
    pub fn summary(&self, coverage: &Coverage, kind: TargetKind) -> Summary {
        let mut summary = Summary::default();
        for target in self.aim.targets.all(kind) {
            if self.is_covered(coverage, target) {
                summary.covered += 1;
            } else if let Some(obstacle) = self.aim.obstacle(target) {
                summary.unreachable.push((target, obstacle));
            } else {
                summary.missing.push(target);
            }
        }
        summary.reachable = summary.covered + summary.missing.len();
        summary
    }

    /// A target in the grammar's own words.
    pub fn describe(&self, target: Target) -> String {
        target.describe(&self.aim.sites.tables)
    }
}
