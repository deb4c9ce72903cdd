//! `difftest parse`

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use carbon_syntax::{Diagnostic, Parse, Renderer, Span, Tokens, dump, lex};
use clap::{Args, ValueEnum};
use serde::Serialize;

use crate::console::{Console, Status, stderr_has_colour};
use crate::corpus::read_input;
use crate::parser::{HANDWRITTEN, Parsers};
use crate::shape::shown;

#[derive(Args)]
pub(super) struct ParseArgs {
    /// handwritten, lalrpop or combinator
    #[arg(long, value_name = "NAME", default_value = HANDWRITTEN)]
    parser: String,
    /// Print parents before their children (YAML only)
    #[arg(long)]
    preorder: bool,
    /// The form of the tree
    #[arg(long, value_enum, default_value_t = TreeFormat::Yaml)]
    format: TreeFormat,
    /// Build the tree and print nothing
    #[arg(long, short)]
    quiet: bool,
    /// Print the hand-written parser's state stack at each step, instead of the tree
    #[arg(long, conflicts_with_all = ["preorder", "format", "quiet"])]
    trace: bool,
    /// The files; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum TreeFormat {
    Yaml,
    Json,
    Dot,
}

pub(super) fn run(args: &ParseArgs, parsers: &Parsers, console: &mut Console) -> Result<()> {
    let parser = parsers.iter().find(|parser| parser.name() == args.parser).with_context(|| {
        let names: Vec<&str> = parsers.iter().map(|parser| parser.name()).collect();
        format!("there is no parser `{}`; there are {}", args.parser, names.join(", "))
    })?;
    ensure!(
        !args.trace || args.parser == HANDWRITTEN,
        "only the {HANDWRITTEN} parser has a state stack to trace"
    );
    let is_json = args.format == TreeFormat::Json && !args.quiet;
    let renderer = Renderer::default().colour(stderr_has_colour());
    for path in &args.files {
        let name = path.to_string_lossy();
        let tokens = match read_input(path) {
            Ok(source) => lex(source),
            Err(error) => {
                console.trouble(&error);
                if is_json {
                    let error = Some(format!("{error:#}"));
                    write_line(
                        &JsonFile {
                            file: &name,
                            valid: false,
                            nodes: [(); 0],
                            diagnostics: [(); 0],
                            error,
                        },
                        &mut console.out,
                    )?;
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
            TreeFormat::Json => write_json(&name, &tokens, &parse, out)?,
            TreeFormat::Dot => dump::write_dot(out, &name, &tokens, tree)?,
            TreeFormat::Yaml if args.preorder => dump::write_preorder(out, &name, &tokens, tree)?,
            TreeFormat::Yaml => dump::write_postorder(out, &name, &tokens, tree)?,
        }
        if !args.quiet && !is_json && !parse.is_valid() {
            console.note(renderer.render(&name, &tokens, &parse.diagnostics));
        }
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

#[derive(Serialize)]
struct JsonFile<'a, Nodes, Diagnostics> {
    file: &'a str,
    valid: bool,
    nodes: Nodes,
    diagnostics: Diagnostics,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct JsonNode<'a> {
    kind: &'static str,
    text: Cow<'a, str>,
    subtree_size: usize,
    has_error: bool,
}

#[derive(Serialize)]
struct JsonRemark<'a> {
    line: usize,
    column: usize,
    start: usize,
    end: usize,
    message: &'a str,
}

#[derive(Serialize)]
struct JsonDiagnostic<'a> {
    severity: &'static str,
    code: &'static str,
    #[serde(flatten)]
    remark: JsonRemark<'a>,
    labels: Vec<JsonRemark<'a>>,
    help: Option<&'a str>,
}

fn write_json<'a>(
    file: &str,
    tokens: &Tokens,
    parse: &'a Parse,
    out: &mut impl Write,
) -> io::Result<()> {
    let tree = &parse.tree;
    let node = |id| JsonNode {
        kind: tree.node(id).kind().name(),
        text: String::from_utf8_lossy(dump::node_text(tokens, tree, id)),
        subtree_size: tree.subtree_size(id),
        has_error: tree.node(id).has_error(),
    };
    let remark = |span: Span, message: &'a str| {
        let place = tokens.position(span.start());
        JsonRemark {
            line: place.line,
            column: place.column,
            start: span.start(),
            end: span.end(),
            message,
        }
    };
    let diagnostic = |found: &'a Diagnostic| JsonDiagnostic {
        severity: "error",
        code: found.code.name(),
        remark: remark(found.span, &found.message),
        labels: found.labels.iter().map(|label| remark(label.span, &label.message)).collect(),
        help: found.help.as_deref(),
    };
    let nodes: Vec<_> = tree.ids().map(node).collect();
    let diagnostics: Vec<_> = parse.diagnostics.iter().map(diagnostic).collect();
    write_line(&JsonFile { file, valid: parse.is_valid(), nodes, diagnostics, error: None }, out)
}

fn write_line(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
