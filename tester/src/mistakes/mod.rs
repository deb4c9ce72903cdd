//! What is wrong with an invalid source, told by the small repair that makes it valid.
//!
//! No parser is asked. A parser that accepts two sources which one repair cures has one bug.

mod characters;
mod describe;
mod tokens;

use std::sync::Arc;

use crate::features::{Piece, Unit};
use crate::language::{GrammarIndex, ProductionId, Symbol};
use crate::source::Source;

/// Tokens stand for all that are like them, and productions for their families.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mistake {
    /// Any at all.
    Any,
    /// Whatever follows a whole source that ends in this token.
    AfterTheEnd(Symbol),
    /// Whatever follows these two tokens.
    AnythingAfter([Symbol; 2]),
    /// It breaks a rule that is not in the grammar, at this token.
    BrokenRule(&'static str, Symbol),
    /// Inside a token or a gap.
    Characters { rule: Option<&'static str>, piece: Piece, change: Change },
    /// This token is written in a way that the scanner takes only in other places.
    RefusedSpelling(Symbol),
    /// An operator's application needs brackets where it stands.
    Unbracketed { inner: ProductionId, outer: ProductionId },
    /// One that is cured by a change of whole tokens.
    Tokens(Slip, Spot),
    /// No small change cures it. These are the tokens before and at the error.
    Unrepaired([Symbol; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Change {
    Extra(Unit),
    Missing(Unit),
    /// No one character is to blame.
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slip {
    KeywordAsName(Symbol),
    Extra(Symbol),
    /// Several tokens, of which this is the first.
    ExtraRun(Symbol),
    /// A token, or a part that starts with it.
    Missing(Symbol),
    MissingBrackets,
    /// This token stands where another belongs.
    Misplaced(Symbol),
    Swapped([Symbol; 2]),
}

/// Where a slip is, in the repaired source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Spot {
    Outermost,
    In(ProductionId),
    AfterList(Symbol),
}

pub(crate) struct Repair {
    pub(crate) mistake: Mistake,
    pub(crate) repaired: Option<Arc<Source>>,
}

/// Is shown one mistake after another, until it says yes.
type Wanted<'a> = dyn FnMut(Mistake) -> bool + 'a;

/// The likeliest reading of an invalid source that is wanted. Most can be repaired in several ways.
pub(crate) fn find_repair(source: &Source, is_wanted: &mut Wanted) -> Option<Repair> {
    let (error, at) = source.error().zip(source.error_token())?;
    let class = |token| source.language.index().representative(source.kind(token));
    let mut is_repairable = false;
    let mut noting = |mistake| {
        is_repairable = true;
        is_wanted(mistake)
    };
    let (found, last_resort) = match error.broken_rule {
        Some(rule) if !error.is_lexical => (None, Mistake::BrokenRule(rule, class(at))),
        rule if error.is_lexical => {
            let piece = characters::piece_at(source, error.offset);
            let whole = Mistake::Characters { rule, piece, change: Change::Whole };
            (characters::repair(source, &mut noting), whole)
        }
        _ => {
            let found = characters::repair(source, &mut noting)
                .or_else(|| tokens::repair(source, at, &mut noting));
            (found, Mistake::Unrepaired([class(at.wrapping_sub(1)), class(at)]))
        }
    };
    found.or_else(|| {
        (!is_repairable && is_wanted(last_resort))
            .then_some(Repair { mistake: last_resort, repaired: None })
    })
}

/// The mistake that the source has if its parser looks at nothing from the error on.
pub(crate) fn unchecked_rest(source: &Source) -> Option<Repair> {
    let at = source.error_token().filter(|&at| at > 0)?;
    let class = |back| source.language.index().representative(source.kind(at.wrapping_sub(back)));
    let whole = Source::plain_if_valid(source.language, &source.kinds()[..at]);
    let mistake = match whole {
        Some(_) => Mistake::AfterTheEnd(class(1)),
        None => Mistake::AnythingAfter([class(2), class(1)]),
    };
    Some(Repair { mistake, repaired: whole })
}

impl Mistake {
    /// What must stay the same while a source is shrunk. Its spot may change.
    pub(crate) fn essence(self) -> Self {
        match self {
            Self::Tokens(slip, Spot::In(_)) => Self::Tokens(slip, Spot::Outermost),
            other => other,
        }
    }

    /// Whether it is only one reading of many, so that a smaller source may well show a better one.
    pub(crate) fn is_far_fetched(self, index: &GrammarIndex) -> bool {
        match self {
            Self::Tokens(Slip::Extra(token), _) => !index.is_separator(token),
            Self::Tokens(Slip::KeywordAsName(_) | Slip::Missing(_), _) => false,
            Self::Tokens(..) | Self::Unrepaired(_) => true,
            _ => false,
        }
    }

    pub(crate) fn is_unchecked_rest(self) -> bool {
        matches!(self, Self::AfterTheEnd(_) | Self::AnythingAfter(_))
    }
}
