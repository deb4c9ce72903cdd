//! `difftest generate`

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use carbon_grammar::{Generator, Grammar};
use carbon_syntax::lex_in;
use clap::{Args, ValueHint};

use super::options::{EditionArg, with_edition_line};
use crate::console::Console;
use crate::corpus::save;

#[derive(Args)]
pub(super) struct GenerateArgs {
    /// The seed that decides the cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The number of the first case
    #[arg(long, value_name = "N", default_value_t = 0)]
    case: u64,
    /// How many cases
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u64,
    /// Leave out the near misses
    #[arg(long)]
    valid: bool,
    /// Write one file a case to this folder
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    out: Option<PathBuf>,
    #[command(flatten)]
    edition: EditionArg,
}

pub(super) fn run(args: &GenerateArgs, console: &mut Console) -> Result<()> {
    let edition = args.edition.or_default()?;
    let generator = Generator::new_in(args.seed, edition);
    if args.out.is_none() {
        console.out.write_all(&with_edition_line(b"", edition))?;
    }
    let cases = (args.case..=u64::MAX).map(|index| (index, generator.case(index)));
    let wanted = cases.filter(|(_, case)| !args.valid || case.tree.is_some());
    for (_, (index, mut case)) in (0..args.count).zip(wanted) {
        // Every line of a test file ends, so the verdict is on the source as it will be read.
        if !case.source.ends_with(b"\n") {
            case.source.push(b'\n');
        }
        if args.out.is_some() {
            case.source = with_edition_line(&case.source, edition);
        }
        let is_valid = case.tree.is_some()
            || Grammar::of(edition).rule_on(&lex_in(case.source.clone(), edition)).is_ok();
        let name = format!("generated_{index}");
        match &args.out {
            Some(folder) => _ = save(folder, &name, is_valid, &case.source)?,
            None => {
                writeln!(
                    console.out,
                    "// --- {}{name}.carbon",
                    if is_valid { "" } else { "fail_" }
                )?;
                console.out.write_all(&case.source)?;
            }
        }
    }
    Ok(())
}
