//! `difftest syntax`

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Subcommand;
use mixfix_syntax::limits::FILE_BYTES;
use mixfix_syntax::{CheckOptions, Color, Parser, Strategy, Syntax};

use super::options::{ExportFormat, GraphFormat};
use crate::console::{Console, Status, one_line, stderr_has_colour};
use crate::corpus::read_input;

#[derive(Subcommand)]
pub(super) enum SyntaxCommand {
    /// Print an expression's tree
    Parse {
        /// trie, lr or combinator
        #[arg(long, default_value_t)]
        strategy: Strategy,
        file: PathBuf,
        #[arg(allow_hyphen_values = true, required_unless_present = "lines")]
        expression: Option<OsString>,
        /// Parse each line of this file (`-`: standard input), and print its tree or its error
        #[arg(long, value_name = "PATH", conflicts_with = "expression")]
        lines: Option<PathBuf>,
    },
    /// Check that the definitions are sound and that the three strategies agree on them
    Check {
        /// The seed of the generated expressions
        #[arg(long, value_name = "S", default_value_t = 0)]
        seed: u64,
        /// How many expressions to generate
        #[arg(long, value_name = "N", default_value_t = 2000)]
        generated: usize,
        file: PathBuf,
    },
    /// Print the diamond-aware productions for a parser generator
    Export {
        #[arg(long, value_enum, default_value_t = ExportFormat::Bison)]
        format: ExportFormat,
        file: PathBuf,
    },
    /// Print the precedence graph, with its diamonds marked
    Graph {
        #[arg(long, value_enum, default_value_t = GraphFormat::Mermaid)]
        format: GraphFormat,
        file: PathBuf,
    },
}

pub(super) fn run(command: SyntaxCommand, console: &mut Console) -> Result<()> {
    let (SyntaxCommand::Parse { file, .. }
    | SyntaxCommand::Check { file, .. }
    | SyntaxCommand::Export { file, .. }
    | SyntaxCommand::Graph { file, .. }) = &command;
    let (text, name) = (read(file)?, one_line(file.display().to_string()));
    let colour = if stderr_has_colour() { Color::Ansi } else { Color::Plain };
    let refuse = |console: &mut Console, rendered: String| {
        console.raise(Status::Found);
        console.note(rendered);
        Ok(())
    };
    let syntax = match Syntax::read(&text) {
        Ok(syntax) => syntax,
        Err(errors) => return refuse(console, errors.render(&name, colour)),
    };
    let result = match command {
        SyntaxCommand::Parse { strategy, expression, lines, .. } => {
            let parser = match syntax.parser(strategy) {
                Ok(parser) => parser,
                Err(conflicts) => return refuse(console, conflicts.render(&name, colour)),
            };
            if let Some(path) = lines {
                return parse_lines(&parser, &path, console);
            }
            match parser.parse(&expression.unwrap_or_default().to_string_lossy()) {
                Ok(tree) => format!("{tree}\n"),
                Err(error) => return refuse(console, error.render("expression", colour)),
            }
        }
        SyntaxCommand::Check { seed, generated, .. } => {
            let report = syntax.check(CheckOptions { seed, generated });
            if !report.is_sound() {
                console.raise(Status::Found);
            }
            format!("{report}\n")
        }
        SyntaxCommand::Export { format: ExportFormat::Bison, .. } => syntax.to_bison(),
        SyntaxCommand::Export { format: ExportFormat::Lalrpop, .. } => syntax.to_lalrpop(),
        SyntaxCommand::Graph { format: GraphFormat::Mermaid, .. } => syntax.to_mermaid(),
        SyntaxCommand::Graph { format: GraphFormat::Dot, .. } => syntax.to_dot(),
    };
    Ok(console.out.write_all(result.as_bytes())?)
}

/// Prints one line for each line read, so that another program can pair them up.
fn parse_lines(parser: &Parser<'_>, path: &Path, console: &mut Console) -> Result<()> {
    let text = user_text::decode(&read_input(path)?)
        .with_context(|| format!("cannot read {}", path.display()))?;
    for line in text.lines() {
        match parser.parse(line) {
            Ok(tree) => writeln!(console.out, "{tree}")?,
            Err(error) => {
                console.raise(Status::Found);
                writeln!(console.out, "error: column {}: {}", error.column(), error.message())?;
            }
        }
    }
    Ok(())
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let context = || format!("cannot read {}", path.display());
    let input: Box<dyn Read> = if path == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).with_context(context)?)
    };
    let mut text = Vec::new();
    input.take(FILE_BYTES as u64 + 1).read_to_end(&mut text).with_context(context)?;
    ensure!(
        text.len() <= FILE_BYTES,
        "{}: it is larger than the limit of {} KiB",
        context(),
        FILE_BYTES >> 10
    );
    Ok(text)
}
