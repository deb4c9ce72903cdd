//! The grammar with its names resolved: rules, productions and items.

use carbon_syntax::operators::{Fixity, Level, Operators, Slot, operators_in};
use carbon_syntax::{Edition, NodeKind, TokenKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
    Slot { slot: Slot, as_pattern: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Repeat {
    Once,
    Optional,
    Any,
    AtLeastOnce,
}

impl Repeat {
    pub(crate) fn is_required(self) -> bool {
        matches!(self, Self::Once | Self::AtLeastOnce)
    }

    pub(crate) fn is_unbounded(self) -> bool {
        matches!(self, Self::Any | Self::AtLeastOnce)
    }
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

/// Carbon's grammar in one edition: the `.ebnf` files and the operator table together.
#[derive(Debug, Default)]
pub struct Grammar {
    pub(crate) edition: Edition,
    pub(crate) rules: Vec<Rule>,
    pub(crate) productions: Vec<Production>,
    /// The rule of each level, by its index. A level that the edition lacks has no productions.
    pub(crate) levels: Vec<RuleId>,
    /// The rules that may stand in any slot, unless the next token is one of `carriers`.
    pub(crate) trailing: Vec<RuleId>,
    /// The tokens that can carry an ordinary expression on.
    pub(crate) carriers: Vec<TokenKind>,
    /// The tokens that an expression cannot start with where it stands as a pattern.
    pub(crate) pattern_start: Vec<TokenKind>,
}

impl Grammar {
    /// The rule for a whole file, which is loaded first.
    pub(crate) const FILE: RuleId = RuleId(0);

    /// The edition that this is the grammar of.
    pub fn edition(&self) -> Edition {
        self.edition
    }

    pub(crate) fn operators(&self) -> &'static Operators {
        operators_in(self.edition)
    }

    pub(crate) fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    pub(crate) fn production(&self, id: ProductionId) -> &Production {
        &self.productions[id.0]
    }

    pub(crate) fn productions_of(&self, rule: RuleId) -> impl Iterator<Item = &Production> {
        self.rule(rule).productions.iter().map(|&id| self.production(id))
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
            Item::Slot { slot, .. } => {
                let levels = self.operators().levels(slot).iter();
                levels.map(|level| self.level_rule(level)).chain(self.trailing.clone()).collect()
            }
        }
    }

    /// Whether `item` is a token that carries an expression on, or a group that starts with one.
    pub(crate) fn carries_on(&self, item: Item) -> bool {
        let is_carrier =
            |item| matches!(item, Item::Token(token) if self.carriers.contains(&token.kind));
        match item {
            Item::Rule(rule, _) => self.productions_of(rule).any(|p| is_carrier(p.items[0])),
            _ => is_carrier(item),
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
            Item::Slot { .. } => "@".to_owned(),
        };
        let items: Vec<String> = production.items.iter().map(describe).collect();
        format!("{} = {}", self.rule(production.rule).name, items.join(" "))
    }
}

impl Item {
    pub(crate) fn slot(self) -> Option<Slot> {
        if let Self::Slot { slot, .. } = self { Some(slot) } else { None }
    }

    pub(crate) fn is_required(self) -> bool {
        !matches!(self, Self::Rule(_, repeat) if !repeat.is_required())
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

/// Every way to keep or leave out each of the `items` that is optional.
pub(crate) fn selections<T: Clone>(items: &[T], is_optional: impl Fn(&T) -> bool) -> Vec<Vec<T>> {
    let mut selections = vec![Vec::new()];
    for item in items {
        let without = if is_optional(item) { selections.clone() } else { Vec::new() };
        selections.iter_mut().for_each(|selection| selection.push(item.clone()));
        selections.extend(without);
    }
    selections
}
