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
    /// The trailing rules that a tighter rule can follow, by the priority of its first value.
    wrapped: BTreeSet<RuleId>,
}

impl<'s> Placement<'s> {
    pub fn new(syntax: &'s Syntax) -> Self {
        let left_edges = slots_of(&syntax.rules).map(|slot| (slot, left_edge(syntax, slot)));
        let (mut taken_in, mut wrapped) = (BTreeSet::new(), BTreeSet::new());
        for form in syntax.rules.iter().filter(|rule| rule.trailing) {
            let is_inside =
                |rule: &&Rule| form.last_slot().is_some_and(|slot| syntax.admits(slot, rule.tier));
            let firsts = syntax.rules.iter().filter(is_inside).filter_map(|rule| rule.slot_at(0));
            taken_in.extend(firsts.map(|slot| (form.id, slot)));
            let tighter = |rule: &&Rule| syntax.tiers.above(form.tier).contains(&rule.tier);
            let mut firsts = syntax.rules.iter().filter(tighter).filter_map(|rule| rule.slot_at(0));
            wrapped.extend(firsts.any(|slot| syntax.admits(slot, form.tier)).then_some(form.id));
        }
        Self { syntax, left_edges: left_edges.collect(), taken_in, wrapped }
    }

    /// Whether `rule` can be the value at `place`.
    pub fn admits(&self, place: Place, rule: &Rule) -> bool {
        self.syntax.admits(place.slot, rule.tier) || self.trails(place, rule)
    }

    /// Whether the value at one of `places` can start with `rule`, as all of it or its first part.
    pub fn can_begin(&self, places: &[Place], rule: &Rule) -> bool {
        places.iter().any(|&place| {
            self.left_edges[&place.slot].contains(&rule.tier)
                || self.trails(place, rule)
                    && (self.can_end(place, rule) || self.wrapped.contains(&rule.id))
        })
    }

    /// Whether `rule` can be open where the value at `place` ends.
    pub fn can_end(&self, place: Place, rule: &Rule) -> bool {
        !rule.trailing
            || self.syntax.admits(place.within, rule.tier)
                && !self.taken_in.contains(&(rule.id, place.within))
    }

    /// The places of the value at `position` in those `rules` that can stand at one of `outer`.
    pub fn places(&self, rules: &[&Rule], position: usize, outer: &[Place]) -> Vec<Place> {
        let mut places = Vec::new();
        for rule in rules {
            let possible = outer.iter().filter(|&&outer| self.can_begin(&[outer], rule));
            for place in possible.filter_map(|&outer| Some(rule.place_at(position)?.inside(outer)))
            {
                if !places.contains(&place) {
                    places.push(place);
                }
            }
        }
        places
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
