//! `difftest lex`

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use bison_language::BisonLanguage;
use carbon_syntax::{Renderer, lex_in};
use clap::Args;

use super::options::LanguageArgs;
use crate::console::{Console, Status, one_line, stderr_has_colour};
use crate::corpus::read_input;

#[derive(Args)]
pub(super) struct LexArgs {
    #[command(flatten)]
    language: LanguageArgs,
    /// The files; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub(super) fn run(args: &LexArgs, console: &mut Console) -> Result<()> {
    if let Some(table) = args.language.load()?.language {
        return super::user_language::lex(&BisonLanguage::load(table)?, &args.files, console);
    }
    let edition = args.language.edition.or_default()?;
    for path in &args.files {
        let tokens = match read_input(path) {
            Ok(source) => lex_in(source, edition),
            Err(error) => {
                console.trouble(error);
                continue;
            }
        };
        if !tokens.diagnostics().is_empty() {
            console.raise(Status::Found);
        }
        let name = one_line(path.display().to_string());
        for token in tokens.ids() {
            let (place, kind) =
                (tokens.position(tokens.span(token).start()), tokens.kind(token).name());
            let text = if tokens.is_made_up(token) {
                "(made up)".into()
            } else {
                one_line(tokens.text(token))
            };
            writeln!(console.out, "{name}:{}:{}\t{kind}\t{text}", place.line, place.column)?;
        }
        let renderer = Renderer::default().colour(stderr_has_colour());
        console.note(renderer.render(&name, &tokens, tokens.diagnostics()));
    }
    Ok(())
}
