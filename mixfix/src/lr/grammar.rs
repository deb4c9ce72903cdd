//! Derives a context-free grammar, with no precedence declarations, from the rules.

use std::collections::BTreeMap;
use std::fmt;

use diamond_precedence::{Alternative, Derivation, Operator, TooManyEndings};

use crate::rule::{ATOMS, Part, Rule, RuleId, Slot, slots_of};
use crate::token::Terminal;
use crate::{Syntax, limits};

pub(crate) type Nonterminal = diamond_precedence::Nonterminal<Slot>;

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
    fn including(other: Nonterminal) -> Self {
        Self { symbols: vec![Symbol::Nonterminal(other)], builds: Builds::Nothing }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    pub start: Nonterminal,
    pub productions: BTreeMap<Nonterminal, Vec<Production>>,
}

/// Trailing rules multiply the productions past a limit.
#[derive(Debug)]
pub(crate) enum TooLarge {
    Endings(TooManyEndings),
    Parts,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Endings(cause) => cause.fmt(f),
            Self::Parts => write!(
                f,
                "the trailing rules multiply the parts in all rules past the limit of {}",
                limits::DERIVED_PARTS
            ),
        }?;
        f.write_str("; give the trailing rules fewer priorities")
    }
}

impl Grammar {
    pub fn of(syntax: &Syntax) -> Self {
        Self::derive(syntax, &syntax.rules).expect("reading a file checks the size of its grammar")
    }

    /// The grammar of some `rules`, which may differ from those of the `syntax` that orders them.
    pub fn derive(syntax: &Syntax, rules: &[Rule]) -> Result<Self, TooLarge> {
        let operators = [Operator::new(ATOMS)].into_iter().chain(rules.iter().map(operator));
        let slots = slots_of(rules).map(|slot| (slot, syntax.admitted(slot)));
        let derivation = Derivation::new(&syntax.tiers, slots, operators.collect())
            .map_err(TooLarge::Endings)?;
        let mut parts = 0;
        let mut production = |alternative| match alternative {
            Alternative::Include(other) => Production::including(other),
            Alternative::Operator { index: 0, .. } => Production {
                symbols: vec![Symbol::Terminal(Terminal::Operand)],
                builds: Builds::Operand,
            },
            Alternative::Operator { index, last } => {
                let rule = Self::rule_at(rules, index);
                parts += rule.parts.len();
                let followed = &rule.parts[..rule.parts.len() - usize::from(last.is_some())];
                let symbols = followed.iter().map(|&part| match part {
                    Part::Keyword(keyword) => Symbol::Terminal(Terminal::Keyword(keyword)),
                    Part::Value(slot) => Symbol::Nonterminal(derivation.operand(slot)),
                });
                let symbols = symbols.chain(last.map(Symbol::Nonterminal)).collect();
                Production { symbols, builds: Builds::Rule(rule.id) }
            }
        };
        let start = derivation.operand(Slot::Any);
        let productions = (derivation.rules([start]).into_iter())
            .map(|(head, all)| (head, all.into_iter().map(&mut production).collect()))
            .collect();
        if parts > limits::DERIVED_PARTS {
            return Err(TooLarge::Parts);
        }
        Ok(Self { start, productions })
    }

    /// The rule that is the operator at `index`. The first operator is the operand.
    pub fn rule_at(rules: &[Rule], index: usize) -> &Rule {
        &rules[index - 1]
    }
}

fn operator(rule: &Rule) -> Operator<Slot> {
    let mut operator = Operator::new(rule.tier);
    operator.first = rule.slot_at(0);
    operator.middle = (1..rule.parts.len() - 1).filter_map(|at| rule.slot_at(at)).collect();
    operator.last = rule.last_slot();
    operator.trailing = rule.trailing;
    operator
}

#[cfg(test)]
mod tests {
    use diamond_precedence::Ending;
    use pretty_assertions::assert_eq;

    use super::*;
    use crate::lr::Table;

    /// The productions that work for a total order: each level includes all its direct superiors.
    fn ignoring_diamonds(syntax: &Syntax) -> Grammar {
        let tiers = &syntax.tiers;
        let including = |tier| Production::including(Nonterminal::Expression(tier, Ending::CLOSED));
        let superiors = |tier| -> Vec<Production> {
            let above = tiers.levels().filter(|&other| tiers.directly_below(other).contains(&tier));
            above.map(including).collect()
        };
        let mut grammar = Grammar::of(syntax);
        for (&head, productions) in &mut grammar.productions {
            productions.retain(|production| production.builds != Builds::Nothing);
            productions.extend(match head {
                Nonterminal::Expression(tier, _) | Nonterminal::Ended(Slot::Above(tier), _) => {
                    superiors(tier)
                }
                Nonterminal::Ended(Slot::AtOrAbove(tier), _) => vec![including(tier)],
                _ => (tiers.levels())
                    .filter(|&tier| tiers.directly_below(tier).is_empty())
                    .map(including)
                    .collect(),
            });
        }
        grammar
    }

    #[test]
    fn productions_that_ignore_diamonds_conflict_on_the_classic_example() {
        let syntax = Syntax::read(include_bytes!("../../examples/diamond.syntax")).unwrap();
        assert_eq!(Table::new(Grammar::of(&syntax)).conflicts(), []);

        let conflicts = Table::new(ignoring_diamonds(&syntax)).conflicts();
        assert!(!conflicts.is_empty());
        assert!(conflicts.iter().all(|conflict| conflict.rival.is_some()), "all are reduce/reduce");
    }

    #[test]
    fn productions_that_ignore_diamonds_are_sound_where_there_is_none() {
        let syntax = Syntax::read(include_bytes!("../../examples/c-operators.syntax")).unwrap();
        assert_eq!(Table::new(ignoring_diamonds(&syntax)).conflicts(), []);
    }
}
