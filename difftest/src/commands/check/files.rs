//! What a check does with files besides running them: blesses them, saves findings, and gives hints.

use std::path::Path;

use anyhow::Result;
use carbon_grammar::Grammar;
use carbon_language::{edition_named, language};
use carbon_syntax::{Edition, Tokens, Tree, lex_in};
use difftest_core::answer::Kind;
use difftest_core::case::Origin;
use difftest_core::check::Tester;
use difftest_core::findings::Finding;
use difftest_core::interrupt::Interrupted;
use difftest_core::judge::REJECTS;
use difftest_core::language::LanguageRef;
use difftest_core::source::Source;

use crate::commands::options::with_edition_line;
use crate::console::{Console, one_line};
use crate::corpus::{self, Corpus, TestFile};

pub(super) fn bless(
    corpus: &mut Corpus,
    tester: &Tester,
    edition: Edition,
    console: &mut Console,
) -> Result<()> {
    for file in &mut corpus.files {
        match corpus::bless(file, |file, source| {
            agreed_tree(&source.text, file.edition.unwrap_or(edition), tester)
        }) {
            Ok(Some(blessed)) => {
                console
                    .note(format_args!("blessed {}\n", one_line(file.path.display().to_string())));
                *file = blessed;
            }
            Ok(None) => {}
            Err(error) if error.is::<Interrupted>() => return Err(error),
            Err(error) => corpus.problems.push(format!("{error:#}")),
        }
    }
    Ok(())
}

fn agreed_tree(text: &[u8], edition: Edition, tester: &Tester) -> Result<Option<(Tokens, Tree)>> {
    let tokens =
        tester.all_accept(&Source::new(language(edition), text))?.then(|| lex_in(text, edition));
    Ok(tokens.and_then(|tokens| Grammar::of(edition).recognize(&tokens).map(|tree| (tokens, tree))))
}

/// One for each expected dump of a source that the file does not have.
pub(super) fn stray_dumps(file: &TestFile, edition: Edition) -> impl Iterator<Item = Finding> {
    file.stray_dumps().into_iter().map(move |name| {
        let origin = Origin::Corpus {
            path: file.path.clone(),
            line: 1,
            name: format!("{} ({name})", file.path.display()),
        };
        let mut finding = Finding::bare(
            &origin,
            Kind::Expectation,
            &Source::new(language(file.edition.unwrap_or(edition)), []),
        );
        finding.variety = Some("stray".into());
        finding.summary =
            "the test file has an expected dump that belongs to none of its sources".into();
        finding
    })
}

/// A test file's own expectation is no new corpus file, and neither is a known finding.
pub(super) fn save(
    finding: &mut Finding,
    folder: &Path,
    seed: u64,
    language: LanguageRef,
) -> Result<()> {
    if finding.kind == Kind::Expectation || finding.known {
        return Ok(());
    }
    let name = match finding.origin {
        Some(Origin::Generated(index)) => format!("{}_seed{seed}_case{index}", finding.kind),
        _ => format!("{}_shrunk", finding.kind),
    };
    let text = with_edition_line(finding.bytes(), edition_named(finding.edition.as_deref()));
    let path = corpus::save(
        folder,
        &name.replace('-', "_"),
        language.extension(),
        finding.valid == Some(true),
        &text,
    )?;
    finding.saved = Some(path.to_string_lossy().into_owned());
    Ok(())
}

/// Says once what to do about sources that all parsers reject, though their names promise better.
pub(super) fn hints(
    findings: &[Finding],
    tester: &Tester,
    editions: &[Edition],
) -> Result<Vec<String>> {
    let is_rejected = |finding: &&Finding| {
        finding.kind == Kind::Expectation
            && finding.variety.as_deref() == Some(REJECTS)
            && !finding.known
    };
    let (mut edition_hint, mut is_any_broken) = (None, false);
    for finding in findings.iter().filter(is_rejected) {
        let mut fitting = None;
        for &other in
            editions.iter().filter(|&&other| other != edition_named(finding.edition.as_deref()))
        {
            let is_valid = tester.are_valid(&[Source::new(language(other), finding.bytes())])?[0];
            fitting = fitting.or(is_valid.then_some(other));
        }
        is_any_broken |= fitting.is_none();
        edition_hint = edition_hint.or(fitting.map(|other| {
            format!("{} is valid in the {other} edition; pass `--edition {other}`, or give the file a line `// EDITION: {other}`", finding.name)
        }));
    }
    let agreement_hint = "a source has to be valid unless its name starts with `fail_`; to check only that the parsers agree, pass `--agree-only`";
    Ok(edition_hint.into_iter().chain(is_any_broken.then(|| agreement_hint.to_owned())).collect())
}
