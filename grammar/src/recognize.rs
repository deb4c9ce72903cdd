//! The grammar's own verdict on any tokens, by trying every derivation.
//!
//! It is far slower than a parser and has no recovery, but it cannot disagree with the grammar.
//! That lets a finding be shrunk, and blamed, even when all the parsers make the same mistake.

use std::collections::HashMap;
use std::rc::Rc;

use carbon_syntax::parsing::{Faults, check_side_rules};
use carbon_syntax::{Node, TokenId, Tokens, Tree};

use crate::model::{Grammar, Item, Production, RuleId};

/// One way in which something matches from a given token on.
#[derive(Clone)]
struct Match {
    end: TokenId,
    nodes: Vec<Node>,
}

/// A production matched in part, with the nodes that wait for its end.
#[derive(Clone)]
struct Partial {
    so_far: Match,
    deferred: Vec<Node>,
}

struct Recognizer<'a> {
    grammar: &'a Grammar,
    tokens: &'a Tokens,
    known: HashMap<(RuleId, TokenId), Rc<[Match]>>,
}

impl Grammar {
    /// The most tokens that [`recognize`](Self::recognize) should be given. Its time is polynomial
    /// and its recursion follows the input's.
    pub const MAX_RECOGNIZED_TOKENS: usize = 400;

    /// The tree that the grammar gives these tokens, or `None` if they are not a valid program.
    pub fn recognize(&self, tokens: &Tokens) -> Option<Tree> {
        let mut recognizer = Recognizer { grammar: self, tokens, known: HashMap::new() };
        let nodes = recognizer.rule(Self::FILE, TokenId::new(0)).first()?.nodes.clone();
        let mut faults = Faults::default();
        check_side_rules(tokens, &nodes, &mut faults);
        let parse = faults.finish(tokens, nodes);
        parse.is_valid().then_some(parse.tree)
    }
}

impl Recognizer<'_> {
    fn rule(&mut self, rule: RuleId, start: TokenId) -> Rc<[Match]> {
        if let Some(known) = self.known.get(&(rule, start)) {
            return Rc::clone(known);
        }
        // A left-recursive rule sees the matches found so far, until they stop growing.
        let grammar = self.grammar;
        let mut matches: Rc<[Match]> = Rc::new([]);
        loop {
            self.known.insert((rule, start), Rc::clone(&matches));
            let productions = grammar.rule(rule).productions.iter();
            let mut found: Vec<Match> = productions
                .flat_map(|&id| self.production(grammar.production(id), start))
                .collect();
            found.sort_by_key(|found| found.end);
            found.dedup_by_key(|found| found.end);
            if found.len() == matches.len() {
                return matches;
            }
            matches = found.into();
        }
    }

    fn production(&mut self, production: &Production, start: TokenId) -> Vec<Match> {
        let nothing = Match { end: start, nodes: Vec::new() };
        let mut partials = vec![Partial { so_far: nothing, deferred: Vec::new() }];
        for &item in &production.items {
            partials = self.item(item, partials);
        }
        let finish = |Partial { mut so_far, deferred }| {
            so_far.nodes.extend(deferred);
            so_far
        };
        partials.into_iter().map(finish).collect()
    }

    fn item(&mut self, item: Item, mut partials: Vec<Partial>) -> Vec<Partial> {
        match item {
            Item::Token(token) => {
                partials.retain(|partial| self.tokens.kind(partial.so_far.end) == token.kind);
                for Partial { so_far, deferred } in &mut partials {
                    let node = |kind| Node::new(kind, so_far.end);
                    so_far.nodes.splice(..0, token.front.map(node));
                    so_far.nodes.extend(token.here.map(node));
                    deferred.extend(token.end.map(node));
                    so_far.end = so_far.end.next();
                }
                partials
            }
            Item::Slot(_) => self.extend(&partials, item),
            Item::Rule(_, repeat) => {
                let mut longer = self.extend(&partials, item);
                if repeat.is_required() {
                    partials.clear();
                }
                while !longer.is_empty() {
                    let next =
                        if repeat.is_unbounded() { self.extend(&longer, item) } else { Vec::new() };
                    partials.extend(std::mem::replace(&mut longer, next));
                }
                partials
            }
        }
    }

    /// Every way to continue `partials` with one `item`.
    fn extend(&mut self, partials: &[Partial], item: Item) -> Vec<Partial> {
        let mut longer = Vec::new();
        for partial in partials {
            for rule in self.grammar.rules_of(item) {
                for next in self.rule(rule, partial.so_far.end).iter() {
                    let so_far = Match {
                        end: next.end,
                        nodes: [&*partial.so_far.nodes, &next.nodes].concat(),
                    };
                    longer.push(Partial { so_far, deferred: partial.deferred.clone() });
                }
            }
        }
        longer
    }
}
