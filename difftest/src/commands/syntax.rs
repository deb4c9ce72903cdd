//! `difftest syntax`

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Subcommand;
use mixfix_syntax::limits::FILE_BYTES;
use mixfix_syntax::{CheckOptions, Color, Strategy, Syntax};

use super::options::{ExportFormat, GraphFormat};
use crate::console::{Console, Status, one_line, stderr_has_colour};

#[derive(Subcommand)]
pub(super) enum SyntaxCommand {
    /// Print an expression's tree
    Parse {
        /// trie, lr or combinator
        #[arg(long, default_value_t)]
        strategy: Strategy,
        file: PathBuf,
        #[arg(allow_hyphen_values = true)]
        expression: OsString,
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
    let outcome =
        Syntax::read(&text).map_err(|errors| errors.render(&name, colour)).and_then(|syntax| {
            Ok(match &command {
                SyntaxCommand::Parse { strategy, expression, .. } => {
                    let parser =
                        syntax.parser(*strategy).map_err(|errors| errors.render(&name, colour))?;
                    let expression = expression.to_string_lossy();
                    let tree = parser.parse(&expression);
                    format!("{}\n", tree.map_err(|error| error.render("expression", colour))?)
                }
                &SyntaxCommand::Check { seed, generated, .. } => {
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
            })
        });
    match outcome {
        Ok(result) => console.out.write_all(result.as_bytes())?,
        Err(errors) => {
            console.raise(Status::Found);
            console.note(errors);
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
