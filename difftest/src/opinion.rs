//! What a parser or a witness says about one source.

use std::fmt;
use std::ops::Range;

use carbon_syntax::Tree;
use serde::{Deserialize, Serialize};

use crate::shape::Shape;

/// A place on the panel: the three witnesses, then the parsers of this program, then outside ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Seat(pub(crate) usize);

impl Seat {
    /// The shared lexer, held to the second one. If it fails, no one else is asked.
    pub(crate) const LEXER: Self = Self(0);
    /// The declarative grammar, which says who is right.
    pub(crate) const ORACLE: Self = Self(1);
    /// Gives a broken source a tree and all its errors, to cut it by. It is never judged.
    pub(crate) const GUIDE: Self = Self(2);
    pub(crate) const FIRST_PARSER: Self = Self(3);
}

/// Everyone's opinion, by seat.
#[derive(Clone, Debug)]
pub(crate) struct Opinions(pub(crate) Vec<Opinion>);

#[derive(Clone, Debug, Default)]
pub(crate) enum Opinion {
    /// Was not asked, or has nothing to say.
    #[default]
    Absent,
    /// An outside program need not give a tree.
    Accepts(Option<Shape>),
    Rejects(Rejection),
    Fails(Failure),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rejection {
    /// The first error; from the guide, more.
    pub(crate) errors: Vec<Complaint>,
    /// From the oracle: the offsets at which a first error may start. None stand for any.
    pub(crate) places: Vec<usize>,
    /// Whether the first error is held to the others'.
    pub(crate) is_compared: bool,
    /// From the guide.
    pub(crate) recovered: Option<Tree>,
}

/// An error. An outside program may give no more than a message, or not even that.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Complaint {
    pub(crate) code: String,
    pub(crate) span: Option<Range<usize>>,
    /// Where its first label starts.
    pub(crate) label: Option<usize>,
    pub(crate) message: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Failure {
    pub(crate) kind: Kind,
    /// Where or how it failed, in words that do not depend on the source.
    pub(crate) variety: String,
    pub(crate) message: String,
}

/// The kinds of finding.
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
    /// The two lexers differ.
    Tokens,
    FirstError,
    Flaky,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Failure {
    pub(crate) fn new(kind: Kind, variety: impl ToString, message: impl ToString) -> Self {
        Self { kind, variety: variety.to_string(), message: message.to_string() }
    }

    pub(crate) fn hang() -> Self {
        Self::new(Kind::Hang, "", "did not finish in time")
    }
}

impl Opinion {
    pub(crate) fn verdict(&self) -> Option<bool> {
        match self {
            Self::Accepts(_) => Some(true),
            Self::Rejects(_) => Some(false),
            Self::Absent | Self::Fails(_) => None,
        }
    }

    pub(crate) fn shape(&self) -> Option<&Shape> {
        if let Self::Accepts(shape) = self { shape.as_ref() } else { None }
    }

    pub(crate) fn first_error(&self) -> Option<&Complaint> {
        if let Self::Rejects(rejection) = self { rejection.errors.first() } else { None }
    }
}

impl Opinions {
    pub(crate) fn of(&self, seat: Seat) -> &Opinion {
        &self.0[seat.0]
    }

    /// All but the guide's.
    pub(crate) fn judged(&self) -> impl Iterator<Item = (Seat, &Opinion)> {
        let all = self.0.iter().enumerate().map(|(seat, opinion)| (Seat(seat), opinion));
        all.filter(|(seat, _)| *seat != Seat::GUIDE)
    }

    /// Whether the harness may lex the source itself: a worker has, and came to no harm.
    pub(crate) fn is_lexed(&self) -> bool {
        !matches!(self.of(Seat::LEXER), Opinion::Fails(_))
    }
}

impl Complaint {
    pub(crate) fn offset(&self) -> Option<usize> {
        self.span.as_ref().map(|span| span.start)
    }
}
