//! The result of a run, in each of its forms.

mod counts;
mod coverage;
mod digest;
mod excerpt;
mod github;
mod html;
mod human;
mod junit;
mod map;
mod merge;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use anyhow::{Context, Result, ensure};
pub(crate) use counts::{Comparisons, Counts, Largest};
pub use coverage::CoverableNames;
pub(crate) use coverage::Share;
pub use human::{Presentation, describe};
pub(crate) use map::GrammarMap;
use serde::{Deserialize, Serialize};

use crate::answer::Kind;
use crate::findings::Finding;
use crate::ordering::OrderBy;
use crate::status::Status;

/// Of the JSON report. It rises only if a field changes its meaning; new fields do not count.
pub const FORMAT_VERSION: u32 = 1;

/// The forms of a report.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReportFormat {
    /// For people
    Human,
    /// For programs, and as a baseline
    Json,
    /// JUnit XML
    Junit,
    /// Annotations for GitHub Actions
    Github,
    /// One page, with each rule marked for each parser
    Html,
}

/// It is the JSON report, field for field. It has no times, so equal runs give equal reports.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Report {
    pub(crate) format_version: u32,
    pub(crate) parsers: Vec<String>,
    pub(crate) seed: u64,
    /// Those of the generated cases.
    pub(crate) editions: Vec<String>,
    /// Which part of how many this is, counting from 1.
    pub(crate) shard: Option<[u64; 2]>,
    #[serde(flatten)]
    pub(crate) counts: Counts,
    /// By parser, how much of its answers could be compared.
    pub(crate) compared: BTreeMap<String, Comparisons>,
    pub(crate) largest: Largest,
    pub(crate) coverage: BTreeMap<String, Share>,
    /// One for each language in which a parser has gaps.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) maps: Vec<GrammarMap>,
    /// What is wrong, each cause once.
    pub findings: Vec<Finding>,
    /// Where the original and the grammar differ. It fails no run.
    pub undescribed: Vec<Finding>,
    /// Cases that went wrong, and were put down to no finding.
    pub(crate) unexamined: u64,
    /// Whether the run had one.
    pub(crate) baseline: bool,
    /// The baseline's findings that no longer occur.
    pub(crate) fixed: Vec<Finding>,
    /// What could not be done, such as paths that could not be read.
    pub errors: Vec<String>,
    /// What looks wrong with how the run was set up.
    pub warnings: Vec<String>,
    /// What the reader may want to do next.
    pub notes: Vec<String>,
    pub(crate) interrupted: bool,
    /// Whether it was interrupted with a set number of cases to run.
    pub(crate) cut_short: bool,
    /// The command that goes on where a timed campaign stopped.
    pub resume: Option<String>,
}

impl Report {
    /// Reads the JSON form, of this or any earlier version. `name` is that of its file.
    pub fn read(bytes: &[u8], name: &str) -> Result<Self> {
        let text = user_text::decode(bytes).with_context(|| format!("cannot read {name}"))?;
        let context = || format!("{name} is not a report from `difftest --format json`");
        let value: serde_json::Value = serde_json::from_str(&text).with_context(context)?;
        ensure!(
            value["format_version"].as_u64().is_none_or(|version| version <= FORMAT_VERSION.into()),
            "{name} was written by a newer difftest"
        );
        ensure!(value["findings"].is_array(), "{}: it has no `findings`", context());
        serde_json::from_value(value).with_context(context)
    }

    /// Adds findings, and puts all in order: what ends a parser first, then by parser and size. One
    /// that no experiment can repeat, such as a test file's, is known if the baseline has its text.
    pub fn add_findings(
        &mut self,
        findings: impl IntoIterator<Item = Finding>,
        baseline: &[Finding],
    ) {
        for mut finding in findings {
            if finding.triggers.is_empty()
                && baseline.iter().any(|known| known.is_same_as(&finding))
            {
                finding.known = true;
                self.fixed.retain(|known| !known.is_same_as(&finding));
            }
            self.findings.push(finding);
        }
        for findings in [&mut self.findings, &mut self.undescribed] {
            findings.order_by(|it| {
                let file = it.file.clone().zip(it.line).filter(|_| it.kind == Kind::Expectation);
                let is_answer = matches!(
                    it.kind,
                    Kind::Verdict | Kind::Tree | Kind::Expectation | Kind::FirstError
                );
                (
                    is_answer,
                    file,
                    it.parsers.clone(),
                    it.kind,
                    Reverse(it.valid),
                    Reverse(it.count),
                    it.source.len(),
                    it.source.clone(),
                )
            });
        }
    }

    /// Takes over what another run left undone, so that this report does not look complete.
    pub fn add_doubts_of(&mut self, other: &Self) {
        self.unexamined = self.unexamined.saturating_add(other.unexamined);
        self.interrupted |= other.interrupted;
        self.cut_short |= other.cut_short;
    }

    fn new_findings(&self) -> usize {
        self.findings.iter().filter(|finding| !finding.known).count()
    }

    /// With a baseline, a case that was not examined may hold a new bug.
    fn fails_unexamined(&self) -> bool {
        self.baseline && self.unexamined > 0
    }

    /// How many cases were run.
    pub fn cases(&self) -> u64 {
        self.counts.cases
    }

    /// What the run exits with.
    pub fn status(&self) -> Status {
        if !self.errors.is_empty() || self.cut_short {
            Status::Trouble
        } else if self.new_findings() > 0 || self.fails_unexamined() {
            Status::Found
        } else {
            Status::Fine
        }
    }

    /// `presentation` is for the form for people.
    pub fn write(
        &self,
        format: ReportFormat,
        presentation: Presentation,
        out: &mut impl Write,
    ) -> io::Result<()> {
        match format {
            ReportFormat::Human => human::write(self, presentation, out),
            ReportFormat::Html => html::write(self, out),
            ReportFormat::Json => serde_json::to_writer_pretty(&mut *out, self)
                .map_err(io::Error::from)
                .and_then(|()| writeln!(out)),
            ReportFormat::Junit => junit::write(self, out),
            ReportFormat::Github => github::write(self, out),
        }
    }
}
