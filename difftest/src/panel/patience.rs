//! How long to wait for a parser.
//!
//! A parser that hangs on one case in ten would make a run take hours at the full time limit. So
//! after its first hang the limit drops, and a hang is reported only if it recurs at the full one.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

const SHORTEST: Duration = Duration::from_millis(50);
const SLOWEST_ANSWER_FACTOR: u32 = 5;
/// Any linear parser is faster than this, even in a debug build on a busy machine.
const TIME_PER_BYTE: Duration = Duration::from_micros(20);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wait {
    Adaptive,
    Full,
}

pub(super) struct Patience {
    full: Duration,
    has_hung: AtomicBool,
    slowest_answer_micros: AtomicU64,
}

impl Patience {
    pub(super) fn new(full: Duration) -> Self {
        Self { full, has_hung: AtomicBool::new(false), slowest_answer_micros: AtomicU64::new(0) }
    }

    /// The limit for an empty source.
    pub(super) fn limit(&self, wait: Wait) -> Duration {
        if wait == Wait::Full || !self.has_hung.load(Relaxed) {
            return self.full;
        }
        let slowest = Duration::from_micros(self.slowest_answer_micros.load(Relaxed));
        (slowest * SLOWEST_ANSWER_FACTOR).max(SHORTEST).min(self.full)
    }

    pub(super) fn note_hang(&self) {
        self.has_hung.store(true, Relaxed);
    }

    pub(super) fn note_answer(&self, took: Duration) {
        self.slowest_answer_micros.fetch_max(took.as_micros() as u64, Relaxed);
    }
}

pub(super) fn limit_for(source: &[u8], base: Duration) -> Duration {
    base.saturating_add(TIME_PER_BYTE * source.len() as u32)
}
