//! A source taken apart, and the features in it that a bug can hang on.

mod feature;
mod mistake;
mod spelling;

use std::ops::Range;
use std::sync::OnceLock;

use anyhow::Result;
use carbon_syntax::{Edition, NodeId, NodeKind, TokenId, TokenKind, Tokens, Tree, lex_in};
pub(crate) use feature::{Feature, Relation, Spacing};
pub(crate) use mistake::Mistake;
pub(crate) use spelling::{Piece, SAMPLE_FILES, SAMPLE_TOKENS, Traits};

use crate::opinion::{Complaint, Opinion, Opinions, Seat};
use crate::panel::{Audience, Panel, Question, Wait};
use crate::shape::Shape;

pub(crate) struct Specimen {
    pub(crate) source: Vec<u8>,
    /// Those of an empty source, if the lexer fails on this one.
    pub(crate) tokens: Tokens,
    /// Recovered if the source is invalid, and empty if even that fails.
    pub(crate) tree: Tree,
    pub(crate) is_lexed: bool,
    errors: Vec<Complaint>,
    /// By node: the bytes of its subtree, and its parent.
    ranges: Vec<Range<usize>>,
    parents: Vec<Option<NodeId>>,
    /// By token, the outermost of its nodes.
    owners: Vec<Option<NodeId>>,
    pieces: OnceLock<Vec<Piece>>,
    mistakes: OnceLock<Vec<Mistake>>,
}

impl Specimen {
    /// The source goes to a worker first, where a bug in the lexer or a parser can do no harm.
    pub(crate) fn read(panel: &mut Panel, source: &[u8], edition: Edition) -> Result<Self> {
        Ok(Self::read_all(panel, &[source], edition)?.remove(0))
    }

    pub(crate) fn read_all(
        panel: &mut Panel,
        sources: &[impl AsRef<[u8]>],
        edition: Edition,
    ) -> Result<Vec<Self>> {
        let questions: Vec<_> = sources
            .iter()
            .map(|source| Question { source: source.as_ref(), edition, edits: 0 })
            .collect();
        let answers = panel.ask(&questions, Audience::Readers, Wait::Adaptive)?;
        Ok(questions
            .iter()
            .zip(answers)
            .map(|(question, opinions)| Self::new(question, opinions))
            .collect())
    }

    fn new(question: &Question, mut opinions: Opinions) -> Self {
        let is_lexed = opinions.is_lexed();
        let tokens = lex_in(if is_lexed { question.source } else { b"" }, question.edition);
        let [oracle, guide] =
            [Seat::ORACLE, Seat::GUIDE].map(|seat| std::mem::take(&mut opinions.0[seat.0]));
        let (tree, errors) = match (oracle, guide) {
            (Opinion::Accepts(Some(Shape::Tree(tree))), _) => (tree, Vec::new()),
            (_, Opinion::Rejects(guide)) => (guide.recovered.unwrap_or_default(), guide.errors),
            (Opinion::Rejects(oracle), Opinion::Accepts(Some(Shape::Tree(tree)))) => {
                (tree, oracle.errors)
            }
            (_, Opinion::Accepts(Some(Shape::Tree(tree)))) => (tree, Vec::new()),
            _ => (Tree::default(), vec![Complaint::default()]),
        };
        let mut ranges: Vec<Range<usize>> = Vec::with_capacity(tree.nodes().len());
        let mut parents = vec![None; tree.nodes().len()];
        let mut owners = vec![None; tokens.kinds().len()];
        for id in tree.ids() {
            let token = tree.node(id).token().min(tokens.end());
            let mut range = tokens.span(token).range();
            for child in tree.children_rev(id) {
                let inner = &ranges[child.index()];
                range = range.start.min(inner.start)..range.end.max(inner.end);
                parents[child.index()] = Some(id);
            }
            ranges.push(range);
            // A made-up node only borrows its token.
            if !tree.node(id).has_error() || owners[token.index()].is_none() {
                owners[token.index()] = Some(id);
            }
        }
        let (source, (pieces, mistakes)) = (question.source.to_vec(), Default::default());
        Self { source, tokens, tree, is_lexed, errors, ranges, parents, owners, pieces, mistakes }
    }

    pub(crate) fn edition(&self) -> Edition {
        self.tokens.edition()
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.errors.is_empty()
    }

    /// All tokens but the two that mark the ends of the file.
    pub(crate) fn words(
        &self,
    ) -> impl DoubleEndedIterator<Item = TokenId> + ExactSizeIterator + use<> {
        (1..self.tokens.end().index()).map(TokenId::new)
    }

    pub(crate) fn kind(&self, id: NodeId) -> NodeKind {
        self.tree.node(id).kind()
    }

    pub(crate) fn range(&self, id: NodeId) -> Range<usize> {
        self.ranges[id.index()].clone()
    }

    /// The bytes of the node's own token.
    pub(crate) fn own_range(&self, id: NodeId) -> Range<usize> {
        self.tokens.span(self.tree.node(id).token().min(self.tokens.end())).range()
    }

    pub(crate) fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.parents[id.index()]
    }

    /// The node itself, then its parent and so on.
    pub(crate) fn lineage(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&id| self.parent(id))
    }

    pub(crate) fn owner(&self, token: TokenId) -> Option<NodeId> {
        self.owners[token.index()]
    }

    /// The white space and comments before `token`.
    pub(crate) fn gap(&self, token: TokenId) -> Range<usize> {
        let start = if token.index() <= 1 { 0 } else { self.tokens.span(token.previous()).end() };
        // The last token stands before the final newline.
        start..if token == self.tokens.end() {
            self.source.len()
        } else {
            self.tokens.span(token).start()
        }
    }

    /// The top-level declarations, each with the gap before it.
    pub(crate) fn items(&self) -> Vec<Range<usize>> {
        let mut ends: Vec<usize> =
            self.tree.roots().skip(1).map(|root| self.range(root).end).collect();
        ends.truncate(ends.len().saturating_sub(2));
        ends.sort();
        let starts = std::iter::once(0).chain(ends.clone());
        starts
            .zip(ends.into_iter().chain([self.source.len()]))
            .map(|(start, end)| start..end)
            .collect()
    }

    /// The tokens and gaps that are not written in the plainest way.
    pub(crate) fn pieces(&self) -> &[Piece] {
        self.pieces.get_or_init(|| spelling::pieces(self))
    }

    pub(crate) fn mistakes(&self) -> &[Mistake] {
        self.mistakes
            .get_or_init(|| self.errors.iter().map(|error| Mistake::new(self, error)).collect())
    }

    pub(crate) fn error_count(&self) -> usize {
        self.errors.len()
    }

    /// By token, how many brackets are open at it.
    fn depths(&self) -> impl Iterator<Item = (TokenId, usize)> {
        self.words().scan(0usize, |depth, token| {
            let kind: TokenKind = self.tokens.kind(token);
            *depth = (*depth + usize::from(kind.is_opener()))
                .saturating_sub(usize::from(kind.is_closer()));
            Some((token, *depth))
        })
    }

    pub(crate) fn depth(&self) -> usize {
        self.depths().map(|(_, depth)| depth).max().unwrap_or_default()
    }
}
