//! The runners that threads share, and work on all cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use anyhow::Result;

use super::{Audience, Question, Roster, Runner};
use crate::answer::{Answers, ParserId};

const STACK_BYTES: usize = 16 << 20;
/// One trip to a worker process carries this many questions.
const WORKER_BATCH: usize = 64;
const SERVER_BATCH: usize = 16;

/// Asks the parsers of a roster, from as many threads as there are jobs.
pub struct RunnerPool<'a> {
    /// Who is asked.
    pub roster: &'a Roster,
    jobs: usize,
    idle: Mutex<Vec<Runner>>,
}

impl<'a> RunnerPool<'a> {
    /// No process is started before the first question.
    pub fn new(roster: &'a Roster, jobs: usize) -> Self {
        Self { roster, jobs: jobs.max(1), idle: Mutex::default() }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Runner>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Asks on this thread. A server gets the questions in this order, with no other between them.
    pub(crate) fn ask(&self, questions: &[Question], audience: Audience) -> Result<Vec<Answers>> {
        let idle = self.idle().pop();
        let mut runner = idle.unwrap_or_default();
        let answers = runner.ask(self.roster, questions, audience);
        self.idle().push(runner);
        answers
    }

    pub(crate) fn ask_one(&self, question: Question, audience: Audience) -> Result<Answers> {
        Ok(self.ask(&[question], audience)?.remove(0))
    }

    /// Ends a server, so that the next question goes to one that has seen no other.
    pub(crate) fn restart(&self, parser: ParserId) {
        self.roster.members[parser.0].outside.iter().for_each(|outside| outside.stop_server());
    }

    /// How many questions are best asked at once. A process for each is slow enough that a batch
    /// would delay a deadline and Ctrl-C.
    pub(crate) fn batch_size(&self, audience: Audience) -> usize {
        let asked = self.roster.outsiders().filter(|&parser| self.roster.is_in(parser, audience));
        let size = |parser| if self.roster.is_server(parser) { SERVER_BATCH } else { 1 };
        asked.map(size).min().unwrap_or(WORKER_BATCH)
    }

    /// Does `work`, which has one question at a time for each outside parser. Meanwhile a job that is
    /// left over takes steps, until one says that it is the last.
    pub(crate) fn with_spare_job<R>(
        &self,
        mut step: impl FnMut() -> bool + Send,
        work: impl FnOnce() -> R,
    ) -> R {
        let is_over = AtomicBool::new(false);
        thread::scope(|scope| {
            if self.jobs > self.roster.outsiders().count() {
                let steps = || {
                    while !is_over.load(Relaxed) {
                        if !step() {
                            break;
                        }
                    }
                };
                _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, steps);
            }
            let outcome = work();
            is_over.store(true, Relaxed);
            outcome
        })
    }

    /// The outcomes of `work` on all items, in order.
    pub(crate) fn map<T: Send, R: Send>(
        &self,
        items: impl IntoIterator<Item = T>,
        work: impl Fn(T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let items: Vec<_> = items.into_iter().map(|item| Mutex::new(Some(item))).collect();
        let take = |index: usize| items[index].lock().ok().and_then(|mut item| item.take());
        let work = |index| work(take(index).expect("each index is dealt once"));
        let mut outcomes = Vec::new();
        self.for_each_while(items.len(), |_| true, work, |outcome| outcomes.push(outcome))?;
        Ok(outcomes)
    }

    /// Gives `take` the outcomes of `work` on 0, 1 and so on, in order and with no gap, up to `count`.
    /// No more is started once `goes_on` says no, or there has been an error, which is returned.
    pub(crate) fn for_each_while<R: Send>(
        &self,
        count: usize,
        goes_on: impl Fn(usize) -> bool + Sync,
        work: impl Fn(usize) -> Result<R> + Sync,
        take: impl FnMut(R) + Send,
    ) -> Result<()> {
        let (next, has_failed) = (AtomicUsize::new(0), AtomicBool::new(false));
        let queue = Mutex::new(InOrder { due: 0, early: BTreeMap::new(), take, outcome: Ok(()) });
        on_threads(self.jobs.min(count), &|| {
            while goes_on(next.load(Relaxed)) && !has_failed.load(Relaxed) {
                let index = next.fetch_add(1, Relaxed);
                if index >= count {
                    break;
                }
                let outcome = work(index).inspect_err(|_| has_failed.store(true, Relaxed));
                queue.lock().unwrap_or_else(PoisonError::into_inner).push(index, outcome);
            }
        });
        queue.into_inner().unwrap_or_else(PoisonError::into_inner).outcome
    }
}

/// Hands each outcome on as soon as it is due, while it is still in the cache and other threads work.
struct InOrder<R, Take> {
    due: usize,
    early: BTreeMap<usize, Result<R>>,
    take: Take,
    outcome: Result<()>,
}

impl<R, Take: FnMut(R)> InOrder<R, Take> {
    fn push(&mut self, index: usize, outcome: Result<R>) {
        self.early.insert(index, outcome);
        while self.outcome.is_ok()
            && let Some(outcome) = self.early.remove(&self.due)
        {
            self.outcome = outcome.map(&mut self.take);
            self.due += 1;
        }
    }
}

/// Where the system grants no more threads, fewer do the work.
fn on_threads(count: usize, work: &(dyn Fn() + Sync)) {
    thread::scope(|scope| {
        for _ in 1..count {
            _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        }
        work();
    });
}
