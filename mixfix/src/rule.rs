//! Rules with their priorities resolved: the table that every strategy is built from.
//!
//! The rules of one priority and one associativity form a *tier*. Tiers of one priority are
//! unrelated, which is all it takes to keep different associativities from mixing.

use diamond_precedence::{Level, Order};

use crate::keywords::Keyword;
use crate::source::Span;

/// A level in the order of tiers.
pub(crate) type Tier = Level;

/// The tier of names, numbers, and rules that start and end with a keyword. It is above all others.
pub(crate) const ATOMS: Tier = Tier::new(0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Associativity {
    Left,
    Right,
    None,
}

/// What can stand as one value of a rule. A slot that admits a tier admits all tighter ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Slot {
    Any,
    Above(Tier),
    AtOrAbove(Tier),
}

impl Slot {
    pub fn admits(self, tier: Tier, tiers: &Order) -> bool {
        match self {
            Self::Any => true,
            Self::AtOrAbove(bound) if bound == tier => true,
            Self::Above(bound) | Self::AtOrAbove(bound) => tiers.above(bound).contains(&tier),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Keyword(Keyword),
    Value(Slot),
}

impl Part {
    pub fn keyword(self) -> Option<Keyword> {
        match self {
            Self::Keyword(keyword) => Some(keyword),
            Self::Value(_) => None,
        }
    }

    pub fn slot(self) -> Option<Slot> {
        match self {
            Self::Keyword(_) => None,
            Self::Value(slot) => Some(slot),
        }
    }
}

/// A rule's position in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RuleId(pub usize);

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub id: RuleId,
    pub name: String,
    pub name_span: Span,
    pub tier: Tier,
    /// Never empty, and never a lone value.
    pub parts: Vec<Part>,
}

impl Rule {
    pub fn keywords(&self) -> impl Iterator<Item = Keyword> {
        self.parts.iter().filter_map(|part| part.keyword())
    }

    pub fn value_count(&self) -> usize {
        self.parts.iter().filter_map(|part| part.slot()).count()
    }

    /// The slot of the part at `position`, if there is such a part and it is a value.
    pub fn slot_at(&self, position: usize) -> Option<Slot> {
        self.parts.get(position)?.slot()
    }

    pub fn ends_with_value(&self) -> bool {
        matches!(self.parts.last(), Some(Part::Value(_)))
    }
}
