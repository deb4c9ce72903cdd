//! What the workspace's own corpus must contain, and what the parsers make of it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use carbon_language::Dump;
use carbon_syntax::{Code, MAX_SOURCE_BYTES, NodeKind, Renderer, lex_in};
use pretty_assertions::assert_eq;

use super::Corpus;
use crate::builtin_parsers;

pub(super) fn corpus(folder: &str) -> Corpus {
    let corpus =
        Corpus::load(&[PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../corpus").join(folder)]);
    assert_eq!(corpus.problems, [""; 0]);
    corpus
}

#[test]
fn every_parser_builds_the_expected_tree_of_every_valid_source() {
    let text =
        |dump: &Dump| dump.lines.join(&b'\n').escape_ascii().to_string().replace("\\n", "\n");
    for (file, source) in corpus("").sources().filter(|(_, source)| source.is_valid()) {
        let Some(expected) = file.expected_dump(source) else {
            panic!("{} has no expected dump; add it with --bless", file.name_of(source));
        };
        let tokens = lex_in(source.text.as_slice(), file.edition.unwrap_or_default());
        for parser in builtin_parsers() {
            let found = Dump::of(&tokens, &parser.parse(&tokens).tree, expected.form());
            assert_eq!(
                text(&found),
                text(&expected),
                "{} on {}",
                parser.name(),
                file.name_of(source)
            );
        }
    }
}

#[test]
fn the_corpus_uses_every_node_kind() {
    let corpus = corpus("");
    let files = corpus.sources().map(|(file, source)| {
        handwritten_parser::parse_in(source.text.as_slice(), file.edition.unwrap_or_default())
    });
    let used: BTreeSet<_> =
        files.flat_map(|file| file.tree().nodes().to_vec()).map(|node| node.kind()).collect();
    let unused: Vec<_> = NodeKind::ALL.iter().filter(|kind| !used.contains(kind)).collect();
    // No finished tree has a placeholder.
    assert_eq!(unused, [&NodeKind::Placeholder]);
    assert!(corpus.sources().count() >= 200);
}

/// `UPDATE_EXPECT=1 cargo test -p difftest --lib` renews the snapshot.
#[test]
fn every_diagnostic_has_a_case_and_reads_as_pinned() {
    let corpus = corpus("diagnostics");
    let sources = corpus
        .sources()
        .map(|(file, source)| (source.name.as_str(), source.text.clone(), file.edition));
    let too_large_to_commit = ("fail_source_too_large.carbon", vec![0; MAX_SOURCE_BYTES + 1], None);
    let (mut snapshot, mut codes) = (String::new(), BTreeSet::new());
    for (name, text, edition) in sources.chain([too_large_to_commit]) {
        let tokens = lex_in(text, edition.unwrap_or_default());
        let render = |parse: &carbon_syntax::Parse| {
            Renderer::default().render(name, &tokens, &parse.diagnostics)
        };
        let parse = handwritten_parser::parse_tokens(&tokens);
        let [only] = parse.diagnostics.as_slice() else {
            panic!("one mistake, but:\n{}", render(&parse))
        };
        assert!(
            name.starts_with(&format!("fail_{}", only.code.name().replace('-', "_"))),
            "{name} gives {:?}",
            only.code
        );
        for parser in builtin_parsers() {
            assert_eq!(render(&parser.parse(&tokens)), render(&parse), "{}", parser.name());
        }
        codes.insert(only.code);
        snapshot += &render(&parse);
    }
    assert_eq!(codes, Code::ALL.iter().copied().collect());
    expect_test::expect_file!["../../../corpus/diagnostics/rendered.txt"].assert_eq(&snapshot);
}
