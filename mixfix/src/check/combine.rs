//! Expressions that put a few rules together in every way, with no regard for priorities.

use crate::keywords::Keyword;
use crate::rule::{Part, Rule};
use crate::token::Terminal;

#[derive(Clone, Copy)]
enum Piece {
    Keyword(Keyword),
    /// A value that is the first part of its rule.
    LeadingValue,
    LaterValue,
}

/// The first rule with the second in one of its values, the third in any value of that, and so on.
pub(super) fn combinations(rules: &[&Rule]) -> Vec<Vec<Terminal>> {
    let start = vec![vec![Piece::LaterValue]];
    let texts = rules.iter().fold(start, |texts, rule| {
        texts.iter().flat_map(|text| substitutions(text, rule)).collect()
    });
    let terminal = |piece| match piece {
        Piece::Keyword(keyword) => Terminal::Keyword(keyword),
        Piece::LeadingValue | Piece::LaterValue => Terminal::Operand,
    };
    let terminals = |text: Vec<_>| text.into_iter().map(terminal).chain([Terminal::End]).collect();
    texts.into_iter().map(terminals).collect()
}

fn substitutions(text: &[Piece], rule: &Rule) -> impl Iterator<Item = Vec<Piece>> {
    let pieces = rule.parts.iter().enumerate().map(|(position, part)| match *part {
        Part::Keyword(keyword) => Piece::Keyword(keyword),
        Part::Value(_) if position == 0 => Piece::LeadingValue,
        Part::Value(_) => Piece::LaterValue,
    });
    let places = (0..text.len()).filter(|&at| match text[at] {
        Piece::Keyword(_) => false,
        // `a + b` as the first value of `*` reads like `b * c` as the last value of `+`,
        // which the same rules give in another order.
        Piece::LeadingValue => rule.last_slot().is_none(),
        Piece::LaterValue => true,
    });
    places.map(move |at| {
        let mut text = text.to_vec();
        text.splice(at..=at, pieces.clone());
        text
    })
}
