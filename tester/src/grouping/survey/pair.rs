//! Two operators with one operand between them, which only one of them can have.

use std::ops::Range;
use std::sync::Arc;

use super::super::application::{Application, Neighbours, OperatorKey, Readings};
use super::operators::{Context, Operator, Writer, application_at};
use crate::language::RuleId;
use crate::source::Source;
use crate::tree::Difference;

/// One of the two operators of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Side {
    First,
    Second,
}

impl Side {
    pub(super) const BOTH: [Self; 2] = [Self::First, Self::Second];

    pub(super) fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// `a + b * c`, as the grammar reads it.
#[derive(Clone)]
pub(super) struct Pair {
    pub(super) source: Arc<Source>,
    pub(super) readings: Readings,
    /// The operator that gets the operand.
    pub(super) tighter: Side,
    /// By side.
    applications: [Application; 2],
}

impl Pair {
    /// `None` if the grammar does not allow it, or reads it as something else.
    pub(super) fn new(
        writer: &Writer,
        [first, second]: [&Operator; 2],
        context: &Context,
    ) -> Option<Self> {
        if !(first.has_operands()[1] && second.has_operands()[0]) {
            return None;
        }
        let parts = [
            writer.operand_words(&first.operands[0], 0),
            first.words.clone(),
            writer.operand_words(&first.operands[1], 1),
            second.words.clone(),
            writer.operand_words(&second.operands[1], 2),
        ];
        let start =
            |part: usize| context[0].len() + parts[..part].iter().map(Vec::len).sum::<usize>();
        let source = writer.write(context, parts.concat())?;
        let outer = application_at(&source, start(0)..start(5))?;
        let (left, right) = (start(0)..start(3), start(2)..start(5));
        let (tighter, readings, applications) = match application_at(&source, left.clone()) {
            Some(inner) => (Side::First, Readings { right: left, wrong: right }, [inner, outer]),
            None => {
                let inner = application_at(&source, right.clone())?;
                (Side::Second, Readings { right, wrong: left }, [outer, inner])
            }
        };
        let operators = applications.each_ref().map(|it| it.operator.clone());
        let is_as_written = operators == [start(1)..start(2), start(3)..start(4)];
        is_as_written.then_some(Self { source, readings, tighter, applications })
    }

    /// In the first context of either operator that allows it.
    pub(super) fn anywhere(writer: &Writer, operators: [&Operator; 2]) -> Option<Self> {
        let [first, second] = operators.map(|it| &it.contexts[0]);
        Self::new(writer, operators, first)
            .or_else(|| Self::new(writer, operators, (first != second).then_some(second)?))
    }

    /// The first `most` in a valid source.
    pub(super) fn all_in(source: &Arc<Source>, most: usize) -> Vec<Self> {
        let all: Vec<Application> = Application::all(source).collect();
        let neighbours = Neighbours::new(source, &all);
        let pair = |inner: &Application, tighter| {
            let right = inner.tokens.clone();
            let (wrong, applications) = match tighter {
                Side::First => {
                    let outer = neighbours.after(right.end).filter(|_| inner.has_last_operand())?;
                    (inner.operator.end..outer.tokens.end, [inner.clone(), outer.clone()])
                }
                Side::Second => {
                    let outer =
                        neighbours.before(right.start).filter(|_| inner.has_first_operand())?;
                    (outer.tokens.start..inner.operator.start, [outer.clone(), inner.clone()])
                }
            };
            Some(Self {
                source: source.clone(),
                readings: Readings { right, wrong },
                tighter,
                applications,
            })
        };
        all.iter()
            .flat_map(|inner| Side::BOTH.map(|side| pair(inner, side)))
            .flatten()
            .take(most)
            .collect()
    }

    pub(super) fn keys(&self) -> [OperatorKey; 2] {
        self.applications.each_ref().map(|it| it.key(&self.source))
    }

    fn tokens(&self) -> Range<usize> {
        self.applications[self.tighter.other() as usize].tokens.clone()
    }

    pub(super) fn difference(&self) -> Difference {
        self.readings.difference_in(&self.source, self.tokens())
    }

    /// An operator as a message names it: `` prefix `-` ``.
    pub(super) fn name(&self, side: Side) -> String {
        let application = &self.applications[side as usize];
        let tokens = &self.source.tokens()[application.operator.clone()];
        let text = &self.source.text[tokens[0].range.start..tokens[tokens.len() - 1].range.end];
        let fixity = match (application.has_first_operand(), application.has_last_operand()) {
            (false, _) => "prefix ",
            (_, false) => "postfix ",
            _ => "",
        };
        format!("{fixity}`{}`", user_text::printable(text))
    }

    /// The rule that applies an operator.
    pub(super) fn rule(&self, side: Side) -> RuleId {
        self.source.analysis().nodes[self.applications[side as usize].node].rule
    }
}
