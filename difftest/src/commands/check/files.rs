//! What a check does with files besides running them: blesses them, saves findings, and gives hints.

use std::path::Path;

use anyhow::Result;
use carbon_syntax::{Edition, Tokens, Tree};

use super::corpus_case;
use crate::case::{Case, Origin};
use crate::commands::options::with_edition_line;
use crate::console::{Console, one_line, plural};
use crate::corpus::{self, Corpus, TestFile};
use crate::findings::Finding;
use crate::interrupt::Interrupted;
use crate::judge::{REJECTS, Trial};
use crate::opinion::{Kind, Seat};
use crate::panel::{Audience, Panel, Question, Roster, Wait};
use crate::shape::Shape;
use crate::specimen::Specimen;

pub(super) fn bless(corpus: &mut Corpus, panel: &mut Panel, console: &mut Console) -> Result<()> {
    let edition = panel.roster.edition;
    for file in &mut corpus.files {
        match corpus::bless(file, |file, source| {
            agreed_tree(&corpus_case(file, source, edition, false), panel)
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

fn agreed_tree(case: &Case, panel: &mut Panel) -> Result<Option<(Tokens, Tree)>> {
    let question = Question { source: &case.source, edition: case.edition, edits: 0 };
    let opinions = panel.ask_one(question, Audience::Everyone, Wait::Full)?;
    let trial = Trial::new(case, &opinions);
    Ok(match opinions.of(Seat::ORACLE).shape() {
        Some(Shape::Tree(tree)) if trial.rule().faults.is_empty() => {
            Some((trial.tokens().clone(), tree.clone()))
        }
        _ => None,
    })
}

/// One for each expected dump of a source that the file does not have.
pub(super) fn stray_dumps(file: &TestFile, edition: Edition) -> impl Iterator<Item = Finding> {
    file.stray_dumps().into_iter().map(move |name| {
        let origin = Origin::Corpus {
            path: file.path.clone(),
            line: 1,
            name: format!("{} ({name})", file.path.display()),
        };
        let mut finding =
            Finding::bare(&origin, Kind::Expectation, b"", file.edition.unwrap_or(edition));
        finding.variety = Some("stray".into());
        finding.summary =
            "the test file has an expected dump that belongs to none of its sources".into();
        finding
    })
}

/// A test file's own expectation is no new corpus file, and neither is a known finding.
pub(super) fn save(finding: &mut Finding, folder: &Path, seed: u64) -> Result<()> {
    if finding.kind == Kind::Expectation || finding.known {
        return Ok(());
    }
    let name = match finding.origin {
        Some(Origin::Generated(index)) => format!("{}_seed{seed}_case{index}", finding.kind),
        _ => format!("{}_shrunk", finding.kind),
    };
    let text = with_edition_line(finding.bytes(), finding.edition());
    let path = corpus::save(folder, &name.replace('-', "_"), finding.valid == Some(true), &text)?;
    finding.saved = Some(path.to_string_lossy().into_owned());
    Ok(())
}

/// Says once what to do about sources that all parsers reject, though their names promise better.
pub(super) fn hints(findings: &[Finding], panel: &mut Panel) -> Result<Vec<String>> {
    let is_rejected = |finding: &&Finding| {
        finding.kind == Kind::Expectation
            && finding.variety.as_deref() == Some(REJECTS)
            && !finding.known
    };
    let (mut edition_hint, mut is_any_broken) = (None, false);
    for finding in findings.iter().filter(is_rejected) {
        let mut fitting = None;
        for &other in Edition::ALL.iter().filter(|&&other| other != finding.edition()) {
            fitting = fitting
                .or(Specimen::read(panel, finding.bytes(), other)?.is_valid().then_some(other));
        }
        is_any_broken |= fitting.is_none();
        edition_hint = edition_hint.or(fitting.map(|other| {
            format!("{} is valid in the {other} edition; pass `--edition {other}`, or give the file a line `// EDITION: {other}`", finding.name)
        }));
    }
    let agreement_hint = "a source has to be valid unless its name starts with `fail_`; to check only that the parsers agree, pass `--agree-only`";
    Ok(edition_hint.into_iter().chain(is_any_broken.then(|| agreement_hint.to_owned())).collect())
}

/// Says which parsers were spared the sources of an edition that they cannot be told.
pub(super) fn omissions(cases: &[Case], roster: &Roster) -> Vec<String> {
    let omission = |seat| {
        let omitted = cases.iter().filter(|case| !roster.reads(seat, case.edition)).count();
        let (name, edition) = (roster.name(seat), roster.edition);
        (omitted > 0).then(|| {
            format!(
                "{name} reads the {edition} edition, so it was not asked about {} of another",
                plural(omitted, "source")
            )
        })
    };
    roster.parsers().filter_map(omission).collect()
}
