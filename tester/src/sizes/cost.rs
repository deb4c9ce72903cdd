//! Finds time that grows much faster than the input.
//!
//! A busy machine makes any one answer slow, but not every answer about a large source and none
//! about a small one in between. So the two take turns, and the large one must be late every time.

use std::time::Duration;

use anyhow::Result;

use super::{Progress, Stretcher, Threshold, size_words, theme};
use crate::answer::{Kind, ParserId};
use crate::case::Case;
use crate::causes::FailingCase;
use crate::judge::Symptom;
use crate::runner::{Audience, Question, Wait};

/// Less than this is lost in the noise.
const NOTICEABLE: Duration = Duration::from_millis(300);
/// A source is held against one so many times smaller. It must take four times that much longer.
const SIZE_RATIO: usize = 8;
const TIME_RATIO: u32 = 32;
const GROWTH: &str = "with time that grows much faster than the source";
const ROUNDS: usize = 3;

/// More than linear growth from the size that passed could need.
pub(super) fn allowance(
    overhead: Duration,
    (passed, took): (usize, Duration),
    size: usize,
) -> Duration {
    overhead + took.mul_f64(3.0 * size as f64 / passed as f64).max(NOTICEABLE)
}

/// Time that was just short of a finding when a baseline was written must not be new by chance.
pub(crate) fn noticeable_time(has_baseline: bool) -> Duration {
    NOTICEABLE * if has_baseline { 3 } else { 1 }
}

impl Stretcher<'_, '_> {
    /// If it does, that is a finding.
    pub(super) fn grows_too_fast(
        &mut self,
        parser: ParserId,
        progress: &Progress,
        size: usize,
    ) -> Result<bool> {
        let template = progress.template;
        let is_known = |it: &Threshold| {
            it.parser == parser
                && matches!(it.symptom.kind, Kind::Hang | Kind::Slow)
                && theme(it.axis) == theme(template.axis)
        };
        if self.found.iter().any(is_known) {
            return Ok(true);
        }
        let ask = |size, wait| {
            let question = Question::new(&template.source(self.language, size), wait);
            self.pool.ask_one(question, Audience::Only(parser))
        };
        let is_late = |size, limit| {
            let reply = ask(size, Wait::AtMost(limit))?.0.swap_remove(parser.0);
            anyhow::Ok(reply.answer.is_hang() || reply.took > limit)
        };
        let (small, mut limit) = ((size / SIZE_RATIO).max(template.smallest + 1), Duration::ZERO);
        for _ in 0..ROUNDS {
            let [least, took] = [template.smallest + 1, small]
                .map(|size| ask(size, Wait::Full).map(|it| it.0[parser.0].took));
            let (least, took) = (least?.min(progress.overhead), took?);
            limit =
                limit.max(took + (took.saturating_sub(least) * TIME_RATIO).max(self.noticeable));
            if !is_late(size, limit)? {
                return Ok(false);
            }
        }
        // What the original cannot do either is no finding, and neither is anything larger.
        if let Some(original) = self.pool.roster.original()
            && ask(size, Wait::AtMost(limit / 2))?.departs_from_grammar(original)
        {
            return Ok(true);
        }
        // Where time grows slowly from one size to the next, noise decides the last steps anyway.
        let mut sizes = small..size;
        while sizes.len()
            > 1 + usize::from(sizes.end > 2 * SIZE_RATIO * SIZE_RATIO * SIZE_RATIO) * sizes.end / 16
        {
            let middle = sizes.start.midpoint(sizes.end);
            if is_late(middle, limit)? { sizes.end = middle } else { sizes.start = middle }
        }

        let (slow, most) = (sizes.end, progress.sizes.first().copied().unwrap_or(size));
        let mut further: Vec<usize> =
            [0, 1, 2, 4, 8].map(|steps| (slow + steps * (slow / 8).max(1)).min(most)).into();
        further.dedup();
        let growth = format!("{}, {GROWTH}", size_words(self.language, template, slow));
        for size in further {
            let hang = self.failure(parser, &template.source(self.language, size), Wait::Full)?;
            if let Some(example) = hang.filter(|it| it.symptom.kind == Kind::Hang) {
                let words = size_words(self.language, template, size);
                let words = if size == slow { words } else { format!("{words}, {GROWTH}") };
                self.pool.roster.expect_hangs_from(parser);
                self.report(parser, template, [slow, size], words, example);
                return Ok(true);
            }
        }
        let (case, answers) =
            (Case::probe(template.source(self.language, slow)), ask(slow, Wait::Full)?);
        let example =
            FailingCase { case, answers, symptom: Symptom::new(Kind::Slow, "", ""), weight: 0 };
        self.report(parser, template, [slow; 2], growth, example);
        Ok(true)
    }
}
