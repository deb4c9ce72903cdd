//! The numbered cases of a run.

use std::sync::{Mutex, PoisonError};

use bison_grammar::Terminal;
use bison_grammar::generate::{Coverage, Generator, Options, TargetKind};
use difftest_core::generated::{self, GeneratedCase, Tally};
use difftest_core::language::{LanguageRef, TokenRole};
use difftest_core::source::Source;
use seeded_dice::Dice;

use crate::load::{BisonLanguage, used_terminals};
use crate::token_edges::TokenEdges;

/// Threads record coverage apart, so that they seldom wait for each other.
const COVERAGE_SHARDS: usize = 16;

/// From here on, the generator has passed all that it aims at.
const FIRST_RANDOM: u64 = 1 << 40;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The generator's next sentence, plainly written.
    Plain,
    /// A sentence with varied spellings and gaps.
    Varied,
    /// Tokens that the tables reject.
    NearMiss,
    TokenEdge,
}

use Kind::{NearMiss, Plain, TokenEdge, Varied};

/// The order of cases until there has been a sentence for each rule, and after that.
const FIRST_ROUNDS: [Kind; 10] =
    [Plain, NearMiss, Plain, TokenEdge, Plain, Varied, Plain, NearMiss, Plain, Plain];
const LATER_ROUNDS: [Kind; 10] =
    [Plain, NearMiss, Plain, TokenEdge, NearMiss, Varied, Plain, NearMiss, Plain, TokenEdge];

/// The cases of one seed: sentences that the tables accept, and near misses.
pub struct Cases {
    own: BisonLanguage,
    language: LanguageRef,
    seed: u64,
    generator: Generator,
    edges: TokenEdges,
    coverage: [Mutex<Coverage>; COVERAGE_SHARDS],
}

impl Cases {
    /// `language` is the tester's reference to `own`.
    pub fn new(own: &BisonLanguage, language: LanguageRef, seed: u64) -> Self {
        let used = || used_terminals(own.tables.grammar());
        let with_role = |role| used().filter(move |&terminal| own.role(terminal) == role);
        let mut literals: Vec<Terminal> = with_role(TokenRole::Literal).collect();
        literals.sort_by_key(|&terminal| {
            own.spellings(terminal)
                .next()
                .map(|plain| (!plain.starts_with(char::is_numeric), plain.len()))
        });
        let mut options = Options::default();
        options.forbidden_terminals = own.unspelled().collect();
        options.forbidden_rules.clone_from(&own.excluded);
        options.plain_terminals = with_role(TokenRole::Name).chain(literals).collect();
        let generator = Generator::new(own.tables.clone(), &options);
        let edges = TokenEdges::new(own, &generator);
        let coverage = std::array::from_fn(|_| Mutex::new(generator.coverage()));
        Self { own: own.clone(), language, seed, generator, edges, coverage }
    }

    /// Whether any valid source can be written.
    pub fn has_sentences(&self) -> bool {
        self.generator.sentence(self.seed, 0).is_some()
    }

    /// The kind of case `number`, and how many of that kind come before it.
    fn schedule(&self, number: u64) -> (Kind, u64) {
        let count =
            |kinds: &[Kind], kind| kinds.iter().filter(|&&other| other == kind).count() as u64;
        let first_rounds =
            self.own.tables.grammar().rules().len() as u64 / count(&FIRST_ROUNDS, Plain) + 1;
        let (round, place) = (number / 10, (number % 10) as usize);
        let kinds = if round < first_rounds { &FIRST_ROUNDS } else { &LATER_ROUNDS };
        let kind = kinds[place];
        let earlier = round.min(first_rounds) * count(&FIRST_ROUNDS, kind)
            + round.saturating_sub(first_rounds) * count(&LATER_ROUNDS, kind);
        (kind, earlier + count(&kinds[..place], kind))
    }

    fn sentence(&self, index: u64) -> Vec<Terminal> {
        self.generator.sentence(self.seed, index).unwrap_or_default()
    }

    fn small_or_random(&self, index: u64) -> Vec<Terminal> {
        self.sentence(index / 2 + index % 2 * FIRST_RANDOM)
    }

    fn record(&self, terminals: &[Terminal]) {
        let free = self.coverage.iter().find_map(|shard| shard.try_lock().ok());
        let mut coverage =
            free.unwrap_or_else(|| self.coverage[0].lock().unwrap_or_else(PoisonError::into_inner));
        self.generator.record(&mut coverage, terminals);
    }

    fn text(&self, number: u64) -> String {
        let dice = || Dice::new(self.seed, number);
        let (kind, index) = self.schedule(number);
        let terminals = match kind {
            TokenEdge => {
                return self
                    .edges
                    .case(&self.own, index, &mut dice(), || self.small_or_random(index));
            }
            NearMiss => self
                .generator
                .near_miss(self.seed, index)
                .map_or_else(|| self.sentence(index), |miss| miss.terminals),
            Plain => self.sentence(index),
            Varied => self.small_or_random(index),
        };
        let written = match kind {
            Varied => self.own.write_varied(&terminals, &mut dice()),
            _ => self.own.write_plain(&terminals),
        };
        if written.is_exact {
            self.record(&terminals);
        }
        written.text
    }
}

impl generated::Generator for Cases {
    fn case(&self, number: u64) -> GeneratedCase {
        let text = self.text(number);
        let token_count = 1 + text.len() / 4;
        GeneratedCase {
            source: Source::new(self.language, text),
            index: number,
            token_count,
            tree: None,
        }
    }

    fn coverage(&self) -> Vec<Tally> {
        let mut covered = self.generator.coverage();
        let kinds = [
            ("rules", TargetKind::Rule),
            ("pairs", TargetKind::Pair),
            ("states", TargetKind::State),
            ("conflicts", TargetKind::Decision),
        ];
        let before = kinds.map(|(key, kind)| (key, self.generator.summary(&covered, kind)));
        for shard in &self.coverage {
            covered.merge(&shard.lock().unwrap_or_else(PoisonError::into_inner));
        }
        let describe = |target| user_text::printable(self.generator.describe(target));
        let tallies = before.into_iter().map(|(key, all)| {
            let is_missing = |&target: &_| !self.generator.is_covered(&covered, target);
            Tally {
                key,
                is_missing: all.missing.iter().map(is_missing).collect(),
                missing: all
                    .missing
                    .iter()
                    .copied()
                    .filter(is_missing)
                    .take(Tally::LISTED)
                    .map(describe)
                    .collect(),
                unreachable: all
                    .unreachable
                    .iter()
                    .map(|(target, obstacle)| format!("{}: {obstacle}", describe(*target)))
                    .collect(),
            }
        });
        tallies.collect()
    }
}
