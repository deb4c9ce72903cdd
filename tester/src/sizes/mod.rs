//! Stretches each thing that can grow to just under, on and over the sizes at which programs break,
//! and finds the smallest size that fails.

mod cost;
mod offsets;
mod template;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
pub(crate) use cost::noticeable_time;
use template::{Axis, Template};

use crate::answer::{Answers, Kind, ParserId};
use crate::case::Case;
use crate::causes::{Cause, Condition, FailingCase, ParserTriage};
use crate::features::{BOUNDARIES, Feature, Theme};
use crate::judge::{Judge, Symptom};
use crate::language::LanguageRef;
use crate::ordering::OrderBy;
use crate::probes::Knowledge;
use crate::program::Limits;
use crate::report::Largest;
use crate::runner::{Audience, Effort, Question, RunnerPool, Wait};
use crate::source::Source;

/// Time that doubles with each level shows at these, long before it runs out.
const SMALL_SIZES: [usize; 4] = [8, 16, 32, 64];
/// Nothing is stretched further once a parser takes this long on it, or has taken that long on all
/// lists, on all nestings or on all texts.
const LONGEST_ANSWER: Duration = Duration::from_secs(1);
const LONGEST_FOR_A_THEME: Duration = Duration::from_secs(4);
/// An outside parser's time is looked at after so many sources.
const SOURCES_PER_TURN: usize = 8;
/// A larger source is not searched for known causes.
const MOST_EXPLAINED_BYTES: usize = 80 << 10;

/// What is to be stretched for one audience.
pub(crate) struct Stretches {
    templates: Vec<Template>,
    offsets: Vec<offsets::Placement>,
}

pub(crate) struct Stretcher<'s, 'a> {
    pub(crate) pool: &'a RunnerPool<'a>,
    pub(crate) audience: Audience,
    pub(crate) language: LanguageRef,
    pub(crate) triages: &'s mut [ParserTriage<'a>],
    pub(crate) goes_on: &'s (dyn Fn() -> bool + Sync),
    /// The least time that can be a finding.
    pub(crate) noticeable: Duration,
    pub(crate) largest: Largest,
    /// How many sources have been asked about.
    pub(crate) probes: u64,
    pub(crate) found: Vec<Threshold>,
}

/// A failure from some size on.
pub(crate) struct Threshold {
    parser: ParserId,
    axis: Axis,
    symptom: Symptom,
    bytes: usize,
}

/// How far one template has got.
struct Progress<'t> {
    template: &'t Template,
    sizes: Vec<usize>,
    /// The time at the smallest size, which is all overhead.
    overhead: Duration,
    /// The last size that passed, and its time.
    passed: Option<(usize, Duration)>,
}

impl Stretches {
    pub(crate) fn new(known: &Knowledge) -> Self {
        Self { templates: template::templates(known), offsets: offsets::placements(known) }
    }
}

impl<'a> Stretcher<'_, 'a> {
    pub(crate) fn run(&mut self, stretches: &Stretches) -> Result<()> {
        self.try_offsets(&stretches.offsets)?;
        let mut all: Vec<Progress> = Vec::new();
        for template in &stretches.templates {
            let rank = all.iter().filter(|it| it.template.axis == template.axis).count();
            let sizes = self.sizes(template, rank);
            all.push(Progress { template, sizes, overhead: Duration::ZERO, passed: None });
        }
        let is_outside = self.audience != Audience::Builtins;
        let mut spent = BTreeMap::<Theme, Duration>::new();
        // All go up together, so that the time is not used up by the first.
        while let Some(size) = all.iter().filter_map(|it| it.sizes.last().copied()).min()
            && (self.goes_on)()
        {
            let due = all.iter_mut().filter(|it| it.sizes.last() == Some(&size));
            let mut due: Vec<&mut Progress> =
                due.take(if is_outside { SOURCES_PER_TURN } else { usize::MAX }).collect();
            let questions: Vec<Question> = due.iter().map(|it| self.question(it, size)).collect();
            let answers = self.ask_all(&questions)?;
            for ((progress, question), answers) in due.iter_mut().zip(questions).zip(answers) {
                progress.sizes.pop();
                let took: Duration = answers.0.iter().map(|reply| reply.took).sum();
                self.note_size(progress.template.axis, size, &question.source);
                if !self.passes(progress, size, &question.source, answers)? {
                    progress.sizes.clear();
                }
                *spent.entry(theme(progress.template.axis)).or_default() +=
                    took.saturating_sub(2 * progress.overhead);
            }
            if is_outside {
                all.retain(|it| spent.get(&theme(it.template.axis)) < Some(&LONGEST_FOR_A_THEME));
            }
        }
        Ok(())
    }

    fn limits(&self) -> Limits {
        self.pool.roster.limits(if let Audience::Only(parser) = self.audience {
            parser
        } else {
            ParserId::GRAMMAR
        })
    }

    /// The sizes to try, the first last. Every template passes each boundary up to some size, and
    /// only the first few of an axis, by `rank`, go on or stop just under and on them.
    fn sizes(&self, template: &Template, rank: usize) -> Vec<usize> {
        let (limits, is_outside) = (self.limits(), self.audience != Audience::Builtins);
        let (usual, limit) = match template.axis {
            Axis::Text(_) => (65536, limits.length),
            Axis::List if rank < if is_outside { 8 } else { 1 } => (65536, limits.length),
            Axis::List if is_outside || rank < 8 => (4096, limits.length),
            Axis::List => (256, limits.length),
            Axis::Nesting | Axis::Chain if is_outside || rank < 4 => (4096, limits.depth),
            Axis::Nesting | Axis::Chain => (256, limits.depth),
        };
        let mut sizes = Vec::from_iter([template.smallest + 1].into_iter().chain(SMALL_SIZES));
        for boundary in BOUNDARIES.into_iter().filter(|&it| it <= usual) {
            let is_exact =
                matches!(template.axis, Axis::Text(_)) || rank == 0 || rank < 8 && boundary <= 256;
            sizes.extend(
                [boundary - 1, boundary].into_iter().filter(|_| is_exact).chain([boundary + 1]),
            );
        }
        // The stated limit itself must work.
        let (smallest, bytes) =
            (template.smallest + 1, |size| template.source(self.language, size).text.len());
        let most = limit.map(|limit| {
            limit.saturating_sub(if template.axis == Axis::Nesting {
                template.source(self.language, smallest).depth().saturating_sub(smallest)
            } else {
                0
            })
        });
        sizes.extend(most.filter(|&most| most < usual));
        sizes.retain(|&size| {
            size >= smallest
                && most.is_none_or(|most| size <= most)
                && limits.size.is_none_or(|most| bytes(size) <= most)
        });
        sizes.order_by(|&size| std::cmp::Reverse(size));
        sizes.dedup();
        sizes
    }

    fn question(&self, progress: &Progress, size: usize) -> Question {
        let wait = progress.passed.map_or(Wait::Adaptive, |passed| {
            Wait::AtMost(cost::allowance(progress.overhead, passed, size))
        });
        Question::new(&progress.template.source(self.language, size), wait)
    }

    fn ask_all(&mut self, questions: &[Question]) -> Result<Vec<Answers>> {
        self.probes += questions.len() as u64;
        let (pool, audience) = (self.pool, self.audience);
        let batches = questions.chunks(pool.batch_size(audience).min(SOURCES_PER_TURN));
        Ok(pool.map(batches, |batch| pool.ask(batch, audience))?.into_iter().flatten().collect())
    }

    fn note_size(&mut self, axis: Axis, size: usize, source: &Source) {
        let (depth, length) =
            if matches!(axis, Axis::Nesting | Axis::Chain) { (size, 0) } else { (0, size) };
        self.largest = self.largest.max(Largest { size: source.text.len(), depth, length });
    }

    /// Each parser of the audience that is wrong, with its case.
    fn failures(&self, source: &Arc<Source>, answers: &Answers) -> Vec<(ParserId, FailingCase)> {
        let (case, roster) = (Case::probe(Arc::clone(source)), self.pool.roster);
        let ruling = Judge { case: &case, answers, original: roster.original() }.rule();
        let own = ruling.faults().filter(|&(parser, _)| roster.is_in(parser, self.audience));
        let failing = |symptom: &Symptom| FailingCase {
            case: case.clone(),
            answers: answers.clone(),
            symptom: symptom.clone(),
            weight: 0,
        };
        own.map(|(parser, symptom)| (parser, failing(symptom))).collect()
    }

    /// How one parser fails on a source, if it does.
    fn failure(
        &self,
        parser: ParserId,
        source: &Arc<Source>,
        wait: Wait,
    ) -> Result<Option<FailingCase>> {
        let question = Question { effort: Effort::MESSAGES, ..Question::new(source, wait) };
        let answers = self.pool.ask_one(question, Audience::Only(parser))?;
        Ok(self
            .failures(source, &answers)
            .into_iter()
            .find(|(own, _)| *own == parser)
            .map(|(_, case)| case))
    }

    fn triage(&mut self, parser: ParserId) -> &mut ParserTriage<'a> {
        self.triages
            .iter_mut()
            .find(|it| it.parser() == parser)
            .expect("each of the audience has a triage")
    }

    fn is_explained(&mut self, parser: ParserId, case: &FailingCase) -> bool {
        case.source().text.len() <= MOST_EXPLAINED_BYTES && self.triage(parser).explains(case)
    }

    /// Whether the template can be stretched further.
    fn passes(
        &mut self,
        progress: &mut Progress,
        size: usize,
        source: &Arc<Source>,
        answers: Answers,
    ) -> Result<bool> {
        let replies = answers
            .0
            .iter()
            .enumerate()
            .filter(|(it, _)| self.pool.roster.is_in(ParserId(*it), self.audience));
        let slowest = replies
            .map(|(parser, reply)| (reply.answer.is_hang(), reply.took, ParserId(parser)))
            .max();
        let Some((is_hang, took, parser)) = slowest else { return Ok(false) };
        let failures = self.failures(source, &answers);
        let Some((passed, _)) =
            progress.passed.filter(|_| size > SMALL_SIZES[0] || is_hang || failures.is_empty())
        else {
            // It has nothing to do with size.
            (progress.overhead, progress.passed) = (took, Some((size, took)));
            let passes = failures.is_empty();
            failures.into_iter().for_each(|(parser, case)| self.triage(parser).add(case));
            return Ok(passes);
        };
        if (is_hang || took > progress.overhead + self.noticeable)
            && self.grows_too_fast(parser, progress, size)?
        {
            return Ok(false);
        }
        let passes = failures.is_empty();
        for (parser, case) in
            failures.into_iter().filter(|(_, case)| case.symptom.kind != Kind::Hang)
        {
            self.bisect(parser, progress.template, passed..size, case)?;
        }
        progress.passed = Some((size, took));
        let next = progress.sizes.last().map_or(1.0, |&next| next as f64 / size as f64);
        Ok(passes && took.saturating_sub(progress.overhead).mul_f64(next) <= LONGEST_ANSWER)
    }

    /// `sizes` starts at one that passes, and ends at one that fails.
    fn bisect(
        &mut self,
        parser: ParserId,
        template: &Template,
        mut sizes: std::ops::Range<usize>,
        case: FailingCase,
    ) -> Result<()> {
        let is_alike =
            |it: &&Threshold| it.parser == parser && it.symptom.may_share_cause_with(&case.symptom);
        if self.found.iter().filter(is_alike).any(|it| theme(it.axis) == theme(template.axis))
            || self.is_explained(parser, &case)
        {
            return Ok(());
        }
        let shows = |size| {
            let failure =
                self.failure(parser, &template.source(self.language, size), Wait::Adaptive)?;
            anyhow::Ok(failure.filter(|it| it.symptom.may_share_cause_with(&case.symptom)))
        };
        let Some(mut smallest) = shows(sizes.end)? else {
            self.triage(parser).add(case);
            return Ok(());
        };
        while sizes.len() > 1 {
            let middle = sizes.start.midpoint(sizes.end);
            match shows(middle)? {
                Some(case) => (smallest, sizes.end) = (case, middle),
                None => sizes.start = middle,
            }
        }
        // What fails from one size of the file on does so along every axis.
        let (bytes, step) =
            (smallest.source().text.len(), template.source(self.language, sizes.start).text.len());
        if !self.found.iter().filter(is_alike).any(|it| it.bytes.abs_diff(bytes) <= bytes - step) {
            let words = size_words(self.language, template, sizes.end);
            self.report(parser, template, [sizes.end; 2], words, smallest);
        }
        Ok(())
    }

    /// The example has the second size. Other sources are taken to fail from the first on.
    fn report(
        &mut self,
        parser: ParserId,
        template: &Template,
        [from, size]: [usize; 2],
        words: String,
        example: FailingCase,
    ) {
        let Template { axis, .. } = *template;
        self.found.push(Threshold {
            parser,
            axis,
            symptom: example.symptom.clone(),
            bytes: example.source().text.len(),
        });
        let feature = example
            .answers
            .is_lexed()
            .then(|| size_feature(template, self.language, from))
            .flatten();
        let condition = Condition::Size {
            words,
            feature,
            theme: theme(axis),
            repetitions: template.repetitions(size),
        };
        self.triage(parser).add_cause(Cause::new(condition, example, None));
    }
}

/// The feature that the template has from this size on, and not before.
fn size_feature(template: &Template, language: LanguageRef, size: usize) -> Option<Feature> {
    let [smaller, own] = [size - 1, size].map(|size| template.source(language, size));
    let mut found = None;
    if own.text.len() <= MOST_EXPLAINED_BYTES {
        own.visit_features(&mut |feature, _| {
            let is_size =
                matches!(feature, Feature::Depth(_) | Feature::Count(..) | Feature::Length(..));
            if is_size && !smaller.has(feature.key()) && !matches!(found, Some(Feature::Depth(_))) {
                found = Some(feature);
            }
        });
    }
    found
}

fn theme(axis: Axis) -> Theme {
    Theme::thing(match axis {
        Axis::Nesting | Axis::Chain => "deep nesting",
        Axis::List => "a long list",
        Axis::Text(_) => "a long token or gap",
    })
}

fn size_words(language: LanguageRef, template: &Template, size: usize) -> String {
    match template.axis {
        Axis::Nesting => match template.source(language, size).depth() {
            depth if depth >= size => format!("brackets {depth} deep"),
            _ => format!("nesting {size} deep"),
        },
        Axis::Chain => format!("a chain of {size} operators"),
        Axis::List => format!("a list with {size} repetitions"),
        Axis::Text(piece) => {
            format!("{} of {size} bytes", piece.words(language.index()))
        }
    }
}
