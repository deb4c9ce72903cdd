//! `difftest parse`

pub(super) mod json;

use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use bison_language::BisonLanguage;
use carbon_language::{HANDWRITTEN, Parser, Parsers};
use carbon_syntax::{Edition, Parse, Renderer, Tokens, dump, lex_in, read_source};
use clap::{Args, ValueEnum};
use difftest_core::words::shown;
use serde::Deserialize;

use super::options::LanguageArgs;
use crate::console::{Console, Status, one_line, stderr_has_colour};
use crate::corpus::read_input;

#[derive(Args)]
pub(super) struct ParseArgs {
    /// handwritten, lalrpop or combinator
    #[arg(long, value_name = "NAME", default_value = HANDWRITTEN)]
    parser: String,
    /// Print parents before their children (YAML only)
    #[arg(long)]
    pub(super) preorder: bool,
    /// The form of the tree
    #[arg(long, value_enum, default_value_t = TreeFormat::Yaml)]
    pub(super) format: TreeFormat,
    /// Build the tree and print nothing
    #[arg(long, short)]
    pub(super) quiet: bool,
    /// Print the hand-written parser's state stack at each step, instead of the tree
    #[arg(long, conflicts_with_all = ["preorder", "format", "quiet"])]
    trace: bool,
    /// Be an outside parser's server: answer lines of {"path": ..., "edition": ...} in JSON
    #[arg(long, conflicts_with_all = ["preorder", "trace", "files"])]
    pub(super) serve: bool,
    /// With a grammar: a source has one terminal a line, by name or as `bison -v` writes it
    #[arg(long)]
    pub(super) terminals: bool,
    #[command(flatten)]
    language: LanguageArgs,
    /// The files; `-` is standard input
    #[arg(required_unless_present = "serve", value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum TreeFormat {
    Yaml,
    Tree,
    Json,
    Dot,
}

pub(super) fn run(args: &ParseArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    if let Some(mut table) = args.language.load()?.language {
        ensure!(
            !args.trace && args.parser == HANDWRITTEN,
            "`--parser` and `--trace` are for Carbon"
        );
        if args.terminals {
            table = table.without_scanner();
        }
        return super::user_language::parse(&BisonLanguage::load(table)?, args, console);
    }
    ensure!(!args.terminals, "`--terminals` needs a grammar: pass `--grammar FILE`");
    let parser = parsers.iter().find(|parser| parser.name() == args.parser).with_context(|| {
        let names: Vec<&str> = parsers.iter().map(|parser| parser.name()).collect();
        format!("there is no parser `{}`; there are {}", args.parser, names.join(", "))
    })?;
    ensure!(
        !args.trace || args.parser == HANDWRITTEN,
        "only the {HANDWRITTEN} parser has a state stack to trace"
    );
    let edition = args.language.edition.or_default()?;
    if args.serve {
        return serve(parser.as_ref(), edition, &mut console.out);
    }
    let is_json = args.format == TreeFormat::Json && !args.quiet;
    let renderer = Renderer::default().colour(stderr_has_colour());
    let mut has_named_edition = false;
    for path in &args.files {
        let name = path.to_string_lossy();
        let tokens = match read_input(path) {
            Ok(source) => lex_in(source, edition),
            Err(error) => {
                console.trouble(&error);
                if is_json {
                    json::write_error(&name, &error, &mut console.out)?;
                }
                continue;
            }
        };
        let parse =
            if args.trace { trace(&tokens, &mut console.out)? } else { parser.parse(&tokens) };
        if !parse.is_valid() {
            console.raise(Status::Found);
        }
        let (out, tree) = (&mut console.out, &parse.tree);
        match args.format {
            _ if args.quiet || args.trace => {}
            TreeFormat::Json => json::write_parse(&name, &tokens, &parse, out)?,
            TreeFormat::Dot => dump::write_dot(out, &name, &tokens, tree)?,
            TreeFormat::Tree => dump::write_drawn(out, &name, &tokens, tree)?,
            TreeFormat::Yaml if args.preorder => dump::write_preorder(out, &name, &tokens, tree)?,
            TreeFormat::Yaml => dump::write_postorder(out, &name, &tokens, tree)?,
        }
        if args.quiet || is_json || parse.is_valid() {
            continue;
        }
        console.note(renderer.render(&name, &tokens, &parse.diagnostics));
        if !has_named_edition && let Some(other) = fitting_edition(parser.as_ref(), &tokens) {
            has_named_edition = true;
            console.note(format_args!(
                "note: {} is valid in the {other} edition; pass `--edition {other}`\n",
                one_line(&*name)
            ));
        }
    }
    Ok(())
}

/// Another edition, in which the source is valid.
fn fitting_edition(parser: &dyn Parser, tokens: &Tokens) -> Option<Edition> {
    let mut others = Edition::ALL.iter().copied().filter(|&other| other != tokens.edition());
    others.find(|&other| {
        parser.follows_edition() && parser.parse(&lex_in(tokens.source(), other)).is_valid()
    })
}

/// Answers every line with one line, a bad request too, until standard input ends.
fn serve(parser: &dyn Parser, usual_edition: Edition, out: &mut impl Write) -> Result<()> {
    #[derive(Deserialize)]
    struct Request {
        path: String,
        edition: Option<String>,
    }
    for line in io::stdin().lock().split(b'\n') {
        let (line, mut path) = (line?, String::new());
        let mut read = || {
            let request: Request = serde_json::from_slice(&line).context("bad request")?;
            path = request.path;
            let edition = request.edition.map_or(Ok(usual_edition), |name| name.parse())?;
            let source = read_source(Path::new(&path));
            Ok(lex_in(source.with_context(|| format!("cannot read {path}"))?, edition))
        };
        match read() {
            Ok(tokens) => json::write_parse(&path, &tokens, &parser.parse(&tokens), out)?,
            Err(error) => json::write_error(&path, &error, out)?,
        }
        out.flush()?;
    }
    Ok(())
}

fn trace(tokens: &Tokens, out: &mut impl Write) -> io::Result<Parse> {
    let mut outcome = writeln!(out, "{:<8} {:<12} stack, next state last", "at", "next token");
    let parse = handwritten_parser::trace(tokens, |step| {
        if outcome.is_ok() {
            let place = tokens.position(tokens.span(step.token()).start());
            let place = format!("{}:{}", place.line, place.column);
            outcome = writeln!(out, "{place:<8} {:<12} {step}", shown(tokens.text(step.token())));
        }
    });
    outcome.map(|()| parse)
}
