//! `difftest compare`

use std::io::Write;
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use anyhow::{Result, anyhow};
use carbon_syntax::Edition;
use clap::Args;

use super::options::EditionArg;
use crate::compare::{Comparison, Inputs, Options, Page, Stage, do_job};
use crate::console::Console;
use crate::corpus::{Corpus, write_atomically};
use crate::parser::{Parser, Parsers};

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
    fn options(&self, parsers: &Parsers, edition: Edition) -> Options {
        let stage = |(index, parser): (usize, &Box<dyn Parser>)| Stage {
            name: parser.name().to_owned(),
            includes_pipe: self.bison.is_some() && index + 1 == parsers.len(),
        };
        let mut arguments = vec![format!("--edition={edition}").into()];
        arguments.extend(self.bison.iter().flat_map(|program| ["--bison".into(), program.into()]));
        Options {
            paths: self.paths.clone(),
            runs: self.runs,
            most_processes: self.processes,
            stages: parsers.iter().enumerate().map(stage).collect(),
            arguments,
        }
    }
}

pub(super) fn run(args: &CompareArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let edition = args.edition.or_default()?;
    if let Some(job) = &args.timing_job {
        return Ok(console.out.write_all(do_job(job, parsers, edition)?.as_bytes())?);
    }
    // A page that cannot be updated is refused before the long wait.
    args.update.iter().try_for_each(|path| Page::load(path).map(drop))?;
    let corpus = Corpus::load(&args.paths);
    corpus.problems.iter().for_each(|problem| console.trouble(problem));
    if corpus.files.is_empty() && !args.paths.is_empty() {
        return Ok(());
    }
    if cfg!(debug_assertions) {
        console
            .note("note: this is a debug build; for figures worth quoting, build with --release\n");
    }
    let inputs = Inputs::gather(&corpus, args.seed, edition)?;
    // Worker processes would distort the times, so here the parsers run unguarded.
    let comparison = catch_unwind(AssertUnwindSafe(|| {
        Comparison::measure(parsers, &inputs, &args.options(parsers, edition))
    }))
    .map_err(|_| anyhow!("a parser panicked; run difftest without `compare` to find out why"))??;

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
