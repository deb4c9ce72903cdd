//! Derives a context-free grammar, with no precedence declarations, from the rules.

use std::collections::BTreeMap;

use diamond_precedence::{self as precedence, Productions};

use crate::Syntax;
use crate::rule::{ATOMS, Part, RuleId, Slot, Tier};
use crate::token::Terminal;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Nonterminal {
    /// Everything that a slot admits.
    Value(Slot),
    /// A tier's own rules, and the tiers whose home it is.
    Expression(Tier),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Symbol {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
}

/// The node that a production adds to the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builds {
    Nothing,
    Operand,
    Rule(RuleId),
}

#[derive(Clone, Debug)]
pub(crate) struct Production {
    /// Never empty.
    pub symbols: Vec<Symbol>,
    pub builds: Builds,
}

impl Production {
    /// Passes on the `_expression` of `tier`.
    pub fn including(tier: Tier) -> Self {
        let symbols = vec![Symbol::Nonterminal(Nonterminal::Expression(tier))];
        Self { symbols, builds: Builds::Nothing }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    pub productions: BTreeMap<Nonterminal, Vec<Production>>,
}

impl Grammar {
    pub const START: Nonterminal = Nonterminal::Value(Slot::Any);

    pub fn derive(syntax: &Syntax) -> Self {
        let derived = Productions::new(&syntax.tiers);
        let mut productions = BTreeMap::new();
        for tier in syntax.tiers.levels() {
            let operand = (tier == ATOMS).then(|| Production {
                symbols: vec![Symbol::Terminal(Terminal::Operand)],
                builds: Builds::Operand,
            });
            let included = derived.included(tier).into_iter().map(Production::including);
            let own = syntax.rules.iter().filter(|rule| rule.tier == tier).map(|rule| Production {
                symbols: rule.parts.iter().map(|&part| symbol(part)).collect(),
                builds: Builds::Rule(rule.id),
            });
            let all = operand.into_iter().chain(included).chain(own).collect();
            productions.insert(Nonterminal::Expression(tier), all);
        }

        let slots = syntax.rules.iter().flat_map(|rule| &rule.parts).filter_map(|part| part.slot());
        for slot in slots.chain([Slot::Any]) {
            productions.entry(Nonterminal::Value(slot)).or_insert_with(|| {
                let accepted = match slot {
                    Slot::Any => derived.accept(&syntax.tiers.levels().collect()),
                    Slot::Above(tier) => derived.operand(tier),
                    Slot::AtOrAbove(tier) => derived.lhs(tier),
                };
                accepted.into_iter().map(alternative).collect()
            });
        }
        Self { productions }
    }
}

fn symbol(part: Part) -> Symbol {
    match part {
        Part::Keyword(keyword) => Symbol::Terminal(Terminal::Keyword(keyword)),
        Part::Value(slot) => Symbol::Nonterminal(Nonterminal::Value(slot)),
    }
}

fn alternative(symbol: precedence::Symbol) -> Production {
    match symbol {
        precedence::Symbol::Expression(tier) => Production::including(tier),
        precedence::Symbol::Operation(_) => unreachable!("every slot is upward-closed"),
    }
}
