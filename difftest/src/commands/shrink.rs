//! `difftest shrink`

use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::AtomicBool;

use anyhow::Result;
use clap::Args;

use crate::console::{Console, Status, stderr_has_colour};
use crate::corpus::{TestFile, read_input};
use crate::findings::{Example, Origin, examine};
use crate::judge::{Subject, judge};
use crate::panel::{MOST_EDITS, Panel, PanelArgs, Question, Roster, Wait};
use crate::parser::Parsers;
use crate::report::describe;

#[derive(Args)]
pub(super) struct ShrinkArgs {
    /// A source or a test file; `-` is standard input
    file: PathBuf,
    #[command(flatten)]
    pub(super) panel: PanelArgs,
}

/// Prints the shrunk source of the first finding in the file, and describes it on standard error.
pub(super) fn run(args: ShrinkArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let text = read_input(&args.file)?;
    let (file, roster) = (TestFile::new(args.file, text), Roster::new(parsers, args.panel)?);
    let mut panel = Panel::new(&roster);
    for source in &file.sources {
        let subject = Subject::new(&source.text);
        let expectation = subject.ask_grammar();
        let opinions = panel.ask_one(
            Question { source: &source.text, edits: MOST_EDITS, in_detail: false },
            Wait::Full,
        )?;
        for discrepancy in judge(&subject, &opinions, expectation.as_ref()).discrepancies {
            let example = Example {
                origin: Origin::of(&file, source),
                source: source.text.clone(),
                expectation: expectation.clone(),
            };
            if let Some(finding) =
                examine(&discrepancy, example, &mut panel, &AtomicBool::new(false))?
            {
                console.raise(Status::Found);
                console.note(describe(&finding, stderr_has_colour()));
                console.out.write_all(&finding.source)?;
                return Ok(writeln!(console.out)?);
            }
        }
    }
    console.note("the parsers agree on this file, so there is nothing to shrink\n");
    Ok(())
}
