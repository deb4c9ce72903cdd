//! The diamond-aware LR rules of Carbon's expressions, for any parser generator.

use std::collections::BTreeMap;
use std::fmt;

use carbon_syntax::operators::{Level, Slot, operators};
use diamond_precedence::{Productions, Symbol};

use crate::model::{Grammar, Item};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Nonterminal {
    /// A level's own productions, and the levels whose home it is.
    Expression(Level),
    /// A level's own productions alone.
    Operation(Level),
    Slot(Slot),
}

impl fmt::Display for Nonterminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (level, suffix) = match *self {
            Self::Expression(level) => (level, "expression"),
            Self::Operation(level) => (level, "operation"),
            Self::Slot(Slot::Above(level)) => (level, "operand"),
            Self::Slot(Slot::AtOrAbove(level)) => (level, "lhs"),
            Self::Slot(other) => return write!(f, "{}_slot", snake_case(&format!("{other:?}"))),
        };
        write!(f, "{}_{suffix}", snake_case(level.name()))
    }
}

pub(crate) fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    for c in name.chars() {
        if c.is_ascii_uppercase() && !snake.is_empty() && !snake.ends_with('_') {
            snake.push('_');
        }
        snake.push(if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { '_' });
    }
    snake.trim_end_matches('_').replace("__", "_")
}

pub(crate) struct DiamondRule {
    pub(crate) name: Nonterminal,
    /// Alternatives that are just another nonterminal.
    pub(crate) includes: Vec<Nonterminal>,
    /// The level whose productions are alternatives too.
    pub(crate) own: Option<Level>,
}

/// The rules that the grammar's slots need, level by level.
pub(crate) fn rules(grammar: &Grammar) -> Vec<DiamondRule> {
    let productions = Productions::new(operators().order());
    let level_of = |level: diamond_precedence::Level| Level::ALL[level.index()];
    let accept = |slot| {
        let set = operators().levels(slot).iter().map(Into::into).collect();
        let nonterminal = |symbol| match symbol {
            Symbol::Expression(level) => Nonterminal::Expression(level_of(level)),
            Symbol::Operation(level) => Nonterminal::Operation(level_of(level)),
        };
        productions.accept(&set).into_iter().map(nonterminal).collect::<Vec<_>>()
    };

    let items = grammar.productions.iter().flat_map(|production| &production.items);
    let slots =
        items.filter_map(|item| if let Item::Slot(slot) = item { Some(*slot) } else { None });
    let mut pending: Vec<Nonterminal> = slots.map(Nonterminal::Slot).collect();
    let mut found = BTreeMap::new();
    while let Some(name) = pending.pop() {
        if found.contains_key(&name) {
            continue;
        }
        let (includes, own) = match name {
            Nonterminal::Slot(slot) => (accept(slot), None),
            Nonterminal::Operation(level) => (Vec::new(), Some(level)),
            Nonterminal::Expression(level) => {
                let included = productions.included(level.into()).into_iter().map(level_of);
                (included.map(Nonterminal::Expression).collect(), Some(level))
            }
        };
        pending.extend(&includes);
        found.insert(name, DiamondRule { name, includes, own });
    }

    // Productions that stood in two rules would conflict, so an opened level names its operation.
    for &level in Level::ALL {
        if found.contains_key(&Nonterminal::Operation(level))
            && let Some(expression) = found.get_mut(&Nonterminal::Expression(level))
        {
            expression.includes.push(Nonterminal::Operation(level));
            expression.own = None;
        }
    }
    let mut rules: Vec<DiamondRule> = found.into_values().collect();
    rules.sort_by_key(|rule| match rule.name {
        Nonterminal::Expression(level) | Nonterminal::Operation(level) => level as usize,
        Nonterminal::Slot(Slot::Above(level) | Slot::AtOrAbove(level)) => level as usize,
        Nonterminal::Slot(_) => Level::ALL.len(),
    });
    rules
}
