//! Options that several commands share.

use std::path::PathBuf;

use anyhow::Result;
use carbon_syntax::Edition;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use difftest_core::report::ReportFormat;

use crate::config::Config;

/// The edition, and the file that can choose it too.
#[derive(Args)]
pub(super) struct EditionArg {
    /// The edition of Carbon [default: the configuration's, or 2025]
    #[arg(long, value_name = "YEAR", value_parser = edition_parser())]
    pub(super) edition: Option<Edition>,
    /// The configuration [default: difftest.toml, if there is one]
    #[arg(long, value_name = "FILE")]
    pub(super) config: Option<PathBuf>,
}

fn edition_parser() -> impl TypedValueParser<Value = Edition> {
    PossibleValuesParser::new(Edition::ALL.iter().map(|edition| edition.name()))
        .try_map(|name| name.parse::<Edition>())
}

pub(super) fn report_format_parser() -> impl TypedValueParser<Value = ReportFormat> {
    const FORMATS: [(&str, ReportFormat, &str); 5] = [
        ("human", ReportFormat::Human, "For people"),
        ("json", ReportFormat::Json, "For programs, and as a baseline"),
        ("junit", ReportFormat::Junit, "JUnit XML"),
        ("github", ReportFormat::Github, "Annotations for GitHub Actions"),
        ("html", ReportFormat::Html, "One page, with each rule marked for each parser"),
    ];
    let named = |name: String| FORMATS.iter().find(|it| it.0 == name).map(|it| it.1);
    PossibleValuesParser::new(FORMATS.map(|(name, _, help)| PossibleValue::new(name).help(help)))
        .try_map(move |name| named(name).ok_or("there is no such format"))
}

impl EditionArg {
    /// The configuration, with the flag's edition in place of its own.
    pub(super) fn load(&self) -> Result<Config> {
        let mut config = Config::load(self.config.as_deref())?;
        config.edition = self.edition.or(config.edition);
        Ok(config)
    }

    pub(super) fn or_default(&self) -> Result<Edition> {
        Ok(self.load()?.edition.unwrap_or_default())
    }
}

/// The language: an edition of Carbon, or the one that Bison and Flex files define.
#[derive(Args)]
pub(super) struct LanguageArgs {
    /// The language's Bison file, in the place of Carbon [default: the configuration's]
    #[arg(long, value_name = "FILE", conflicts_with = "edition")]
    pub(super) grammar: Option<PathBuf>,
    /// Its Flex file [default: the configuration's]
    #[arg(long, value_name = "FILE", conflicts_with = "edition")]
    pub(super) lexer: Option<PathBuf>,
    #[command(flatten)]
    pub(super) edition: EditionArg,
}

impl LanguageArgs {
    /// The configuration, with what the flags say in place of its own.
    pub(super) fn load(&self) -> Result<Config> {
        let mut config = self.edition.load()?;
        if self.edition.edition.is_some() {
            config.language = None;
        } else if self.grammar.is_some() || self.lexer.is_some() {
            let table = config.language.get_or_insert_default();
            table.grammar = self.grammar.clone().or(table.grammar.take());
            table.lexer = self.lexer.clone().or(table.lexer.take());
        }
        config.edition = config.edition.filter(|_| config.language.is_none());
        Ok(config)
    }
}

/// A source as a test file of its edition.
pub(super) fn with_edition_line(source: &[u8], edition: Edition) -> Vec<u8> {
    let line = if edition == Edition::default() {
        String::new()
    } else {
        format!("// EDITION: {edition}\n")
    };
    let text = source.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(source);
    [&source[..source.len() - text.len()], line.as_bytes(), text].concat()
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum ExportFormat {
    Bison,
    Lalrpop,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum GraphFormat {
    Mermaid,
    Dot,
}
