//! The options that say which parsers are asked, besides those that are built in.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};
use carbon_language::{HANDWRITTEN, Parsers, language};
use clap::Args;
use difftest_core::program::{ParserName, Program};
use difftest_core::runner::{Builtin, Roster, Setup};

use super::options::{EditionArg, LanguageArgs};
use super::user_language::UserLanguage;
use crate::config::{Config, External};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Args)]
pub(super) struct ParserArgs {
    #[command(flatten)]
    pub(super) language: LanguageArgs,
    /// Add a program as one more parser. The word {}, or {file} in a word, becomes the source's path; exit 0 accepts, 1 rejects
    #[arg(long = "external", value_name = "NAME=COMMAND")]
    externals: Vec<External>,
    /// Add a parser that difftest.toml describes
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    /// Add the program built from `grammar export --format bison` as one more parser
    #[arg(long, value_name = "PROGRAM", conflicts_with_all = ["grammar", "lexer"])]
    pub(super) bison: Option<PathBuf>,
    /// How long a parser may take on a small case before that counts as a hang [default: 5s]
    #[arg(long, value_name = "DURATION", value_parser = humantime::parse_duration)]
    timeout: Option<Duration>,
}

impl EditionArg {
    /// The tables of `config` that take effect. The default file is not the user's word that its
    /// programs may be run, so of that file only those do that are named `with`.
    pub(super) fn programs(
        &self,
        config: &Config,
        with: &[String],
    ) -> Result<Vec<(String, Program)>> {
        for name in with {
            let is_described = config.programs.contains_key(&ParserName(name.clone()));
            ensure!(is_described, "--with {name}: the configuration has no `[parser.{name}]`");
        }
        let chosen = config
            .programs
            .iter()
            .filter(|(name, _)| self.config.is_some() || with.contains(&name.0));
        Ok(chosen.map(|(name, program)| (name.0.clone(), program.clone())).collect())
    }
}

impl ParserArgs {
    pub(super) fn roster(
        &self,
        parsers: &Parsers,
        config: &Config,
        user: Option<&UserLanguage>,
    ) -> Result<Roster> {
        let mut programs = self.language.edition.programs(config, &self.with)?;
        let described = programs.len();
        for External { name, command } in self.externals.iter().cloned() {
            match programs[..described].iter_mut().find(|(other, _)| *other == name.0) {
                Some((_, program)) => program.command = command,
                None => programs.push((name.0, command.into())),
            }
        }
        ensure!(!parsers.is_empty() || user.is_some(), "there is no parser to test");
        ensure!(self.bison.is_none() || user.is_none(), "`--bison` is for Carbon");
        // The built-in parsers are Carbon's.
        let builtins = parsers.iter().filter(|_| user.is_none()).map(|parser| Builtin {
            name: parser.name().to_owned(),
            follows_edition: parser.follows_edition(),
            shares_first_error: parser.shares_first_error(),
            reparses: parser.name() == HANDWRITTEN,
        });
        let bison = self.bison.iter().flat_map(|program| ["--bison".into(), program.into()]);
        Roster::new(Setup {
            language: user
                .map_or_else(|| language(config.edition.unwrap_or_default()), |it| it.language),
            builtins: builtins.collect(),
            worker_arguments: ["worker".into()].into_iter().chain(bison).collect(),
            programs,
            timeout: self.timeout.unwrap_or(DEFAULT_TIMEOUT),
            limits: config.limits(),
        })
    }

    /// The same options again, but for the edition.
    pub(super) fn words(&self) -> Vec<String> {
        let external = |External { name, command }: &External| {
            ("--external", format!("{}={}", name.0, command.text))
        };
        let LanguageArgs { grammar, lexer, edition } = &self.language;
        let files = [("--config", &edition.config), ("--grammar", grammar), ("--lexer", lexer)];
        let options = (files
            .into_iter()
            .filter_map(|(flag, path)| Some((flag, path_word(path.as_ref()?)))))
        .chain(self.with.iter().map(|name| ("--with", name.clone())))
        .chain(self.externals.iter().map(external))
        .chain(self.bison.iter().map(|path| ("--bison", path_word(path))))
        .chain(
            self.timeout.map(|limit| ("--timeout", humantime::format_duration(limit).to_string())),
        );
        options.flat_map(|(flag, value)| [flag.to_owned(), value]).collect()
    }
}

/// A path that starts with `-`, or is a subcommand's name, must not be read as one.
pub(super) fn path_word(path: &Path) -> String {
    match path.to_string_lossy() {
        text if text.starts_with('-') || !text.contains(['/', '\\', '.']) => format!("./{text}"),
        text => text.into_owned(),
    }
}
