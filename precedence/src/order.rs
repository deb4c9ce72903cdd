//! A partial order of levels, with its closure and its transitive reduction.

use std::collections::BTreeSet;
use std::fmt;

/// A precedence level: a position in the list of names given to [`Order::new`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(usize);

impl Level {
    /// The level at `index` in the list of names.
    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    /// The level's position in the list of names.
    pub const fn index(self) -> usize {
        self.0
    }
}

/// A set of levels, in the order of their declaration.
pub type LevelSet = BTreeSet<Level>;

/// How one level binds, compared with another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// The first binds tighter.
    Tighter,
    /// The first binds looser.
    Looser,
    /// They are one level.
    Same,
    /// Mixing them needs parentheses.
    Unrelated,
}

/// The edges given to [`Order::new`] make a level bind tighter than itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cycle {
    levels: Vec<Level>,
    description: String,
}

impl Cycle {
    /// The levels on the cycle. Each has an edge to the next, and the last to the first.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }
}

impl fmt::Display for Cycle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "precedence levels form a cycle: {}", self.description)
    }
}

impl std::error::Error for Cycle {}

/// A partial order of precedence levels. A level is *above* those that it binds tighter than.
///
/// The closure is stored whole, so memory grows with the square of the number of levels.
/// Methods panic when given a level that the order does not have.
#[derive(Clone, Debug)]
pub struct Order {
    names: Vec<String>,
    above: Vec<LevelSet>,
    directly_below: Vec<Vec<Level>>,
    tightest_first: Vec<Level>,
}

impl Order {
    /// The transitive closure of `edges`, each of which is `(tighter, looser)`.
    pub fn new(
        names: impl IntoIterator<Item = impl Into<String>>,
        edges: impl IntoIterator<Item = (Level, Level)>,
    ) -> Result<Self, Cycle> {
        let names: Vec<String> = names.into_iter().map(Into::into).collect();
        let mut superiors = vec![LevelSet::new(); names.len()];
        for (tighter, looser) in edges {
            superiors[looser.0].insert(tighter);
        }
        let tightest_first = sort_tightest_first(&superiors).map_err(|levels| {
            let path: Vec<&str> =
                levels.iter().chain(&levels[..1]).map(|level| names[level.0].as_str()).collect();
            Cycle { description: path.join(" > "), levels }
        })?;

        let mut above = vec![LevelSet::new(); names.len()];
        let mut directly_below = vec![Vec::new(); names.len()];
        for &level in &tightest_first {
            let mut reached = LevelSet::new();
            // Nearest superiors first: an edge to a level that they already reach is redundant.
            for &superior in tightest_first.iter().rev() {
                if superiors[level.0].contains(&superior) && reached.insert(superior) {
                    directly_below[superior.0].push(level);
                    reached.extend(&above[superior.0]);
                }
            }
            above[level.0] = reached;
        }
        directly_below.iter_mut().for_each(|levels| levels.sort());
        Ok(Self { names, above, directly_below, tightest_first })
    }

    /// Every level, in the order of declaration.
    pub fn levels(&self) -> impl DoubleEndedIterator<Item = Level> + ExactSizeIterator + use<> {
        (0..self.names.len()).map(Level)
    }

    /// Every level, each before all that it is above.
    pub fn tightest_first(&self) -> &[Level] {
        &self.tightest_first
    }

    /// The name that `level` was declared with.
    pub fn name(&self, level: Level) -> &str {
        &self.names[level.0]
    }

    /// The levels that bind tighter than `level`.
    pub fn above(&self, level: Level) -> &LevelSet {
        &self.above[level.0]
    }

    /// `level` and the levels that bind tighter.
    pub fn at_or_above(&self, level: Level) -> LevelSet {
        self.above(level).iter().copied().chain([level]).collect()
    }

    /// The looser levels with no other level in between.
    pub fn directly_below(&self, level: Level) -> &[Level] {
        &self.directly_below[level.0]
    }

    /// How `first` binds, compared with `second`.
    pub fn relation(&self, first: Level, second: Level) -> Relation {
        if first == second {
            Relation::Same
        } else if self.above(second).contains(&first) {
            Relation::Tighter
        } else if self.above(first).contains(&second) {
            Relation::Looser
        } else {
            Relation::Unrelated
        }
    }

    /// A chain of direct steps from `tighter` down to `looser`, both included, if there is one.
    pub fn path(&self, tighter: Level, looser: Level) -> Option<Vec<Level>> {
        let on_the_way = self.at_or_above(looser);
        let mut path = vec![tighter];
        let mut level = tighter;
        while level != looser {
            level = *self.directly_below(level).iter().find(|next| on_the_way.contains(next))?;
            path.push(level);
        }
        Some(path)
    }
}

/// A topological order that keeps the order of declaration where it can, or a cycle.
fn sort_tightest_first(superiors: &[LevelSet]) -> Result<Vec<Level>, Vec<Level>> {
    let mut sorted = Vec::new();
    let mut placed = vec![false; superiors.len()];
    for start in (0..superiors.len()).map(Level) {
        let mut climb = vec![start];
        while let Some(&level) = climb.last().filter(|level| !placed[level.0]) {
            match superiors[level.0].iter().find(|superior| !placed[superior.0]) {
                Some(superior) => match climb.iter().position(|seen| seen == superior) {
                    Some(at) => return Err(climb.drain(at..).rev().collect()),
                    None => climb.push(*superior),
                },
                None => {
                    placed[level.0] = true;
                    sorted.push(level);
                    climb.pop();
                }
            }
        }
    }
    Ok(sorted)
}
