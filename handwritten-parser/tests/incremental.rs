//! Edits give the full parse's result, and reach no further than they must.

use std::ops::Range;

use handwritten_parser::syntax::{Code, Edition};
use handwritten_parser::{Document, EditError, parse, parse_in};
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

/// Every kind of token whose kind depends on others, and declarations that start with a word which
/// can also continue an expression.
const TEXT_2026: &str = "\
fn A(T: type).B(); // Why.
let f: auto = fn => $0;
where I = i32;
inline Cpp '''c // \"#
''';
fn G => 0o7;
";

/// A range that spans declarations, and one that does not.
const RANGES: &str = "\
class A;
//@dump-sem-ir-begin
class B;
//@dump-sem-ir-end
class C;
//@dump-sem-ir-begin
//@dump-sem-ir-end
class D;
";

/// Returns the text that was parsed again.
fn edit(document: &mut Document, range: Range<usize>, replacement: &str) -> String {
    let mut text = document.file().tokens().source().to_vec();
    text.splice(range.clone(), replacement.bytes());
    let reparsed = document.edit(range.clone(), replacement).unwrap();
    let edition = document.file().tokens().edition();
    assert!(*document.file() == parse_in(text.as_slice(), edition), "{range:?} to {replacement:?}");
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
    edit_everywhere(TEXT, Edition::Y2025);
}

#[test]
fn edits_of_a_2026_source_give_the_full_parse_in_that_edition() {
    edit_everywhere(TEXT_2026, Edition::Y2026);
}

#[test]
fn edits_around_range_directives_give_the_full_parse() {
    for &edition in Edition::ALL {
        edit_everywhere(RANGES, edition);
    }
}

#[test]
fn a_directive_that_comes_to_follow_code_leaves_its_partner_unpaired() {
    let text = "fn F() {\n  //@dump-sem-ir-begin\n}\nfn G() {\n  //@dump-sem-ir-end\n}\n";
    for (at, _) in text.match_indices("//@") {
        let mut document = Document::new(text);
        edit(&mut document, at..at, "+");
        let errors = document.file().tokens().diagnostics();
        assert!(errors.iter().any(|error| error.code == Code::UnpairedDirective));
    }
}

#[test]
fn long_tokens_move_with_an_edit() {
    let line = |length| format!("let s: str = \"{}\";\n", "s".repeat(length));
    let text = [123, 124, 125, 252, 253, 300, 70_000, 1].map(line).concat();
    let mut document = Document::new(text.as_str());
    for (at, _) in text.match_indices("\"s") {
        assert_eq!(edit(&mut document, at + 1..at + 1, "s").lines().count(), 1);
        edit(&mut document, at + 1..at + 2, "");
    }
}

fn edit_everywhere(text: &str, edition: Edition) {
    let mut document = Document::new_in(text, edition);
    for start in 0..=text.len() {
        for new in [
            "",
            "x",
            ".",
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
            for end in [start, start + 1, start + 12].map(|end| end.min(text.len())) {
                edit(&mut document, start..end, new);
                edit(&mut document, start..start + new.len(), &text[start..end]);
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
fn a_block_string_that_runs_on_hides_the_errors_after_it() {
    let mut document = Document::new("let a: T = '''\n ';\n ''';\nvar\n");
    let codes = |document: &Document| -> Vec<Code> {
        document.file().diagnostics().iter().map(|error| error.code).collect()
    };
    edit(&mut document, 19..19, ">");
    assert_eq!(codes(&document), [Code::InvalidBlockString]);
    edit(&mut document, 19..20, "");
    assert_eq!(codes(&document), [Code::ExpectedPattern]);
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
