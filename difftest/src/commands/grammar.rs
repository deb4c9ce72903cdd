//! `difftest grammar`

use std::io::Write;

use anyhow::Result;
use carbon_grammar::{Grammar, explain_operators, precedence_graph};
use clap::Subcommand;

use super::options::{ExportFormat, GraphFormat};
use crate::console::Console;

#[derive(Subcommand)]
pub(super) enum GrammarCommand {
    /// Print the grammar for a parser generator: all of it for Bison, the operators for LALRPOP
    Export {
        #[arg(long, value_enum, default_value_t = ExportFormat::Bison)]
        format: ExportFormat,
    },
    /// Print the precedence graph, with its diamonds marked
    Graph {
        #[arg(long, value_enum, default_value_t = GraphFormat::Mermaid)]
        format: GraphFormat,
    },
    /// Say how two operators relate, and by which path
    Explain {
        /// An operator, such as `+`; `-a`, `a - b` and `a*` pick one that shares its spelling
        #[arg(allow_hyphen_values = true)]
        first: String,
        /// Another
        #[arg(allow_hyphen_values = true)]
        second: String,
    },
}

pub(super) fn run(command: GrammarCommand, console: &mut Console) -> Result<()> {
    let text = match command {
        GrammarCommand::Export { format: ExportFormat::Bison } => Grammar::carbon().to_bison(),
        GrammarCommand::Export { format: ExportFormat::Lalrpop } => {
            Grammar::carbon().lalrpop_operators()
        }
        GrammarCommand::Graph { format: GraphFormat::Mermaid } => precedence_graph().to_mermaid(),
        GrammarCommand::Graph { format: GraphFormat::Dot } => precedence_graph().to_dot(),
        GrammarCommand::Explain { first, second } => explain_operators(&first, &second)?,
    };
    Ok(console.out.write_all(text.as_bytes())?)
}
