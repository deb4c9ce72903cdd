//! A source to check, and what is known about it.

use crate::shape::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Authority {
    Grammar,
    TestFile,
}

/// What is known about a source without asking any parser.
#[derive(Clone, Debug)]
pub(crate) struct Expectation {
    pub(crate) authority: Authority,
    pub(crate) is_valid: bool,
    pub(crate) shape: Option<Shape>,
}
