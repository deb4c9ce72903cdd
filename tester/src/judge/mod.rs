//! From the answers about one source to what is wrong, and who is to blame.

mod symptom;

use std::sync::Arc;

pub(crate) use symptom::Symptom;
pub use symptom::{ACCEPTS, REJECTS};

use crate::answer::{Answer, Answers, Diagnostic, Kind, ParserId};
use crate::case::{Authority, Case};
use crate::grouping;
use crate::tree::{Comparison, Difference, Tree};

/// The message of the symptom that a parser's `nodes` are no tree.
pub(crate) const MALFORMED_NODES: &str = "malformed nodes";

/// How one parser did on one source.
#[derive(Clone, Debug, Default)]
pub(crate) enum Outcome {
    /// It was not asked or was unsure, or nothing can say what is right.
    #[default]
    Unjudged,
    Right,
    Wrong(Symptom),
}

/// How much of an answer could be compared with what is right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Compared {
    #[default]
    Nothing,
    Verdict,
    /// How its tree groups the tokens.
    Shape,
    Tree,
}

#[derive(Clone, Default)]
pub(crate) struct Grade {
    pub(crate) outcome: Outcome,
    pub(crate) compared: Compared,
}

pub(crate) struct Ruling {
    pub(crate) is_valid: bool,
    /// Whether the grammar fails, or is against what the case expects. Then nothing can say who is
    /// right about a smaller source.
    pub(crate) is_disputed: bool,
    /// By parser.
    pub(crate) grades: Vec<Grade>,
}

/// A case, with the answers about it.
pub(crate) struct Judge<'a> {
    pub(crate) case: &'a Case,
    pub(crate) answers: &'a Answers,
    pub(crate) original: Option<ParserId>,
}

impl Outcome {
    pub(crate) fn symptom(&self) -> Option<&Symptom> {
        if let Self::Wrong(symptom) = self { Some(symptom) } else { None }
    }
}

impl Grade {
    fn new(symptom: Option<Symptom>, compared: Compared) -> Self {
        Self { outcome: symptom.map_or(Outcome::Right, Outcome::Wrong), compared }
    }
}

impl Ruling {
    pub(crate) fn faults(&self) -> impl Iterator<Item = (ParserId, &Symptom)> {
        let grades = self.grades.iter().enumerate();
        grades.filter_map(|(parser, grade)| Some((ParserId(parser), grade.outcome.symptom()?)))
    }

    pub(crate) fn outcome(&self, parser: ParserId) -> &Outcome {
        &self.grades[parser.0].outcome
    }
}

impl Judge<'_> {
    /// The case's expectation decides who is right, and without one the grammar does. Where the
    /// original contradicts the grammar, no one else is judged.
    pub(crate) fn rule(&self) -> Ruling {
        let grammar = self.answers.of(ParserId::GRAMMAR);
        let dissenter =
            self.original.filter(|&original| self.answers.departs_from_grammar(original));
        let expectation = self.case.expectation.as_ref().filter(|_| dissenter.is_none());
        let expected_tree = expectation.and_then(|expected| expected.tree.as_ref());
        let verdict = expectation.map(|expected| expected.is_valid).or(grammar.verdict());
        let of_grammar = match expectation {
            Some(_) if expected_tree.is_some() || grammar.verdict() != verdict => {
                self.grade(grammar, verdict, expected_tree)
            }
            _ => Grade::default(),
        };
        let is_overruled = of_grammar.outcome.symptom().is_some();
        let grade = |(parser, answer): (ParserId, &Answer)| match answer {
            _ if dissenter.is_some_and(|it| it != parser && parser >= ParserId::FIRST_PARSER) => {
                Grade::default()
            }
            Answer::Fails(failure) => Grade::new(
                Some(Symptom::of_failure(failure, &self.case.source.text)),
                Compared::Nothing,
            ),
            _ if parser == ParserId::GRAMMAR => of_grammar.clone(),
            // The grammar's tree can be compared with one in any form.
            _ if !is_overruled => match self.grade(answer, verdict, grammar.tree()) {
                Grade { outcome: Outcome::Right, compared } => {
                    Grade::new(self.wrong_first_error(answer), compared)
                }
                grade => grade,
            },
            _ if self.sides_with_grammar(answer) => of_grammar.clone(),
            _ => self.grade(answer, verdict, expected_tree),
        };
        let mut ruling = Ruling {
            is_valid: verdict == Some(true),
            is_disputed: is_overruled || grammar.verdict().is_none(),
            grades: self.answers.iter().map(grade).collect(),
        };
        if is_overruled && expectation.is_some_and(|it| it.authority == Authority::TestFile) {
            self.blame_test_file(&mut ruling);
        }
        ruling
    }

    /// How the parser's tree differs from the right one.
    pub(crate) fn difference(&self, parser: ParserId) -> Option<Difference> {
        let (own, grammar) =
            (self.answers.of(parser).tree()?, self.answers.of(ParserId::GRAMMAR).tree());
        let expected = self.case.expectation.as_ref().and_then(|expected| expected.tree.as_ref());
        let from = |right, own| self.compare_trees(right, own).1;
        let disputed =
            grammar.filter(|_| expected.is_some()).and_then(|grammar| from(expected, grammar));
        disputed.or_else(|| from(grammar, own))
    }

    /// With no `right`, the language makes the tree that it needs.
    fn compare_trees(&self, right: Option<&Tree>, own: &Tree) -> (Compared, Option<Difference>) {
        let source = &self.case.source;
        if let (Some(Tree::Numbered(right)), Tree::Numbered(own)) = (right, own)
            && (Arc::ptr_eq(right, own) || right == own)
        {
            return (Compared::Tree, None);
        }
        match source.language.compare_trees(&source.text, right, own) {
            Some(Comparison::Same) => (Compared::Tree, None),
            Some(Comparison::Different(difference)) => (Compared::Tree, Some(difference)),
            None if !source.is_valid() => (Compared::Verdict, None),
            None => match grouping::compare(source, own) {
                Ok(None) => (Compared::Verdict, None),
                Ok(Some(Comparison::Same)) => (Compared::Shape, None),
                Ok(Some(Comparison::Different(difference))) => (Compared::Shape, Some(difference)),
                Err(malformed) => {
                    let (lines, signature) = (vec![malformed], Some(MALFORMED_NODES.to_owned()));
                    (Compared::Shape, Some(Difference { lines, offset: None, signature }))
                }
            },
        }
    }

    fn sides_with_grammar(&self, answer: &Answer) -> bool {
        let grammar = self.answers.of(ParserId::GRAMMAR);
        let is_about_verdict =
            grammar.verdict() != self.case.expectation.as_ref().map(|it| it.is_valid);
        let Grade { outcome, compared } = self.grade(answer, grammar.verdict(), grammar.tree());
        // One who gives no tree takes no side on that.
        matches!(outcome, Outcome::Right) && (is_about_verdict || compared == Compared::Tree)
    }

    fn grade(&self, answer: &Answer, verdict: Option<bool>, tree: Option<&Tree>) -> Grade {
        let wrong = |symptom| Grade::new(Some(symptom), Compared::Verdict);
        match (answer.verdict().zip(verdict), answer.tree()) {
            (None, _) => Grade::default(),
            (Some((true, false)), _) => wrong(Symptom::new(Kind::Verdict, ACCEPTS, "")),
            (Some((false, true)), _) => {
                let message = answer.first_error().map_or("", |error| &error.message);
                wrong(Symptom::of_message(Kind::Verdict, REJECTS, message, &self.case.source.text))
            }
            (_, None) => Grade::new(None, Compared::Verdict),
            (_, Some(own)) => {
                let (compared, difference) = self.compare_trees(tree, own);
                let signature =
                    difference.map(|difference| difference.signature.unwrap_or_default());
                Grade::new(signature.map(|words| Symptom::new(Kind::Tree, "", &words)), compared)
            }
        }
    }

    /// The first error that most of those give who stand where the grammar allows.
    pub(crate) fn right_first_error(&self) -> Option<(ParserId, &Diagnostic)> {
        let Answer::Rejects(grammar) = self.answers.of(ParserId::GRAMMAR) else { return None };
        let is_allowed = |error: &Diagnostic| {
            grammar.places.is_empty() || error.offset.is_some_and(|at| grammar.places.contains(&at))
        };
        let allowed = || {
            let all = self.answers.iter();
            let errors = all.filter_map(|(parser, answer)| Some((parser, compared_error(answer)?)));
            errors.filter(|(_, error)| is_allowed(error))
        };
        let support = |error| allowed().filter(|(_, other)| is_same_error(error, other)).count();
        let most_given = allowed().min_by_key(|&(_, error)| std::cmp::Reverse(support(error)));
        most_given.or(Some((ParserId::GRAMMAR, &grammar.error)))
    }

    fn wrong_first_error(&self, answer: &Answer) -> Option<Symptom> {
        let (own, (_, right)) = (compared_error(answer)?, self.right_first_error()?);
        let variety = if own.offset == right.offset { "code" } else { "place" };
        (!is_same_error(own, right)).then(|| Symptom::new(Kind::FirstError, variety, &own.code))
    }

    /// Where the parsers and the grammar are of one mind, it is more likely the file that is wrong.
    fn blame_test_file(&self, ruling: &mut Ruling) {
        let Some(kind) = ruling.outcome(ParserId::GRAMMAR).symptom().map(|it| it.kind) else {
            return;
        };
        let backs_file = |grade: &Grade| {
            matches!(grade.outcome, Outcome::Right)
                && (kind != Kind::Tree || grade.compared == Compared::Tree)
        };
        if ruling.grades.iter().any(backs_file) {
            return;
        }
        if ruling.faults().filter(|(_, symptom)| symptom.kind == kind).count() > 1 {
            ruling.grades[ParserId::GRAMMAR.0] = Grade::default();
        }
        for grade in &mut ruling.grades {
            if let Some(symptom) = grade.outcome.symptom().filter(|symptom| symptom.kind == kind) {
                grade.outcome =
                    Outcome::Wrong(Symptom::new(Kind::Expectation, &symptom.variety, ""));
            }
        }
    }
}

fn compared_error(answer: &Answer) -> Option<&Diagnostic> {
    answer.first_error().filter(|_| matches!(answer, Answer::Rejects(it) if it.is_compared))
}

fn is_same_error(one: &Diagnostic, other: &Diagnostic) -> bool {
    (one.offset, &one.code) == (other.offset, &other.code)
}
