//! Gives each rule its tier and each value its slot. This is where the semantics are decided.

use diamond_precedence::{Level, Order, Relation};

use super::levels::Levels;
use super::line::{RuleLine, WrittenPart};
use crate::Syntax;
use crate::keywords::Keywords;
use crate::rule::{ATOMS, Associativity, Part, Rule, RuleId, Slot, Tier};
use crate::source::Source;

/// What the rules of one tier have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TierKey {
    Atoms,
    Operators(Level, Associativity),
}

pub(super) fn resolve(source: Source, lines: &[RuleLine], levels: &Levels) -> Syntax {
    let mut keys = vec![TierKey::Atoms];
    let mut keywords = Keywords::default();
    let mut rules = Vec::new();
    for line in lines {
        let key = if line.is_atom() {
            TierKey::Atoms
        } else {
            TierKey::Operators(levels.of(line), line.associativity)
        };
        let tier = Tier::new(keys.iter().position(|&known| known == key).unwrap_or_else(|| {
            keys.push(key);
            keys.len() - 1
        }));
        let parts = line.parts.iter().enumerate().map(|(position, part)| match part {
            WrittenPart::Keyword(spelling) => Part::Keyword(keywords.intern(spelling)),
            WrittenPart::Value => Part::Value(slot(line, position, tier)),
        });
        rules.push(Rule {
            id: RuleId(rules.len()),
            name: line.name.clone(),
            name_span: line.name_span.clone(),
            tier,
            parts: parts.collect(),
        });
    }
    Syntax { source, rules, keywords, tiers: order_tiers(&keys, &levels.order) }
}

fn slot(line: &RuleLine, position: usize, tier: Tier) -> Slot {
    let before = line.parts[..position].last();
    match (before, line.parts.get(position + 1), line.associativity) {
        (Some(WrittenPart::Keyword(_)), Some(WrittenPart::Keyword(_)), _) => Slot::Any,
        (None, _, Associativity::Left) | (_, None, Associativity::Right) => Slot::AtOrAbove(tier),
        _ if tier == ATOMS => Slot::AtOrAbove(ATOMS),
        _ => Slot::Above(tier),
    }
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
