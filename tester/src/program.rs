//! An outside program as a parser: a `[parser.NAME]` table of the configuration.

use regex_lite::Regex;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// How to run a program, and what its answers mean. `docs/outside-parsers.md` has the keys.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Program {
    /// How it is started.
    pub command: CommandLine,
    /// Whether it is started once, and asked in lines of JSON.
    #[serde(default)]
    pub server: bool,
    #[serde(default = "usual_acceptance")]
    pub(crate) accept_status: Vec<i32>,
    /// By default 1, unless another key claims that.
    pub(crate) reject_status: Option<Vec<i32>>,
    #[serde(default)]
    pub(crate) unsure_status: Vec<i32>,
    #[serde(default, deserialize_with = "pattern")]
    pub(crate) reject_output: Option<Regex>,
    #[serde(default, deserialize_with = "pattern")]
    pub(crate) unsure_output: Option<Regex>,
    #[serde(default, deserialize_with = "pattern")]
    pub(crate) crash_output: Option<Regex>,
    /// Whether a server's first error must be that of the built-in parsers.
    #[serde(default)]
    pub(crate) first_error: bool,
    #[serde(default)]
    pub(crate) original: bool,
    #[serde(default)]
    pub(crate) compare_output: bool,
    max_size: Option<usize>,
    max_depth: Option<usize>,
    max_length: Option<usize>,
}

/// How far a parser is meant to go. What lies beyond is no bug, and it is not asked about that.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    /// The bytes of a source.
    pub size: Option<usize>,
    /// The levels of a nesting, and the operators of a chain.
    pub depth: Option<usize>,
    /// The items of a list, and the bytes of a token.
    pub length: Option<usize>,
}

/// One word.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "String")]
pub struct ParserName(pub String);

/// A command, split into words as a Unix shell would split it.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct CommandLine {
    /// As the user wrote it.
    pub text: String,
    /// The program, then its arguments.
    pub words: Vec<String>,
}

impl Program {
    pub(crate) fn rejects_with(&self, status: i32) -> bool {
        let is_claimed = self.accept_status.contains(&1) || self.unsure_status.contains(&1);
        self.reject_status.as_ref().map_or(status == 1 && !is_claimed, |all| all.contains(&status))
    }

    /// Its own limits, and `usual` where it states none.
    pub(crate) fn limits(&self, usual: Limits) -> Limits {
        Limits {
            size: self.max_size.or(usual.size),
            depth: self.max_depth.or(usual.depth),
            length: self.max_length.or(usual.length),
        }
    }
}

impl From<CommandLine> for Program {
    fn from(command: CommandLine) -> Self {
        Self {
            command,
            server: false,
            accept_status: usual_acceptance(),
            reject_status: None,
            unsure_status: Vec::new(),
            reject_output: None,
            unsure_output: None,
            crash_output: None,
            first_error: false,
            original: false,
            compare_output: false,
            max_size: None,
            max_depth: None,
            max_length: None,
        }
    }
}

fn usual_acceptance() -> Vec<i32> {
    vec![0]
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
