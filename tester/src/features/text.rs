//! The features of how tokens and gaps are written, where that is not the plainest way.

use std::ops::Range;

use super::{BOUNDARIES, Feature, Visitor};
use crate::language::{ProductionId, Symbol, TokenRole};
use crate::source::Source;

/// Below this, other features say the same better.
const SHORTEST_LENGTH: usize = 4;
const LONGEST_WORD: usize = 15;
const LONGEST_KEYWORD: usize = 32;

/// A token, or what lies between two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Piece {
    Token(Symbol),
    AnyKeyword,
    Gap,
}

/// One character, or a class of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unit {
    Start,
    End,
    Lower,
    Upper,
    Digit,
    NonAscii,
    NotUtf8,
    Exactly(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trait {
    /// Anything but the plainest text.
    Unusual,
    /// The plainest text.
    Usual,
    Empty,
    Comment,
    /// With `None`, any keyword.
    StartsWithKeyword(Option<Symbol>),
    EndsWithKeyword(Option<Symbol>),
    /// This word, filled up with zeros.
    Word([u8; LONGEST_WORD]),
    /// Up to three units in a row.
    Run(Unit, Option<Unit>, Option<Unit>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Anywhere,
    After(Symbol),
    Before(Symbol),
    In(ProductionId),
    Between(Symbol, Symbol),
    /// The production is that of the construct which has the first token.
    BetweenIn(Symbol, Symbol, ProductionId),
}

impl Unit {
    /// The class of a letter, a digit or what is not ASCII. Any other unit is its own.
    pub(crate) fn class(self) -> Self {
        match self {
            Self::Exactly('a'..='z') => Self::Lower,
            Self::Exactly('A'..='Z') => Self::Upper,
            Self::Exactly('0'..='9') => Self::Digit,
            Self::Exactly('\u{80}'..) => Self::NonAscii,
            other => other,
        }
    }
}

/// The characters of a text, each with its bytes.
pub(crate) fn units(text: &[u8]) -> Vec<(Unit, Range<usize>)> {
    let (mut units, mut end) = (Vec::with_capacity(text.len()), 0);
    for chunk in text.utf8_chunks() {
        let valid = chunk.valid().chars().map(|it| (Unit::Exactly(it), it.len_utf8()));
        for (unit, length) in valid.chain(chunk.invalid().iter().map(|_| (Unit::NotUtf8, 1))) {
            units.push((unit, end..end + length));
            end += length;
        }
    }
    units
}

impl Trait {
    pub(super) fn rank(self) -> u32 {
        match self {
            Self::Unusual => 0,
            Self::Empty | Self::Comment => 1,
            Self::StartsWithKeyword(keyword) | Self::EndsWithKeyword(keyword) => {
                2 + u32::from(keyword.is_some())
            }
            Self::Run(first, second, third) => {
                let run = || [Some(first), second, third].into_iter().flatten();
                let is_exact = run().any(|unit| unit != unit.class());
                10 + 4 * run().count() as u32 + 5 * u32::from(is_exact)
            }
            Self::Word(_) | Self::Usual => 99,
        }
    }
}

impl Place {
    pub(super) fn rank(self) -> u32 {
        match self {
            Self::Anywhere => 0,
            Self::After(_) | Self::Before(_) | Self::In(_) => 1,
            Self::Between(..) => 2,
            Self::BetweenIn(..) => 3,
        }
    }
}

pub(super) fn visit(source: &Source, visit: &mut Visitor) {
    let (index, sentence) = (source.language.index(), source.sentence());
    let construct = |token| {
        let link = source.construct_around(source.derivation().owner(token));
        link.map(|link| source.production(link.node))
    };
    for at in 0..=sentence.words.len() {
        let (before, own) = (source.kind(at.wrapping_sub(1)), source.kind(at));
        let [left, right] = [before, own].map(|kind| index.representative(kind));
        let site = at.saturating_sub(1)..sentence.words.len().min(at + 1);
        let mut visit_gap = |feature| visit(feature, site.clone());
        if let Some(gap) = sentence.gap(at) {
            let mut places =
                vec![Place::After(left), Place::Before(right), Place::Between(left, right)];
            // That a gap ends the source is likelier to matter than what stands before it.
            if own == Symbol::EDGE {
                places.swap(0, 1);
            }
            places
                .extend(construct(at.wrapping_sub(1)).map(|it| Place::BetweenIn(before, own, it)));
            let has_comment = !gap.trim_ascii().is_empty();
            let traits =
                [gap.is_empty().then_some(Trait::Empty), has_comment.then_some(Trait::Comment)];
            visit_piece(
                Piece::Gap,
                gap,
                traits.into_iter().flatten().collect(),
                &places,
                &mut visit_gap,
            );
            visit_offsets(Piece::Gap, source.gap(at), has_comment, &mut visit_gap);
        } else {
            let place = Place::Between(left, right);
            visit_gap(Feature::Text { piece: Piece::Gap, has: Trait::Usual, place });
        }

        let Some(word) = sentence.words.get(at) else { break };
        let mut visit = |feature| visit(feature, at..at + 1);
        visit_offsets(Piece::Token(own), source.tokens()[at].range.clone(), true, &mut visit);
        let Some(text) = &word.spelling else { continue };
        let places: Vec<_> =
            construct(at).map(Place::In).into_iter().chain([Place::After(left)]).collect();
        let traits = match index.role(own) {
            Some(TokenRole::Name) => keyword_traits(source, text),
            _ => Vec::new(),
        };
        visit_piece(Piece::Token(own), text, traits, &places, &mut visit);
        if index.is_keyword(own) {
            visit(Feature::Text {
                piece: Piece::AnyKeyword,
                has: Trait::Unusual,
                place: Place::Anywhere,
            });
        }
    }
}

/// Only the short traits are combined with places, or there would be too many.
fn visit_piece(
    piece: Piece,
    text: &[u8],
    mut short: Vec<Trait>,
    places: &[Place],
    visit: &mut dyn FnMut(Feature),
) {
    let mut anywhere = |has| visit(Feature::Text { piece, has, place: Place::Anywhere });
    let inner = units(text).into_iter().map(|(unit, _)| unit);
    let all: Vec<Unit> = [Unit::Start].into_iter().chain(inner).chain([Unit::End]).collect();
    short.push(Trait::Unusual);
    for (at, &unit) in all.iter().enumerate() {
        let [second, third] = [1, 2].map(|offset| all.get(at + offset).copied());
        if !matches!(unit, Unit::Start | Unit::End) {
            anywhere(Trait::Run(unit, None, None));
            let class = Trait::Run(unit.class(), None, None);
            short.extend(Some(class).filter(|it| !short.contains(it)));
        }
        if second.is_some() && !text.is_empty() {
            anywhere(Trait::Run(unit, second, None));
            anywhere(Trait::Run(unit.class(), second.map(Unit::class), None));
            anywhere(Trait::Run(unit.class(), second.map(Unit::class), third.map(Unit::class)));
        }
    }
    for &place in [Place::Anywhere].iter().chain(places) {
        short.iter().for_each(|&has| visit(Feature::Text { piece, has, place }));
    }
    (SHORTEST_LENGTH..=text.len()).for_each(|length| visit(Feature::Length(piece, length)));
}

fn visit_offsets(
    piece: Piece,
    range: Range<usize>,
    is_solid: bool,
    visit: &mut dyn FnMut(Feature),
) {
    if is_solid && range.end > BOUNDARIES[0] && range.len() > 1 {
        let crossed =
            BOUNDARIES.into_iter().filter(|size| range.start / size != (range.end - 1) / size);
        crossed.for_each(|size| visit(Feature::Across(piece, size)));
    }
}

fn keyword_traits(source: &Source, name: &[u8]) -> Vec<Trait> {
    let (index, name) = (source.language.index(), name.to_ascii_lowercase());
    let keyword = |text| index.spelled(text).filter(|&token| index.is_keyword(token));
    let mut word = [0; LONGEST_WORD];
    let mut traits = Vec::from_iter(
        word.get_mut(..name.len())
            .map(|start| start.copy_from_slice(&name))
            .map(|()| Trait::Word(word)),
    );
    for length in 1..name.len().min(LONGEST_KEYWORD) {
        if let Some(first) = keyword(&name[..length]) {
            traits.extend([None, Some(first)].map(Trait::StartsWithKeyword));
        }
        if let Some(last) = keyword(&name[name.len() - length..]) {
            traits.extend([None, Some(last)].map(Trait::EndsWithKeyword));
        }
    }
    traits
}
