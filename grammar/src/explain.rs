//! The precedence order, for people.

use std::fmt;

use carbon_syntax::operators::{Associativity, Fixity, Level, Operator, operators};
use diamond_precedence::{Graph, Relation};

/// The order of Carbon's levels, each captioned with its operators.
pub fn precedence_graph() -> Graph<'static> {
    Graph::new(operators().order(), |level| {
        let at_level = operators().all().iter().filter(|op| op.level == Level::ALL[level.index()]);
        let shapes = at_level.map(|operator| match operator.fixity {
            Fixity::Infix => operator.spelling(),
            _ => shape(operator),
        });
        shapes.collect::<Vec<_>>().join("  ")
    })
}

/// A spelling that no operator has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownOperator(String);

impl fmt::Display for UnknownOperator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut known: Vec<String> = operators().all().iter().map(Operator::spelling).collect();
        known.sort();
        known.dedup();
        write!(f, "`{}` is no operator; the operators are: {}", self.0, known.join(", "))
    }
}

impl std::error::Error for UnknownOperator {}

/// Says how two operators relate, and by which path. A spelling such as `-` that several operators
/// share gets a paragraph for each; `-a`, `a*` and `a - b` pick one.
pub fn explain_operators(first: &str, second: &str) -> Result<String, UnknownOperator> {
    let (firsts, seconds) = (find(first)?, find(second)?);
    let pairs =
        firsts.iter().flat_map(|first| seconds.iter().map(move |second| explain(first, second)));
    Ok(pairs.collect::<Vec<_>>().join("\n"))
}

fn find(text: &str) -> Result<Vec<&'static Operator>, UnknownOperator> {
    let is_it = |operator: &&Operator| operator.spelling() == text || shape(operator) == text;
    let found: Vec<_> = operators().all().iter().filter(is_it).collect();
    if found.is_empty() { Err(UnknownOperator(text.to_owned())) } else { Ok(found) }
}

fn shape(operator: &Operator) -> String {
    let text = operator.spelling();
    let gap = if operator.token.is_keyword() { " " } else { "" };
    match operator.fixity {
        Fixity::Prefix => format!("{text}{gap}a"),
        Fixity::Infix => format!("a {text} b"),
        Fixity::Postfix => format!("a{gap}{text}"),
    }
}

fn explain(first: &Operator, second: &Operator) -> String {
    let order = operators().order();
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
