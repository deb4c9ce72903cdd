//! Asks a parser about pairs of operators, as many as a budget allows, the most telling first.

mod blame;
mod levels;
mod operators;
mod pair;
mod questions;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

pub use blame::Misplaced;
use blame::{Reading, blame};
use levels::{Level, Levels};
use operators::{Context, Operands, Operator, Writer};
use pair::{Pair, Side};
pub use questions::{Ask, Method, Questioner};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{crossing, ranges};
use crate::language::{LanguageRef, Shortest};
use crate::ordering::OrderBy;
use crate::source::Source;
use crate::tree::Tree;

/// Few parsers group differently in different places, so no more pairs are spent on that.
const MOST_PAIRS_ELSEWHERE: usize = 1500;

/// How a parser groups a language's operators.
#[derive(Clone, Default)]
pub struct Survey {
    /// On how many pairs of operators its grouping showed.
    pub compared: usize,
    /// What it has wrong.
    pub findings: Vec<Misplaced>,
}

/// Why nothing could be compared.
#[derive(Clone)]
pub enum Obstacle {
    /// The grammar has no two operators that could be grouped in two ways.
    NoOperators,
    /// The parser's output for this source differs from that for the same without its brackets.
    BracketsChangeOutput(Arc<Source>),
    /// The parser's answers do not tell one grouping from another.
    NothingShown,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NoOperators => {
                write!(out, "the grammar has no operators that could be grouped in two ways")
            }
            Self::BracketsChangeOutput(source) => {
                let text = user_text::printable(source.text.trim_ascii()).replace('\n', " ");
                write!(out, "needless brackets change its output, as in `{text}`")
            }
            Self::NothingShown => write!(out, "its answers do not show how it groups operators"),
        }
    }
}

impl Survey {
    /// Asks about sources that are made of `shortest`'s sentences. A wrong reading counts only if
    /// the `original` parser confirms the grammar's.
    pub fn take(
        language: LanguageRef,
        shortest: &Shortest,
        mut parser: Questioner,
        mut original: Option<Questioner>,
    ) -> Result<Self, Obstacle> {
        let mut with = |operands| {
            let writer = Writer::new(language, shortest, operands);
            Surveyor::new(writer, &mut parser)?.survey(original.as_mut())
        };
        with(Operands::Names).or_else(|obstacle| match obstacle {
            Obstacle::NothingShown => with(Operands::Numbers),
            _ => Err(obstacle),
        })
    }

    /// Asks only about the pairs of operators in one valid source, and finds at most the first.
    pub fn of_source(source: &Arc<Source>, mut parser: Questioner) -> Self {
        let writer = Writer::new(source.language, source.language.shortest(), Operands::Names);
        let pairs = Pair::all_in(source, parser.affordable_pairs(1));
        let are_wrong = parser.are_wrong(&writer, &pairs);
        let wrong = are_wrong.iter().position(|&it| it == Some(true));
        let findings = Vec::from_iter(wrong.map(|at| Misplaced::of_pair(&pairs[at])));
        Self { compared: are_wrong.iter().flatten().count(), findings }
    }

    /// The index of a finding that has a pair of operators which `tree` groups wrongly.
    pub fn finding_for(&self, source: &Source, tree: &Tree) -> Option<usize> {
        let nodes = ranges::token_ranges(source, tree).ok()??;
        crossing::crossings(source, nodes).into_iter().find_map(|crossing| {
            let keys = crossing.operators?.map(|it| it.key(source));
            self.findings.iter().position(|finding| finding.pairs.contains(&keys))
        })
    }
}

struct Surveyor<'a, 'q> {
    writer: Writer<'a>,
    questioner: &'a mut Questioner<'q>,
    /// Those that the parser accepts, with only the contexts that it accepts.
    operators: Vec<Operator>,
    levels: Vec<Levels>,
    /// The operators before this one are the grammar's. The others are those with other signs.
    first_respelled: usize,
    asked: FxHashSet<[usize; 2]>,
    readings: Vec<Reading>,
}

impl<'a, 'q> Surveyor<'a, 'q> {
    fn new(writer: Writer<'a>, questioner: &'a mut Questioner<'q>) -> Result<Self, Obstacle> {
        let all = writer.operators();
        let levels = Levels::find(&writer, &all);
        if levels.iter().all(|it| it.on(Side::First).is_none()) {
            return Err(Obstacle::NoOperators);
        }
        let all = in_accepted_contexts(&writer, questioner, all.into_iter().zip(levels));
        let respelled = all.iter().flat_map(|(operator, levels)| {
            // Signs such as `= ANY` would multiply the work, and show no more.
            let others =
                if operator.words.len() == 1 { writer.respelled(operator) } else { Vec::new() };
            others.into_iter().map(|other| (other, *levels))
        });
        let respelled = respelled.take(questioner.budget / 8).collect();
        let [own, respelled]: [Vec<_>; 2] =
            [all, respelled].map(|candidates: Vec<(Operator, Levels)>| {
                let operators: Vec<_> = candidates.iter().map(|(it, _)| it.clone()).collect();
                let are_accepted = questioner.are_single_tokens(&writer, &operators);
                candidates
                    .into_iter()
                    .zip(are_accepted)
                    .filter_map(|(it, is_kept)| is_kept.then_some(it))
                    .collect()
            });
        let first_respelled = own.len();
        let (operators, levels): (Vec<_>, _) = own.into_iter().chain(respelled).unzip();
        if questioner.method == Method::Output
            && let Some(source) =
                questioner.changed_by_brackets(&writer, &operators[..first_respelled])
        {
            return Err(Obstacle::BracketsChangeOutput(source));
        }
        let (asked, readings) = Default::default();
        Ok(Self { writer, questioner, operators, levels, first_respelled, asked, readings })
    }

    fn survey(mut self, mut original: Option<&mut Questioner>) -> Result<Survey, Obstacle> {
        let (own, respelled) =
            (0..self.first_respelled, self.first_respelled..self.operators.len());
        self.ask_beside_each_level(own.clone(), 2);
        if self.readings.is_empty() {
            return Err(Obstacle::NothingShown);
        }
        self.ask_pairs(
            own.clone().flat_map(|first| own.clone().map(move |second| [first, second])),
            2,
        );
        self.ask_beside_each_level(respelled, 1);
        // Trees are compared on every case, so only outputs need to be asked for in other places.
        let mut elsewhere = match self.questioner.method {
            Method::Output => self.ask_in_other_contexts(),
            Method::Ranges => Vec::new(),
        };
        let compared = self.readings.len() + elsewhere.len();
        elsewhere.retain(|reading| reading.is_wrong);
        let mut findings = Vec::new();
        for (mut readings, is_elsewhere) in [(self.readings, false), (elsewhere, true)] {
            if let Some(original) = &mut original {
                let wrong: Vec<_> =
                    readings.iter().filter(|it| it.is_wrong).map(|it| it.pair.clone()).collect();
                let mut confirmed = original.confirms(&self.writer, &wrong).into_iter();
                readings.retain(|it| !it.is_wrong || confirmed.next() == Some(true));
            }
            findings.extend(blame(&readings, &self.levels).into_iter().map(|mut finding| {
                finding.cause +=
                    if is_elsewhere { ", here as it does in other places" } else { "" };
                finding
            }));
        }
        Ok(Survey { compared, findings })
    }

    /// For each level, the operator that has been wrong least often.
    fn representatives(&self) -> BTreeMap<Level, usize> {
        let mut wrong_counts = vec![0; self.operators.len()];
        let wrong = self.readings.iter().filter(|it| it.is_wrong);
        wrong.flat_map(|it| it.operators).for_each(|operator| wrong_counts[operator] += 1);
        let mut operators = Vec::from_iter(0..self.first_respelled);
        operators.order_by(|&at| (self.operators[at].words.len(), wrong_counts[at]));
        let levels = |at: usize| Side::BOTH.map(|side| Some((self.levels[at].on(side)?, at)));
        operators.into_iter().rev().flat_map(levels).flatten().collect()
    }

    fn ask_beside_each_level(&mut self, operators: std::ops::Range<usize>, parts: usize) {
        let others = self.representatives();
        let beside = |own| {
            others.values().flat_map(move |&other| [[own, other], [other, own]]).chain([[own; 2]])
        };
        self.ask_pairs(operators.flat_map(beside), parts);
    }

    /// Spends at most one of so many `parts` of what is left of the budget.
    fn ask_pairs(&mut self, operators: impl Iterator<Item = [usize; 2]>, parts: usize) {
        let pair = |at: [usize; 2]| {
            Some((at, Pair::anywhere(&self.writer, at.map(|at| &self.operators[at]))?))
        };
        let pairs = operators.filter(|&at| self.asked.insert(at)).filter_map(pair);
        let pairs = pairs.take(self.questioner.affordable_pairs(parts)).collect();
        let readings = self.read(pairs);
        self.readings.extend(readings);
    }

    /// Pairs that it read rightly in the first context, in the others.
    fn ask_in_other_contexts(&mut self) -> Vec<Reading> {
        let representatives: FxHashSet<usize> = self.representatives().into_values().collect();
        let is_typical = |it: &&Reading| {
            !it.is_wrong && it.operators.iter().all(|at| representatives.contains(at))
        };
        let mut typical: Vec<&Reading> = self.readings.iter().filter(is_typical).collect();
        // A parser that forgets precedence in some place goes from left to right there.
        typical.order_by(|it| (it.pair.tighter == Side::First, it.pair.source.text.len()));
        let in_contexts = |reading: &Reading| {
            let (at, operators) =
                (reading.operators, reading.operators.map(|at| &self.operators[at]));
            let contexts = operators[0].contexts[1..].iter();
            contexts
                .filter_map(|it| Some((at, Pair::new(&self.writer, operators, it)?)))
                .collect::<Vec<_>>()
        };
        let most = self.questioner.affordable_pairs(1).min(MOST_PAIRS_ELSEWHERE);
        let pairs = typical.into_iter().flat_map(in_contexts).take(most).collect();
        self.read(pairs)
    }

    fn read(&mut self, pairs: Vec<([usize; 2], Pair)>) -> Vec<Reading> {
        let (operators, pairs): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let are_wrong = self.questioner.are_wrong(&self.writer, &pairs);
        let reading = |((operators, pair), is_wrong): (_, Option<bool>)| {
            Some(Reading { operators, pair, is_wrong: is_wrong? })
        };
        operators.into_iter().zip(pairs).zip(are_wrong).filter_map(reading).collect()
    }
}

/// The operators that have a context which the parser accepts, with only those contexts.
fn in_accepted_contexts(
    writer: &Writer,
    questioner: &mut Questioner,
    operators: impl Iterator<Item = (Operator, Levels)>,
) -> Vec<(Operator, Levels)> {
    let mut operators: Vec<_> = operators.collect();
    let (mut places, mut sources) = (FxHashMap::<Arc<Context>, usize>::default(), Vec::new());
    for (operator, _) in &operators {
        for context in &operator.contexts {
            places.entry(context.clone()).or_insert_with(|| {
                let alone = || Some(writer.alone(operator, context)?.0);
                sources.push(writer.without_operator(operator, context).or_else(alone));
                sources.len() - 1
            });
        }
    }
    let are_accepted = questioner.are_answered(sources);
    operators.retain_mut(|(operator, _)| {
        operator.contexts.retain(|context| are_accepted[places[context]]);
        !operator.contexts.is_empty()
    });
    operators
}
