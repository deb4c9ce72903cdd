//! The arguments of a check, and the command lines that repeat a part of it.

use std::fmt::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use carbon_syntax::Edition;
use clap::{Args, ValueHint};

use crate::campaign::Shard;
use crate::case::Origin;
use crate::commands::panel_options::{PanelArgs, path_word};
use crate::findings::Finding;
use crate::report::ReportFormat;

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
    /// Check this source and nothing else. It may have the escapes \\, \n, \r, \t and \xFF
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with_all = ["paths", "generated", "case", "time", "shard"])]
    pub(super) source: Option<InlineSource>,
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
    pub(in crate::commands) panel: PanelArgs,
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
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    pub(super) format: ReportFormat,
}

/// Any bytes, as one line of text.
#[derive(Clone)]
pub(super) struct InlineSource(pub(super) Vec<u8>);

impl FromStr for InlineSource {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const ESCAPES: &str = r"a backslash must start one of \\, \n, \r, \t and \xFF";
        let (mut bytes, mut rest) = (Vec::new(), text);
        while let Some((plain, escape)) = rest.split_once('\\') {
            let (byte, length) = match escape.as_bytes().first() {
                Some(b'\\') => (b'\\', 1),
                Some(b'n') => (b'\n', 1),
                Some(b'r') => (b'\r', 1),
                Some(b't') => (b'\t', 1),
                Some(b'x') => (
                    escape
                        .get(1..3)
                        .and_then(|digits| u8::from_str_radix(digits, 16).ok())
                        .ok_or(ESCAPES)?,
                    3,
                ),
                _ => return Err(ESCAPES),
            };
            bytes.extend(plain.bytes().chain([byte]));
            rest = &escape[length..];
        }
        Ok(Self([&bytes, rest.as_bytes()].concat()))
    }
}

impl fmt::Display for InlineSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&byte| match byte {
            b'"' | b'\'' => f.write_char(byte.into()),
            _ => write!(f, "{}", byte.escape_ascii()),
        })
    }
}

impl CheckArgs {
    /// A command line that shows the finding again. `chosen` is the run's edition, if it has one.
    pub(super) fn reproduction(&self, finding: &Finding, chosen: Option<Edition>) -> String {
        let mut words = Vec::new();
        let mut edition =
            Some(finding.edition()).filter(|&own| chosen.is_some() || own != Edition::default());
        match &finding.origin {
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
        words.extend(self.panel.words());
        shlex::Quoter::new()
            .allow_nul(true)
            .join(words.iter().map(String::as_str))
            .unwrap_or_default()
    }
}
