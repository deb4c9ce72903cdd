//! `difftest grammar`

use std::io::Write;

use anyhow::Result;
use bison_language::BisonLanguage;
use carbon_grammar::{Grammar, explain_operators_in, precedence_graph_in};
use clap::{Subcommand, ValueEnum};

use super::grammar_diff::{self, DiffArgs};
use super::options::{EditionArg, ExportFormat, GraphFormat, LanguageArgs};
use crate::console::Console;

#[derive(Subcommand)]
pub(super) enum GrammarCommand {
    /// Say what was read of a language's Bison and Flex files, and what is missing
    Check {
        #[arg(long, value_enum, default_value_t = CheckFormat::Human)]
        format: CheckFormat,
        #[command(flatten)]
        language: LanguageArgs,
    },
    /// List what an edit of a Bison grammar made the language gain, lose and group differently
    Diff(DiffArgs),
    /// Print the grammar for a parser generator: all of it for Bison, the operators for LALRPOP
    Export {
        #[arg(long, value_enum, default_value_t = ExportFormat::Bison)]
        format: ExportFormat,
        #[command(flatten)]
        edition: EditionArg,
    },
    /// Print the precedence graph, with its diamonds marked
    Graph {
        #[arg(long, value_enum, default_value_t = GraphFormat::Mermaid)]
        format: GraphFormat,
        #[command(flatten)]
        edition: EditionArg,
    },
    /// Say how two operators relate, and by which path
    Explain {
        /// An operator, such as `+`; `-a`, `a - b` and `a*` pick one that shares its spelling
        #[arg(allow_hyphen_values = true)]
        first: String,
        /// Another
        #[arg(allow_hyphen_values = true)]
        second: String,
        #[command(flatten)]
        edition: EditionArg,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum CheckFormat {
    Human,
    Json,
}

pub(super) fn run(command: GrammarCommand, console: &mut Console) -> Result<()> {
    let text = match command {
        GrammarCommand::Check { format, language } => {
            let check = BisonLanguage::load(language.load()?.language.unwrap_or_default())?.check();
            match format {
                CheckFormat::Human => check.to_string(),
                CheckFormat::Json => serde_json::to_string_pretty(&check)? + "\n",
            }
        }
        GrammarCommand::Diff(args) => return grammar_diff::run(&args, console),
        GrammarCommand::Export { format, edition } => {
            let grammar = Grammar::of(edition.or_default()?);
            match format {
                ExportFormat::Bison => grammar.to_bison(),
                ExportFormat::Lalrpop => grammar.lalrpop_operators(),
            }
        }
        GrammarCommand::Graph { format, edition } => {
            let graph = precedence_graph_in(edition.or_default()?);
            match format {
                GraphFormat::Mermaid => graph.to_mermaid(),
                GraphFormat::Dot => graph.to_dot(),
            }
        }
        GrammarCommand::Explain { first, second, edition } => {
            explain_operators_in(&first, &second, edition.or_default()?)?
        }
    };
    Ok(console.out.write_all(text.as_bytes())?)
}
