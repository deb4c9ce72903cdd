//! For each site, the shortest ways to make a sentence of one of its phrases.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::bans::Mask;
use super::phrase::{COST_LIMIT, Chain, Profile};
use super::sites::{SiteId, Sites};
use crate::ids::{RuleId, StateId, Symbol, Terminal};
use crate::limits;

/// A sentence with a hole.
pub(super) struct Context {
    /// The `bans` are those before the hole, and `first` is of the terminal after it.
    pub profile: Profile,
    pub before: Vec<Terminal>,
    pub after: Vec<Terminal>,
}

impl Context {
    /// Starts `chain` in the hole.
    pub fn open(&self, chain: &mut Chain) {
        chain.restart(Profile::preceding(self.profile.bans, self.profile.cost));
    }
}

pub(super) struct Contexts {
    /// By nonterminal, the contexts of all its sites, cheapest first, each with the site's state.
    pub by_nonterminal: Vec<Vec<(StateId, Arc<Context>)>>,
    /// Whether a limit may have hidden one.
    pub is_approximate: bool,
}

/// Dijkstra's algorithm, from the root down.
struct Search<'a> {
    sites: &'a Sites,
    /// By site. None dominates another.
    best: Vec<Vec<Arc<Context>>>,
    /// The cost, the site, and the masks that tell its context from the others.
    queue: BinaryHeap<Reverse<(u32, SiteId, Mask, Mask)>>,
    before: Chain,
    after: Chain,
    is_approximate: bool,
}

impl Contexts {
    pub fn new(sites: &Sites) -> Self {
        let mut search = Search {
            sites,
            best: vec![Vec::new(); sites.sites.len()],
            queue: BinaryHeap::new(),
            before: Chain::default(),
            after: Chain::default(),
            is_approximate: false,
        };
        let whole = Context { profile: Profile::preceding(0, 0), before: vec![], after: vec![] };
        search.add(SiteId::ROOT, whole);
        let mut by_nonterminal = vec![Vec::new(); sites.sites_of.len()];
        while let Some(Reverse((cost, id, first, bans))) = search.queue.pop() {
            let (site, profile) = (&sites.sites[id.0], Profile { first, bans, cost });
            let unbeaten = search.best[id.0].iter().find(|context| context.profile == profile);
            let Some(context) = unbeaten.cloned() else { continue };
            for &rule in sites.usable.rules_of(site.nonterminal) {
                search.descend(site.state, rule, &context);
            }
            by_nonterminal[site.nonterminal.index()].push((site.state, context));
        }
        let Search { is_approximate, before, after, .. } = &search;
        let is_approximate = *is_approximate || before.is_approximate || after.is_approximate;
        Self { by_nonterminal, is_approximate: is_approximate || search.is_spent() }
    }
}

impl Search<'_> {
    fn is_spent(&self) -> bool {
        self.before.steps + self.after.steps > limits::SEARCH_STEPS
    }

    fn add(&mut self, site: SiteId, context: Context) {
        let (profile, best) = (context.profile, &mut self.best[site.0]);
        best.retain(|known| !profile.dominates(known.profile));
        if profile.cost >= COST_LIMIT || best.len() == Chain::MOST_CANDIDATES {
            self.is_approximate = true;
            return;
        }
        best.push(Arc::new(context));
        self.queue.push(Reverse((profile.cost, site, profile.first, profile.bans)));
    }

    /// Finds contexts for the nonterminals of `rule`, which starts in the state `start`.
    fn descend(&mut self, start: StateId, rule: RuleId, outer: &Context) -> Option<()> {
        let sites = self.sites;
        let rhs = &sites.grammar().rule(rule).rhs;
        let last = rhs.iter().rposition(|symbol| symbol.nonterminal().is_some())?;
        let least = outer.profile.cost + sites.usable.least_cost(rule);
        let mut next = start;
        for (position, &symbol) in rhs[..=last].iter().enumerate() {
            let state = next;
            next = sites.tables.cells.next(state, symbol)?;
            let Symbol::Nonterminal(inner) = symbol else { continue };
            let (site, least) =
                (sites.site_at(state, inner), least - sites.usable.least_cost_of(inner));
            if self.best[site.0].iter().any(|it| it.profile.beats_all_from(least))
                || self.is_spent()
            {
                continue;
            }
            outer.open(&mut self.before);
            sites.follow(&mut self.before, start, &rhs[..position])?;
            self.after.restart(Profile::default());
            sites.follow_rest(&mut self.after, next, &rhs[position + 1..], rule)?;
            self.combine(site, outer);
        }
        Some(())
    }

    fn combine(&mut self, site: SiteId, outer: &Context) {
        let beyond = Profile { first: outer.profile.first, bans: 0, cost: 1 };
        for left in 0..self.before.ends().len() {
            for right in 0..self.after.ends().len() {
                let (left, right) = (self.before.ends()[left], self.after.ends()[right]);
                let Some(Profile { first, .. }) = right.profile.then(beyond) else { continue };
                let cost = left.profile.cost + right.profile.cost;
                let profile = Profile { first, bans: left.profile.bans, cost };
                if !self.best[site.0].iter().any(|known| known.profile.dominates(profile)) {
                    let before =
                        [&outer.before[..], &self.sites.spell(&self.before, left)].concat();
                    let after = [&self.sites.spell(&self.after, right)[..], &outer.after].concat();
                    self.add(site, Context { profile, before, after });
                }
            }
        }
    }
}
