//! The codes of other tools' diagnostics.

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The code is wrong.
    Error,
    /// The code is suspect.
    Warning,
}

/// A kind of finding that a tool built on this library defines. It takes the place of
/// [`Code`](crate::Code) in a [`Diagnostic`](crate::Diagnostic).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Lint {
    /// The name that is printed, such as `unused-parameter`.
    pub name: &'static str,
    /// How much it matters.
    pub severity: Severity,
}

impl Lint {
    /// A kind of error.
    pub const fn error(name: &'static str) -> Self {
        Self { name, severity: Severity::Error }
    }

    /// A kind of warning.
    pub const fn warning(name: &'static str) -> Self {
        Self { name, severity: Severity::Warning }
    }
}
