//! What the parsers say about the habits of other languages, and what their suggestions lead to.

use std::fmt::Write;

use carbon_syntax::parsing::MAX_ADVISED_ERRORS;
use carbon_syntax::{Diagnostic, Edition, apply_edits, lex_in};
use handwritten_parser::{Document, parse_in};
use pretty_assertions::assert_eq;

use super::tests::corpus;
use crate::builtin_parsers;

fn mended<'a>(source: &[u8], errors: impl IntoIterator<Item = &'a Diagnostic>) -> Vec<u8> {
    let edits = errors.into_iter().flat_map(|error| error.suggestion.iter().flatten());
    apply_edits(source, edits).expect("suggestions do not overlap")
}

/// The one error's words, and the lines that its suggestion changes.
fn advice(source: &[u8], edition: Edition) -> String {
    let tokens = lex_in(source, edition);
    let errors = handwritten_parser::parse_tokens(&tokens).diagnostics;
    let shown = String::from_utf8_lossy(source);
    assert!(errors.len() <= 1, "{shown} in {edition} has one mistake, but {errors:#?}");
    let Some(error) = errors.first() else { return "  valid\n".into() };
    for parser in builtin_parsers() {
        let found = parser.parse(&tokens).diagnostics;
        let gist = |error: &Diagnostic| (error.code, error.span, error.suggestion.clone());
        assert_eq!(
            Vec::from_iter(found.iter().map(gist)),
            [gist(error)],
            "{} on {shown}",
            parser.name()
        );
    }
    let mut text = format!("  {}: {}\n", error.code.name(), error.message);
    let new = mended(source, &errors);
    for line in String::from_utf8_lossy(&new).lines() {
        if !shown.lines().any(|old| old == line) {
            writeln!(text, "{}", format!("  + {line}").trim_end()).unwrap();
        }
    }
    text
}

/// `UPDATE_EXPECT=1 cargo test -p difftest --lib` renews the snapshot.
#[test]
fn each_habit_is_one_error_from_every_parser_in_both_editions() {
    let mut snapshot = String::new();
    for (file, source) in corpus("habits").sources() {
        let own = advice(&source.text, file.edition.unwrap_or_default());
        write!(snapshot, "{}\n{own}", source.name).unwrap();
        let newer = advice(&source.text, Edition::Y2026);
        if newer != own {
            write!(snapshot, "  in 2026:\n{newer}").unwrap();
        }
    }
    expect_test::expect_file!["../../../corpus/habits/advice.txt"].assert_eq(&snapshot);
}

#[test]
fn every_suggestion_in_the_corpus_gives_a_valid_source() {
    let mut applied = 0;
    for (file, source) in corpus("").sources().filter(|(_, source)| !source.is_valid()) {
        let edition = file.edition.unwrap_or_default();
        let crlf = String::from_utf8_lossy(&source.text).replace('\n', "\r\n").into_bytes();
        for text in [&source.text, &crlf] {
            for parser in builtin_parsers() {
                let errors = parser.parse(&lex_in(text.as_slice(), edition)).diagnostics;
                // An error with no suggestion stays, whatever is done about the others.
                if !errors.is_empty() && errors.iter().all(|error| error.suggestion.is_some()) {
                    let new = mended(text, &errors);
                    let left = parser.parse(&lex_in(new.as_slice(), edition)).diagnostics;
                    assert_eq!(left, [], "{} gives {}", file.name_of(source), new.escape_ascii());
                    let has_bare_lf = new.windows(2).any(|it| it[0] != b'\r' && it[1] == b'\n');
                    assert!(text != &crlf || !has_bare_lf, "{}", new.escape_ascii());
                    applied += 1;
                }
            }
        }
    }
    assert!(applied > 1500, "{applied}");
}

#[test]
fn an_incremental_parse_gives_the_same_advice() {
    let (before, after) = ("class A {}\n", "fn B() { return; }\n");
    for (file, source) in corpus("habits").sources() {
        let edition = file.edition.unwrap_or_default();
        let mut document = Document::new_in([before, "class C;\n", after].concat(), edition);
        document.edit(before.len()..before.len() + "class C;\n".len(), &source.text).unwrap();
        document.edit(6..7, "Longer").unwrap();
        let full = parse_in(document.file().tokens().source(), edition);
        assert_eq!(document.file().diagnostics(), full.diagnostics(), "{}", source.name);
    }
}

#[test]
fn only_the_first_errors_of_a_file_get_advice_however_it_is_parsed() {
    let line = "let x: auto = a && b;\n";
    let mut document = Document::new(line.repeat(MAX_ADVISED_ERRORS));
    for (range, text) in [(0..0, line), (0..line.len(), "")] {
        document.edit(range, text).unwrap();
        let errors = document.file().diagnostics();
        let advised = errors.iter().take_while(|error| error.suggestion.is_some());
        assert_eq!(advised.count(), MAX_ADVISED_ERRORS);
    }
}
