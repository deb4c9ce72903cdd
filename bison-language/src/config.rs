//! The `[language]` table.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_spanned::Spanned;

/// The `[language]` table of a TOML file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Config {
    /// The Bison file. It must be given.
    pub grammar: Option<PathBuf>,
    /// The Flex file.
    pub lexer: Option<PathBuf>,
    /// The extension of sources.
    pub extension: Option<String>,
    /// The nonterminal to parse, if it is not the grammar's start symbol.
    pub start: Option<String>,
    /// Whether all patterns and keywords match in any case.
    pub ignore_case: bool,
    /// Where the keywords are listed.
    pub keywords: Option<Keywords>,
    /// Patterns of text to skip.
    pub skip: Option<Vec<String>>,
    /// Rules that an action always refuses.
    pub without: Vec<String>,
    /// The start condition that the scanner's caller sets.
    pub start_condition: Option<String>,
    /// C macros and functions, which are read before the lexer's own.
    pub prologue: String,
    /// C statements that are run before scanning.
    pub setup: String,
    /// Patterns of tokens. Their places in the file give their order.
    pub(crate) tokens: BTreeMap<Spanned<String>, Patterns>,
}

/// A list of keywords in some file.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Keywords {
    /// The file.
    pub file: PathBuf,
    /// A regular expression with the groups `text` and `token`.
    pub pattern: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "expected a pattern in quotes, or a list of them")]
pub(crate) enum Patterns {
    One(String),
    Several(Vec<String>),
}

impl Config {
    /// Makes the paths, which are relative to the configuration file, start from its `folder`.
    pub fn relative_to(mut self, folder: &Path) -> Self {
        let keywords = self.keywords.as_mut().map(|keywords| &mut keywords.file);
        for path in self.grammar.iter_mut().chain(&mut self.lexer).chain(keywords) {
            *path = folder.join(&path);
        }
        self
    }

    /// Only what says which strings of terminals are valid.
    pub fn without_scanner(self) -> Self {
        Self { grammar: self.grammar, start: self.start, without: self.without, ..Self::default() }
    }

    /// Each token's name and patterns, as they are ordered in the file.
    pub(crate) fn token_patterns(&self) -> Vec<(&str, &[String])> {
        let mut entries: Vec<_> = self.tokens.iter().collect();
        entries.sort_by_key(|(name, _)| name.span().start);
        let entries = entries.into_iter().map(|(name, patterns)| match patterns {
            Patterns::One(pattern) => (name.get_ref().as_str(), std::slice::from_ref(pattern)),
            Patterns::Several(patterns) => (name.get_ref().as_str(), &patterns[..]),
        });
        entries.collect()
    }
}
