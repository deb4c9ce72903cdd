//! The configuration file, and the outside programs that it or the command line describes.

use std::collections::BTreeMap;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Context, Result, anyhow};
use carbon_syntax::Edition;
use regex_lite::Regex;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::corpus::read_input;

const DEFAULT_PATH: &str = "difftest.toml";

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Config {
    #[serde(default, deserialize_with = "edition")]
    pub(crate) edition: Option<Edition>,
    #[serde(default, rename = "parser")]
    pub(crate) programs: BTreeMap<ParserName, Program>,
}

/// A `[parser.NAME]` table.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Program {
    pub(crate) command: CommandLine,
    #[serde(default = "usual_rejection")]
    pub(crate) reject_status: Vec<i32>,
    #[serde(default, deserialize_with = "pattern")]
    pub(crate) reject_output: Option<Regex>,
    #[serde(default, deserialize_with = "pattern")]
    pub(crate) crash_output: Option<Regex>,
    #[serde(default)]
    pub(crate) server: bool,
    /// Whether a server's first error must be that of the built-in parsers.
    #[serde(default)]
    pub(crate) first_error: bool,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct ParserName(pub(crate) String);

#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct CommandLine {
    /// As the user wrote it.
    pub(crate) text: String,
    /// The program, then its arguments.
    pub(crate) words: Vec<String>,
}

/// The value of `--external`.
#[derive(Clone)]
pub(crate) struct External {
    pub(crate) name: ParserName,
    pub(crate) command: CommandLine,
}

impl Config {
    /// Without a path, the default file is read if there is one.
    pub(crate) fn load(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.or(Some(Path::new(DEFAULT_PATH)).filter(|path| path.exists())) else {
            return Ok(Self::default());
        };
        let text = user_text::decode(&read_input(path)?)
            .with_context(|| format!("cannot read {}", path.display()))?;
        toml::from_str(&text).map_err(|error| {
            let before = &text.as_bytes()[..error.span().map_or(0, |span| span.start)];
            let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
            anyhow!("{}, line {line}: {}", path.display(), error.message())
        })
    }
}

impl From<CommandLine> for Program {
    fn from(command: CommandLine) -> Self {
        Self {
            command,
            reject_status: usual_rejection(),
            reject_output: None,
            crash_output: None,
            server: false,
            first_error: false,
        }
    }
}

fn usual_rejection() -> Vec<i32> {
    vec![1]
}

/// A year, with or without quotes.
fn edition<'de, D: Deserializer<'de>>(value: D) -> Result<Option<Edition>, D::Error> {
    let name = match serde_json::Value::deserialize(value)? {
        serde_json::Value::String(name) => name,
        other => other.to_string(),
    };
    name.parse().map(Some).map_err(D::Error::custom)
}

fn pattern<'de, D: Deserializer<'de>>(value: D) -> Result<Option<Regex>, D::Error> {
    let pattern = Regex::new(&String::deserialize(value)?);
    pattern.map(Some).map_err(|error| D::Error::custom(format!("bad regular expression: {error}")))
}

impl TryFrom<String> for ParserName {
    type Error = &'static str;

    fn try_from(name: String) -> Result<Self, Self::Error> {
        match name.is_empty() || name.contains(|c: char| c.is_whitespace() || c.is_control()) {
            true => Err("a parser's name is one word"),
            false => Ok(Self(name)),
        }
    }
}

impl TryFrom<String> for CommandLine {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let quoted = if cfg!(windows) { keep_backslashes(&text) } else { text.clone() };
        let words = shlex::split(&quoted).ok_or("the command has a quote that is never closed")?;
        if words.is_empty() { Err("the command is empty") } else { Ok(Self { text, words }) }
    }
}

/// Escapes each backslash that a Unix shell would take for an escape: on Windows it is a path's.
fn keep_backslashes(command: &str) -> String {
    let (mut kept, mut quote) = (String::new(), None);
    for character in command.chars() {
        match (character, quote) {
            ('\\', None | Some('"')) => kept.push('\\'),
            ('"' | '\'', None) => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            _ => {}
        }
        kept.push(character);
    }
    kept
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

#[cfg(test)]
mod tests {
    use super::keep_backslashes;

    #[test]
    fn a_windows_path_keeps_its_backslashes() {
        let command = r#"C:\bin\mine.exe "\\host\it's here\" '.\a b' {}"#;
        assert_eq!(
            shlex::split(&keep_backslashes(command)).unwrap(),
            [r"C:\bin\mine.exe", r"\\host\it's here\", r".\a b", "{}"]
        );
    }
}
