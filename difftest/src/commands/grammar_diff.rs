//! `difftest grammar diff`
//!
//! Each version of a grammar is checked with the other as an outside server. Only valid sources are
//! aimed at every rule, so each check is asked for what its own version has and the other lacks.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Args;
use difftest_core::answer::Kind;
use difftest_core::check::{Plan, Shard, Tester};
use difftest_core::findings::Finding;
use difftest_core::interrupt;
use difftest_core::program::{CommandLine, Limits, Program};
use difftest_core::report::{Presentation, Report, ReportFormat};
use difftest_core::runner::{Roster, RunnerPool, Setup};

use super::check::grace;
use super::options::{EditionArg, LanguageArgs, report_format_parser};
use super::parser_options::path_word;
use super::user_language::UserLanguage;

use crate::console::{Console, stdout_has_colour};

/// The servers take linear time, so this is only for a machine that has stalled.
const TIMEOUT: Duration = Duration::from_secs(60);
/// Tables have no bugs of size, so stretching sources would only take time.
const LIMITS: Limits = Limits { size: Some(2048), depth: Some(16), length: Some(32) };

#[derive(Args)]
pub(super) struct DiffArgs {
    /// The Bison file before the edit
    old: PathBuf,
    /// The Bison file after it [default: the configuration's]
    new: Option<PathBuf>,
    /// The Flex file [default: the configuration's]
    #[arg(long, value_name = "FILE")]
    lexer: Option<PathBuf>,
    /// The Flex file before the edit, if that changed too
    #[arg(long, value_name = "FILE")]
    old_lexer: Option<PathBuf>,
    /// The configuration, whose `[language]` table holds for both [default: difftest.toml, if there is one]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// How many cases to generate from each
    #[arg(long, value_name = "N", default_value_t = 6000)]
    generated: u64,
    /// The seed that decides them
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The form of the report
    #[arg(long, value_parser = report_format_parser(), default_value = "human")]
    format: ReportFormat,
}

struct Version {
    name: &'static str,
    files: LanguageArgs,

    language: UserLanguage,
}

impl Version {
    fn load(name: &'static str, files: LanguageArgs) -> Result<Self> {
        let language = UserLanguage::of(&files.load()?)?
            .context("give the new grammar too: `difftest grammar diff OLD NEW`")?;
        Ok(Self { name, files, language })
    }

    /// `difftest parse --serve`, with this version's files.
    fn server(&self) -> Result<Program> {
        let LanguageArgs { grammar, lexer, edition } = &self.files;
        let mut words =
            vec![path_word(&std::env::current_exe()?), "parse".into(), "--serve".into()];
        for (flag, path) in
            [("--config", &edition.config), ("--grammar", grammar), ("--lexer", lexer)]
        {
            words.extend(path.iter().flat_map(|path| [flag.to_owned(), path_word(path)]));
        }
        let mut program = Program::from(CommandLine { text: words.join(" "), words });
        program.server = true;
        Ok(program)
    }

    fn check(&self, other: &Self, args: &DiffArgs) -> Result<Report> {
        let language = self.language.language;
        let roster = Roster::new(Setup {
            language,
            builtins: Vec::new(),
            worker_arguments: Vec::new(),
            programs: vec![(other.name.to_owned(), other.server()?)],
            timeout: TIMEOUT,
            limits: LIMITS,
        })?;
        let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let plan = Plan {
            given: Vec::new(),
            generator: &self.language.cases(args.seed, true)?,
            seed: args.seed,
            languages: vec![language],
            editions: vec![language],
            numbers: 0..args.generated,
            shard: Shard { index: 0, count: 1 },
            deadline: None,
            probes: true,
            always_maps: args.format == ReportFormat::Html,
            baseline: None,
        };
        Ok(Tester::new(&RunnerPool::new(&roster, cores))?.check(&plan)?.report)
    }
}

pub(super) fn run(args: &DiffArgs, console: &mut Console) -> Result<()> {
    let files = |grammar: Option<&PathBuf>, lexer: Option<&PathBuf>| LanguageArgs {
        grammar: grammar.cloned(),
        lexer: lexer.or(args.lexer.as_ref()).cloned(),
        edition: EditionArg { edition: None, config: args.config.clone() },
    };
    let old = Version::load("old", files(Some(&args.old), args.old_lexer.as_ref()))?;
    let new = Version::load("new", files(args.new.as_ref(), None))?;
    interrupt::listen(grace)?;
    let (mut report, mut reverse) = (new.check(&old, args)?, old.check(&new, args)?);
    let changes =
        changes(std::mem::take(&mut report.findings), std::mem::take(&mut reverse.findings));
    report.add_findings(changes, &[]);
    report.add_doubts_of(&reverse);
    console.raise(report.status());
    let presentation = Presentation { colour: stdout_has_colour(), is_complete: true };
    Ok(report.write(args.format, presentation, &mut console.out)?)
}

/// Each change once, from the findings of the checks of the new and of the old version. A change
/// that both have found is told by the version that has the rule for it.
fn changes(mut of_new: Vec<Finding>, mut of_old: Vec<Finding>) -> Vec<Finding> {
    const GAINED: &str = "gained: the new grammar accepts this, and the old one rejects it";
    const LOST: &str = "lost: the old grammar accepts this, and the new one rejects it";
    const REGROUPED: &str = "regrouped: the old grammar reads this as `-`, and the new one as `+`";
    const REVERSED: &str = "regrouped: the new grammar reads this as `-`, and the old one as `+`";
    let take = |findings: &mut Vec<Finding>, kind, is_valid| -> Vec<Finding> {
        findings.extract_if(.., |it| it.kind == kind && it.valid == Some(is_valid)).collect()
    };
    let (new, old) = (&mut of_new, &mut of_old);
    let sorts = [
        [(GAINED, take(new, Kind::Verdict, true)), (GAINED, take(old, Kind::Verdict, false))],
        [(LOST, take(old, Kind::Verdict, true)), (LOST, take(new, Kind::Verdict, false))],
        [(REGROUPED, take(old, Kind::Tree, true)), (REVERSED, take(new, Kind::Tree, true))],
    ];
    let mut changes = Vec::new();
    for [best, fallback] in sorts {
        let (summary, findings) = if best.1.is_empty() { fallback } else { best };
        changes.extend(findings.into_iter().map(|mut finding| {
            finding.summary = summary.to_owned();
            finding
        }));
    }
    changes.into_iter().chain(of_new).chain(of_old).collect()
}
