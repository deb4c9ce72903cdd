//! Trees as text, in test files and in other programs' output.

use carbon_syntax::{Tokens, Tree, dump};

use super::lines;

/// The ways in which Carbon's toolchain prints a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DumpForm {
    /// YAML, with each node after its children.
    Postorder,
    /// YAML, with each node round its children.
    Preorder,
    /// With lines drawn between the nodes.
    Drawn,
}

/// The lines of a dump, after its file name.
#[derive(Clone, Debug)]
pub struct Dump {
    /// Without their line ends.
    pub lines: Vec<Vec<u8>>,
    /// Test files are held to the byte. Other programs may indent as they like.
    pub is_exact: bool,
}

const YAML_START: &[u8] = b"parse_tree: [";

fn is_drawn(line: &[u8]) -> bool {
    let line = line.trim_ascii();
    ["╭─", "├─", "│"].iter().any(|start| line.starts_with(start.as_bytes()))
}

impl Dump {
    /// The dump of a tree.
    pub fn of(tokens: &Tokens, tree: &Tree, form: DumpForm) -> Self {
        let write = match form {
            DumpForm::Postorder => dump::write_postorder,
            DumpForm::Preorder => dump::write_preorder,
            DumpForm::Drawn => dump::write_drawn,
        };
        let mut text = Vec::new();
        write(&mut text, "", tokens, tree).expect("writing to memory cannot fail");
        Self { lines: lines(&text).skip(1).map(Vec::from).collect(), is_exact: true }
    }

    /// The dump in a program's output, if there is one.
    pub(crate) fn find_in(output: &[u8]) -> Option<Self> {
        // Programs draw boxes round their messages too, but write no node's text after the corner.
        let starts_dump =
            |line: &[u8]| line.ends_with(YAML_START) || line.ends_with(b" ''") && is_drawn(line);
        let mut found: Vec<Vec<u8>> =
            lines(output).skip_while(|line| !starts_dump(line)).map(Vec::from).collect();
        let first = found.first_mut()?;
        let last: &[u8] = if first.ends_with(YAML_START) {
            *first = YAML_START.into();
            b"]"
        } else {
            b"(root)"
        };
        if let Some(end) = found.iter().rposition(|line| line.trim_ascii() == last) {
            found.truncate(end + 1);
        }
        Some(Self { lines: found, is_exact: false })
    }

    /// The form that its lines have.
    pub fn form(&self) -> DumpForm {
        // The second line has a node in every form, and outlasts damage to the first.
        match self.lines.get(1) {
            Some(line) if line.trim_ascii().starts_with(b"{node_index") => DumpForm::Preorder,
            _ if self.lines.iter().take(2).any(|line| is_drawn(line)) => DumpForm::Drawn,
            _ => DumpForm::Postorder,
        }
    }
}
