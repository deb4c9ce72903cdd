//! How expressions end: which trailing forms are still open at their right edge.
//!
//! Forms matter only for the slots that they keep an expression out of, so an ending is such a set
//! of slots. Forms that the same slots refuse share an ending, and so share their productions.

use std::collections::BTreeSet;
use std::fmt;

/// One way for an expression to end. Every expression has exactly one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ending(usize);

impl Ending {
    /// No trailing form is open, so any operator may follow.
    pub const CLOSED: Self = Self(0);

    /// The most open endings that a [`Derivation`](crate::Derivation) can have. Each one copies the
    /// productions, and `n` unrelated trailing forms can have `2^n - 1` of them.
    pub const MOST_OPEN: usize = 31;

    /// 0 for [`Ending::CLOSED`], and 1 and up for the open ones.
    pub const fn index(self) -> usize {
        self.0
    }
}

/// The trailing forms combine in more than [`Ending::MOST_OPEN`] ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooManyEndings;

impl fmt::Display for TooManyEndings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limit = Ending::MOST_OPEN;
        write!(f, "the trailing forms can end an expression in more than the limit of {limit} ways")
    }
}

impl std::error::Error for TooManyEndings {}

/// For each ending, the slots that refuse it.
#[derive(Clone, Debug)]
pub(crate) struct Endings<S>(Vec<BTreeSet<S>>);

impl<S: Copy + Ord> Endings<S> {
    pub fn new() -> Self {
        Self(vec![BTreeSet::new()])
    }

    pub fn all(&self) -> impl Iterator<Item = Ending> + use<S> {
        (0..self.0.len()).map(Ending)
    }

    pub fn fits(&self, ending: Ending, slot: S) -> bool {
        !self.0[ending.0].contains(&slot)
    }

    /// The ending of a form that `refusing` slots refuse, when its operand has the ending `inner`.
    pub fn around(
        &mut self,
        inner: Ending,
        refusing: &BTreeSet<S>,
    ) -> Result<Ending, TooManyEndings> {
        let both = &self.0[inner.0] | refusing;
        match self.0.iter().position(|known| *known == both) {
            Some(index) => Ok(Ending(index)),
            None if self.0.len() > Ending::MOST_OPEN => Err(TooManyEndings),
            None => {
                self.0.push(both);
                Ok(Ending(self.0.len() - 1))
            }
        }
    }
}
