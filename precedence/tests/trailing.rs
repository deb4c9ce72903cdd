//! Counts the derivations of short texts, in grammars with a trailing form written `\`.

use std::collections::BTreeMap;

use diamond_precedence::{Alternative, Derivation, Level, LevelSet, Nonterminal, Operator, Order};

const ATOM: Level = Level::new(0);
const ADD: Level = Level::new(1);
const MOD: Level = Level::new(2);
const LOOSE: Level = Level::new(3);
const ASSIGN: Level = Level::new(4);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Above(Level),
    From(Level),
}

struct Grammar<'order> {
    derivation: Derivation<'order, Slot>,
    operators: Vec<(char, Operator<Slot>)>,
    rules: BTreeMap<Nonterminal<Slot>, Vec<Alternative<Slot>>>,
}

impl Grammar<'_> {
    fn derivations(&self, head: Nonterminal<Slot>, text: &str) -> usize {
        let count = |alternative: &Alternative<Slot>| match *alternative {
            Alternative::Include(other) => self.derivations(other, text),
            Alternative::Operator { index, last } => {
                let (sign, operator) = &self.operators[index];
                let first = operator.first.map(|slot| self.derivation.operand(slot));
                let side = |operand: Option<_>, text: &str| {
                    operand.map_or(text.is_empty().into(), |head| self.derivations(head, text))
                };
                let split = |(at, _)| side(first, &text[..at]) * side(last, &text[at + 1..]);
                text.match_indices(*sign).map(split).sum()
            }
        };
        self.rules[&head].iter().map(count).sum()
    }
}

fn assert_derivations(form_level: Level, expected: &[(&str, usize)]) {
    let edges = [(ATOM, ADD), (ATOM, MOD), (ADD, LOOSE), (MOD, LOOSE), (LOOSE, ASSIGN)];
    let order = Order::new(["atom", "add", "mod", "loose", "assign"], edges).unwrap();
    let slots = order.levels().flat_map(|level| -> [(Slot, LevelSet); 2] {
        let above = order.above(level).clone();
        [(Slot::Above(level), above), (Slot::From(level), order.at_or_above(level))]
    });
    let operator = |sign, level, first, last| {
        let mut operator = Operator::new(level);
        (operator.first, operator.last, operator.trailing) = (first, last, sign == '\\');
        (sign, operator)
    };
    let infix =
        |sign, level| operator(sign, level, Some(Slot::From(level)), Some(Slot::Above(level)));
    let operators = vec![
        operator('a', ATOM, None, None),
        operator('\\', form_level, None, Some(Slot::From(LOOSE))),
        infix('+', ADD),
        infix('%', MOD),
        infix('=', ASSIGN),
    ];
    let shapes = operators.iter().map(|(_, operator)| operator.clone()).collect();
    let derivation = Derivation::new(&order, slots, shapes).unwrap();
    assert_eq!(derivation.endings().count(), 2);
    let start = derivation.operand(Slot::From(ASSIGN));
    let grammar = Grammar { rules: derivation.rules([start]), derivation, operators };
    for &(text, count) in expected {
        assert_eq!(grammar.derivations(start, text), count, "{text}");
    }
}

const TEXTS: &[(&str, usize)] = &[
    (r"a+a+a", 1),
    (r"a+a%a", 0),
    (r"\a+a", 1),
    (r"a%\a+a", 1),
    (r"a+\a%\a+a", 1),
    (r"\a+a%a", 0),
    (r"a%\a+a%a", 0),
    (r"a+\a=\a", 1),
];

#[test]
fn a_loose_form_ends_any_tighter_operator_and_takes_all_it_can() {
    assert_derivations(LOOSE, TEXTS);
}

#[test]
fn so_does_a_primary_that_ends_in_a_whole_expression() {
    assert_derivations(ATOM, TEXTS);
}
