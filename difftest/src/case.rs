//! A source to check, and what is known about it.

use std::path::PathBuf;

use carbon_syntax::Edition;

use crate::shape::Shape;

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub(crate) origin: Origin,
    pub(crate) edition: Edition,
    pub(crate) source: Vec<u8>,
    pub(crate) expectation: Option<Expectation>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    Corpus {
        path: PathBuf,
        line: usize,
        name: String,
    },
    Generated(u64),
    /// The value of `--source`.
    Argument,
    /// Made up while causes were looked for, or taken from a baseline. It is not counted as a case.
    Probe,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Authority {
    Generator,
    TestFile,
}

/// What is known about a source without asking any parser.
#[derive(Clone, Debug)]
pub(crate) struct Expectation {
    pub(crate) authority: Authority,
    pub(crate) is_valid: bool,
    pub(crate) shape: Option<Shape>,
}

impl Case {
    pub(crate) fn probe(source: impl Into<Vec<u8>>, edition: Edition) -> Self {
        Self { origin: Origin::Probe, edition, source: source.into(), expectation: None }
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
