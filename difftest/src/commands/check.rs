//! The main job: every corpus source and generated case through every parser.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use carbon_grammar::Generator;
use carbon_syntax::{Tokens, Tree};
use clap::{Args, ValueHint};
use indicatif::{ProgressBar, ProgressStyle};

use crate::campaign::{Campaign, Shard};
use crate::console::{Console, Status, one_line};
use crate::corpus::{self, Corpus};
use crate::findings::{Baseline, Finding, Origin, investigate};
use crate::judge::{Kind, Subject, judge};
use crate::panel::{Panel, PanelArgs, Question, Roster, Wait};
use crate::parser::Parsers;
use crate::report::{Entry, Report, ReportFormat};
use crate::shape::Shape;

/// Enough to go once round every pair of precedence levels.
const DEFAULT_GENERATED: u64 = 6000;
const MAX_DONORS: usize = 300;
const MAX_JOBS: usize = 1024;

/// The first Ctrl-C ends the campaign, the second the shrinking, and the third the program.
static STOP: AtomicBool = AtomicBool::new(false);
static HURRY: AtomicBool = AtomicBool::new(false);

#[derive(Args)]
pub(super) struct CheckArgs {
    /// Test files, or folders to search for them. Without any, only generated cases run
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How many cases to generate, valid and near misses together [default: 6000, or no limit with --time]
    #[arg(long, value_name = "N")]
    generated: Option<u64>,
    /// The seed that decides the generated cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Run generated case N and nothing else
    #[arg(long, value_name = "N", conflicts_with_all = ["generated", "time", "shard", "bless"])]
    case: Option<u64>,
    /// Generate cases for this long, such as 90s or 10m
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    time: Option<Duration>,
    /// How many cases to check at once [default: the number of cores]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Run part I of N equal parts, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    #[command(flatten)]
    pub(super) panel: PanelArgs,
    /// Write each finding to this folder as a corpus file
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    save: Option<PathBuf>,
    /// An earlier JSON report, whose findings are known and do not fail the run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Ignore what test files expect; the parsers only have to agree
    #[arg(long)]
    agree_only: bool,
    /// Rewrite the expected dumps of valid sources on which all parsers agree
    #[arg(long, requires = "paths", conflicts_with_all = ["agree_only", "shard"])]
    bless: bool,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    format: ReportFormat,
}

pub(super) fn run(args: &CheckArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let started = Instant::now();
    ensure!(
        args.generated != Some(0) || !args.paths.is_empty(),
        "nothing to check: no PATH, and --generated is 0"
    );
    let roster = Roster::new(parsers, args.panel.clone())?;
    let baseline = args.baseline.as_deref().map(Baseline::load).transpose()?.unwrap_or_default();
    let mut corpus = Corpus::load(&args.paths);
    if args.bless {
        bless(&mut corpus, &roster, console);
    }
    let mut problems = std::mem::take(&mut corpus.problems);
    problems.iter().for_each(|problem| console.trouble(problem));

    let (shard, generated_end) = match args.case {
        Some(case) => (Shard { index: case, count: 1 }, case.saturating_add(1)),
        // With nothing to read, a run would only bury the error under a report that looks fine.
        None if !args.paths.is_empty() && corpus.files.is_empty() => (args.shard, 0),
        None => (
            args.shard,
            args.generated.unwrap_or(if args.time.is_some() {
                u64::MAX
            } else {
                DEFAULT_GENERATED
            }),
        ),
    };
    let is_ours = |number: usize| args.case.is_none() && number as u64 % shard.count == shard.index;
    let sources: Vec<_> = corpus
        .sources()
        .enumerate()
        .filter(|(number, _)| is_ours(*number))
        .map(|(_, source)| source)
        .collect();

    let jobs = args.jobs.or(std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.min(MAX_JOBS))
        .stack_size(16 << 20)
        .build()?;
    handle_interrupts()?;
    let progress =
        progress_bar(args.time, (generated_end / shard.count).saturating_add(sources.len() as u64));
    let campaign = Campaign {
        roster: &roster,
        sources,
        agree_only: args.agree_only,
        generator: &generator(args.seed, &corpus, generated_end > 0),
        shard,
        generated_end,
        deadline: args.time.and_then(|time| started.checked_add(time)),
        stop: &STOP,
        progress: &progress,
    };
    let harvest = campaign.run(&pool).inspect_err(|_| progress.finish_and_clear())?;
    progress.set_message("shrinking");
    let findings = pool.install(|| investigate(harvest.suspects, &roster, &HURRY));
    progress.finish_and_clear();

    let mut findings = findings?;
    for (_, file) in
        corpus.files.iter().enumerate().filter(|(number, _)| is_ours(*number) && !args.agree_only)
    {
        findings.extend(file.stray_dumps().into_iter().map(|name| Finding::stray_dump(file, name)));
    }
    findings.sort_by(|one, other| (&one.origin, one.kind).cmp(&(&other.origin, other.kind)));
    let mut entries = Vec::new();
    for mut finding in findings {
        finding.is_known = baseline.knows(&finding);
        let saved = save(&finding, args).unwrap_or_else(|error| {
            console.trouble(&error);
            problems.push(format!("{error:#}"));
            None
        });
        entries.push(Entry { reproduce: reproduction(&finding.origin, args), saved, finding });
    }

    let (counts, coverage, was_interrupted) =
        (harvest.counts, harvest.coverage, STOP.load(Relaxed));
    let report = Report {
        parsers: roster.names,
        seed: args.seed,
        counts,
        coverage,
        entries,
        problems,
        was_interrupted,
    };
    if report.new_findings() > 0 {
        console.raise(Status::Found);
    }
    if args.format != ReportFormat::Human || counts.cases > 0 || report.problems.is_empty() {
        report.write(args.format, &mut console.out)?;
    }
    if args.format == ReportFormat::Human && args.time.is_some() {
        console.note(format_args!(
            "{:.0} cases a second\n",
            counts.cases as f64 / started.elapsed().as_secs_f64()
        ));
    }
    Ok(())
}

fn bless(corpus: &mut Corpus, roster: &Roster, console: &mut Console) {
    let mut panel = Panel::new(roster);
    for file in &mut corpus.files {
        match corpus::bless(file, |_, source| agreed_tree(&source.text, &mut panel)) {
            Ok(Some(blessed)) => {
                console
                    .note(format_args!("blessed {}\n", one_line(file.path.display().to_string())));
                *file = blessed;
            }
            Ok(None) => {}
            Err(error) => corpus.problems.push(format!("{error:#}")),
        }
    }
}

fn agreed_tree(source: &[u8], panel: &mut Panel) -> Result<Option<(Tokens, Tree)>> {
    let subject = Subject::new(source);
    let opinions = panel.ask_one(Question { source, edits: 0, in_detail: false }, Wait::Full)?;
    let ruling = judge(&subject, &opinions, None);
    let tree = opinions[0].tree().filter(|_| ruling.is_valid && ruling.discrepancies.is_empty());
    Ok(tree.map(|tree| (subject.tokens().clone(), tree.clone())))
}

/// Donors get their trees from the grammar, so a faulty parser cannot change the cases.
fn generator(seed: u64, corpus: &Corpus, needs_donors: bool) -> Generator {
    let mut generator = Generator::new(seed);
    let valid: Vec<_> =
        corpus.sources().filter(|(_, source)| needs_donors && source.is_valid()).collect();
    for (_, source) in valid.iter().step_by(valid.len().div_ceil(MAX_DONORS).max(1)) {
        let subject = Subject::new(&source.text);
        if let Some(Shape::Tree(tree)) =
            subject.ask_grammar().and_then(|expectation| expectation.shape)
        {
            generator.add_donor(subject.tokens(), &tree);
        }
    }
    generator
}

fn handle_interrupts() -> Result<()> {
    let on_interrupt = || {
        if STOP.swap(true, Relaxed) && HURRY.swap(true, Relaxed) {
            std::process::exit(Status::Trouble as i32);
        }
    };
    ctrlc::set_handler(on_interrupt).context("cannot listen for Ctrl-C")
}

/// indicatif draws nothing unless standard error is a terminal.
fn progress_bar(time: Option<Duration>, cases: u64) -> ProgressBar {
    let Some(time) = time else {
        let style = ProgressStyle::with_template("{wide_bar} {human_pos}/{human_len} cases {msg}");
        return ProgressBar::new(cases).with_style(style.expect("the template is sound"));
    };
    const WIDTH: usize = 30;
    let style = ProgressStyle::with_template("{time_bar} {elapsed} {human_pos} cases {msg}")
        .expect("the template is sound");
    let time_bar = move |state: &indicatif::ProgressState, out: &mut dyn std::fmt::Write| {
        let filled = ((state.elapsed().div_duration_f64(time) * WIDTH as f64) as usize).min(WIDTH);
        _ = write!(out, "{}{}", "█".repeat(filled), "░".repeat(WIDTH - filled));
    };
    ProgressBar::no_length().with_style(style.with_key("time_bar", time_bar))
}

/// A test file's own expectation is no new corpus file, and neither is a known finding.
fn save(finding: &Finding, args: &CheckArgs) -> Result<Option<std::path::PathBuf>> {
    let folder =
        args.save.as_deref().filter(|_| finding.kind != Kind::Expectation && !finding.is_known);
    let name = match finding.origin {
        Origin::Generated(index) => format!("{}_seed{}_case{index}", finding.kind, args.seed),
        Origin::Corpus { .. } => format!("{}_shrunk", finding.kind),
    };
    folder
        .map(|folder| {
            corpus::save(
                folder,
                &name.replace('-', "_"),
                finding.evidence.is_valid,
                &finding.source,
            )
        })
        .transpose()
}

fn reproduction(origin: &Origin, args: &CheckArgs) -> String {
    // A path that starts with `-`, or is a subcommand's name, must not be read as one.
    let path_word = |path: &std::path::PathBuf| match path.to_string_lossy() {
        text if text.starts_with('-') || !text.contains(['/', '\\', '.']) => format!("./{text}"),
        text => text.into_owned(),
    };
    let mut words = vec!["difftest".to_owned()];
    match origin {
        Origin::Corpus { path, .. } => {
            words.extend([path_word(path), "--generated".into(), "0".into()]);
            words.extend(args.agree_only.then(|| "--agree-only".into()));
        }
        Origin::Generated(index) => {
            // Spliced cases depend on the corpus.
            words.extend(args.paths.iter().map(path_word));
            words.extend([
                "--seed".into(),
                args.seed.to_string(),
                "--case".into(),
                index.to_string(),
            ]);
        }
    }
    words.extend(
        args.panel.externals.iter().flat_map(|external| ["--external".into(), external.argument()]),
    );
    words
        .extend(args.panel.bison.iter().flat_map(|program| ["--bison".into(), path_word(program)]));
    let timeout = args.panel.timeout.map(|limit| humantime::format_duration(limit).to_string());
    words.extend(timeout.into_iter().flat_map(|limit| ["--timeout".into(), limit]));
    shlex::Quoter::new().allow_nul(true).join(words.iter().map(String::as_str)).unwrap_or_default()
}
