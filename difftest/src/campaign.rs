//! Runs the cases on all cores. Which thread takes which case has no effect on the result.

use std::str::FromStr;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use anyhow::Result;
use carbon_grammar::{Coverage, Generator};
use indicatif::ProgressBar;

use crate::corpus::{Source, TestFile};
use crate::findings::{Example, Origin, Suspects};
use crate::judge::{Authority, Expectation, Subject, judge};
use crate::panel::{MOST_EDITS, Panel, Question, Roster, Wait};
use crate::shape::Shape;

/// One trip to a worker process carries this many cases.
const BATCH: u64 = 64;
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

pub(crate) struct Campaign<'a> {
    pub(crate) roster: &'a Roster,
    /// This shard's share of the corpus.
    pub(crate) sources: Vec<(&'a TestFile, &'a Source)>,
    pub(crate) agree_only: bool,
    pub(crate) generator: &'a Generator,
    /// The generated cases are this shard's share of those before `generated_end`.
    pub(crate) shard: Shard,
    pub(crate) generated_end: u64,
    pub(crate) deadline: Option<Instant>,
    pub(crate) stop: &'a AtomicBool,
    pub(crate) progress: &'a ProgressBar,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    pub(crate) cases: u64,
    pub(crate) generated: u64,
    pub(crate) valid: u64,
    /// Expected dumps in test files that were compared.
    pub(crate) dumps: u64,
    /// Incremental edits that were compared with a full parse.
    pub(crate) edits: u64,
    /// In all generated cases together.
    pub(crate) generated_tokens: u64,
}

#[derive(Default)]
pub(crate) struct Harvest {
    pub(crate) counts: Counts,
    pub(crate) coverage: Coverage,
    pub(crate) suspects: Suspects,
}

impl Harvest {
    fn merge(mut self, other: Self) -> Self {
        let Counts { cases, generated, valid, dumps, edits, generated_tokens } = other.counts;
        self.counts.cases += cases;
        self.counts.generated += generated;
        self.counts.valid += valid;
        self.counts.dumps += dumps;
        self.counts.edits += edits;
        self.counts.generated_tokens += generated_tokens;
        self.coverage.merge(&other.coverage);
        self.suspects.merge(other.suspects);
        self
    }
}

impl Campaign<'_> {
    pub(crate) fn run(&self, pool: &rayon::ThreadPool) -> Result<Harvest> {
        let (next, has_failed) = (AtomicU64::new(0), AtomicBool::new(false));
        let harvests = pool.broadcast(|_| {
            self.work(&next, &has_failed).inspect_err(|_| has_failed.store(true, Relaxed))
        });
        harvests.into_iter().try_fold(Harvest::default(), |all, one| Ok(all.merge(one?)))
    }

    fn work(&self, next: &AtomicU64, has_failed: &AtomicBool) -> Result<Harvest> {
        let (mut panel, mut harvest) = (Panel::new(self.roster), Harvest::default());
        // An outside program is slow enough that a batch would delay the deadline and Ctrl-C.
        let batch = if self.roster.args.externals.is_empty() { BATCH } else { 1 };
        while !self.stop.load(Relaxed) && !has_failed.load(Relaxed) {
            let first = next.fetch_add(batch, Relaxed);
            let cases: Vec<Example> = (first..first + batch)
                .map_while(|number| self.case(number, &mut harvest))
                .collect();
            if cases.is_empty() {
                break;
            }
            self.progress.inc(cases.len() as u64);
            let questions: Vec<Question> = cases.iter().map(|case| self.question(case)).collect();
            harvest.counts.edits +=
                questions.iter().map(|question| u64::from(question.edits)).sum::<u64>();
            for (opinions, case) in panel.ask(&questions, Wait::Adaptive)?.into_iter().zip(&cases) {
                let subject = Subject::new(&case.source);
                let mut ruling = judge(&subject, &opinions, case.expectation.as_ref());
                // The majority can be wrong, so the grammar settles a dispute where it can.
                let is_disputed = case.expectation.is_none() && !ruling.discrepancies.is_empty();
                let arbiter = is_disputed.then(|| subject.ask_grammar()).flatten();
                if arbiter.is_some() {
                    ruling = judge(&subject, &opinions, arbiter.as_ref());
                }
                harvest.counts.cases += 1;
                harvest.counts.valid += u64::from(ruling.is_valid);
                for discrepancy in ruling.discrepancies {
                    let expectation = arbiter.clone().or_else(|| case.expectation.clone());
                    harvest.suspects.add(discrepancy, Example { expectation, ..case.clone() });
                }
            }
        }
        Ok(harvest)
    }

    fn question<'c>(&self, case: &'c Example) -> Question<'c> {
        let edits = match case.origin {
            _ if !self.roster.reparses_incrementally() => 0,
            Origin::Generated(index) if index % EDITED_ONE_IN != 0 => 0,
            Origin::Corpus { .. } if case.source.len() <= MAX_BYTES_FOR_MOST_EDITS => MOST_EDITS,
            _ => FEW_EDITS,
        };
        Question { source: &case.source, edits, in_detail: false }
    }

    /// This shard's case with this number: corpus sources first, then generated ones.
    fn case(&self, number: u64, harvest: &mut Harvest) -> Option<Example> {
        let Some(number) = number.checked_sub(self.sources.len() as u64) else {
            let (file, source) = self.sources[number as usize];
            let expectation = (!self.agree_only).then(|| file.expectation(source));
            harvest.counts.dumps +=
                u64::from(expectation.as_ref().is_some_and(|expected| expected.shape.is_some()));
            return Some(Example {
                origin: Origin::of(file, source),
                source: source.text.clone(),
                expectation,
            });
        };
        let index = number.checked_mul(self.shard.count)?.checked_add(self.shard.index)?;
        if index >= self.generated_end
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
        {
            return None;
        }
        let case = self.generator.case(index);
        harvest.coverage.add(&case);
        harvest.counts.generated += 1;
        harvest.counts.generated_tokens += case.token_count as u64;
        let expect = |tree| Expectation {
            authority: Authority::Grammar,
            is_valid: true,
            shape: Some(Shape::Tree(tree)),
        };
        Some(Example {
            origin: Origin::Generated(index),
            source: case.source,
            expectation: case.tree.map(expect),
        })
    }
}
