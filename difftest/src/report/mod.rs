//! The result of a run, in each of its forms.

mod coverage;
mod excerpt;
mod github;
mod human;
mod junit;
mod merge;

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
pub(crate) use coverage::Covered;
pub(crate) use human::describe;
use serde::{Deserialize, Serialize};

use crate::campaign::Counts;
use crate::console::{Status, stdout_has_colour};
use crate::corpus::read_input;
use crate::findings::Finding;

/// Of the JSON report. It rises only if a field changes its meaning; new fields do not count.
pub(crate) const FORMAT_VERSION: u32 = 1;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum ReportFormat {
    Human,
    Json,
    Junit,
    Github,
}

/// It is the JSON report, field for field. It has no times, so equal runs give equal reports.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Report {
    pub(crate) format_version: u32,
    pub(crate) parsers: Vec<String>,
    pub(crate) seed: u64,
    /// Those of the generated cases.
    pub(crate) editions: Vec<String>,
    /// Which part of how many this is, counting from 1.
    pub(crate) shard: Option<[u64; 2]>,
    #[serde(flatten)]
    pub(crate) counts: Counts,
    pub(crate) coverage: Covered,
    pub(crate) findings: Vec<Finding>,
    /// Cases that went wrong, and were put down to no finding.
    pub(crate) unexamined: u64,
    /// Whether the run had one.
    pub(crate) baseline: bool,
    /// The baseline's findings that no longer occur.
    pub(crate) fixed: Vec<Finding>,
    /// What could not be done, such as paths that could not be read.
    pub(crate) errors: Vec<String>,
    /// What looks wrong with how the run was set up.
    pub(crate) warnings: Vec<String>,
    /// What the reader may want to do next.
    pub(crate) notes: Vec<String>,
    pub(crate) interrupted: bool,
    /// Whether it was interrupted with a set number of cases to run.
    pub(crate) cut_short: bool,
    /// The command that goes on where a timed campaign stopped.
    pub(crate) resume: Option<String>,
}

impl Report {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let text = user_text::decode(&read_input(path)?)
            .with_context(|| format!("cannot read {}", path.display()))?;
        let context =
            || format!("{} is not a report from `difftest --format json`", path.display());
        let value: serde_json::Value = serde_json::from_str(&text).with_context(context)?;
        ensure!(
            value["format_version"].as_u64().is_none_or(|version| version <= FORMAT_VERSION.into()),
            "{} was written by a newer difftest",
            path.display()
        );
        ensure!(value["findings"].is_array(), "{}: it has no `findings`", context());
        serde_json::from_value(value).with_context(context)
    }

    fn new_findings(&self) -> usize {
        self.findings.iter().filter(|finding| !finding.known).count()
    }

    /// With a baseline, a case that was not examined may hold a new bug.
    fn fails_unexamined(&self) -> bool {
        self.baseline && self.unexamined > 0
    }

    pub(crate) fn status(&self) -> Status {
        if !self.errors.is_empty() || self.cut_short {
            Status::Trouble
        } else if self.new_findings() > 0 || self.fails_unexamined() {
            Status::Found
        } else {
            Status::Fine
        }
    }

    pub(crate) fn write(&self, format: ReportFormat, out: &mut impl Write) -> io::Result<()> {
        match format {
            ReportFormat::Human => human::write(self, stdout_has_colour(), out),
            ReportFormat::Json => serde_json::to_writer_pretty(&mut *out, self)
                .map_err(io::Error::from)
                .and_then(|()| writeln!(out)),
            ReportFormat::Junit => junit::write(self, out),
            ReportFormat::Github => github::write(self, out),
        }
    }
}
