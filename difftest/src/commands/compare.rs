//! `difftest compare`

use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Result, anyhow};

use crate::cli::CompareArgs;
use crate::compare::{Comparison, Inputs};
use crate::console::Console;
use crate::corpus::{Corpus, write_atomically};
use crate::parser::Parsers;

type Render = fn(&Comparison) -> Result<String>;

pub(super) fn run(args: &CompareArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let corpus = Corpus::load(&args.paths);
    corpus.problems.iter().for_each(|problem| console.trouble(problem));
    if corpus.files.is_empty() && !args.paths.is_empty() {
        return Ok(());
    }
    if cfg!(debug_assertions) {
        console
            .note("note: this is a debug build; for figures worth quoting, build with --release\n");
    }
    let inputs = Inputs::gather(&corpus, args.seed)?;
    // Worker processes would distort the times, so here the parsers run unguarded.
    let comparison = catch_unwind(AssertUnwindSafe(|| Comparison::measure(parsers, &inputs, args)))
        .map_err(|_| {
            anyhow!("a parser panicked; run difftest without `compare` to find out why")
        })?;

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
    Ok(console.out.write_all(comparison.to_text().as_bytes())?)
}
