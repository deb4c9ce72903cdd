//! The trie strategy: read the smallest value, then grow it one rule at a time.
//!
//! A rule that needs a value waits on an explicit stack while that value is read and grown in the
//! same way. The parser never backtracks. Where the rules leave a choice, it prefers, in order:
//!
//! 1. a keyword that continues the innermost rule;
//! 2. a keyword that continues a waiting rule;
//! 3. a keyword that starts a rule around the value just read;
//! 4. one more value, which is how juxtaposition is found.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::trie::{Partial, TrieNode};
use super::{Engine, Reason, Rejection};
use crate::Syntax;
use crate::keywords::Keyword;
use crate::placement::Placement;
use crate::rule::{Place, Rule, RuleId};
use crate::token::Terminal;
use crate::tree::Node;

pub(super) struct TrieParser<'s> {
    syntax: &'s Syntax,
    placement: Placement<'s>,
    root: TrieNode<'s>,
}

impl<'s> TrieParser<'s> {
    pub fn new(syntax: &'s Syntax) -> Self {
        Self { syntax, placement: Placement::new(syntax), root: TrieNode::root(&syntax.rules) }
    }
}

impl Engine for TrieParser<'_> {
    fn parse(&self, terminals: &[Terminal]) -> Result<Vec<Node>, Rejection> {
        let walk = Walk {
            syntax: self.syntax,
            placement: &self.placement,
            root: &self.root,
            terminals,
            position: 0,
            waiting: Vec::new(),
            nodes: Vec::new(),
            open: Vec::new(),
            clash: None,
        };
        walk.run()
    }
}

/// A rule whose next value is being read.
struct Waiting<'a> {
    /// The rule as it will be after the value.
    rule: Partial<'a>,
    /// The value has to fit one of these.
    places: Vec<Place>,
    /// The keywords that end the value, because a waiting rule goes on with them.
    reserved: Rc<BTreeSet<Keyword>>,
}

enum State<'a> {
    BeforeValue,
    /// After a rule, or else after an operand.
    AfterValue(Option<RuleId>),
    InRule(Partial<'a>),
}

struct Walk<'a> {
    syntax: &'a Syntax,
    placement: &'a Placement<'a>,
    root: &'a TrieNode<'a>,
    terminals: &'a [Terminal],
    position: usize,
    waiting: Vec<Waiting<'a>>,
    nodes: Vec<Node>,
    /// The trailing rules that have ended since the last token.
    open: Vec<RuleId>,
    /// The latest token that priorities kept from starting a rule. It explains an error there.
    clash: Option<Rejection>,
}

impl<'a> Walk<'a> {
    fn run(mut self) -> Result<Vec<Node>, Rejection> {
        let mut state = State::BeforeValue;
        loop {
            state = match state {
                State::BeforeValue => self.start_value()?,
                State::InRule(rule) => self.continue_rule(rule)?,
                State::AfterValue(value) => match self.grow_value(value) {
                    Some(state) => state,
                    None => match self.waiting.pop() {
                        Some(waiting) => self.hand_over_value(waiting.rule, value)?,
                        None if self.next() == Terminal::End => return Ok(self.nodes),
                        None => return Err(self.reject(Reason::Unexpected)),
                    },
                },
            };
        }
    }

    /// Reads an operand, or the keyword that starts a rule.
    fn start_value(&mut self) -> Result<State<'a>, Rejection> {
        let state = if self.next() == Terminal::Operand {
            self.nodes.push(Node::Operand { token: self.position });
            State::AfterValue(None)
        } else {
            let no_value = || self.reject(Reason::Expected { keywords: Vec::new(), value: true });
            let node = self.root.after_keyword(self.next().keyword()).ok_or_else(no_value)?;
            let fitting = node.rules.iter().copied().filter(|rule| self.is_wanted(rule));
            State::InRule(Partial::new(node, fitting).ok_or_else(no_value)?)
        };
        self.advance();
        Ok(state)
    }

    /// Makes the value just read the first value of a rule, if a rule fits.
    fn grow_value(&mut self, value: Option<RuleId>) -> Option<State<'a>> {
        if self.next_is_reserved() {
            return None;
        }
        let after_value = self.root.value_edge.as_deref()?;
        let by_keyword = after_value.after_keyword(self.next().keyword());
        let node = by_keyword.or(after_value.value_edge.as_deref())?;
        let fitting = node.rules.iter().copied().filter(|rule| {
            self.fits(rule, 0, value)
                && self.is_wanted(rule)
                && !self.ends_shorter_rule(rule, value)
        });
        let rule = Partial::new(node, fitting);
        if by_keyword.is_none() {
            let rule = rule.filter(|rule| self.next_starts_value_of(rule))?;
            return Some(self.wait_for_value(rule));
        }
        match rule {
            Some(_) => self.advance(),
            None if !self.fits(node.rules[0], 0, value) => self.note_clash_after(node.rules[0]),
            None => {}
        }
        rule.map(State::InRule)
    }

    /// Follows one edge of the trie, or else ends the rule.
    fn continue_rule(&mut self, rule: Partial<'a>) -> Result<State<'a>, Rejection> {
        if let Some(rule) = rule.after_keyword(self.next().keyword()) {
            self.advance();
            return Ok(State::InRule(rule));
        }
        let complete = rule.complete_rule();
        let takers =
            rule.candidates.iter().copied().filter(|r| r.slot_at(rule.node.depth).is_some());
        let after_value =
            rule.node.value_edge.as_deref().and_then(|node| Partial::new(node, takers));
        let value = after_value.is_some();
        if let Some(after_value) = after_value {
            let yields = complete.is_some() && self.next_is_reserved();
            if !yields && self.next_starts_value_of(&after_value) {
                return Ok(self.wait_for_value(after_value));
            }
            if let Some(node) = self.root.after_keyword(self.next().keyword()) {
                self.note_clash(after_value.candidates[0], node.rules[0]);
            }
        }
        let Some(complete) = complete else {
            let keywords = rule.node.keyword_edges.keys().copied();
            let keywords = keywords.filter(|&k| rule.after_keyword(Some(k)).is_some()).collect();
            return Err(self.reject(Reason::Expected { keywords, value }));
        };
        self.nodes.push(Node::Rule(complete.id));
        if complete.trailing && !self.open.contains(&complete.id) {
            self.open.push(complete.id);
        }
        Ok(State::AfterValue(Some(complete.id)))
    }

    fn wait_for_value(&mut self, rule: Partial<'a>) -> State<'a> {
        let next_keywords = || rule.candidates.iter().map(|next| rule.next_keyword_of(next));
        // If a keyword has to follow, it shields the value from the rules further out.
        let mut reserved = match self.waiting.last() {
            Some(outer) if next_keywords().any(|next| next.is_none()) => outer.reserved.clone(),
            _ => Rc::default(),
        };
        for keyword in next_keywords().flatten() {
            if !reserved.contains(&keyword) {
                Rc::make_mut(&mut reserved).insert(keyword);
            }
        }
        self.waiting.push(Waiting { places: self.places_in(&rule), rule, reserved });
        State::BeforeValue
    }

    /// Gives a finished value to the rule that waited for it.
    fn hand_over_value(
        &mut self,
        rule: Partial<'a>,
        value: Option<RuleId>,
    ) -> Result<State<'a>, Rejection> {
        let position = rule.node.depth - 1;
        let fitting = rule.candidates.into_iter().filter(|rule| self.fits(rule, position, value));
        let rule = Partial::new(rule.node, fitting);
        rule.map(State::InRule).ok_or_else(|| self.reject(Reason::Unexpected))
    }

    /// Whether the value just read can be the part of `rule` at `position`.
    fn fits(&self, rule: &Rule, position: usize, value: Option<RuleId>) -> bool {
        rule.place_at(position).is_some_and(|place| self.placement.fits(place, value, &self.open))
    }

    fn wanted(&self) -> &[Place] {
        self.waiting.last().map_or(&[Place::WHOLE_EXPRESSION], |waiting| &waiting.places)
    }

    /// The places of the value that `rule` would wait for.
    fn places_in(&self, rule: &Partial<'_>) -> Vec<Place> {
        self.placement.places(&rule.candidates, rule.node.depth - 1, self.wanted())
    }

    fn is_wanted(&self, rule: &Rule) -> bool {
        self.placement.can_begin(self.wanted(), rule)
    }

    /// In `if a then b ; c`, an `else` could still come, and `b ; c` would be a value before it.
    /// But the `if` without `else` can end at `b` and be the first value of `;`, and that wins.
    fn ends_shorter_rule(&self, operator: &Rule, value: Option<RuleId>) -> bool {
        let shorter = self.waiting.last().and_then(|waiting| waiting.rule.complete_rule());
        shorter.is_some_and(|shorter| {
            let last = shorter.parts.len() - 1;
            self.fits(shorter, last, value)
                && !self.fits(shorter, last, Some(operator.id))
                && self.fits(operator, 0, Some(shorter.id))
        })
    }

    fn advance(&mut self) {
        self.position += 1;
        self.open.clear();
    }

    fn next(&self) -> Terminal {
        self.terminals[self.position]
    }

    fn next_is_reserved(&self) -> bool {
        let keyword_and_rule = self.next().keyword().zip(self.waiting.last());
        keyword_and_rule.is_some_and(|(keyword, waiting)| waiting.reserved.contains(&keyword))
    }

    fn next_starts_value_of(&self, outer: &Partial<'_>) -> bool {
        match self.root.after_keyword(self.next().keyword()) {
            Some(node) => {
                let places = self.places_in(outer);
                node.rules.iter().any(|inner| self.placement.can_begin(&places, inner))
            }
            None => self.next() == Terminal::Operand,
        }
    }

    /// Notes that `later` cannot take the value just read.
    fn note_clash_after(&mut self, later: &Rule) {
        if let Some(&Node::Rule(earlier)) = self.nodes.last() {
            self.note_clash(self.syntax.rule(earlier), later);
        }
    }

    /// Keeps the first clash at a token, because it names the nearest rule.
    fn note_clash(&mut self, earlier: &Rule, later: &Rule) {
        if self.clash.as_ref().is_none_or(|clash| clash.token != self.position) {
            let reason = Reason::NeedsBrackets { earlier: earlier.id, later: later.id };
            self.clash = Some(Rejection { token: self.position, reason });
        }
    }

    fn reject(&self, reason: Reason) -> Rejection {
        let clash = self.clash.clone().filter(|clash| clash.token == self.position);
        clash.unwrap_or(Rejection { token: self.position, reason })
    }
}
