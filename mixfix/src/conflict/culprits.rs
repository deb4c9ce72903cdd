//! Narrows rules that conflict down to the few that it takes.

use std::collections::BTreeSet;

use super::trials::Trials;
use crate::Syntax;
use crate::rule::{Rule, RuleId};

/// Sets of rules that conflict, and are sound without any one of them. Single rules come first and
/// then pairs, so a set of up to three is a smallest one.
pub(super) struct Culprits {
    pub sets: Vec<Vec<Rule>>,
    /// The rules that are left when one of each set is put aside, if they are known to be sound.
    pub sound: Option<Vec<Rule>>,
}

impl Culprits {
    pub fn of(syntax: &Syntax) -> Self {
        let (mut sets, mut aside) = (Vec::new(), BTreeSet::new());
        let mut trials = Trials::new(syntax);
        for set in singles_and_pairs(&syntax.rules) {
            if set.iter().all(|rule| !aside.contains(&rule.id)) && trials.conflict(&set) {
                aside.extend(blamed(&set));
                sets.push(set);
            }
        }
        let mut trials = Trials::new(syntax);
        loop {
            let rest: Vec<Rule> =
                syntax.rules.iter().filter(|rule| !aside.contains(&rule.id)).cloned().collect();
            match trials.is_sound(&rest) {
                Some(false) => {
                    let set = narrow(&mut trials, rest);
                    aside.extend(blamed(&set));
                    sets.push(set);
                }
                verdict => return Self { sets, sound: verdict.map(|_| rest) },
            }
        }
    }
}

/// A priority on a value, or many parts, make a rule the likeliest to be at fault.
fn blamed(set: &[Rule]) -> Option<RuleId> {
    set.iter().max_by_key(|rule| (rule.has_priorities(), rule.parts.len())).map(|rule| rule.id)
}

fn singles_and_pairs(rules: &[Rule]) -> impl Iterator<Item = Vec<Rule>> {
    let pairs = rules.iter().enumerate().flat_map(|(index, later)| {
        let earlier = rules[..index].iter().filter(|earlier| can_interfere(earlier, later));
        earlier.map(|earlier| vec![earlier.clone(), later.clone()])
    });
    rules.iter().map(|rule| vec![rule.clone()]).chain(pairs)
}

/// Priorities alone keep two rules apart, unless one of these holds.
fn can_interfere(first: &Rule, second: &Rule) -> bool {
    let is_unusual = |rule: &Rule| {
        let mut neighbours = rule.values.array_windows();
        rule.has_priorities() || neighbours.any(|[left, right]| left.position + 1 == right.position)
    };
    is_unusual(first)
        || is_unusual(second)
        || first.keywords().any(|keyword| second.keywords().any(|other| other == keyword))
}

/// Leaves out ever shorter runs of rules, the last first, while the rest still conflict.
fn narrow(trials: &mut Trials<'_>, mut rules: Vec<Rule>) -> Vec<Rule> {
    let mut run = rules.len();
    while run > 1 {
        run = run.div_ceil(2);
        for start in (0..rules.len()).step_by(run).rev() {
            let end = rules.len().min(start + run);
            let rest = [&rules[..start], &rules[end..]].concat();
            if trials.conflict(&rest) {
                rules = rest;
            }
        }
    }
    rules
}
