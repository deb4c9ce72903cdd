//! `difftest compare`

use std::io::Write;
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use carbon_language::Parsers;
use clap::Args;

use super::options::EditionArg;
use crate::compare::{Comparison, Inputs, Options, Page, ServerSpec, Stage, do_job};
use crate::config::Config;
use crate::console::{Console, one_line};
use crate::corpus::{Corpus, write_atomically};

type Render = fn(&Comparison) -> Result<String>;

#[derive(Args)]
pub(super) struct CompareArgs {
    /// Carbon files, or folders to search for them. Without any, generated programs are used
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The seed of the generated programs and of the mutants
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    pub(super) edition: EditionArg,
    /// How many timed runs each figure is from
    #[arg(long, value_name = "N", default_value = "24")]
    runs: NonZeroUsize,
    /// How many processes share those runs. A confidence interval takes at least 6
    #[arg(long, value_name = "N", default_value = "12")]
    processes: NonZeroUsize,
    /// Measure the program built from `grammar export --format bison` too
    #[arg(long, value_name = "PROGRAM")]
    pub(super) bison: Option<PathBuf>,
    /// Measure a server that difftest.toml describes too
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    /// Write every figure as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write every figure as CSV
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Write one self-contained page with plots
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write the plot of speed by kind of input
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Rewrite the tables that this Markdown page marks. Can be repeated
    #[arg(long, value_name = "FILE")]
    update: Vec<PathBuf>,
    /// Take timings for another difftest process
    #[arg(long, hide = true)]
    timing_job: Option<String>,
}

impl CompareArgs {
    fn options(
        &self,
        parsers: &Parsers,
        config: &Config,
        console: &mut Console,
    ) -> Result<Options> {
        let stage = |name: &str, includes_pipe| Stage { name: name.to_owned(), includes_pipe };
        let mut stages: Vec<_> = parsers.iter().map(|parser| stage(parser.name(), false)).collect();
        let mut arguments =
            vec![format!("--edition={}", config.edition.unwrap_or_default()).into()];
        if let Some((program, last)) = self.bison.as_ref().zip(stages.last_mut()) {
            arguments.extend(["--bison".into(), program.into()]);
            last.includes_pipe = true;
        }
        let mut servers = Vec::new();
        for (name, program) in self.edition.programs(config, &self.with)? {
            ensure!(stages.iter().all(|known| known.name != name), "two parsers are named {name}");
            if program.server {
                stages.push(stage(&name, true));
                servers.push(ServerSpec { name, command: program.command.text });
            } else {
                let name = one_line(name);
                console.note(format_args!("note: {name} is left out, since it is not a server\n"));
            }
        }
        let (paths, runs, most_processes) = (self.paths.clone(), self.runs, self.processes);
        Ok(Options { paths, runs, most_processes, stages, servers, arguments })
    }
}

pub(super) fn run(args: &CompareArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    if let Some(job) = &args.timing_job {
        let edition = args.edition.edition.unwrap_or_default();
        return Ok(console.out.write_all(do_job(job, parsers, edition)?.as_bytes())?);
    }
    let config = args.edition.load()?;
    anyhow::ensure!(
        config.language.is_none() || args.edition.edition.is_some(),
        "`compare` is for Carbon, and the configuration has a `[language]` table; pass `--edition`"
    );
    let options = args.options(parsers, &config, console)?;
    // A page that cannot be updated is refused before the long wait.
    args.update.iter().try_for_each(|path| Page::load(path).map(drop))?;
    let corpus = Corpus::load(&args.paths);
    corpus.problems.iter().for_each(|problem| console.trouble(problem));
    if corpus.files.is_empty() && !args.paths.is_empty() {
        return Ok(());
    }
    if env!("DIFFTEST_PROFILE") == "debug" {
        console
            .note("note: this is a debug build; for figures worth quoting, build with --release\n");
    }
    let inputs = Inputs::gather(&corpus, args.seed, config.edition.unwrap_or_default())?;
    // A watchdog would distort the times, so here the parsers run unguarded.
    let comparison =
        catch_unwind(AssertUnwindSafe(|| Comparison::measure(parsers, &inputs, &options)))
            .map_err(|_| {
                anyhow!("a parser panicked; run difftest without `compare` to find out why")
            })??;
    for (server, input) in comparison.untimed(&options) {
        let server = one_line(server);
        console.note(format_args!(
            "note: {server} gave a wrong verdict on `{input}`, so it has no time there\n"
        ));
    }

    let renderings: [(_, Render); 4] = [
        (&args.json, Comparison::to_json),
        (&args.csv, Comparison::to_csv),
        (&args.html, Comparison::to_html),
        (&args.svg, Comparison::speed_plot),
    ];
    for (path, render) in renderings {
        let Some(path) = path else { continue };
        if let Err(error) =
            render(&comparison).and_then(|text| write_atomically(path, text.as_bytes()))
        {
            console.trouble(error);
        }
    }
    for path in &args.update {
        if let Err(error) = Page::load(path).and_then(|page| page.update(&comparison)) {
            console.trouble(error);
        }
    }
    Ok(console.out.write_all(comparison.to_text().as_bytes())?)
}
