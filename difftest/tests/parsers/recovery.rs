//! One error for each fault, and the sound code around it kept.

use carbon_syntax::{Code, Edition, NodeKind, ParsedFile};
use pretty_assertions::assert_eq;

use crate::{parse_with_all, parse_with_all_in};

fn error_lines(file: &ParsedFile) -> Vec<usize> {
    file.diagnostics().iter().map(|found| file.tokens().position(found.span.start()).line).collect()
}

/// The source of each `kind` node that has no error in it, with the kind of its parent.
fn intact(file: &ParsedFile, kind: NodeKind) -> Vec<(String, Option<NodeKind>)> {
    let tree = file.tree();
    let is_intact = |&id: &_| {
        tree.node(id).kind() == kind && tree.subtree(id).all(|id| !tree.node(id).has_error())
    };
    let nodes = tree.ids().filter(is_intact).map(|id| file.node(id));
    nodes
        .map(|node| {
            (
                String::from_utf8_lossy(node.source()).into_owned(),
                node.parent().map(|parent| parent.kind()),
            )
        })
        .collect()
}

fn assert_keeps(
    source: &str,
    errors: usize,
    kind: NodeKind,
    kept: &[&str],
    parent: Option<NodeKind>,
) {
    for file in parse_with_all(source) {
        assert_eq!(file.diagnostics().len(), errors, "{source}\n{:#?}", file.diagnostics());
        let found = intact(&file, kind);
        for &text in kept {
            assert!(
                found.contains(&(text.to_owned(), parent)),
                "{source}\nlost {text}; kept {found:?}"
            );
        }
    }
}

#[test]
fn ten_faults_in_ten_statements_are_ten_errors() {
    let faults = [
        "let a: i32 = ;",
        "var : i32;",
        "F(1 2);",
        "x = a + b % c;",
        "return 1 +;",
        "if (a b) {}",
        "while a {}",
        "y = a +b;",
        "=> z;",
        "w = {.a 1};",
    ];
    let sound: Vec<String> = (0..faults.len()).map(|index| format!("Sound({index});")).collect();
    let sound: Vec<&str> = sound.iter().map(String::as_str).collect();
    for separator in ["\n  ", " "] {
        let body: String = faults
            .iter()
            .zip(&sound)
            .flat_map(|(fault, sound)| [separator, fault, separator, sound])
            .collect();
        let source = format!("fn F() {{{body}\n}}\n");
        let expected: Vec<usize> =
            (1..=10).map(|fault| if separator == " " { 1 } else { 2 * fault }).collect();
        for file in parse_with_all(source.as_str()) {
            assert_eq!(error_lines(&file), expected, "{source}");
        }
        if separator != " " {
            assert_keeps(
                &source,
                10,
                NodeKind::ExprStatement,
                &sound,
                Some(NodeKind::FunctionDefinition),
            );
        }
    }
}

#[test]
fn ten_missing_semicolons_are_ten_errors() {
    for file in parse_with_all(format!("fn F() {{\n{}}}\n", "  Step()\n".repeat(10))) {
        assert_eq!(error_lines(&file), (3..=12).collect::<Vec<_>>());
    }
}

#[test]
fn list_elements_around_a_fault_are_kept() {
    use NodeKind::*;
    assert_keeps(
        "fn F(a: A, 1, b: B, c, d: D);",
        2,
        LetBindingPattern,
        &["a: A", "b: B", "d: D"],
        Some(ExplicitParamList),
    );
    assert_keeps(
        "let x: T = F(a.x, +, b.y);",
        1,
        MemberAccessExpr,
        &["a.x", "b.y"],
        Some(CallExpr),
    );
    assert_keeps(
        "let x: T = {.a = 1, b, .c = 3};",
        1,
        StructLiteralField,
        &[".a = 1", ".c = 3"],
        Some(StructLiteral),
    );
    assert_keeps(
        "choice C { A, 1, B }",
        1,
        IdentifierNameNotBeforeParams,
        &["A", "B"],
        Some(ChoiceDefinition),
    );
}

#[test]
fn members_around_a_fault_are_kept() {
    let members = ["fn A();", "fn B();"];
    for source in [
        "class C {\n  fn A();\n  var x i32;\n  fn B();\n}",
        "class C {\n  fn A();\n  var x: i32\n  fn B();\n}",
        "class C {\n  fn A();\n  what is { this; }\n  fn B();\n}",
        "class 3 {\n  fn A();\n  fn B();\n}",
        "class C extends D {\n  fn A();\n  fn B();\n}",
    ] {
        assert_keeps(source, 1, NodeKind::FunctionDecl, &members, Some(NodeKind::ClassDefinition));
    }
}

#[test]
fn a_body_outlives_a_broken_heading() {
    for heading in
        ["fn F(a i32)", "fn (a: i32)", "fn F() -> i32 i32", "fn F() const", "fn F(a: i32"]
    {
        let source = format!("{heading} {{\n  Sound();\n}}\n");
        assert_keeps(
            &source,
            1,
            NodeKind::ExprStatement,
            &["Sound();"],
            Some(NodeKind::FunctionDefinition),
        );
    }
}

#[test]
fn indentation_says_where_a_bracket_is_missing_or_extra() {
    for broken in [
        "  if (a) {\n    B();\n",
        "  if (a)\n    B();\n  }\n",
        "  B(C(1);\n",
        "  B());\n",
        "  B();\n  }\n",
        "  B(1};\n",
    ] {
        let source = format!("fn F() {{\n{broken}  Sound();\n}}\n\nfn After() {{}}\n");
        for file in parse_with_all(source.as_str()) {
            let statement = ("Sound();".to_owned(), Some(NodeKind::FunctionDefinition));
            assert!(intact(&file, NodeKind::ExprStatement).contains(&statement), "{source}");
            assert!(
                intact(&file, NodeKind::FunctionDefinition)
                    .contains(&("fn After() {}".into(), None)),
                "{source}"
            );
            assert_eq!(file.diagnostics().len(), 1, "{source}\n{:#?}", file.diagnostics());
        }
    }
}

#[test]
fn faults_in_the_constructs_of_2026_are_one_error_each() {
    let faults = [
        "let f: auto = fn (a: A) -> B;",
        "let {.a = x: T, 3} = s;",
        "var ref x: T;",
        "G(form(T));",
        "observe A;",
        "... ;",
        "let g: auto = fn { return 1 +; };",
    ];
    let body: String = faults.iter().map(|fault| format!("  {fault}\n  Sound();\n")).collect();
    for file in parse_with_all_in(format!("fn F() {{\n{body}}}\n"), Edition::Y2026) {
        assert_eq!(error_lines(&file), [2, 4, 6, 8, 10, 12, 14]);
        let sound = intact(&file, NodeKind::ExprStatement);
        assert_eq!(sound.iter().filter(|(text, _)| text == "Sound();").count(), faults.len());
    }
}

#[test]
fn a_side_rule_is_checked_in_a_construct_that_is_never_finished() {
    for (source, code) in [
        ("let x: T = a +b c;", Code::OperatorSpacing),
        ("class C;\nimport 3", Code::MisplacedImport),
        ("fn F() { extern 3; }", Code::ExpectedStatement),
        ("let unused unused;", Code::InvalidPattern),
    ] {
        for file in parse_with_all_in(source, Edition::Y2026) {
            assert_eq!(file.diagnostics()[0].code, code, "{source}");
        }
    }
}

#[test]
fn a_bracket_made_up_between_extern_and_library_is_not_stepped_over() {
    for file in parse_with_all("class C {\n  extern\nlibrary \"a\" fn F();\n") {
        assert_eq!(file.diagnostics()[0].code, Code::UnclosedBracket);
    }
}
