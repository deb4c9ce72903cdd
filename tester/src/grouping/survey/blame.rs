//! Sorts wrong pairs by the operator that is to blame.
//!
//! An operator that is wrong beside all operators of a level is likely to be on the wrong level
//! itself. The one that is so beside the most levels is blamed first, with those that act like it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::super::application::OperatorKey;
use super::levels::Levels;
use super::pair::{Pair, Side};
use crate::language::RuleId;
use crate::ordering::OrderBy;
use crate::source::Source;
use crate::tree::Difference;

/// No more operators are named in one list.
const MOST_NAMED: usize = 6;

/// How a parser read a pair.
pub(super) struct Reading {
    /// By side, an index into the survey's operators.
    pub(super) operators: [usize; 2],
    pub(super) pair: Pair,
    pub(super) is_wrong: bool,
}

/// Operators that a parser groups wrongly for one reason.
#[derive(Clone)]
pub struct Misplaced {
    /// The smallest source that shows it.
    pub source: Arc<Source>,
    /// Both readings of that source, with brackets.
    pub difference: Difference,
    /// Where they should bind: `` `*` should bind tighter than `+` ``.
    pub cause: String,
    /// The rule of the first operator that is blamed.
    pub rule: RuleId,
    /// The name of each operator that is blamed, with a source that shows it. `source` is first.
    pub operators: Vec<(String, Arc<Source>)>,
    /// How many pairs showed it.
    pub count: usize,
    pub(super) pairs: FxHashSet<[OperatorKey; 2]>,
}

impl Misplaced {
    /// With nothing else to go by, the operator that should have had the operand is blamed.
    pub(super) fn of_pair(pair: &Pair) -> Self {
        let [own, other] = [pair.tighter, pair.tighter.other()].map(|side| pair.name(side));
        Self {
            source: pair.source.clone(),
            difference: pair.difference(),
            cause: format!("{own} should be applied before the {other} beside it"),
            rule: pair.rule(pair.tighter),
            operators: vec![(own, pair.source.clone())],
            count: 1,
            pairs: [pair.keys()].into_iter().collect(),
        }
    }
}

/// A reading, as it concerns one of its operators.
#[derive(Clone, Copy)]
struct Part {
    reading: usize,
    side: Side,
}

/// The side that an operator is on, and the levels of the other operator.
type Beside = (Side, Levels);

struct Evidence<'a> {
    readings: &'a [Reading],
    levels: &'a [Levels],
    /// By operator.
    parts: Vec<BTreeMap<Beside, Vec<Part>>>,
    unexplained: BTreeSet<usize>,
}

/// `levels` has those of each operator.
pub(super) fn blame(readings: &[Reading], levels: &[Levels]) -> Vec<Misplaced> {
    let mut parts = vec![BTreeMap::<_, Vec<_>>::new(); levels.len()];
    for (reading, Reading { operators, .. }) in readings.iter().enumerate() {
        for side in Side::BOTH {
            let beside = (side, levels[operators[side.other() as usize]]);
            parts[operators[side as usize]].entry(beside).or_default().push(Part { reading, side });
        }
    }
    let unexplained = (0..readings.len()).filter(|&at| readings[at].is_wrong).collect();
    let mut evidence = Evidence { readings, levels, parts, unexplained };
    let mut findings: Vec<Vec<Part>> = Vec::new();
    while let Some((parts, is_whole)) = evidence.next_finding() {
        // What is left may only be more of an operator that is known to bind too tightly or loosely.
        let has_same_reason = |old: &&mut Vec<Part>| {
            !is_whole && old.iter().any(|&it| evidence.fault(it) == evidence.fault(parts[0]))
        };
        match findings.iter_mut().find(has_same_reason) {
            Some(old) => old.extend(parts),
            None => findings.push(parts),
        }
    }
    findings.iter().map(|parts| evidence.write_up(parts)).collect()
}

impl Evidence<'_> {
    /// The operator, and whether it should have had the operand.
    fn fault(&self, Part { reading, side }: Part) -> (usize, bool) {
        let Reading { operators, pair, .. } = &self.readings[reading];
        (operators[side as usize], pair.tighter == side)
    }

    /// Its parts, and whether its first operator is wrong beside a whole level.
    fn next_finding(&mut self) -> Option<(Vec<Part>, bool)> {
        let operators = || 0..self.levels.len();
        let weight = |&operator: &usize| {
            let [whole, any] = [true, false].map(|is_whole| self.wrong_levels(operator, is_whole));
            (self.wrong_strength_count(operator), !whole.is_empty(), any.len(), Reverse(operator))
        };
        let chosen = operators().max_by_key(weight).filter(|it| weight(it).2 > 0)?;
        let is_whole = weight(&chosen).1;
        let beside = self.wrong_levels(chosen, is_whole);
        // Two operators that have left their level together are still right beside each other.
        let own_levels = Side::BOTH.map(|side| (side, self.levels[chosen]));
        let acts_alike = |&other: &usize| {
            let own = self.wrong_levels(other, is_whole);
            let is_always_right =
                |level| self.parts[other].get(level).is_some_and(|it| self.wrong_count(it) == 0);
            self.levels[other].is_like(self.levels[chosen])
                && own.iter().any(|level| beside.contains(level))
                && !beside.iter().filter(|it| !own_levels.contains(it)).any(is_always_right)
        };
        let alike = operators().filter(|&other| other != chosen).filter(acts_alike);
        let blamed: Vec<usize> = std::iter::once(chosen).chain(alike).collect();

        let mut taken = Vec::new();
        for operator in blamed {
            // These have the same reason, even where not most of a level shows it.
            let shared = beside.iter().chain(&own_levels).copied();
            let levels = self.wrong_levels(operator, is_whole).into_iter().chain(shared);
            let parts = levels.filter_map(|level| self.parts[operator].get(&level)).flatten();
            taken.extend(parts.filter(|part| self.unexplained.remove(&part.reading)));
        }
        Some((taken, is_whole))
    }

    fn wrong_count(&self, parts: &[Part]) -> usize {
        parts.iter().filter(|part| self.readings[part.reading].is_wrong).count()
    }

    fn is_mostly_wrong(&self, parts: &[Part]) -> bool {
        // An operator on the wrong level is still right beside itself.
        let is_telling = |part: &&Part| {
            let Reading { operators: [first, second], is_wrong, .. } = self.readings[part.reading];
            is_wrong || first != second
        };
        2 * self.wrong_count(parts) > parts.iter().filter(is_telling).count()
    }

    fn has_unexplained(&self, parts: &[Part]) -> bool {
        parts.iter().any(|part| self.unexplained.contains(&part.reading))
    }

    /// The levels beside which the operator has a wrong pair that no finding has yet.
    fn wrong_levels(&self, operator: usize, is_whole: bool) -> Vec<Beside> {
        let is_wrong = |parts: &[Part]| {
            self.has_unexplained(parts) && (!is_whole || self.is_mostly_wrong(parts))
        };
        let wrong = self.parts[operator].iter().filter(|(_, parts)| is_wrong(parts));
        wrong.map(|(&beside, _)| beside).collect()
    }

    /// The same for whole levels, but with prefix and postfix operators among the infix ones that
    /// bind as strongly. If only the prefix ones are wrong, the blame is more likely theirs.
    fn wrong_strength_count(&self, operator: usize) -> usize {
        let mut merged = BTreeMap::<_, Vec<Part>>::new();
        for (&(side, levels), parts) in &self.parts[operator] {
            merged.entry(levels.on(side.other())).or_default().extend(parts);
        }
        merged.values().filter(|it| self.has_unexplained(it) && self.is_mostly_wrong(it)).count()
    }

    fn write_up(&self, parts: &[Part]) -> Misplaced {
        let pair = |part: &Part| &self.readings[part.reading].pair;
        let operator =
            |part: &Part, side: Side| self.readings[part.reading].operators[side as usize];
        let chosen = operator(&parts[0], parts[0].side);
        let mut own: Vec<&Part> =
            parts.iter().filter(|it| operator(it, it.side) == chosen).collect();
        own.order_by(|part| {
            (pair(part).source.tokens().len(), pair(part).source.text.len(), part.reading)
        });

        // For each thing that it should do, one operator of each level to do it with.
        let mut duties = BTreeMap::<&str, Vec<(Levels, String)>>::new();
        for part in &own {
            let other = self.levels[operator(part, part.side.other())];
            let duty = match (other == self.levels[chosen], pair(part).tighter) {
                (true, Side::First) => "group to the left with",
                (true, Side::Second) => "group to the right with",
                (false, tighter) if tighter == part.side => "bind tighter than",
                (false, _) => "bind looser than",
            };
            let others = duties.entry(duty).or_default();
            if !others.iter().any(|(levels, _)| *levels == other) {
                others.push((other, pair(part).name(part.side.other())));
            }
        }
        let duties = duties.into_iter().map(|(duty, others)| {
            format!("{duty} {}", listed(others.into_iter().map(|(_, name)| name)))
        });
        let named = own
            .iter()
            .copied()
            .chain(parts)
            .map(|it| (pair(it).name(it.side), pair(it).source.clone()));
        let mut seen = FxHashSet::default();
        let operators: Vec<_> = named.filter(|(name, _)| seen.insert(name.clone())).collect();
        let blamed = listed(operators.iter().map(|(name, _)| name.clone()));
        Misplaced {
            source: pair(own[0]).source.clone(),
            difference: pair(own[0]).difference(),
            cause: format!("{blamed} should {}", duties.collect::<Vec<_>>().join(", and ")),
            rule: pair(own[0]).rule(own[0].side),
            operators,
            count: parts.len(),
            pairs: parts.iter().map(|part| pair(part).keys()).collect(),
        }
    }
}

/// `a, b and c`, each once.
fn listed(names: impl Iterator<Item = String>) -> String {
    let mut seen = FxHashSet::default();
    let mut names: Vec<String> = names.filter(|name| seen.insert(name.clone())).collect();
    if names.len() > MOST_NAMED {
        let more = names.drain(MOST_NAMED - 1..).count();
        names.push(format!("{more} more"));
    }
    match &names[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => names.concat(),
    }
}
