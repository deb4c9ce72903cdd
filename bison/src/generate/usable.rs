//! What the grammar alone says of its rules, when some terminals and rules may not be used.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::phrase::COST_LIMIT;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, RuleId, Symbol, Terminal};

pub(super) struct Usable {
    /// By rule, the cost of its cheapest derivation. Precedence can only raise that.
    least_costs: Vec<u32>,
    /// By nonterminal, the rules that some sentence could have, cheapest first.
    rules: Vec<Vec<RuleId>>,
    is_usable: Vec<bool>,
    /// Each comes after those that its cheapest derivation needs.
    pub nonterminals: Vec<Nonterminal>,
}

impl Usable {
    /// This is Knuth's generalization of Dijkstra's algorithm.
    pub fn new(
        grammar: &Grammar,
        cost_of: impl Fn(Terminal) -> Option<u32>,
        is_allowed: impl Fn(RuleId) -> bool,
    ) -> Self {
        let (rule_count, count) = (grammar.rules().len(), grammar.nonterminals().len());
        let (mut least_costs, mut unknown) = (vec![0; rule_count], vec![0; rule_count]);
        let (mut users, mut ready) = (vec![Vec::new(); count], BinaryHeap::new());
        for rule in grammar.rules().filter(|&rule| is_allowed(rule)) {
            let at = rule.index();
            for &symbol in &grammar.rule(rule).rhs {
                let cost = symbol.terminal().and_then(&cost_of);
                least_costs[at] = COST_LIMIT.min(least_costs[at] + cost.unwrap_or(0));
                unknown[at] += usize::from(cost.is_none());
                if let Symbol::Nonterminal(inner) = symbol {
                    users[inner.index()].push(rule);
                }
            }
            ready.extend((unknown[at] == 0).then_some(Reverse((least_costs[at], rule))));
        }
        let (mut productive, mut nonterminals) = (vec![Vec::new(); count], Vec::new());
        while let Some(Reverse((cost, rule))) = ready.pop() {
            let lhs = grammar.rule(rule).lhs;
            nonterminals.extend(productive[lhs.index()].is_empty().then_some(lhs));
            productive[lhs.index()].push(rule);
            for user in std::mem::take(&mut users[lhs.index()]) {
                let at = user.index();
                least_costs[at] = COST_LIMIT.min(least_costs[at] + cost);
                unknown[at] -= 1;
                ready.extend((unknown[at] == 0).then_some(Reverse((least_costs[at], user))));
            }
        }

        let (mut rules, mut is_usable) = (vec![Vec::new(); count], vec![false; rule_count]);
        let mut pending = vec![Nonterminal::ACCEPT];
        while let Some(lhs) = pending.pop() {
            for rule in std::mem::take(&mut productive[lhs.index()]) {
                is_usable[rule.index()] = true;
                rules[lhs.index()].push(rule);
                pending.extend(grammar.rule(rule).rhs.iter().filter_map(|it| it.nonterminal()));
            }
        }
        Self { least_costs, rules, is_usable, nonterminals }
    }

    #[inline]
    pub fn contains(&self, rule: RuleId) -> bool {
        self.is_usable[rule.index()]
    }

    #[inline]
    pub fn rules_of(&self, nonterminal: Nonterminal) -> &[RuleId] {
        &self.rules[nonterminal.index()]
    }

    #[inline]
    pub fn least_cost(&self, rule: RuleId) -> u32 {
        self.least_costs[rule.index()]
    }

    /// The cost of the cheapest rule of `nonterminal`.
    #[inline]
    pub fn least_cost_of(&self, nonterminal: Nonterminal) -> u32 {
        self.rules_of(nonterminal).first().map_or(0, |&rule| self.least_cost(rule))
    }
}
