//! The smallest sentence for each target, or why it has none.

use std::sync::{Arc, OnceLock};

use super::complete;
use super::contexts::{Context, Contexts};
use super::coverage::covered_by;
use super::phrase::{COST_LIMIT, Chain, TERMINAL_COST, without_ends};
use super::sites::Sites;
use super::target::{Obstacle, Pair, Target, Targets};
use super::usable::Usable;
use crate::ids::{RuleId, StateId, Terminal};
use crate::limits;
use crate::parse::Verdict;
use crate::tables::{Decision, Item, Outcome};

/// LALR's lookaheads are merged from all contexts, so a conflict does not come up in each.
const CONTEXTS_FOR_A_DECISION: usize = 64;

pub(super) struct Aim {
    pub sites: Sites,
    pub targets: Targets,
    contexts: Contexts,
    /// The rules that could be used if only `error` were forbidden.
    without_error: Usable,
    /// By the index of a target.
    found: Vec<OnceLock<Result<Box<[Terminal]>, Obstacle>>>,
}

/// The cheapest sentence so far.
struct Best {
    cost: u32,
    sentence: Option<Vec<Terminal>>,
    chain: Chain,
}

impl Aim {
    pub fn new(sites: Sites) -> Self {
        let targets = Targets::new(&sites.tables, |rule| sites.usable.contains(rule));
        let cost_of = |terminal| (terminal != Terminal::ERROR).then_some(TERMINAL_COST);
        Self {
            contexts: Contexts::new(&sites),
            without_error: Usable::new(sites.grammar(), cost_of, |_| true),
            found: vec![OnceLock::new(); targets.count],
            sites,
            targets,
        }
    }

    pub fn sentence(&self, target: Target) -> Option<&[Terminal]> {
        self.find(target).ok().filter(|_| !self.is_forbidden_by_nonassoc(target))
    }

    pub fn obstacle(&self, target: Target) -> Option<Obstacle> {
        self.find(target).err()
    }

    /// What a parser would accept if it took `%nonassoc` for `%left`.
    pub fn nonassociative_input(&self, target: Target) -> Option<&[Terminal]> {
        self.is_forbidden_by_nonassoc(target).then(|| self.find(target).ok())?
    }

    fn is_forbidden_by_nonassoc(&self, target: Target) -> bool {
        let decisions = self.sites.tables.decisions();
        matches!(target, Target::Decision(index) if decisions[index].outcome == Outcome::Error)
    }

    /// The pairs that may have a sentence, by the least that it could cost.
    pub fn pairs_by_size(&self) -> Vec<Target> {
        let with_cost = |pair: Pair| {
            let (_, context) = self.contexts_of(pair.parent).first()?;
            Some((context.profile.cost + self.least_cost(pair)?, pair))
        };
        let mut pairs: Vec<_> = self.targets.pairs().filter_map(with_cost).collect();
        pairs.sort_by_key(|&(cost, _)| cost / TERMINAL_COST);
        pairs.into_iter().map(|(_, pair)| Target::Pair(pair)).collect()
    }

    fn least_cost(&self, Pair { parent, child, .. }: Pair) -> Option<u32> {
        let (usable, inner) = (&self.sites.usable, self.sites.grammar().rule(child).lhs);
        (usable.contains(parent) && usable.contains(child)).then(|| {
            usable.least_cost(parent) + usable.least_cost(child) - usable.least_cost_of(inner)
        })
    }

    fn contexts_of(&self, rule: RuleId) -> &[(StateId, Arc<Context>)] {
        &self.contexts.by_nonterminal[self.sites.grammar().rule(rule).lhs.index()]
    }

    fn find(&self, target: Target) -> Result<&[Terminal], Obstacle> {
        let index = self.targets.index(target).ok_or(Obstacle::NotFound)?;
        let found = self.found[index].get_or_init(|| {
            if let Some(obstacle) = self.obstacle_in_grammar(target) {
                return Err(obstacle);
            }
            let sentence = match target {
                Target::Decision(at) => {
                    self.with_decision(self.sites.tables.decisions()[at], index)
                }
                _ => Some(self.smallest(target)?),
            };
            sentence.map(Vec::into_boxed_slice).ok_or(Obstacle::NotFound)
        });
        found.as_deref().map_err(|&obstacle| obstacle)
    }

    fn obstacle_of(&self, rule: RuleId) -> Option<Obstacle> {
        if self.sites.usable.contains(rule) {
            None
        } else if self.without_error.contains(rule) {
            Some(Obstacle::Forbidden)
        } else if self.sites.grammar().rule(rule).is_useful {
            Some(Obstacle::ErrorRecovery)
        } else {
            Some(Obstacle::Useless)
        }
    }

    fn obstacle_in_grammar(&self, target: Target) -> Option<Obstacle> {
        let of_rule = |rule| self.obstacle_of(rule);
        match target {
            Target::Rule(rule) => of_rule(rule),
            Target::Pair(pair) => [pair.parent, pair.child].into_iter().filter_map(of_rule).min(),
            Target::State(_) => None,
            Target::Decision(index) => {
                let Decision { rule, terminal, .. } = self.sites.tables.decisions()[index];
                let is_error = terminal == Terminal::ERROR;
                let obstacle = if is_error { Obstacle::ErrorRecovery } else { Obstacle::Forbidden };
                of_rule(rule).or(self.sites.sets_holding(terminal).is_none().then_some(obstacle))
            }
        }
    }

    fn smallest(&self, target: Target) -> Result<Vec<Terminal>, Obstacle> {
        let (sites, usable) = (&self.sites, &self.sites.usable);
        let mut best = Best { cost: COST_LIMIT, sentence: None, chain: Chain::default() };
        match target {
            Target::Rule(rule) => {
                self.search(&mut best, rule, usable.least_cost(rule), |chain, state| {
                    sites.follow_rule(chain, state, rule)
                })
            }
            Target::Pair(pair @ Pair { parent, position, child }) => {
                let rhs = &sites.grammar().rule(parent).rhs;
                self.search(
                    &mut best,
                    parent,
                    self.least_cost(pair).unwrap_or(0),
                    |chain, state| {
                        let state = sites.follow(chain, state, &rhs[..position])?;
                        sites.follow_rule(chain, state, child)?;
                        let state = sites.state_after(state, &rhs[position..=position])?;
                        sites.follow_rest(chain, state, &rhs[position + 1..], parent)
                    },
                );
            }
            Target::State(wanted) => {
                let items = sites.tables.kernel(wanted).iter();
                for &Item { rule, dot } in items.filter(|item| usable.contains(item.rule)) {
                    let read = &sites.grammar().rule(rule).rhs[..dot as usize];
                    self.search(&mut best, rule, usable.least_cost(rule), |chain, state| {
                        sites.state_after(state, read).filter(|&reached| reached == wanted)?;
                        sites.follow_rule(chain, state, rule)
                    });
                }
                // The state may be reached only by way of a rule that cannot be used.
                let items = sites.tables.kernel(wanted).iter().filter(|_| best.sentence.is_none());
                items.filter_map(|item| self.obstacle_of(item.rule)).max().map_or(Ok(()), Err)?;
            }
            Target::Decision(_) => {}
        }
        let is_cut = best.chain.is_approximate || best.chain.steps > limits::SEARCH_STEPS;
        match best.sentence.map(without_ends) {
            Some(sentence) if sites.tables.recognize(&sentence) == Verdict::Accepted => {
                Ok(sentence)
            }
            None if !(is_cut || sites.is_approximate || self.contexts.is_approximate) => {
                Err(Obstacle::Conflicts)
            }
            _ => Err(Obstacle::NotFound),
        }
    }

    /// Tries `fill`, whose phrases cost `least` or more, in the contexts of the left side of `rule`.
    fn search(
        &self,
        best: &mut Best,
        rule: RuleId,
        least: u32,
        fill: impl Fn(&mut Chain, StateId) -> Option<()>,
    ) {
        let Best { cost, sentence, chain } = best;
        for (state, context) in self.contexts_of(rule) {
            if context.profile.cost + least >= *cost || chain.steps > limits::SEARCH_STEPS {
                chain.is_approximate |= sentence.is_none();
                return;
            }
            context.open(chain);
            let end =
                fill(chain, *state).and_then(|()| chain.cheapest_before(context.profile.first));
            if let Some(end) = end.filter(|end| end.profile.cost < *cost) {
                *cost = end.profile.cost;
                let phrase = self.sites.spell(chain, end);
                *sentence = Some([&context.before[..], &phrase, &context.after].concat());
            }
        }
    }

    /// Writes the rule up to its end, then the terminal, and then the shortest ending.
    fn with_decision(&self, decision: Decision, index: usize) -> Option<Vec<Terminal>> {
        let (sites, mut chain) = (&self.sites, Chain::default());
        let rhs = &sites.grammar().rule(decision.rule).rhs;
        let contexts = (self.contexts_of(decision.rule).iter())
            .filter(|(state, _)| sites.state_after(*state, rhs) == Some(decision.state));
        contexts.take(CONTEXTS_FOR_A_DECISION).find_map(|(state, context)| {
            context.open(&mut chain);
            sites.follow(&mut chain, *state, rhs)?;
            let end = chain.cheapest_before(sites.sets_holding(decision.terminal)?)?;
            let phrase = sites.spell(&chain, end);
            let prefix = [&context.before[..], &phrase, &[decision.terminal]].concat();
            let input = match decision.outcome {
                Outcome::Error => {
                    complete::sentence_from(sites, &prefix[..prefix.len() - 1])?;
                    let ending = self.ending_after_reduction(&context.before, decision);
                    without_ends([prefix, ending.unwrap_or_default()].concat())
                }
                _ => complete::sentence_from(sites, &prefix)?,
            };
            // The tables, not the search, chose the reductions just before the terminal.
            let (_, covered) = covered_by(&sites.tables, &self.targets, &input);
            let is_rule = |&at: &usize| at < sites.grammar().rules().len();
            let mut rules = covered.iter().copied().filter(is_rule).map(RuleId::new);
            (covered.contains(&index) && rules.all(|it| sites.usable.contains(it))).then_some(input)
        })
    }

    /// The shortest ending, had the parser reduced after all, and then read the terminal.
    fn ending_after_reduction(
        &self,
        before: &[Terminal],
        decision: Decision,
    ) -> Option<Vec<Terminal>> {
        let lhs = self.sites.grammar().rule(decision.rule).lhs;
        let prefix = [before, self.sites.shortest(lhs.into())?, &[decision.terminal]].concat();
        complete::ending(&self.sites, &self.sites.tables.stack_after(&prefix)?)
    }
}
