//! Suggestions on generated and on huge input. Those of the corpus are tested with it.

use carbon_grammar::Generator;
use carbon_syntax::{Code, Diagnostic, Edition, NodeKind, Renderer, apply_edits, lex_in};
use pretty_assertions::assert_eq;

use crate::parse_with_all;

const CASES: u64 = 3000;

/// Where `error` would stand after its suggestion is taken, if that left it in place.
fn place_after_edits(error: &Diagnostic) -> usize {
    let start = error.span.start();
    error.suggestion.iter().flatten().fold(start, |place, edit| match edit.span {
        span if span.end() <= start => place + edit.text.len() - span.range().len(),
        span => place - start.saturating_sub(span.start()),
    })
}

#[test]
fn no_suggestion_on_a_near_miss_leaves_its_own_error() {
    for &edition in Edition::ALL {
        let (generator, mut tried) = (Generator::new_in(14, edition), 0);
        for source in (0..CASES).map(|index| generator.case(index).source) {
            for parser in difftest::builtin_parsers() {
                for error in parser.parse(&lex_in(source.as_slice(), edition)).diagnostics {
                    let Some(edits) = &error.suggestion else { continue };
                    let mended = apply_edits(&source, edits).unwrap();
                    let left = parser.parse(&lex_in(mended.as_slice(), edition)).diagnostics;
                    let own = (error.code, place_after_edits(&error));
                    assert!(
                        left.iter().all(|found| (found.code, found.span.start()) != own),
                        "{} on {}: {error:#?}",
                        parser.name(),
                        source.escape_ascii()
                    );
                    tried += 1;
                }
            }
        }
        assert!(tried > CASES / 10, "{tried}");
    }
}

#[test]
fn habits_in_different_statements_are_different_errors() {
    let source = "fn F() {\n  int a = 1;\n  a++;\n  # Why.\n  if (a && b) {\n    G(!a);\n  }\n  H()\n  I(1e5);\n}\n";
    for file in parse_with_all(source) {
        assert_eq!(file.diagnostics().len(), 7);
        let edits = file.diagnostics().iter().flat_map(|error| error.suggestion.as_ref().unwrap());
        assert!(parse_with_all(apply_edits(source.as_bytes(), edits).unwrap())[0].is_valid());
    }
}

#[test]
fn a_body_is_not_read_as_a_struct_literal() {
    for (result, culprit) in [("", "{"), ("i32 * ", "*")] {
        let source = format!("fn F() -> {result}{{\n  G(1, 2);\n  return 1 + ;\n}}\n");
        for file in parse_with_all(source.as_str()) {
            let [first, second] = file.diagnostics() else { panic!("{:#?}", file.diagnostics()) };
            assert_eq!(&source[first.span.range()], culprit);
            assert_eq!(second.code, Code::ExpectedExpression);
            let call = file.descendants().find(|node| node.kind() == NodeKind::ExprStatement);
            assert_eq!(call.unwrap().parent().unwrap().kind(), NodeKind::FunctionDefinition);
        }
    }
}

/// Anything quadratic would not finish.
#[test]
fn a_file_full_of_habits_takes_linear_time() {
    const COUNT: usize = 3000;
    for source in [
        format!("fn F() {{\n{}}}\n", "  a++;\n".repeat(COUNT)),
        format!("fn F() {{ G({}); }}", "a b, ".repeat(10 * COUNT)),
        format!("let x: auto = {}b;", "a && ".repeat(10 * COUNT)),
        format!("fn F() {{ {}{} }}", "if a { ".repeat(COUNT / 3), "}".repeat(COUNT / 3)),
        "fn F() -> { return; }\n".repeat(COUNT),
        "/* a */ ".repeat(10 * COUNT),
    ] {
        for file in parse_with_all(source) {
            let text = Renderer::default().render("many", file.tokens(), file.diagnostics());
            assert!((1..20_000).contains(&text.len()));
        }
    }
}

#[test]
fn a_parser_that_cannot_check_edits_still_gets_habits_named() {
    let tokens = lex_in("let x: auto = a && b;", Edition::Y2025);
    let reading = handwritten_parser::read_tokens(&tokens);
    let errors = reading.faults.finish(&tokens, reading.nodes).diagnostics;
    let [only] = errors.as_slice() else { panic!("{errors:#?}") };
    assert_eq!(
        (only.code, only.span.range(), &only.suggestion),
        (Code::ForeignSyntax, 16..18, &None)
    );
}
