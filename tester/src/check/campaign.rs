//! Deals the given and the generated cases out to all cores. Which thread takes which case has no
//! effect on the result.

use std::collections::VecDeque;
use std::ops::Range;

use anyhow::Result;

use super::Plan;
use super::subject::Graded;
use crate::case::{Authority, Case, Expectation, Origin};
use crate::progress::Progress;
use crate::report::Counts;
use crate::runner::{Audience, Effort, Question, RunnerPool, Wait};

/// What went wrong is sorted into causes after this many cases, which bounds the memory.
const CASES_PER_TURN: u64 = 2048;
/// The turns start with so few and double, so that probes get their share of a slow parser's time.
const CASES_IN_FIRST_TURN: u64 = 256;
const MOST_CASES_AHEAD: usize = 2 * CASES_PER_TURN as usize;
/// Messages and incremental reparsing are checked on every corpus source, and on one generated
/// case in this many. One such case costs as much as three others, so later cases have a smaller share.
const THOROUGH_ONE_IN: u64 = 7;
const LATER_THOROUGH_ONE_IN: u64 = 29;
const FIRST_LATER_CASE: u64 = 6000;
const FEW_EDITS: u8 = 4;
/// Each edit is checked by a full parse, so a larger source gets the shorter sequence.
const MAX_BYTES_FOR_MOST_EDITS: usize = 16 << 10;

pub(super) struct Campaign<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) pool: &'a RunnerPool<'a>,
    pub(super) progress: &'a Progress,
    /// How many steps have been taken: one for each given case, then one for each round of shards.
    pub(super) done: u64,
    /// The steps after those that have been run before their turn, one to a batch.
    pub(super) ahead: VecDeque<Batch>,
}

#[derive(Default)]
pub(super) struct Batch {
    pub(super) counts: Counts,
    pub(super) cases: Vec<Graded>,
}

impl Campaign<'_> {
    fn first_round(&self) -> u64 {
        self.plan.numbers.start / self.plan.shard.count
    }

    fn len(&self) -> u64 {
        let rounds = self
            .plan
            .numbers
            .end
            .div_ceil(self.plan.shard.count)
            .saturating_sub(self.first_round());
        rounds.saturating_add(self.plan.given.len() as u64)
    }

    /// The given cases are run even after the deadline.
    fn goes_on(&self, step: u64) -> bool {
        !crate::interrupt::is_requested()
            && (step < self.plan.given.len() as u64 || self.plan.has_time())
    }

    pub(super) fn has_more(&self) -> bool {
        self.done < self.len() && self.goes_on(self.done)
    }

    /// The number from which to go on, unless all cases have been run.
    pub(super) fn next_number(&self) -> Option<u64> {
        let round = self.first_round() + self.done.saturating_sub(self.plan.given.len() as u64);
        (self.done < self.len())
            .then(|| round.saturating_mul(self.plan.shard.count).max(self.plan.numbers.start))
    }

    /// Runs the next cases. What was done before an error is given to `take` all the same.
    pub(super) fn take_turn(
        &mut self,
        needs_features: bool,
        mut take: impl FnMut(Batch) + Send,
    ) -> Result<()> {
        let size = self.pool.batch_size(Audience::Everyone) as u64;
        let length = self.done.clamp(CASES_IN_FIRST_TURN, CASES_PER_TURN);
        let end = self.len().min(self.done.saturating_add(length));
        self.take_ahead(end, &mut take);
        let start = self.done;
        let steps =
            |batch: usize| start + batch as u64 * size..end.min(start + (batch as u64 + 1) * size);
        let mut done = start;
        let outcome = self.pool.for_each_while(
            (end - start).div_ceil(size) as usize,
            |batch| self.goes_on(steps(batch).start),
            |batch| self.check(steps(batch), needs_features),
            |batch| {
                take(batch);
                done = end.min(done + size);
            },
        );
        self.done = done;
        outcome
    }

    /// Sorting asks one question at a time, and leaves cores idle if each answer takes a process. So
    /// later cases are run during `work`. They would disturb a server's history, and a timed run
    /// could not tell whether their turn will come.
    pub(super) fn run_ahead_during<R>(&mut self, work: impl FnOnce() -> R) -> R {
        let (pool, roster) = (self.pool, self.pool.roster);
        let has_only_commands = roster.outsiders().next().is_some()
            && !roster.outsiders().any(|parser| roster.is_server(parser));
        if !has_only_commands || self.plan.deadline.is_some() {
            return work();
        }
        let run_next = || {
            let step = self.done + self.ahead.len() as u64;
            let is_wanted =
                step < self.len() && self.goes_on(step) && self.ahead.len() < MOST_CASES_AHEAD;
            // An error will come again when it is that case's turn.
            let batch = is_wanted.then(|| self.check(step..step + 1, true).ok()).flatten();
            batch.map(|batch| self.ahead.push_back(batch)).is_some()
        };
        pool.with_spare_job(run_next, work)
    }

    /// Hands over what has been run ahead, up to the step `end`.
    pub(super) fn take_ahead(&mut self, end: u64, mut take: impl FnMut(Batch)) {
        while self.done < end
            && let Some(batch) = self.ahead.pop_front()
        {
            take(batch);
            self.done += 1;
        }
    }

    fn check(&self, steps: Range<u64>, needs_features: bool) -> Result<Batch> {
        let (Plan { given, shard, numbers, generator, .. }, mut counts) =
            (self.plan, Counts::default());
        let mut cases = Vec::new();
        for step in steps {
            let Some(round) = step.checked_sub(given.len() as u64) else {
                let case = given[step as usize].clone();
                counts.dumps +=
                    u64::from(case.expectation.as_ref().is_some_and(|it| it.tree.is_some()));
                cases.push(case);
                continue;
            };
            if let Some(number) =
                shard.number_in(self.first_round() + round).filter(|it| numbers.contains(it))
            {
                let generated = generator.case(number);
                counts.generated += 1;
                counts.generated_tokens += generated.token_count as u64;
                let expect = |tree| Expectation {
                    authority: Authority::Generator,
                    is_valid: true,
                    tree: Some(tree),
                };
                let (origin, expectation) =
                    (Origin::Generated(generated.index), generated.tree.map(expect));
                cases.push(Case { origin, source: generated.source, expectation });
            }
        }
        let questions: Vec<Question> = cases.iter().map(|case| self.question(case)).collect();
        let answers = self.pool.ask(&questions, Audience::Everyone)?;
        self.progress.advance(cases.len() as u64);
        let grade = |(case, answers)| Graded::new(self.pool, case, answers, needs_features);
        let cases: Vec<Graded> = cases.into_iter().zip(answers).map(grade).collect();
        counts.cases = cases.len() as u64;
        counts.valid = cases.iter().filter(|it| it.ruling.is_valid).count() as u64;
        counts.edits = questions.iter().map(|question| u64::from(question.effort.edits)).sum();
        Ok(Batch { counts, cases })
    }

    fn question(&self, case: &Case) -> Question {
        let one_in =
            |index| if index < FIRST_LATER_CASE { THOROUGH_ONE_IN } else { LATER_THOROUGH_ONE_IN };
        let edits = match case.origin {
            Origin::Generated(index) if index % one_in(index) != 0 => 0,
            Origin::Generated(_) => FEW_EDITS,
            _ if case.source.text.len() <= MAX_BYTES_FOR_MOST_EDITS => Effort::MOST_EDITS,
            _ => FEW_EDITS,
        };
        let effort = Effort {
            has_messages: edits > 0,
            edits: if self.pool.roster.has_edits { edits } else { 0 },
        };
        Question { effort, ..Question::new(&case.source, Wait::Adaptive) }
    }
}
