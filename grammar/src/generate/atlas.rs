//! What the generator needs to know about the grammar: how small each rule can be, and how to get
//! from a file to any production.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use carbon_syntax::operators::Slot;
use carbon_syntax::{Edition, TokenKind};
use seeded_dice::Dice;

use super::side_rules;
use super::site::{Pairing, Site};
use crate::model::{Grammar, Item, ProductionId, RuleId};

pub(super) struct Atlas {
    pub(super) grammar: &'static Grammar,
    /// By production and item, the productions that can stand there.
    choices: Vec<Vec<Vec<ProductionId>>>,
    /// By production, the fewest tokens that it can have.
    min_tokens: Vec<usize>,
    /// By production and item, the fewest tokens that one of its choices can have.
    smallest_choices: Vec<Vec<usize>>,
    /// By production, where a valid program can have it.
    sites: Vec<Vec<Site>>,
    /// By rule, where it is used, and how many steps it is from the file.
    uses: Vec<Vec<Site>>,
    depths: Vec<usize>,
    /// Each production once under each parent that a valid program can have it under. Those that
    /// the order of a file has a say in come first, so that no two need share a program.
    pub(super) pairings: Vec<Pairing>,
    /// The pairings that match the productions, but break a restriction or a side rule.
    pub(super) forbidden_pairings: Vec<Pairing>,
    /// Productions that give every node kind between them.
    pub(super) showcase: Vec<ProductionId>,
    /// The rows of the operator table.
    pub(super) operators: Vec<ProductionId>,
    /// The expression slots outside the operator table.
    pub(super) slots: Vec<(Site, Slot)>,
}

const UNKNOWN: usize = usize::MAX / 1024;

impl Atlas {
    pub(super) fn of(edition: Edition) -> &'static Self {
        static ATLASES: [OnceLock<Atlas>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
        ATLASES[edition as usize].get_or_init(|| Self::new(Grammar::of(edition)))
    }

    fn new(grammar: &'static Grammar) -> Self {
        let is_operator = |&id: &ProductionId| grammar.production(id).fixity.is_some();
        let mut kinds = BTreeSet::new();
        let gives_new_kind = |&id: &ProductionId| {
            let (known, tokens) = (kinds.len(), grammar.production(id).tokens());
            kinds.extend(tokens.flat_map(|token| [token.front, token.here, token.end]).flatten());
            kinds.len() > known
        };
        let mut atlas = Self {
            grammar,
            choices: Vec::new(),
            min_tokens: vec![UNKNOWN; grammar.productions.len()],
            smallest_choices: Vec::new(),
            sites: vec![Vec::new(); grammar.productions.len()],
            uses: vec![Vec::new(); grammar.rules.len()],
            depths: vec![UNKNOWN; grammar.rules.len()],
            pairings: Vec::new(),
            forbidden_pairings: Vec::new(),
            showcase: grammar.production_ids().filter(gives_new_kind).collect(),
            operators: grammar.production_ids().filter(is_operator).collect(),
            slots: Vec::new(),
        };
        grammar.production_ids().for_each(|production| atlas.survey(production));
        let is_ordered = |id| {
            let keywords =
                [TokenKind::Package, TokenKind::Library, TokenKind::Import, TokenKind::Export];
            grammar.production(id).tokens().any(|token| keywords.contains(&token.kind))
        };
        atlas.pairings.sort_by_cached_key(|pairing| {
            !is_ordered(pairing.site.production) && !is_ordered(pairing.child)
        });
        atlas.depths[Grammar::FILE.0] = 0;
        while atlas.improve_estimates() {}
        let by_item = |items: &Vec<Vec<_>>| items.iter().map(|it| atlas.smallest_of(it)).collect();
        atlas.smallest_choices = atlas.choices.iter().map(by_item).collect();
        atlas
    }

    fn survey(&mut self, production: ProductionId) {
        let grammar = self.grammar;
        let (mut by_item, mut by_child) = (Vec::new(), BTreeMap::new());
        for (index, &item) in grammar.production(production).items.iter().enumerate() {
            let site = Site { production, item: index };
            let rules = grammar.rules_of(item);
            rules.iter().for_each(|rule| self.uses[rule.0].push(site));
            let choices: Vec<_> =
                rules.iter().flat_map(|&rule| &grammar.rule(rule).productions).copied().collect();
            let (allowed, forbidden): (Vec<_>, Vec<_>) = (choices.iter())
                .map(|&child| Pairing { site, child })
                .partition(|&pairing| side_rules::allow(grammar, pairing));
            for pairing in allowed {
                self.sites[pairing.child.0].push(site);
                by_child.insert(pairing.child, pairing);
            }
            self.forbidden_pairings.extend(forbidden);
            if let (Item::Slot { slot, .. }, None) = (item, grammar.production(production).fixity) {
                self.slots.push((site, slot));
            }
            by_item.push(choices);
        }
        self.choices.push(by_item);
        self.pairings.extend(by_child.into_values());
    }

    /// One round towards the least sizes and depths. Returns whether any fell.
    fn improve_estimates(&mut self) -> bool {
        let before = (self.min_tokens.clone(), self.depths.clone());
        for production in self.grammar.production_ids() {
            let sites = (0..self.choices[production.0].len()).map(|item| Site { production, item });
            self.min_tokens[production.0] =
                sites.map(|site| self.min_tokens_at(site)).sum::<usize>().min(UNKNOWN);
        }
        for rule in 1..self.depths.len() {
            let nearest = self.uses[rule].iter().map(|&site| self.depth_of(site) + 1).min();
            self.depths[rule] = nearest.unwrap_or(UNKNOWN).min(UNKNOWN);
        }
        (&self.min_tokens, &self.depths) != (&before.0, &before.1)
    }

    pub(super) fn item(&self, site: Site) -> Item {
        self.grammar.production(site.production).items[site.item]
    }

    pub(super) fn choices(&self, site: Site) -> &[ProductionId] {
        &self.choices[site.production.0][site.item]
    }

    pub(super) fn min_tokens(&self, production: ProductionId) -> usize {
        self.min_tokens[production.0]
    }

    /// The fewest tokens that one of these can have.
    pub(super) fn smallest_of(&self, choices: &[ProductionId]) -> usize {
        choices.iter().map(|&id| self.min_tokens(id)).min().unwrap_or_default()
    }

    pub(super) fn smallest_choice(&self, site: Site) -> usize {
        self.smallest_choices[site.production.0][site.item]
    }

    fn min_tokens_at(&self, site: Site) -> usize {
        match self.item(site) {
            Item::Token(_) => 1,
            item if !item.is_required() => 0,
            _ => self
                .choices(site)
                .iter()
                .map(|&child| self.min_tokens(child))
                .min()
                .unwrap_or(UNKNOWN),
        }
    }

    fn depth_of(&self, site: Site) -> usize {
        self.depths[self.grammar.production(site.production).rule.0]
    }

    /// A random place where `production` can stand, or `None` for that of the file.
    pub(super) fn site_for(&self, production: ProductionId, dice: &mut Dice) -> Option<Site> {
        let sites = &self.sites[production.0];
        (!sites.is_empty()).then(|| dice.pick(sites))
    }

    /// The sites to pass through from the file down to `rule`, by a way with a few detours.
    pub(super) fn route_to(&self, mut rule: RuleId, dice: &mut Dice) -> Vec<Site> {
        let mut route = Vec::new();
        let mut detours = dice.below(4);
        while rule != Grammar::FILE {
            let site = dice.pick(&self.uses[rule.0]);
            let is_detour = self.depth_of(site) >= self.depths[rule.0];
            if !is_detour || detours > 0 {
                detours -= usize::from(is_detour);
                route.push(site);
                rule = self.grammar.production(site.production).rule;
            }
        }
        route.reverse();
        route
    }
}
