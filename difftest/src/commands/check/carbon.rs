//! What a check of Carbon runs.

use anyhow::Result;
use carbon_grammar::{Generator, Grammar, unaccepted_precedence};
use carbon_language::{Cases, edition_named, language};
use carbon_syntax::{Edition, lex_in};
use difftest_core::case::{Case, Origin};
use difftest_core::check::Tester;
use difftest_core::interrupt::unless_given_up;
use difftest_core::runner::Roster;

use super::{CheckArgs, Material, files};
use crate::console::Console;
use crate::corpus::{Corpus, Source, TestFile};

const MAX_DONORS: usize = 300;
const MAX_DONOR_BYTES: usize = 16 << 10;

/// `edition` is that of a file that names none.
pub(in crate::commands) fn corpus_case(
    file: &TestFile,
    source: &Source,
    edition: Edition,
    with_expectation: bool,
) -> Case {
    Case {
        origin: Origin::Corpus {
            path: file.path.clone(),
            line: source.line,
            name: file.name_of(source),
        },
        source: difftest_core::source::Source::new(
            language(file.edition.unwrap_or(edition)),
            source.text.clone(),
        ),
        expectation: with_expectation.then(|| file.expectation(source)),
    }
}

/// `chosen` is the edition that the user chose.
pub(super) fn material(
    args: &CheckArgs,
    tester: &Tester,
    roster: &Roster,
    chosen: Option<Edition>,
    console: &mut Console,
) -> Result<Material> {
    let (mut corpus, edition) =
        (Corpus::load(&args.paths), edition_named(roster.language.edition()));
    if args.bless {
        unless_given_up(files::bless(&mut corpus, tester, edition, console))?;
    }
    let editions = generated_editions(args, roster, chosen);
    let mut errors = std::mem::take(&mut corpus.problems);
    // All parsers and the grammar follow the operator table, so no case could show a change in it.
    errors.extend(editions.iter().copied().filter_map(unaccepted_precedence));

    let mut generators: Vec<_> =
        editions.iter().map(|&edition| Generator::new_in(args.seed, edition)).collect();
    for generator in generators.iter_mut().filter(|_| args.generated != Some(0)) {
        unless_given_up(add_donors(generator, &corpus, tester))?;
    }
    let sources = corpus.sources().enumerate().filter(|(number, _)| args.has_share_in(*number));
    let own_files = corpus
        .files
        .iter()
        .enumerate()
        .filter(|(number, _)| args.has_share_in(*number) && !args.agree_only);
    Ok(Material {
        given: sources
            .map(|(_, (file, source))| corpus_case(file, source, edition, !args.agree_only))
            .collect(),
        has_files: !corpus.files.is_empty(),
        generator: Box::new(Cases::new(generators)),
        languages: editions.into_iter().map(language).collect(),
        editions: Edition::ALL.iter().copied().map(language).collect(),
        errors,
        warnings: Vec::new(),
        findings: own_files.flat_map(|(_, file)| files::stray_dumps(file, edition)).collect(),
    })
}

/// All, if none is chosen and nothing but this program's parsers takes part, which all read them.
fn generated_editions(args: &CheckArgs, roster: &Roster, chosen: Option<Edition>) -> Vec<Edition> {
    let is_read =
        |&edition: &Edition| roster.parsers().all(|parser| roster.reads(parser, language(edition)));
    let takes_all = chosen.is_none()
        && args.case.is_none()
        && roster.outsiders().next().is_none()
        && Edition::ALL.iter().all(is_read);
    if takes_all { Edition::ALL.into() } else { vec![chosen.unwrap_or_default()] }
}

/// Donors get their trees from the grammar, so a faulty parser cannot change the cases. Nor can the
/// run's edition: a file that names none is offered to the generator of each.
fn add_donors(generator: &mut Generator, corpus: &Corpus, tester: &Tester) -> Result<()> {
    let edition = generator.edition();
    let fits = |(file, source): &(&TestFile, &Source)| {
        file.edition.is_none_or(|own| own == edition)
            && source.is_valid()
            && source.text.len() <= MAX_DONOR_BYTES
    };
    let all: Vec<_> = corpus.sources().filter(fits).collect();
    let chosen = all.iter().step_by(all.len().div_ceil(MAX_DONORS).max(1));
    let donors: Vec<_> =
        chosen.map(|(file, source)| corpus_case(file, source, edition, false).source).collect();
    for (donor, _) in
        donors.iter().zip(tester.are_valid(&donors)?).filter(|(_, is_valid)| *is_valid)
    {
        let tokens = lex_in(donor.text.as_slice(), edition);
        Grammar::of(edition)
            .recognize(&tokens)
            .into_iter()
            .for_each(|tree| generator.add_donor(&tokens, &tree));
    }
    Ok(())
}
