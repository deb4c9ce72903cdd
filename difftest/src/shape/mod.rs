//! Trees in the forms that they arrive in, how they are compared, and how a difference is shown.

mod dump;

use carbon_syntax::{NodeId, Tokens, Tree};
pub(crate) use dump::{Dump, DumpForm};
use similar::{Algorithm, ChangeTag, capture_diff_slices};

use crate::console::one_line;

const CONTEXT_LINES: usize = 3;
/// `similar` is only given this much from the first difference on, so a diff takes constant time.
const WINDOW_LINES: usize = 200;
const SHOWN_LINES: usize = 24;
const SHOWN_BYTES_PER_LINE: usize = 120;

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Tree(Tree),
    Dump(Dump),
}

/// Lines without their line ends and trailing white space.
pub(crate) fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_end)
}

#[derive(Clone, Debug)]
pub(crate) struct DiffLine {
    pub(crate) change: ChangeTag,
    pub(crate) text: String,
}

impl Shape {
    /// Sizes follow from kinds, so two trees with equal nodes have equal normalized forms.
    pub(crate) fn agrees_with<'t>(
        &self,
        other: &Self,
        tokens: impl FnOnce() -> &'t Tokens,
    ) -> bool {
        match (self, other) {
            (Self::Tree(one), Self::Tree(other)) => one == other,
            _ => {
                let [one, other] = as_dumps([self, other], tokens());
                one == other
            }
        }
    }

    /// A short diff from this shape to `other`, around their first difference.
    pub(crate) fn diff(&self, other: &Self, tokens: &Tokens) -> Vec<DiffLine> {
        let [old, new] = match (self, other) {
            (Self::Tree(old), Self::Tree(new)) => {
                let start = window_start(old.nodes(), new.nodes());
                [old, new].map(|tree| node_lines(tokens, tree, start))
            }
            _ => {
                let dumps = as_dumps([self, other], tokens);
                let start = window_start(&dumps[0], &dumps[1]);
                dumps.map(|lines| {
                    lines.iter().skip(start).take(WINDOW_LINES).map(|line| shown(line)).collect()
                })
            }
        };
        let operations = capture_diff_slices(Algorithm::Myers, &old, &new);
        let changes = operations.iter().flat_map(|operation| operation.iter_changes(&old, &new));
        let mut diff: Vec<DiffLine> = changes
            .take(SHOWN_LINES)
            .map(|change| DiffLine { change: change.tag(), text: change.value() })
            .collect();
        let last_change = diff.iter().rposition(|line| line.change != ChangeTag::Equal);
        diff.truncate(last_change.unwrap_or_default() + 1 + CONTEXT_LINES);
        diff
    }
}

fn window_start<T: PartialEq>(old: &[T], new: &[T]) -> usize {
    old.iter().zip(new).take_while(|(old, new)| old == new).count().saturating_sub(CONTEXT_LINES)
}

fn as_dumps(shapes: [&Shape; 2], tokens: &Tokens) -> [Vec<Vec<u8>>; 2] {
    let dumps = || {
        shapes
            .iter()
            .filter_map(|shape| if let Shape::Dump(dump) = shape { Some(dump) } else { None })
    };
    let form = dumps().next().map_or(DumpForm::Postorder, Dump::form);
    let is_loose = dumps().any(|dump| !dump.is_exact);
    shapes.map(|shape| {
        let lines = match shape {
            Shape::Tree(tree) => Dump::of(tokens, tree, form).lines,
            Shape::Dump(dump) => dump.lines.clone(),
        };
        if is_loose { lines.iter().map(|line| line.trim_ascii().to_vec()).collect() } else { lines }
    })
}

/// Kind, text, place and subtree size. There is no indentation, or one moved node would change the
/// lines of all its descendants.
fn node_lines(tokens: &Tokens, tree: &Tree, start: usize) -> Vec<String> {
    let line = |id: NodeId| {
        let node = tree.node(id);
        let place = tokens.position(tokens.span(node.token()).start());
        let size = match tree.subtree_size(id) {
            1 => String::new(),
            size => format!(", subtree of {size}"),
        };
        let text = shown(tokens.text(node.token()));
        format!("{} `{text}` at {}:{}{size}", node.kind().name(), place.line, place.column)
    };
    tree.ids().skip(start).take(WINDOW_LINES).map(line).collect()
}

pub(crate) fn shown(line: &[u8]) -> String {
    match line.split_at_checked(SHOWN_BYTES_PER_LINE) {
        Some((start, [_, ..])) => one_line(start) + "...",
        _ => one_line(line),
    }
}
