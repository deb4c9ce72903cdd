//! Parses strings of terminals with the tables.

mod expected;
mod glr;
mod lr;
mod tree;

use std::fmt;

pub(crate) use lr::Listener;
use tree::TreeBuilder;
pub use tree::{Node, Tree};

use crate::ids::{StateId, Terminal};
use crate::limits;
use crate::tables::Tables;

/// Whether a string of terminals is a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is.
    Accepted,
    /// It is not. No `error` rule is tried.
    Rejected {
        /// The index of the first terminal that cannot be shifted, or the length if that is the end.
        at: usize,
    },
    /// The parse was given up.
    Undecided(Limit),
}

/// Why a parse was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// See [`limits::IDLE_REDUCTIONS`]. Bison's parser would loop, or run out of memory.
    Loop,
    /// See [`limits::GLR_STEPS`].
    GlrSteps,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Loop => write!(
                f,
                "the grammar loops: {} reductions in a row made no progress",
                limits::IDLE_REDUCTIONS
            ),
            Self::GlrSteps => write!(
                f,
                "following every conflict is past the limit of {} steps and {} more for each token",
                limits::GLR_STEPS,
                limits::GLR_STEPS_PER_TOKEN
            ),
        }
    }
}

/// The result of [`Tables::parse`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parse {
    /// The verdict.
    pub verdict: Verdict,
    /// The derivation. For rejected input, the subtrees that were complete.
    pub tree: Tree,
}

/// Input has no [`Terminal::END`] at its end, and only terminals of the tables' grammar.
impl Tables {
    /// The verdict alone, which is quicker.
    pub fn recognize(&self, input: &[Terminal]) -> Verdict {
        self.run(input, &mut ())
    }

    /// The verdict and the tree.
    pub fn parse(&self, input: &[Terminal]) -> Parse {
        let mut builder = TreeBuilder::new(self, input.len());
        let verdict = self.run(input, &mut builder);
        let tree =
            if matches!(verdict, Verdict::Undecided(_)) { Tree::default() } else { builder.tree };
        Parse { verdict, tree }
    }

    pub(crate) fn run(&self, input: &[Terminal], listener: &mut impl Listener) -> Verdict {
        if self.forks() {
            return glr::run(self, input, listener);
        }
        let mut stack = Vec::with_capacity(64);
        stack.push(StateId::START);
        let stop = lr::read(self, &mut stack, input, listener);
        stop.unwrap_or_else(|| lr::finish(self, &mut stack, input.len(), listener))
    }

    /// The terminals that can be shifted after `prefix`, in order, [`Terminal::END`] among them.
    /// Unlike the list in a message of Bison's, it is exact.
    pub fn expected(&self, prefix: &[Terminal]) -> Vec<Terminal> {
        if self.forks() {
            return glr::expected(self, prefix);
        }
        self.stack_after(prefix).map_or_else(Vec::new, |stack| expected::after(self, &stack))
    }

    /// The states once all of `prefix` has been shifted, with no fork taken.
    pub(crate) fn stack_after(&self, prefix: &[Terminal]) -> Option<Vec<StateId>> {
        let mut stack = vec![StateId::START];
        lr::read(self, &mut stack, prefix, &mut ()).is_none().then_some(stack)
    }

    fn forks(&self) -> bool {
        self.grammar().is_glr() && !self.conflicts().is_empty()
    }
}

/// The terminal to look up for one of the input: `error` is not matched by its own name.
#[inline]
fn lookahead(terminal: Terminal) -> Terminal {
    if terminal == Terminal::ERROR { Terminal::UNDEFINED } else { terminal }
}
