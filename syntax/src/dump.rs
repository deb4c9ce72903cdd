//! Trees as text: the YAML and drawn dumps of Carbon's own toolchain, and Graphviz pictures.

use std::io::{self, Write};

use crate::{NodeId, Tokens, Tree, printable};

/// Deeper nodes are indented no further, so that a dump's size stays linear in the tree's.
pub const MAX_INDENT_LEVELS: usize = 500;

/// Writes the tree in postorder, byte for byte as Carbon's toolchain does. Token text is raw.
pub fn write_postorder(
    out: &mut impl Write,
    file_name: &str,
    tokens: &Tokens,
    tree: &Tree,
) -> io::Result<()> {
    writeln!(out, "- filename: {file_name}\n  parse_tree: [")?;
    for (id, depth) in tree.ids().zip(tree.depths()) {
        write_indent(out, depth)?;
        out.write_all(b"{")?;
        write_fields(out, tokens, tree, id)?;
        out.write_all(b"},\n")?;
    }
    out.write_all(b"  ]\n")
}

/// Writes the tree in preorder, byte for byte as Carbon's toolchain does. Token text is raw.
pub fn write_preorder(
    out: &mut impl Write,
    file_name: &str,
    tokens: &Tokens,
    tree: &Tree,
) -> io::Result<()> {
    writeln!(out, "- filename: {file_name}\n  parse_tree: [")?;
    let mut pending: Vec<(NodeId, usize)> = tree.roots().rev().map(|root| (root, 0)).collect();
    while let Some((id, depth)) = pending.pop() {
        write_indent(out, depth)?;
        write!(out, "{{node_index: {}, ", id.index())?;
        write_fields(out, tokens, tree, id)?;
        if tree.subtree_size(id) > 1 {
            out.write_all(b", children: [\n")?;
            pending.extend(tree.children_rev(id).map(|child| (child, depth + 1)));
        } else {
            let finished_parents = depth - pending.last().map_or(0, |&(_, next_depth)| next_depth);
            writeln!(out, "}}{},", "]}".repeat(finished_parents))?;
        }
    }
    out.write_all(b"  ]\n")
}

/// Writes the tree in postorder, drawn with box characters, as Carbon's toolchain has done by
/// default since 2026. Token text is raw.
pub fn write_drawn(
    out: &mut impl Write,
    file_name: &str,
    tokens: &Tokens,
    tree: &Tree,
) -> io::Result<()> {
    writeln!(out, "- filename: {file_name}")?;
    // The branches of the ancestors that the walk is inside, outermost first.
    let mut branches: Vec<Branch> = Vec::new();
    for (id, depth) in tree.ids().zip(tree.depths()) {
        branches.resize(depth + 1, Branch::First);
        let own = std::mem::replace(&mut branches[depth], Branch::Later);
        out.write_all(b"  ")?;
        for branch in &branches[..depth.min(MAX_INDENT_LEVELS)] {
            out.write_all(if *branch == Branch::First { "  " } else { "│ " }.as_bytes())?;
        }
        let (node, corner) = (tree.node(id), if own == Branch::First { '╭' } else { '├' });
        write!(out, "{corner}─{} '", node.kind().name())?;
        out.write_all(node_text(tokens, tree, id))?;
        out.write_all(if node.has_error() { b"' has_error\n" } else { b"'\n" })?;
    }
    out.write_all(b"  (root)\n")
}

/// Whether a node has an earlier sibling.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    First,
    Later,
}

fn write_indent(out: &mut impl Write, depth: usize) -> io::Result<()> {
    const SPACES: [u8; 4 + 2 * MAX_INDENT_LEVELS] = [b' '; _];
    out.write_all(&SPACES[..4 + 2 * depth.min(MAX_INDENT_LEVELS)])
}

fn write_fields(out: &mut impl Write, tokens: &Tokens, tree: &Tree, id: NodeId) -> io::Result<()> {
    let node = tree.node(id);
    write!(out, "kind: '{}', text: '", node.kind().name())?;
    out.write_all(node_text(tokens, tree, id))?;
    out.write_all(if node.has_error() { b"', has_error: yes" } else { b"'" })?;
    match tree.subtree_size(id) {
        1 => Ok(()),
        size => write!(out, ", subtree_size: {size}"),
    }
}

/// The text that a dump shows for a node: that of its token, if the token exists.
pub fn node_text<'tokens>(tokens: &'tokens Tokens, tree: &Tree, id: NodeId) -> &'tokens [u8] {
    let token = tree.node(id).token();
    if token <= tokens.end() { tokens.text(token) } else { b"" }
}

/// Writes the tree in Graphviz's DOT language, with error nodes in red.
pub fn write_dot(
    out: &mut impl Write,
    file_name: &str,
    tokens: &Tokens,
    tree: &Tree,
) -> io::Result<()> {
    let escape = |text: &[u8]| {
        let text = printable(text).replace('\\', "\\\\").replace('"', "\\\"");
        text.replace('&', "&amp;").replace('\n', "\\n")
    };
    writeln!(out, "digraph tree {{\n  ordering=out;\n  node [shape=box, fontname=monospace];")?;
    writeln!(out, "  file [label=\"{}\", shape=note];", escape(file_name.as_bytes()))?;
    for root in tree.roots() {
        writeln!(out, "  file -> n{};", root.index())?;
    }
    for id in tree.ids() {
        let (node, text) = (tree.node(id), escape(node_text(tokens, tree, id)));
        let colour = if node.has_error() { ", color=red, fontcolor=red" } else { "" };
        writeln!(out, "  n{} [label=\"{}\\n{text}\"{colour}];", id.index(), node.kind().name())?;
        for child in tree.children(id) {
            writeln!(out, "  n{} -> n{};", id.index(), child.index())?;
        }
    }
    writeln!(out, "}}")
}
