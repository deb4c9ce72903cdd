//! The parsers that are probed together, in one language: all built-in ones, or one outside one.

use std::hash::BuildHasher;
use std::sync::Arc;

use anyhow::Result;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::groupings::Groupings;
use crate::answer::{Answers, Kind, ParserId};
use crate::case::{Case, Origin};
use crate::causes::{FailingCase, OnShrink, ParserTriage};
use crate::judge::{Compared, Judge, Ruling};
use crate::language::{Avoided, LanguageRef, Shortest};
use crate::probes::{self, Knowledge, Series};
use crate::report::Largest;
use crate::runner::{Audience, Question, RunnerPool, Wait};
use crate::sizes::{Stretcher, Stretches, noticeable_time};
use crate::source::Source;

/// Rules are tried again as long as that gives new sources, up to so many times.
const ROUNDS_OF_RULES: usize = 4;
/// What went wrong is sorted after so many probes, so that later ones can keep clear of it.
const PROBES_PER_TURN: usize = 512;

/// One in so many of the allowance goes to near misses before anything is sorted.
const EARLY_NEAR_MISSES: usize = 8;
/// A run with fewer generated cases than this is meant to be quick, and probes only the rules.
const FEWEST_CASES_FOR_PROBES: usize = 1000;

/// A case, and how everyone did on it.
pub(super) struct Graded {
    pub(super) case: Case,
    pub(super) answers: Answers,
    pub(super) ruling: Ruling,
}

/// What decides how much is probed.
#[derive(Clone, Copy)]
pub(super) struct Allowance<'a> {
    /// Each series gets a share of this many probes.
    pub(super) probes: usize,
    pub(super) has_baseline: bool,
    /// What the original is known to refuse.
    pub(super) refused: &'a Avoided,
    pub(super) goes_on: &'a (dyn Fn() -> bool + Sync),
}

pub(super) struct Subject<'a> {
    pool: &'a RunnerPool<'a>,
    pub(super) audience: Audience,
    pub(super) language: LanguageRef,
    pub(super) triages: Vec<ParserTriage<'a>>,
    /// Each with the number of probes that it has left. `None` until they are planned.
    series: Option<Vec<(Series, usize)>>,
    asked: FxHashSet<u64>,
    has_trees: bool,
    /// For an outside parser.
    pub(super) groupings: Option<Groupings<'a>>,
    pub(super) probes: u64,
    pub(super) largest: Largest,
}

impl Allowance<'_> {
    pub(super) fn is_thorough(&self) -> bool {
        self.probes >= FEWEST_CASES_FOR_PROBES
    }
}

impl Graded {
    /// With `needs_features`, they are worked out here, where all cores share the work.
    pub(super) fn new(
        pool: &RunnerPool,
        case: Case,
        answers: Answers,
        needs_features: bool,
    ) -> Self {
        let ruling =
            Judge { case: &case, answers: &answers, original: pool.roster.original() }.rule();
        if needs_features && answers.is_lexed() {
            case.source.keys();
        }
        Self { case, answers, ruling }
    }
}

impl<'a> Subject<'a> {
    pub(super) fn new(
        pool: &'a RunnerPool<'a>,
        audience: Audience,
        language: LanguageRef,
        on_shrink: OnShrink<'a>,
    ) -> Self {
        let all = [ParserId::LEXER, ParserId::GRAMMAR].into_iter().chain(pool.roster.parsers());
        let own = all.filter(|&parser| pool.roster.is_in(parser, audience));
        let triages =
            own.map(|parser| ParserTriage::new(pool, parser, language, on_shrink)).collect();
        let (series, asked, has_trees, probes, largest) = Default::default();
        let groupings = Groupings::new(pool, audience);
        Self {
            pool,
            audience,
            language,
            triages,
            groupings,
            series,
            asked,
            has_trees,
            probes,
            largest,
        }
    }

    pub(super) fn has_failed(&self) -> bool {
        self.triages.iter().any(ParserTriage::has_failed)
    }

    pub(super) fn is_original(&self) -> bool {
        self.pool.roster.original().map(Audience::Only) == Some(self.audience)
    }

    /// A wrong answer in a disputed case is left out: nothing could judge a smaller source.
    pub(super) fn record(&mut self, graded: &Graded) {
        let Graded { case, answers, ruling } = graded;
        self.groupings.iter_mut().for_each(|groupings| groupings.record(graded));
        for triage in &mut self.triages {
            let grade = &ruling.grades[triage.parser().0];
            self.has_trees |= matches!(grade.compared, Compared::Shape | Compared::Tree);
            if !ruling.is_disputed && triage.parser() >= ParserId::FIRST_PARSER {
                triage.record(&case.source, grade, ruling.is_valid);
            }
            let is_answer = |kind| matches!(kind, Kind::Verdict | Kind::Tree | Kind::Expectation);
            if let Some(symptom) =
                grade.outcome.symptom().filter(|it| !(ruling.is_disputed && is_answer(it.kind)))
            {
                let (case, weight) = (
                    Case { expectation: None, ..case.clone() },
                    u64::from(case.origin != Origin::Probe),
                );
                let case = FailingCase {
                    case,
                    answers: answers.clone(),
                    symptom: symptom.clone(),
                    weight,
                };
                let case = match &mut self.groupings {
                    Some(groupings) => groupings.sift(case),
                    None => Some(case),
                };
                case.into_iter().for_each(|case| triage.add(case));
            }
        }
    }

    pub(super) fn sort(&mut self) -> Result<()> {
        self.triages.iter_mut().try_for_each(|triage| triage.sort(|_| true))
    }

    /// Hangs wait until sizes have been tried, which explains many of them in less time.
    fn sort_all_but_hangs(&mut self) -> Result<()> {
        self.triages
            .iter_mut()
            .try_for_each(|triage| triage.sort(|case| case.symptom.kind != Kind::Hang))
    }

    /// Tries every rule, and sorts what has gone wrong so far. The built-in parsers are spared that
    /// until one fails, since the generated cases have every rule.
    pub(super) fn probe_rules(&mut self, allowance: Allowance) -> Result<()> {
        let mut left = 4 * allowance.probes;
        for round in (0..ROUNDS_OF_RULES).take_while(|_| allowance.probes > 0) {
            let is_wanted = self.has_failed() || round == 0 && self.audience != Audience::Builtins;
            let before = left;
            if is_wanted {
                self.take_turn(
                    &mut probes::rules(self.language, round == 0),
                    &mut left,
                    usize::MAX,
                    allowance,
                )?;
            }
            // Sorting what a parser rejects can use up a timed run, so what it wrongly accepts is asked first.
            if round == 0
                && allowance.is_thorough()
                && self.audience != Audience::Builtins
                && !self.is_original()
            {
                let mut left = allowance.probes / EARLY_NEAR_MISSES;
                self.take_turn(
                    &mut probes::near_misses(self.language),
                    &mut left,
                    usize::MAX,
                    allowance,
                )?;
            }
            self.sort_all_but_hangs()?;
            if left == before {
                break;
            }
        }
        Ok(())
    }

    /// Finds the operators that an outside parser groups wrongly.
    pub(super) fn survey(&mut self, allowance: Allowance) -> Result<()> {
        let Some(mut groupings) = self.groupings.take() else { return Ok(()) };
        let failures = self.with_knowledge(allowance, |known| {
            groupings.survey(known.language, known.shortest, allowance)
        });
        self.groupings = Some(groupings);
        failures?.iter().for_each(|graded| self.record(graded));
        self.release_trees();
        Ok(())
    }

    /// Hands the wrong trees that no survey explains to be sorted, and takes back those that one does.
    pub(super) fn release_trees(&mut self) {
        if let (Some(groupings), [triage]) = (&mut self.groupings, &mut self.triages[..]) {
            groupings.release().into_iter().for_each(|case| triage.add(case));
            triage.causes.remove(|cause| groupings.finding_for(&cause.example).is_some());
        }
    }

    pub(super) fn stretch(&mut self, allowance: Allowance) -> Result<()> {
        let stretches = self.with_knowledge(allowance, Stretches::new);
        let Self { pool, audience, language, .. } = *self;
        let (triages, goes_on) = (&mut self.triages, allowance.goes_on);
        let mut stretcher = Stretcher {
            pool,
            audience,
            language,
            triages,
            goes_on,
            noticeable: noticeable_time(allowance.has_baseline),
            largest: self.largest,
            probes: 0,
            found: Vec::new(),
        };
        let outcome = stretcher.run(&stretches);
        self.largest = stretcher.largest;
        self.probes += stretcher.probes;
        outcome
    }

    /// Gives each series of probes one turn. Returns whether any has more.
    pub(super) fn probe(&mut self, allowance: Allowance) -> Result<bool> {
        let mut all = self.series.take().unwrap_or_else(|| self.plan(allowance.probes));
        for (series, left) in all.iter_mut().take_while(|_| (allowance.goes_on)()) {
            // Those with more to give get more, but never so much that a timed run has no cases.
            let most = (*left / 8).clamp(PROBES_PER_TURN, 3 * PROBES_PER_TURN);
            self.take_turn(series, left, most, allowance)?;
            self.sort_all_but_hangs()?;
        }
        all.retain(|(_, left)| *left > 0);
        Ok(!self.series.insert(all).is_empty())
    }

    fn plan(&self, probes: usize) -> Vec<(Series, usize)> {
        let language = self.language;
        // A server answers so much faster than a new process that it can be asked more.
        let is_server =
            matches!(self.audience, Audience::Only(parser) if self.pool.roster.is_server(parser));
        let share = |twelfths: usize| {
            probes * twelfths
                / if is_server {
                    6
                } else if self.audience == Audience::Builtins {
                    12
                } else {
                    30
                }
        };
        let mut all =
            vec![(probes::spellings(language), share(3)), (probes::gaps(language), share(3))];
        all.push((
            probes::operators_in_places(language),
            share(if self.has_trees { 6 } else { 1 }),
        ));
        if self.audience != Audience::Builtins || self.has_failed() {
            all.insert(0, (probes::near_misses(language), share(6)));
            all.insert(1, (probes::operator_pairs(language), share(2)));
            all.push((probes::pairs(language), share(3)));
        }
        all
    }

    fn with_knowledge<T>(&self, allowance: Allowance, work: impl FnOnce(&Knowledge) -> T) -> T {
        let triages: Vec<&ParserTriage> = self
            .triages
            .iter()
            .filter(|it| it.has_failed() && it.parser() >= ParserId::FIRST_PARSER)
            .collect();
        let mut avoided = allowance.refused.clone();
        triages.iter().for_each(|triage| avoided.extend(&triage.causes.avoided));
        let own = (!avoided.is_empty()).then(|| Shortest::new(self.language.index(), &avoided));
        let shortest = own.as_ref().unwrap_or_else(|| self.language.shortest());
        work(&Knowledge { language: self.language, shortest, triages })
    }

    /// Asks about the next probes of a series: `most` of them, but no more than are `left`.
    fn take_turn(
        &mut self,
        series: &mut Series,
        left: &mut usize,
        most: usize,
        allowance: Allowance,
    ) -> Result<()> {
        let (mut asked, mut sources) = (std::mem::take(&mut self.asked), Vec::<Arc<Source>>::new());
        let has_ended = self.with_knowledge(allowance, |known| {
            while sources.len() < most.min(*left) {
                let Some(probes) = series.next(known) else { return true };
                sources.extend(
                    probes.into_iter().filter(|it| asked.insert(FxBuildHasher.hash_one(&it.text))),
                );
            }
            false
        });
        self.asked = asked;
        *left =
            if has_ended && most != usize::MAX { 0 } else { left.saturating_sub(sources.len()) };

        let (pool, audience, needs_features) = (self.pool, self.audience, self.has_failed());
        let batches: Vec<_> = sources.chunks(pool.batch_size(audience)).collect();
        let ask = |batch: usize| {
            let questions: Vec<_> =
                batches[batch].iter().map(|source| Question::new(source, Wait::Adaptive)).collect();
            let answers = pool.ask(&questions, audience)?.into_iter().zip(batches[batch]);
            let grade = |(answers, source)| {
                Graded::new(pool, Case::probe(Arc::clone(source)), answers, needs_features)
            };
            Ok(answers.map(grade).collect::<Vec<_>>())
        };
        let record = |batch: Vec<Graded>| {
            self.probes += batch.len() as u64;
            batch.iter().for_each(|graded| self.record(graded));
        };
        pool.for_each_while(batches.len(), |_| (allowance.goes_on)(), ask, record)
    }
}
