//! The command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use clap::{Args, Subcommand, ValueEnum, ValueHint};
use mixfix_syntax::Strategy;

use crate::panel::External;

/// Parses Carbon with several independent parsers and reports where they disagree.
///
/// Exit status: 0 all is well; 1 a finding or a syntax error; 2 the command could not do its work.
#[derive(clap::Parser)]
#[command(name = "difftest", version, args_conflicts_with_subcommands = true)]
pub(crate) struct Cli {
    #[command(flatten)]
    pub(crate) check: CheckArgs,
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Parse files with one parser and print their trees
    Parse(ParseArgs),
    /// Print the tokens of files
    Lex {
        /// The files; `-` is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Print generated cases as one test file, or write them to a folder
    Generate(GenerateArgs),
    /// Print the smallest source found that shows the same disagreement as a file
    Shrink {
        /// A source or a test file; `-` is standard input
        file: PathBuf,
        #[command(flatten)]
        panel: PanelArgs,
    },
    /// Measure the parsers' speed, memory, growth and error recovery
    Compare(CompareArgs),
    /// Export, draw or explain Carbon's grammar
    #[command(subcommand)]
    Grammar(GrammarCommand),
    /// Work with user-defined syntax in a .syntax file
    #[command(subcommand)]
    Syntax(SyntaxCommand),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Run the parsers for another difftest process
    #[command(hide = true)]
    Worker {
        #[arg(long)]
        bison: Option<PathBuf>,
    },
}

#[derive(Args)]
pub(crate) struct CheckArgs {
    /// Test files, or folders to search for them. Without any, only generated cases run
    #[arg(value_name = "PATH")]
    pub(crate) paths: Vec<PathBuf>,
    /// How many cases to generate, valid and near misses together [default: 6000, or no limit with --time]
    #[arg(long, value_name = "N")]
    pub(crate) generated: Option<u64>,
    /// The seed that decides the generated cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(crate) seed: u64,
    /// Run generated case N and nothing else
    #[arg(long, value_name = "N", conflicts_with_all = ["generated", "time", "shard", "bless"])]
    pub(crate) case: Option<u64>,
    /// Generate cases for this long, such as 90s or 10m
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    pub(crate) time: Option<Duration>,
    /// How many cases to check at once [default: the number of cores]
    #[arg(long, short, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
    /// Run part I of N equal parts, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    pub(crate) shard: Shard,
    #[command(flatten)]
    pub(crate) panel: PanelArgs,
    /// Write each finding to this folder as a corpus file
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) save: Option<PathBuf>,
    /// An earlier JSON report, whose findings are known and do not fail the run
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// Ignore what test files expect; the parsers only have to agree
    #[arg(long)]
    pub(crate) agree_only: bool,
    /// Rewrite the expected dumps of valid sources on which all parsers agree
    #[arg(long, requires = "paths", conflicts_with_all = ["agree_only", "shard"])]
    pub(crate) bless: bool,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    pub(crate) format: ReportFormat,
}

/// The parsers to ask besides those that are built in.
#[derive(Args, Clone)]
pub(crate) struct PanelArgs {
    /// Add a program as one more parser. The word {} becomes the source's path; exit 0 accepts, 1 rejects
    #[arg(long = "external", value_name = "NAME=COMMAND")]
    pub(crate) externals: Vec<External>,
    /// Add the program built from `grammar export --format bison` as one more parser
    #[arg(long, value_name = "PROGRAM")]
    pub(crate) bison: Option<PathBuf>,
    /// How long a parser may take on a small case before that counts as a hang [default: 5s]
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    pub(crate) timeout: Option<Duration>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum ReportFormat {
    Human,
    Json,
    Junit,
    Github,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    /// From 0.
    pub(crate) index: u64,
    pub(crate) count: u64,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text
            .split_once('/')
            .and_then(|(part, count)| part.parse().ok().zip(count.parse().ok()));
        match numbers {
            Some((part, count)) if (1..=count).contains(&part) => {
                Ok(Self { index: part - 1, count })
            }
            _ => Err("expected I/N with I from 1 to N, such as 2/4"),
        }
    }
}

#[derive(Args)]
pub(crate) struct ParseArgs {
    /// handwritten, lalrpop or combinator
    #[arg(long, value_name = "NAME", default_value = crate::parser::HANDWRITTEN)]
    pub(crate) parser: String,
    /// Print parents before their children (YAML only)
    #[arg(long)]
    pub(crate) preorder: bool,
    /// The form of the tree
    #[arg(long, value_enum, default_value_t = TreeFormat::Yaml)]
    pub(crate) format: TreeFormat,
    /// Build the tree and print nothing
    #[arg(long, short)]
    pub(crate) quiet: bool,
    /// Print the hand-written parser's state stack at each step, instead of the tree
    #[arg(long, conflicts_with_all = ["preorder", "format", "quiet"])]
    pub(crate) trace: bool,
    /// The files; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum TreeFormat {
    Yaml,
    Json,
    Dot,
}

#[derive(Args)]
pub(crate) struct GenerateArgs {
    /// The seed that decides the cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(crate) seed: u64,
    /// The number of the first case
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub(crate) case: u64,
    /// How many cases
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub(crate) count: u64,
    /// Leave out the near misses
    #[arg(long)]
    pub(crate) valid: bool,
    /// Write one file a case to this folder
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) out: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct CompareArgs {
    /// Carbon files, or folders to search for them. Without any, generated programs are used
    #[arg(value_name = "PATH")]
    pub(crate) paths: Vec<PathBuf>,
    /// The seed of the generated programs and of the mutants
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub(crate) seed: u64,
    /// How many timed runs each figure is the median of
    #[arg(long, value_name = "N", default_value = "11")]
    pub(crate) runs: NonZeroUsize,
    /// Measure the program built from `grammar export --format bison` too
    #[arg(long, value_name = "PROGRAM")]
    pub(crate) bison: Option<PathBuf>,
    /// Write every figure as JSON
    #[arg(long, value_name = "FILE")]
    pub(crate) json: Option<PathBuf>,
    /// Write every figure as CSV
    #[arg(long, value_name = "FILE")]
    pub(crate) csv: Option<PathBuf>,
    /// Write one self-contained page with plots
    #[arg(long, value_name = "FILE")]
    pub(crate) html: Option<PathBuf>,
    /// Write the plot of speed by kind of input
    #[arg(long, value_name = "FILE")]
    pub(crate) svg: Option<PathBuf>,
}

#[derive(Subcommand)]
pub(crate) enum GrammarCommand {
    /// Print the grammar for a parser generator: all of it for Bison, the operators for LALRPOP
    Export {
        #[arg(long, value_enum, default_value_t = ExportFormat::Bison)]
        format: ExportFormat,
    },
    /// Print the precedence graph, with its diamonds marked
    Graph {
        #[arg(long, value_enum, default_value_t = GraphFormat::Mermaid)]
        format: GraphFormat,
    },
    /// Say how two operators relate, and by which path
    Explain {
        /// An operator, such as `+`; `-a`, `a - b` and `a*` pick one that shares its spelling
        #[arg(allow_hyphen_values = true)]
        first: String,
        /// Another
        #[arg(allow_hyphen_values = true)]
        second: String,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum ExportFormat {
    Bison,
    Lalrpop,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum GraphFormat {
    Mermaid,
    Dot,
}

#[derive(Subcommand)]
pub(crate) enum SyntaxCommand {
    /// Print an expression's tree
    Parse {
        /// trie, lr or combinator
        #[arg(long, default_value_t)]
        strategy: Strategy,
        file: PathBuf,
        #[arg(allow_hyphen_values = true)]
        expression: OsString,
    },
    /// Check that the definitions are sound and that the three strategies agree on them
    Check {
        /// The seed of the generated expressions
        #[arg(long, value_name = "S", default_value_t = 0)]
        seed: u64,
        /// How many expressions to generate
        #[arg(long, value_name = "N", default_value_t = 2000)]
        generated: usize,
        file: PathBuf,
    },
    /// Print the diamond-aware productions for a parser generator
    Export {
        #[arg(long, value_enum, default_value_t = ExportFormat::Bison)]
        format: ExportFormat,
        file: PathBuf,
    },
    /// Print the precedence graph, with its diamonds marked
    Graph {
        #[arg(long, value_enum, default_value_t = GraphFormat::Mermaid)]
        format: GraphFormat,
        file: PathBuf,
    },
}
