//! The smallest program for each production and each pair of productions, in a choice of contexts.

mod plain;

use std::collections::HashSet;

use carbon_syntax::{Edition, TokenKind};
pub use plain::{plain_gap, plain_spelling};

use super::atlas::Atlas;
use super::site::Site;
use super::word::Word;
use crate::model::{Grammar, Item, ProductionId, RuleId};

/// Once a context has been chosen from so many, the rest of it is the smallest that there is.
const ENOUGH_VARIETY: usize = 8;

/// Programs that have one thing each, and as little else as the grammar allows.
///
/// They follow the productions alone. Some break a side rule, and the pairs of operators include
/// those that precedence forbids, so ask [`Grammar::rule_on`] which are valid.
///
/// ```
/// use carbon_grammar::Probes;
///
/// let probes = Probes::new(carbon_syntax::Edition::Y2025);
/// let has = |source| probes.pairs().any(|aim| probes.source(aim, 0) == source);
/// assert!(has("adapt a + a * a;\n") && has("fn a { while (a) {} }\n"));
/// ```
pub struct Probes {
    atlas: &'static Atlas,
    /// By production.
    smallest: Vec<Vec<Word>>,
    /// By rule, where it is used, starting with the place in the smallest program.
    uses: Vec<Vec<Site>>,
    /// One for each production, then the pairs.
    aims: Vec<(RuleId, Vec<Word>)>,
}

/// Brackets count for more, so that a name is preferred to `()`.
fn weight(words: &[Word]) -> usize {
    words.iter().map(|word| if word.kind.is_opener() { 3 } else { 1 }).sum()
}

impl Probes {
    /// The probes of `edition`.
    pub fn new(edition: Edition) -> Self {
        let mut probes = Self {
            atlas: Atlas::of(edition),
            smallest: Vec::new(),
            uses: Vec::new(),
            aims: Vec::new(),
        };
        probes.find_smallest();
        probes.find_uses();
        probes.find_aims();
        probes
    }

    /// The aims that are one production each.
    pub fn productions(&self) -> std::ops::Range<usize> {
        0..self.smallest.len()
    }

    /// The aims that are one production under another, with any between them that only pass it on.
    pub fn pairs(&self) -> std::ops::Range<usize> {
        self.smallest.len()..self.aims.len()
    }

    /// The program for `aim`, on one line. Context 0 is the smallest; others may repeat.
    pub fn source(&self, aim: usize, mut context: usize) -> String {
        let (mut rule, mut words) = self.aims[aim].clone();
        let header = ["package a; ", "library default; "][context % 2];
        let mut variety = 1;
        while rule != Grammar::FILE {
            let uses = &self.uses[rule.0];
            let site = uses[context % uses.len()];
            variety *= uses.len();
            if variety >= ENOUGH_VARIETY {
                context = 0;
            }
            (rule, words) =
                (self.grammar().production(site.production).rule, self.around(site, &words));
        }
        let has = |kind| words.iter().any(|word| word.kind == kind);
        let needs_header = has(TokenKind::Export)
            && !has(TokenKind::Package)
            && (has(TokenKind::Import) || !has(TokenKind::Library));
        [if needs_header { header } else { "" }, &plain::write(&words)].concat()
    }

    fn grammar(&self) -> &'static Grammar {
        self.atlas.grammar
    }

    fn sites(&self) -> impl Iterator<Item = Site> + use<> {
        let grammar = self.grammar();
        grammar.production_ids().flat_map(|production| {
            let items = grammar.production(production).items.iter().enumerate();
            items
                .filter(|(_, item)| !matches!(item, Item::Token(_)))
                .map(move |(item, _)| Site { production, item })
        })
    }

    /// The smallest words of the site's production, with `inner` at the site.
    fn around(&self, site: Site, inner: &[Word]) -> Vec<Word> {
        self.words(site.production, Some((site.item, inner))).expect("every rule can end")
    }

    /// `None` as long as nothing is known that can stand for some item.
    fn words(&self, id: ProductionId, given: Option<(usize, &[Word])>) -> Option<Vec<Word>> {
        let (production, mut words) = (self.grammar().production(id), Vec::new());
        for (index, &item) in production.items.iter().enumerate() {
            match (item, given) {
                (_, Some((at, inner))) if at == index => words.extend(inner),
                (Item::Token(token), _) => {
                    words.push(Word { kind: token.kind, fixity: production.fixity })
                }
                _ if !item.is_required() => {}
                _ => {
                    let choices = self.atlas.choices(Site { production: id, item: index }).iter();
                    let known = choices
                        .map(|child| &self.smallest[child.0])
                        .filter(|words| !words.is_empty());
                    words.extend(known.min_by_key(|words| weight(words))?);
                }
            }
        }
        Some(words)
    }

    fn find_smallest(&mut self) {
        self.smallest = vec![Vec::new(); self.grammar().productions.len()];
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for id in self.grammar().production_ids() {
                let old = &self.smallest[id.0];
                let is_better = |new: &Vec<Word>| {
                    !new.is_empty() && (old.is_empty() || weight(new) < weight(old))
                };
                if let Some(new) = self.words(id, None).filter(is_better) {
                    (self.smallest[id.0], has_improved) = (new, true);
                }
            }
        }
    }

    fn find_uses(&mut self) {
        let grammar = self.grammar();
        let frames: Vec<_> =
            self.sites().map(|site| (site, weight(&self.around(site, &[])))).collect();
        let mut uses = vec![Vec::new(); grammar.rules.len()];
        for &(site, frame) in &frames {
            grammar
                .rules_of(self.atlas.item(site))
                .iter()
                .for_each(|rule| uses[rule.0].push((site, frame)));
        }
        // The weight of a rule's smallest context, and then its depth, so that each step up falls.
        let mut costs = vec![(usize::MAX / 2, 0); grammar.rules.len()];
        costs[Grammar::FILE.0] = (0, 0);
        let cost = |costs: &[(usize, usize)], &(site, frame): &(Site, usize)| {
            let (weight, depth) = costs[grammar.production(site.production).rule.0];
            (weight + frame, depth + 1)
        };
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for (rule, uses) in uses.iter().enumerate() {
                if let Some(least) = uses
                    .iter()
                    .map(|used| cost(&costs, used))
                    .min()
                    .filter(|&least| least < costs[rule])
                {
                    (costs[rule], has_improved) = (least, true);
                }
            }
        }
        let ranked = |mut uses: Vec<(Site, usize)>| {
            uses.sort_by_key(|used| cost(&costs, used));
            // Other operators are no context: pairs see to those, and they would crowd out the rest.
            let (first, rest) = uses.split_at(uses.len().min(1));
            let rest = rest
                .iter()
                .filter(|(site, _)| grammar.production(site.production).fixity.is_none());
            first.iter().chain(rest).map(|&(site, _)| site).collect()
        };
        self.uses = uses.into_iter().map(ranked).collect();
    }

    fn find_aims(&mut self) {
        let grammar = self.grammar();
        let rule = |id| grammar.production(id).rule;
        self.aims =
            grammar.production_ids().map(|id| (rule(id), self.smallest[id.0].clone())).collect();
        let mut seen = HashSet::new();
        for site in self.sites().filter(|site| grammar.production(site.production).items.len() > 1)
        {
            let parent = grammar.production(site.production);
            let nodes: Vec<_> = parent.tokens().map(|token| (token.here, token.end)).collect();
            let forbidden =
                if parent.fixity.is_some() { self.atlas.operators.as_slice() } else { &[] };
            for child in self.offspring(site).iter().chain(forbidden) {
                let words = self.around(site, &self.smallest[child.0]);
                if seen.insert((nodes.clone(), plain::write(&words))) {
                    self.aims.push((parent.rule, words));
                }
            }
        }
    }

    /// What can stand at `site`, looking through productions that have nothing but one other rule.
    fn offspring(&self, site: Site) -> Vec<ProductionId> {
        let look_through = |&child: &ProductionId| match self.grammar().production(child).items[..]
        {
            [Item::Rule(..) | Item::Slot { .. }] => {
                self.offspring(Site { production: child, item: 0 })
            }
            _ => vec![child],
        };
        self.atlas.choices(site).iter().flat_map(look_through).collect()
    }
}
