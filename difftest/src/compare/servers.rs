//! Times outside servers: from sending a path to having read the answer.

use std::fs;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use carbon_syntax::Edition;
use difftest_core::interrupt::{self, Scratch};
use difftest_core::program::CommandLine;
use difftest_core::runner::Server;
use serde::{Deserialize, Serialize};

use super::sample::{Run, Sample};
use super::workload::Workload;

/// For one source. It only keeps a server that hangs from holding up the comparison for good.
const TIME_LIMIT: Duration = Duration::from_secs(60);

/// A `[parser.NAME]` table with `server = true`.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct ServerSpec {
    pub(crate) name: String,
    pub(crate) command: String,
}

pub(super) struct RunningServer<'a> {
    name: &'a str,
    server: Server,
    edition: Edition,
    /// For each workload, the files that hold its sources.
    paths: Vec<Vec<PathBuf>>,
    _folder: Scratch,
}

impl<'a> RunningServer<'a> {
    pub(super) fn start(spec: &'a ServerSpec, all: &[Workload], edition: Edition) -> Result<Self> {
        let (folder, mut paths) = (Scratch::new()?, vec![Vec::new(); all.len()]);
        for (index, workload) in all.iter().enumerate().filter(|(_, it)| it.is_for_servers) {
            for (number, source) in workload.sources.iter().enumerate() {
                let path = folder.path().join(format!("{index}-{number}.carbon"));
                fs::write(&path, source)
                    .with_context(|| format!("cannot write {}", path.display()))?;
                paths[index].push(path);
            }
        }
        let command = CommandLine::try_from(spec.command.clone()).map_err(anyhow::Error::msg)?;
        let server = Server::start(&command)
            .with_context(|| format!("cannot run `{}` as {}", spec.command, spec.name))?;
        Ok(Self { name: &spec.name, server, edition, paths, _folder: folder })
    }

    /// `None` if it is not asked, or gives a wrong verdict and so may have stopped early.
    pub(super) fn time(&mut self, index: usize, workload: &Workload) -> Result<Option<Sample>> {
        let started = Instant::now();
        for path in &self.paths[index] {
            self.server.request(path, Some(self.edition.name()));
            let answer = self.server.response(path, TIME_LIMIT);
            interrupt::check()?;
            let (answer, _) =
                answer.map_err(|failure| anyhow!("{} {}", self.name, failure.message))?;
            if answer.valid != Some(workload.is_valid) {
                return Ok(None);
            }
        }
        let parsing = Run { seconds: started.elapsed().as_secs_f64(), usage: None };
        Ok(workload.is_for_servers.then_some(Sample { lexing: None, parsing }))
    }
}
