//! Random sentences.
//!
//! A phrase is replaced by a random rule's phrases only if they fit between their neighbours, so the
//! derivation never meets a dead end.

use seeded_dice::Dice;

use super::bans::Mask;
use super::phrase::{Chain, PhraseId, Profile, TERMINAL_COST, without_ends};
use super::sites::{SiteId, Sites};
use super::target::word_list;
use crate::grammar::Rule;
use crate::ids::{Nonterminal, RuleId, Symbol, Terminal};

/// A rule, or a long list of words, which is as likely as one rule.
struct Choice {
    rules: Vec<RuleId>,
    /// How many terminals it needs beyond the nonterminal's shortest phrase.
    extra: usize,
    /// Whether it has a rich nonterminal, on which more terminals are well spent.
    is_rich: bool,
    /// Whether its action can refuse, or it only leads to a long list of words.
    is_dubious: bool,
}

pub(super) struct RandomSentences {
    /// By nonterminal, shortest first.
    choices: Vec<Vec<Choice>>,
    /// By nonterminal.
    is_rich: Vec<bool>,
}

/// A phrase that has yet to be written, or replaced.
struct Pending {
    phrase: PhraseId,
    /// The ban sets of the terminal that is planned after it.
    next: Mask,
    extra: usize,
}

/// How one sentence favours some rules, so that they meet more often than by chance.
struct Weights {
    salt: u64,
    /// The favourite of this many random choices is taken.
    contenders: usize,
}

impl Weights {
    fn of(&self, choice: &Choice) -> u64 {
        const ODD_CONSTANT: u64 = 0x9E37_79B9_7F4A_7C15;
        (choice.rules[0].index() as u64 + 1)
            .wrapping_mul(self.salt)
            .rotate_left(29)
            .wrapping_mul(ODD_CONSTANT)
    }
}

impl RandomSentences {
    pub fn new(sites: &Sites) -> Self {
        let (grammar, usable) = (sites.grammar(), &sites.usable);
        let words: Vec<_> = grammar.nonterminals().map(|it| word_list(grammar, it)).collect();
        let is_rich = rich_nonterminals(sites, &words);
        let choices_of = |nonterminal: Nonterminal| {
            let is_word = |rule: &RuleId| words[nonterminal.index()].binary_search(rule).is_ok();
            let (list, others): (Vec<_>, Vec<_>) =
                usable.rules_of(nonterminal).iter().copied().partition(is_word);
            let choice = |rules: Vec<RuleId>| {
                let Rule { rhs, refuses_with, .. } = grammar.rule(*rules.first()?);
                let has_words = |it: Nonterminal| !words[it.index()].is_empty();
                let length = |cost| (cost / TERMINAL_COST) as usize;
                let shortest = length(usable.least_cost_of(nonterminal));
                Some(Choice {
                    extra: length(usable.least_cost(rules[0])) - shortest,
                    is_rich: rhs
                        .iter()
                        .filter_map(|it| it.nonterminal())
                        .any(|it| is_rich[it.index()]),
                    is_dubious: refuses_with.is_some()
                        || matches!(rhs[..], [Symbol::Nonterminal(it)] if has_words(it)),
                    rules,
                })
            };
            let groups = others.into_iter().map(|rule| vec![rule]).chain([list]);
            let mut choices: Vec<Choice> = groups.filter_map(choice).collect();
            choices.sort_by_key(|choice| choice.extra);
            choices
        };
        Self { choices: grammar.nonterminals().map(choices_of).collect(), is_rich }
    }

    /// A sentence with up to about `extra` more terminals than the shortest.
    pub fn sentence(&self, sites: &Sites, dice: &mut Dice, extra: usize) -> Option<Vec<Terminal>> {
        let shortest =
            sites.sites[SiteId::ROOT.0].candidates.iter().min_by_key(|it| it.profile.cost)?;
        let weights =
            Weights { salt: dice.below(1 << 24) as u64 | 1, contenders: dice.pick(&[1, 1, 2, 4]) };
        let mut pending = Vec::with_capacity(32);
        pending.push(Pending { phrase: shortest.phrase, next: 0, extra });
        let (mut sentence, mut chain) = (Vec::with_capacity(extra + 8), Chain::default());
        // A cycle of rules could be followed for ever.
        let (mut bans, mut replacements_left) = (0, 32 * (extra + 8));
        while let Some(part) = pending.pop() {
            let phrase = sites.phrase(part.phrase);
            if let Some(site) = phrase.site
                && replacements_left > 0
                && (part.extra > 0 || !dice.one_in(8))
            {
                replacements_left -= 1;
                let site = &sites.sites[site.0];
                let replacement = (0..3).find_map(|_| {
                    let choice = self.choose(site.nonterminal, part.extra, &weights, dice)?;
                    chain.restart(Profile::preceding(bans, 0));
                    sites.follow_rule(&mut chain, site.state, dice.pick(&choice.rules))?;
                    Some((chain.cheapest_before(part.next)?, part.extra - choice.extra))
                });
                if let Some((end, extra)) = replacement {
                    let (first, mut next) = (pending.len(), part.next);
                    for phrase in chain.phrases(end) {
                        pending.push(Pending { phrase, next, extra: 0 });
                        let profile = sites.phrase(phrase).profile;
                        next = if profile.cost == 0 { next } else { profile.first };
                    }
                    self.share(sites, extra, &mut pending[first..], dice);
                    continue;
                }
            }
            sentence.extend(&phrase.terminals);
            bans = phrase.profile.bans | if phrase.terminals.is_empty() { bans } else { 0 };
        }
        Some(without_ends(sentence))
    }

    fn choose(
        &self,
        nonterminal: Nonterminal,
        extra: usize,
        weights: &Weights,
        dice: &mut Dice,
    ) -> Option<&Choice> {
        let choices = &self.choices[nonterminal.index()];
        let affordable = &choices[..choices.partition_point(|choice| choice.extra <= extra)];
        if affordable.len() <= 1 {
            return affordable.first();
        }
        let mut draw = || {
            // The worse a choice is, the more often it must come up to be taken.
            let flaw = |it: &Choice| (it.is_dubious, !it.is_rich && it.extra + 1 < extra);
            let mut choice = &affordable[dice.below(affordable.len())];
            for _ in 0..2 {
                if flaw(choice) != (false, false) {
                    let other = &affordable[dice.below(affordable.len())];
                    choice = if flaw(other) < flaw(choice) { other } else { choice };
                }
            }
            choice
        };
        (0..weights.contenders).map(|_| draw()).max_by_key(|choice| weights.of(choice))
    }

    /// Deals `extra` out, unevenly, to the parts that are rich. The others get a little each.
    fn share(&self, sites: &Sites, extra: usize, parts: &mut [Pending], dice: &mut Dice) {
        const MOST_FOR_OTHERS: usize = 8;
        let is_rich = |part: &Pending| {
            let site = sites.phrase(part.phrase).site?;
            Some(self.is_rich[sites.sites[site.0].nonterminal.index()])
        };
        let mut shares = 0;
        for part in parts.iter_mut().filter(|_| extra > 0) {
            match is_rich(part) {
                Some(true) => {
                    part.extra = dice.pick(&[1, 1, 8, 16, 32]);
                    shares += part.extra;
                }
                Some(false) => part.extra = dice.below(extra.min(MOST_FOR_OTHERS) + 1),
                None => {}
            }
        }
        for part in parts.iter_mut().filter(|part| shares > 0 && is_rich(part) == Some(true)) {
            part.extra = (extra * part.extra + shares / 2) / shares;
        }
    }
}

/// By nonterminal, whether it leads to a good part of the grammar, as expressions do and lists of
/// names do not. The `words` of a long list count as one rule.
fn rich_nonterminals(sites: &Sites, words: &[Vec<RuleId>]) -> Vec<bool> {
    let (grammar, usable) = (sites.grammar(), &sites.usable);
    let rules_in = |it: Nonterminal| {
        usable.rules_of(it).len().saturating_sub(words[it.index()].len().saturating_sub(1))
    };
    let enough = (grammar.nonterminals().map(rules_in).sum::<usize>() / 4).min(100);
    let mut last_seen_from = vec![None; words.len()];
    let is_rich = |root: Nonterminal| {
        let (mut pending, mut rules) = (vec![root], 0);
        while let Some(next) = pending.pop().filter(|_| rules < enough) {
            if last_seen_from[next.index()].replace(root) != Some(root) {
                rules += rules_in(next);
                let rules_to_follow = usable.rules_of(next).iter().filter(|_| rules < enough);
                let symbols = rules_to_follow.flat_map(|&rule| &grammar.rule(rule).rhs);
                pending.extend(symbols.filter_map(|symbol| symbol.nonterminal()));
            }
        }
        rules >= enough
    };
    grammar.nonterminals().map(is_rich).collect()
}
