//! One module for each command.

mod check;
mod compare;
mod generate;
mod grammar;
mod lex;
mod parse;
mod shrink;
mod syntax;

use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;

use crate::bison::Bison;
use crate::cli::{Cli, Command};
use crate::console::Console;
use crate::parser::Parsers;

pub(crate) fn run(cli: Cli, mut parsers: Parsers, console: &mut Console) -> Result<()> {
    let bison = match &cli.command {
        None => &cli.check.panel.bison,
        Some(Command::Shrink { panel, .. }) => &panel.bison,
        Some(Command::Compare(args)) => &args.bison,
        Some(Command::Worker { bison }) => bison,
        Some(_) => &None,
    };
    if let Some(program) = bison {
        parsers.push(Box::new(Bison::start(program)?));
    }
    match cli.command {
        None => check::run(&cli.check, &parsers, console),
        Some(Command::Parse(args)) => parse::run(&args, &parsers, console),
        Some(Command::Lex { files }) => lex::run(&files, console),
        Some(Command::Generate(args)) => generate::run(&args, console),
        Some(Command::Shrink { file, panel }) => shrink::run(file, panel, &parsers, console),
        Some(Command::Compare(args)) => compare::run(&args, &parsers, console),
        Some(Command::Grammar(command)) => grammar::run(command, console),
        Some(Command::Syntax(command)) => syntax::run(command, console),
        Some(Command::Completions { shell }) => {
            // clap_complete panics when it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "difftest", &mut script);
            Ok(console.out.write_all(&script)?)
        }
        Some(Command::Worker { .. }) => Ok(crate::panel::serve(&parsers)?),
    }
}
