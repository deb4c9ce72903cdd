//! From the cases that went wrong to one shrunk finding for each cause.

mod baseline;
mod cause;
mod describe;
mod suspects;

use std::path::PathBuf;
use std::sync::atomic::AtomicBool;

use anyhow::Result;
pub(crate) use baseline::Baseline;
use cause::Cause;
pub(crate) use describe::Evidence;
use rayon::prelude::*;
use suspects::Lineup;
pub(crate) use suspects::Suspects;

use crate::corpus::{Source, TestFile};
use crate::judge::{Discrepancy, Expectation, Kind, Subject, judge};
use crate::panel::{Panel, Question, Roster, Wait};
use crate::shrink::shrink;

/// After this many causes of one discrepancy, further cases are counted with the last.
const MAX_SHRINKS_PER_DISCREPANCY: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    Corpus { path: PathBuf, line: usize, name: String },
    Generated(u64),
}

impl Origin {
    pub(crate) fn of(file: &TestFile, source: &Source) -> Self {
        Self::Corpus { path: file.path.clone(), line: source.line, name: file.name_of(source) }
    }

    pub(crate) fn name(&self) -> String {
        match self {
            Self::Corpus { name, .. } => name.clone(),
            Self::Generated(index) => format!("generated-{index}"),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub(crate) origin: Origin,
    pub(crate) source: Vec<u8>,
    pub(crate) expectation: Option<Expectation>,
}

pub(crate) struct Finding {
    /// The smallest case with this cause, which `source` was shrunk from.
    pub(crate) origin: Origin,
    pub(crate) kind: Kind,
    pub(crate) variety: String,
    pub(crate) parsers: Vec<String>,
    pub(crate) source: Vec<u8>,
    /// How many cases have this cause.
    pub(crate) count: u64,
    pub(crate) evidence: Evidence,
    pub(crate) is_known: bool,
}

impl Finding {
    /// A test file that expects a dump of a source that it does not have.
    pub(crate) fn stray_dump(file: &TestFile, name: &str) -> Self {
        let origin = Origin::Corpus {
            path: file.path.clone(),
            line: 1,
            name: format!("{} ({name})", file.path.display()),
        };
        let summary =
            "the test file has an expected dump that belongs to none of its sources".to_owned();
        let evidence = Evidence { summary, ..Evidence::default() };
        let (parsers, source) = (Vec::new(), Vec::new());
        Self {
            origin,
            kind: Kind::Expectation,
            variety: "stray".into(),
            parsers,
            source,
            count: 1,
            evidence,
            is_known: false,
        }
    }

    fn cause(&self) -> Cause {
        Cause::new(self.kind, &self.origin.name(), &self.source, self.evidence.symptom.clone())
    }
}

/// Shrinks and groups the suspects. Once `hurry` is set, nothing more is shrunk.
pub(crate) fn investigate(
    suspects: Suspects,
    roster: &Roster,
    hurry: &AtomicBool,
) -> Result<Vec<Finding>> {
    let lineups: Vec<(Discrepancy, Lineup)> = suspects.into_lineups().collect();
    let findings = lineups.into_par_iter().map(|(discrepancy, lineup)| {
        causes_of(&discrepancy, lineup, &mut Panel::new(roster), hurry)
    });
    Ok(findings.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

fn causes_of(
    discrepancy: &Discrepancy,
    lineup: Lineup,
    panel: &mut Panel,
    hurry: &AtomicBool,
) -> Result<Vec<Finding>> {
    let mut found: Vec<(Cause, Finding)> = Vec::new();
    let mut shrinks_left = MAX_SHRINKS_PER_DISCREPANCY;
    let mut unexamined = lineup.count;
    for example in lineup.smallest_first() {
        let unshrunk = Cause::new(discrepancy.kind, &example.origin.name(), &example.source, None);
        if let Some((_, finding)) = found.iter_mut().find(|(cause, _)| cause.explains(&unshrunk)) {
            finding.count += 1;
        } else if shrinks_left == 0 {
            continue;
        } else if let Some(finding) = examine(discrepancy, example, panel, hurry)? {
            shrinks_left -= usize::from(discrepancy.kind != Kind::Expectation);
            let cause = finding.cause();
            match found.iter_mut().find(|(earlier, _)| earlier.explains(&cause)) {
                Some((_, earlier)) => earlier.count += 1,
                None => found.push((cause, finding)),
            }
        }
        unexamined -= 1;
    }
    if let Some((_, last)) = found.last_mut() {
        last.count += unexamined;
    }
    Ok(found.into_iter().map(|(_, finding)| finding).collect())
}

/// The finding in `example`, unless it was a hang that does not recur at the full time limit.
pub(crate) fn examine(
    discrepancy: &Discrepancy,
    example: Example,
    panel: &mut Panel,
    hurry: &AtomicBool,
) -> Result<Option<Finding>> {
    let shrunk = match discrepancy.kind {
        Kind::Expectation => None,
        _ => shrink(&example.source, discrepancy, panel, hurry)?,
    };
    let shrunk = shrunk.map(|source| (Subject::new(&source).ask_grammar(), source));
    let attempts: Vec<_> =
        shrunk.into_iter().chain([(example.expectation, example.source)]).collect();
    for (index, (expectation, source)) in attempts.iter().enumerate() {
        let question = Question::about(source, discrepancy.kind);
        let opinions = panel.ask_one(question, Wait::Full)?;
        let subject = Subject::new(source);
        let ruling = judge(&subject, &opinions, expectation.as_ref());
        let recurs = ruling.discrepancies.contains(discrepancy);
        // A parser that answers differently when asked again is still worth reporting.
        if recurs || index + 1 == attempts.len() && discrepancy.kind != Kind::Hang {
            let names = &panel.roster.names;
            let mut evidence = Evidence::new(
                discrepancy,
                &subject,
                &opinions,
                &ruling,
                expectation.as_ref(),
                names,
            );
            if !recurs {
                evidence.summary += " (but not when asked again)";
            }
            return Ok(Some(Finding {
                origin: example.origin,
                kind: discrepancy.kind,
                variety: discrepancy.variety.clone(),
                parsers: discrepancy.culprits.iter().map(|&index| names[index].clone()).collect(),
                source: source.clone(),
                count: 1,
                evidence,
                is_known: false,
            }));
        }
    }
    Ok(None)
}
