//! From causes to findings.

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::cause::Condition;
use super::experiments::FailingCase;
use super::groups::{Group, groups};
use super::triage::ParserTriage;
use crate::answer::{Kind, ParserId};
use crate::findings::{Finding, Sighting};
use crate::interrupt::unless_given_up;
use crate::runner::Roster;

/// Symptoms that there was no time to look into get a finding each, up to this many.
const MOST_RAW_FINDINGS: usize = 10;

/// What was found.
#[derive(Default)]
pub(crate) struct Conclusion {
    pub(crate) findings: Vec<Finding>,
    /// Where the original and the grammar differ.
    pub(crate) undescribed: Vec<Finding>,
    /// Failing cases that were put down to no finding.
    pub(crate) unexamined: u64,
    /// By finding of the baseline, whether it still occurs.
    pub(crate) recurs: Vec<bool>,
}

/// A finding, before those of several parsers are joined.
struct Draft {
    parsers: Vec<ParserId>,
    example: FailingCase,
    finding: Finding,
}

pub(crate) fn conclude(
    triages: Vec<ParserTriage>,
    baseline: &[Finding],
    roster: &Roster,
) -> Result<Conclusion> {
    let mut conclusion =
        Conclusion { recurs: vec![false; baseline.len()], ..Conclusion::default() };
    let mut drafts: Vec<Draft> = Vec::new();
    for mut triage in triages {
        let (parser, mut recognized) = (triage.parser(), FxHashSet::default());
        let is_own = |known: &Finding, edition: Option<&str>| {
            let is_of_edition = known.edition.as_deref().or(roster.language.edition()) == edition;
            is_of_edition && known.parsers.iter().any(|name| roster.named(name) == Some(parser))
        };
        for (known, recurs) in baseline.iter().zip(&mut conclusion.recurs) {
            if is_own(known, triage.language.edition()) {
                // If the work is given up, it must not be called gone.
                *recurs |=
                    unless_given_up(triage.recognize(known, &mut recognized))?.unwrap_or(true);
            }
        }
        unless_given_up(triage.polish())?;
        for group in groups(&triage, &recognized) {
            join(&mut drafts, group.write_up(parser, roster), roster);
        }
        conclusion.unexamined += triage.write_up_unexamined(&mut drafts, roster);
    }
    for Draft { parsers, finding, .. } in drafts {
        let is_about_grammar = roster.original().is_some_and(|it| parsers == [it]);
        if is_about_grammar { &mut conclusion.undescribed } else { &mut conclusion.findings }
            .push(finding);
    }
    Ok(conclusion)
}

impl Group<'_> {
    fn write_up(&self, parser: ParserId, roster: &Roster) -> Draft {
        let first = self.causes[0];
        let mut draft = Draft::new(parser, &first.example, roster);
        let finding = &mut draft.finding;
        finding.count = self.causes.iter().map(|cause| cause.example.weight).sum::<u64>().max(1);
        finding.known = self.is_known;
        for cause in &self.causes {
            if let Some(words) = cause.trigger() {
                finding.triggers.push(words);
                finding
                    .examples
                    .push(String::from_utf8_lossy(&cause.example.source().text).into_owned());
            }
        }
        finding.construct = match &self.theme {
            Some(theme) if !matches!(first.condition, Condition::Size { .. }) => {
                Some(format!("{}, in the {} forms that were seen", theme.words, self.causes.len()))
            }
            _ => first.words(),
        };
        if let Some(production) = first.production.map(|id| first.index().production(id)) {
            finding.production = Some(production.text.clone());
            finding.location.clone_from(&production.location);
        }
        let is_confirmed =
            roster.original().is_some_and(|it| first.example.answers.of(it).verdict().is_some());
        if finding.kind == Kind::Verdict && !is_confirmed && first.example.is_valid() {
            let (source, index) = (first.example.source(), first.index());
            let productions = (0..source.analysis().nodes.len())
                .map(|node| index.production(source.production(node)));
            let remark = productions.into_iter().find(|it| it.can_refuse).map(|it| {
                let place = it.location.as_deref().unwrap_or(&it.text);
                format!("the action at {place} can refuse what the tables accept, so the original may reject this too")
            });
            finding.remarks.extend(remark);
        }
        let mut unsteady = |kind: Kind, words| {
            finding.variety = Some(finding.kind.to_string());
            finding.kind = kind;
            finding.summary += words;
        };
        match &first.condition {
            Condition::Chance => unsteady(Kind::Flaky, ", but only on some runs"),
            Condition::Preceded(before) => {
                unsteady(Kind::State, ", but only after other requests");
                finding.set_preceded_by(before.iter().map(|source| source.text.clone()).collect());
            }
            Condition::Size { repetitions, .. } => finding.repetitions.clone_from(repetitions),
            _ => {}
        }
        draft
    }
}

impl Draft {
    fn new(parser: ParserId, example: &FailingCase, roster: &Roster) -> Self {
        let finding = Finding::new(&sighting(example, &[parser]), roster);
        Self { parsers: vec![parser], example: example.clone(), finding }
    }
}

fn sighting<'a>(example: &'a FailingCase, culprits: &'a [ParserId]) -> Sighting<'a> {
    Sighting { case: &example.case, answers: &example.answers, symptom: &example.symptom, culprits }
}

/// One bug in two editions is one finding, and so is a bug that built-in parsers share. Outside
/// parsers have authors of their own, and keep their findings apart.
fn join(drafts: &mut Vec<Draft>, new: Draft, roster: &Roster) {
    let parser = new.parsers[0];
    let is_same = |old: &&mut Draft| {
        let (own, theirs) = (&new.finding, &old.finding);
        let are_builtin =
            roster.program(parser).is_none() && roster.program(old.parsers[0]).is_none();
        let is_other_edition = old.parsers.contains(&parser) && own.edition != theirs.edition;
        (own.kind, &own.variety, own.known) == (theirs.kind, &theirs.variety, theirs.known)
            && (own.source == theirs.source
                || is_other_edition
                    && own.symptom == theirs.symptom
                    && (own.construct == theirs.construct
                        || new.example.symptom.identifies_its_bug()))
            && (is_other_edition || are_builtin && !old.parsers.contains(&parser))
    };
    let Some(old) = drafts.iter_mut().find(is_same) else { return drafts.push(new) };
    if old.parsers.contains(&parser) {
        old.finding.count += new.finding.count;
        return;
    }
    old.parsers.push(parser);
    old.example.answers.0[parser.0] = new.example.answers.0[parser.0].clone();
    let Finding { parsers, summary, remarks, .. } =
        Finding::new(&sighting(&old.example, &old.parsers), roster);
    let count = old.finding.count.max(new.finding.count);
    old.finding = Finding { parsers, summary, remarks, count, ..old.finding.clone() };
}

impl ParserTriage<'_> {
    /// Only a run that was given up has cases left. Returns how many get no finding.
    fn write_up_unexamined(&mut self, drafts: &mut Vec<Draft>, roster: &Roster) -> u64 {
        if let Some((best, last)) = self.in_hand.take().zip(self.queue.last_mut()) {
            *last = best;
        }
        let (parser, mut raw, mut unexamined) = (self.parser(), 0, 0);
        for case in self.queue.drain(..).rev() {
            let is_alike = |draft: &Draft| {
                draft.parsers.contains(&parser) && draft.example.symptom.resembles(&case.symptom)
            };
            if raw < MOST_RAW_FINDINGS && !drafts.iter().any(is_alike) {
                let mut draft = Draft::new(parser, &case, roster);
                draft.finding.summary += " (not fully examined)";
                drafts.push(draft);
                raw += 1;
            } else {
                unexamined += case.weight;
            }
        }
        unexamined
    }
}
