//! The main job: every corpus source and generated case through every parser.

mod args;
mod cases;
mod files;

use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
pub(super) use args::CheckArgs;
use carbon_grammar::{Generator, unaccepted_precedence};
use carbon_syntax::Edition;
pub(super) use cases::corpus_case;

use crate::campaign::{Campaign, Harvest};
use crate::causes::{Bench, Conclusion, Triage};
use crate::console::{Console, Progress};
use crate::corpus::Corpus;
use crate::findings::Finding;
use crate::interrupt::{self, unless_given_up};
use crate::opinion::Kind;
use crate::panel::Crew;
use crate::parser::Parsers;
use crate::report::{Covered, FORMAT_VERSION, Report, ReportFormat};

const MAX_JOBS: usize = 1024;

/// After Ctrl-C, what was found is still sorted for a tenth of the time that it took to find.
fn grace(elapsed: Duration) -> Duration {
    (elapsed / 10).max(Duration::from_secs(2))
}

pub(super) fn run(args: &CheckArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let started = Instant::now();
    ensure!(
        args.generated != Some(0) || !args.paths.is_empty(),
        "nothing to check: no PATH, and --generated is 0"
    );
    let config = args.panel.edition.load()?;
    let roster = args.panel.roster(parsers, &config)?;
    let baseline = args.baseline.as_deref().map(Report::load).transpose()?;
    let mut corpus = Corpus::load(&args.paths);
    let editions = args.editions(&roster, config.edition);
    let mut report = Report {
        format_version: FORMAT_VERSION,
        parsers: roster.parsers().map(|seat| roster.name(seat).to_owned()).collect(),
        seed: args.seed,
        editions: editions.iter().map(Edition::to_string).collect(),
        shard: Some([args.shard.index + 1, args.shard.count]).filter(|[_, count]| *count > 1),
        baseline: baseline.is_some(),
        ..Report::default()
    };
    let baseline = baseline.map(|report| report.findings).unwrap_or_default();

    let jobs = args.jobs.or(std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let mut crew = Crew::new(&roster, jobs.min(MAX_JOBS));
    interrupt::listen(grace)?;
    report.warnings = unless_given_up(crew.panel().try_outsiders())?.unwrap_or_default();
    report.warnings.iter().for_each(|warning| console.warn(warning));
    if args.bless {
        unless_given_up(files::bless(&mut corpus, crew.panel(), console))?;
    }
    report.errors = std::mem::take(&mut corpus.problems);
    // All parsers and the grammar follow the operator table, so no case could show a change in it.
    report.errors.extend(editions.iter().copied().filter_map(unaccepted_precedence));
    report.errors.iter().for_each(|error| console.trouble(error));

    let given = args.given_cases(&corpus, roster.edition);
    report.notes = files::omissions(&given, &roster);
    let mut harvest = Harvest { coverage: Covered::blank(&editions), ..Harvest::default() };
    let mut triage = Triage::new(&roster, &baseline);
    let Conclusion { mut findings, unexamined, mut recurs } = {
        let numbers = args.numbers(&corpus, editions.len());
        let share = (numbers.end - numbers.start) / args.shard.count;
        let progress = Progress::new(match args.time {
            Some(time) => format!(" cases, of {} s", time.as_secs()),
            None => format!(" of {} cases", share.saturating_add(given.len() as u64)),
        });
        let mut campaign = Campaign {
            given,
            generators: editions
                .iter()
                .map(|&edition| Generator::new_in(args.seed, edition))
                .collect(),
            numbers,
            shard: args.shard,
            deadline: args.time.and_then(|time| started.checked_add(time)),
            probes: args.case.is_none(),
            progress: &progress,
        };
        let mut bench = Bench {
            crew: &mut crew,
            on_shrink: &|_| progress.show(", sorting failures into causes"),
        };
        let mut work = || {
            for generator in
                campaign.generators.iter_mut().filter(|_| share > 0 || args.shard.count > 1)
            {
                cases::add_donors(generator, &corpus, bench.crew.panel())?;
            }
            triage.replay_baseline(&mut bench)?;
            campaign.run(&mut bench, &mut triage, &mut harvest)
        };
        unless_given_up(work())?;
        triage.conclude(&mut bench)?
    };

    let files = corpus
        .files
        .iter()
        .enumerate()
        .filter(|(number, _)| args.has_share_in(*number) && !args.agree_only);
    findings.extend(files.flat_map(|(_, file)| files::stray_dumps(file, roster.edition)));
    findings.sort_by(|one, other| (&one.origin, one.kind).cmp(&(&other.origin, other.kind)));
    for finding in &mut findings {
        recognize_by_text(finding, &baseline, &mut recurs);
        finding.reproduce = args.reproduction(finding, config.edition);
        if let Some(Err(error)) =
            args.save.as_ref().map(|folder| files::save(finding, folder, args.seed))
        {
            console.trouble(&error);
            report.errors.push(format!("{error:#}"));
        }
    }
    report
        .notes
        .extend(unless_given_up(files::hints(&findings, crew.panel()))?.into_iter().flatten());

    let interrupted = interrupt::is_requested();
    let fixed = baseline.into_iter().zip(recurs).filter(|(_, recurs)| !recurs && !interrupted);
    let resume = harvest.next_number.filter(|_| args.time.is_some());
    let report = Report {
        counts: harvest.counts,
        coverage: Covered::new(&harvest.coverage, &editions),
        findings,
        unexamined,
        fixed: fixed.map(|(known, _)| known).collect(),
        interrupted,
        cut_short: interrupted && (args.time.is_none() || args.generated.is_some()),
        resume: resume.map(|number| args.resumption(number, config.edition)),
        ..report
    };
    console.raise(report.status());
    if args.format != ReportFormat::Human || report.counts.cases > 0 || report.errors.is_empty() {
        report.write(args.format, &mut console.out)?;
    }
    if args.format == ReportFormat::Human && args.time.is_some() {
        let rate = report.counts.cases as f64 / started.elapsed().as_secs_f64();
        console.note(format_args!("{rate:.0} cases a second\n"));
    }
    Ok(())
}

/// For the findings that no experiment can repeat: a test file's, and what comes at random.
fn recognize_by_text(finding: &mut Finding, baseline: &[Finding], recurs: &mut [bool]) {
    if finding.kind == Kind::Flaky || finding.triggers.is_empty() {
        for (known, recurs) in baseline.iter().zip(recurs) {
            if known.is_same_as(finding) {
                (finding.known, *recurs) = (true, true);
            }
        }
    }
}
