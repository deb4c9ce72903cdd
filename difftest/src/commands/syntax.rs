//! `difftest syntax`

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use mixfix_syntax::limits::FILE_BYTES;
use mixfix_syntax::{CheckOptions, Color, Syntax};

use crate::cli::{ExportFormat, GraphFormat, SyntaxCommand};
use crate::console::{Console, Status, one_line, stderr_has_colour};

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
