//! The grammar with its names resolved: plain rules, productions and items.

use std::sync::LazyLock;

use carbon_syntax::operators::{Fixity, Level, Slot, operators};
use carbon_syntax::{NodeKind, TokenKind};

pub(crate) use crate::notation::Repeat;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RuleId(pub(crate) usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ProductionId(pub(crate) usize);

#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) name: String,
    pub(crate) productions: Vec<ProductionId>,
}

#[derive(Debug)]
pub(crate) struct Production {
    pub(crate) rule: RuleId,
    pub(crate) items: Vec<Item>,
    /// Set where the production is a row of the operator table.
    pub(crate) fixity: Option<Fixity>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Token(Token),
    Rule(RuleId, Repeat),
    Slot(Slot),
}

/// A terminal, and the nodes that it gives: before all the production's others, in its own place,
/// and after all the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    pub(crate) front: Option<NodeKind>,
    pub(crate) here: Option<NodeKind>,
    pub(crate) end: Option<NodeKind>,
}

/// Carbon's grammar: `carbon.ebnf` and the operator table together.
#[derive(Debug, Default)]
pub struct Grammar {
    pub(crate) rules: Vec<Rule>,
    pub(crate) productions: Vec<Production>,
    /// The rule of each level, by its index.
    pub(crate) levels: Vec<RuleId>,
}

impl Grammar {
    /// The rule for a whole file, which is loaded first.
    pub(crate) const FILE: RuleId = RuleId(0);

    /// The grammar that this crate was built with.
    pub fn carbon() -> &'static Self {
        static CARBON: LazyLock<Grammar> = LazyLock::new(|| {
            crate::load::load(include_str!("../carbon.ebnf"))
                .unwrap_or_else(|problem| panic!("grammar/carbon.ebnf: {problem}"))
        });
        &CARBON
    }

    pub(crate) fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    pub(crate) fn production(&self, id: ProductionId) -> &Production {
        &self.productions[id.0]
    }

    pub(crate) fn production_ids(&self) -> impl Iterator<Item = ProductionId> + use<> {
        (0..self.productions.len()).map(ProductionId)
    }

    pub(crate) fn level_rule(&self, level: Level) -> RuleId {
        self.levels[level as usize]
    }

    /// The rules that `item` can stand for.
    pub(crate) fn rules_of(&self, item: Item) -> Vec<RuleId> {
        match item {
            Item::Token(_) => Vec::new(),
            Item::Rule(rule, _) => vec![rule],
            Item::Slot(slot) => {
                operators().levels(slot).iter().map(|level| self.level_rule(level)).collect()
            }
        }
    }

    /// A production as people read it: `Let = Modifier* 'let' Pattern ...`.
    pub(crate) fn describe(&self, id: ProductionId) -> String {
        let production = self.production(id);
        let describe = |item: &Item| match *item {
            Item::Token(Token { kind, .. }) => {
                kind.spelling().map_or_else(|| kind.name().to_owned(), |text| format!("'{text}'"))
            }
            Item::Rule(rule, repeat) => {
                let suffix = ["", "?", "*", "+"][repeat as usize];
                format!("{}{suffix}", self.rule(rule).name)
            }
            Item::Slot(_) => "@".to_owned(),
        };
        let items: Vec<String> = production.items.iter().map(describe).collect();
        format!("{} = {}", self.rule(production.rule).name, items.join(" "))
    }
}

impl Production {
    pub(crate) fn tokens(&self) -> impl Iterator<Item = Token> {
        self.items.iter().filter_map(|item| match item {
            Item::Token(token) => Some(*token),
            _ => None,
        })
    }

    /// The introducer, if this is a declaration.
    pub(crate) fn introducer(&self) -> Option<NodeKind> {
        self.tokens().find_map(|token| token.front)
    }
}
