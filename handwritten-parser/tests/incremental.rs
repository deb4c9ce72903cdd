//! Edits give the full parse's result, and reach no further than they must.

use std::ops::Range;

use handwritten_parser::{Document, EditError, parse};
use pretty_assertions::assert_eq;

const TEXT: &str = "\
library \"a\";
import B;
// About C.
class C {
  var x: i32;
}
fn F() { return 1; }
export G;
fn Broken(a b);
let s: str = \"*/\";
";

/// Returns the text that was parsed again.
fn edit(document: &mut Document, range: Range<usize>, replacement: &str) -> String {
    let mut text = document.file().tokens().source().to_vec();
    text.splice(range.clone(), replacement.bytes());
    let reparsed = document.edit(range.clone(), replacement).unwrap();
    assert!(*document.file() == parse(text.as_slice()), "{range:?} to {replacement:?}");
    String::from_utf8_lossy(&text[reparsed]).into_owned()
}

fn replace(old: &str, new: &str) -> String {
    let at = TEXT.find(old).unwrap();
    edit(&mut Document::new(TEXT), at..at + old.len(), new)
}

#[test]
fn an_edit_inside_a_declaration_reparses_only_that() {
    assert_eq!(replace("1", "2 + 3"), "fn F() { return 2 + 3; }\n");
    assert_eq!(replace("1", "+"), "fn F() { return +; }\n");
    assert_eq!(replace("a b", "a: B"), "fn Broken(a: B);\n");
    assert_eq!(replace("About", "On"), "import B;\n// On C.\n");
}

#[test]
fn an_edit_that_can_reach_far_reparses_what_it_reaches() {
    assert!(replace("1", "(").contains("let s"));
    assert!(replace("1", "'''\n").contains("let s"));
    assert!(replace("library", "impl library").contains("export G"));
    assert!(replace("G;", "G").contains("fn Broken"));
}

#[test]
fn every_small_edit_and_its_undoing_give_the_full_parse() {
    let mut document = Document::new(TEXT);
    for start in 0..=TEXT.len() {
        for new in [
            "",
            "x",
            " ",
            "\n",
            ";",
            "\"",
            "{",
            ")",
            "/*",
            "\r",
            "\u{FEFF}",
            "\nimport D;\n",
            "\n//@dump-sem-ir-end\n",
        ] {
            for end in [start, start + 1, start + 12].map(|end| end.min(TEXT.len())) {
                edit(&mut document, start..end, new);
                edit(&mut document, start..start + new.len(), &TEXT[start..end]);
            }
        }
    }
}

#[test]
fn a_file_can_be_typed_and_erased_byte_by_byte() {
    let mut document = Document::new("");
    for at in 0..TEXT.len() {
        edit(&mut document, at..at, &TEXT[at..=at]);
    }
    for _ in 0..TEXT.len() {
        edit(&mut document, 0..1, "");
    }
}

#[test]
fn an_edit_outside_the_text_is_an_error() {
    let mut document = Document::new("class C;");
    for range in [8..9, 9..9, Range { start: 3, end: 2 }] {
        assert_eq!(
            document.edit(range.clone(), "x"),
            Err(EditError::OutsideText { range, length: 8 })
        );
    }
    assert_eq!(document.file(), &parse("class C;"));
}
