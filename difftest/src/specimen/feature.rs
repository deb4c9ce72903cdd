//! Things that a source can have, in the grammar's terms.

use std::cmp::Reverse;
use std::fmt;
use std::ops::Range;

use carbon_syntax::{NodeId, NodeKind, TokenId, TokenKind};

use super::{Specimen, Traits};
use crate::shape::shown;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Feature {
    /// Nothing narrower is known, and the symptom has to tell the cause.
    Anything,
    NoTokens,
    /// These bytes, in a comment or a string too.
    Text(Vec<u8>),
    /// A token of this kind, or any token or gap, that is written in this way.
    Spelling(Option<TokenKind>, Traits),
    Node(NodeKind),
    Token(TokenKind),
    Nodes(Relation, [NodeKind; 2]),
    Neighbours([TokenKind; 2]),
    /// Two tokens with such a gap between them. `None` is any token.
    Gap {
        tokens: [Option<TokenKind>; 2],
        spacing: Spacing,
    },
    /// These bytes in a token of this kind.
    Word(TokenKind, Vec<u8>),
    Depth(usize),
    Tokens(usize),
    Bytes(usize),
    /// At least so many nodes of each kind, anywhere.
    Together(Vec<(NodeKind, usize)>),
    Mistake {
        detail: u8,
        text: String,
    },
}

/// How the second of two nodes stands to the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Relation {
    Child,
    /// The child with this many after it, where their number is fixed.
    ChildAt(usize),
    /// Next in postorder.
    Next,
    Descendant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Spacing {
    OneLine,
    Tight,
    Apart,
    LineBreak,
}

impl Spacing {
    pub(crate) fn fits(self, gap: &[u8]) -> bool {
        match self {
            Self::OneLine => !gap.contains(&b'\n'),
            Self::Tight => gap.is_empty(),
            Self::Apart => !gap.is_empty(),
            Self::LineBreak => gap.contains(&b'\n'),
        }
    }
}

impl Relation {
    /// The nodes that `second` stands to in this way.
    fn firsts(self, specimen: &Specimen, second: NodeId) -> impl Iterator<Item = NodeId> {
        let parent = specimen.parent(second);
        let nearest = match self {
            Self::Child | Self::Descendant => parent,
            Self::ChildAt(place) => parent
                .filter(|&parent| specimen.tree.children_rev(parent).nth(place) == Some(second)),
            Self::Next => second.index().checked_sub(1).map(NodeId::new),
        };
        std::iter::successors(nearest, move |&id| {
            specimen.parent(id).filter(|_| self == Self::Descendant)
        })
    }

    /// Every two nodes that stand so, the innermost first.
    pub(crate) fn pairs(self, specimen: &Specimen) -> Vec<[NodeId; 2]> {
        let ids = specimen.tree.ids();
        let mut pairs: Vec<_> = ids
            .flat_map(|second| self.firsts(specimen, second).map(move |first| [first, second]))
            .collect();
        pairs.sort_by_key(|&[first, second]| {
            (specimen.tree.subtree_size(first), Reverse(specimen.tree.subtree_size(second)))
        });
        pairs
    }
}

impl Feature {
    /// The lower, the more sources have such a feature.
    pub(crate) fn narrowness(&self) -> u8 {
        match self {
            Self::Anything => 0,
            Self::Text(_) => 1,
            Self::Spelling(None, _) | Self::Token(_) => 2,
            Self::Spelling(..) | Self::Node(_) | Self::NoTokens => 3,
            Self::Nodes(Relation::Descendant, _) | Self::Neighbours(_) => 4,
            Self::Nodes(Relation::Child, _) | Self::Word(..) => 5,
            Self::Nodes(..) | Self::Gap { .. } => 6,
            Self::Depth(_) | Self::Tokens(_) | Self::Bytes(_) | Self::Together(_) => 7,
            Self::Mistake { detail, .. } => 8 + detail,
        }
    }

    pub(crate) fn is_mistake(&self) -> bool {
        matches!(self, Self::Mistake { .. })
    }

    pub(crate) fn is_in(&self, specimen: &Specimen) -> bool {
        !self.sites(specimen).is_empty()
    }

    /// The bytes of each occurrence. [`Anything`](Self::Anything) has none: it cannot be taken out.
    pub(crate) fn sites(&self, specimen: &Specimen) -> Vec<Range<usize>> {
        let Specimen { source, tokens, tree, .. } = specimen;
        let span = |token: TokenId| tokens.span(token).range();
        let nodes = |kind: NodeKind| {
            tree.ids().filter(move |&id| specimen.kind(id) == kind && !tree.node(id).has_error())
        };
        let words = |is_it: &dyn Fn(TokenId) -> bool| {
            specimen.words().filter(|&token| is_it(token)).map(span).collect()
        };
        let fits =
            |kind: Option<TokenKind>, token| kind.is_none_or(|kind| tokens.kind(token) == kind);
        match self {
            Self::Anything => Vec::new(),
            Self::NoTokens => Vec::from_iter(
                (specimen.is_lexed && specimen.words().len() == 0).then_some(0..source.len()),
            ),
            Self::Text(text) => {
                let starts =
                    source.windows(text.len()).enumerate().filter(|(_, window)| window == text);
                starts.map(|(start, _)| start..start + text.len()).collect()
            }
            &Self::Spelling(kind, traits) => {
                let pieces = specimen.pieces().iter().filter(|piece| piece.traits.includes(traits));
                pieces
                    .filter(|piece| kind.is_none() || piece.kind == kind)
                    .map(|piece| piece.range.clone())
                    .collect()
            }
            &Self::Node(kind) => nodes(kind).map(|id| specimen.own_range(id)).collect(),
            &Self::Token(kind) => words(&|token| tokens.kind(token) == kind),
            &Self::Nodes(relation, [first, second]) => {
                let is_related = |&id: &NodeId| {
                    relation.firsts(specimen, id).any(|other| specimen.kind(other) == first)
                };
                nodes(second).filter(is_related).map(|id| specimen.own_range(id)).collect()
            }
            &Self::Neighbours(kinds) => {
                let firsts = specimen
                    .words()
                    .filter(|&token| [tokens.kind(token), tokens.kind(token.next())] == kinds);
                firsts.map(|token| span(token).start..span(token.next()).end).collect()
            }
            &Self::Gap { tokens: [before, after], spacing } => {
                let seconds = specimen
                    .words()
                    .skip(1)
                    .filter(|&token| fits(before, token.previous()) && fits(after, token));
                seconds
                    .map(|token| specimen.gap(token))
                    .filter(|gap| spacing.fits(&source[gap.clone()]))
                    .collect()
            }
            Self::Word(kind, text) => words(&|token| {
                tokens.kind(token) == *kind
                    && source[span(token)].windows(text.len()).any(|part| part == text)
            }),
            &Self::Depth(least) => {
                let deep = specimen
                    .depths()
                    .filter(|&(token, depth)| depth >= least && tokens.kind(token).is_opener());
                deep.map(|(token, _)| span(token)).collect()
            }
            &Self::Tokens(least) => words(&|token| token.index() >= least),
            &Self::Bytes(least) if source.len() < least => Vec::new(),
            &Self::Bytes(least) => specimen
                .words()
                .map(span)
                .chain(std::iter::once(source.len()..source.len()))
                .filter(|site| site.end >= least)
                .collect(),
            Self::Together(counts) => match counts.last() {
                Some(&(last, _))
                    if counts.iter().all(|&(kind, least)| nodes(kind).count() >= least) =>
                {
                    Self::Node(last).sites(specimen)
                }
                _ => Vec::new(),
            },
            Self::Mistake { .. } => {
                let mistakes = specimen
                    .mistakes()
                    .iter()
                    .filter(|mistake| mistake.descriptions.contains(self));
                mistakes.map(|mistake| mistake.range.clone()).collect()
            }
        }
    }

    /// The kinds of node that it names.
    pub(crate) fn node_kinds(&self) -> Vec<NodeKind> {
        match self {
            Self::Node(kind) => vec![*kind],
            Self::Nodes(_, kinds) => kinds.to_vec(),
            Self::Together(counts) => counts.iter().map(|&(kind, _)| kind).collect(),
            _ => Vec::new(),
        }
    }
}

/// Baselines and merged reports compare these texts.
impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let token =
            |kind: &Option<TokenKind>| kind.map_or("any token".to_owned(), |kind| kind.to_string());
        match self {
            Self::Anything => write!(f, "any source"),
            Self::NoTokens => write!(f, "a file with no tokens"),
            Self::Text(text) => write!(f, "the text `{}`", shown(text)),
            Self::Spelling(None, traits) => write!(f, "{traits}"),
            Self::Spelling(Some(kind), traits) => write!(f, "{kind} with {traits}"),
            Self::Node(kind) => f.write_str(kind.name()),
            Self::Token(kind) => write!(f, "the token {}", kind.name()),
            Self::Nodes(relation, kinds) => {
                let [first, second] = kinds.map(NodeKind::name);
                match relation {
                    Relation::Child => write!(f, "{second} under {first}"),
                    Relation::ChildAt(0) => write!(f, "{second} last under {first}"),
                    Relation::ChildAt(later) => {
                        write!(f, "{second} {later} from last under {first}")
                    }
                    Relation::Next => write!(f, "{first} before {second}"),
                    Relation::Descendant => write!(f, "{second} inside {first}"),
                }
            }
            Self::Neighbours([first, second]) => write!(f, "{first} before {second}"),
            Self::Gap { tokens: [before, after], spacing } => {
                let space = match spacing {
                    Spacing::OneLine => "no line break",
                    Spacing::Tight => "no space",
                    Spacing::Apart => "white space",
                    Spacing::LineBreak => "a line break",
                };
                write!(f, "{space} between {} and {}", token(before), token(after))
            }
            Self::Word(kind, text) => write!(f, "{kind} with `{}`", shown(text)),
            Self::Depth(least) => write!(f, "brackets {least} deep"),
            Self::Tokens(least) => write!(f, "{least} tokens or more"),
            Self::Bytes(least) => write!(f, "{least} bytes or more"),
            Self::Together(counts) => {
                let part = |&(kind, count): &(NodeKind, usize)| match count {
                    1 => kind.name().to_owned(),
                    _ => format!("{count} of {}", kind.name()),
                };
                f.write_str(&counts.iter().map(part).collect::<Vec<_>>().join(" with "))
            }
            Self::Mistake { text, .. } => f.write_str(text),
        }
    }
}
