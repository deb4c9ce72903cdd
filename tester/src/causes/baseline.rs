//! Tells which causes a baseline has.
//!
//! A cause is known if the baseline lists its words. The baseline's other sources are put to the
//! parser again and examined like any other, since an earlier version may have named their causes
//! differently, or wrongly.

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::cause::{Cause, Condition};
use super::triage::ParserTriage;
use crate::answer::Kind;
use crate::findings::Finding;
use crate::source::Source;

impl ParserTriage<'_> {
    /// Adds the causes that `known` stands for to `recognized`, and says whether it still occurs.
    pub(super) fn recognize(
        &mut self,
        known: &Finding,
        recognized: &mut FxHashSet<usize>,
    ) -> Result<bool> {
        let (mut recurs, mut found_triggers) = (false, Vec::new());
        for (id, cause) in
            self.causes.all.iter().enumerate().filter(|(_, cause)| looks_like(cause, known))
        {
            let words = cause.trigger();
            let is_listed = words.as_ref().is_none_or(|words| known.triggers.contains(words));
            if is_listed && (words.is_some() || known.triggers.is_empty())
                || cause.example.symptom.identifies_its_bug()
            {
                recognized.insert(id);
                found_triggers.extend(words);
                recurs = true;
            }
        }
        if matches!(known.kind, Kind::Expectation | Kind::Flaky | Kind::State | Kind::Slow) {
            // A run with a baseline looks less closely at time, so it cannot say that a cost is gone.
            return Ok(recurs || known.kind == Kind::Slow);
        }
        // Reports from before there were `examples` have one source for all their triggers.
        let is_current = !known.examples.is_empty();
        let is_unmatched =
            |at: usize| known.triggers.get(at).is_none_or(|it| !found_triggers.contains(it));
        let others = known.examples.iter().enumerate().skip(1).filter(|&(at, _)| is_unmatched(at));
        let first =
            Some(known.bytes()).filter(|_| if is_current { is_unmatched(0) } else { !recurs });
        for text in first.into_iter().chain(others.map(|(_, text)| text.as_bytes())) {
            let source = Source::new(self.language, text);
            let Some(case) = self.experiments.replay(&source, known.kind)? else { continue };
            if !known.has_symptom(&case.symptom) {
                continue;
            }
            self.start_keeping_evidence();
            let Some(id) = self.examine(case.clone())? else { continue };
            recurs = true;
            // A bug that has spread has a smaller example than it had. Earlier versions shrank less well.
            let (then, now) =
                (source.tokens().len(), self.causes.all[id].example.source().tokens().len());
            let is_claim = self.causes.all[id].is_claim();
            if !is_claim
                || !case.answers.is_lexed()
                || then <= now + if is_current { now / 2 } else { now }
            {
                recognized.insert(id);
            }
        }
        Ok(recurs)
    }
}

fn looks_like(cause: &Cause, known: &Finding) -> bool {
    match cause.condition {
        Condition::Chance => known.kind == Kind::Flaky,
        Condition::Preceded(_) => known.kind == Kind::State,
        _ => known.has_symptom(&cause.example.symptom),
    }
}
