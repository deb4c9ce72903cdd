//! Which Carbon a source is written in.

use std::fmt;
use std::str::FromStr;

use crate::printable;

/// A state of the language. It is chosen when a source is lexed, and travels with the tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// What Carbon's own parser accepted in November 2025.
    #[default]
    Y2025,
    /// Carbon's trunk in November 2026.
    Y2026,
}

impl Edition {
    /// Every edition, oldest first. An edition's position here is `edition as usize`.
    pub const ALL: &[Self] = &[Self::Y2025, Self::Y2026];

    /// The year, as `--edition` takes it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Y2025 => "2025",
            Self::Y2026 => "2026",
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A text that names no edition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownEdition(String);

impl fmt::Display for UnknownEdition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known: Vec<_> = Edition::ALL.iter().map(|edition| edition.name()).collect();
        write!(f, "there is no edition `{}`; choose {}", self.0, known.join(" or "))
    }
}

impl std::error::Error for UnknownEdition {}

impl FromStr for Edition {
    type Err = UnknownEdition;

    fn from_str(name: &str) -> Result<Self, UnknownEdition> {
        let found = Self::ALL.iter().copied().find(|edition| edition.name() == name);
        found.ok_or_else(|| UnknownEdition(printable(name.as_bytes()).to_string()))
    }
}
