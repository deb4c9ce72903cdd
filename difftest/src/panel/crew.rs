//! One panel for each core.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;

use anyhow::Result;

use super::{Panel, Roster};

const STACK_BYTES: usize = 16 << 20;

pub(crate) struct Crew<'a>(Vec<Panel<'a>>);

impl<'a> Crew<'a> {
    pub(crate) fn new(roster: &'a Roster, jobs: usize) -> Self {
        Self((0..jobs.max(1)).map(|_| Panel::new(roster)).collect())
    }

    pub(crate) fn roster(&self) -> &'a Roster {
        self.0[0].roster
    }

    /// For work that goes one step at a time.
    pub(crate) fn panel(&mut self) -> &mut Panel<'a> {
        &mut self.0[0]
    }

    pub(crate) fn map<T: Sync, R: Send>(
        &mut self,
        items: &[T],
        work: impl Fn(&mut Panel, &T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        self.map_while(items.len(), |_| true, |panel, index| work(panel, &items[index]))
            .into_iter()
            .collect()
    }

    /// The outcomes of `work` on 0, 1 and so on, in order and with no gap, up to `count`. No more is
    /// started once `goes_on` says no, or there has been an error.
    pub(crate) fn map_while<R: Send>(
        &mut self,
        count: usize,
        goes_on: impl Fn(usize) -> bool + Sync,
        work: impl Fn(&mut Panel, usize) -> Result<R> + Sync,
    ) -> Vec<Result<R>> {
        let (next, has_failed) = (AtomicUsize::new(0), AtomicBool::new(false));
        let run = |panel: &mut Panel| {
            let mut outcomes = Vec::new();
            while goes_on(next.load(Relaxed)) && !has_failed.load(Relaxed) {
                let index = next.fetch_add(1, Relaxed);
                if index >= count {
                    break;
                }
                let outcome = work(panel, index).inspect_err(|_| has_failed.store(true, Relaxed));
                outcomes.push((index, outcome));
            }
            outcomes
        };
        let (own, others) = self.0.split_at_mut(1);
        let mut outcomes = thread::scope(|scope| {
            // Where the system grants no more threads, fewer do the work.
            let spawn = |panel| {
                let builder = thread::Builder::new().stack_size(STACK_BYTES);
                builder.spawn_scoped(scope, || run(panel)).ok()
            };
            let threads: Vec<_> =
                others.iter_mut().take(count.saturating_sub(1)).map_while(spawn).collect();
            let mut outcomes = run(&mut own[0]);
            for thread in threads {
                outcomes
                    .extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            outcomes
        });
        outcomes.sort_by_key(|(index, _)| *index);
        outcomes.into_iter().map(|(_, outcome)| outcome).collect()
    }
}
