//! The shortest tokens for each symbol, and the shortest source to put each symbol in.

use rustc_hash::FxHashSet;

use super::grammar::{ProductionId, RuleId, Symbol, TokenRole};
use super::index::GrammarIndex;
use crate::ordering::OrderBy;

const UNREACHABLE: u64 = u64::MAX / 4;
/// What is avoided is still used where there is no other way.
const AVOIDED_COST: u64 = 100_000;
/// A symbol whose shortest sentence costs more is left alone: a few rules can double a length often.
const HIGHEST_COST: u64 = 50 * AVOIDED_COST;
const LONGEST_SENTENCE: usize = 2000;

/// What a parser is known to get wrong.
#[derive(Clone, Debug, Default)]
pub struct Avoided {
    /// Tokens, and the representatives of nonterminals.
    pub symbols: FxHashSet<Symbol>,
    /// Productions.
    pub productions: FxHashSet<ProductionId>,
    /// The forms of rules.
    pub rules: FxHashSet<RuleId>,
}

impl Avoided {
    /// Adds all that `other` has.
    pub fn extend(&mut self, other: &Self) {
        self.symbols.extend(&other.symbols);
        self.productions.extend(&other.productions);
        self.rules.extend(&other.rules);
    }

    /// Whether nothing is avoided.
    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty() && self.productions.is_empty() && self.rules.is_empty()
    }
}

/// A place in a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Use {
    /// The rule.
    pub rule: RuleId,
    /// An index into its right side.
    pub position: usize,
}

/// Shortest sentences by the rules alone. Precedence or a side rule may still refuse one.
pub struct Shortest {
    index: &'static GrammarIndex,
    costs: Vec<u64>,
    rule_costs: Vec<u64>,
    best_rules: Vec<Option<RuleId>>,
    context_costs: Vec<u64>,
    /// By symbol, with the one in the shortest source first.
    uses: Vec<Vec<Use>>,
}

impl Shortest {
    /// Sentences that keep clear of `avoided` where they can.
    pub fn new(index: &'static GrammarIndex, avoided: &Avoided) -> Self {
        let penalty = |is_avoided: bool| u64::from(is_avoided) * AVOIDED_COST;
        let token_cost = |symbol| match index.role(symbol) {
            _ if index.spellings(symbol).is_empty() => UNREACHABLE,
            _ if avoided.symbols.contains(&symbol) => AVOIDED_COST,
            Some(TokenRole::Name) => 10,
            Some(TokenRole::Literal) => 11,
            // So that a name is preferred to `()`.
            _ if index.bracket(symbol).is_some() => 15,
            _ => 12,
        };
        let own_cost = |id| {
            let rule = index.rule(id);
            penalty(
                avoided.symbols.contains(&index.representative(rule.lhs))
                    || avoided.productions.contains(&rule.production)
                    || avoided.rules.contains(&index.form(id)),
            )
        };
        let own_costs: Vec<u64> = index.rule_ids().map(own_cost).collect();
        let mut costs: Vec<u64> = index.symbols().map(token_cost).collect();
        let mut rule_costs = vec![UNREACHABLE; own_costs.len()];
        let mut best_rules = vec![None; costs.len()];
        until_settled(|| {
            let mut has_changed = false;
            // Grammars are written from the top down, and costs come from the bottom up.
            for (id, rule) in index.grammar.rules.iter().enumerate().rev() {
                let parts = rule.rhs.iter().map(|symbol| costs[symbol.0 as usize]);
                let cost = parts.fold(own_costs[id], u64::saturating_add);
                rule_costs[id] = if cost > HIGHEST_COST { UNREACHABLE } else { cost };
                if rule_costs[id] < costs[rule.lhs.0 as usize] {
                    costs[rule.lhs.0 as usize] = cost;
                    best_rules[rule.lhs.0 as usize] = Some(RuleId(id as u32));
                    has_changed = true;
                }
            }
            has_changed
        });
        let (context_costs, uses) = (vec![UNREACHABLE; costs.len()], vec![Vec::new(); costs.len()]);
        let mut shortest = Self { index, costs, rule_costs, best_rules, context_costs, uses };
        shortest.find_contexts();
        shortest
    }

    fn find_contexts(&mut self) {
        let index = self.index;
        let usable = index.rule_ids().filter(|id| self.rule_costs[id.0 as usize] < UNREACHABLE);
        let places =
            |rule| (0..index.rule(rule).rhs.len()).map(move |position| Use { rule, position });
        let all: Vec<Use> = usable.flat_map(places).collect();
        let symbol = |place: Use| index.rule(place.rule).rhs[place.position].0 as usize;
        self.context_costs[index.grammar.start.0 as usize] = 0;
        until_settled(|| {
            let mut has_changed = false;
            for &place in &all {
                let cost = self.use_cost(place);
                if cost < self.context_costs[symbol(place)] {
                    (self.context_costs[symbol(place)], has_changed) = (cost, true);
                }
            }
            has_changed
        });
        let mut uses = std::mem::take(&mut self.uses);
        for &place in all.iter().filter(|&&place| self.use_cost(place) < UNREACHABLE) {
            uses[symbol(place)].push(place);
        }
        uses.iter_mut().for_each(|uses| uses.order_by(|&place| self.use_cost(place)));
        self.uses = uses;
    }

    /// Each step costs something, so that the cheapest uses lead up to the start.
    fn use_cost(&self, place: Use) -> u64 {
        let rule = self.index.rule(place.rule);
        let rest = self.rule_costs[place.rule.0 as usize] - self.cost(rule.rhs[place.position]);
        self.context_costs[rule.lhs.0 as usize].saturating_add(100 * rest + 1)
    }

    fn cost(&self, symbol: Symbol) -> u64 {
        self.costs[symbol.0 as usize]
    }

    /// Whether some source has the rule and nothing that is avoided.
    pub fn is_clear(&self, rule: RuleId) -> bool {
        self.rule_costs[rule.0 as usize] < AVOIDED_COST
            && self.context_costs[self.index.rule(rule).lhs.0 as usize] < 100 * AVOIDED_COST
    }

    /// The tokens for these symbols, one after another.
    pub fn expand(&self, symbols: &[Symbol]) -> Option<Vec<Symbol>> {
        let (mut tokens, mut pending) = (Vec::new(), Vec::from_iter(symbols.iter().rev().copied()));
        while let Some(symbol) = pending.pop() {
            match self.best_rules[symbol.0 as usize] {
                _ if self.cost(symbol) >= UNREACHABLE || tokens.len() > LONGEST_SENTENCE => {
                    return None;
                }
                Some(_) if self.cost(symbol) == 0 => {}
                Some(rule) => pending.extend(self.index.rule(rule).rhs.iter().rev()),
                None => tokens.push(symbol),
            }
        }
        Some(tokens)
    }

    /// The tokens for a rule.
    pub fn of_rule(&self, rule: RuleId) -> Option<Vec<Symbol>> {
        self.expand(&self.index.rule(rule).rhs)
    }

    /// The rules of a symbol that can be written, the shortest first.
    pub fn rules_of(&self, symbol: Symbol) -> Vec<RuleId> {
        let mut rules = self.index.rules_of(symbol).to_vec();
        rules.retain(|id| self.rule_costs[id.0 as usize] < UNREACHABLE);
        rules.order_by(|id| self.rule_costs[id.0 as usize]);
        rules
    }

    /// Where a symbol is used, with the place in the shortest source first.
    pub fn uses(&self, symbol: Symbol) -> &[Use] {
        self.uses.get(symbol.0 as usize).map_or(&[], Vec::as_slice)
    }

    /// The tokens before and after a symbol in the shortest source that has it.
    pub fn context(&self, symbol: Symbol) -> Option<[Vec<Symbol>; 2]> {
        match symbol == self.index.grammar.start {
            true => Some(Default::default()),
            false => self.context_of(*self.uses(symbol).first()?),
        }
    }

    /// The tokens before and after a place in the shortest source that has it.
    pub fn context_of(&self, mut place: Use) -> Option<[Vec<Symbol>; 2]> {
        let (mut before, mut after) = (Vec::new(), Vec::new());
        loop {
            let rule = self.index.rule(place.rule);
            before.splice(..0, self.expand(&rule.rhs[..place.position])?);
            after.extend(self.expand(&rule.rhs[place.position + 1..])?);
            if rule.lhs == self.index.grammar.start {
                return Some([before, after]);
            }
            place = *self.uses(rule.lhs).first()?;
        }
    }

    /// Places for a symbol in different constructs, in about the order of their sources' lengths.
    /// Unit rules and lists are looked through.
    pub fn places(&self, symbol: Symbol, most: usize) -> Vec<Use> {
        let (mut places, mut seen) = (Vec::new(), vec![symbol]);
        let mut next = 0;
        while let Some(&symbol) = seen.get(next) {
            next += 1;
            for &place in self.uses(symbol) {
                let rule = self.index.rule(place.rule);
                if rule.rhs.len() > 1 || rule.lhs == self.index.grammar.start {
                    places.push(place);
                } else if !seen.contains(&rule.lhs) {
                    seen.push(rule.lhs);
                }
            }
        }
        places.order_by(|&place| self.use_cost(place));
        let mut productions = FxHashSet::default();
        places.retain(|place| {
            let rule = self.index.rule(place.rule);
            let from_end = rule.rhs.len() - place.position;
            productions.insert((self.index.family(rule.production), from_end))
        });
        places.truncate(most);
        places
    }
}

fn until_settled(mut round: impl FnMut() -> bool) {
    while round() {}
}
