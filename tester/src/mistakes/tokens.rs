//! Repairs by whole tokens, from the likeliest reading of an error to the least likely.

use std::ops::Range;
use std::sync::Arc;

use super::{Mistake, Repair, Slip, Spot, Wanted};
use crate::language::{GrammarIndex, Symbol, TokenRole};
use crate::ordering::OrderBy;
use crate::source::{Child, Samples, Source};

/// The mistake can be so many tokens before the error.
const LOOK_BACK: usize = 2;
/// How far from the error a bracket is put in, or a run of tokens taken out.
const REACH: usize = 8;
/// Where many tokens would do, as any operator does between two names, so many are tried.
const MOST_ALTERNATIVES: usize = 3;

struct Search<'a, 'b> {
    source: &'a Source,
    index: &'static GrammarIndex,
    kinds: Vec<Symbol>,
    at: usize,
    is_wanted: &'a mut Wanted<'b>,
}

pub(super) fn repair(source: &Source, at: usize, is_wanted: &mut Wanted) -> Option<Repair> {
    let mut search =
        Search { source, index: source.language.index(), kinds: source.kinds(), at, is_wanted };
    let places = || (at.saturating_sub(LOOK_BACK)..=at).rev();
    let before = at.checked_sub(1).filter(|&it| search.index.is_separator(search.kinds[it]));
    (search.brackets(true))
        .or_else(|| places().take(2).find_map(|place| search.keyword_as_name(place)))
        .or_else(|| search.extra(before?))
        .or_else(|| search.extra(at))
        .or_else(|| search.missing(at))
        .or_else(|| search.missing_phrase())
        .or_else(|| {
            places().skip(1).find_map(|place| search.extra(place).or_else(|| search.missing(place)))
        })
        .or_else(|| places().find_map(|place| search.misplaced(place)))
        .or_else(|| places().find_map(|place| search.swapped(place)))
        .or_else(|| search.brackets(false))
        .or_else(|| search.extra_run())
}

impl Search<'_, '_> {
    /// The source with other tokens in the place of some, plainly written, if that is valid.
    fn with(&self, range: Range<usize>, new: &[Symbol]) -> Option<Arc<Source>> {
        let kinds = [self.kinds.get(..range.start)?, new, self.kinds.get(range.end..)?].concat();
        let is_writable = || kinds.iter().all(|&kind| !self.index.spellings(kind).is_empty());
        let repaired =
            is_writable().then(|| Source::plain_if_valid(self.source.language, &kinds))??;
        (repaired.tokens().len() == kinds.len()).then_some(repaired)
    }

    fn offer(&mut self, mistake: Mistake, repaired: Arc<Source>) -> Option<Repair> {
        (self.is_wanted)(mistake).then_some(Repair { mistake, repaired: Some(repaired) })
    }

    /// `tokens` are those of the repaired source that the slip concerns.
    fn offer_slip(
        &mut self,
        slip: Slip,
        tokens: Range<usize>,
        repaired: Arc<Source>,
    ) -> Option<Repair> {
        let spot = spot_of(&repaired, slip, tokens);
        self.offer(Mistake::Tokens(slip, spot), repaired)
    }

    fn class(&self, token: usize) -> Symbol {
        self.index.representative(self.source.kind(token))
    }

    fn keyword_as_name(&mut self, at: usize) -> Option<Repair> {
        let keyword =
            Some(self.source.kind(at)).filter(|&kind| self.index.is_reserved_word(kind))?;
        let repaired = self.with(at..at + 1, &[self.index.name_token()?])?;
        self.offer_slip(Slip::KeywordAsName(keyword), at..at + 1, repaired)
    }

    fn extra(&mut self, at: usize) -> Option<Repair> {
        let repaired = self.with(at..at + 1, &[])?;
        self.offer_slip(Slip::Extra(self.class(at)), at..at, repaired)
    }

    /// The first few tokens that can stand in `range`. Where a name can, keywords are not tried:
    /// hundreds of them may be names too.
    fn fillings(&self, range: Range<usize>) -> Vec<(Symbol, Arc<Source>)> {
        let index = self.index;
        let mut tokens: Vec<Symbol> = index.distinct_tokens().collect();
        tokens.order_by(|&token| {
            let is_name = index.role(token) == Some(TokenRole::Name);
            (
                !index.is_separator(token),
                !is_name,
                index.bracket(token).is_none(),
                index.is_keyword(token),
            )
        });
        let mut fillings: Vec<(Symbol, Arc<Source>)> = Vec::new();
        for token in tokens {
            let has_name = fillings.iter().any(|(it, _)| index.role(*it) == Some(TokenRole::Name));
            if fillings.len() == MOST_ALTERNATIVES || has_name {
                break;
            }
            fillings.extend(self.with(range.clone(), &[token]).map(|repaired| (token, repaired)));
        }
        fillings
    }

    fn missing(&mut self, at: usize) -> Option<Repair> {
        let mut fillings = self.fillings(at..at).into_iter();
        fillings.find_map(|(token, repaired)| {
            self.offer_slip(Slip::Missing(token), at..at + 1, repaired)
        })
    }

    fn missing_phrase(&mut self) -> Option<Repair> {
        let (at, mut phrases) = (self.at, Samples::of(self.source.language).phrases.iter());
        let (phrase, repaired) =
            phrases.find_map(|phrase| Some((phrase, self.with(at..at, phrase)?)))?;
        self.offer_slip(
            Slip::Missing(self.index.representative(phrase[0])),
            at..at + phrase.len(),
            repaired,
        )
    }

    fn misplaced(&mut self, at: usize) -> Option<Repair> {
        let (_, repaired) = self.fillings(at..at + 1).into_iter().next()?;
        self.offer_slip(Slip::Misplaced(self.class(at)), at..at + 1, repaired)
    }

    fn swapped(&mut self, at: usize) -> Option<Repair> {
        let repaired = self.with(at..at + 2, &[self.source.kind(at + 1), self.source.kind(at)])?;
        self.offer_slip(Slip::Swapped([self.class(at), self.class(at + 1)]), at..at + 2, repaired)
    }

    /// The stretches of tokens that have the error or end at it, the shortest first.
    fn runs(&self) -> Vec<Range<usize>> {
        let ends = self.at..=self.kinds.len().min(self.at + REACH);
        let starts = self.at.saturating_sub(REACH)..=self.at;
        let runs = starts.flat_map(|start| ends.clone().map(move |end| start..end));
        let mut runs: Vec<_> = runs.filter(|run| !run.is_empty()).collect();
        runs.order_by(|run| (run.len(), run.start));
        runs
    }

    fn extra_run(&mut self) -> Option<Repair> {
        let mut runs = self.runs().into_iter().filter(|run| run.len() > 1);
        let (start, repaired) = runs.find_map(|run| Some((run.start, self.with(run, &[])?)))?;
        self.offer_slip(Slip::ExtraRun(self.class(start)), start..start, repaired)
    }

    /// Round an operator's application, or else wherever they make the source valid.
    fn brackets(&mut self, must_group: bool) -> Option<Repair> {
        let (open, close) = self.index.round_brackets()?;
        let (mistake, repaired) = self.runs().into_iter().find_map(|run| {
            let repaired =
                self.with(run.clone(), &[&[open], &self.kinds[run.clone()], &[close]].concat())?;
            let slip = Slip::MissingBrackets;
            let mistake = match must_group {
                true => unbracketed(&repaired, run.start)?,
                false => Mistake::Tokens(slip, spot_of(&repaired, slip, run.start..run.end + 2)),
            };
            Some((mistake, repaired))
        })?;
        self.offer(mistake, repaired)
    }
}

/// The mistake of leaving out the brackets that open at this token, if they group an operator's application.
fn unbracketed(repaired: &Source, open: usize) -> Option<Mistake> {
    let (index, tree, nodes) =
        (repaired.language.index(), repaired.derivation(), &repaired.analysis().nodes);
    let brackets = tree.owner(open)?.node;
    index.bracketed_by(nodes[brackets].rule)?;
    let Child::Node(mut inner) = tree.children(brackets)[1] else { return None };
    while let [Child::Node(only)] = tree.children(inner) {
        inner = *only;
    }
    index.fixity(nodes[inner].rule)?;
    let outer = repaired.construct_around(tree.parent(brackets))?.node;
    let [inner, outer] = [inner, outer].map(|node| index.family(repaired.production(node)));
    Some(Mistake::Unbracketed { inner, outer })
}

/// The smallest construct that has more than `tokens`. Where those are none, it has the tokens on
/// both sides; but a separator too many belongs to the list that it ends.
fn spot_of(repaired: &Source, slip: Slip, tokens: Range<usize>) -> Spot {
    let (index, nodes) = (repaired.language.index(), &repaired.analysis().nodes);
    if matches!(slip, Slip::Extra(token) if index.is_separator(token)) {
        let ending =
            nodes.iter().filter(|node| node.tokens.end == tokens.start && !node.tokens.is_empty());
        let has_separator = |&list: &Symbol| {
            let mut parts = index.rules_of(list).iter().flat_map(|&id| &index.rule(id).rhs);
            index.is_list(list) && parts.any(|&it| Slip::Extra(index.representative(it)) == slip)
        };
        if let Some(list) = ending.map(|node| index.rule(node.rule).lhs).find(has_separator) {
            return Spot::AfterList(index.representative(list));
        }
    }
    let is_around = |own: &Range<usize>| match tokens.is_empty() {
        true => own.start < tokens.start && tokens.end < own.end,
        false => own.start <= tokens.start && tokens.end <= own.end && own.len() > tokens.len(),
    };
    let node =
        nodes.iter().position(|node| is_around(&node.tokens) && index.is_construct(node.rule));
    node.map_or(Spot::Outermost, |node| Spot::In(index.family(repaired.production(node))))
}
