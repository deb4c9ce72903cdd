//! Trees with Carbon's kinds of node: how they are compared, and how a difference is shown.

mod dump;

use carbon_grammar::Grammar;
use carbon_syntax::dump::node_text;
use carbon_syntax::{Edition, Node, NodeId, NodeKind, TokenId, Tokens, Tree, lex_in};
use difftest_core::tree::{self as given, Comparison, ListedNode, NumberedNode};
use difftest_core::words::shown;
pub use dump::{Dump, DumpForm};
use memchr::memchr_iter;
use similar::algorithms::{Capture, Replace, myers};

const CONTEXT_LINES: usize = 3;
/// `similar` is only given this much from the first difference on, so a diff takes constant time.
const WINDOW_LINES: usize = 200;
/// So many of a server's nodes show whose names it uses.
const SAMPLED_NODES: usize = 8;
const SHOWN_LINES: usize = 24;

/// A tree with Carbon's own kinds of node.
enum Shape<'a> {
    Tree(Tree),
    Dump(Dump),
    /// A server's nodes, in postorder.
    List(&'a [ListedNode]),
}

/// How two shapes differ: a line for each node of each, from just before the first that differs.
struct Difference {
    old: Vec<String>,
    new: Vec<String>,
    /// How many nodes or lines the two have in common at the start.
    common: usize,
}

/// Lines without their line ends and trailing white space.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let unended = text.last().filter(|&&last| last != b'\n').map(|_| text.len());
    let mut start = 0;
    memchr_iter(b'\n', text)
        .chain(unended)
        .map(move |end| text[std::mem::replace(&mut start, end + 1)..end].trim_ascii_end())
}

pub(super) fn numbered(tree: &Tree) -> Vec<NumberedNode> {
    let number = |node: &Node| NumberedNode {
        kind: node.kind() as u16,
        token: node.token().index() as u32,
        has_error: node.has_error(),
    };
    tree.nodes().iter().map(number).collect()
}

/// `None` if `own` is not in Carbon's terms. Without `right`, the grammar says what is right.
pub(super) fn compare(
    text: &[u8],
    edition: Edition,
    right: Option<&given::Tree>,
    own: &given::Tree,
) -> Option<Comparison> {
    let (own, tokens) = (Shape::of(own)?, lex_in(text, edition));
    let right = match right {
        Some(right) => Shape::of(right)?,
        None => Shape::Tree(Grammar::of(edition).recognize(&tokens)?),
    };
    let Some(difference) = right.difference(&own, &tokens) else { return Some(Comparison::Same) };
    let node = match &right {
        Shape::Tree(tree) => tree.nodes().get(difference.common).or(tree.nodes().last()),
        _ => None,
    };
    Some(Comparison::Different(given::Difference {
        lines: difference.lines(),
        offset: node
            .filter(|node| node.token() <= tokens.end())
            .map(|node| tokens.span(node.token()).start()),
        signature: difference.renaming().map(|[old, new]| format!("{new} for {old}")),
    }))
}

impl<'a> Shape<'a> {
    fn of(tree: &'a given::Tree) -> Option<Self> {
        let node = |it: &NumberedNode| {
            let new = if it.has_error { Node::error } else { Node::new };
            new(NodeKind::ALL[usize::from(it.kind)], TokenId::new(it.token as usize))
        };
        match tree {
            given::Tree::Numbered(nodes) => {
                Some(Self::Tree(Tree::new(nodes.iter().map(node).collect())))
            }
            given::Tree::Expected(lines) => {
                Some(Self::Dump(Dump { lines: lines.to_vec(), is_exact: true }))
            }
            given::Tree::Printed(output) => Dump::find_in(output).map(Self::Dump),
            given::Tree::Listed(nodes) => {
                // One wrong name is a bug. Other names throughout are another vocabulary.
                let first = &nodes[..nodes.len().min(SAMPLED_NODES)];
                let known = first
                    .iter()
                    .filter(|it| it.kind.as_deref().and_then(NodeKind::from_name).is_some())
                    .count();
                let has_ends = first[0].kind.as_deref() == Some(NodeKind::FileStart.name());
                (has_ends || known == first.len() && first[0].start.is_none())
                    .then_some(Self::List(nodes))
            }
        }
    }

    /// What changes from this shape to `other`, if anything. The trees need not fit the tokens. Two
    /// shapes of which neither is a tree have to be dumps of one form, or they differ.
    fn difference(&self, other: &Self, tokens: &Tokens) -> Option<Difference> {
        match (self, other) {
            // Sizes follow from kinds, so two trees with equal nodes are equal.
            (Self::Tree(old), Self::Tree(new)) => {
                let common = first_difference(old.nodes(), new.nodes(), PartialEq::eq)?;
                let [old, new] = [old, new]
                    .map(|tree| window(tree.ids(), common, |id| placed_line(tokens, tree, id)));
                Some(Difference { old, new, common })
            }
            (Self::Tree(tree), Self::List(list)) => list_difference(tree, list, tokens),
            _ => {
                let dumps = as_dumps([self, other], tokens);
                let common = first_difference(&dumps[0], &dumps[1], PartialEq::eq)?;
                let [old, new] =
                    dumps.map(|lines| window(lines.iter(), common, |line| shown(line)));
                Some(Difference { old, new, common })
            }
        }
    }
}

impl Difference {
    /// A short diff, each line starting with `-`, `+` or a space.
    fn lines(&self) -> Vec<String> {
        // `capture_diff_slices` would have every other algorithm compiled too.
        let (mut capture, Self { old, new, .. }) = (Replace::new(Capture::new()), self);
        let Ok(()) = myers::diff(&mut capture, old, 0..old.len(), new, 0..new.len());
        let operations = capture.into_inner().into_ops();
        let changes =
            operations.iter().flat_map(|operation| operation.iter_changes(&self.old, &self.new));
        let mut diff: Vec<String> = changes
            .take(SHOWN_LINES)
            .map(|change| format!("{} {}", change.tag(), change.value()))
            .collect();
        let last_change = diff.iter().rposition(|line| !line.starts_with(' '));
        diff.truncate(last_change.unwrap_or_default() + 1 + CONTEXT_LINES);
        diff
    }

    /// The old kind and the new, if the first nodes that differ do so in nothing else.
    fn renaming(&self) -> Option<[&str; 2]> {
        fn split(line: &str) -> Option<(&str, [&str; 2])> {
            let (before, rest) = line.split_at(line.find(|c: char| c.is_ascii_uppercase())?);
            let (kind, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric())?);
            Some((kind, [before, after]))
        }
        let at = self.common.min(CONTEXT_LINES);
        let (old, new) = (split(self.old.get(at)?)?, split(self.new.get(at)?)?);
        (old.1 == new.1).then_some([old.0, new.0])
    }
}

fn first_difference<A, B>(old: &[A], new: &[B], same: impl Fn(&A, &B) -> bool) -> Option<usize> {
    let common = old.iter().zip(new).take_while(|(old, new)| same(old, new)).count();
    (common < old.len().max(new.len())).then_some(common)
}

fn window<T>(
    all: impl Iterator<Item = T>,
    common: usize,
    line: impl Fn(T) -> String,
) -> Vec<String> {
    all.skip(common.saturating_sub(CONTEXT_LINES)).take(WINDOW_LINES).map(line).collect()
}

fn list_difference(tree: &Tree, list: &[ListedNode], tokens: &Tokens) -> Option<Difference> {
    let ids: Vec<NodeId> = tree.ids().collect();
    let text = |id| String::from_utf8_lossy(node_text(tokens, tree, id));
    let common = first_difference(&ids, list, |&id, listed| {
        listed.kind.as_deref() == Some(tree.node(id).kind().name())
            && listed.text.as_ref().is_none_or(|listed| *listed == text(id))
            && listed.subtree_size.is_none_or(|size| size == tree.subtree_size(id))
    })?;
    let (has_text, has_size) = (list[0].text.is_some(), list[0].subtree_size.is_some());
    let old = window(tree.ids(), common, |id| {
        let text = has_text.then(|| text(id));
        node_line(
            tree.node(id).kind().name(),
            text.as_deref(),
            "",
            has_size.then(|| tree.subtree_size(id)),
        )
    });
    let new = window(list.iter(), common, |node| {
        node_line(
            node.kind.as_deref().unwrap_or_default(),
            node.text.as_deref(),
            "",
            node.subtree_size,
        )
    });
    Some(Difference { old, new, common })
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
            Shape::List(list) => {
                list.iter().map(|node| node.kind.clone().unwrap_or_default().into()).collect()
            }
        };
        if is_loose { lines.iter().map(|line| line.trim_ascii().to_vec()).collect() } else { lines }
    })
}

fn placed_line(tokens: &Tokens, tree: &Tree, id: NodeId) -> String {
    let token = tree.node(id).token();
    let place = if token <= tokens.end() {
        let place = tokens.position(tokens.span(token).start());
        format!(" at {}:{}", place.line, place.column)
    } else {
        " past the last token".to_owned()
    };
    let text = String::from_utf8_lossy(node_text(tokens, tree, id));
    node_line(tree.node(id).kind().name(), Some(&text), &place, Some(tree.subtree_size(id)))
}

/// There is no indentation, or one moved node would change the lines of all its descendants.
fn node_line(kind: &str, text: Option<&str>, place: &str, size: Option<usize>) -> String {
    let text = text.map(|text| format!("`{}`", shown(text.as_bytes()))).unwrap_or_default();
    let size = size.filter(|&size| size != 1).map(|size| format!(", subtree of {size}"));
    format!("{} {text}{place}{}", shown(kind.as_bytes()), size.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trees_that_do_not_fit_the_tokens_are_still_compared() {
        let [long, short] = ["class A; class B;", "class A;"].map(handwritten_parser::parse);
        let [old, new] = [&long, &short].map(|file| Shape::Tree(file.tree().clone()));
        let diff = old.difference(&new, short.tokens()).unwrap().lines();
        assert!(diff.contains(&"- FileEnd `` past the last token".to_owned()), "{diff:?}");
    }
}
