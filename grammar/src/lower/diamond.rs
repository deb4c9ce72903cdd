//! The diamond-aware rules of Carbon's expressions, split by whether they end in a trailing form.

use std::collections::{BTreeMap, BTreeSet};

use carbon_syntax::operators::{Level, Slot};
use diamond_precedence::{Alternative, Derivation, Ending, Nonterminal as Derived, Operator};

use super::plain::{Base, Nonterminal};
use crate::model::{Grammar, Item, ProductionId, RuleId};

/// One alternative of a level or a slot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Member {
    Include(Nonterminal),
    /// A production of the level, ending as the rule does.
    Production(ProductionId),
}

pub(super) struct Diamonds {
    /// [`Ending::CLOSED`] first.
    pub(super) endings: Vec<Ending>,
    pub(super) rules: BTreeMap<Nonterminal, Vec<Member>>,
}

impl Diamonds {
    pub(super) fn new(grammar: &Grammar) -> Self {
        // A trailing form is an operand as a name is.
        let levels = Level::ALL.iter().map(|&level| (level, grammar.level_rule(level)));
        let rules = levels.chain(grammar.trailing.iter().map(|&rule| (Level::Suffix, rule)));
        let productions: Vec<(Level, ProductionId)> = rules
            .flat_map(|(level, rule)| {
                grammar.rule(rule).productions.iter().map(move |&id| (level, id))
            })
            .collect();
        let operator = |&(level, id): &(Level, ProductionId)| {
            let production = grammar.production(id);
            let mut operator = Operator::new(level.into());
            operator.first = production.items[0].slot();
            operator.last = last_slot(grammar, &production.items);
            operator.trailing = grammar.trailing.contains(&production.rule);
            operator
        };
        let items = grammar.productions.iter().flat_map(|production| &production.items);
        let slots: BTreeSet<Slot> = items.filter_map(|item| item.slot()).collect();
        let levels_of = |slot| grammar.operators().levels(slot).iter().map(Into::into).collect();
        let derivation = Derivation::new(
            grammar.operators().order(),
            slots.iter().map(|&slot| (slot, levels_of(slot))),
            productions.iter().map(operator).collect(),
        )
        .expect("trailing forms are all of one level, and so end in few ways");

        let endings: Vec<Ending> = derivation.endings().collect();
        let roots =
            slots.iter().flat_map(|&slot| endings.iter().map(move |&e| Derived::Ended(slot, e)));
        let member = |alternative| match alternative {
            Alternative::Include(other) => Member::Include(nonterminal(other)),
            Alternative::Operator { index, .. } => match productions[index].1 {
                id if !grammar.trailing.contains(&grammar.production(id).rule) => {
                    Member::Production(id)
                }
                id => {
                    Member::Include(Nonterminal::new(Base::Rule(grammar.production(id).rule), None))
                }
            },
        };
        let rule = |(head, alternatives): (_, Vec<_>)| {
            let mut members: Vec<Member> = alternatives.into_iter().map(member).collect();
            members.dedup();
            (nonterminal(head), members)
        };
        Self { rules: derivation.rules(roots).into_iter().map(rule).collect(), endings }
    }
}

fn nonterminal(derived: Derived<Slot>) -> Nonterminal {
    let level_of = |level: diamond_precedence::Level| Level::ALL[level.index()];
    let (base, ending) = match derived {
        Derived::Operand(slot) => return Nonterminal::new(Base::Slot(slot), None),
        Derived::Ended(slot, ending) => (Base::Slot(slot), ending),
        Derived::Expression(level, ending) => (Base::Expression(level_of(level)), ending),
        Derived::Operation(level, ending) => (Base::Operation(level_of(level)), ending),
        _ => unreachable!("{derived:?} needs a trailing form below the highest level"),
    };
    Nonterminal::new(base, Some(ending))
}

/// A slot that `items` can end with, perhaps inside other rules.
pub(crate) fn last_slot(grammar: &Grammar, items: &[Item]) -> Option<Slot> {
    let (mut pending, mut seen) = (vec![items], BTreeSet::<RuleId>::new());
    while let Some(items) = pending.pop() {
        let last_required = items.iter().rposition(|item| item.is_required()).unwrap_or_default();
        for &item in &items[last_required..] {
            match item {
                Item::Slot { slot, .. } => return Some(slot),
                Item::Rule(rule, _) if seen.insert(rule) => {
                    pending.extend(grammar.productions_of(rule).map(|own| &own.items[..]));
                }
                _ => {}
            }
        }
    }
    None
}
