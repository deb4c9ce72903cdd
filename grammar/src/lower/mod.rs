//! The grammar as plain LR rules, for the oracle and for parser generators.
//!
//! Options are multiplied out, since an empty rule would have to be reduced before the tokens that
//! decide it. So are the two restrictions:
//! - *Follow.* What can end in a trailing form has a copy that does and one that does not. Only the
//!   second stands before a token that could carry an expression on.
//! - *First.* The left edge of an expression has a copy without the tokens that start a pattern.

mod diamond;
mod plain;

use std::collections::BTreeSet;

use carbon_syntax::operators::Level;
pub(crate) use diamond::last_slot;
use diamond::{Diamonds, Member};
use diamond_precedence::Ending;
pub(crate) use plain::{Alternative, Base, Nonterminal, Part, Rules, Symbol};
use plain::{reachable, without_empty_rules};

use crate::model::{Grammar, Item, ProductionId, Repeat, RuleId, selections};

pub(crate) fn lower(grammar: &Grammar) -> Rules {
    let is_split = |rule| {
        !grammar.trailing.is_empty()
            && last_slot(grammar, &[Item::Rule(rule, Repeat::Once)]).is_some()
    };
    let split = (0..grammar.rules.len()).map(RuleId).filter(|&rule| is_split(rule)).collect();
    let lowering = Lowering { grammar, diamonds: Diamonds::new(grammar), split };
    let unrestricted = reachable(|head| lowering.alternatives(head));
    without_empty_rules(restrict_patterns(grammar, &unrestricted))
}

struct Lowering<'a> {
    grammar: &'a Grammar,
    diamonds: Diamonds,
    /// The rules that can end in a trailing form.
    split: BTreeSet<RuleId>,
}

impl Lowering<'_> {
    /// They are the same whether or not `head` stands as a pattern.
    fn alternatives(&self, head: Nonterminal) -> Vec<Alternative> {
        let ending = head.ending;
        match head.base {
            Base::Rule(rule) => {
                let productions = self.grammar.rule(rule).productions.iter();
                productions.flat_map(|&id| self.production(id, ending)).collect()
            }
            Base::List(rule) => {
                let [list, element] =
                    [Repeat::AtLeastOnce, Repeat::Once].map(|repeat| Item::Rule(rule, repeat));
                let sequences = [vec![element], vec![list, element]];
                let symbols = sequences.iter().filter_map(|items| self.sequence(items, ending));
                symbols.map(|symbols| Alternative { symbols, origin: None }).collect()
            }
            base if ending.is_none() => (self.diamonds.endings.iter())
                .flat_map(|&ending| self.alternatives(Nonterminal::new(base, Some(ending))))
                .collect(),
            base => (self.diamonds.rules[&Nonterminal::new(base, ending)].iter())
                .flat_map(|&member| match member {
                    Member::Include(other) => vec![Alternative::of([other])],
                    Member::Production(id) => self.production(id, ending),
                })
                .collect(),
        }
    }

    fn production(&self, id: ProductionId, ending: Option<Ending>) -> Vec<Alternative> {
        let selections = selections(&self.grammar.production(id).items, |item| !item.is_required());
        let symbols = selections.iter().filter_map(|items| self.sequence(items, ending));
        symbols.map(|symbols| Alternative { symbols, origin: Some(id) }).collect()
    }

    /// `None` if `items` cannot have `ending`.
    fn sequence(&self, items: &[Item], ending: Option<Ending>) -> Option<Vec<Symbol>> {
        let ending_before = |next: Option<&Item>| match next {
            Some(&next) => self.grammar.carries_on(next).then_some(Ending::CLOSED),
            None => ending,
        };
        let symbol = |(index, &item)| self.symbol(item, ending_before(items.get(index + 1)));
        items.iter().enumerate().map(symbol).collect()
    }

    fn symbol(&self, item: Item, ending: Option<Ending>) -> Option<Symbol> {
        let closed = Some(Ending::CLOSED);
        let may_be_closed = ending.is_none() || ending == closed;
        let nonterminal = match item {
            Item::Token(token) => return may_be_closed.then_some(Symbol::Token(token)),
            Item::Slot { slot, as_pattern } => {
                let ending = if self.grammar.trailing.is_empty() { closed } else { ending };
                Nonterminal { base: Base::Slot(slot), as_pattern, ending }
            }
            Item::Rule(rule, _) if rule == self.grammar.level_rule(Level::Suffix) => {
                Nonterminal::new(Base::Expression(Level::Suffix), ending)
            }
            Item::Rule(rule, repeat) => {
                let base = if repeat.is_unbounded() { Base::List(rule) } else { Base::Rule(rule) };
                match self.split.contains(&rule) {
                    true => Nonterminal::new(base, ending),
                    false => may_be_closed.then_some(Nonterminal::new(base, None))?,
                }
            }
        };
        Some(Symbol::Rule(nonterminal))
    }
}

/// Passes `as_pattern` down the left edge, as far as it makes a difference.
fn restrict_patterns(grammar: &Grammar, rules: &Rules) -> Rules {
    let mut affected = BTreeSet::new();
    loop {
        let count = affected.len();
        for (&head, alternatives) in rules {
            let starts_like_pattern = |alternative: &Alternative| match alternative.symbols[0] {
                Symbol::Token(token) => grammar.pattern_start.contains(&token.kind),
                Symbol::Rule(first) => affected.contains(&first),
            };
            if alternatives.iter().any(starts_like_pattern) {
                affected.insert(head);
            }
        }
        if affected.len() == count {
            break;
        }
    }
    reachable(|head| {
        let unrestricted = Nonterminal { as_pattern: false, ..head };
        let mut alternatives = rules.get(&head).unwrap_or_else(|| &rules[&unrestricted]).clone();
        if head.as_pattern {
            alternatives.retain_mut(|alternative| match &mut alternative.symbols[0] {
                Symbol::Token(token) => !grammar.pattern_start.contains(&token.kind),
                Symbol::Rule(first) => {
                    first.as_pattern |= affected.contains(first);
                    true
                }
            });
        }
        alternatives
    })
}
