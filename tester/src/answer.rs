//! What a parser says about one source.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::language::LanguageRef;
use crate::source::Source;
use crate::tree::Tree;

/// Who answers: the lexer, the grammar, the parsers of this program, then outside ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ParserId(pub usize);

impl ParserId {
    /// The lexer that the built-in parsers share. If it fails, no one else is asked.
    pub const LEXER: Self = Self(0);
    /// The language's grammar, which says who is right.
    pub const GRAMMAR: Self = Self(1);
    /// The first of the parsers.
    pub const FIRST_PARSER: Self = Self(2);
}

/// Everyone's reply about one source, by [`ParserId`].
#[derive(Clone, Default)]
pub(crate) struct Answers(pub(crate) Vec<Reply>);

#[derive(Clone, Default)]
pub(crate) struct Reply {
    pub(crate) answer: Answer,
    pub(crate) took: Duration,
    /// From a server.
    pub(crate) history: Option<History>,
}

#[derive(Clone, Debug, Default)]
pub(crate) enum Answer {
    /// It was not asked, or has nothing to say.
    #[default]
    Absent,
    /// It stopped for another reason than syntax, and said this.
    Unsure(String),
    Accepts(Acceptance),
    Rejects(Rejection),
    Fails(Failure),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Acceptance {
    pub(crate) tree: Option<Tree>,
    /// What it printed, for `compare-output`.
    pub(crate) output: Option<Arc<[u8]>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rejection {
    pub(crate) error: Diagnostic,
    /// From the grammar: the offsets at which a first error may start. None stand for any.
    pub(crate) places: Vec<usize>,
    /// Whether the error is held to the others'.
    pub(crate) is_compared: bool,
}

/// A parser's first error. An outside program may give no more than a message, or not even that.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Diagnostic {
    /// What sort of error it is.
    pub code: String,
    /// The byte at which it starts.
    pub offset: Option<usize>,
    /// Its words.
    pub message: String,
}

/// How a parser failed to answer.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Failure {
    /// The kind of finding that it is.
    pub kind: Kind,
    /// Where or how it failed, in words that do not depend on the source.
    pub variety: String,
    /// What happened, to follow the parser's name.
    pub message: String,
}

/// The kinds of finding. `docs/findings.md` describes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// It accepts what it should reject, or the reverse.
    Verdict,
    /// It accepts with another tree.
    Tree,
    /// Its tree is malformed.
    InvalidTree,
    /// Reparsing after an edit differs from a full parse.
    Incremental,
    /// It panics.
    Panic,
    /// It ends its process.
    Crash,
    /// It runs out of time.
    Hang,
    /// The parsers agree with each other, but not with the test file.
    Expectation,
    /// The two lexers differ.
    Tokens,
    /// Its first error is not the others'.
    FirstError,
    /// It answers one source in different ways.
    Flaky,
    /// Its time grows much faster than its input.
    Slow,
    /// A server's answer depends on the requests before.
    State,
}

/// What one process of a server was asked before a source.
#[derive(Clone, Default)]
pub(crate) struct History {
    log: Arc<Mutex<Vec<Request>>>,
    length: usize,
    bytes: usize,
}

type Request = (LanguageRef, Arc<[u8]>);

impl History {
    const MOST_REQUESTS: usize = 20_000;
    const MOST_BYTES: usize = 16 << 20;
    /// A full log starts again from so many of its last requests.
    const CARRIED_OVER: usize = 64;

    /// Only the latest history of a process may grow: the earlier ones share its log.
    pub(crate) fn push(&mut self, source: &Source) {
        if self.length >= Self::MOST_REQUESTS || self.bytes >= Self::MOST_BYTES {
            let kept = self.log()[self.length.saturating_sub(Self::CARRIED_OVER)..].to_vec();
            *self = Self { length: kept.len(), log: Arc::new(Mutex::new(kept)), bytes: 0 };
        }
        self.log().push((source.language, source.text.as_slice().into()));
        self.length += 1;
        self.bytes += source.text.len();
    }

    /// Its last requests, the oldest first.
    pub(crate) fn last(&self, most: usize) -> Vec<Arc<Source>> {
        let requests = &self.log()[self.length.saturating_sub(most)..self.length];
        requests.iter().map(|(language, text)| Source::new(language, &**text)).collect()
    }

    fn log(&self) -> std::sync::MutexGuard<'_, Vec<Request>> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Failure {
    /// A failure of this kind.
    pub fn new(kind: Kind, variety: impl ToString, message: impl ToString) -> Self {
        Self { kind, variety: variety.to_string(), message: message.to_string() }
    }

    pub(crate) fn hang() -> Self {
        Self::new(Kind::Hang, "", "did not finish in time")
    }
}

impl Answer {
    pub(crate) fn verdict(&self) -> Option<bool> {
        match self {
            Self::Accepts(_) => Some(true),
            Self::Rejects(_) => Some(false),
            Self::Absent | Self::Unsure(_) | Self::Fails(_) => None,
        }
    }

    pub(crate) fn tree(&self) -> Option<&Tree> {
        if let Self::Accepts(acceptance) = self { acceptance.tree.as_ref() } else { None }
    }

    pub(crate) fn first_error(&self) -> Option<&Diagnostic> {
        if let Self::Rejects(rejection) = self { Some(&rejection.error) } else { None }
    }

    pub(crate) fn is_hang(&self) -> bool {
        matches!(self, Self::Fails(Failure { kind: Kind::Hang, .. }))
    }
}

impl Answers {
    pub(crate) fn of(&self, parser: ParserId) -> &Answer {
        &self.0[parser.0].answer
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (ParserId, &Answer)> {
        self.0.iter().enumerate().map(|(parser, reply)| (ParserId(parser), &reply.answer))
    }

    /// Whether a parser fails, or gives another verdict than the grammar.
    pub(crate) fn departs_from_grammar(&self, parser: ParserId) -> bool {
        let verdicts = self.of(parser).verdict().zip(self.of(ParserId::GRAMMAR).verdict());
        matches!(self.of(parser), Answer::Fails(_))
            || verdicts.is_some_and(|(own, right)| own != right)
    }

    /// Whether the source may be analyzed in this process: no worker has come to harm from it.
    pub(crate) fn is_lexed(&self) -> bool {
        !matches!(self.of(ParserId::LEXER), Answer::Fails(_))
    }
}
