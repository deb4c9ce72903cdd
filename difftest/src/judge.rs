//! From the parsers' opinions on one source to what is wrong, and who is to blame.

use std::cell::OnceCell;
use std::fmt;

use carbon_grammar::Grammar;
use carbon_syntax::{Tokens, lex};
use serde::{Deserialize, Serialize};

pub(crate) use crate::case::{Authority, Expectation};
use crate::panel::Opinion;
use crate::shape::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Verdict,
    Tree,
    InvalidTree,
    Incremental,
    Panic,
    Crash,
    Hang,
    /// The parsers agree with each other, but not with the test file.
    Expectation,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// A source, which is lexed only if a dump or a finding needs its tokens.
pub(crate) struct Subject<'a> {
    pub(crate) source: &'a [u8],
    tokens: OnceCell<Tokens>,
}

impl<'a> Subject<'a> {
    pub(crate) fn new(source: &'a [u8]) -> Self {
        Self { source, tokens: OnceCell::new() }
    }

    pub(crate) fn tokens(&self) -> &Tokens {
        self.tokens.get_or_init(|| lex(self.source))
    }

    /// The declarative grammar's view, if the source is small enough to ask.
    pub(crate) fn ask_grammar(&self) -> Option<Expectation> {
        (self.tokens().kinds().len() <= Grammar::MAX_RECOGNIZED_TOKENS).then(|| {
            let tree = Grammar::carbon().recognize(self.tokens());
            Expectation {
                authority: Authority::Grammar,
                is_valid: tree.is_some(),
                shape: tree.map(Shape::Tree),
            }
        })
    }
}

/// One thing that is wrong. Shrinking keeps all of it the same.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Discrepancy {
    pub(crate) kind: Kind,
    /// Indexes of the parsers at fault.
    pub(crate) culprits: Vec<usize>,
    /// What tells findings of one kind apart at once: the wrong verdict, or where the panic was.
    pub(crate) variety: String,
}

pub(crate) struct Ruling<'a> {
    /// The verdict and tree that are taken to be right.
    pub(crate) is_valid: bool,
    pub(crate) shape: Option<&'a Shape>,
    pub(crate) discrepancies: Vec<Discrepancy>,
}

/// The expectation decides who is right; without one, the majority does, and then the order.
pub(crate) fn judge<'a>(
    subject: &Subject,
    opinions: &'a [Opinion],
    expectation: Option<&'a Expectation>,
) -> Ruling<'a> {
    let mut discrepancies: Vec<Discrepancy> = Vec::new();
    let mut blame = |kind, variety: &str, culprit| match discrepancies
        .iter_mut()
        .find(|found| found.kind == kind && found.variety == variety)
    {
        Some(found) => found.culprits.push(culprit),
        None => discrepancies.push(Discrepancy {
            kind,
            culprits: vec![culprit],
            variety: variety.to_owned(),
        }),
    };
    let verdicts = || opinions.iter().filter_map(Opinion::verdict);
    let by_vote = || match verdicts().filter(|&accepts| accepts).count() * 2 {
        twice if twice == verdicts().count() => verdicts().next().unwrap_or_default(),
        twice => twice > verdicts().count(),
    };
    let is_valid = expectation.map_or_else(by_vote, |expectation| expectation.is_valid);

    let shapes = || opinions.iter().filter_map(Opinion::shape);
    let agree = |one: &Shape, other: &Shape| {
        std::ptr::eq(one, other) || one.agrees_with(other, || subject.tokens())
    };
    let support = |shape: &&Shape| shapes().filter(|other| agree(shape, other)).count();
    let expected_shape = expectation.and_then(|expectation| expectation.shape.as_ref());
    let shape = expected_shape.or_else(|| shapes().rev().max_by_key(support)).filter(|_| is_valid);

    // Where the parsers are of one mind, it is more likely the test file that is wrong.
    let is_test_file =
        expectation.is_some_and(|expectation| expectation.authority == Authority::TestFile);
    let kind_of = |kind, is_unanimous: bool| {
        if is_test_file && is_unanimous { Kind::Expectation } else { kind }
    };
    for (index, opinion) in opinions.iter().enumerate() {
        match opinion {
            Opinion::Fails(failure) => blame(failure.kind, &failure.place, index),
            _ if opinion.verdict() != Some(is_valid) => {
                let kind = kind_of(Kind::Verdict, verdicts().all(|accepts| accepts != is_valid));
                blame(kind, if is_valid { "rejects" } else { "accepts" }, index);
            }
            Opinion::Accepts(Some(own)) if shape.is_some_and(|right| !agree(own, right)) => {
                blame(kind_of(Kind::Tree, support(&own) == shapes().count()), "", index);
            }
            _ => {}
        }
    }
    Ruling { is_valid, shape, discrepancies }
}
