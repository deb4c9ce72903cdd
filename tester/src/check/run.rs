//! The order of a check's work, and its report.

use std::collections::{BTreeMap, VecDeque};

use anyhow::Result;

use super::campaign::{Batch, Campaign};
use super::error_lines::ErrorLines;
use super::subject::{Allowance, Graded, Subject};
use super::{Checked, Plan, Tester};
use crate::answer::{Answer, Kind, ParserId};
use crate::case::Origin;
use crate::causes::{Conclusion, conclude};
use crate::findings::{Finding, Sighting};
use crate::interrupt::{self, unless_given_up};
use crate::judge::Symptom;
use crate::language::{Avoided, LanguageRef};
use crate::progress::Progress;
use crate::report::{Comparisons, FORMAT_VERSION, GrammarMap, Report};
use crate::runner::{Audience, Roster};

/// However long a run is, its probes are those of a run with so many cases in each language.
const MOST_CASES_FOR_PROBES: u64 = 30_000;

const CASES_PER_TEN_PROBES: u64 = 7;

struct Run<'a> {
    tester: &'a Tester<'a>,
    plan: &'a Plan<'a>,
    subjects: Vec<Subject<'a>>,
    report: Report,
    /// By parser.
    comparisons: Vec<Comparisons>,
    error_lines: ErrorLines,
    /// Where the grammar and a case's expectation differ: by test file, or else by symptom.
    disputes: BTreeMap<(Option<Origin>, Kind, Vec<ParserId>), Finding>,
}

pub(super) fn check(tester: &Tester, plan: &Plan) -> Result<Checked> {
    let (pool, roster) = (tester.pool, tester.pool.roster);
    let share = (plan.numbers.end - plan.numbers.start) / plan.shard.count;
    let progress = Progress::new(match plan.deadline {
        Some(_) => " cases".to_owned(),
        None => format!(" of {} cases", share.saturating_add(plan.given.len() as u64)),
    });
    let on_shrink = |_: &[u8]| progress.show(", sorting failures into causes");
    let subject = |(audience, &language): (Audience, &LanguageRef)| {
        Subject::new(pool, audience, language, &on_shrink)
    };
    let pairs = roster
        .audiences()
        .into_iter()
        .flat_map(|audience| plan.editions.iter().map(move |it| (audience, it)));
    let comparisons =
        vec![Comparisons::default(); ParserId::FIRST_PARSER.0 + roster.parsers().count()];
    let (subjects, (report, error_lines, disputes)) =
        (pairs.map(subject).collect(), Default::default());
    let mut run = Run { tester, plan, subjects, report, comparisons, error_lines, disputes };
    let mut campaign =
        Campaign { plan, pool, progress: &progress, done: 0, ahead: VecDeque::new() };
    let probes = if plan.probes {
        (share / plan.languages.len().max(1) as u64).min(MOST_CASES_FOR_PROBES)
    } else {
        0
    };
    unless_given_up(run.work(&mut campaign, probes as usize))?;
    campaign.take_ahead(u64::MAX, |batch| run.record_batch(batch));
    Ok(Checked { report: run.report()?, next_number: campaign.next_number() })
}

impl<'a> Run<'a> {
    /// The first cases show whether anything is wrong, and the rules show what. Then the other probes
    /// and the other cases take turns, so that a timed run has some of each.
    fn work(&mut self, campaign: &mut Campaign, probes: usize) -> Result<()> {
        self.run_cases(campaign)?;
        self.probe(
            probes,
            |subject| subject.is_original(),
            |subject, allowance| {
                subject.probe_rules(allowance)?;
                subject.survey(allowance).map(|()| false)
            },
        )?;
        let is_tested: fn(&Subject) -> bool = |subject| !subject.is_original();
        let mut has_probes = campaign.run_ahead_during(|| {
            self.probe(probes, is_tested, |subject, allowance| {
                subject.probe_rules(allowance)?;
                subject.survey(allowance)?;
                Ok(allowance.is_thorough() && subject.probe(allowance)?)
            })
        })?;
        self.probe(probes, is_tested, |subject, allowance| {
            allowance.is_thorough().then(|| subject.stretch(allowance)).transpose().map(|_| false)
        })?;
        self.subjects.iter_mut().for_each(Subject::release_trees);
        loop {
            self.sort(campaign)?;
            if !campaign.has_more() && !has_probes {
                let triages = self
                    .subjects
                    .iter_mut()
                    .flat_map(|it| &mut it.triages)
                    .filter(|it| it.has_failed());
                return self
                    .tester
                    .pool
                    .map(triages, |triage| triage.sort(|_| true).and_then(|()| triage.finish()))
                    .map(drop);
            }
            // The cases keep up with the probes.
            let probed = self.subjects.iter().map(|it| it.probes).max().unwrap_or_default();
            self.run_cases(campaign)?;
            while campaign.has_more()
                && self.report.counts.generated < probed * CASES_PER_TEN_PROBES / 10
            {
                self.sort(campaign)?;
                self.run_cases(campaign)?;
            }
            if has_probes {
                self.sort(campaign)?;
                has_probes = self.probe(probes, is_tested, Subject::probe)?;
            }
        }
    }

    fn sort(&mut self, campaign: &mut Campaign) -> Result<()> {
        let failed = self.subjects.iter_mut().filter(|it| it.has_failed());
        campaign.run_ahead_during(|| self.tester.pool.map(failed, Subject::sort)).map(drop)
    }

    /// Runs `work` on the subjects that are chosen and worth it. Returns whether any wants another turn.
    fn probe(
        &mut self,
        probes: usize,
        is_chosen: fn(&Subject) -> bool,
        work: impl Fn(&mut Subject<'a>, Allowance) -> Result<bool> + Sync,
    ) -> Result<bool> {
        let (Plan { languages, deadline, .. }, trial) = (self.plan, &self.tester.trial);
        let goes_on = || {
            !interrupt::is_requested() && deadline.is_none_or(|end| std::time::Instant::now() < end)
        };
        let mut refused = Avoided::default();
        let originals = self
            .subjects
            .iter()
            .filter(|it| it.is_original() && it.language == self.tester.pool.roster.language);
        originals
            .flat_map(|it| &it.triages)
            .for_each(|triage| refused.extend(&triage.causes.avoided));
        let is_worth_it = |it: &&mut Subject| {
            let is_broken =
                trial.misconfigured.iter().any(|&parser| it.audience == Audience::Only(parser));
            is_chosen(it) && languages.contains(&it.language) && !is_broken && goes_on()
        };
        let allowance = Allowance {
            probes,
            has_baseline: self.plan.baseline.is_some(),
            refused: &refused,
            goes_on: &goes_on,
        };
        let wishes = self
            .tester
            .pool
            .map(self.subjects.iter_mut().filter(is_worth_it), |it| work(it, allowance))?;
        Ok(wishes.contains(&true))
    }

    fn run_cases(&mut self, campaign: &mut Campaign) -> Result<()> {
        let needs_features = self.subjects.iter().any(Subject::has_failed);
        campaign.take_turn(needs_features, |batch| self.record_batch(batch))
    }

    fn record_batch(&mut self, Batch { counts, cases }: Batch) {
        self.report.counts += counts;
        cases.iter().for_each(|graded| self.record(graded));
    }

    fn record(&mut self, graded: &Graded) {
        let Graded { case, answers, ruling } = graded;
        self.error_lines.record(graded, self.tester.pool.roster);
        self.report.largest.size = self.report.largest.size.max(case.source.text.len());
        for ((comparisons, grade), (_, answer)) in
            self.comparisons.iter_mut().zip(&ruling.grades).zip(answers.iter())
        {
            comparisons.count(grade.compared);
            comparisons.unsure += u64::from(matches!(answer, Answer::Unsure(_)));
        }
        let own =
            self.subjects.iter_mut().filter(|subject| subject.language == case.source.language);
        own.for_each(|subject| subject.record(graded));

        let mut disputed = BTreeMap::<Kind, (&Symptom, Vec<ParserId>)>::new();
        for (parser, symptom) in ruling.faults().filter(|_| ruling.is_disputed) {
            if matches!(symptom.kind, Kind::Verdict | Kind::Tree | Kind::Expectation) {
                disputed.entry(symptom.kind).or_insert((symptom, Vec::new())).1.push(parser);
            }
        }
        for (kind, (symptom, culprits)) in disputed {
            let new = Finding::new(
                &Sighting { case, answers, symptom, culprits: &culprits },
                self.tester.pool.roster,
            );
            let file =
                Some(case.origin.clone()).filter(|origin| matches!(origin, Origin::Corpus { .. }));
            self.disputes
                .entry((file, kind, culprits))
                .and_modify(|old| old.absorb(new.clone()))
                .or_insert(new);
        }
    }

    fn report(self) -> Result<Report> {
        let Self { tester, plan, mut subjects, mut report, mut comparisons, error_lines, disputes } =
            self;
        let (roster, baseline) = (tester.pool.roster, plan.baseline.as_deref().unwrap_or_default());
        let mut groupings = Vec::new();
        for subject in &mut subjects {
            subject.release_trees();
            groupings.extend(subject.groupings.take());
            report.counts.probes += subject.probes;
            report.largest = report.largest.max(subject.largest);
        }
        report.maps = maps(&subjects, plan, roster);
        let triages = subjects.into_iter().flat_map(|subject| subject.triages).collect();
        let Conclusion { mut findings, mut undescribed, unexamined, mut recurs } =
            conclude(triages, baseline, roster)?;
        findings.extend(disputes.into_values());
        findings.iter_mut().for_each(|finding| finding.file_error_line = error_lines.of(finding));

        let name = |parser| roster.name(parser).to_owned();
        let mut warnings = tester.trial.warnings.clone();
        for groupings in &groupings {
            let list = if roster.original() == Some(groupings.parser()) {
                &mut undescribed
            } else {
                &mut findings
            };
            list.extend(groupings.findings(baseline, &mut recurs));
            groupings.count_in(&mut comparisons[groupings.parser().0]);
            warnings.extend(groupings.warning());
        }
        for parser in
            roster.parsers().filter(|it| comparisons[it.0].unsure > comparisons[it.0].verdicts)
        {
            warnings.push(format!(
                "the parser `{}` is unsure of most cases, so little of it is tested; see `accept-status` in the manual",
                name(parser)
            ));
        }
        let interrupted = interrupt::is_requested();
        let fixed = baseline.iter().zip(recurs).filter(|(_, recurs)| !recurs && !interrupted);
        let mut report = Report {
            format_version: FORMAT_VERSION,
            parsers: roster.parsers().map(name).collect(),
            seed: plan.seed,
            editions: plan
                .languages
                .iter()
                .filter_map(|language| language.edition().map(String::from))
                .collect(),
            shard: Some([plan.shard.index + 1, plan.shard.count]).filter(|[_, count]| *count > 1),
            compared: roster
                .parsers()
                .map(|parser| (name(parser), comparisons[parser.0]))
                .collect(),
            coverage: plan
                .generator
                .coverage()
                .into_iter()
                .map(|tally| (tally.key.to_owned(), tally.into()))
                .collect(),
            undescribed,
            unexamined,
            baseline: plan.baseline.is_some(),
            fixed: fixed.map(|(known, _)| known.clone()).collect(),
            warnings,
            interrupted,
            cut_short: interrupted && (plan.deadline.is_none() || plan.numbers.end < u64::MAX),
            ..report
        };
        report.add_findings(findings, baseline);
        Ok(report)
    }
}

fn maps(subjects: &[Subject], plan: &Plan, roster: &Roster) -> Vec<GrammarMap> {
    let map = |&language: &LanguageRef| {
        let own = subjects.iter().filter(|subject| subject.language == language);
        let triages =
            own.flat_map(|it| &it.triages).filter(|it| it.parser() >= ParserId::FIRST_PARSER);
        let may_be_wanted = plan.always_maps || triages.clone().any(|it| it.has_failed());
        let parsers = triages.map(|triage| (roster.name(triage.parser()), triage.support()));
        let map = may_be_wanted.then(|| GrammarMap::new(language, parsers));
        map.filter(|map| plan.always_maps || map.has_gaps())
    };
    plan.languages.iter().filter_map(map).collect()
}
