//! How long to wait for a parser.
//!
//! A parser that hangs on one case in ten would make a run take hours at the full time limit. So
//! after its first hang the limit drops, and a hang is reported only if it recurs at the full one.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

const SHORTEST: Duration = Duration::from_millis(100);
const USUAL_ANSWER_FACTOR: u32 = 8;
/// Any linear parser is faster than this, even in a debug build on a busy machine.
const TIME_PER_BYTE: Duration = Duration::from_micros(20);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wait {
    Adaptive,
    Full,
    /// For measuring. Running out of this time is not remembered as a hang.
    AtMost(Duration),
}

pub(super) struct AdaptiveTimeout {
    full: Duration,
    has_hung: AtomicBool,
    /// A moving average, so that one slow answer does not raise the limit for good.
    usual_answer_micros: AtomicU64,
}

impl AdaptiveTimeout {
    pub(super) fn new(full: Duration) -> Self {
        Self { full, has_hung: AtomicBool::new(false), usual_answer_micros: AtomicU64::new(0) }
    }

    pub(super) fn limit(&self, wait: Wait, source: &[u8]) -> Duration {
        let with_size = |base: Duration| base.saturating_add(TIME_PER_BYTE * source.len() as u32);
        match wait {
            Wait::AtMost(limit) => limit.min(with_size(self.full)),
            Wait::Adaptive if self.has_hung.load(Relaxed) => {
                let usual = Duration::from_micros(self.usual_answer_micros.load(Relaxed));
                with_size((usual * USUAL_ANSWER_FACTOR).max(SHORTEST).min(self.full))
            }
            Wait::Adaptive | Wait::Full => with_size(self.full),
        }
    }

    pub(super) fn note_hang(&self) {
        self.has_hung.store(true, Relaxed);
    }

    pub(super) fn note(&self, wait: Wait, is_hang: bool, took: Duration) {
        let (usual, took) = (self.usual_answer_micros.load(Relaxed), took.as_micros() as u64);
        match wait {
            Wait::AtMost(_) => {}
            _ if is_hang => self.note_hang(),
            _ if usual == 0 => self.usual_answer_micros.store(took, Relaxed),
            _ => self.usual_answer_micros.store((15 * usual + took) / 16, Relaxed),
        }
    }
}
