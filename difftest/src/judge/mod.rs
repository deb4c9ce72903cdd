//! From the opinions on one source to what is wrong, and who is to blame.

mod symptom;

use std::cell::OnceCell;

use carbon_syntax::{Tokens, lex_in};
pub(crate) use symptom::Symptom;

use crate::case::{Authority, Case};
use crate::opinion::{Complaint, Kind, Opinion, Opinions, Seat};
use crate::shape::{Difference, Shape};

/// The varieties of a wrong verdict.
pub(crate) const ACCEPTS: &str = "accepts";
pub(crate) const REJECTS: &str = "rejects";

/// One member's wrong opinion.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) seat: Seat,
    pub(crate) symptom: Symptom,
}

/// A case, with the opinions on it.
pub(crate) struct Trial<'a> {
    case: &'a Case,
    opinions: &'a Opinions,
    /// The source is lexed only if a dump or a difference needs it.
    tokens: OnceCell<Tokens>,
}

pub(crate) struct Ruling {
    pub(crate) is_valid: bool,
    /// Whether the grammar fails, or is against what the case expects. Then nothing can say who is
    /// right about a smaller source.
    pub(crate) is_disputed: bool,
    pub(crate) faults: Vec<Fault>,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(case: &'a Case, opinions: &'a Opinions) -> Self {
        Self { case, opinions, tokens: OnceCell::new() }
    }

    /// Only for a source that [`Opinions::is_lexed`].
    pub(crate) fn tokens(&self) -> &Tokens {
        self.tokens.get_or_init(|| lex_in(self.case.source.as_slice(), self.case.edition))
    }

    /// The case's expectation decides who is right, and without one the oracle does.
    pub(crate) fn rule(&self) -> Ruling {
        let oracle = self.opinions.of(Seat::ORACLE);
        let expectation = self.case.expectation.as_ref();
        let verdict = expectation.map(|expected| expected.is_valid).or(oracle.verdict());
        let oracle_fault = self.wrong_answer(oracle, verdict, self.expected_shape());
        let mut faults = Vec::new();
        for (seat, opinion) in self.opinions.judged() {
            let symptom = match opinion {
                Opinion::Fails(failure) => Some(Symptom::of_failure(failure, &self.case.source)),
                _ if seat == Seat::ORACLE => oracle_fault.clone(),
                // The oracle's tree can be compared with one in any form.
                _ if oracle_fault.is_none() => self
                    .wrong_answer(opinion, verdict, oracle.shape().or(self.expected_shape()))
                    .or_else(|| self.wrong_first_error(opinion)),
                _ if self.sides_with_oracle(opinion) => oracle_fault.clone(),
                _ => self.wrong_answer(opinion, verdict, self.expected_shape()),
            };
            faults.extend(symptom.map(|symptom| Fault { seat, symptom }));
        }
        let is_disputed = oracle_fault.is_some() || oracle.verdict().is_none();
        if oracle_fault.is_some()
            && expectation.is_some_and(|expected| expected.authority == Authority::TestFile)
        {
            self.blame_test_file(&mut faults);
        }
        Ruling { is_valid: verdict == Some(true), is_disputed, faults }
    }

    /// How the tree of `seat` differs from the right one.
    pub(crate) fn difference(&self, seat: Seat) -> Option<Difference> {
        let (own, oracle) =
            (self.opinions.of(seat).shape()?, self.opinions.of(Seat::ORACLE).shape());
        let from = |right: Option<&Shape>, own| right?.difference(own, || self.tokens());
        let disputed = oracle.and_then(|oracle| from(self.expected_shape(), oracle));
        disputed.or_else(|| from(oracle.or(self.expected_shape()), own))
    }

    fn expected_shape(&self) -> Option<&Shape> {
        self.case.expectation.as_ref()?.shape.as_ref()
    }

    fn sides_with_oracle(&self, opinion: &Opinion) -> bool {
        let oracle = self.opinions.of(Seat::ORACLE);
        // One who gives no tree takes no side on that.
        let has_side = oracle.verdict()
            != self.case.expectation.as_ref().map(|expected| expected.is_valid)
            || opinion.shape().is_some();
        has_side
            && opinion.verdict().is_some()
            && self.wrong_answer(opinion, oracle.verdict(), oracle.shape()).is_none()
    }

    fn wrong_answer(
        &self,
        opinion: &Opinion,
        verdict: Option<bool>,
        shape: Option<&Shape>,
    ) -> Option<Symptom> {
        match (opinion.verdict()?, verdict?) {
            (true, false) => Some(Symptom::new(Kind::Verdict, ACCEPTS, "")),
            (false, true) => {
                let message = opinion.first_error().map_or("", |error| &error.message);
                Some(Symptom::of_message(Kind::Verdict, REJECTS, message, &self.case.source))
            }
            _ => {
                let difference = shape?.difference(opinion.shape()?, || self.tokens())?;
                let renaming = difference.renaming().map(|[old, new]| format!("{new} for {old}"));
                Some(Symptom::new(Kind::Tree, "", &renaming.unwrap_or_default()))
            }
        }
    }

    /// The first error that most of those give who stand where the oracle allows.
    pub(crate) fn right_first_error(&self) -> Option<(Seat, &Complaint)> {
        let Opinion::Rejects(oracle) = self.opinions.of(Seat::ORACLE) else { return None };
        let is_allowed = |error: &Complaint| {
            oracle.places.is_empty() || error.offset().is_some_and(|at| oracle.places.contains(&at))
        };
        let allowed = || {
            let errors = self
                .opinions
                .judged()
                .filter_map(|(seat, opinion)| Some((seat, compared_error(opinion)?)));
            errors.filter(|(_, error)| is_allowed(error))
        };
        let support = |error| allowed().filter(|(_, other)| is_same_error(error, other)).count();
        let most_given = allowed().min_by_key(|&(_, error)| std::cmp::Reverse(support(error)));
        most_given.or(oracle.errors.first().map(|error| (Seat::ORACLE, error)))
    }

    fn wrong_first_error(&self, opinion: &Opinion) -> Option<Symptom> {
        let (own, (_, right)) = (compared_error(opinion)?, self.right_first_error()?);
        let variety = if own.offset() == right.offset() { "code" } else { "place" };
        (!is_same_error(own, right)).then(|| Symptom::new(Kind::FirstError, variety, &own.code))
    }

    /// Where the parsers and the grammar are of one mind, it is more likely the file that is wrong.
    fn blame_test_file(&self, faults: &mut Vec<Fault>) {
        let is_blamed = |seat| faults.iter().any(|fault| fault.seat == seat);
        let is_about_tree = faults
            .iter()
            .any(|fault| fault.seat == Seat::ORACLE && fault.symptom.kind == Kind::Tree);
        let backs_file = |(seat, opinion): (Seat, &Opinion)| {
            !is_blamed(seat)
                && if is_about_tree {
                    opinion.shape().is_some()
                } else {
                    opinion.verdict().is_some()
                }
        };
        if self.opinions.judged().any(backs_file) {
            return;
        }
        faults.retain(|fault| fault.seat != Seat::ORACLE);
        let is_answer =
            |kind| if is_about_tree { kind == Kind::Tree } else { kind == Kind::Verdict };
        for fault in faults.iter_mut().filter(|fault| is_answer(fault.symptom.kind)) {
            fault.symptom = Symptom::new(Kind::Expectation, &fault.symptom.variety, "");
        }
    }
}

fn compared_error(opinion: &Opinion) -> Option<&Complaint> {
    opinion
        .first_error()
        .filter(|_| matches!(opinion, Opinion::Rejects(rejection) if rejection.is_compared))
}

fn is_same_error(one: &Complaint, other: &Complaint) -> bool {
    (one.offset(), &one.code) == (other.offset(), &other.code)
}
