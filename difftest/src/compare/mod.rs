//! Measures the parsers against each other: speed, memory, growth and recovery.

mod data;
mod html;
mod inputs;
mod plots;
mod recovery;
mod tables;
mod timing;

use std::num::NonZeroUsize;
use std::path::PathBuf;

pub(crate) use inputs::Inputs;
use inputs::Workload;
use recovery::Recovery;
use serde::Serialize;
use timing::{Timing, Trial};

use crate::parser::Parsers;
use crate::report::FORMAT_VERSION;

const WORKLOAD_BYTES: usize = 1 << 20;
const SIZES: [usize; 5] = [16 << 10, 64 << 10, 256 << 10, 1 << 20, 4 << 20];
const DEPTHS: [usize; 5] = [1, 10, 100, 1000, 9000];

/// The workload of the headline figures.
const JOINED: &str = "joined";

#[derive(Serialize)]
pub(crate) struct Comparison {
    format_version: u32,
    setup: Setup,
    /// By kind of input.
    throughput: Vec<Series<&'static str>>,
    /// By bytes of input.
    by_size: Vec<Series<usize>>,
    /// By depth of nesting.
    by_depth: Vec<Series<usize>>,
    recovery: Vec<Recovery>,
}

#[derive(Serialize)]
struct Setup {
    seed: u64,
    runs: usize,
    paths: Vec<String>,
    sources: usize,
    versions: String,
    profile: &'static str,
    hardware: String,
}

/// The lexer's and each parser's timing on one input.
#[derive(Serialize)]
struct Series<Input> {
    input: Input,
    bytes: usize,
    tokens: usize,
    timings: Vec<Timing>,
}

impl Comparison {
    pub(crate) fn measure(
        parsers: &Parsers,
        inputs: &Inputs,
        paths: &[PathBuf],
        seed: u64,
        runs: NonZeroUsize,
    ) -> Self {
        let runs = runs.get();
        let trial = |workload| Trial::new(workload, parsers);
        let mut kinds = [
            (JOINED, trial(inputs.joined(WORKLOAD_BYTES))),
            ("expressions", trial(inputs.expressions(WORKLOAD_BYTES))),
            ("declarations", trial(inputs.declarations(WORKLOAD_BYTES))),
            ("broken", trial(inputs.broken(WORKLOAD_BYTES / 4))),
            ("files", trial(inputs.files(WORKLOAD_BYTES))),
        ];
        let mut sizes = SIZES.map(|size| (size, trial(inputs.joined(size))));
        let mut depths = DEPTHS.map(|depth| (depth, trial(Workload::nested(depth))));
        let growth = sizes.iter_mut().chain(&mut depths).map(|(_, trial)| trial);
        let mut trials: Vec<_> = kinds.iter_mut().map(|(_, trial)| trial).chain(growth).collect();
        timing::run_interleaved(&mut trials, parsers, runs);

        let setup = Setup {
            seed,
            runs,
            paths: paths.iter().map(|path| path.display().to_string()).collect(),
            sources: inputs.source_count(),
            versions: format!(
                "difftest {}, {}",
                env!("CARGO_PKG_VERSION"),
                env!("DIFFTEST_TOOL_VERSIONS")
            ),
            profile: env!("DIFFTEST_PROFILE"),
            hardware: hardware(),
        };
        Self {
            format_version: FORMAT_VERSION,
            setup,
            throughput: kinds.map(|trial| Series::new(trial, parsers)).into(),
            by_size: sizes.map(|trial| Series::new(trial, parsers)).into(),
            by_depth: depths.map(|trial| Series::new(trial, parsers)).into(),
            recovery: recovery::measure(parsers, inputs),
        }
    }
}

fn hardware() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info
        .lines()
        .find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let model = model.map(|model| format!("{model}, ")).unwrap_or_default();
    format!("{model}{cores} cores, {} {}", std::env::consts::ARCH, std::env::consts::OS)
}
