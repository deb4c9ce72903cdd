//! The precedence order, for people.

use std::fmt;
use std::sync::OnceLock;

use carbon_syntax::operators::{Associativity, Fixity, Level, Operator, Slot, operators_in};
use carbon_syntax::{Edition, printable};
use diamond_precedence::{Graph, Order, Relation};

/// [`precedence_graph_in`] the default edition.
pub fn precedence_graph() -> Graph<'static> {
    precedence_graph_in(Edition::default())
}

/// The order of an edition's levels, each captioned with its operators.
pub fn precedence_graph_in(edition: Edition) -> Graph<'static> {
    static ORDERS: [OnceLock<Order>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
    let (table, levels) = (operators_in(edition), levels_in(edition));
    // The table's own order has a place for the levels of other editions too.
    let order = ORDERS[edition as usize].get_or_init(|| {
        let numbered = || levels.iter().zip((0..).map(diamond_precedence::Level::new));
        let edges = numbered().flat_map(|(&low, looser)| {
            let is_above = move |high: &Level| table.levels(Slot::Above(low)).contains(*high);
            numbered().filter(move |(high, _)| is_above(high)).map(move |(_, high)| (high, looser))
        });
        Order::new(levels.iter().map(|level| level.name()), edges)
            .expect("a part of an order has no cycle")
    });
    Graph::new(order, |level| {
        let at_level = table.all().iter().filter(|op| op.level == levels[level.index()]);
        let shapes = at_level.map(|operator| match operator.fixity {
            Fixity::Infix => operator.spelling(),
            _ => shape(operator),
        });
        shapes.collect::<Vec<_>>().join("  ")
    })
}

pub(crate) fn levels_in(edition: Edition) -> Vec<Level> {
    Level::ALL.iter().copied().filter(|level| level.is_in(edition)).collect()
}

/// A spelling that no operator has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownOperator(String, Edition);

impl fmt::Display for UnknownOperator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(text, edition) = self;
        let quoted = printable(text.as_bytes());
        if let Some(other) = Edition::ALL.iter().find(|&&other| find(text, other).is_ok()) {
            return write!(f, "`{quoted}` is an operator of the {other} edition, not of {edition}");
        }
        let mut known: Vec<_> =
            operators_in(*edition).all().iter().map(Operator::spelling).collect();
        known.sort();
        known.dedup();
        write!(f, "`{quoted}` is no operator; the operators are: {}", known.join(", "))
    }
}

impl std::error::Error for UnknownOperator {}

/// [`explain_operators_in`] the default edition.
pub fn explain_operators(first: &str, second: &str) -> Result<String, UnknownOperator> {
    explain_operators_in(first, second, Edition::default())
}

/// Says how two operators relate, and by which path. A spelling such as `-` that several operators
/// share gets a paragraph for each; `-a`, `a*` and `a - b` pick one.
pub fn explain_operators_in(
    first: &str,
    second: &str,
    edition: Edition,
) -> Result<String, UnknownOperator> {
    let (firsts, seconds) = (find(first, edition)?, find(second, edition)?);
    let order = operators_in(edition).order();
    let pairs = firsts
        .iter()
        .flat_map(|first| seconds.iter().map(move |second| explain(first, second, order)));
    Ok(pairs.collect::<Vec<_>>().join("\n"))
}

fn find(text: &str, edition: Edition) -> Result<Vec<&'static Operator>, UnknownOperator> {
    let is_it = |operator: &&Operator| operator.spelling() == text || shape(operator) == text;
    let found: Vec<_> = operators_in(edition).all().iter().filter(is_it).collect();
    if found.is_empty() { Err(UnknownOperator(text.to_owned(), edition)) } else { Ok(found) }
}

pub(crate) fn shape(operator: &Operator) -> String {
    let text = operator.spelling();
    let gap = if operator.token.is_keyword() { " " } else { "" };
    match operator.fixity {
        Fixity::Prefix => format!("{text}{gap}a"),
        Fixity::Infix => format!("a {text} b"),
        Fixity::Postfix => format!("a{gap}{text}"),
    }
}

fn explain(first: &Operator, second: &Operator, order: &Order) -> String {
    let name = |operator: &Operator| format!("`{}` ({})", shape(operator), operator.level.name());
    let path = |from, to| {
        let levels = order.path(from, to).unwrap_or_default();
        levels.into_iter().map(|level| order.name(level)).collect::<Vec<_>>().join(" > ")
    };
    let tighter = |high: &Operator, low: &Operator| {
        let mut text = format!("{} binds tighter than {}.\n", name(high), name(low));
        text += &format!("  path: {}\n", path(high.level.into(), low.level.into()));
        if low.fixity != Fixity::Prefix && !low.left.contains(high.level) {
            text += "  All the same, it needs parentheses as that operator's left operand.\n";
        }
        text
    };
    let (a, b) = (first.level.into(), second.level.into());
    match order.relation(a, b) {
        Relation::Tighter => tighter(first, second),
        Relation::Looser => tighter(second, first),
        Relation::Same => {
            let grouping = match first.level.associativity() {
                Associativity::Left => "which groups to the left",
                Associativity::Right => "which groups to the right",
                Associativity::None => "which does not associate: chaining needs parentheses",
            };
            format!("{} and {} have one level, {grouping}.\n", name(first), name(second))
        }
        Relation::Unrelated => {
            let mut text = format!(
                "{} and {} are unrelated: mixing them needs parentheses.\n",
                name(first),
                name(second)
            );
            let levels = order.tightest_first().iter().copied();
            let is_above_both =
                |level: &_| order.above(a).contains(level) && order.above(b).contains(level);
            let is_below_both = |&level: &_| order.above(level).is_superset(&[a, b].into());
            if let Some(top) = levels.clone().rfind(is_above_both) {
                text +=
                    &format!("  above both: {}\n              {}\n", path(top, a), path(top, b));
            }
            if let Some(bottom) = levels.clone().find(is_below_both) {
                text += &format!(
                    "  below both: {}\n              {}\n",
                    path(a, bottom),
                    path(b, bottom)
                );
            }
            text
        }
    }
}
