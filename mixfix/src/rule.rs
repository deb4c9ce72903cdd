//! Rules with their priorities resolved: the table that every strategy is built from.
//!
//! The rules of one priority and one associativity form a *tier*. Tiers of one priority are
//! unrelated, which is all it takes to keep different associativities from mixing.

use std::collections::BTreeSet;

use diamond_precedence::{Level, LevelSet};

use crate::keywords::Keyword;
use crate::source::Span;

/// A level in the order of tiers.
pub(crate) type Tier = Level;

/// The tier of names, literals, and rules that start and end with a keyword. It is above all others.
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
    /// The priority of a first or last value, if it admits other tiers than any `AtOrAbove` does.
    From(PriorityId),
    /// The priority of any other value. If it shared a slot with a first value, an LR parser could
    /// put off deciding whose keyword follows, which the other strategies cannot.
    Middle(PriorityId),
}

/// One value of one rule, as far as priorities go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Place {
    pub slot: Slot,
    /// The tier of the rule, if this value is its last part.
    pub ends: Option<Tier>,
    /// The slot of the nearest value that ends where this one does, and is not a last part.
    pub within: Slot,
}

impl Place {
    pub const WHOLE_EXPRESSION: Self = Self { slot: Slot::Any, ends: None, within: Slot::Any };

    /// The same place, when its rule stands at `outer`.
    pub fn inside(self, outer: Self) -> Self {
        Self { within: self.ends.map_or(self.slot, |_| outer.within), ..self }
    }
}

/// A position among the priorities of a file, which are sorted loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PriorityId(pub usize);

/// A priority, and what it admits when a value has it.
#[derive(Clone, Debug)]
pub(crate) struct Priority {
    pub name: String,
    pub admitted: LevelSet,
    /// The slot of a first or last value.
    pub outer_slot: Slot,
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
    pub priority: PriorityId,
    pub tier: Tier,
    pub trailing: bool,
    /// Never empty, and never a lone value.
    pub parts: Vec<Part>,
    pub values: Vec<Value>,
}

/// A value as it is written.
#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub name: String,
    /// Its position among the parts.
    pub position: usize,
    pub priority: Option<PriorityId>,
    /// Its slot if it has no priority.
    pub default: Slot,
}

impl Rule {
    pub fn keywords(&self) -> impl Iterator<Item = Keyword> {
        self.parts.iter().filter_map(|part| part.keyword())
    }

    /// Gives the value at `index` a priority, or else its default slot.
    pub fn set_priority(&mut self, index: usize, priority: Option<PriorityId>, all: &[Priority]) {
        let value = &mut self.values[index];
        value.priority = priority;
        let is_middle = (1..self.parts.len() - 1).contains(&value.position);
        self.parts[value.position] = Part::Value(match priority {
            Some(id) if is_middle => Slot::Middle(id),
            Some(id) => all[id.0].outer_slot,
            None => value.default,
        });
    }

    pub fn has_priorities(&self) -> bool {
        self.values.iter().any(|value| value.priority.is_some())
    }

    /// The slot of the part at `position`, if there is such a part and it is a value.
    pub fn slot_at(&self, position: usize) -> Option<Slot> {
        self.parts.get(position)?.slot()
    }

    pub fn place_at(&self, position: usize) -> Option<Place> {
        let ends = (position + 1 == self.parts.len()).then_some(self.tier);
        let place = Place { slot: self.slot_at(position)?, ends, within: Slot::Any };
        Some(place.inside(Place::WHOLE_EXPRESSION))
    }

    pub fn last_slot(&self) -> Option<Slot> {
        self.parts.last()?.slot()
    }

    /// Whether it starts with a keyword and ends with a value.
    pub fn is_prefix(&self) -> bool {
        self.slot_at(0).is_none() && self.last_slot().is_some()
    }
}

/// The different slots of `rules`, and that of a whole expression.
pub(crate) fn slots_of(rules: &[Rule]) -> impl Iterator<Item = Slot> + use<> {
    let slots = rules.iter().flat_map(|rule| &rule.parts).filter_map(|part| part.slot());
    slots.chain([Slot::Any]).collect::<BTreeSet<_>>().into_iter()
}
