//! The timed runs of one process. Each round runs every parser on every input, so that a slow spell
//! of the machine hits all alike.

use std::ops::Range;
use std::time::Duration;

use anyhow::Result;
use carbon_language::Parsers;
use carbon_syntax::Edition;
use difftest_core::interrupt;
use serde::{Deserialize, Serialize};

use super::sample::{Round, Sample};
use super::servers::{RunningServer, ServerSpec};
use super::workload::Workload;

/// A run on less than this would mostly time the refilling of caches, so other text goes first.
const SHORT_RUN_BYTES: usize = 512 << 10;

#[derive(Serialize, Deserialize)]
pub(super) struct Plan {
    pub(super) workloads: Vec<Workload>,
    /// Text that is in no short workload, since rehearsing that would teach the branch predictor.
    pub(super) rehearsal: Workload,
    pub(super) servers: Vec<ServerSpec>,
}

/// The rounds of each workload, after one round of warm-up.
pub(super) fn run_rounds(
    plan: &Plan,
    parsers: &Parsers,
    edition: Edition,
    numbers: Range<usize>,
) -> Result<Vec<Vec<Round>>> {
    if !plan.servers.is_empty() {
        // They and their files must not outlive this process.
        interrupt::listen(|_| Duration::ZERO)?;
    }
    let start = |spec| RunningServer::start(spec, &plan.workloads, edition);
    let mut servers = plan.servers.iter().map(start).collect::<Result<Vec<_>>>()?;
    let mut rounds = vec![Vec::new(); plan.workloads.len()];
    for number in [numbers.start].into_iter().chain(numbers) {
        for (index, workload) in plan.workloads.iter().enumerate() {
            interrupt::check()?;
            let mut round = plan.time_parsers(workload, parsers, edition, number);
            for server in &mut servers {
                round.push(server.time(index, workload)?);
            }
            rounds[index].push(round);
        }
    }
    rounds.iter_mut().for_each(|rounds| _ = rounds.remove(0));
    Ok(rounds)
}

impl Plan {
    fn time_parsers(
        &self,
        workload: &Workload,
        parsers: &Parsers,
        edition: Edition,
        number: usize,
    ) -> Round {
        let mut round = vec![None; parsers.len()];
        // The order turns with the round's number, so that no parser is always the first.
        for index in (0..parsers.len()).map(|turn| (number + turn) % parsers.len()) {
            let run = |it: &Workload| Sample::of(&*parsers[index], it.sources.clone(), edition);
            if workload.bytes() < SHORT_RUN_BYTES {
                run(&self.rehearsal);
            }
            round[index] = Some(run(workload));
        }
        round
    }
}
