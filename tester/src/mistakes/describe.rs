//! Mistakes in words, and what several of them can have in common.

use super::{Change, Mistake, Slip, Spot};
use crate::features::{Label, Piece, Theme, Unit, quoted_production, token_words};
use crate::language::{GrammarIndex, ProductionId, Symbol};

/// So many pairs of operators that need no brackets show a parser that has no such rule at all.
const FEWEST_MIXED_OPERATORS: usize = 5;

impl Slip {
    fn words(self, index: &GrammarIndex) -> String {
        let token = |token| token_words(index, token);
        match self {
            Self::KeywordAsName(keyword) => format!("{} as a name", token(keyword)),
            Self::Extra(extra) => format!("{} too many", token(extra)),
            Self::ExtraRun(first) => format!("too much, from {} on", token(first)),
            Self::Missing(first) => format!("{} left out", token(first)),
            Self::MissingBrackets => "brackets left out".into(),
            Self::Misplaced(wrong) => format!("{} in the place of another token", token(wrong)),
            Self::Swapped([first, second]) => format!("{} before {}", token(first), token(second)),
        }
    }
}

impl Spot {
    fn words(self, index: &GrammarIndex) -> String {
        match self {
            Self::Outermost => "at the top level".into(),
            Self::In(id) => format!("in {}", quoted_production(index, id)),
            Self::AfterList(list) => format!("after {}", index.name(list)),
        }
    }
}

fn change_words(index: &GrammarIndex, piece: Piece, change: Change) -> String {
    let place = match piece {
        Piece::Gap => "between tokens".into(),
        piece => format!("in {}", piece.words(index)),
    };
    match (change, piece) {
        (Change::Extra(unit), _) => format!("{} too many {place}", unit.words()),
        (Change::Missing(unit), _) => format!("{} left out {place}", unit.words()),
        (Change::Whole, Piece::Token(Symbol::UNKNOWN)) => piece.words(index),
        (Change::Whole, _) => format!("several wrong characters {place}"),
    }
}

impl Mistake {
    /// Words that no other mistake has.
    pub(crate) fn words(self, index: &GrammarIndex) -> String {
        let (token, production) = (|it| token_words(index, it), |id| quoted_production(index, id));
        match self {
            Self::Any => "any error".into(),
            Self::AfterTheEnd(last) => {
                format!("anything after a whole source that ends in {}", token(last))
            }
            Self::AnythingAfter([Symbol::EDGE, last]) => {
                format!("anything after a first {}", token(last))
            }
            Self::AnythingAfter([first, last]) => {
                format!("anything after {} and {}", token(first), token(last))
            }
            Self::BrokenRule(rule, at) => format!("{rule}, at {}", token(at)),
            Self::Characters { rule, piece, change } => {
                rule.map(|rule| format!("{rule}: ")).unwrap_or_default()
                    + &change_words(index, piece, change)
            }
            Self::RefusedSpelling(meant) => {
                format!("a spelling of {} that the scanner does not take there", token(meant))
            }
            Self::Unbracketed { inner, outer } if inner == outer => {
                format!("a chain of {} with no brackets", Label::Family(inner).words(index))
            }
            Self::Unbracketed { inner, outer } => {
                format!("{} with no brackets in {}", production(inner), production(outer))
            }
            Self::Tokens(slip, spot) => format!("{} {}", slip.words(index), spot.words(index)),
            Self::Unrepaired([Symbol::EDGE, at]) => format!("{} at the start", token(at)),
            Self::Unrepaired([last, Symbol::EDGE]) => {
                format!("a source that stops after {}", token(last))
            }
            Self::Unrepaired([before, at]) => {
                format!("{} after {}, where it cannot stand", token(at), token(before))
            }
        }
    }

    pub(crate) fn production(self) -> Option<ProductionId> {
        match self {
            Self::Unbracketed { outer: id, .. } | Self::Tokens(_, Spot::In(id)) => Some(id),
            _ => None,
        }
    }

    pub(crate) fn themes(self, index: &GrammarIndex) -> Vec<Theme> {
        match self {
            Self::Any | Self::RefusedSpelling(_) | Self::Unrepaired(_) => Vec::new(),
            Self::AfterTheEnd(_) => vec![Theme::thing("anything after a whole source")],
            Self::AnythingAfter([_, last]) => {
                vec![Theme::thing(format!("anything after {}", token_words(index, last)))]
            }
            Self::BrokenRule(rule, _) | Self::Characters { rule: Some(rule), .. } => {
                vec![Theme::thing(rule)]
            }
            Self::Characters { piece, change, .. } => {
                let any = Theme::place(format!("wrong characters in {}", piece.words(index)));
                let words = match change {
                    Change::Extra(Unit::Lower | Unit::Upper) => {
                        format!("a letter too many in {}", piece.words(index))
                    }
                    _ => change_words(index, piece, change),
                };
                [Theme::thing(words)]
                    .into_iter()
                    .chain(Some(any).filter(|_| piece != Piece::Gap))
                    .collect()
            }
            Self::Unbracketed { inner, outer } if inner == outer => Vec::new(),
            Self::Unbracketed { inner, outer } => {
                let mixed = Theme::thing("operators that need brackets between them")
                    .needing(FEWEST_MIXED_OPERATORS);
                let is_operator = index.fixity(index.first_rule(outer)).is_some();
                let thing =
                    Theme::place(format!("{} with no brackets", quoted_production(index, inner)));
                let place = Theme::thing(format!(
                    "an operator with no brackets in {}",
                    quoted_production(index, outer)
                ));
                if is_operator { vec![mixed, thing] } else { vec![place, thing] }
            }
            Self::Tokens(Slip::KeywordAsName(_), _) => {
                vec![Theme::thing("a reserved word as a name")]
            }
            Self::Tokens(slip, Spot::AfterList(_)) => {
                vec![Theme::thing(format!("{} at the end of a list", slip.words(index)))]
            }
            // Each place that needs a word or a value asks for it by itself.
            Self::Tokens(Slip::Missing(token), _) if !index.is_separator(token) => Vec::new(),
            Self::Tokens(slip, spot) => {
                let place = Some(Theme::place(format!("wrong tokens {}", spot.words(index))));
                [Theme::thing(slip.words(index)).needing(3)]
                    .into_iter()
                    .chain(place.filter(|_| spot != Spot::Outermost))
                    .collect()
            }
        }
    }
}
