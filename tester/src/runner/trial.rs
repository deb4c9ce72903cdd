//! Tries each outside program on a few plain sources, before a wrong command wastes a whole run.

use std::sync::Arc;

use anyhow::Result;

use super::{Audience, Question, RunnerPool, Wait};
use crate::answer::{Answer, ParserId};
use crate::source::{Samples, Source};
use crate::words::shown;

/// A parser may lack any one construct, so several are tried.
const MOST_VALID_SOURCES: usize = 12;
const MOST_INVALID_SOURCES: usize = 3;

/// What the trial has shown.
#[derive(Default)]
pub(crate) struct Trial {
    /// About programs that seem to be set up wrongly.
    pub(crate) warnings: Vec<String>,
    /// Those programs. No probe is spent on them.
    pub(crate) misconfigured: Vec<ParserId>,
}

impl Trial {
    pub(crate) fn run(pool: &RunnerPool) -> Result<Self> {
        let (roster, mut trial) = (pool.roster, Self::default());
        for parser in roster.outsiders() {
            if let Some(trouble) = trouble_with(pool, parser)? {
                trial.warnings.push(format!("the parser `{}` {trouble}", roster.name(parser)));
                trial.misconfigured.push(parser);
            }
            roster.members[parser.0].outside.iter().for_each(|outside| outside.end_trial());
        }
        Ok(trial)
    }
}

fn trouble_with(pool: &RunnerPool, parser: ParserId) -> Result<Option<String>> {
    let samples = Samples::of(pool.roster.language);
    let all = || samples.valid.iter().filter(|source| !source.tokens().is_empty());
    // The smallest, then others from all over the grammar.
    let spread =
        all().take(3).chain(all().step_by(all().count().div_ceil(MOST_VALID_SOURCES).max(1)));
    let valid: Vec<_> = spread.take(MOST_VALID_SOURCES).cloned().collect();
    if let Some(answer) = wrong_on_all(pool, parser, &valid, true)? {
        let (verb, message) = match &answer {
            Answer::Fails(failure) => ("fails on", failure.message.as_str()),
            Answer::Unsure(message) => ("is unsure of", message.as_str()),
            _ => ("rejects", answer.first_error().map_or("", |error| &error.message)),
        };
        let message = if message.is_empty() { String::new() } else { format!(" ({message})") };
        return Ok(Some(format!(
            "{verb} everything that it was tried on, even `{}`{message}; check its command",
            shown(valid[0].text.trim_ascii())
        )));
    }
    let invalid = &samples.invalid[..samples.invalid.len().min(MOST_INVALID_SOURCES)];
    Ok(wrong_on_all(pool, parser, invalid, false)?.and_then(|answer| match answer {
        Answer::Accepts(_) => Some(format!(
            "accepts everything that it was tried on, even `{}`; check that its command has \
             `{{}}`, or say how it rejects with `reject-output` in the configuration",
            shown(invalid[0].text.trim_ascii())
        )),
        Answer::Fails(failure) if failure.variety.starts_with("exit") => Some(format!(
            "crashes on every broken source that it was tried on ({}); if that is how it \
             rejects, say so with `reject-status` in the configuration",
            failure.variety
        )),
        _ => None,
    }))
}

/// The first answer, if none has the verdict.
fn wrong_on_all(
    pool: &RunnerPool,
    parser: ParserId,
    sources: &[Arc<Source>],
    verdict: bool,
) -> Result<Option<Answer>> {
    let mut first = None;
    for source in sources {
        let answers =
            pool.ask_one(Question::new(source, Wait::Adaptive), Audience::Only(parser))?;
        if answers.of(parser).verdict() == Some(verdict) || !answers.is_lexed() {
            return Ok(None);
        }
        first.get_or_insert_with(|| answers.of(parser).clone());
    }
    Ok(first)
}
