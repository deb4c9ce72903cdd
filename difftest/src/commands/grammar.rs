//! `difftest grammar`

use std::io::Write;

use anyhow::Result;
use carbon_grammar::{Grammar, explain_operators, precedence_graph};

use crate::cli::{ExportFormat, GrammarCommand, GraphFormat};
use crate::console::Console;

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
