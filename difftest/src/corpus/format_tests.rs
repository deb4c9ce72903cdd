//! How test files are read and blessed.

use std::fs;

use carbon_syntax::{Edition, lex_in};
use pretty_assertions::assert_eq;

use super::{Corpus, TestFile, bless};

/// Loads a file with this text, and returns it with its problems and with its text after blessing.
fn open(text: &str) -> (TestFile, Vec<String>, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.carbon");
    fs::write(&path, text).unwrap();
    let Corpus { mut files, problems } = Corpus::load(std::slice::from_ref(&path));
    let file = files.remove(0);
    bless(&file, |file, source| {
        let tokens = lex_in(source.text.as_slice(), file.edition.unwrap_or_default());
        let tree = handwritten_parser::parse_tokens(&tokens).tree;
        Ok(Some((tokens, tree)))
    })
    .unwrap();
    let problems = problems.iter().map(|problem| problem.replace(path.to_str().unwrap(), "a"));
    (file, problems.collect(), fs::read_to_string(&path).unwrap())
}

fn names(file: &TestFile) -> Vec<&str> {
    file.sources.iter().map(|source| source.name.as_str()).collect()
}

#[test]
fn a_file_of_the_first_release_opens_whole_and_is_left_as_it_is() {
    let text = include_str!("format_1.carbon");
    let (file, problems, blessed) = open(text);
    let dumps = file.sources.iter().filter(|source| file.expected_dump(source).is_some());
    assert_eq!((file.sources.len(), dumps.count(), file.edition), (7, 4, None));
    assert_eq!((problems, blessed.as_str()), (vec![], text));
}

#[test]
fn only_comments_may_stand_before_the_first_source() {
    let (file, problems, _) = open("// About.\n\n  class ;\n// --- b.carbon\n;\n");
    assert_eq!(
        problems,
        ["a:3: code stands before the first `// ---` line, so it is in no source"]
    );
    assert_eq!(names(&file), ["b.carbon"]);
    assert_eq!(open("\u{FEFF}// About.\r\n \r\n// --- b.carbon\r\n;\r\n").1, [""; 0]);
}

#[test]
fn parts_that_are_not_carbon_are_skipped() {
    let parts = ["a.h", "x.y/b", "c.impl.CARBON", "fail_d.cpp", "e_1.5", "AUTOUPDATE-SPLIT"];
    let (file, ..) = open(&parts.map(|name| format!("// --- {name}\n;\n")).concat());
    assert_eq!(names(&file), ["x.y/b", "c.impl.CARBON", "e_1.5"]);
    assert_eq!(names(&open("// --- a.h\nint n;\n").0), [""; 0]);
    let dump = "// CHECK:STDOUT: - filename: a.txt\n// CHECK:STDOUT:   parse_tree: [\n";
    assert_eq!(names(&open(&format!("// --- a.txt\n;\n{dump}")).0), ["a.txt"]);
}

#[test]
fn a_line_before_the_first_source_names_the_edition() {
    let edition = |text| open(text).0.edition;
    assert_eq!(edition("// About.\n// EDITION: 2026\n// --- b\n;\n"), Some(Edition::Y2026));
    assert_eq!(edition("\u{FEFF}// EDITION: 2025\r\n;\r\n"), Some(Edition::Y2025));
    assert_eq!(edition("// --- b\n// EDITION: 2026\n"), None);
    assert_eq!(open("// EDITION: 2026\r;\r").1, [""; 0], "the source's error names the line ends");
    assert_eq!(edition(";\n// EDITION: 2026\n"), None);
    assert_eq!(open("// EDITION: 26\n").1, ["a:1: there is no edition `26`; choose 2025 or 2026"]);
    assert_eq!(
        open("// EDITION: 2026\n// EDITION: 2025\n").1,
        ["a:2: an earlier line says that the edition is 2026"]
    );
}

#[test]
fn blessing_keeps_the_form_that_a_file_has() {
    let bless = |text: &str| open(text).2;
    let yaml = bless("// --- a\n;\n");
    let drawn = bless("// EDITION: 2026\n// --- a\n;\n");
    let dump =
        ["- filename: a", "  ╭─FileStart ''", "  ├─EmptyDecl ';'", "  ├─FileEnd ''", "  (root)"];
    assert!(drawn.ends_with(&dump.map(|line| format!("// CHECK:STDOUT: {line}\n")).concat()));
    assert_eq!(bless(&drawn), drawn);
    assert_eq!(bless(&drawn.replace("EmptyDecl", "Stale")), drawn);

    // A new source follows the others, whatever is usual in the edition.
    let more = |text: &str| bless(&text.replace("// --- a", "// --- b\n// --- a"));
    assert_eq!(more(&drawn.replace("2026", "2025")).matches("(root)").count(), 2);
    assert_eq!(more(&format!("// EDITION: 2026\n{yaml}")).matches("parse_tree").count(), 2);
}

#[test]
fn a_line_that_ends_in_dashes_is_a_comment() {
    let (file, problems, _) = open("class A;\n\n// --- helpers ---\r\n\nclass B;\n");
    assert_eq!((names(&file), problems), (vec!["a.carbon"], vec![]));
}
