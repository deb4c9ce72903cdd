//! What is measured, how often, and on what machine.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use combinator_parser::CHUMSKY_VERSION;
use lalrpop_grammar::LALRPOP_VERSION;
use serde::Serialize;

use super::{Inputs, ServerSpec, Stage};
use crate::console::{one_line, plural};

pub(crate) struct Options {
    pub(crate) paths: Vec<PathBuf>,
    pub(crate) runs: NonZeroUsize,
    pub(crate) most_processes: NonZeroUsize,
    /// The parsers, and then the servers.
    pub(crate) stages: Vec<Stage>,
    pub(crate) servers: Vec<ServerSpec>,
    /// The arguments with which `compare` has the same parsers and edition.
    pub(crate) arguments: Vec<OsString>,
}

impl Options {
    pub(super) fn processes(&self) -> usize {
        self.most_processes.min(self.runs).get()
    }
}

#[derive(Serialize)]
pub(super) struct Setup {
    pub(super) edition: &'static str,
    pub(super) seed: u64,
    pub(super) runs: usize,
    pub(super) processes: usize,
    paths: Vec<String>,
    sources: usize,
    source_bytes: usize,
    pub(super) versions: String,
    pub(super) profile: &'static str,
    pub(super) hardware: String,
    /// The kernel's policy, if the allocator asks for them.
    pub(super) huge_pages: Option<String>,
}

impl Setup {
    pub(super) fn new(inputs: &Inputs, options: &Options) -> Self {
        let (version, rustc) = (env!("CARGO_PKG_VERSION"), env!("DIFFTEST_RUSTC"));
        Self {
            edition: inputs.edition.name(),
            seed: inputs.seed,
            runs: options.runs.get(),
            processes: options.processes(),
            paths: options.paths.iter().map(|path| path.display().to_string()).collect(),
            sources: inputs.files.len(),
            source_bytes: inputs.files.iter().map(|file| file.tokens().source().len()).sum(),
            versions: format!(
                "difftest {version}, {rustc}, lalrpop {LALRPOP_VERSION}, chumsky {CHUMSKY_VERSION}"
            ),
            profile: env!("DIFFTEST_PROFILE"),
            hardware: hardware(),
            huge_pages: difftest_allocator::is_installed().then(huge_page_policy).flatten(),
        }
    }

    pub(super) fn lines(&self) -> [String; 3] {
        let Self { edition, seed, versions, profile, hardware, .. } = self;
        let origin =
            if self.paths.is_empty() { "the generator".into() } else { self.paths.join(", ") };
        let (sources, size) =
            (plural(self.sources, "valid source"), self.source_bytes.div_ceil(1000));
        let noun = if self.processes == 1 { "process" } else { "processes" };
        let rounds = format!("{} in {} {noun}", plural(self.runs, "timed round"), self.processes);
        let intervals = match self.processes {
            ..MIN_PROCESSES => format!("times have no interval, which takes {MIN_PROCESSES}"),
            _ => "95% confidence intervals in brackets".to_owned(),
        };
        [
            format!("{edition} edition; {sources} ({size} kB) from {origin}; seed {seed}"),
            format!("{versions}; {profile} build; {hardware}"),
            format!("{rounds}; {intervals}"),
        ]
        .map(one_line)
    }
}

/// The fewest whose lowest and highest time make a 95% interval.
const MIN_PROCESSES: usize = 6;

fn hardware() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info
        .lines()
        .find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let model = model.map(|model| format!("{model}, ")).unwrap_or_default();
    format!("{model}{cores} cores, {} {}", std::env::consts::ARCH, std::env::consts::OS)
}

/// `always`, `madvise` or `never`.
fn huge_page_policy() -> Option<String> {
    let choices = std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled").ok()?;
    Some(choices.split(['[', ']']).nth(1)?.to_owned())
}
