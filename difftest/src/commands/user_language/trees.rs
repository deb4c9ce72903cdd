//! A parse in each of the forms of `parse --format`.

use std::borrow::Cow;
use std::io::{self, Write};

use bison_language::{BisonLanguage, Parsed, ProblemKind, TreeNode};
use serde::Serialize;

use super::places::Places;
use crate::console::one_line;

/// Deeper nodes are not indented further, so that the output stays linear in the source.
const MAX_INDENT: usize = 100;

#[derive(Serialize)]
struct JsonFile<'a> {
    file: &'a str,
    valid: Option<bool>,
    nodes: Vec<JsonNode<'a>>,
    diagnostics: Vec<JsonDiagnostic<'a>>,
}

#[derive(Serialize)]
struct JsonNode<'a> {
    kind: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<Cow<'a, str>>,
    start: usize,
    end: usize,
    subtree_size: usize,
}

#[derive(Serialize)]
struct JsonDiagnostic<'a> {
    severity: &'static str,
    code: &'static str,
    line: usize,
    column: usize,
    start: usize,
    end: usize,
    message: &'a str,
    expected: Vec<&'a str>,
}

pub(super) struct Printer<'a> {
    language: &'a BisonLanguage,
    file: &'a str,
    text: &'a [u8],
    parsed: &'a Parsed,
    nodes: Vec<TreeNode<'a>>,
}

/// `text` in double quotes, as YAML and Graphviz both read it.
fn quoted(text: impl AsRef<[u8]>) -> String {
    let escaped = user_text::printable(text).replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{}\"", escaped.replace('\n', "\\n"))
}

impl<'a> Printer<'a> {
    pub(super) fn new(
        language: &'a BisonLanguage,
        file: &'a str,
        text: &'a [u8],
        parsed: &'a Parsed,
    ) -> Self {
        Self { language, file, text, parsed, nodes: language.nodes(parsed) }
    }

    fn text_of(&self, node: &TreeNode) -> &'a [u8] {
        &self.text[node.range.clone()]
    }

    /// Each node's depth, in postorder.
    fn depths(&self) -> Vec<usize> {
        let mut depths = vec![0; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate().rev() {
            depths[index] = node.parent.map_or(0, |parent| depths[parent] + 1);
        }
        depths
    }

    /// Each node with its indentation.
    fn in_order(&self, is_preorder: bool) -> impl Iterator<Item = (&TreeNode<'a>, String)> {
        let depths = self.depths();
        let mut order: Vec<usize> = (0..self.nodes.len()).collect();
        if is_preorder {
            order.sort_by_key(|&index| (index + 1 - self.nodes[index].subtree_size, depths[index]));
        }
        order
            .into_iter()
            .map(move |index| (&self.nodes[index], "  ".repeat(depths[index].min(MAX_INDENT))))
    }

    fn label(&self, node: &TreeNode) -> String {
        match node.rule {
            Some(rule) => format!("{} (rule {})", one_line(node.kind), rule.index()),
            None => format!("{} {}", one_line(node.kind), one_line(self.text_of(node))),
        }
    }

    pub(super) fn json(&self, out: &mut impl Write) -> io::Result<()> {
        let nodes = self.nodes.iter().map(|node| JsonNode {
            kind: node.kind,
            rule: node.rule.map(|rule| rule.index()),
            text: node.rule.is_none().then(|| String::from_utf8_lossy(self.text_of(node))),
            start: node.range.start,
            end: node.range.end,
            subtree_size: node.subtree_size,
        });
        let diagnostics = self.parsed.problem.iter().map(|problem| {
            let (line, column) = Places::new(self.text).at(problem.range.start);
            let code = match problem.kind {
                ProblemKind::Syntax => "unexpected-token",
                ProblemKind::Lexical => "no-token",
                _ => "no-verdict",
            };
            let (start, end, expected) =
                (problem.range.start, problem.range.end, self.language.expected(self.parsed));
            JsonDiagnostic {
                severity: "error",
                code,
                line,
                column,
                start,
                end,
                message: &problem.message,
                expected,
            }
        });
        let (file, valid) = (self.file, self.parsed.is_valid());
        serde_json::to_writer(
            &mut *out,
            &JsonFile { file, valid, nodes: nodes.collect(), diagnostics: diagnostics.collect() },
        )?;
        writeln!(out)
    }

    pub(super) fn yaml(&self, is_preorder: bool, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "- filename: {}\n  parse_tree: [", quoted(self.file))?;
        for (node, indent) in self.in_order(is_preorder) {
            let rest = match node.rule {
                Some(rule) => {
                    format!("rule: {}, subtree_size: {}", rule.index(), node.subtree_size)
                }
                None => format!("text: {}", quoted(self.text_of(node))),
            };
            writeln!(out, "    {indent}{{kind: {}, {rest}}},", quoted(node.kind))?;
        }
        writeln!(out, "  ]")
    }

    pub(super) fn indented(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", one_line(self.file))?;
        self.in_order(true)
            .try_for_each(|(node, indent)| writeln!(out, "  {indent}{}", self.label(node)))
    }

    pub(super) fn dot(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "digraph {} {{\n  ordering=out;", quoted(self.file))?;
        for (index, node) in self.nodes.iter().enumerate() {
            let shape = if node.rule.is_some() { "ellipse" } else { "box" };
            writeln!(out, "  n{index} [label={}, shape={shape}];", quoted(self.label(node)))?;
            if let Some(parent) = node.parent {
                writeln!(out, "  n{parent} -> n{index};")?;
            }
        }
        writeln!(out, "}}")
    }
}
