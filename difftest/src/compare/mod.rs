//! Measures the parsers against each other: speed, memory, growth and recovery.

mod cold;
mod data;
mod estimate;
mod html;
mod inputs;
mod markdown;
mod mutant;
mod plots;
mod process;
mod recovery;
mod remix;
mod sample;
mod series;
mod servers;
mod setup;
mod tables;
mod timing;
mod workload;

use anyhow::Result;
use carbon_language::Parsers;
use cold::ColdStart;
use difftest_core::report::FORMAT_VERSION;
pub(crate) use inputs::Inputs;
pub(crate) use markdown::Page;
pub(crate) use process::do_job;
use process::{Job, Processes};
use recovery::Recovery;
use sample::Round;
use serde::Serialize;
pub(crate) use series::Stage;
use series::{Rounds, Series};
pub(crate) use servers::ServerSpec;
pub(crate) use setup::Options;
use setup::Setup;
use timing::Plan;
use workload::Workload;

const SIZES: [usize; 5] = [16 << 10, 64 << 10, 256 << 10, 1 << 20, LARGEST];
const LARGEST: usize = 4 << 20;
const DEPTHS: [usize; 5] = [1, 10, 100, 1000, 9000];
const REHEARSAL_BYTES: usize = 32 << 10;
/// Copies of the largest source that a cold process gets. No predictor learns one so long.
const COLD_COPIES: usize = 4;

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
    /// Empty where the allocator does not ask for them.
    huge_pages: Vec<ColdStart>,
    recovery: Vec<Recovery>,
}

impl Comparison {
    pub(crate) fn measure(parsers: &Parsers, inputs: &Inputs, options: &Options) -> Result<Self> {
        let recovery = recovery::measure(parsers, inputs);
        let setup = Setup::new(inputs, options);

        let declarations = inputs.top_level(LARGEST);
        let (kinds, workloads): (Vec<_>, Vec<_>) = inputs.kinds().into_iter().unzip();
        let sizes = SIZES.map(|bytes| Workload::joining(&declarations, bytes));
        let large = sizes[SIZES.len() - 1].sources[0].repeat(COLD_COPIES);
        let growth = sizes.into_iter().chain(DEPTHS.map(Inputs::nested));
        let growth = growth.map(|workload| Workload { is_for_servers: false, ..workload });
        let plan = Plan {
            workloads: workloads.into_iter().chain(growth).collect(),
            rehearsal: Workload::joining(declarations.iter().rev(), REHEARSAL_BYTES),
            servers: options.servers.clone(),
        };

        let extents = plan.workloads.iter().map(|workload| workload.extent(inputs.edition));
        let timed = &mut extents.zip(time_rounds(&plan, options)?);
        let mut huge_pages = Vec::new();
        if setup.huge_pages.is_some() {
            let mut processes = Processes::new(&options.arguments, &large)?;
            for parser in parsers.iter().map(|parser| parser.name()).enumerate() {
                let pairs = options.processes();
                huge_pages.push(ColdStart::measure(&mut processes, large.len(), parser, pairs)?);
            }
        }
        Ok(Self {
            format_version: FORMAT_VERSION,
            setup,
            throughput: Series::of_each(kinds, timed, &options.stages),
            by_size: Series::of_each(SIZES, timed, &options.stages),
            by_depth: Series::of_each(DEPTHS, timed, &options.stages),
            huge_pages,
            recovery,
        })
    }

    /// Each server's name with the inputs on which its verdict was wrong.
    pub(crate) fn untimed<'a>(&self, options: &'a Options) -> Vec<(&'a str, &'static str)> {
        let stages = options.stages.iter();
        let pairs = stages.flat_map(|stage| self.throughput.iter().map(move |it| (stage, it)));
        let missing = pairs.filter(|(stage, series)| series.timing(stage).is_none());
        missing.map(|(stage, series)| (stage.name.as_str(), series.input)).collect()
    }
}

/// The rounds of each workload, dealt out evenly to processes that run one after the other.
fn time_rounds(plan: &Plan, options: &Options) -> Result<Vec<Rounds>> {
    let mut processes = Processes::new(&options.arguments, &postcard::to_stdvec(plan)?)?;
    let mut all: Vec<Rounds> = plan.workloads.iter().map(|_| Rounds(Vec::new())).collect();
    let first_of = |process: usize| options.runs.get() * process / options.processes();
    for process in 0..options.processes() {
        let job = Job::Rounds(first_of(process)..first_of(process + 1));
        let by_workload: Vec<Vec<Round>> = processes.run(&job)?;
        all.iter_mut().zip(by_workload).for_each(|(all, rounds)| all.0.push(rounds));
    }
    Ok(all)
}
