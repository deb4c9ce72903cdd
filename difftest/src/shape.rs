//! Trees in the forms that they arrive in, how they are compared, and how a difference is shown.

use carbon_syntax::{NodeId, Tokens, Tree, dump};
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

/// The lines of a YAML dump, after its file name.
#[derive(Clone, Debug)]
pub(crate) struct Dump {
    pub(crate) lines: Vec<Vec<u8>>,
    /// Test files are held to the byte. Other programs may indent as they like.
    pub(crate) is_exact: bool,
}

impl Dump {
    pub(crate) fn of(tokens: &Tokens, tree: &Tree, preorder: bool) -> Self {
        let mut text = Vec::new();
        let write = if preorder { dump::write_preorder } else { dump::write_postorder };
        write(&mut text, "", tokens, tree).expect("writing to memory cannot fail");
        Self { lines: lines(&text).skip(1).map(Vec::from).collect(), is_exact: true }
    }

    /// The dump in a program's output, if there is one.
    pub(crate) fn find_in(output: &[u8]) -> Option<Self> {
        let from_start = lines(output).skip_while(|line| !line.ends_with(b"parse_tree: ["));
        let mut found: Vec<Vec<u8>> = from_start.map(Vec::from).collect();
        if let Some(end) = found.iter().rposition(|line| line.trim_ascii() == b"]") {
            found.truncate(end + 1);
        }
        found.first_mut()?.splice(.., *b"parse_tree: [");
        Some(Self { lines: found, is_exact: false })
    }

    pub(crate) fn is_preorder(&self) -> bool {
        self.lines.get(1).is_some_and(|line| line.trim_ascii().starts_with(b"{node_index"))
    }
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
    let any_dump = |test: fn(&Dump) -> bool| {
        shapes.iter().any(|shape| matches!(shape, Shape::Dump(dump) if test(dump)))
    };
    let (preorder, is_loose) = (any_dump(Dump::is_preorder), any_dump(|dump| !dump.is_exact));
    shapes.map(|shape| {
        let lines = match shape {
            Shape::Tree(tree) => Dump::of(tokens, tree, preorder).lines,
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
