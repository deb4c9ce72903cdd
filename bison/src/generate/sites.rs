//! The sites of an automaton, and the shortest phrases that can be parsed at each.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::Options;
use super::bans::{BanSets, Mask};
use super::phrase::{Candidate, Chain, Link, PhraseId, Profile, TERMINAL_COST};
use super::usable::Usable;
use crate::grammar::Grammar;
use crate::ids::{Nonterminal, RuleId, StateId, Symbol, Terminal};
use crate::limits;
use crate::tables::Tables;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SiteId(pub usize);

impl SiteId {
    /// `$accept` in the start state.
    pub const ROOT: Self = Self(0);
}

/// A nonterminal, in a state where it can start.
pub(super) struct Site {
    pub state: StateId,
    pub nonterminal: Nonterminal,
    /// None dominates another.
    pub candidates: Vec<Candidate>,
}

/// A terminal, or a string for a site, or the empty string with the bans of a reduction.
pub(super) struct Phrase {
    pub profile: Profile,
    pub terminals: Vec<Terminal>,
    pub site: Option<SiteId>,
}

pub(super) struct Sites {
    pub tables: Arc<Tables>,
    pub usable: Usable,
    pub sites: Vec<Site>,
    /// By nonterminal.
    pub sites_of: Vec<Vec<SiteId>>,
    /// Whether a limit may have hidden some phrase.
    pub is_approximate: bool,
    phrases: Vec<Phrase>,
    /// By state, the site of its first goto. The others follow.
    first_sites: Vec<usize>,
    /// By terminal, unless it is forbidden.
    terminals: Vec<Option<Candidate>>,
    /// By state and reduction.
    reductions: Vec<Vec<Candidate>>,
}

impl Sites {
    pub fn new(tables: Arc<Tables>, options: &Options) -> Self {
        let grammar = tables.grammar();
        let costs = terminal_costs(grammar, options);
        let mut forbidden = tables.left_out.clone();
        forbidden.extend(options.forbidden_rules.iter().map(|rule| rule.index()));
        let is_allowed = |rule: RuleId| !forbidden.contains(rule.index());
        let mut this = Self {
            tables: tables.clone(),
            usable: Usable::new(grammar, |terminal| costs[terminal.index()], is_allowed),
            sites: Vec::new(),
            sites_of: vec![Vec::new(); grammar.nonterminals().len()],
            is_approximate: false,
            phrases: Vec::new(),
            first_sites: Vec::new(),
            terminals: Vec::new(),
            reductions: Vec::new(),
        };
        this.add_site(StateId::START, Nonterminal::ACCEPT);
        for (id, state) in tables.states().zip(&tables.states) {
            this.first_sites.push(this.sites.len());
            state.gotos.iter().for_each(|&nonterminal| this.add_site(id, nonterminal));
        }
        this.add_fixed_phrases(&tables, &costs);
        this.find_phrases(&tables);
        this
    }

    fn add_site(&mut self, state: StateId, nonterminal: Nonterminal) {
        self.sites_of[nonterminal.index()].push(SiteId(self.sites.len()));
        self.sites.push(Site { state, nonterminal, candidates: Vec::new() });
    }

    fn add_phrase(&mut self, phrase: Phrase) -> Candidate {
        let (profile, id) = (phrase.profile, PhraseId(self.phrases.len() as u32));
        self.phrases.push(phrase);
        Candidate { profile, phrase: id }
    }

    fn add_fixed_phrases(&mut self, tables: &Tables, costs: &[Option<u32>]) {
        let (grammar, mut sets) = (tables.grammar(), BanSets::default());
        // If rules name the end of the input, nothing else may follow it.
        let names_end = |rule| grammar.rule(rule).rhs.contains(&Terminal::END.into());
        let others = if grammar.rules().skip(1).any(names_end) { 1..costs.len() } else { 0..0 };
        let after_end = sets.add(&others.collect::<FixedBitSet>());
        for state in &tables.states {
            let candidates = state.reductions.iter().map(|reduction| {
                let profile =
                    Profile { bans: sets.add(&reduction.overruled), ..Profile::default() };
                self.add_phrase(Phrase { profile, terminals: Vec::new(), site: None })
            });
            let candidates = candidates.collect();
            self.reductions.push(candidates);
        }
        for (terminal, cost) in grammar.terminals().zip(costs) {
            let bans = if terminal == Terminal::END { after_end } else { 0 };
            let candidate = cost.map(|cost| {
                let profile = Profile { first: sets.holding(terminal), bans, cost };
                self.add_phrase(Phrase { profile, terminals: vec![terminal], site: None })
            });
            self.terminals.push(candidate);
        }
        self.is_approximate = sets.is_approximate;
    }

    /// Tries the rules at every site, until none gives a better phrase.
    fn find_phrases(&mut self, tables: &Tables) {
        let in_order = self.usable.nonterminals.iter().flat_map(|it| &self.sites_of[it.index()]);
        let sites: Vec<SiteId> = in_order.copied().collect();
        let (mut chain, mut known) = (Chain::default(), 0);
        while known < self.phrases.len() {
            known = self.phrases.len();
            for &site in &sites {
                self.improve(tables, site, &mut chain);
                if chain.steps > limits::SEARCH_STEPS {
                    self.is_approximate = true;
                    return;
                }
            }
        }
        self.is_approximate |= chain.is_approximate;
    }

    fn improve(&mut self, tables: &Tables, site: SiteId, chain: &mut Chain) {
        let Site { state, nonterminal, .. } = self.sites[site.0];
        for index in 0..self.usable.rules_of(nonterminal).len() {
            let rule = self.usable.rules_of(nonterminal)[index];
            let least = self.usable.least_cost(rule);
            let is_unbeatable = |it: &Candidate| it.profile.beats_all_from(least);
            if least > 0 && self.sites[site.0].candidates.iter().any(is_unbeatable) {
                return;
            }
            chain.restart(Profile::default());
            if self.follow_rest(chain, state, &tables.grammar().rule(rule).rhs, rule).is_some() {
                chain.ends().iter().for_each(|&end| self.offer(site, chain, end));
            }
        }
    }

    fn offer(&mut self, site: SiteId, chain: &Chain, end: Link) {
        let (profile, candidates) = (end.profile, &mut self.sites[site.0].candidates);
        if candidates.iter().any(|known| known.profile.dominates(profile)) {
            return;
        }
        candidates.retain(|known| !profile.dominates(known.profile));
        if candidates.len() == Chain::MOST_CANDIDATES {
            self.is_approximate = true;
            return;
        }
        let terminals = self.spell(chain, end);
        let candidate = self.add_phrase(Phrase { profile, terminals, site: Some(site) });
        self.sites[site.0].candidates.push(candidate);
    }

    #[inline]
    pub fn grammar(&self) -> &Grammar {
        self.tables.grammar()
    }

    #[inline]
    pub fn phrase(&self, id: PhraseId) -> &Phrase {
        &self.phrases[id.0 as usize]
    }

    /// `state` must have a goto for `nonterminal`.
    #[inline]
    pub fn site_at(&self, state: StateId, nonterminal: Nonterminal) -> SiteId {
        let gotos = &self.tables.states[state.index()].gotos;
        SiteId(self.first_sites[state.index()] + gotos.partition_point(|&it| it < nonterminal))
    }

    /// The ban sets that have `terminal`, unless it is forbidden.
    pub fn sets_holding(&self, terminal: Terminal) -> Option<Mask> {
        self.terminals[terminal.index()].map(|candidate| candidate.profile.first)
    }

    /// The state after `symbols`, unless a conflict took one of their shifts away.
    #[inline]
    pub fn state_after(&self, state: StateId, symbols: &[Symbol]) -> Option<StateId> {
        symbols.iter().try_fold(state, |state, &symbol| self.tables.cells.next(state, symbol))
    }

    /// Extends `chain` by phrases for `symbols`, read from `state` on. Gives the state after them.
    pub fn follow(&self, chain: &mut Chain, state: StateId, symbols: &[Symbol]) -> Option<StateId> {
        symbols.iter().try_fold(state, |state, &symbol| {
            let next = self.tables.cells.next(state, symbol)?;
            let candidates = match symbol {
                Symbol::Terminal(terminal) => self.terminals[terminal.index()].as_slice(),
                Symbol::Nonterminal(inner) => &self.sites[self.site_at(state, inner).0].candidates,
            };
            chain.extend(candidates).then_some(next)
        })
    }

    /// Extends `chain` by the `rest` of the symbols of `rule`, and by its reduction.
    pub fn follow_rest(
        &self,
        chain: &mut Chain,
        state: StateId,
        rest: &[Symbol],
        rule: RuleId,
    ) -> Option<()> {
        let end = self.follow(chain, state, rest)?.index();
        let reductions = &self.tables.states[end].reductions;
        let index = reductions.iter().position(|reduction| reduction.rule == rule)?;
        chain.extend(&self.reductions[end][index..=index]).then_some(())
    }

    pub fn follow_rule(&self, chain: &mut Chain, state: StateId, rule: RuleId) -> Option<()> {
        self.follow_rest(chain, state, &self.grammar().rule(rule).rhs, rule)
    }

    /// The terminals of one result of `chain`.
    pub fn spell(&self, chain: &Chain, end: Link) -> Vec<Terminal> {
        let phrases = chain.phrases(end).map(|id| self.phrase(id));
        let mut terminals: Vec<Terminal> =
            phrases.flat_map(|phrase| phrase.terminals.iter().rev()).copied().collect();
        terminals.reverse();
        terminals
    }

    pub fn shortest(&self, symbol: Symbol) -> Option<&[Terminal]> {
        let candidate = match symbol {
            Symbol::Terminal(terminal) => self.terminals[terminal.index()].as_ref(),
            Symbol::Nonterminal(nonterminal) => (self.sites_of[nonterminal.index()].iter())
                .flat_map(|site| &self.sites[site.0].candidates)
                .min_by_key(|candidate| candidate.profile.cost),
        };
        Some(&self.phrase(candidate?.phrase).terminals)
    }
}

/// By terminal, its cost, unless it is forbidden.
fn terminal_costs(grammar: &Grammar, options: &Options) -> Vec<Option<u32>> {
    const NOT_PLAIN: u32 = 16;
    let mut costs = vec![Some(TERMINAL_COST + NOT_PLAIN); grammar.terminals().len()];
    for (rank, terminal) in options.plain_terminals.iter().enumerate().rev() {
        costs[terminal.index()] = Some(TERMINAL_COST + (rank as u32).min(NOT_PLAIN - 1));
    }
    for terminal in options.forbidden_terminals.iter().chain([&Terminal::ERROR]) {
        costs[terminal.index()] = None;
    }
    costs[Terminal::END.index()] = Some(TERMINAL_COST);
    costs
}
