//! Options that several commands share.

use std::path::PathBuf;

use anyhow::Result;
use carbon_syntax::Edition;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};

use crate::config::Config;

/// The edition, and the file that can choose it too.
#[derive(Args)]
pub(super) struct EditionArg {
    /// The edition of Carbon [default: the configuration's, or 2025]
    #[arg(long, value_name = "YEAR", value_parser = edition_parser())]
    edition: Option<Edition>,
    /// The configuration [default: difftest.toml, if there is one]
    #[arg(long, value_name = "FILE")]
    pub(super) config: Option<PathBuf>,
}

fn edition_parser() -> impl TypedValueParser<Value = Edition> {
    PossibleValuesParser::new(Edition::ALL.iter().map(|edition| edition.name()))
        .try_map(|name| name.parse::<Edition>())
}

impl EditionArg {
    /// The configuration, with the flag's edition in place of its own.
    pub(super) fn load(&self) -> Result<Config> {
        let config = Config::load(self.config.as_deref())?;
        Ok(Config { edition: self.edition.or(config.edition), ..config })
    }

    pub(super) fn or_default(&self) -> Result<Edition> {
        Ok(self.load()?.edition.unwrap_or_default())
    }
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
