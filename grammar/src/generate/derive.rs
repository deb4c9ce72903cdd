//! Random derivations: the tokens of a program, and the tree that it must get.

use carbon_syntax::operators::{Fixity, Level};
use carbon_syntax::{Node, TokenId};
use seeded_dice::Dice;

use super::atlas::Atlas;
use super::side_rules::SideRules;
use super::site::{Pairing, Site};
use super::word::Word;
use crate::model::{Grammar, Item, ProductionId, Repeat, Token};

/// How often a part that breaks a side rule is derived again before its parent gives up.
const ATTEMPTS: usize = 4;
const RETRIES_PER_ROUTE: usize = 24;
/// How many routes are tried before a goal is left out.
const ROUTES: usize = 12;

/// What a derivation must contain at the end of a route.
#[derive(Clone, Debug)]
pub(super) enum Target {
    Production(ProductionId),
    /// Tokens that need not be valid there. They have no nodes.
    Words(Vec<Word>),
}

/// One top-level item that is steered to contain a target.
#[derive(Clone, Debug)]
pub(super) struct Goal {
    /// From the file down to the site of the target.
    pub(super) route: Vec<Site>,
    pub(super) target: Target,
}

impl Goal {
    pub(super) fn at(site: Site, target: Target, atlas: &Atlas, dice: &mut Dice) -> Self {
        let mut route = atlas.route_to(atlas.grammar.production(site.production).rule, dice);
        route.push(site);
        Self { route, target }
    }
}

#[derive(Clone, Copy)]
struct Steering<'goal> {
    route: &'goal [Site],
    target: &'goal Target,
}

#[derive(Default)]
pub(super) struct Derivation {
    pub(super) words: Vec<Word>,
    pub(super) nodes: Vec<Node>,
    pub(super) pairings: Vec<Pairing>,
    /// Whether a goal was left out.
    pub(super) falls_short: bool,
}

/// A part could not be made to keep the side rules.
struct Vetoed;

pub(super) struct Deriver<'a> {
    atlas: &'a Atlas,
    dice: &'a mut Dice,
    /// By production. They differ from case to case, so that some cases are full of what is rare.
    weights: Vec<u8>,
    /// Space for the weights of one choice, summed up.
    running_totals: Vec<usize>,
    /// One expression in this many is meant to have no operator.
    plainness: usize,
    side_rules: Option<SideRules>,
    retries_left: usize,
    out: Derivation,
}

impl<'a> Deriver<'a> {
    /// Without `side_rules`, the program matches the grammar but may be invalid all the same.
    pub(super) fn new(atlas: &'a Atlas, dice: &'a mut Dice, side_rules: Option<SideRules>) -> Self {
        let weights = atlas.grammar.production_ids().map(|_| dice.pick(&[1, 4, 4, 16])).collect();
        let plainness = dice.pick(&[1, 2, 2, 3, 6]);
        Self {
            atlas,
            dice,
            weights,
            running_totals: vec![0; atlas.grammar.productions.len()],
            plainness,
            side_rules,
            retries_left: 0,
            out: Derivation::default(),
        }
    }

    /// A file with one item for each goal that can be met, of about `budget` tokens in all.
    pub(super) fn file(mut self, goals: &[Goal], budget: usize) -> Derivation {
        let production = self.atlas.grammar.rule(Grammar::FILE).productions[0];
        for (index, item) in self.atlas.grammar.production(production).items.iter().enumerate() {
            if let Item::Token(token) = item {
                self.token(*token, None, 0, &mut Vec::new());
                continue;
            }
            let site = Site { production, item: index };
            goals.iter().for_each(|goal| self.pursue(goal.clone(), site, budget / goals.len()));
        }
        self.out
    }

    /// Adds one item to the file. Where the side rules bar the goal's route, it takes another,
    /// with more tokens to spend.
    fn pursue(&mut self, mut goal: Goal, site: Site, budget: usize) {
        for extra in 0..ROUTES {
            self.retries_left = RETRIES_PER_ROUTE;
            let steering = Steering { route: &goal.route[1..], target: &goal.target };
            if self.child(site, budget + 2 * extra, Some(steering)).is_ok() {
                return;
            }
            goal = Goal::at(goal.route[goal.route.len() - 1], goal.target, self.atlas, self.dice);
        }
        self.out.falls_short = true;
    }

    fn production(
        &mut self,
        id: ProductionId,
        budget: usize,
        steering: Option<Steering>,
    ) -> Result<(), Vetoed> {
        let production = self.atlas.grammar.production(id);
        let (first_word, first_node) = (self.out.words.len(), self.out.nodes.len());
        let mut spare = budget.saturating_sub(self.atlas.min_tokens(id));
        let mut open_items =
            production.items.iter().filter(|item| !matches!(item, Item::Token(_))).count();
        let mut deferred = Vec::new();
        for (index, item) in production.items.iter().enumerate() {
            if let Item::Token(token) = item {
                let (grammar, words) = (self.atlas.grammar, &self.out.words);
                if self
                    .side_rules
                    .is_some_and(|rules| !rules.admit_next(grammar, words, token.kind))
                {
                    return Err(Vetoed);
                }
                self.token(*token, production.fixity, first_node, &mut deferred);
                continue;
            }
            let site = Site { production: id, item: index };
            let share =
                if open_items == 1 { spare } else { self.dice.below(2 * spare / open_items + 1) };
            let steering = steering.filter(|steering| steering.route[0] == site);
            let steering =
                steering.map(|Steering { route, target }| Steering { route: &route[1..], target });
            let before = self.out.words.len();
            self.repeated(site, share, steering)?;
            spare = spare.saturating_sub((self.out.words.len() - before).saturating_sub(1));
            open_items -= 1;
        }
        self.out.nodes.append(&mut deferred);
        let is_lawful = self.side_rules.as_mut().is_none_or(|side_rules| {
            let nodes = &self.out.nodes[first_node..];
            side_rules.admit(self.atlas.grammar, production, &self.out.words, first_word, nodes)
        });
        if is_lawful { Ok(()) } else { Err(Vetoed) }
    }

    fn token(
        &mut self,
        token: Token,
        fixity: Option<Fixity>,
        first_node: usize,
        deferred: &mut Vec<Node>,
    ) {
        let id = TokenId::new(self.out.words.len());
        self.out.words.push(Word { kind: token.kind, fixity });
        if let Some(kind) = token.front {
            self.out.nodes.insert(first_node, Node::new(kind, id));
        }
        self.out.nodes.extend(token.here.map(|kind| Node::new(kind, id)));
        deferred.extend(token.end.map(|kind| Node::new(kind, id)));
    }

    fn repeated(
        &mut self,
        site: Site,
        budget: usize,
        steering: Option<Steering>,
    ) -> Result<(), Vetoed> {
        let repeat = match self.atlas.item(site) {
            Item::Rule(_, repeat) => repeat,
            _ => Repeat::Once,
        };
        let wanted = match repeat {
            Repeat::Once => 1,
            Repeat::Optional => {
                usize::from(self.dice.below(budget + 1) > 0 && !self.dice.one_in(4))
            }
            _ => self.dice.pick(&[0, 0, 1, 1, 2, 3, 5]).min(budget),
        };
        let count = wanted.max(usize::from(repeat.is_required() || steering.is_some()));
        let steered = self.dice.below(count);
        (0..count).try_for_each(|index| {
            self.child(site, budget / count, steering.filter(|_| index == steered))
        })
    }

    fn child(
        &mut self,
        site: Site,
        budget: usize,
        steering: Option<Steering>,
    ) -> Result<(), Vetoed> {
        let Derivation { words, nodes, pairings, .. } = &self.out;
        let (words, nodes, pairings, side_rules) =
            (words.len(), nodes.len(), pairings.len(), self.side_rules);
        for _ in 0..ATTEMPTS {
            let (child, steering) = match steering {
                None => (self.choose(site, budget), None),
                Some(Steering { route: [next, ..], .. }) => (next.production, steering),
                Some(Steering { target: Target::Production(target), .. }) => (*target, None),
                Some(Steering { target: Target::Words(words), .. }) => {
                    self.out.words.extend(words);
                    return Ok(());
                }
            };
            self.out.pairings.push(Pairing { site, child });
            if self.production(child, budget, steering).is_ok() {
                return Ok(());
            }
            self.out.words.truncate(words);
            self.out.nodes.truncate(nodes);
            self.out.pairings.truncate(pairings);
            self.side_rules = side_rules;
            // Without a limit on them all, retries inside retries would take exponential time.
            self.retries_left = self.retries_left.checked_sub(1).ok_or(Vetoed)?;
        }
        Err(Vetoed)
    }

    /// A production that fits the budget, or one of the smallest.
    fn choose(&mut self, site: Site, budget: usize) -> ProductionId {
        let atlas = self.atlas;
        let is_plain = atlas.item(site).slot().is_some() && self.dice.one_in(self.plainness);
        let (choices, smallest) = if is_plain {
            let plain = &atlas.grammar.rule(atlas.grammar.level_rule(Level::Suffix)).productions;
            (plain.as_slice(), atlas.smallest_of(plain))
        } else {
            (atlas.choices(site), atlas.smallest_choice(site))
        };
        let (weights, totals) = (&self.weights[..], &mut self.running_totals[..choices.len()]);
        let mut total = 0;
        for (running, &id) in totals.iter_mut().zip(choices) {
            let fits = atlas.min_tokens(id) <= smallest + budget;
            total += usize::from(fits) * usize::from(weights[id.0]);
            *running = total;
        }
        let roll = self.dice.below(total);
        choices[totals.partition_point(|&total| total <= roll)]
    }
}
