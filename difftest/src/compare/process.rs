//! Runs timings in fresh copies of this program. A process keeps one layout of its code and heap,
//! which can be lucky or not, so only runs in different processes are independent.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::ops::Range;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use carbon_language::Parsers;
use carbon_syntax::Edition;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::sample::Sample;
use super::timing::run_rounds;

#[derive(Serialize, Deserialize)]
pub(super) enum Job {
    /// Standard input has a [`Plan`](super::timing::Plan).
    Rounds(Range<usize>),
    /// The process's first parse. Standard input has the source.
    Cold { parser: usize, huge_pages: bool },
}

/// Processes that all get one input.
pub(super) struct Processes<'a> {
    /// What makes a copy choose the same parsers and edition.
    arguments: &'a [OsString],
    /// It has no name, so it is gone however the program ends.
    input: File,
}

impl<'a> Processes<'a> {
    pub(super) fn new(arguments: &'a [OsString], bytes: &[u8]) -> Result<Self> {
        let file = tempfile::tempfile().and_then(|mut file| file.write_all(bytes).map(|()| file));
        Ok(Self { arguments, input: file.context("cannot write a temporary file")? })
    }

    pub(super) fn run<T: DeserializeOwned>(&mut self, job: &Job) -> Result<T> {
        self.input.rewind()?;
        let output = Command::new(std::env::current_exe()?)
            .args(["compare", "--timing-job", &serde_json::to_string(job)?])
            .args(self.arguments)
            .stdin(self.input.try_clone()?)
            .stderr(Stdio::inherit())
            .output()
            .context("cannot start a timing process")?;
        ensure!(output.status.success(), "a timing process ended with {}", output.status);
        // A parser may have printed something first.
        let last_line = output.stdout.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        serde_json::from_slice(last_line).context("a timing process gave no figures")
    }
}

/// What a timing process prints for `job`.
pub(crate) fn do_job(job: &str, parsers: &Parsers, edition: Edition) -> Result<String> {
    let job = serde_json::from_str(job)?;
    let mut input = Vec::new();
    difftest_allocator::ask_for_huge_pages(!matches!(job, Job::Cold { huge_pages: false, .. }));
    io::stdin().read_to_end(&mut input)?;
    let figures = match job {
        Job::Rounds(numbers) => {
            let plan = postcard::from_bytes(&input)?;
            serde_json::to_string(&run_rounds(&plan, parsers, edition, numbers)?)
        }
        Job::Cold { parser, .. } => {
            let parser = parsers.get(parser).context("there is no such parser")?;
            serde_json::to_string(&Sample::of(&**parser, vec![input], edition))
        }
    };
    Ok(format!("\n{}", figures?))
}
