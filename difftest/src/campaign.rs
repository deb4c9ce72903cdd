//! Runs the cases on all cores. Which thread takes which case has no effect on the result.

use std::ops::{AddAssign, Range};
use std::str::FromStr;
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use anyhow::Result;
use carbon_grammar::{Coverage, Generator};
use carbon_syntax::Edition;
use serde::{Deserialize, Serialize};

use crate::case::{Authority, Case, Expectation, Origin};
use crate::causes::{Bench, Generated, Suspect, Triage};
use crate::console::Progress;
use crate::interrupt;
use crate::judge::Trial;
use crate::panel::{Audience, MOST_EDITS, Panel, Question, Wait};
use crate::shape::Shape;

/// One trip to a worker process carries this many cases.
const BATCH: u64 = 64;
const SERVER_BATCH: u64 = 16;
/// What went wrong is sorted into causes after this many cases, which bounds the memory.
const STRETCH: u64 = 1 << 14;
/// Incremental reparsing is checked on every corpus source, and on one generated case in this many.
const EDITED_ONE_IN: u64 = 7;
const FEW_EDITS: u8 = 4;
/// Each edit is checked by a full parse, so a larger source gets the shorter sequence.
const MAX_BYTES_FOR_MOST_EDITS: usize = 16 << 10;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    /// From 0.
    pub(crate) index: u64,
    pub(crate) count: u64,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text
            .split_once('/')
            .and_then(|(part, count)| part.parse().ok().zip(count.parse().ok()));
        match numbers {
            Some((part, count)) if (1..=count).contains(&part) => {
                Ok(Self { index: part - 1, count })
            }
            _ => Err("expected I/N with I from 1 to N, such as 2/4"),
        }
    }
}

impl Shard {
    /// Cases are dealt in rounds of one to each shard. Who gets the first moves on by the golden
    /// ratio, which keeps step with no cycle of recipes, editions or edits.
    fn number_in(self, round: u64) -> Option<u64> {
        const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
        let count = u128::from(self.count);
        let turn = (u128::from(round.wrapping_mul(GOLDEN)) * count) >> 64;
        round.checked_mul(self.count)?.checked_add(((turn + u128::from(self.index)) % count) as u64)
    }
}

pub(crate) struct Campaign<'a> {
    /// This shard's share of the corpus.
    pub(crate) given: Vec<Case>,
    /// They take turns at the numbers.
    pub(crate) generators: Vec<Generator>,
    /// The generated cases are this shard's share of these.
    pub(crate) numbers: Range<u64>,
    pub(crate) shard: Shard,
    pub(crate) deadline: Option<Instant>,
    /// Whether to look for bugs that no case shows.
    pub(crate) probes: bool,
    pub(crate) progress: &'a Progress,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Counts {
    pub(crate) cases: u64,
    pub(crate) generated: u64,
    /// In all generated cases together.
    pub(crate) generated_tokens: u64,
    pub(crate) valid: u64,
    /// Expected dumps in test files that were compared.
    pub(crate) dumps: u64,
    /// Incremental edits that were compared with a full parse.
    pub(crate) edits: u64,
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        let add = |sum: &mut u64, more| *sum = sum.saturating_add(more);
        add(&mut self.cases, other.cases);
        add(&mut self.generated, other.generated);
        add(&mut self.generated_tokens, other.generated_tokens);
        add(&mut self.valid, other.valid);
        add(&mut self.dumps, other.dumps);
        add(&mut self.edits, other.edits);
    }
}

#[derive(Default)]
pub(crate) struct Harvest {
    pub(crate) counts: Counts,
    pub(crate) coverage: Coverage,
    /// The number from which to go on, unless all cases were run.
    pub(crate) next_number: Option<u64>,
}

#[derive(Default)]
struct Batch {
    counts: Counts,
    suspects: Vec<Suspect>,
    near_misses: Vec<u64>,
}

impl Campaign<'_> {
    pub(crate) fn editions(&self) -> Vec<Edition> {
        self.generators.iter().map(Generator::edition).collect()
    }

    /// How many steps there are: one for each given case, then one for each round.
    pub(crate) fn len(&self) -> u64 {
        let rounds = self.numbers.end.div_ceil(self.shard.count).saturating_sub(self.first_round());
        rounds.saturating_add(self.given.len() as u64)
    }

    fn first_round(&self) -> u64 {
        self.numbers.start / self.shard.count
    }

    /// `harvest` is up to date even if the work is given up.
    pub(crate) fn run(
        &self,
        bench: &mut Bench,
        triage: &mut Triage,
        harvest: &mut Harvest,
    ) -> Result<()> {
        // A process for each case is slow enough that a batch would delay the deadline and Ctrl-C.
        let size = match bench.crew.roster() {
            roster if roster.starts_a_process_a_case() => 1,
            roster if roster.outsiders().next().is_some() => SERVER_BATCH,
            _ => BATCH,
        };
        let (editions, given) = (self.editions(), self.given.len() as u64);
        let goes_on = |step| {
            !interrupt::is_requested()
                && (step < given || self.deadline.is_none_or(|end| Instant::now() < end))
        };
        let mut done: u64 = 0;
        loop {
            let (start, end) = (done, self.len().min(done.saturating_add(STRETCH)));
            let steps = |batch: usize| {
                start + batch as u64 * size..end.min(start + (batch as u64 + 1) * size)
            };
            let coverage = Mutex::new(&mut harvest.coverage);
            let outcomes = bench.crew.map_while(
                (end - start).div_ceil(size) as usize,
                |batch| goes_on(steps(batch).start),
                |panel, batch| self.check(panel, steps(batch), &coverage),
            );
            let (mut all, mut failure) = (Batch::default(), Ok(()));
            for outcome in outcomes {
                match outcome {
                    Ok(batch) => {
                        done = if failure.is_ok() { end.min(done + size) } else { done };
                        all.counts += batch.counts;
                        all.suspects.extend(batch.suspects);
                        all.near_misses.extend(batch.near_misses);
                    }
                    Err(error) => failure = failure.and(Err(error)),
                }
            }
            harvest.counts += all.counts;
            let next_round = self.first_round() + done.saturating_sub(given);
            harvest.next_number = (done < self.len())
                .then(|| next_round.saturating_mul(self.shard.count).max(self.numbers.start));
            triage.add(all.suspects);
            failure?;
            let count = if self.probes { all.counts.generated as usize } else { 0 };
            let retake = |number, take| self.generate(number, take).0;
            triage.sort(
                bench,
                &Generated {
                    editions: &editions,
                    count,
                    near_misses: &all.near_misses,
                    retake: &retake,
                },
            )?;
            if done == self.len() || !goes_on(done) {
                return Ok(());
            }
        }
    }

    fn check(
        &self,
        panel: &mut Panel,
        steps: Range<u64>,
        coverage: &Mutex<&mut Coverage>,
    ) -> Result<Batch> {
        let (mut batch, mut cases, mut generated) = (Batch::default(), Vec::new(), Vec::new());
        for step in steps {
            let Some(round) = step.checked_sub(self.given.len() as u64) else {
                let case = self.given[step as usize].clone();
                batch.counts.dumps += u64::from(
                    case.expectation.as_ref().is_some_and(|expected| expected.shape.is_some()),
                );
                cases.push((None, case));
                continue;
            };
            let number = self.shard.number_in(self.first_round() + round);
            if let Some(number) = number.filter(|number| self.numbers.contains(number)) {
                let (case, derivation) = self.generate(number, 0);
                cases.push((Some(number), case));
                generated.push(derivation);
            }
        }
        let has_edits = panel.roster.reparses_incrementally();
        let questions: Vec<Question> =
            cases.iter().map(|(_, case)| question(case, has_edits)).collect();
        batch.counts.edits = questions.iter().map(|question| u64::from(question.edits)).sum();
        let answers = panel.ask(&questions, Audience::Everyone, Wait::Adaptive)?;

        self.progress.advance(cases.len() as u64);
        batch.counts.cases = cases.len() as u64;
        batch.counts.generated = generated.len() as u64;
        batch.counts.generated_tokens = generated.iter().map(|case| case.token_count as u64).sum();
        for ((number, case), opinions) in cases.into_iter().zip(answers) {
            let ruling = Trial::new(&case, &opinions).rule();
            batch.counts.valid += u64::from(ruling.is_valid);
            batch.near_misses.extend(number.filter(|_| !ruling.is_valid));
            if !ruling.faults.is_empty() {
                batch.suspects.push(Suspect { case, opinions, ruling });
            }
        }
        let mut coverage = coverage.lock().unwrap_or_else(PoisonError::into_inner);
        generated.iter().for_each(|case| coverage.add(case));
        Ok(batch)
    }

    /// The case, and what is left of the generator's own.
    fn generate(&self, number: u64, take: u32) -> (Case, carbon_grammar::Case) {
        let turns = self.generators.len() as u64;
        let (generator, index) = (&self.generators[(number % turns) as usize], number / turns);
        let mut generated = generator.retake(index, take);
        let expect = |tree| Expectation {
            authority: Authority::Generator,
            is_valid: true,
            shape: Some(Shape::Tree(tree)),
        };
        let case = Case {
            origin: Origin::Generated(index),
            edition: generated.edition,
            source: std::mem::take(&mut generated.source),
            expectation: generated.tree.clone().map(expect),
        };
        (case, generated)
    }
}

fn question(case: &Case, has_edits: bool) -> Question<'_> {
    let edits = match case.origin {
        _ if !has_edits => 0,
        Origin::Generated(index) if index % EDITED_ONE_IN != 0 => 0,
        Origin::Generated(_) => FEW_EDITS,
        _ if case.source.len() <= MAX_BYTES_FOR_MOST_EDITS => MOST_EDITS,
        _ => FEW_EDITS,
    };
    Question { source: &case.source, edition: case.edition, edits }
}

#[cfg(test)]
mod tests {
    use super::Shard;

    #[test]
    fn every_shard_gets_its_share_of_every_cycle() {
        for (count, cycle) in [2, 7, 13, 14, 23, 46]
            .into_iter()
            .flat_map(|count| [2, 7, 23, 46].map(|cycle| (count, cycle)))
        {
            let mut shares = vec![0; cycle as usize];
            for round in 0..100 * cycle {
                shares[(Shard { index: 1, count }.number_in(round).unwrap() % cycle) as usize] += 1;
            }
            assert!(
                shares.iter().all(|share| (85..=115).contains(share)),
                "{count} shards: {shares:?}"
            );
        }
    }
}
