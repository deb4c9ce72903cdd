//! The map of a grammar: which of its rules each parser accepts.

mod constructs;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use constructs::Constructs;
use serde::{Deserialize, Serialize};

use crate::answer::Kind;
use crate::causes::Support;
use crate::findings::Finding;
use crate::language::LanguageRef;
use crate::ordering::OrderBy;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GrammarMap {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) edition: Option<String>,
    pub(super) rules: Vec<MappedRule>,
    pub(super) parsers: BTreeMap<String, ParserMap>,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct MappedRule {
    pub(super) text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) location: Option<String>,
    /// The top-level construct that it is part of.
    pub(super) construct: String,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct ParserMap {
    marks: Marks,
    /// By trigger, the rules that were never accepted because of it.
    triggers: BTreeMap<String, Vec<usize>>,
}

/// What is known of a rule. Of two runs' marks, the later variant holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mark {
    Untried,
    Rejected,
    Accepted,
}

/// One for each rule. In JSON they are one string, with a sign for each.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
struct Marks(Vec<Mark>);

const SIGNS: [(Mark, char); 3] =
    [(Mark::Untried, '.'), (Mark::Rejected, '-'), (Mark::Accepted, '+')];

impl From<String> for Marks {
    fn from(signs: String) -> Self {
        let mark = |sign| SIGNS.iter().find(|it| it.1 == sign).map_or(Mark::Untried, |it| it.0);
        Self(signs.chars().map(mark).collect())
    }
}

impl From<Marks> for String {
    fn from(marks: Marks) -> Self {
        marks.0.iter().map(|&mark| SIGNS[mark as usize].1).collect()
    }
}

/// The rules that a parser accepts, of those that were tried.
#[derive(Clone, Copy, Default)]
pub(super) struct Score {
    pub(super) accepted: usize,
    pub(super) tried: usize,
}

impl Score {
    /// The rules that are rejected, times their share: 20 of 20 matter more than 25 of 400.
    pub(super) fn gap(self) -> usize {
        ((self.tried - self.accepted).pow(2) * 1000).div_ceil(self.tried.max(1))
    }
}

impl ParserMap {
    pub(super) fn mark(&self, rule: usize) -> Mark {
        self.marks.0.get(rule).copied().unwrap_or(Mark::Untried)
    }

    pub(super) fn score(&self, rules: impl IntoIterator<Item = usize>) -> Score {
        rules.into_iter().map(|rule| self.mark(rule)).fold(Score::default(), |sum, mark| Score {
            accepted: sum.accepted + usize::from(mark == Mark::Accepted),
            tried: sum.tried + usize::from(mark != Mark::Untried),
        })
    }

    /// The rules that this parser never accepted because of its `finding`.
    pub(super) fn lost_to(&self, finding: &Finding) -> impl Iterator<Item = usize> {
        let lists = finding.triggers.iter().filter_map(|trigger| self.triggers.get(trigger));
        let is_refusal = finding.valid == Some(true) && finding.kind != Kind::Tree;
        lists
            .flatten()
            .copied()
            .filter(move |&rule| is_refusal && self.mark(rule) == Mark::Rejected)
    }

    fn join(&mut self, other: Self) {
        let count = self.marks.0.len().max(other.marks.0.len());
        self.marks = Marks((0..count).map(|rule| self.mark(rule).max(other.mark(rule))).collect());
        for (trigger, rules) in other.triggers {
            let own = self.triggers.entry(trigger).or_default();
            own.extend(rules);
            own.sort_unstable();
            own.dedup();
        }
    }
}

impl GrammarMap {
    pub(crate) fn new<'a>(
        language: LanguageRef,
        parsers: impl Iterator<Item = (&'a str, Vec<Support>)>,
    ) -> Self {
        let index = language.index();
        let constructs = Constructs::new(index);
        let rule = |id| MappedRule {
            text: index.production(id).text.clone(),
            location: index.production(id).location.clone(),
            construct: index.name(constructs.of(id)).to_owned(),
        };
        let parser_map = |(name, supports): (&str, Vec<Support>)| {
            let mut map = ParserMap::default();
            for (rule, support) in supports.into_iter().enumerate() {
                map.marks.0.push(match support {
                    Support::Seen => Mark::Accepted,
                    Support::Untried => Mark::Untried,
                    Support::Never(trigger) => {
                        trigger
                            .into_iter()
                            .for_each(|it| map.triggers.entry(it).or_default().push(rule));
                        Mark::Rejected
                    }
                });
            }
            (name.to_owned(), map)
        };
        Self {
            edition: language.edition().map(String::from),
            rules: index.production_ids().map(rule).collect(),
            parsers: parsers.map(parser_map).collect(),
        }
    }

    /// Whether some parser never accepted some rule that was tried.
    pub(crate) fn has_gaps(&self) -> bool {
        self.parsers.values().any(|parser| parser.marks.0.contains(&Mark::Rejected))
    }

    /// Each with its rules, in the grammar's order.
    pub(super) fn constructs(&self) -> Vec<(&str, Vec<usize>)> {
        let mut by_name = BTreeMap::<&str, Vec<usize>>::new();
        for (at, rule) in self.rules.iter().enumerate() {
            by_name.entry(&rule.construct).or_default().push(at);
        }
        let mut all = Vec::from_iter(by_name);
        all.order_by(|(_, rules)| rules[0]);
        all
    }

    /// The constructs in which `parser` rejects rules, those with the largest gaps first.
    pub(super) fn gaps(&self, parser: &ParserMap) -> Vec<(&str, Score)> {
        let scores = self.constructs().into_iter().map(|(name, rules)| (name, parser.score(rules)));
        let mut gaps: Vec<_> = scores.filter(|(_, score)| score.gap() > 0).collect();
        gaps.order_by(|(_, score)| Reverse(score.gap()));
        gaps
    }

    /// The rules that some parser never accepted because of `finding`, in order.
    pub(super) fn lost_to(&self, finding: &Finding) -> Vec<usize> {
        let names = finding.parsers.iter().filter(|_| finding.edition == self.edition);
        let parsers = names.filter_map(|name| self.parsers.get(name));
        let mut rules: Vec<usize> = parsers.flat_map(|parser| parser.lost_to(finding)).collect();
        rules.retain(|&rule| rule < self.rules.len());
        rules.sort_unstable();
        rules.dedup();
        rules
    }
}

/// Maps of the same grammar become one.
pub(super) fn join(maps: &mut Vec<GrammarMap>, others: Vec<GrammarMap>) {
    for other in others {
        match maps.iter_mut().find(|own| own.edition == other.edition && own.rules == other.rules) {
            Some(own) => {
                for (name, parser) in other.parsers {
                    own.parsers.entry(name).or_default().join(parser);
                }
            }
            None => maps.push(other),
        }
    }
}
