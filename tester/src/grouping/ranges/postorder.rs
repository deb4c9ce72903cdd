//! Places nodes that have only the `text` of one token and a `subtree_size`.
//!
//! A text that only leaves have, once for each token, is placed by its order. From those leaves up,
//! a node covers its children, and takes its own token from between them or from beside them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::ordering::OrderBy;
use crate::source::Source;
use crate::tree::ListedNode;

/// A subtree with more texts that have no place yet is given up.
const MOST_UNPLACED: usize = 32;

/// What has one text.
#[derive(Default)]
struct Namesakes {
    tokens: Vec<usize>,
    nodes: usize,
    leaves: usize,
    placed_leaves: usize,
}

#[derive(Default)]
struct Subtree<'a> {
    size: usize,
    tokens: Option<Range<usize>>,
    /// The texts of its nodes whose tokens are still to be found.
    unplaced: Vec<&'a [u8]>,
    is_given_up: bool,
}

struct Placer<'a> {
    texts: Vec<&'a [u8]>,
    namesakes: FxHashMap<&'a [u8], Namesakes>,
    is_taken: Vec<bool>,
}

pub(super) fn token_ranges(
    source: &Source,
    nodes: &[ListedNode],
) -> Result<Option<Vec<Range<usize>>>, String> {
    if nodes.iter().all(|it| it.text.is_none()) || nodes.iter().all(|it| it.subtree_size.is_none())
    {
        return Ok(None);
    }
    let mut placer = Placer::new(source, nodes);
    let (mut roots, mut ranges) = (Vec::<Subtree>::new(), Vec::new());
    for (at, node) in nodes.iter().enumerate() {
        let size = node.subtree_size.unwrap_or(1);
        let (mut first_child, mut covered) = (roots.len(), 1);
        while covered < size && first_child > 0 {
            first_child -= 1;
            covered += roots[first_child].size;
        }
        if covered != size {
            return Err(format!(
                "`nodes[{at}].subtree_size` is {size}, which is not one more than the sizes of whole subtrees before it"
            ));
        }
        let subtree = placer.place(node, roots.drain(first_child..));
        ranges.extend(
            subtree.tokens.clone().filter(|_| subtree.unplaced.is_empty() && !subtree.is_given_up),
        );
        roots.push(Subtree { size, ..subtree });
    }
    Ok((!ranges.is_empty()).then_some(ranges))
}

fn text_of(node: &ListedNode) -> &[u8] {
    node.text.as_deref().unwrap_or_default().as_bytes()
}

fn is_leaf(node: &ListedNode) -> bool {
    node.subtree_size.is_none_or(|size| size == 1)
}

impl<'a> Placer<'a> {
    fn new(source: &'a Source, nodes: &[ListedNode]) -> Self {
        let texts: Vec<_> =
            source.tokens().iter().map(|it| &source.text[it.range.clone()]).collect();
        let mut namesakes = FxHashMap::<_, Namesakes>::default();
        for (token, &text) in texts.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
            namesakes.entry(text).or_default().tokens.push(token);
        }
        for node in nodes {
            if let Some(same) = namesakes.get_mut(text_of(node)) {
                same.nodes += 1;
                same.leaves += usize::from(is_leaf(node));
            }
        }
        Self { is_taken: vec![false; texts.len()], texts, namesakes }
    }

    fn place(
        &mut self,
        node: &'a ListedNode,
        children: impl Iterator<Item = Subtree<'a>>,
    ) -> Subtree<'a> {
        let (mut own, mut parts) = (Subtree::default(), Vec::new());
        for child in children {
            own.unplaced.extend(child.unplaced);
            own.is_given_up |= child.is_given_up;
            parts.extend(child.tokens);
        }
        match self.namesakes.get_mut(text_of(node)) {
            Some(same) if is_leaf(node) && [same.leaves, same.nodes] == [same.tokens.len(); 2] => {
                let token = same.tokens[same.placed_leaves];
                same.placed_leaves += 1;
                self.is_taken[token] = true;
                parts.push(token..token + 1);
            }
            Some(same) if same.leaves <= same.tokens.len() => own.unplaced.push(text_of(node)),
            None if text_of(node).is_empty() && !is_leaf(node) => {}
            // Its text is not its token's, as where a name has lost its quotes.
            _ => own.is_given_up = true,
        }
        parts.order_by(|part| part.start);
        for gap in parts.windows(2).map(|pair| pair[0].end..pair[1].start) {
            gap.for_each(|token| self.take(token, &mut own.unplaced));
        }
        let end = parts.iter().map(|part| part.end).max();
        own.tokens = parts.first().zip(end).map(|(first, end)| first.start..end);
        if own.unplaced.len() > MOST_UNPLACED {
            (own.unplaced, own.is_given_up) = (Vec::new(), true);
        }
        if let Some(tokens) = &mut own.tokens {
            while self.grow(tokens, &mut own.unplaced) {}
        }
        own
    }

    /// Gives the token to a node that waits for one with its text.
    fn take(&mut self, token: usize, unplaced: &mut Vec<&[u8]>) {
        if !self.is_taken[token]
            && let Some(at) = unplaced.iter().position(|&text| text == self.texts[token])
        {
            unplaced.remove(at);
            self.is_taken[token] = true;
        }
    }

    /// Places one more text beside `tokens`, unless it could stand on either side.
    fn grow(&mut self, tokens: &mut Range<usize>, unplaced: &mut Vec<&[u8]>) -> bool {
        // Where two nodes share a token, the second has no need of another.
        unplaced.retain(|text| {
            let same = &self.namesakes[text];
            let next = same.tokens.get(same.tokens.partition_point(|&it| it < tokens.start));
            same.nodes <= same.tokens.len() || next.is_none_or(|token| !tokens.contains(token))
        });
        let has_node =
            |&token: &usize| self.namesakes.get(self.texts[token]).is_some_and(|it| it.nodes > 0);
        let is_wanted =
            |&token: &usize| !self.is_taken[token] && unplaced.contains(&self.texts[token]);
        if unplaced.is_empty() {
            return false;
        }
        let before = (0..tokens.start).rev().find(has_node).filter(is_wanted);
        let after = (tokens.end..self.texts.len()).find(has_node).filter(is_wanted);
        let token = match (before, after) {
            (Some(before), Some(after)) if self.texts[before] == self.texts[after] => return false,
            (Some(token), _) | (None, Some(token)) => token,
            (None, None) => return false,
        };
        self.take(token, unplaced);
        *tokens = tokens.start.min(token)..tokens.end.max(token + 1);
        true
    }
}
