//! Which operators the grammar has on one level, found by how it groups each with all the others.

use rustc_hash::FxHashMap;

use super::operators::{Operator, Writer};
use super::pair::{Pair, Side};

/// Operators that bind alike when they stand on one side of an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Level(Side, usize);

/// An operator's level on each side, unless it has no operand there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Levels([Option<Level>; 2]);

impl Levels {
    /// For each operator.
    pub(super) fn find(writer: &Writer, operators: &[Operator]) -> Vec<Self> {
        let tighter = |first, second| Pair::anywhere(writer, [first, second]).map(|it| it.tighter);
        let row = |first| operators.iter().map(|second| tighter(first, second)).collect();
        let rows: Vec<Vec<Option<Side>>> = operators.iter().map(row).collect();
        let mut known = FxHashMap::default();
        let mut level = |at: usize, side| {
            let outcomes: Vec<_> = match side {
                Side::First => rows[at].clone(),
                Side::Second => rows.iter().map(|row| row[at]).collect(),
            };
            let is_used = outcomes.iter().any(Option::is_some);
            is_used.then(|| *known.entry((side, outcomes)).or_insert(Level(side, at)))
        };
        (0..operators.len()).map(|at| Self(Side::BOTH.map(|side| level(at, side)))).collect()
    }

    pub(super) fn on(self, side: Side) -> Option<Level> {
        self.0[side as usize]
    }

    /// Whether they bind alike. An infix operator can be like a postfix one, but not like a prefix one.
    pub(super) fn is_like(self, other: Self) -> bool {
        let [first, second] = Side::BOTH.map(|side| (self.on(side), other.on(side)));
        second.0 == second.1 && first.0.zip(first.1).is_none_or(|(own, other)| own == other)
    }
}
