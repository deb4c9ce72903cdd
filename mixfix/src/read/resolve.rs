//! Gives each rule its tier and each value its slot. This is where the semantics are decided.

use std::collections::HashSet;

use diamond_precedence::{Level, LevelSet, Order, Relation};

use super::levels::Levels;
use super::line::{Mention, RuleLine, WrittenPart};
use crate::Syntax;
use crate::keywords::Keywords;
use crate::rule::{
    ATOMS, Associativity, Part, Priority, PriorityId, Rule, RuleId, Slot, Tier, Value,
};
use crate::source::{Source, Span};

/// What the rules of one tier have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TierKey {
    Atoms,
    Operators(Level, Associativity),
}

impl TierKey {
    fn of(line: &RuleLine, levels: &Levels) -> Self {
        match line.is_atom() {
            true => Self::Atoms,
            false => Self::Operators(levels.of(&line.priority), line.associativity),
        }
    }
}

pub(super) fn resolve(
    source: Source,
    lines: &[RuleLine],
    trailing: &[Span],
    levels: &Levels,
) -> Syntax {
    let mut keys = vec![TierKey::Atoms];
    let mut tier_of = |line| {
        let key = TierKey::of(line, levels);
        Tier::new(keys.iter().position(|&known| known == key).unwrap_or_else(|| {
            keys.push(key);
            keys.len() - 1
        }))
    };
    let rule_tiers: Vec<Tier> = lines.iter().map(&mut tier_of).collect();
    let tiers = order_tiers(&keys, &levels.order);
    let priorities = priorities(&keys, &tiers, levels);
    let id_of = |mention: &Mention| {
        let is_level = |&level: &Level| level == levels.of(mention);
        let position = levels.order.tightest_first().iter().rev().position(is_level);
        PriorityId(position.expect("the order has every level"))
    };
    let trailing: HashSet<&str> =
        trailing.iter().map(|name| &source.text()[name.clone()]).collect();

    let (mut keywords, mut rules) = (Keywords::default(), Vec::new());
    for (line, tier) in lines.iter().zip(rule_tiers) {
        let mut values = Vec::new();
        let parts = line.parts.iter().enumerate().map(|(position, part)| match part {
            WrittenPart::Keyword(spelling) => Part::Keyword(keywords.intern(spelling)),
            WrittenPart::Value { name, priority } => {
                let default = default_slot(line, position, tier);
                let priority = priority.as_ref().map(id_of);
                values.push(Value { name: name.clone(), position, priority, default });
                Part::Value(default)
            }
        });
        let mut rule = Rule {
            id: RuleId(rules.len()),
            name: line.name.clone(),
            name_span: line.name_span.clone(),
            priority: id_of(&line.priority),
            tier,
            trailing: trailing.contains(line.name.as_str()),
            parts: parts.collect(),
            values,
        };
        for index in 0..rule.values.len() {
            rule.set_priority(index, rule.values[index].priority, &priorities);
        }
        rules.push(rule);
    }
    Syntax { source, rules, keywords, tiers, priorities }
}

fn default_slot(line: &RuleLine, position: usize, tier: Tier) -> Slot {
    let before = line.parts[..position].last();
    match (before, line.parts.get(position + 1), line.associativity) {
        (Some(WrittenPart::Keyword(_)), Some(WrittenPart::Keyword(_)), _) => Slot::Any,
        (None, _, Associativity::Left) | (_, None, Associativity::Right) => Slot::AtOrAbove(tier),
        _ if tier == ATOMS => Slot::AtOrAbove(ATOMS),
        _ => Slot::Above(tier),
    }
}

fn priorities(keys: &[TierKey], tiers: &Order, levels: &Levels) -> Vec<Priority> {
    let written = levels.order.tightest_first().iter().rev();
    let written = written.map(|&l| (levels.order.name(l).to_owned(), levels.order.at_or_above(l)));
    let above_all = levels.number_above_all().map(|number| (number.to_string(), LevelSet::new()));
    let priority = |(index, (name, at_or_above)): (usize, (String, LevelSet))| {
        let is_admitted = |tier: &Tier| match keys[tier.index()] {
            TierKey::Atoms => true,
            TierKey::Operators(level, _) => at_or_above.contains(&level),
        };
        let admitted: LevelSet = tiers.levels().filter(is_admitted).collect();
        // Rules can share a prefix without a conflict only if its values have the same slots.
        let loosest = admitted.iter().find(|&&tier| tiers.above(tier).len() + 1 == admitted.len());
        let outer_slot =
            loosest.map_or(Slot::From(PriorityId(index)), |&tier| Slot::AtOrAbove(tier));
        Priority { name, admitted, outer_slot }
    };
    written.chain(above_all).enumerate().map(priority).collect()
}

fn order_tiers(keys: &[TierKey], levels: &Order) -> Order {
    let binds_tighter =
        |first: Tier, second: Tier| match (keys[first.index()], keys[second.index()]) {
            (_, TierKey::Atoms) => false,
            (TierKey::Atoms, _) => true,
            (TierKey::Operators(first, _), TierKey::Operators(second, _)) => {
                levels.relation(first, second) == Relation::Tighter
            }
        };
    let tiers = || (0..keys.len()).map(Tier::new);
    let pairs = tiers().flat_map(|first| tiers().map(move |second| (first, second)));
    let names = keys.iter().map(|&key| tier_name(key, keys, levels));
    Order::new(names, pairs.filter(|&(first, second)| binds_tighter(first, second)))
        .expect("tiers follow the levels, which have no cycle")
}

/// The priority, with the associativity if the priority has several.
fn tier_name(key: TierKey, keys: &[TierKey], levels: &Order) -> String {
    let TierKey::Operators(level, associativity) = key else { return "atom".to_owned() };
    let sharers = keys.iter().filter(|key| matches!(key, TierKey::Operators(l, _) if *l == level));
    let suffix = match associativity {
        _ if sharers.count() == 1 => "",
        Associativity::Left => " left",
        Associativity::Right => " right",
        Associativity::None => " none",
    };
    format!("{}{suffix}", levels.name(level))
}
