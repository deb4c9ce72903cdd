//! The command line: one module for each command, with its arguments.

mod check;
mod compare;
mod generate;
mod grammar;
mod grammar_diff;
mod lex;
mod merge;
mod options;
mod parse;
mod parser_options;
mod shrink;
mod syntax;
mod user_language;

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use carbon_language::{Parsers, serve_as_worker};
use clap::{CommandFactory, Subcommand};

use crate::bison::Bison;
use crate::console::Console;

/// Parses Carbon with several independent parsers and reports where they disagree.
///
/// Exit status: 0 all is well; 1 a finding or a syntax error; 2 the command could not do its work.
#[derive(clap::Parser)]
#[command(name = "difftest", version, args_conflicts_with_subcommands = true)]
pub(crate) struct Cli {
    #[command(flatten)]
    check: check::CheckArgs,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Parse files with one parser and print their trees
    Parse(parse::ParseArgs),
    /// Print the tokens of files
    Lex(lex::LexArgs),
    /// Print generated cases as one test file, or write them to a folder
    Generate(generate::GenerateArgs),
    /// Print the smallest source found that shows the same disagreement as a file
    Shrink(shrink::ShrinkArgs),
    /// Join the JSON reports of several shards into one, with each cause once
    Merge(merge::MergeArgs),
    /// Measure the parsers' speed, memory, growth and error recovery
    Compare(compare::CompareArgs),
    /// Check a Bison grammar; export, draw or explain Carbon's
    #[command(subcommand)]
    Grammar(grammar::GrammarCommand),
    /// Work with user-defined syntax in a .syntax file
    #[command(subcommand)]
    Syntax(syntax::SyntaxCommand),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Run the parsers for another difftest process
    #[command(hide = true)]
    Worker {
        #[arg(long)]
        bison: Option<PathBuf>,
    },
}

pub(crate) fn run(cli: Cli, mut parsers: Parsers, console: &mut Console) -> Result<()> {
    let (bison, edition) = match &cli.command {
        None => (&cli.check.parsers.bison, Some(&cli.check.parsers.language.edition)),
        Some(Command::Shrink(args)) => (&args.parsers.bison, Some(&args.parsers.language.edition)),
        Some(Command::Compare(args)) => (&args.bison, Some(&args.edition)),
        Some(Command::Worker { bison }) => (bison, None),
        Some(_) => (&None, None),
    };
    if let Some(program) = bison {
        let edition = edition.map(options::EditionArg::or_default).transpose()?;
        parsers.push(Box::new(Bison::start(program, edition)?));
    }
    match cli.command {
        None => check::run(&cli.check, &parsers, console),
        Some(Command::Parse(args)) => parse::run(&args, &parsers, console),
        Some(Command::Lex(args)) => lex::run(&args, console),
        Some(Command::Generate(args)) => generate::run(&args, console),
        Some(Command::Shrink(args)) => shrink::run(args, &parsers, console),
        Some(Command::Merge(args)) => merge::run(&args, console),
        Some(Command::Compare(args)) => compare::run(&args, &parsers, console),
        Some(Command::Grammar(command)) => grammar::run(command, console),
        Some(Command::Syntax(command)) => syntax::run(command, console),
        Some(Command::Completions { shell }) => {
            // clap_complete panics when it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "difftest", &mut script);
            Ok(console.out.write_all(&script)?)
        }
        Some(Command::Worker { .. }) => Ok(serve_as_worker(&parsers)?),
    }
}
