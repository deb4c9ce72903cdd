//! Small slips in the small sources that a parser accepts. However much it rejects, these show what
//! it wrongly accepts.

use std::ops::Range;
use std::sync::Arc;

use super::{Knowledge, Probes, Series};
use crate::language::{LanguageRef, RuleId, Symbol, TokenRole};
use crate::source::{Child, Samples, Source};

/// Each is tried on the parts of every rule, before the next is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Slip {
    LeaveOut,
    KeywordAsName,
    OtherWord,
    AddSeparator,
    LeaveOutTwo,
    Repeat,
    AddAtEnd,
    OtherToken,
    Swap,
}

pub(crate) fn near_misses(language: LanguageRef) -> Series {
    use Slip::*;
    let index = language.index();
    let samples = Samples::of(language)
        .by_rule
        .iter()
        .filter(|(rule, _)| !index.is_word_list(index.rule(*rule).lhs));
    let slips = [
        LeaveOut,
        KeywordAsName,
        OtherWord,
        AddSeparator,
        LeaveOutTwo,
        Repeat,
        AddAtEnd,
        OtherToken,
        Swap,
    ];
    let aims = slips
        .into_iter()
        .flat_map(|slip| samples.clone().enumerate().map(move |(turn, it)| (slip, turn, it)));
    let keywords: Vec<Symbol> = index.tokens().filter(|&token| index.is_keyword(token)).collect();
    let tokens: Vec<Symbol> = index.distinct_tokens().filter(|&it| !index.is_keyword(it)).collect();
    Series::new(aims.collect(), move |known, &(slip, turn, (rule, sample))| {
        let Some(source) = known.accepted_with(*rule, sample) else { return Vec::new() };
        Slips { known, source: &source, turn, keywords: &keywords, tokens: &tokens }
            .make(slip, *rule)
    })
}

struct Slips<'a> {
    known: &'a Knowledge<'a>,
    source: &'a Source,
    /// Decides which tokens are put in, so that the rules between them get all.
    turn: usize,
    keywords: &'a [Symbol],
    tokens: &'a [Symbol],
}

impl Slips<'_> {
    fn make(&self, slip: Slip, rule: RuleId) -> Probes {
        let (index, kinds) = (self.known.index(), self.source.kinds());
        let parts = self.parts(rule);
        let with = |range: Range<usize>, new: &[Symbol]| {
            let changed = [&kinds[..range.start], new, &kinds[range.end..]].concat();
            let source = (!self.known.language.derives(&changed))
                .then(|| Source::plain(self.known.language, &changed));
            source.filter(|it| it.validity() == Some(false))
        };
        // The first of these, from this turn's on, that makes the source invalid.
        let with_any = |range: &Range<usize>, all: &[Symbol]| {
            let start = (self.turn * 7 + range.start) % all.len().max(1);
            all[start..]
                .iter()
                .chain(&all[..start])
                .take(16)
                .find_map(|&token| with(range.clone(), &[token]))
        };
        let pairs = || parts.iter().zip(parts.iter().skip(1));
        let is_name = |part: &&Range<usize>| {
            part.len() == 1 && index.role(kinds[part.start]) == Some(TokenRole::Name)
        };
        let probes: Vec<Option<Arc<Source>>> = match slip {
            Slip::LeaveOut => parts.iter().map(|part| with(part.clone(), &[])).collect(),
            Slip::KeywordAsName => {
                parts.iter().filter(is_name).map(|part| with_any(part, self.keywords)).collect()
            }
            Slip::AddSeparator => {
                let separators: Vec<_> = self
                    .tokens
                    .iter()
                    .filter(|&&it| index.is_separator(it) && kinds.contains(&it))
                    .collect();
                let places = parts
                    .first()
                    .map(|it| it.start)
                    .into_iter()
                    .chain(parts.last().map(|it| it.end));
                let inner = parts.iter().filter(|it| {
                    index.bracket(kinds[it.start]).is_some_and(|it| b")]}".contains(&it))
                });
                let comma = inner.map(|part| with(part.start..part.start, &[index.spelled(b",")?]));
                places
                    .flat_map(|at| separators.iter().map(move |&&it| with(at..at, &[it])))
                    .chain(comma)
                    .collect()
            }
            Slip::OtherWord => (0..kinds.len()).map(|at| self.with_other_word(at)).collect(),
            Slip::LeaveOutTwo => {
                pairs().map(|(first, second)| with(first.start..second.end, &[])).collect()
            }
            Slip::Repeat => parts
                .iter()
                .map(|part| with(part.start..part.start, &kinds[part.clone()]))
                .collect(),
            Slip::AddAtEnd => vec![with_any(&(kinds.len()..kinds.len()), self.tokens)],
            Slip::OtherToken => parts.iter().map(|part| with_any(part, self.tokens)).collect(),
            Slip::Swap => {
                let swapped = |(one, other): (&Range<usize>, &Range<usize>)| {
                    with(
                        one.start..other.end,
                        &[&kinds[other.clone()], &kinds[one.clone()]].concat(),
                    )
                };
                pairs().map(swapped).collect()
            }
        };
        probes.into_iter().flatten().collect()
    }

    /// One word in the place of another that the rules take alike, with all other text kept. That
    /// is invalid where the scanner remembers the word, as dot's does `graph` or `digraph`.
    fn with_other_word(&self, at: usize) -> Option<Arc<Source>> {
        let (index, source) = (self.known.index(), self.source);
        let own = index.rule(source.analysis().nodes[source.derivation().owner(at)?.node].rule);
        let others = index.rules_of(own.lhs).iter().map(|&rule| &index.rule(rule).rhs);
        let mut words = others.filter(|it| {
            own.rhs.len() == 1 && it.len() == 1 && **it != own.rhs && index.is_keyword(it[0])
        });
        let changed =
            source.spliced(source.tokens()[at].range.clone(), index.plain(words.next()?[0]));
        (changed.validity() == Some(false)).then_some(changed)
    }

    /// The tokens of each part of the rule that has any, where the source first uses it.
    fn parts(&self, rule: RuleId) -> Vec<Range<usize>> {
        let (index, nodes) = (self.known.index(), &self.source.analysis().nodes);
        let Some(node) = nodes.iter().position(|node| index.form(node.rule) == rule) else {
            return Vec::new();
        };
        let tokens = |child: &Child| match *child {
            Child::Token(at) => at..at + 1,
            Child::Node(node) => nodes[node].tokens.clone(),
        };
        self.source
            .derivation()
            .children(node)
            .iter()
            .map(tokens)
            .filter(|it| !it.is_empty())
            .collect()
    }
}
