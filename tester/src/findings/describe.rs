//! A finding in words.

use super::Finding;
use crate::answer::{Answer, Answers, Diagnostic, Kind, ParserId};
use crate::case::{Authority, Case};
use crate::judge::{ACCEPTS, Judge, MALFORMED_NODES, Outcome, REJECTS, Symptom};
use crate::ordering::OrderBy;
use crate::runner::Roster;
use crate::words::{join, one_line};

/// One thing that is wrong with the answers about a case.
pub(crate) struct Sighting<'a> {
    pub(crate) case: &'a Case,
    pub(crate) answers: &'a Answers,
    pub(crate) symptom: &'a Symptom,
    pub(crate) culprits: &'a [ParserId],
}

impl Finding {
    pub(crate) fn new(sighting: &Sighting, roster: &Roster) -> Self {
        let Sighting { case, answers, symptom, culprits } = *sighting;
        let (judge, source) = (Judge { case, answers, original: roster.original() }, &case.source);
        let ruling = judge.rule();
        let is_right = |&(parser, answer): &(ParserId, &Answer)| {
            let is_overruled = parser == ParserId::GRAMMAR && symptom.kind == Kind::Expectation;
            let is_wrong = matches!(ruling.outcome(parser), Outcome::Wrong(_));
            answer.verdict().is_some() && !culprits.contains(&parser) && !is_wrong && !is_overruled
        };
        let mut right: Vec<ParserId> =
            answers.iter().filter(is_right).map(|(parser, _)| parser).collect();
        // Whom else was asked depends on how the case was found, so only those who decide are named.
        right.retain(|&it| {
            roster.program(it).is_none()
                || Some(it) == roster.original()
                || case.expectation.is_some()
        });
        right.order_by(|&parser| parser == ParserId::GRAMMAR);
        let names =
            |all: &[ParserId]| all.iter().map(|&parser| roster.name(parser)).collect::<Vec<_>>();
        let mut others = names(&right);
        others.extend(case.expectation.as_ref().map(|expectation| match expectation.authority {
            Authority::Generator => "the generator",
            Authority::TestFile => "the test file",
        }));

        // A wrong acceptance is best explained by the first error of whoever rejects.
        let speakers: Vec<ParserId> = match symptom.kind {
            Kind::Verdict | Kind::Expectation if symptom.variety == ACCEPTS => {
                right.iter().copied().take(1).collect()
            }
            Kind::FirstError => culprits
                .iter()
                .copied()
                .chain(judge.right_first_error().map(|(it, _)| it))
                .collect(),
            _ => culprits.to_vec(),
        };
        let own_error = || {
            source.error().map(|it| Diagnostic {
                offset: Some(it.offset),
                message: it.message.clone(),
                ..Diagnostic::default()
            })
        };
        let error_of = |parser| match answers.of(parser).first_error()? {
            error if parser == ParserId::GRAMMAR && error.message.is_empty() => own_error(),
            error => Some(error.clone()),
        };
        let remark = |&parser: &ParserId| {
            let text = match answers.of(parser) {
                Answer::Fails(failure) => failure.message.clone(),
                _ => error_words(&error_of(parser)?, &source.text, symptom.kind)?,
            };
            Some(one_line(format!("{}: {text}", roster.name(parser))))
        };
        let doubt = roster.original().and_then(|original| match answers.of(original) {
            Answer::Unsure(message) => Some(format!(
                "{} is unsure, so it does not confirm this: {message}",
                roster.name(original)
            )),
            _ => None,
        });

        let difference =
            answers.is_lexed().then(|| judge.difference(culprits[0])).flatten().unwrap_or_default();
        let error = speakers.iter().find_map(|&parser| error_of(parser)?.offset);
        Self {
            parsers: names(culprits).into_iter().map(String::from).collect(),
            valid: Some(ruling.is_valid),
            error_line: error.or(difference.offset).map(|offset| position(&source.text, offset).0),
            variety: Some(symptom.variety.clone()),
            symptom: Some(symptom.message.clone()).filter(|message| !message.is_empty()),
            summary: summary(symptom, names(culprits), others),
            remarks: speakers.iter().filter_map(remark).chain(doubt).collect(),
            diff: difference.lines,
            ..Self::bare(&case.origin, symptom.kind, source)
        }
    }
}

fn summary(symptom: &Symptom, culprits: Vec<&str>, others: Vec<&str>) -> String {
    let s = if culprits.len() == 1 { "s" } else { "" };
    let (culprits, others) = (join(&culprits), join(&others));
    match (symptom.kind, symptom.variety.as_str()) {
        (Kind::Verdict | Kind::Expectation, ACCEPTS) => {
            format!("{culprits} accept{s} this, unlike {others}")
        }
        (Kind::Verdict | Kind::Expectation, REJECTS) => {
            format!("{culprits} reject{s} this, unlike {others}")
        }
        (Kind::Tree, _) if symptom.message == MALFORMED_NODES => {
            format!("{culprits} answer{s} with malformed `nodes`")
        }
        (Kind::Verdict | Kind::Expectation | Kind::Tree, _) => {
            format!("{culprits} build{s} another tree (+) than {others} (-)")
        }
        (Kind::InvalidTree, _) => format!("{culprits} build{s} a tree that fails the verifier"),
        (Kind::Incremental, _) => format!("{culprits} reparse{s} an edit of this wrongly"),
        (Kind::Panic, _) => format!("{culprits} panic{s} on this"),
        (Kind::Crash, _) => format!("{culprits} die{s} on this"),
        (Kind::Hang, _) => format!("{culprits} hang{s} on this"),
        (Kind::Tokens, _) => format!("{culprits} read{s} this otherwise than the second lexer"),
        (Kind::FirstError, _) => format!("{culprits} give{s} another first error than {others}"),
        (Kind::Flaky | Kind::State, _) => {
            format!("{culprits} answer{s} this differently from run to run")
        }
        (Kind::Slow, _) => {
            format!("{culprits} take{s} time that grows much faster than this source")
        }
    }
}

fn error_words(error: &Diagnostic, source: &[u8], kind: Kind) -> Option<String> {
    let place = error.offset.map(|offset| position(source, offset));
    let place = place.map(|(line, column)| format!("{line}:{column}: ")).unwrap_or_default();
    let code = if kind == Kind::FirstError && !error.code.is_empty() {
        format!(" [{}]", error.code)
    } else {
        String::new()
    };
    Some(format!("{place}{}{code}", error.message)).filter(|text| !text.is_empty())
}

/// The line and column, from 1. The offset is a parser's, so it can be anything.
fn position(source: &[u8], offset: usize) -> (usize, usize) {
    let before = &source[..offset.min(source.len())];
    let mut lines = before.split(|&byte| byte == b'\n');
    (lines.clone().count(), lines.next_back().map_or(0, <[u8]>::len) + 1)
}
