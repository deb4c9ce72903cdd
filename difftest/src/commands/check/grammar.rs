//! What a check of a user's grammar runs.

use std::path::Path;

use anyhow::{Result, ensure};
use difftest_core::case::{Authority, Case, Expectation, Origin};
use difftest_core::runner::Roster;
use difftest_core::source::Source;

use super::{CheckArgs, Material};
use crate::commands::user_language::UserLanguage;
use crate::console::plural;
use crate::corpus::{self, read_input};

/// A whole file is one source.
pub(in crate::commands) fn file_case(
    user: &UserLanguage,
    path: &Path,
    with_expectation: bool,
) -> Result<Case> {
    let is_valid = !corpus::is_named_as_invalid(path);
    Ok(Case {
        origin: Origin::Corpus { path: path.into(), line: 1, name: path.display().to_string() },
        source: Source::new(user.language, read_input(path)?),
        expectation: with_expectation.then_some(Expectation {
            authority: Authority::TestFile,
            is_valid,
            tree: None,
        }),
    })
}

pub(super) fn material(args: &CheckArgs, user: &UserLanguage, roster: &Roster) -> Result<Material> {
    ensure!(
        !args.bless,
        "`--bless` writes Carbon's trees; the files of a grammar's corpus have none"
    );
    ensure!(
        roster.parsers().next().is_some() || !args.paths.is_empty(),
        "there is no parser to test: pass `--external NAME=COMMAND`, `--with NAME` or `--config FILE`"
    );
    let (mut given, mut errors, mut has_files) = (Vec::new(), Vec::new(), false);
    for (number, found) in
        corpus::find(&args.paths, user.language.extension()).into_iter().enumerate()
    {
        has_files |= found.is_ok();
        match found {
            Ok(path) if args.has_share_in(number) => match file_case(user, &path, !args.agree_only)
            {
                Ok(case) => given.push(case),
                Err(error) => errors.push(format!("{error:#}")),
            },
            Ok(_) => {}
            Err(problem) => errors.push(problem),
        }
    }
    let check = user.own.check();
    let unread = (!check.unread.is_empty()).then(|| {
        let rules = plural(check.unread.len(), "unread rule");
        format!(
            "the lexer has {rules}, so some sources have no verdict; see `difftest grammar check`"
        )
    });
    let generates = !args.numbers(has_files, 1).is_empty();
    Ok(Material {
        given,
        has_files,
        generator: Box::new(user.cases(args.seed, generates)?),
        languages: vec![user.language],
        editions: vec![user.language],
        errors,
        warnings: unread.into_iter().chain(check.warnings).collect(),
        findings: Vec::new(),
    })
}
