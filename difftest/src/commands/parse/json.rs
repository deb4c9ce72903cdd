//! A parse as one line of JSON.

use std::borrow::Cow;
use std::io::{self, Write};

use carbon_syntax::{Diagnostic, Edit, Parse, Span, Tokens, dump};
use serde::Serialize;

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
    suggestion: Option<Vec<JsonEdit<'a>>>,
}

#[derive(Serialize)]
struct JsonEdit<'a> {
    start: usize,
    end: usize,
    text: &'a str,
}

pub(super) fn write_parse<'a>(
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
    let edit = |edit: &'a Edit| JsonEdit {
        start: edit.span.start(),
        end: edit.span.end(),
        text: &edit.text,
    };
    let diagnostic = |found: &'a Diagnostic| JsonDiagnostic {
        severity: "error",
        code: found.code.name(),
        remark: remark(found.span, &found.message),
        labels: found.labels.iter().map(|label| remark(label.span, &label.message)).collect(),
        help: found.help.as_deref(),
        suggestion: found.suggestion.as_ref().map(|edits| edits.iter().map(edit).collect()),
    };
    let nodes: Vec<_> = tree.ids().map(node).collect();
    let diagnostics: Vec<_> = parse.diagnostics.iter().map(diagnostic).collect();
    write_line(&JsonFile { file, valid: parse.is_valid(), nodes, diagnostics, error: None }, out)
}

/// The line for a file that could not be parsed at all.
pub(in crate::commands) fn write_error(
    file: &str,
    error: &anyhow::Error,
    out: &mut impl Write,
) -> io::Result<()> {
    let error = Some(format!("{error:#}"));
    write_line(&JsonFile { file, valid: false, nodes: [(); 0], diagnostics: [(); 0], error }, out)
}

fn write_line(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
