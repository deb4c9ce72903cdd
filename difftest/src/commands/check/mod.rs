//! The main job: every corpus source and generated case through every parser.

mod args;
mod carbon;
mod files;
mod grammar;
mod inline_source;

use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
pub(super) use args::CheckArgs;
pub(super) use carbon::corpus_case;
use carbon_language::Parsers;
use carbon_syntax::Edition;
use difftest_core::case::{Case, Origin};
use difftest_core::check::{Checked, Plan, Tester};
use difftest_core::findings::Finding;
use difftest_core::generated::Generator;
use difftest_core::interrupt::{self, unless_given_up};
use difftest_core::language::LanguageRef;
use difftest_core::report::{Presentation, ReportFormat};
use difftest_core::runner::{Roster, RunnerPool};
use difftest_core::source::Source;
pub(super) use grammar::file_case;

use super::merge::load_report;
use super::user_language::UserLanguage;
use crate::console::{Console, plural, stdout_has_colour};

const MAX_JOBS: usize = 1024;

/// What one language brings to a check.
struct Material {
    /// This shard's share of the test files' sources.
    given: Vec<Case>,
    /// Whether any test file could be read.
    has_files: bool,
    generator: Box<dyn Generator>,
    /// Those of the generated cases, and all that there are.
    languages: Vec<LanguageRef>,
    editions: Vec<LanguageRef>,
    /// What could not be read or done.
    errors: Vec<String>,
    warnings: Vec<String>,
    /// What is wrong with the test files themselves.
    findings: Vec<Finding>,
}

/// After Ctrl-C, what was found is still sorted for a tenth of the time that it took to find.
pub(super) fn grace(elapsed: Duration) -> Duration {
    (elapsed / 10).max(Duration::from_secs(2))
}

pub(super) fn run(args: &CheckArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let started = Instant::now();
    ensure!(
        args.generated != Some(0) || !args.paths.is_empty(),
        "nothing to check: no PATH, and --generated is 0"
    );
    let config = args.parsers.language.load()?;
    let user = UserLanguage::of(&config)?;
    let roster = args.parsers.roster(parsers, &config, user.as_ref())?;
    let of_grammar =
        user.as_ref().map(|user| grammar::material(args, user, &roster)).transpose()?;
    let baseline =
        args.baseline.as_deref().map(load_report).transpose()?.map(|report| report.findings);
    // The requests before a source must reach a server in their order.
    let cores =
        if args.after.is_empty() { std::thread::available_parallelism().ok() } else { None };
    let pool =
        RunnerPool::new(&roster, args.jobs.or(cores).map_or(1, NonZeroUsize::get).min(MAX_JOBS));
    interrupt::listen(grace)?;
    let tester = Tester::new(&pool)?;
    tester.warnings().iter().for_each(|warning| console.warn(warning));

    let mut material = match of_grammar {
        Some(material) => material,
        None => carbon::material(args, &tester, &roster, config.edition, console)?,
    };
    material.warnings.iter().for_each(|warning| console.warn(warning));
    material.errors.iter().for_each(|error| console.trouble(error));
    material.given.extend(args.after.iter().chain(&args.source).map(|source| Case {
        origin: Origin::Argument,
        ..Case::probe(Source::new(roster.language, source.0.clone()))
    }));
    let plan = Plan {
        numbers: args.numbers(material.has_files, material.languages.len()),
        given: material.given,
        generator: &*material.generator,
        seed: args.seed,
        languages: material.languages,
        editions: material.editions,
        shard: args.shard,
        deadline: args.time.and_then(|time| started.checked_add(time)),
        probes: args.case.is_none(),
        always_maps: args.format == ReportFormat::Html,
        baseline,
    };
    let Checked { mut report, next_number } = tester.check(&plan)?;
    report.warnings.iter().skip(tester.warnings().len()).for_each(|warning| console.warn(warning));
    report.add_findings(material.findings, plan.baseline.as_deref().unwrap_or_default());
    report.errors = material.errors;
    report.warnings.extend(material.warnings);
    for finding in report.findings.iter_mut().chain(&mut report.undescribed) {
        finding.reproduce = args.reproduction(finding, config.edition);
    }
    for (folder, finding) in args.save.iter().cycle().zip(&mut report.findings) {
        if let Err(error) = files::save(finding, folder, args.seed, roster.language) {
            console.trouble(&error);
            report.errors.push(format!("{error:#}"));
        }
    }
    let editions = if user.is_some() { &[] } else { Edition::ALL };
    report.notes.extend(omissions(&plan.given, &roster));
    report.notes.extend(
        unless_given_up(files::hints(&report.findings, &tester, editions))?.into_iter().flatten(),
    );
    report.resume = next_number
        .filter(|_| args.time.is_some())
        .map(|number| args.resumption(number, config.edition));

    console.raise(report.status());
    if args.format != ReportFormat::Human || report.cases() > 0 || report.errors.is_empty() {
        let presentation = Presentation { colour: stdout_has_colour(), is_complete: args.all };
        report.write(args.format, presentation, &mut console.out)?;
    }
    if args.format == ReportFormat::Human && args.time.is_some() {
        let rate = report.cases() as f64 / started.elapsed().as_secs_f64();
        console.note(format_args!("{rate:.0} cases a second\n"));
    }
    Ok(())
}

/// Says which parsers were spared the sources of an edition that they cannot be told.
fn omissions(cases: &[Case], roster: &Roster) -> Vec<String> {
    let omission = |parser| {
        let omitted =
            cases.iter().filter(|case| !roster.reads(parser, case.source.language)).count();
        let (name, edition) = (roster.name(parser), roster.language.edition()?);
        let sources = plural(omitted, "source");
        (omitted > 0).then(|| {
            format!(
                "{name} reads the {edition} edition, so it was not asked about {sources} of another"
            )
        })
    };
    roster.parsers().filter_map(omission).collect()
}
