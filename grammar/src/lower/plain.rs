//! A grammar of plain LR rules: no options, repetitions, slots or restrictions, and nothing empty.

use std::collections::BTreeMap;

use carbon_syntax::NodeKind;
use carbon_syntax::operators::{Level, Slot};
use diamond_precedence::Ending;

use crate::model::{Grammar, ProductionId, RuleId, Token};

pub(crate) type Rules = BTreeMap<Nonterminal, Vec<Alternative>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Nonterminal {
    pub(crate) base: Base,
    /// Whether it is the copy that does not start like a pattern.
    pub(crate) as_pattern: bool,
    /// Which trailing forms are open at its end. `None` is any, and all that a base has which
    /// cannot end in one.
    pub(crate) ending: Option<Ending>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Base {
    Rule(RuleId),
    /// A rule once or more.
    List(RuleId),
    /// A level's own productions, and the levels whose home it is.
    Expression(Level),
    /// A level's own productions alone.
    Operation(Level),
    Slot(Slot),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Token(Token),
    Rule(Nonterminal),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alternative {
    pub(crate) symbols: Vec<Symbol>,
    /// The production that it comes from. Those that make up lists and slots have none.
    pub(crate) origin: Option<ProductionId>,
}

/// A piece of an alternative's tree, with the position of the symbol that gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Subtrees(usize),
    Node(NodeKind, usize),
}

impl Nonterminal {
    pub(crate) const FILE: Self = Self::new(Base::Rule(Grammar::FILE), None);

    pub(crate) const fn new(base: Base, ending: Option<Ending>) -> Self {
        Self { base, as_pattern: false, ending }
    }

    /// Its name in an exported grammar, such as `open_pattern_additive_expression`.
    pub(crate) fn name(self, grammar: &Grammar) -> String {
        let of_level = |level: Level, suffix| format!("{}_{suffix}", level.name());
        let base = match self.base {
            Base::Rule(rule) => grammar.rule(rule).name.clone(),
            Base::List(rule) => format!("{}_list", grammar.rule(rule).name),
            Base::Expression(level) => of_level(level, "expression"),
            Base::Operation(level) => of_level(level, "operation"),
            Base::Slot(Slot::Above(level)) => of_level(level, "operand"),
            Base::Slot(Slot::AtOrAbove(level)) => of_level(level, "lhs"),
            Base::Slot(other) => format!("{other:?}_slot"),
        };
        // The plain name goes to the copy that an edition without trailing forms has too.
        let ending = match (self.base, self.ending) {
            (Base::Rule(_) | Base::List(_), None) => "",
            (Base::Rule(_) | Base::List(_), Some(Ending::CLOSED)) => "closed_",
            (_, None) => "any_",
            (_, Some(Ending::CLOSED)) => "",
            (_, Some(_)) => "open_",
        };
        let start = if self.as_pattern { "pattern_" } else { "" };
        format!("{ending}{start}{}", snake_case(&base))
    }
}

fn snake_case(name: &str) -> String {
    let mut spaced = String::new();
    for c in name.chars() {
        spaced.extend(c.is_ascii_uppercase().then_some(' '));
        spaced.push(if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().collect::<Vec<_>>().join("_")
}

impl Symbol {
    pub(crate) fn nonterminal(self) -> Option<Nonterminal> {
        if let Self::Rule(nonterminal) = self { Some(nonterminal) } else { None }
    }
}

impl Alternative {
    /// One that only joins the trees of `nonterminals`.
    pub(super) fn of(nonterminals: impl IntoIterator<Item = Nonterminal>) -> Self {
        Self { symbols: nonterminals.into_iter().map(Symbol::Rule).collect(), origin: None }
    }

    /// Its tree, in postorder.
    pub(crate) fn parts(&self) -> Vec<Part> {
        let (mut parts, mut deferred) = (Vec::new(), Vec::new());
        for (position, symbol) in self.symbols.iter().enumerate() {
            let node = |kind| Part::Node(kind, position);
            match symbol {
                Symbol::Rule(_) => parts.push(Part::Subtrees(position)),
                Symbol::Token(token) => {
                    parts.splice(..0, token.front.map(node));
                    parts.extend(token.here.map(node));
                    deferred.extend(token.end.map(node));
                }
            }
        }
        parts.append(&mut deferred);
        parts
    }
}

/// The rules of the file and of all that it leads to.
pub(super) fn reachable(alternatives: impl Fn(Nonterminal) -> Vec<Alternative>) -> Rules {
    let (mut rules, mut pending) = (Rules::new(), vec![Nonterminal::FILE]);
    while let Some(head) = pending.pop() {
        rules.entry(head).or_insert_with(|| {
            let own = alternatives(head);
            let symbols = own.iter().flat_map(|alternative| &alternative.symbols);
            pending.extend(symbols.filter_map(|symbol| symbol.nonterminal()));
            own
        });
    }
    rules
}

/// A restriction can leave a rule with no alternative, and then those that use it are useless too.
pub(super) fn without_empty_rules(mut rules: Rules) -> Rules {
    while let Some((&empty, _)) = rules.iter().find(|(_, alternatives)| alternatives.is_empty()) {
        rules.remove(&empty);
        for alternatives in rules.values_mut() {
            alternatives.retain(|alternative| !alternative.symbols.contains(&Symbol::Rule(empty)));
        }
    }
    reachable(|head| rules[&head].clone())
}
