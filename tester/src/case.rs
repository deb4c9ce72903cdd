//! A source to check, and what is known about it.

use std::path::PathBuf;
use std::sync::Arc;

use crate::source::Source;
use crate::tree::Tree;

/// A source to check.
#[derive(Clone)]
pub struct Case {
    /// Where it comes from.
    pub origin: Origin,
    /// The source.
    pub source: Arc<Source>,
    /// What is known of it without asking anyone.
    pub expectation: Option<Expectation>,
}

/// Where a case comes from.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    /// A test file.
    Corpus {
        /// The file.
        path: PathBuf,
        /// The line at which the source starts.
        line: usize,
        /// The file's name, with the source's if the file has several.
        name: String,
    },
    /// The generated case with this index.
    Generated(u64),
    /// The command line.
    Argument,
    /// It was made by the tester, or taken from a baseline. It is not counted as a case.
    Probe,
}

/// Who says what a source should give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Authority {
    /// The generator that made it.
    Generator,
    /// Its test file.
    TestFile,
}

/// What a source should give.
#[derive(Clone, Debug)]
pub struct Expectation {
    /// Who says so.
    pub authority: Authority,
    /// The verdict.
    pub is_valid: bool,
    /// The tree.
    pub tree: Option<Tree>,
}

impl Case {
    /// A source of which nothing is known.
    pub fn probe(source: Arc<Source>) -> Self {
        Self { origin: Origin::Probe, source, expectation: None }
    }
}

impl Origin {
    pub(crate) fn name(&self) -> String {
        match self {
            Self::Corpus { name, .. } => name.clone(),
            Self::Generated(index) => format!("generated-{index}"),
            Self::Argument => "--source".to_owned(),
            Self::Probe => "a probe".to_owned(),
        }
    }
}
