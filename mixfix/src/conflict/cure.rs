//! Looks for one change to the file that ends a conflict.

use std::cmp::Reverse;

use super::trials::Trials;
use crate::Syntax;
use crate::rule::{PriorityId, Rule, RuleId};

/// One value of one rule: the `index` is among the rule's values.
#[derive(Clone, Copy)]
struct ValueId {
    rule: RuleId,
    index: usize,
}

enum Cure {
    Priority(ValueId, PriorityId),
    /// Makes rules trailing, perhaps in place of the priority that let them into a value.
    Trailing {
        rules: Vec<RuleId>,
        in_place_of: Option<ValueId>,
    },
}

/// Adds `culprits` to the `sound` rules with a change that keeps them sound, and describes it.
pub(super) fn find(
    trials: &mut Trials<'_>,
    culprits: &[Rule],
    sound: &mut Vec<Rule>,
) -> Option<String> {
    let syntax = trials.syntax;
    let missing = culprits.iter().filter(|rule| sound.iter().all(|known| known.id != rule.id));
    let all: Vec<Rule> = sound.iter().chain(missing).cloned().collect();
    let is_culprit = |rule: &&Rule| culprits.iter().any(|culprit| culprit.id == rule.id);
    // With the changes that were made to them for other conflicts.
    let culprits: Vec<Rule> = all.iter().filter(is_culprit).cloned().collect();
    if trials.is_sound(&all)? {
        *sound = all;
        return Some("the change that is suggested for another conflict cures this too".into());
    }
    for cure in trailing_lines(syntax, &culprits, &all).chain(priorities(syntax, &culprits)) {
        // The few culprits are quick to try, and most candidates fail on them.
        if trials.is_sound(&cure.applied(syntax, &culprits))? {
            let cured = cure.applied(syntax, &all);
            if trials.is_sound(&cured)? {
                *sound = cured;
                return Some(cure.describe(syntax));
            }
        }
    }
    None
}

fn trailing_lines(syntax: &Syntax, culprits: &[Rule], all: &[Rule]) -> impl Iterator<Item = Cure> {
    let can_trail = |rule: &&Rule| rule.is_prefix() && !rule.trailing;
    let alone = culprits.iter().filter(can_trail);
    let alone = alone.map(|rule| Cure::Trailing { rules: vec![rule.id], in_place_of: None });
    let replacing = culprits.iter().filter_map(move |outer| {
        let slot = outer.last_slot()?;
        let index = outer.values.len() - 1;
        outer.values[index].priority?;
        let let_in = all.iter().filter(can_trail).filter(|rule| {
            syntax.admits(slot, rule.tier) && syntax.tiers.above(rule.tier).contains(&outer.tier)
        });
        let rules: Vec<RuleId> = let_in.map(|rule| rule.id).collect();
        let in_place_of = Some(ValueId { rule: outer.id, index });
        (!rules.is_empty()).then_some(Cure::Trailing { rules, in_place_of })
    });
    alone.chain(replacing)
}

/// Values that admit the most come first, and for each the priorities that take the least from it.
fn priorities(syntax: &Syntax, culprits: &[Rule]) -> impl Iterator<Item = Cure> {
    let mut values: Vec<(&Rule, usize)> =
        culprits.iter().flat_map(|rule| (0..rule.values.len()).map(move |i| (rule, i))).collect();
    values.sort_by_cached_key(|&(rule, index)| {
        let value = &rule.values[index];
        let admitted = rule.slot_at(value.position).map(|slot| syntax.admitted(slot).len());
        Reverse((value.priority.is_some(), admitted, value.position))
    });
    values.into_iter().flat_map(|(rule, index)| {
        let others = (0..syntax.priorities.len()).map(PriorityId).filter(|&id| id != rule.priority);
        let value = ValueId { rule: rule.id, index };
        [rule.priority].into_iter().chain(others).map(move |id| Cure::Priority(value, id))
    })
}

impl Cure {
    fn applied(&self, syntax: &Syntax, rules: &[Rule]) -> Vec<Rule> {
        let (trailing, changed, priority) = match self {
            &Self::Priority(value, priority) => (&[][..], Some(value), Some(priority)),
            Self::Trailing { rules, in_place_of } => (&rules[..], *in_place_of, None),
        };
        let mut rules = rules.to_vec();
        for rule in &mut rules {
            rule.trailing |= trailing.contains(&rule.id);
            if let Some(changed) = changed.filter(|value| value.rule == rule.id) {
                rule.set_priority(changed.index, priority, &syntax.priorities);
            }
        }
        rules
    }

    fn describe(&self, syntax: &Syntax) -> String {
        let write = |ValueId { rule, index }, suffix: &str| {
            let rule = syntax.rule(rule);
            let name = &rule.values[index].name;
            let has_namesake = rule.values.iter().filter(|value| value.name == *name).count() > 1;
            let which =
                if has_namesake { format!(" as value {}", index + 1) } else { String::new() };
            format!("write `{name}{suffix}`{which} in `{}`", rule.name)
        };
        match self {
            &Self::Priority(value, id) => {
                write(value, &format!(":{}", syntax.priorities[id.0].name))
            }
            Self::Trailing { rules, in_place_of } => {
                let names: Vec<&str> = rules.iter().map(|&id| &*syntax.rule(id).name).collect();
                let line = format!("add the line `trailing {}`", names.join(" "));
                match *in_place_of {
                    Some(value) => format!("{} with no priority, and {line}", write(value, "")),
                    None => line,
                }
            }
        }
    }
}
