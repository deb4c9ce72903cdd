//! What the generator needs to know about the grammar: how small each rule can be, and how to get
//! from a file to any production.

use carbon_syntax::operators::Slot;
use carbon_syntax::{NodeKind, TokenKind};

use super::dice::Dice;
use crate::model::{Grammar, Item, ProductionId, RuleId};

/// One item of one production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Site {
    pub(super) production: ProductionId,
    pub(super) item: usize,
}

/// A production directly under a parent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pairing {
    pub(super) site: Site,
    pub(super) child: ProductionId,
}

pub(super) struct Atlas {
    pub(super) grammar: &'static Grammar,
    /// By production and item, the productions that can stand there.
    choices: Vec<Vec<Vec<ProductionId>>>,
    /// By production, the fewest tokens that it can have.
    min_tokens: Vec<usize>,
    /// By rule, where it is used, and how many steps it is from the file.
    uses: Vec<Vec<Site>>,
    depths: Vec<usize>,
    pub(super) pairings: Vec<Pairing>,
    /// The pairings that a side rule has a say in.
    pub(super) delicate_pairings: Vec<Pairing>,
    /// The expression slots outside the operator table.
    pub(super) slots: Vec<(Site, Slot)>,
}

const UNKNOWN: usize = usize::MAX / 1024;

impl Atlas {
    pub(super) fn new(grammar: &'static Grammar) -> Self {
        let mut atlas = Self {
            grammar,
            choices: Vec::new(),
            min_tokens: vec![UNKNOWN; grammar.productions.len()],
            uses: vec![Vec::new(); grammar.rules.len()],
            depths: vec![UNKNOWN; grammar.rules.len()],
            pairings: Vec::new(),
            delicate_pairings: Vec::new(),
            slots: Vec::new(),
        };
        grammar.production_ids().for_each(|production| atlas.survey(production));
        atlas.depths[Grammar::FILE.0] = 0;
        while atlas.improve_estimates() {}
        atlas.delicate_pairings =
            atlas.pairings.iter().copied().filter(|&p| atlas.is_delicate(p)).collect();
        atlas
    }

    fn survey(&mut self, production: ProductionId) {
        let grammar = self.grammar;
        let mut by_item = Vec::new();
        for (index, &item) in grammar.production(production).items.iter().enumerate() {
            let site = Site { production, item: index };
            let rules = grammar.rules_of(item);
            rules.iter().for_each(|rule| self.uses[rule.0].push(site));
            let choices: Vec<_> =
                rules.iter().flat_map(|&rule| &grammar.rule(rule).productions).copied().collect();
            self.pairings.extend(choices.iter().map(|&child| Pairing { site, child }));
            if let (Item::Slot(slot), None) = (item, grammar.production(production).fixity) {
                self.slots.push((site, slot));
            }
            by_item.push(choices);
        }
        self.choices.push(by_item);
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

    fn is_delicate(&self, pairing: Pairing) -> bool {
        use NodeKind::{ChoiceIntroducer, ExportIntroducer, ImportIntroducer, LibraryIntroducer};
        use NodeKind::{PackageIntroducer, RequireIntroducer};
        let (parent, child) = (
            self.grammar.production(pairing.site.production),
            self.grammar.production(pairing.child),
        );
        let starts_with = |kinds: &[TokenKind]| {
            child.tokens().next().is_some_and(|token| kinds.contains(&token.kind))
        };
        match (parent.introducer(), child.introducer()) {
            (_, Some(PackageIntroducer | LibraryIntroducer | ImportIntroducer)) => true,
            (_, Some(ExportIntroducer | RequireIntroducer)) => true,
            (Some(ChoiceIntroducer), _) => pairing.site.item == 0,
            (Some(ImportIntroducer), _) => starts_with(&[TokenKind::Export]),
            (Some(NodeKind::LetIntroducer), _) => {
                starts_with(&[TokenKind::Extern, TokenKind::ExternBeforeLibrary])
            }
            _ => false,
        }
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

    fn min_tokens_at(&self, site: Site) -> usize {
        match self.item(site) {
            Item::Token(_) => 1,
            Item::Rule(_, repeat) if !repeat.is_required() => 0,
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
