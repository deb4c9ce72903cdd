//! The exit status.

/// A higher status outranks a lower one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// All is well.
    Fine = 0,
    /// A finding or a syntax error.
    Found = 1,
    /// The command could not do all its work.
    Trouble = 2,
}
