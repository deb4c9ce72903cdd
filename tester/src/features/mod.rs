//! The features of a source: small patterns over its tree, its spellings and its gaps, with a hole
//! wherever anything may stand. A cause is the widest feature that no passing source has.

mod describe;
mod text;
mod tree;

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

pub(crate) use describe::{Theme, quoted_production, rule_words, token_words};
use rustc_hash::FxBuildHasher;
pub(crate) use text::{Piece, Place, Trait, Unit, units};
pub(crate) use tree::labels;

use crate::language::{ProductionId, RuleId, Symbol};
use crate::source::Source;

/// What is said of a node, from the widest to the narrowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    Symbol(Symbol),
    /// This production, or one that differs only in tokens that are alike.
    Family(ProductionId),
    Production(ProductionId),
    /// A production with certain of its optional parts.
    Rule(RuleId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Feature {
    Valid,
    Invalid,
    /// An error against a rule that is not in the grammar.
    BrokenRule(&'static str),
    /// An error at this token, and perhaps after that one.
    Unexpected {
        token: Symbol,
        after: Option<Symbol>,
    },
    Node(Label),
    Token(Symbol),
    /// Something about how a token or a gap is written.
    Text {
        piece: Piece,
        has: Trait,
        place: Place,
    },
    /// A node that stands for a symbol above it, with only unit rules between them.
    As {
        symbol: Symbol,
        child: Label,
    },
    /// A node in the nearest construct round it, perhaps only after one of that construct's tokens.
    Under {
        parent: Label,
        after: Option<Symbol>,
        child: Label,
    },
    /// Constructs that each stand directly in the next.
    Chain([ProductionId; 3], Option<ProductionId>),
    /// A construct directly after another.
    Next(ProductionId, Label),
    /// Tokens in a row.
    Tokens([Symbol; 2], Option<Symbol>),
    /// Brackets at least this deep.
    Depth(usize),
    /// At least so many of a token within one pair of brackets.
    Count(Symbol, usize),
    /// A token, or a gap, of at least so many bytes.
    Length(Piece, usize),
    /// A token, or a comment, that lies across a multiple of this offset.
    Across(Piece, usize),
}

/// The offsets, counts and lengths at which programs tend to break.
pub(crate) const BOUNDARIES: [usize; 6] = [128, 256, 1024, 4096, 32768, 65536];

/// Takes each feature, with the tokens that it is about.
pub(crate) type Visitor<'a> = dyn FnMut(Feature, Range<usize>) + 'a;

impl Feature {
    /// Up to this rank a feature is a token or a construct however it is written, or any gap or comment.
    pub(crate) const WIDE: u32 = 501;
    /// Up to this rank a feature is one thing by itself, and not one thing beside another.
    pub(crate) const SIMPLE: u32 = 599;
    /// Up to this rank it is at most one thing in another.
    pub(crate) const PAIR: u32 = 899;

    pub(crate) fn key(&self) -> u64 {
        FxBuildHasher.hash_one(self)
    }

    /// The lower, the more sources are likely to have it.
    pub(crate) fn rank(&self) -> u32 {
        let of = |label| match label {
            Label::Symbol(_) => 0,
            Label::Family(_) => 1,
            Label::Production(_) => 2,
            Label::Rule(_) => 3,
        };
        match *self {
            Self::Valid | Self::Invalid => 0,
            Self::Node(Label::Symbol(_)) | Self::BrokenRule(_) => 100,
            Self::Node(Label::Family(_)) => 200,
            Self::Token(_) => 300,
            Self::Node(Label::Production(_)) => 400,
            Self::Text { has, place: Place::Anywhere, .. } => 500 + has.rank(),
            Self::As { child, .. } => 600 + of(child),
            Self::Under { parent, after, child: child @ Label::Rule(_) } => {
                810 + 2 * of(parent) + u32::from(after.is_some()) + of(child)
            }
            Self::Under { parent, after, child } => {
                700 + 10 * of(child) + 2 * of(parent) + u32::from(after.is_some())
            }
            Self::Node(Label::Rule(_)) => 800,
            Self::Unexpected { after, .. } => 900 + u32::from(after.is_some()),
            Self::Tokens(_, None) => 910,
            Self::Next(_, Label::Symbol(_)) => 905,
            Self::Next(..) => 920,
            Self::Text { has: Trait::Usual, .. } => 2500,
            Self::Text { has, place, .. } => 1000 + 100 * place.rank() + has.rank(),
            Self::Chain(_, None) => 2000,
            Self::Tokens(..) => 2100,
            Self::Chain(..) => 2200,
            Self::Depth(_) => 2300,
            Self::Count(..) | Self::Length(..) | Self::Across(..) => 2400,
        }
    }
}

impl Source {
    /// Those of the tree come from the top down.
    pub(crate) fn visit_features(&self, visit: &mut Visitor) {
        let all = 0..self.tokens().len();
        if let Some((error, at)) = self.error().zip(self.error_token()) {
            let site = || at..all.end.min(at + 1);
            visit(Feature::Invalid, all.clone());
            error.broken_rule.into_iter().for_each(|rule| visit(Feature::BrokenRule(rule), site()));
            for after in [None, Some(self.kind(at.wrapping_sub(1)))] {
                visit(Feature::Unexpected { token: self.kind(at), after }, site());
            }
        } else {
            visit(Feature::Valid, all);
        }
        tree::visit_nodes(self, visit);
        tree::visit_tokens(self, visit);
        text::visit(self, visit);
    }

    /// The keys of its features, in order and each once.
    pub(crate) fn keys(&self) -> &Arc<[u64]> {
        self.keys.get_or_init(|| {
            let mut keys = Vec::with_capacity(32 * self.tokens().len());
            self.visit_features(&mut |feature, _| keys.push(feature.key()));
            keys.sort_unstable();
            keys.dedup();
            keys.into()
        })
    }

    pub(crate) fn has(&self, key: u64) -> bool {
        self.keys().binary_search(&key).is_ok()
    }
}
