//! `difftest shrink`

use std::cell::Cell;
use std::io::{self, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;

use super::check::corpus_case;
use super::panel_options::PanelArgs;
use crate::causes::{Bench, Suspect, Triage};
use crate::console::{Console, Status, plural, stderr_has_colour};
use crate::corpus::{TestFile, read_input};
use crate::findings::Finding;
use crate::interrupt::{self, unless_given_up};
use crate::judge::Trial;
use crate::panel::{Audience, Crew, MOST_EDITS, Question, Roster, Wait};
use crate::parser::Parsers;
use crate::report::describe;

const PROGRESS_INTERVAL: Duration = Duration::from_millis(500);

#[derive(Args)]
pub(super) struct ShrinkArgs {
    /// A source or a test file; `-` is standard input
    file: PathBuf,
    #[command(flatten)]
    pub(super) panel: PanelArgs,
}

/// Prints the shrunk source of the first finding in the file, and describes it on standard error.
pub(super) fn run(args: ShrinkArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let file = TestFile::new(args.file.clone(), read_input(&args.file)?);
    let mut config = args.panel.edition.load()?;
    // There is one file, so every parser is asked about it, whatever its edition.
    config.edition = file.edition.or(config.edition);
    let roster = args.panel.roster(parsers, &config)?;
    interrupt::listen(|_| Duration::ZERO)?;
    let finding = unless_given_up(first_finding(&file, &roster, console))?.flatten();
    if let Some(finding) = &finding {
        console.raise(Status::Found);
        console.note(describe(finding, stderr_has_colour()));
        console.out.write_all(finding.bytes())?;
        console.out.write_all(if finding.bytes().ends_with(b"\n") { b"" } else { b"\n" })?;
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
    file: &TestFile,
    roster: &Roster,
    console: &mut Console,
) -> Result<Option<Finding>> {
    let mut crew = Crew::new(roster, 1);
    crew.panel().try_outsiders()?.iter().for_each(|warning| console.warn(warning));
    let last_shown = Cell::new(Instant::now());
    let show_progress = |source: &[u8]| {
        if last_shown.get().elapsed() >= PROGRESS_INTERVAL {
            last_shown.set(Instant::now());
            _ = writeln!(io::stderr(), "shrinking: {} left", plural(source.len(), "byte"));
        }
    };
    let mut bench = Bench { crew: &mut crew, on_shrink: &show_progress };
    for source in &file.sources {
        let case = corpus_case(file, source, roster.edition, false);
        let question = Question { source: &case.source, edition: case.edition, edits: MOST_EDITS };
        let opinions = bench.crew.panel().ask_one(question, Audience::Everyone, Wait::Full)?;
        let ruling = Trial::new(&case, &opinions).rule();
        if ruling.faults.is_empty() {
            continue;
        }
        show_progress(&case.source);
        let mut triage = Triage::new(roster, &[]);
        triage.add([Suspect { case, opinions, ruling }]);
        if let Some(finding) = triage.shrink_first(&mut bench)? {
            return Ok(Some(finding));
        }
    }
    Ok(None)
}
