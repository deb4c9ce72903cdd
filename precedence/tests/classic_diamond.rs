//! The order `minus > mul > add > eq`, `minus > mod > eq`, whose productions are known.

use diamond_precedence::Symbol::{Expression, Operation};
use diamond_precedence::{Diamond, Graph, Level, Order, Productions, Relation};
use pretty_assertions::assert_eq;

const MINUS: Level = Level::new(0);
const MUL: Level = Level::new(1);
const ADD: Level = Level::new(2);
const MOD: Level = Level::new(3);
const EQ: Level = Level::new(4);
const NAMES: [&str; 5] = ["minus", "mul", "add", "mod", "eq"];

fn classic() -> Order {
    let redundant = (MINUS, ADD);
    Order::new(NAMES, [(MINUS, MUL), (MUL, ADD), (ADD, EQ), (MINUS, MOD), (MOD, EQ), redundant])
        .unwrap()
}

#[test]
fn the_closure_relates_levels_along_paths_only() {
    let order = classic();
    assert_eq!(order.relation(MINUS, EQ), Relation::Tighter);
    assert_eq!(order.relation(EQ, MUL), Relation::Looser);
    assert_eq!(order.relation(ADD, MOD), Relation::Unrelated);
    assert_eq!(order.relation(ADD, ADD), Relation::Same);
    assert_eq!(order.directly_below(MINUS), [MUL, MOD]);
    assert_eq!(order.path(MINUS, ADD), Some(vec![MINUS, MUL, ADD]));
    assert_eq!(order.path(MOD, ADD), None);
}

#[test]
fn the_top_of_the_diamond_is_included_only_at_its_bottom() {
    let order = classic();
    let productions = Productions::new(&order);
    assert_eq!(productions.included(MUL), []);
    assert_eq!(productions.included(ADD), [MUL]);
    assert_eq!(productions.included(MOD), []);
    assert_eq!(productions.included(EQ), [MINUS, ADD, MOD]);
    assert_eq!(productions.lhs(MUL), [MINUS, MUL].map(Expression));
    assert_eq!(productions.operand(ADD), [MINUS, MUL].map(Expression));
    assert_eq!(productions.lhs(ADD), [MINUS, ADD].map(Expression));
    assert_eq!(productions.operand(MOD), [Expression(MINUS)]);
    assert_eq!(productions.operand(EQ), [MINUS, ADD, MOD].map(Expression));
    assert_eq!(productions.diamonds(), [Diamond { top: MINUS, bottom: Some(EQ) }]);
}

#[test]
fn a_set_with_a_hole_opens_the_expressions_that_would_fill_it() {
    let order = classic();
    let accepted = Productions::new(&order).accept(&[MINUS, ADD, MOD, EQ].into());
    assert_eq!(accepted, [Expression(MINUS), Operation(ADD), Expression(MOD), Operation(EQ)]);
}

#[test]
fn a_cycle_is_named() {
    let cycle = Order::new(NAMES, [(MINUS, MUL), (MUL, ADD), (ADD, EQ), (EQ, MUL)]).unwrap_err();
    assert_eq!(cycle.levels(), [ADD, EQ, MUL]);
    assert_eq!(cycle.to_string(), "precedence levels form a cycle: add > eq > mul > add");
}

#[test]
fn pictures_mark_the_diamond_and_keep_captions_as_text() {
    let order = classic();
    let graph = Graph::new(&order, |level| if level == MOD { "\"<b>" } else { "" }.to_owned());
    let (mermaid, dot) = (graph.to_mermaid(), graph.to_dot());
    assert!(mermaid.contains("n0 -. diamond .-> n4") && mermaid.contains("#34;#60;b#62;"));
    assert!(dot.contains("n0 -> n4 [style=dashed") && dot.contains(r#""mod\n\"<b>""#));
}
