//! `difftest shrink`

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use carbon_language::Parsers;
use clap::Args;
use difftest_core::case::Case;
use difftest_core::check::Tester;
use difftest_core::findings::Finding;
use difftest_core::interrupt::{self, unless_given_up};
use difftest_core::report::describe;
use difftest_core::runner::{Roster, RunnerPool};

use super::check::{corpus_case, file_case};
use super::parser_options::ParserArgs;
use super::user_language::UserLanguage;
use crate::console::{Console, Status, plural, stderr_has_colour};
use crate::corpus::{TestFile, read_input};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(500);

#[derive(Args)]
pub(super) struct ShrinkArgs {
    /// A source or a test file; `-` is standard input
    file: PathBuf,
    #[command(flatten)]
    pub(super) parsers: ParserArgs,
}

/// Prints the shrunk source of the first finding in the file, and describes it on standard error.
pub(super) fn run(args: ShrinkArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let mut config = args.parsers.language.load()?;
    let user = UserLanguage::of(&config)?;
    let cases = if let Some(user) = &user {
        vec![file_case(user, &args.file, false)?]
    } else {
        let file = TestFile::new(args.file.clone(), read_input(&args.file)?);
        // There is one file, so every parser is asked about it, whatever its edition.
        config.edition = file.edition.or(config.edition);
        let edition = config.edition.unwrap_or_default();
        file.sources.iter().map(|source| corpus_case(&file, source, edition, false)).collect()
    };
    let roster = args.parsers.roster(parsers, &config, user.as_ref())?;
    ensure!(
        roster.parsers().next().is_some(),
        "there is no parser to test: pass `--external NAME=COMMAND`"
    );
    interrupt::listen(|_| Duration::ZERO)?;
    let finding = unless_given_up(first_finding(cases, &roster, console))?.flatten();
    if let Some(finding) = &finding {
        console.raise(Status::Found);
        console.note(describe(finding, stderr_has_colour()));
        console.out.write_all(finding.bytes())?;
        // In a user's language, one more line end may be one more token.
        let is_complete =
            finding.bytes().ends_with(b"\n") || user.is_some() && !io::stdout().is_terminal();
        console.out.write_all(if is_complete { b"" } else { b"\n" })?;
    }
    match (finding, interrupt::is_requested()) {
        (Some(_), true) => console.trouble("interrupted; that is the smallest source so far"),
        (None, true) => console.trouble("interrupted before anything was found"),
        (None, false) => {
            console.note("the parsers agree on this file, so there is nothing to shrink\n")
        }
        (Some(_), false) => {}
    }
    Ok(())
}

fn first_finding(
    cases: Vec<Case>,
    roster: &Roster,
    console: &mut Console,
) -> Result<Option<Finding>> {
    let pool = RunnerPool::new(roster, 1);
    let tester = Tester::new(&pool)?;
    tester.warnings().iter().for_each(|warning| console.warn(warning));
    let last_shown = Mutex::new(Instant::now());
    let show_progress = |source: &[u8]| {
        let mut last_shown = last_shown.lock().unwrap_or_else(PoisonError::into_inner);
        if last_shown.elapsed() >= PROGRESS_INTERVAL {
            *last_shown = Instant::now();
            _ = writeln!(io::stderr(), "shrinking: {} left", plural(source.len(), "byte"));
        }
    };
    cases.into_iter().find_map(|case| tester.shrink(case, &show_progress).transpose()).transpose()
}
