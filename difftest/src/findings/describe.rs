//! A finding in words.

use super::Finding;
use crate::case::{Authority, Case};
use crate::console::one_line;
use crate::judge::{ACCEPTS, REJECTS, Symptom, Trial};
use crate::opinion::{Complaint, Kind, Opinion, Opinions, Seat};
use crate::panel::Roster;
use crate::shape::Shape;

/// One thing that is wrong with the opinions on a case.
pub(crate) struct Sighting<'a> {
    pub(crate) case: &'a Case,
    pub(crate) opinions: &'a Opinions,
    pub(crate) symptom: &'a Symptom,
    pub(crate) culprits: &'a [Seat],
}

impl Finding {
    pub(crate) fn new(sighting: &Sighting, roster: &Roster) -> Self {
        let Sighting { case, opinions, symptom, culprits } = *sighting;
        let trial = Trial::new(case, opinions);
        let ruling = trial.rule();
        let is_upright = |&(seat, opinion): &(Seat, &Opinion)| {
            opinion.verdict().is_some()
                && !culprits.contains(&seat)
                && !ruling.faults.iter().any(|fault| fault.seat == seat)
        };
        // The parsers are named before the grammar.
        let mut upright: Vec<Seat> =
            opinions.judged().filter(is_upright).map(|(seat, _)| seat).collect();
        upright.retain(|&seat| seat != Seat::ORACLE || symptom.kind != Kind::Expectation);
        upright.sort_by_key(|&seat| seat == Seat::ORACLE);
        let names =
            |seats: &[Seat]| seats.iter().map(|&seat| roster.name(seat)).collect::<Vec<_>>();
        let mut others = names(&upright);
        others.extend(case.expectation.as_ref().map(|expectation| match expectation.authority {
            Authority::Generator => "the generator",
            Authority::TestFile => "the test file",
        }));

        // A wrong acceptance is best explained by the first error of whoever rejects.
        let speakers: Vec<Seat> = match symptom.kind {
            _ if symptom.variety == ACCEPTS && symptom.kind != Kind::Tokens => {
                upright.iter().copied().take(1).collect()
            }
            Kind::FirstError => culprits
                .iter()
                .copied()
                .chain(trial.right_first_error().map(|(seat, _)| seat))
                .collect(),
            _ => culprits.to_vec(),
        };
        let remark = |&seat: &Seat| {
            let text = match opinions.of(seat) {
                Opinion::Fails(failure) => failure.message.clone(),
                opinion => complaint(opinion.first_error()?, &case.source, symptom.kind)?,
            };
            Some(one_line(format!("{}: {text}", roster.name(seat))))
        };

        let difference = opinions.is_lexed().then(|| trial.difference(culprits[0])).flatten();
        let differing_token = difference.as_ref().and_then(|difference| {
            let Some(Shape::Tree(tree)) = opinions.of(Seat::ORACLE).shape() else { return None };
            let node = tree.nodes().get(difference.common).or(tree.nodes().last())?;
            Some(trial.tokens().span(node.token()).start())
        });
        let error = speakers.iter().find_map(|&seat| opinions.of(seat).first_error()?.offset());
        Self {
            parsers: names(culprits).into_iter().map(String::from).collect(),
            valid: Some(ruling.is_valid),
            error_line: error.or(differing_token).map(|offset| position(&case.source, offset).0),
            variety: Some(symptom.variety.clone()),
            symptom: Some(symptom.message.clone()).filter(|message| !message.is_empty()),
            summary: summary(symptom, names(culprits), others),
            remarks: speakers.iter().filter_map(remark).collect(),
            diff: difference.map(|difference| difference.lines()).unwrap_or_default(),
            ..Self::bare(&case.origin, symptom.kind, &case.source, case.edition)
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
        (Kind::Flaky, _) => format!("{culprits} answer{s} this differently from run to run"),
    }
}

fn complaint(error: &Complaint, source: &[u8], kind: Kind) -> Option<String> {
    let place = error.offset().map(|offset| position(source, offset));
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

/// `a`, `a and b`, `a, b and c`.
fn join(names: &[&str]) -> String {
    match names.split_last() {
        Some((last, [])) => (*last).to_owned(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => "no one".to_owned(),
    }
}
