//! A guess at whether two findings with the same discrepancy are one bug.
//!
//! What survives shrinking is needed to show the bug. So a case is put down to a known cause if it
//! has all the kinds of token that the shrunk one has, or if it shows the same telling symptom.

use std::collections::BTreeSet;

use carbon_syntax::{TokenKind as T, lex};

use crate::judge::Kind;

/// What almost any program has, and what the shrinker wraps things in.
const SCAFFOLDING: [T; 9] = [
    T::FileStart,
    T::FileEnd,
    T::Ident,
    T::Semi,
    T::OpenParen,
    T::CloseParen,
    T::OpenBrace,
    T::CloseBrace,
    T::Adapt,
];

pub(super) enum Cause {
    /// Each test file's expectation is a matter of its own.
    TestFile(String),
    /// The discrepancy says all: it has the place of the panic.
    Whole,
    Syntax {
        essentials: BTreeSet<T>,
        scaffolding: BTreeSet<T>,
        symptom: Option<String>,
    },
}

impl Cause {
    pub(super) fn new(kind: Kind, name: &str, source: &[u8], symptom: Option<String>) -> Self {
        match kind {
            Kind::Expectation => Self::TestFile(name.to_owned()),
            Kind::Panic | Kind::Incremental => Self::Whole,
            _ => {
                let (scaffolding, essentials) =
                    lex(source).kinds().iter().partition(|kind| SCAFFOLDING.contains(kind));
                Self::Syntax { essentials, scaffolding, symptom }
            }
        }
    }

    pub(super) fn explains(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::TestFile(name), Self::TestFile(other)) => name == other,
            (Self::Whole, Self::Whole) => true,
            (
                Self::Syntax { essentials, scaffolding, symptom },
                Self::Syntax { essentials: has, scaffolding: also_has, symptom: shows },
            ) => {
                let has_tokens = match essentials.is_empty() {
                    true => scaffolding.is_subset(also_has),
                    false => essentials.is_subset(has),
                };
                has_tokens || symptom.is_some() && symptom == shows
            }
            _ => false,
        }
    }
}
