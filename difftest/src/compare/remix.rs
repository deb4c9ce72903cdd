//! Makes much code from a little, with the same mix of constructs and none of it repeated.
//!
//! A branch predictor learns a few kilobytes that are parsed over and over, which flatters the
//! parsers that branch most. So subtrees are swapped for others of their kind, at every depth.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use carbon_syntax::view::NodeRef;
use carbon_syntax::{NodeKind, ParsedFile};
use fastrand::Rng;

/// Below this depth, and past this size, text is copied as it is.
const MAX_DEPTH: usize = 32;
const MAX_BYTES: usize = 64 << 10;
/// After so many remixes in a row that are invalid or not new, the sources have no more to give.
const MAX_MISSES: usize = 200;

/// Part of a source, with the nodes in it that may be swapped.
pub(super) struct Excerpt<'file> {
    file: &'file ParsedFile,
    bytes: Range<usize>,
    nodes: Vec<NodeRef<'file>>,
}

impl<'file> Excerpt<'file> {
    pub(super) fn of_node(node: NodeRef<'file>) -> Self {
        Self { file: node.file(), bytes: node.span().range(), nodes: node.children().collect() }
    }

    pub(super) fn of_file(file: &'file ParsedFile) -> Self {
        let nodes = file.declarations().map(|declaration| declaration.node()).collect();
        Self { file, bytes: 0..file.tokens().source().len(), nodes }
    }

    fn text(&self) -> &'file [u8] {
        &self.file.tokens().source()[self.bytes.clone()]
    }
}

pub(super) struct Remixer<'file> {
    by_kind: HashMap<NodeKind, Vec<NodeRef<'file>>>,
    random: Rng,
}

impl<'file> Remixer<'file> {
    pub(super) fn new(nodes: impl Iterator<Item = NodeRef<'file>>, seed: u64) -> Self {
        let mut by_kind = HashMap::<_, Vec<_>>::new();
        nodes.for_each(|node| by_kind.entry(node.kind()).or_default().push(node));
        Self { by_kind, random: Rng::with_seed(seed) }
    }

    /// At least `bytes` of pieces, or none if no excerpt makes one. First comes each excerpt once,
    /// in a random order, then remixes, and only then repeats. `finish` makes a valid piece, if it can.
    pub(super) fn pieces(
        &mut self,
        mut excerpts: Vec<Excerpt<'file>>,
        bytes: usize,
        finish: impl Fn(&[u8]) -> Option<Vec<u8>>,
    ) -> Vec<Vec<u8>> {
        let (mut pieces, mut seen, mut total) = (Vec::new(), HashSet::new(), 0);
        let mut add = |text: &[u8], total: &mut usize| {
            let piece = seen.insert(text.to_vec()).then(|| finish(text)).flatten();
            piece.inspect(|piece| *total += piece.len()).map(|piece| pieces.push(piece)).is_some()
        };
        self.random.shuffle(&mut excerpts);
        excerpts.retain(|excerpt| total < bytes && add(excerpt.text(), &mut total));
        let mut misses = 0;
        while total < bytes && misses < MAX_MISSES {
            let Some(excerpt) = self.random.choice(&excerpts) else { break };
            let mut text = Vec::new();
            self.write(excerpt, 0, &mut text);
            misses = if add(&text, &mut total) { 0 } else { misses + 1 };
        }
        let has_room = |piece: &&Vec<u8>| {
            total += piece.len();
            total - piece.len() < bytes
        };
        let repeats: Vec<_> = pieces.iter().cycle().take_while(has_room).cloned().collect();
        pieces.extend(repeats);
        pieces
    }

    fn write(&mut self, excerpt: &Excerpt<'file>, depth: usize, out: &mut Vec<u8>) {
        let (source, mut copied) = (excerpt.file.tokens().source(), excerpt.bytes.start);
        for &node in &excerpt.nodes {
            let span = node.span();
            // Some nodes share their token with a sibling.
            if depth < MAX_DEPTH && out.len() < MAX_BYTES && span.start() >= copied {
                out.extend(&source[copied..span.start()]);
                let others = Some(&self.by_kind[&node.kind()]).filter(|_| self.random.bool());
                let chosen = others.map_or(node, |all| all[self.random.usize(..all.len())]);
                self.write(&Excerpt::of_node(chosen), depth + 1, out);
                copied = span.end();
            }
        }
        out.extend(&source[copied..excerpt.bytes.end]);
    }
}
