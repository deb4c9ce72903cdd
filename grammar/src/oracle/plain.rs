//! The oracle's rules as a tester needs them, and their derivation of any kinds of token.

use std::collections::BTreeMap;
use std::ops::Range;

use carbon_syntax::TokenKind;
use carbon_syntax::operators::{Fixity, Slot};

use super::Oracle;
use super::table::{Action, Table};
use crate::lower::{Base, Nonterminal, Symbol};
use crate::model::{Grammar, Item};

/// Rules with no options, repetitions or restrictions. The file's have no tokens for its ends.
#[doc(hidden)]
#[derive(Default)]
pub struct PlainRules {
    /// By nonterminal. Copies of one have the same name. The file is the first.
    pub names: Vec<String>,
    pub rules: Vec<PlainRule>,
    /// Each one's text, and whether it gives a node that is more than a comma.
    pub productions: Vec<(String, bool)>,
}

#[doc(hidden)]
pub struct PlainRule {
    pub lhs: usize,
    pub rhs: Vec<PlainSymbol>,
    pub production: usize,
}

#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum PlainSymbol {
    Token(TokenKind),
    Nonterminal(usize),
}

/// What the automaton does, in order.
#[doc(hidden)]
pub enum Step {
    /// It takes the next token, which may be an operator.
    Shift(Option<Fixity>),
    /// It ends a rule, which covers these tokens.
    Reduce(usize, Range<usize>),
}

impl Grammar {
    fn oracle(&self) -> &'static Oracle {
        Oracle::of(self.edition).as_ref().unwrap_or_else(|conflict| panic!("{conflict}"))
    }

    /// For `difftest`. It may change in any release.
    #[doc(hidden)]
    pub fn plain_rules(&self) -> PlainRules {
        let reductions = &self.oracle().table.reductions;
        let mut plain = PlainRules::default();
        let mut numbers = BTreeMap::new();
        for head in [Nonterminal::FILE].into_iter().chain(reductions.iter().map(|it| it.head)) {
            numbers.entry(head).or_insert_with(|| {
                plain.names.push(self.name_of(head.base));
                plain.names.len() - 1
            });
        }
        let mut productions = BTreeMap::new();
        for reduction in reductions {
            let symbol = |symbol: &Symbol| match *symbol {
                Symbol::Token(token) => PlainSymbol::Token(token.kind),
                Symbol::Rule(nonterminal) => PlainSymbol::Nonterminal(numbers[&nonterminal]),
            };
            let mut rhs: Vec<_> = reduction.alternative.symbols.iter().map(symbol).collect();
            rhs.retain(|it| {
                !matches!(it, PlainSymbol::Token(TokenKind::FileStart | TokenKind::FileEnd))
            });
            let (lhs, origin) = (numbers[&reduction.head], reduction.alternative.origin);
            let name = |symbol: &PlainSymbol| match *symbol {
                PlainSymbol::Token(kind) => kind.name(),
                PlainSymbol::Nonterminal(index) => plain.names[index].as_str(),
            };
            let names = || rhs.iter().map(name).collect::<Vec<_>>();
            // The rules that only lead from a slot to a level, and from one level to the next, are all one.
            let text = match (origin, reduction.head.base) {
                (Some(id), _) => self.describe(id),
                (None, Base::List(_)) => format!("{} = {}", plain.names[lhs], names().join(" ")),
                (None, _) => "an expression".to_owned(),
            };
            let gives_node = origin.is_some_and(|id| {
                let nodes = self.production(id).items.iter().flat_map(|item| match item {
                    Item::Token(token) => [token.front, token.here, token.end],
                    _ => [None; 3],
                });
                nodes
                    .flatten()
                    .any(|node| !node.name().ends_with("Comma") && !node.name().starts_with("File"))
            });
            let production = *productions.entry((origin, text.clone())).or_insert_with(|| {
                plain.productions.push((text, gives_node));
                plain.productions.len() - 1
            });
            plain.rules.push(PlainRule { lhs, rhs, production });
        }
        plain
    }

    fn name_of(&self, base: Base) -> String {
        match base {
            Base::Rule(rule) => self.rule(rule).name.clone(),
            Base::List(rule) => format!("{}+", self.rule(rule).name),
            Base::Operation(level) => level.name().to_owned(),
            Base::Expression(level) => format!("{}Expression", level.name()),
            Base::Slot(Slot::Above(level)) => format!("{}Operand", level.name()),
            Base::Slot(Slot::AtOrAbove(level)) => format!("{}ChainOperand", level.name()),
            Base::Slot(other) => format!("@{other:?}"),
        }
    }

    /// Runs the tables alone, with no side rule, on tokens without those for the file's ends. An
    /// error is the index of the first that cannot continue. For `difftest`; it may change.
    #[doc(hidden)]
    pub fn derive(&self, kinds: &[TokenKind], mut visit: impl FnMut(Step)) -> Result<(), usize> {
        let Oracle { table, roles, .. } = self.oracle();
        // Each state, with the first token of the symbol that led to it.
        let mut stack = Vec::with_capacity(32);
        stack.push((Table::START, 0));
        let all = [TokenKind::FileStart].iter().chain(kinds).chain(&[TokenKind::FileEnd]);
        for (number, &kind) in all.enumerate() {
            let at = number.saturating_sub(1);
            loop {
                match table.action(stack[stack.len() - 1].0, kind) {
                    Action::Error => return Err(at),
                    Action::Shift(state) => {
                        stack.push((state, at));
                        if number > 0 && at < kinds.len() {
                            visit(Step::Shift(roles[usize::from(state)].fixity));
                        }
                        break;
                    }
                    Action::Reduce(index) => {
                        let reduction = &table.reductions[usize::from(index)];
                        let base = stack.len() - reduction.alternative.symbols.len();
                        let (after, first) =
                            (table.after(stack[base - 1].0, reduction), stack[base].1);
                        visit(Step::Reduce(index.into(), first..at));
                        stack.truncate(base);
                        stack.push((after, first));
                    }
                }
            }
        }
        let file = table.kernel(stack[stack.len() - 1].0).next().ok_or(kinds.len())?;
        visit(Step::Reduce(file.reduction.into(), 0..kinds.len()));
        Ok(())
    }
}
