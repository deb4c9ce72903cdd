//! The configuration file, and the outside programs that it or the command line describes.

use std::collections::BTreeMap;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Context, Result, anyhow};
use carbon_syntax::Edition;
use difftest_core::program::{CommandLine, Limits, ParserName, Program};
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::corpus::read_input;

const DEFAULT_PATH: &str = "difftest.toml";

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Config {
    #[serde(default, deserialize_with = "edition")]
    pub(crate) edition: Option<Edition>,
    pub(crate) language: Option<bison_language::Config>,
    #[serde(default, rename = "parser")]
    pub(crate) programs: BTreeMap<ParserName, Program>,
    max_size: Option<usize>,
    max_depth: Option<usize>,
    max_length: Option<usize>,
}

/// The value of `--external`.
#[derive(Clone)]
pub(crate) struct External {
    pub(crate) name: ParserName,
    pub(crate) command: CommandLine,
}

impl Config {
    /// For the parsers that state none of their own.
    pub(crate) fn limits(&self) -> Limits {
        Limits { size: self.max_size, depth: self.max_depth, length: self.max_length }
    }

    /// Without a path, the default file is read if there is one.
    pub(crate) fn load(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.or(Some(Path::new(DEFAULT_PATH)).filter(|path| path.exists())) else {
            return Ok(Self::default());
        };
        let text = user_text::decode(&read_input(path)?)
            .with_context(|| format!("cannot read {}", path.display()))?;
        let mut config: Self = toml::from_str(&text).map_err(|error| {
            let before = &text.as_bytes()[..error.span().map_or(0, |span| span.start)];
            let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
            anyhow!("{}, line {line}: {}", path.display(), error.message())
        })?;
        let folder = path.parent().unwrap_or(Path::new(""));
        config.language = config.language.map(|table| table.relative_to(folder));
        Ok(config)
    }
}

/// A year, with or without quotes.
fn edition<'de, D: Deserializer<'de>>(value: D) -> Result<Option<Edition>, D::Error> {
    let name = match serde_json::Value::deserialize(value)? {
        serde_json::Value::String(name) => name,
        other => other.to_string(),
    };
    name.parse().map(Some).map_err(D::Error::custom)
}

impl FromStr for External {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const FORM: &str = "expected NAME=COMMAND";
        let (name, command) = text.split_once('=').ok_or(FORM)?;
        let name = name.to_owned().try_into().map_err(|_| FORM)?;
        Ok(Self { name, command: command.to_owned().try_into()? })
    }
}
