//! The combinator strategy: `value = (operand | keyword rule) (rest of a rule)*`.
//!
//! Rules with a common prefix share the parser of that prefix, and every choice is guarded so that
//! at most one alternative reads a token. Nothing is read twice, so time is linear on any input.
//! chumsky's `pratt` knows only total orders. Here the context holds the places that the value is
//! for, and the state holds the nodes so far, the last of which is the value to the left.

use std::collections::BTreeMap;
use std::rc::Rc;

use chumsky::input::Stream;
use chumsky::inspector::TruncateState;
use chumsky::prelude::*;
use chumsky::primitive::map_ctx;

use super::{Engine, Reason, Rejection};
use crate::Syntax;
use crate::keywords::Keyword;
use crate::placement::Placement;
use crate::rule::{Part, Place, Rule, RuleId};
use crate::token::Terminal;
use crate::tree::Node;

/// The input is owned, so that one parser can outlive many expressions.
type Input = Stream<std::vec::IntoIter<Terminal>>;
type Extra = extra::Full<Cheap, TruncateState<Value>, Wanted>;
/// Parsers yield nothing: they push nodes from `validate`, which runs even if its output is unused.
type Piece<'s> = Boxed<'static, 's, Input, (), Extra>;

/// The value being read has to fit one of these places.
type Wanted = Vec<Place>;

/// A value that has been read.
#[derive(Clone)]
struct Value {
    node: Node,
    /// The trailing rules that end where it does.
    open: Vec<RuleId>,
}

impl Value {
    fn of(rule: &Rule, previous: Option<&Self>) -> Self {
        let last_part = previous.filter(|_| rule.last_slot().is_some());
        let mut open = last_part.map(|value| value.open.clone()).unwrap_or_default();
        if rule.trailing && !open.contains(&rule.id) {
            open.push(rule.id);
        }
        Self { node: Node::Rule(rule.id), open }
    }
}

pub(super) struct CombinatorParser<'s> {
    expression: Piece<'s>,
}

impl<'s> CombinatorParser<'s> {
    pub fn new(syntax: &'s Syntax) -> Self {
        let expression =
            value(syntax).with_ctx(vec![Place::WHOLE_EXPRESSION]).then_ignore(just(Terminal::End));
        Self { expression: expression.boxed() }
    }
}

impl Engine for CombinatorParser<'_> {
    fn parse(&self, terminals: &[Terminal]) -> Result<Vec<Node>, Rejection> {
        let mut values = TruncateState(Vec::new());
        let input = Stream::from_iter(Vec::from(terminals));
        match self.expression.parse_with_state(input, &mut values).errors().next() {
            Some(error) => Err(Rejection { token: error.span().start, reason: Reason::Unexpected }),
            None => Ok(values.0.into_iter().map(|value| value.node).collect()),
        }
    }
}

fn value(syntax: &Syntax) -> Piece<'_> {
    let (continuing, leading): (Vec<_>, Vec<_>) =
        syntax.rules.iter().partition(|rule| rule.slot_at(0).is_some());
    let openers = Rc::new(group_by_keyword(&leading, 0));
    let placement = Rc::new(Placement::new(syntax));
    let value = recursive(|value| {
        let builder = Builder { placement, openers, value: value.boxed() };
        let operand = just::<_, Input, Extra>(Terminal::Operand).validate(|_, extra, _| {
            let token = extra.span().start;
            extra.state().0.push(Value { node: Node::Operand { token }, open: Vec::new() });
        });
        let first = operand.or(builder.rest(&builder.fork(&leading, 0)));
        let operators = builder.fork(&continuing, 1);
        // `repeated` also stops at a broken rule. The last guard makes that an error at once,
        // where an outer value would otherwise try the same tokens again.
        first.then_ignore(builder.rest(&operators).repeated()).then_ignore(when(&operators, None))
    });
    value.boxed()
}

struct Builder<'s> {
    placement: Rc<Placement<'s>>,
    openers: Rc<ByKeyword<'s>>,
    value: Piece<'s>,
}

impl<'s> Builder<'s> {
    /// Sorts rules that share their first `depth` parts by what comes next.
    fn fork(&self, rules: &[&'s Rule], depth: usize) -> Rc<Fork<'s>> {
        Rc::new(Fork {
            placement: self.placement.clone(),
            openers: self.openers.clone(),
            depth,
            by_keyword: group_by_keyword(rules, depth),
            by_value: rules.iter().copied().filter(|rule| rule.slot_at(depth).is_some()).collect(),
            complete: rules.iter().copied().find(|rule| rule.parts.len() == depth),
        })
    }

    /// `keyword rest | value rest | nothing`
    fn rest(&self, fork: &Rc<Fork<'s>>) -> Piece<'s> {
        let rest_of = |rules| self.rest(&self.fork(rules, fork.depth + 1));
        let mut ways = Vec::new();
        if !fork.by_keyword.is_empty() {
            let keywords = fork.by_keyword.iter().map(|(&keyword, rules)| {
                just(Terminal::Keyword(keyword)).ignore_then(rest_of(rules))
            });
            let keywords = choice(keywords.collect::<Vec<_>>());
            ways.push(when(fork, Some(Way::Keyword)).ignore_then(keywords).boxed());
        }
        if !fork.by_value.is_empty() {
            let here = fork.clone();
            let places =
                move |outer: &Wanted| here.placement.places(&here.by_value, here.depth, outer);
            let value = map_ctx::<_, _, Input, Extra, Extra, _>(places, self.value.clone());
            let rest = rest_of(&fork.by_value);
            ways.push(when(fork, Some(Way::Value)).ignore_then(value).ignore_then(rest).boxed());
        }
        if let Some(rule) = fork.complete {
            let end = when(fork, Some(Way::End));
            let end = end.validate(|(), extra, _| {
                let values = &mut extra.state().0;
                values.push(Value::of(rule, values.last()));
            });
            ways.push(end.boxed());
        }
        choice(ways).boxed()
    }
}

/// Reads nothing, and succeeds if `way` is the one to take from `fork`.
fn when<'s>(fork: &Rc<Fork<'s>>, way: Option<Way>) -> Piece<'s> {
    let fork = fork.clone();
    let guard = any::<Input, Extra>().try_map_with(move |next, extra| {
        let left = extra.state().0.last().cloned();
        if fork.way(next, left.as_ref(), extra.ctx()) == way {
            Ok(())
        } else {
            Err(Cheap::new(extra.span()))
        }
    });
    guard.rewind().boxed()
}

type ByKeyword<'s> = BTreeMap<Keyword, Vec<&'s Rule>>;

fn group_by_keyword<'s>(rules: &[&'s Rule], position: usize) -> ByKeyword<'s> {
    let mut groups = ByKeyword::new();
    for &rule in rules {
        if let Some(&Part::Keyword(keyword)) = rule.parts.get(position) {
            groups.entry(keyword).or_default().push(rule);
        }
    }
    groups
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Keyword,
    Value,
    End,
}

/// The ways on from a prefix that some rules share.
struct Fork<'s> {
    placement: Rc<Placement<'s>>,
    /// The rules that start with each keyword.
    openers: Rc<ByKeyword<'s>>,
    depth: usize,
    by_keyword: ByKeyword<'s>,
    by_value: Vec<&'s Rule>,
    complete: Option<&'s Rule>,
}

impl<'s> Fork<'s> {
    fn way(&self, next: Terminal, left: Option<&Value>, wanted: &Wanted) -> Option<Way> {
        let starting_with_next = |groups| Self::starting_with(groups, next);
        let fits = |rule: &Rule| {
            let previous = self.depth.checked_sub(1).and_then(|position| rule.place_at(position));
            let holds = |(place, left): (_, &Value)| {
                self.placement.fits(place, left.node.rule(), &left.open)
            };
            self.placement.can_begin(wanted, rule) && previous.zip(left).is_none_or(holds)
        };
        let takes_value = |rule: &Rule| {
            let can_begin = |inner| {
                self.placement.can_begin(&self.placement.places(&[rule], self.depth, wanted), inner)
            };
            next == Terminal::Operand || starting_with_next(&self.openers).any(can_begin)
        };

        if starting_with_next(&self.by_keyword).any(fits) {
            Some(Way::Keyword)
        } else if self.by_value.iter().any(|rule| takes_value(rule) && fits(rule)) {
            Some(Way::Value)
        } else {
            self.complete.is_some_and(fits).then_some(Way::End)
        }
    }

    fn starting_with(groups: &ByKeyword<'s>, next: Terminal) -> impl Iterator<Item = &'s Rule> {
        next.keyword().and_then(|keyword| groups.get(&keyword)).into_iter().flatten().copied()
    }
}
