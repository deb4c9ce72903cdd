//! `difftest generate`

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use carbon_grammar::{Generator, Grammar};
use carbon_syntax::lex_in;
use clap::{Args, ValueHint};
use difftest_core::generated::Generator as _;

use super::options::{LanguageArgs, with_edition_line};
use super::user_language::UserLanguage;
use crate::console::Console;
use crate::corpus::save;

/// Cases in a row that may be left out before the search for the next is given up.
const MAX_LEFT_OUT: usize = 10_000;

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
    language: LanguageArgs,
}

pub(super) fn run(args: &GenerateArgs, console: &mut Console) -> Result<()> {
    let config = args.language.load()?;
    if let Some(user) = UserLanguage::of(&config)? {
        return of_grammar(args, &user, console);
    }
    let edition = config.edition.unwrap_or_default();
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
            Some(folder) => _ = save(folder, &name, "carbon", is_valid, &case.source)?,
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

/// A case that has no verdict is left out. Several printed cases each get a line with their name.
fn of_grammar(args: &GenerateArgs, user: &UserLanguage, console: &mut Console) -> Result<()> {
    let (cases, extension) = (user.cases(args.seed, true)?, user.language.extension());
    let (mut written, mut left_out) = (0, 0);
    for index in args.case..=u64::MAX {
        if written == args.count {
            break;
        }
        let source = cases.case(index).source;
        let verdict = user.language.is_valid(&source.text);
        let Some(is_valid) = verdict.filter(|&is_valid| is_valid || !args.valid) else {
            left_out += 1;
            ensure!(
                left_out < MAX_LEFT_OUT,
                "the cases have no verdict; `difftest grammar check` says why"
            );
            continue;
        };
        (written, left_out) = (written + 1, 0);
        let name = format!("generated_{index}");
        match &args.out {
            Some(folder) => _ = save(folder, &name, extension, is_valid, &source.text)?,
            None if args.count == 1 => console.out.write_all(&source.text)?,
            None => {
                writeln!(
                    console.out,
                    "--- {}{name}.{extension}",
                    if is_valid { "" } else { "fail_" }
                )?;
                console.out.write_all(&source.text)?;
                writeln!(console.out)?;
            }
        }
    }
    Ok(())
}
