//! Huge inputs, on a test thread's small stack. Anything quadratic would not finish.

use std::io;

use carbon_syntax::{Code, Edition, MAX_NESTING, ParsedFile, Renderer, dump};
use pretty_assertions::assert_eq;

use crate::{parse_with_all, parse_with_all_in};

fn value(expression: String) -> String {
    format!("let x: auto = {expression};\n")
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    open.repeat(depth) + inner + &close.repeat(depth)
}

fn print(file: &ParsedFile) {
    dump::write_postorder(&mut io::sink(), "", file.tokens(), file.tree()).unwrap();
    dump::write_preorder(&mut io::sink(), "", file.tokens(), file.tree()).unwrap();
    assert!(Renderer::default().render("huge", file.tokens(), file.diagnostics()).len() < 20_000);
}

#[test]
fn deep_nesting_and_long_chains_are_accepted() {
    for source in [
        value(nested("(", "1", ")", MAX_NESTING)),
        value(nested("{.a = ", "1", "}", MAX_NESTING)),
        nested("class C {", "", "}", MAX_NESTING),
        format!("var {};", nested("(", "", ")", MAX_NESTING)),
        format!("fn F() {{{}}}", nested("if (a) {", "", "}", MAX_NESTING - 1)),
        value("1 + ".repeat(500_000) + "1"),
        value("*".repeat(200_000) + "p"),
        value("if a then b else ".repeat(100_000) + "c"),
        value(nested("if a then ", "b", " else c", 100_000)),
        format!("fn F() {{{}{{}}}}", "if (a) {} else ".repeat(100_000)),
    ] {
        let files = parse_with_all(source);
        assert_eq!(files[0].diagnostics(), []);
        print(&files[0]);
    }
}

#[test]
fn the_chains_and_nests_of_2026_are_accepted() {
    for source in [
        value("fn => ".repeat(100_000) + "a"),
        value("a + *fn => ".repeat(50_000) + "b"),
        value(nested("fn -> ", "T", " => a", 50_000)),
        value(nested("fn { return ", "a", "; }", MAX_NESTING)),
        value(nested("fn (f: auto = ", "a", ") {}", MAX_NESTING)),
        format!("let {};", nested("{.a = ", "_: T", "}", MAX_NESTING)),
        format!("fn F() {{{}a;}}", "... ".repeat(100_000)),
        format!("fn {}F();", "A(T: type).".repeat(50_000)),
        format!("observe a{};", " == b".repeat(100_000)),
    ] {
        let files = parse_with_all_in(source, Edition::Y2026);
        assert_eq!(files[0].diagnostics(), []);
        print(&files[0]);
    }
}

#[test]
fn every_one_of_many_broken_declarations_is_reported() {
    for file in parse_with_all("let x: = ;\n".repeat(100_000)) {
        assert_eq!(file.diagnostics().len(), 100_000);
        print(&file);
    }
}

#[test]
fn many_faults_in_deep_places_and_many_stray_brackets_are_rejected() {
    for source in [
        ")".repeat(200_000),
        "([)".repeat(70_000),
        value(nested("(+,", "", ")", MAX_NESTING)),
        value("*".repeat(200_000) + "F(" + &"+,".repeat(100_000) + ")"),
        "impl ".repeat(100_000) + "private 3",
        "/* '''a ".repeat(100_000),
    ] {
        let files = parse_with_all(source);
        assert!(!files[0].is_valid());
        print(&files[0]);
    }
}

#[test]
fn nesting_past_the_limit_is_one_error_that_names_it() {
    for source in [
        value(nested("(", "1", ")", MAX_NESTING + 1)),
        nested("[", "", "]", 1_000_000),
        "{".repeat(200_000),
    ] {
        for file in parse_with_all(source) {
            let [only] = file.diagnostics() else { panic!("{:?}", file.diagnostics()) };
            assert_eq!(only.code, Code::NestingTooDeep);
            assert!(only.message.contains("10000"));
        }
    }
}
