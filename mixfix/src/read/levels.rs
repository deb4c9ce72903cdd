//! Joins numbers and `order` lines into one partial order of priorities.

use std::collections::BTreeMap;

use diamond_precedence::{Level, Order};

use super::line::{Mention, OrderLine, RuleLine};
use super::priority::{Decimal, Priority};
use crate::source::{Source, Span};
use crate::{Code, Diagnostic, limits};

pub(super) struct Levels {
    pub order: Order,
    by_priority: BTreeMap<Priority, Level>,
}

impl Levels {
    pub fn new(
        source: &Source,
        rules: &[RuleLine],
        orders: &[OrderLine],
    ) -> Result<Self, Diagnostic> {
        let mut names = Vec::new();
        let mut by_priority = BTreeMap::new();
        // A number has its place in the order whether or not a rule has it.
        let numbers = mentions(rules, orders).filter(|m| matches!(m.priority, Priority::Number(_)));
        for Mention { priority, span } in rules.iter().map(|rule| &rule.priority).chain(numbers) {
            by_priority.entry(priority.clone()).or_insert_with(|| {
                names.push(priority.to_string());
                Level::new(names.len() - 1)
            });
            if names.len() > limits::LEVELS {
                let message = format!("more levels than the limit of {}", limits::LEVELS);
                return Err(source.error(Code::Limit, span.clone(), message));
            }
        }

        let numbers = by_priority.iter().filter(|(key, _)| matches!(key, Priority::Number(_)));
        let descending: Vec<Level> = numbers.map(|(_, &level)| level).rev().collect();
        let implied = descending.windows(2).map(|pair| (pair[0], pair[1]));
        let written = written_edges(orders, &by_priority);
        match Order::new(names, written.keys().copied().chain(implied)) {
            Ok(order) => Ok(Self { order, by_priority }),
            Err(cycle) => {
                // The edge that was written last is the one that closed the cycle.
                let levels = cycle.levels().iter().copied();
                let edges = levels.clone().zip(levels.cycle().skip(1));
                let places = edges.filter_map(|edge| written.get(&edge));
                let place = places.max_by_key(|span| span.start).expect("numbers form no cycle");
                Err(source.error(Code::Cycle, place.clone(), cycle.to_string()))
            }
        }
    }

    pub fn of(&self, mention: &Mention) -> Level {
        self.by_priority[&mention.priority]
    }

    /// A number that no level is above.
    pub fn number_above_all(&self) -> Option<Decimal> {
        let numbers = self.by_priority.keys().filter_map(|priority| match priority {
            Priority::Number(number) => Some(*number),
            Priority::Named(_) => None,
        });
        numbers.max().unwrap_or_default().plus_one()
    }
}

/// Every priority that a value or an order refers to.
pub(super) fn mentions<'a>(
    rules: &'a [RuleLine],
    orders: &'a [OrderLine],
) -> impl Iterator<Item = &'a Mention> {
    let in_orders = orders.iter().flat_map(|order| &order.groups).flatten();
    in_orders.chain(rules.iter().flat_map(RuleLine::value_priorities))
}

/// Each `(tighter, looser)` pair of known levels, with the place where it is first written.
fn written_edges(
    orders: &[OrderLine],
    by_priority: &BTreeMap<Priority, Level>,
) -> BTreeMap<(Level, Level), Span> {
    // A map, so that a group that repeats a level cannot multiply the work.
    let known = |group: &[Mention]| -> BTreeMap<Level, Span> {
        group
            .iter()
            .filter_map(|m| Some((*by_priority.get(&m.priority)?, m.span.clone())))
            .collect()
    };
    let mut edges = BTreeMap::new();
    for pair in orders.iter().flat_map(|order| order.groups.windows(2)) {
        let lower_group = known(&pair[1]);
        for (tighter, from) in known(&pair[0]) {
            for (&looser, to) in &lower_group {
                edges.entry((tighter, looser)).or_insert(from.start..to.end);
            }
        }
    }
    edges
}
