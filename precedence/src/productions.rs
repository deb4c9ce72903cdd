//! Diamond-aware LR productions.
//!
//! If each level's `_expression` included all its direct superiors, the top of a diamond would be
//! reachable along two paths: a reduce/reduce conflict. So each level is included by exactly one
//! other, its *home*, and rules that accept a level but not its home name it themselves.

use crate::{Level, LevelSet, Order};

/// A nonterminal on the right-hand side of a derived production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// The level's `_expression`: its own operators, and the levels whose home it is.
    Expression(Level),
    /// The level's own operators alone. Only sets that are not upward-closed need it.
    Operation(Level),
}

/// Two or more paths from `top` that first meet again at `bottom`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Diamond {
    /// The level at which the paths part.
    pub top: Level,
    /// The level at which they all meet, or `None` if only the whole expression joins them.
    pub bottom: Option<Level>,
}

/// The `_expression`, `_operand` and `_lhs` productions of an [`Order`].
#[derive(Clone, Debug)]
pub struct Productions<'order> {
    order: &'order Order,
    homes: Vec<Option<Level>>,
}

impl<'order> Productions<'order> {
    /// Derives the productions of `order`.
    pub fn new(order: &'order Order) -> Self {
        let mut productions = Self { order, homes: vec![None; order.levels().len()] };
        for &level in order.tightest_first().iter().rev() {
            let below = order.directly_below(level).iter().copied().map(Some);
            productions.homes[level.index()] =
                below.reduce(|first, second| productions.meet(first, second)).flatten();
        }
        productions
    }

    /// The first level that the chains of homes from `first` and from `second` share.
    fn meet(&self, first: Option<Level>, second: Option<Level>) -> Option<Level> {
        let from_first: LevelSet = self.chain(first).collect();
        self.chain(second).find(|level| from_first.contains(level))
    }

    /// `start`, its home, the home of that, and so on.
    pub(crate) fn chain(&self, start: Option<Level>) -> impl Iterator<Item = Level> {
        std::iter::successors(start, |&level| self.home(level))
    }

    /// The first looser level that every downward path from `level` passes through: its immediate
    /// post-dominator. `None` stands for a virtual level below all others.
    pub fn home(&self, level: Level) -> Option<Level> {
        self.homes[level.index()]
    }

    /// The levels whose `_expression` is an alternative of the `_expression` of `level`.
    pub fn included(&self, level: Level) -> Vec<Level> {
        self.order.levels().filter(|&other| self.home(other) == Some(level)).collect()
    }

    /// The alternatives of the `_operand` of `level`, which accepts every level above it.
    pub fn operand(&self, level: Level) -> Vec<Symbol> {
        self.accept(self.order.above(level))
    }

    /// The alternatives of the `_lhs` of `level`, which accepts it and every level above it.
    pub fn lhs(&self, level: Level) -> Vec<Symbol> {
        self.accept(&self.order.at_or_above(level))
    }

    /// Alternatives that accept exactly the levels in `set`, each along one path.
    pub fn accept(&self, set: &LevelSet) -> Vec<Symbol> {
        // An `_expression` that would bring in a level from outside the set has to be opened up.
        let outside = self.order.levels().filter(|level| !set.contains(level));
        let mut opened = LevelSet::new();
        for level in outside {
            for holder in self.chain(Some(level)) {
                if !opened.insert(holder) {
                    break;
                }
            }
        }
        let symbol = |&level: &Level| {
            if opened.contains(&level) {
                Some(Symbol::Operation(level))
            } else {
                let comes_with_home = self.home(level).is_some_and(|home| !opened.contains(&home));
                (!comes_with_home).then_some(Symbol::Expression(level))
            }
        };
        set.iter().filter_map(symbol).collect()
    }

    /// Every level at which downward paths part, with the level at which they meet again.
    pub fn diamonds(&self) -> Vec<Diamond> {
        let tops = self.order.levels().filter(|&level| self.order.directly_below(level).len() > 1);
        tops.map(|top| Diamond { top, bottom: self.home(top) }).collect()
    }
}
