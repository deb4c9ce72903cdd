//! Which values may stand where, for the strategies that read from the top down.
//!
//! The LR strategy gets the same facts another way, from the derived productions.

use std::collections::{BTreeMap, BTreeSet};

use diamond_precedence::LevelSet;

use crate::Syntax;
use crate::rule::{Place, Rule, RuleId, Slot, slots_of};

pub(crate) struct Placement<'s> {
    syntax: &'s Syntax,
    /// The tiers of all rules that can be at the left edge of a slot's value.
    left_edges: BTreeMap<Slot, LevelSet>,
    /// Each trailing rule, with the slots that start a rule which it would take in.
    taken_in: BTreeSet<(RuleId, Slot)>,
}

impl<'s> Placement<'s> {
    pub fn new(syntax: &'s Syntax) -> Self {
        let left_edges = slots_of(&syntax.rules).map(|slot| (slot, left_edge(syntax, slot)));
        let mut taken_in = BTreeSet::new();
        for form in syntax.rules.iter().filter(|rule| rule.trailing) {
            let is_inside =
                |rule: &&Rule| form.last_slot().is_some_and(|slot| syntax.admits(slot, rule.tier));
            let firsts = syntax.rules.iter().filter(is_inside).filter_map(|rule| rule.slot_at(0));
            taken_in.extend(firsts.map(|slot| (form.id, slot)));
        }
        Self { syntax, left_edges: left_edges.collect(), taken_in }
    }

    /// Whether `rule` can be the value at `place`.
    pub fn admits(&self, place: Place, rule: &Rule) -> bool {
        self.syntax.admits(place.slot, rule.tier) || self.trails(place, rule)
    }

    /// Whether the value at `place` can start with `rule`, as all of it or as its first part.
    pub fn can_begin(&self, place: Place, rule: &Rule) -> bool {
        self.left_edges[&place.slot].contains(&rule.tier) || self.trails(place, rule)
    }

    /// Whether the value at `place` can end in `rule`.
    pub fn can_end(&self, place: Place, rule: &Rule) -> bool {
        !rule.trailing
            || place.ends.is_some()
            || self.syntax.admits(place.slot, rule.tier)
                && !self.taken_in.contains(&(rule.id, place.slot))
    }

    /// Whether a finished value fits `place`. It is a `rule` or else an operand, and the trailing
    /// rules in `open` end where it does.
    pub fn fits(&self, place: Place, rule: Option<RuleId>, open: &[RuleId]) -> bool {
        rule.is_none_or(|id| self.admits(place, self.syntax.rule(id)))
            && open.iter().all(|&id| self.can_end(place, self.syntax.rule(id)))
    }

    fn trails(&self, place: Place, rule: &Rule) -> bool {
        let tighter = self.syntax.tiers.above(rule.tier);
        rule.trailing && place.ends.is_some_and(|outer| tighter.contains(&outer))
    }
}

/// This is more than `slot` admits only if some rule gives its first value a looser priority.
fn left_edge(syntax: &Syntax, slot: Slot) -> LevelSet {
    let (mut tiers, mut seen, mut pending) = (LevelSet::new(), BTreeSet::new(), vec![slot]);
    while let Some(slot) = pending.pop() {
        tiers.extend(syntax.admitted(slot));
        let admitted = syntax.rules.iter().filter(|rule| syntax.admits(slot, rule.tier));
        let firsts = admitted.filter(|rule| rule.has_priorities()).filter_map(|r| r.slot_at(0));
        pending.extend(firsts.filter(|&first| seen.insert(first)));
    }
    tiers
}
