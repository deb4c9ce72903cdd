//! The result of a run, in each of its forms.

mod github;
mod human;
mod json;
mod junit;

use std::io::{self, Write};
use std::path::PathBuf;

use carbon_grammar::Coverage;
use clap::ValueEnum;
pub(crate) use human::describe;

use crate::campaign::Counts;
use crate::console::stdout_has_colour;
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

pub(crate) struct Report {
    pub(crate) parsers: Vec<String>,
    pub(crate) seed: u64,
    pub(crate) counts: Counts,
    pub(crate) coverage: Coverage,
    pub(crate) entries: Vec<Entry>,
    /// Paths that could not be read or written.
    pub(crate) problems: Vec<String>,
    pub(crate) was_interrupted: bool,
}

pub(crate) struct Entry {
    pub(crate) finding: Finding,
    /// A command line that shows the finding again.
    pub(crate) reproduce: String,
    pub(crate) saved: Option<PathBuf>,
}

impl Report {
    pub(crate) fn new_findings(&self) -> usize {
        self.entries.iter().filter(|entry| !entry.finding.is_known).count()
    }

    pub(crate) fn write(&self, format: ReportFormat, out: &mut impl Write) -> io::Result<()> {
        match format {
            ReportFormat::Human => human::write(self, stdout_has_colour(), out),
            ReportFormat::Json => json::write(self, out),
            ReportFormat::Junit => junit::write(self, out),
            ReportFormat::Github => github::write(self, out),
        }
    }
}
