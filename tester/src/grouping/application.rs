//! The nodes of a derivation that apply an operator, and two ways to read a row of them.

use std::ops::Range;

use user_text::printable;

use crate::language::{Fixity, GrammarIndex, Symbol, TokenRole};
use crate::source::{Child, Source};
use crate::tree::Difference;

/// A longer stretch between two brackets is shown without its middle.
const SHOWN_BYTES: usize = 60;

/// An operator with its operands. All ranges are of tokens.
#[derive(Clone, Debug)]
pub(super) struct Application {
    pub(super) node: usize,
    pub(super) tokens: Range<usize>,
    /// What lies between the operands at its two ends.
    pub(super) operator: Range<usize>,
}

/// What tells an operator from the others in any source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct OperatorKey {
    has_operands: [bool; 2],
    /// The kind of its first token, and of each that its rule names.
    kinds: Vec<Symbol>,
    /// The text of its first token, if that stands for many signs.
    sign: Vec<u8>,
}

impl Application {
    pub(super) fn at(source: &Source, node: usize) -> Option<Self> {
        let nodes = &source.analysis().nodes;
        let fixity = source.language.index().fixity(nodes[node].rule)?;
        let children = source.derivation().children(node);
        let length = |child: Option<&Child>, is_operand| match child {
            Some(&Child::Node(child)) if is_operand => nodes[child].tokens.len(),
            _ => 0,
        };
        let tokens = nodes[node].tokens.clone();
        let start = tokens.start + length(children.first(), fixity != Fixity::Prefix);
        let end = tokens.end - length(children.last(), fixity != Fixity::Postfix);
        (start < end).then_some(Self { node, tokens, operator: start..end })
    }

    /// In postorder.
    pub(super) fn all(source: &Source) -> impl Iterator<Item = Self> {
        (0..source.analysis().nodes.len()).filter_map(|node| Self::at(source, node))
    }

    pub(super) fn has_first_operand(&self) -> bool {
        self.tokens.start < self.operator.start
    }

    pub(super) fn has_last_operand(&self) -> bool {
        self.operator.end < self.tokens.end
    }

    pub(super) fn key(&self, source: &Source) -> OperatorKey {
        let first = &source.tokens()[self.operator.start];
        let named = own_tokens(source, self.node).map(|token| source.kind(token));
        let has_sign = is_sign_class(source.language.index(), first.kind);
        OperatorKey {
            has_operands: [self.has_first_operand(), self.has_last_operand()],
            kinds: std::iter::once(first.kind).chain(named).collect(),
            sign: if has_sign { source.text[first.range.clone()].to_vec() } else { Vec::new() },
        }
    }
}

/// By the place between two tokens, the operator on either side that has its operand on the other.
pub(super) struct Neighbours<'a>([Vec<Option<&'a Application>>; 2]);

impl<'a> Neighbours<'a> {
    pub(super) fn new(source: &Source, applications: &'a [Application]) -> Self {
        let [mut before, mut after] = [(); 2].map(|()| vec![None; source.tokens().len() + 1]);
        for it in applications {
            before[it.operator.end] = it.has_last_operand().then_some(it);
            after[it.operator.start] = it.has_first_operand().then_some(it);
        }
        Self([before, after])
    }

    pub(super) fn before(&self, place: usize) -> Option<&'a Application> {
        self.0[0][place]
    }

    pub(super) fn after(&self, place: usize) -> Option<&'a Application> {
        self.0[1][place]
    }
}

/// The tokens that a node's rule names.
pub(super) fn own_tokens(source: &Source, node: usize) -> impl Iterator<Item = usize> {
    source.derivation().children(node).iter().filter_map(|child| match *child {
        Child::Token(token) => Some(token),
        Child::Node(_) => None,
    })
}

/// The characters that operators are made of, in languages whose users can define their own.
pub(super) const SIGN_CHARACTERS: &[u8] = b"~|&@#^!?<>=+-*/%:.$\\`";

/// Whether one kind of token stands for many signs, as SQL's does for `~`, `||` and `@>`.
pub(super) fn is_sign_class(index: &GrammarIndex, kind: Symbol) -> bool {
    let is_sign = |text: &Vec<u8>| text.iter().all(|byte| SIGN_CHARACTERS.contains(byte));
    index.role(kind) == Some(TokenRole::Literal) && index.spellings(kind).iter().all(is_sign)
}

/// The tokens that the grammar groups, and others that a parser groups instead.
#[derive(Clone, Debug)]
pub(super) struct Readings {
    pub(super) right: Range<usize>,
    pub(super) wrong: Range<usize>,
}

impl Readings {
    /// Both, with brackets, among the tokens `shown`.
    pub(super) fn difference_in(&self, source: &Source, shown: Range<usize>) -> Difference {
        let start = |tokens: &Range<usize>| source.tokens()[tokens.start].range.start;
        let end = |tokens: &Range<usize>| source.tokens()[tokens.end - 1].range.end;
        let line = |mark: char, group: &Range<usize>| {
            let [before, inside, after] =
                [start(&shown)..start(group), start(group)..end(group), end(group)..end(&shown)]
                    .map(|bytes| shortened(&source.text[bytes]));
            format!("{mark} {before}({inside}){after}")
        };
        Difference {
            lines: vec![line('-', &self.right), line('+', &self.wrong)],
            offset: Some(start(&shown)),
            signature: None,
        }
    }

    /// Both, with brackets, and with nothing round them.
    pub(super) fn difference(&self, source: &Source) -> Difference {
        let Self { right, wrong } = self;
        self.difference_in(source, right.start.min(wrong.start)..right.end.max(wrong.end))
    }
}

fn shortened(text: &[u8]) -> String {
    let line = printable(text).replace(['\n', '\t'], " ");
    if line.len() <= SHOWN_BYTES {
        return line;
    }
    let head = line.floor_char_boundary(SHOWN_BYTES / 2);
    let tail = line.ceil_char_boundary(line.len() - SHOWN_BYTES / 2);
    format!("{} ... {}", &line[..head], &line[tail..])
}
