//! Asks a parser how it groups, by its trees or by its output.

use std::ops::Range;
use std::sync::Arc;

use super::super::{compare, crossing, ranges};
use super::operators::{Operator, Writer};
use super::pair::Pair;
use crate::source::Source;
use crate::tree::Tree;

/// How a parser shows its grouping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// By the ranges of its nodes.
    Ranges,
    /// By an output that depends on its tree alone, which is given as [`Tree::Printed`].
    Output,
}

/// For each source, the parser's tree if it accepts the source. It may be an empty one.
pub type Ask<'a> = dyn FnMut(&[Arc<Source>]) -> Vec<Option<Tree>> + 'a;

/// Asks one parser.
pub struct Questioner<'a> {
    /// What its answers are.
    pub method: Method,
    /// Gives them.
    pub ask: Box<Ask<'a>>,
    /// How many more sources it may be asked about.
    pub budget: usize,
}

impl Questioner<'_> {
    /// One answer for each source.
    fn answers(&mut self, sources: impl Iterator<Item = Option<Arc<Source>>>) -> Vec<Option<Tree>> {
        let sources: Vec<_> = sources.collect();
        let asked: Vec<_> = sources.iter().flatten().take(self.budget).cloned().collect();
        self.budget -= asked.len();
        let mut answers = (self.ask)(&asked).into_iter();
        sources.iter().map(|source| source.as_ref().and_then(|_| answers.next()?)).collect()
    }

    fn outputs(
        &mut self,
        sources: impl Iterator<Item = Option<Arc<Source>>>,
    ) -> Vec<Option<Arc<[u8]>>> {
        let output =
            |answer| if let Some(Tree::Printed(output)) = answer { Some(output) } else { None };
        self.answers(sources).into_iter().map(output).collect()
    }

    /// How many pairs a share of the budget is enough for.
    pub(super) fn affordable_pairs(&self, parts: usize) -> usize {
        self.budget / parts / if self.method == Method::Output { 3 } else { 1 }
    }

    /// Whether it has something to compare for each source.
    pub(super) fn are_answered(&mut self, sources: Vec<Option<Arc<Source>>>) -> Vec<bool> {
        let answers = self.answers(sources.iter().cloned());
        let is_answered = |(source, answer): (&Option<Arc<Source>>, Option<Tree>)| {
            source.as_ref().zip(answer).is_some_and(|(source, tree)| {
                self.method == Method::Output || matches!(compare(source, &tree), Ok(Some(_)))
            })
        };
        sources.iter().zip(answers).map(is_answered).collect()
    }

    /// Whether it reads each pair wrongly, where that shows.
    pub(super) fn are_wrong(&mut self, writer: &Writer, pairs: &[Pair]) -> Vec<Option<bool>> {
        let plain = pairs.iter().map(|pair| Some(pair.source.clone()));
        if self.method == Method::Ranges {
            let is_wrong = |(pair, tree): (&Pair, Option<Tree>)| {
                let nodes = ranges::token_ranges(&pair.source, &tree?).ok()??;
                let mut crossings = crossing::crossings(&pair.source, nodes).into_iter();
                Some(crossings.any(|it| it.readings.right == pair.readings.right))
            };
            return pairs.iter().zip(self.answers(plain)).map(is_wrong).collect();
        }
        let plain = self.outputs(plain);
        let mut bracketed = |tokens: fn(&Pair) -> Range<usize>| {
            let pairs = pairs.iter().zip(&plain);
            self.outputs(pairs.map(|(pair, plain)| {
                plain.as_ref().and_then(|_| writer.bracketed(&pair.source, tokens(pair)))
            }))
        };
        let right = bracketed(|pair| pair.readings.right.clone());
        let wrong = bracketed(|pair| pair.readings.wrong.clone());
        let is_wrong = |at: usize| {
            let (plain, right) = (plain[at].as_ref()?, right[at].as_ref()?);
            let is_wrong = Some(plain) == wrong[at].as_ref();
            ((plain == right) != is_wrong).then_some(is_wrong)
        };
        (0..pairs.len()).map(is_wrong).collect()
    }

    /// Whether it accepts each pair, and is not seen to read it wrongly.
    pub(super) fn confirms(&mut self, writer: &Writer, pairs: &[Pair]) -> Vec<bool> {
        let answers = self.answers(pairs.iter().map(|pair| Some(pair.source.clone())));
        let both = answers.iter().zip(self.are_wrong(writer, pairs));
        both.map(|(answer, is_wrong)| answer.is_some() && is_wrong != Some(true)).collect()
    }

    /// A source with needless brackets that change the output, if they do so round most operators.
    pub(super) fn changed_by_brackets(
        &mut self,
        writer: &Writer,
        operators: &[Operator],
    ) -> Option<Arc<Source>> {
        let alone: Vec<_> =
            operators.iter().filter_map(|it| writer.alone(it, &it.contexts[0])).collect();
        let bracketed: Vec<_> =
            alone.iter().map(|(source, it)| writer.bracketed(source, it.tokens.clone())).collect();
        let plain = self.outputs(alone.into_iter().map(|(source, _)| Some(source)));
        let outputs = plain.into_iter().zip(self.outputs(bracketed.iter().cloned()));
        let both = outputs
            .zip(bracketed)
            .filter_map(|((plain, other), source)| Some((plain? != other?, source?)));
        let (changed, same): (Vec<_>, Vec<_>) = both.partition(|&(is_changed, _)| is_changed);
        changed.first().filter(|_| changed.len() > same.len()).map(|(_, source)| source.clone())
    }

    /// Whether it takes each operator's sign for one token. Some take `*~` for `*` and `~`.
    pub(super) fn are_single_tokens(
        &mut self,
        writer: &Writer,
        operators: &[Operator],
    ) -> Vec<bool> {
        let alone: Vec<_> = operators.iter().map(|it| writer.alone(it, &it.contexts[0])).collect();
        let whole = alone.iter().map(|it| it.as_ref().map(|(source, _)| source.clone()));
        if self.method == Method::Ranges {
            return self.are_answered(whole.collect());
        }
        let whole = self.outputs(whole);
        let split = alone.iter().zip(&whole).zip(operators).map(|((alone, output), operator)| {
            let (source, application) = output.as_ref().and(alone.as_ref())?;
            let sign = &source.tokens()[application.operator.start].range;
            let is_made_up = operator.words[0].spelling.is_some() && sign.len() > 1;
            is_made_up.then(|| source.spliced(sign.end - 1..sign.end - 1, b" "))
        });
        let split = self.outputs(split);
        whole.iter().zip(split).map(|(whole, split)| whole.is_some() && *whole != split).collect()
    }
}
