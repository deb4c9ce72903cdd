//! The arguments of a check, and the command lines that repeat a part of it.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::PathBuf;
use std::time::Duration;

use carbon_language::edition_named;
use carbon_syntax::Edition;
use clap::{Args, ValueHint};
use difftest_core::answer::Kind;
use difftest_core::case::Origin;
use difftest_core::check::Shard;
use difftest_core::findings::Finding;
use difftest_core::report::ReportFormat;

use super::inline_source::InlineSource;
use crate::commands::options::report_format_parser;
use crate::commands::parser_options::{ParserArgs, path_word};

/// Enough to go once round every pair of Carbon's productions, and of its precedence levels.
const GENERATED_PER_EDITION: u64 = 6000;
/// The smallest run that stretches its sources.
const GENERATED_FOR_SIZES: &str = "2000";

#[derive(Args)]
pub(in crate::commands) struct CheckArgs {
    /// Test files, or folders to search for them. Without any, only generated cases run
    #[arg(value_name = "PATH")]
    pub(super) paths: Vec<PathBuf>,
    /// How many cases to generate, valid and near misses together [default: 6000 an edition, or no limit with --time]
    #[arg(long, value_name = "N")]
    pub(super) generated: Option<u64>,
    /// The seed that decides the generated cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(super) seed: u64,
    /// Run generated case N and nothing else
    #[arg(long, value_name = "N", conflicts_with_all = ["generated", "time", "shard", "bless"])]
    pub(super) case: Option<u64>,
    /// Check this source and nothing else. It may have the escapes \\, \n, \r, \t, \xFF, and \{COUNT:TEXT\} for a repetition
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with_all = ["paths", "generated", "case", "time", "shard"])]
    pub(super) source: Option<InlineSource>,
    /// Ask a server about this source before the one of --source. It can be given more than once
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        requires = "source",
        conflicts_with = "jobs"
    )]
    pub(super) after: Vec<InlineSource>,
    /// Leave out the first N generated cases, to go on where a timed campaign stopped
    #[arg(long, value_name = "N", default_value_t = 0, conflicts_with_all = ["case", "source"])]
    pub(super) from: u64,
    /// Generate cases for this long, such as 90s or 10m
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    pub(super) time: Option<Duration>,
    /// How many cases to check at once [default: the number of cores]
    #[arg(long, short, value_name = "N")]
    pub(super) jobs: Option<NonZeroUsize>,
    /// Run part I of N equal parts, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    pub(super) shard: Shard,
    #[command(flatten)]
    pub(in crate::commands) parsers: ParserArgs,
    /// Write each finding to this folder as a corpus file
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(super) save: Option<PathBuf>,
    /// An earlier JSON report, whose findings are known and do not fail the run
    #[arg(long, value_name = "FILE")]
    pub(super) baseline: Option<PathBuf>,
    /// Ignore what test files expect; the parsers only have to agree
    #[arg(long)]
    pub(super) agree_only: bool,
    /// Rewrite the expected dumps of valid sources on which all parsers agree
    #[arg(long, requires = "paths", conflicts_with_all = ["agree_only", "shard"])]
    pub(super) bless: bool,
    /// The form of the report
    #[arg(long, value_parser = report_format_parser(), default_value = "human")]
    pub(super) format: ReportFormat,
    /// Print every finding, however many one parser has
    #[arg(long)]
    pub(super) all: bool,
}

impl CheckArgs {
    /// Whether the corpus source or file with this number is for this run.
    pub(super) fn has_share_in(&self, number: usize) -> bool {
        self.case.is_none() && number as u64 % self.shard.count == self.shard.index
    }

    /// Those of the generated cases.
    pub(super) fn numbers(&self, has_files: bool, editions: usize) -> Range<u64> {
        let usual =
            if self.time.is_some() { u64::MAX } else { GENERATED_PER_EDITION * editions as u64 };
        match self.case {
            Some(case) => case..case.saturating_add(1),
            // With nothing to read, a run would only bury the error under a report that looks fine.
            None if self.source.is_some() || !self.paths.is_empty() && !has_files => 0..0,
            None => self.from..self.generated.unwrap_or(usual).max(self.from),
        }
    }

    /// A command line that shows the finding again. `chosen` is the run's edition, if it has one.
    pub(super) fn reproduction(&self, finding: &Finding, chosen: Option<Edition>) -> String {
        let mut words = Vec::new();
        let mut edition = Some(edition_named(finding.edition.as_deref()))
            .filter(|&own| chosen.is_some() || own != Edition::default());
        match &finding.origin {
            _ if finding.kind == Kind::Slow => {
                words.extend(["--generated".into(), GENERATED_FOR_SIZES.into()])
            }
            _ if !finding.repetitions.is_empty() => {
                words.extend([
                    "--source".into(),
                    InlineSource::of_repetitions(&finding.repetitions),
                ]);
            }
            _ if finding.kind == Kind::State => {
                let before =
                    finding.requests_before.iter().map(|text| ("--after", text.as_slice()));
                let all = before.chain([("--source", finding.bytes())]);
                words.extend(
                    all.flat_map(|(flag, text)| {
                        [flag.into(), InlineSource(text.into()).to_string()]
                    }),
                );
            }
            Some(Origin::Corpus { path, .. }) => {
                words.extend([path_word(path), "--generated".into(), "0".into()]);
                words.extend(self.agree_only.then(|| "--agree-only".into()));
                edition = chosen;
            }
            Some(Origin::Generated(index)) => {
                // Spliced cases depend on the corpus.
                words.extend(self.paths.iter().map(|path| path_word(path)));
                words.extend([
                    "--seed".into(),
                    self.seed.to_string(),
                    "--case".into(),
                    index.to_string(),
                ]);
            }
            _ => {
                words.extend(["--source".into(), InlineSource(finding.bytes().into()).to_string()])
            }
        }
        self.command_line(words, edition)
    }

    /// A command line that runs as long again, from the generated case with this number on.
    pub(super) fn resumption(&self, number: u64, chosen: Option<Edition>) -> String {
        let Shard { index, count } = self.shard;
        let options = [
            ("--time", self.time.map(|time| humantime::format_duration(time).to_string())),
            ("--generated", self.generated.map(|count| count.to_string())),
            ("--seed", Some(self.seed.to_string())),
            ("--from", Some(number.to_string())),
            ("--shard", (count > 1).then(|| format!("{}/{count}", index + 1))),
            ("--baseline", self.baseline.as_deref().map(path_word)),
            ("--save", self.save.as_deref().map(path_word)),
        ];
        let options = options
            .into_iter()
            .filter_map(|(flag, value)| Some([flag.to_owned(), value?]))
            .flatten();
        let words = self.paths.iter().map(|path| path_word(path)).chain(options);
        self.command_line(
            words.chain(self.agree_only.then(|| "--agree-only".into())).collect(),
            chosen,
        )
    }

    fn command_line(&self, mut words: Vec<String>, edition: Option<Edition>) -> String {
        words.insert(0, "difftest".into());
        words.extend(
            edition.into_iter().flat_map(|edition| ["--edition".into(), edition.to_string()]),
        );
        words.extend(self.parsers.words());
        shlex::Quoter::new()
            .allow_nul(true)
            .join(words.iter().map(String::as_str))
            .unwrap_or_default()
    }
}
