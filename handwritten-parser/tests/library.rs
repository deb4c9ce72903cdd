//! What a linter or an editor needs: casts, walks, the index, columns, and the example linter.

#[allow(dead_code, reason = "its `main` is not called")]
#[path = "../examples/lint.rs"]
mod example;

use handwritten_parser::syntax::view::{
    Block, Declaration, Expression, Function, NodeRef, Pattern, Relation, Requirement, Statement,
    Visitor, Walk, WalkEvent,
};
use handwritten_parser::syntax::{
    ColumnUnit, Edition, ParsedFile, Position, Renderer, Span, apply_edits, lex,
};
use handwritten_parser::{Document, parse, parse_in};
use pretty_assertions::assert_eq;

const PROGRAM: &str = "\
private let (a: A, var b: B) = c.d;
// Between.
fn F(e: I where .T = U) {
  if (-f(1)) { var g: G; } else { match (h) { case i: J if (k) => { break; } } }
}
";

fn text(node: NodeRef) -> String {
    String::from_utf8_lossy(node.source()).into_owned()
}

/// Notes the start of each view that it is shown.
#[derive(Default)]
struct Notes(Vec<String>);

impl Notes {
    fn note(&mut self, sort: &str, node: NodeRef) -> Walk {
        let words: Vec<String> = text(node).split(' ').take(2).map(str::to_owned).collect();
        self.0.push(format!("{sort} {}", words.join(" ")));
        if text(node) == "f(1)" { Walk::Skip } else { Walk::Descend }
    }
}

impl<'file> Visitor<'file> for Notes {
    fn statement(&mut self, view: Statement<'file>) -> Walk {
        self.note("S", view.node())
    }
    fn declaration(&mut self, view: Declaration<'file>) -> Walk {
        self.note("D", view.node())
    }
    fn pattern(&mut self, view: Pattern<'file>) -> Walk {
        self.note("P", view.node())
    }
    fn expression(&mut self, view: Expression<'file>) -> Walk {
        self.note("E", view.node())
    }
    fn requirement(&mut self, view: Requirement<'file>) -> Walk {
        self.note("R", view.node())
    }
    fn block(&mut self, view: Block<'file>) -> Walk {
        self.note("B", view.node())
    }
}

#[test]
fn a_visitor_meets_the_same_views_in_both_editions() {
    let expected = "D private let|P (a: A,|P a: A|E A|P var b:|P b: B|E B|E c.d|E c|E d|\
        D fn F(e:|B fn F(e:|P e: I|E I where|E I|R .T =|E .T|E U|S if (-f(1))|E -f(1)|E f(1)|\
        B { var|S var g:|D var g:|P g: G|E G|S { match|B { match|S match (h)|E h|B case i:|\
        P i: J|E J|E k|S break;";
    for &edition in Edition::ALL {
        let (file, mut notes) = (parse_in(PROGRAM, edition), Notes::default());
        file.visit(&mut notes);
        assert_eq!(notes.0.join("|"), expected, "{edition}");
    }
}

#[test]
fn any_node_leads_to_its_views() {
    let file = parse(PROGRAM);
    let at = |text: &str| file.node_at(PROGRAM.find(text).unwrap()).unwrap();
    assert_eq!(at("(1").cast::<Expression>(), None);
    assert_eq!(text(at("(1").enclosing::<Expression>().unwrap().node()), "f(1)");
    assert_eq!(text(at("G;").enclosing::<Statement>().unwrap().node()), "var g: G;");
    let function: Function = at("break").enclosing().unwrap();
    assert_eq!(text(function.declaration().name().unwrap()), "F");
    let rule: Requirement = at("= U").cast().unwrap();
    assert_eq!(rule.relation, Relation::Rewrite);
    assert_eq!([rule.left, rule.right].map(|side| text(side.node())), [".T", "U"]);
}

/// Holds the index to the definitions, which take linear time a node.
fn check_index(file: &ParsedFile) {
    let (tree, tokens) = (file.tree(), file.tokens());
    let nodes: Vec<NodeRef> = tree.ids().map(|id| file.node(id)).collect();
    for &node in &nodes {
        let spans = tree.subtree(node.id()).map(|id| tokens.span(tree.node(id).token()));
        assert_eq!(Some(node.span()), spans.reduce(Span::cover));
        let children: Vec<NodeRef> = node.children().collect();
        for (index, child) in children.iter().enumerate() {
            assert_eq!(child.parent(), Some(node));
            assert_eq!(child.previous_sibling(), children[..index].last().copied());
            assert_eq!(child.next_sibling(), children.get(index + 1).copied());
        }
    }
    for offset in 0..tokens.source().len() + 2 {
        let is_own =
            |node: &&NodeRef| tokens.span(node.token()).contains(offset) && !node.has_error();
        let around = nodes.iter().find(|node| node.span().contains(offset));
        assert_eq!(
            file.node_at(offset).as_ref(),
            nodes.iter().rfind(is_own).or(around),
            "{offset}"
        );
    }
    let left = file.preorder().filter_map(|event| match event {
        WalkEvent::Enter(_) => None,
        WalkEvent::Leave(node) => Some(node),
    });
    assert_eq!(left.collect::<Vec<_>>(), nodes);
}

#[test]
fn the_index_is_right_with_any_token_gone_and_after_edits() {
    let tokens = lex(PROGRAM);
    for gone in tokens.ids().map(|token| tokens.span(token)) {
        let mut document = Document::new(PROGRAM);
        assert!(document.file().node_at(0).is_some_and(|node| node.parent().is_some()));
        document.edit(gone.range(), " ").unwrap();
        check_index(document.file());
        document.file().visit(&mut Notes::default());
    }
}

#[test]
fn columns_convert_both_ways_in_every_unit() {
    let source = "\u{FEFF}// é\r\n// 🐝€x\n\n// end";
    let tokens = lex(source);
    for (offset, _) in source.char_indices().skip(1).filter(|&(_, c)| c != '\n') {
        let line = source[..offset].matches('\n').count() + 1;
        let before = source[3..offset].rsplit('\n').next().unwrap();
        for (unit, count) in [
            (ColumnUnit::Byte, before.len()),
            (ColumnUnit::Utf16, before.encode_utf16().count()),
            (ColumnUnit::Char, before.chars().count()),
        ] {
            let position = Position { line, column: count + 1 };
            assert_eq!(tokens.position_in(offset, unit), position);
            assert_eq!(tokens.offset_in(position, unit), Some(offset));
        }
    }
    let offset = |line, column| tokens.offset_in(Position { line, column }, ColumnUnit::Utf16);
    assert_eq!(offset(2, 5), source.find('🐝'));
    assert_eq!(offset(1, usize::MAX), source.find('\r'));
    assert_eq!([offset(0, 1), offset(1, 0), offset(5, 1)], [None; 3]);
    assert_eq!(lex(*b"// \xE2\x82x").position_in(5, ColumnUnit::Utf16).column, 5);
}

/// Each finding as its name and the text that it marks.
fn findings(file: &ParsedFile) -> Vec<String> {
    let marked = |span: Span| file.tokens().source()[span.range()].escape_ascii();
    example::lint(file).iter().map(|it| format!("{} {}", it.code.name, marked(it.span))).collect()
}

const UNTIDY: &str = "\
fn Declared(a: i32);
fn F(T: type, used: T, spare: i32, _: i32) {
  while (used.spare) { break; Never(1); }
  if (used) { return; }
  if (used) { return; } else if (used) { return; } else { return; }
  Never(2);
}
";

#[test]
fn the_linter_runs_on_both_editions() {
    for &edition in Edition::ALL {
        let file = parse_in(UNTIDY, edition);
        let expected = [
            "unused-parameter spare",
            "unreachable-statement Never(1);",
            "unreachable-statement Never(2);",
        ];
        assert_eq!(findings(&file), expected);
        let first = example::lint(&file).remove(0);
        let mended = apply_edits(UNTIDY.as_bytes(), first.suggestion.iter().flatten()).unwrap();
        assert_eq!(findings(&parse_in(mended, edition)), expected[1..]);
        assert_eq!(
            Renderer::default().render_lints("untidy", file.tokens(), &[first]),
            "\
warning[unused-parameter]: `spare` is never used
 --> untidy:2:24
  |
2 | fn F(T: type, used: T, spare: i32, _: i32) {
  |                        ^^^^^
  |
help: drop the name
  |
2 - fn F(T: type, used: T, spare: i32, _: i32) {
2 + fn F(T: type, used: T, _: i32, _: i32) {
  |

"
        );
    }
    let newer = "fn F(self, x: X, unused y: Y, {z: Z}) => fn (x: X, w: W) => x + z;";
    let file = parse_in(newer, Edition::Y2026);
    assert_eq!(findings(&file), ["unused-parameter x", "unused-parameter w"]);
}

#[test]
fn the_linter_runs_on_broken_and_on_deep_code() {
    for &edition in Edition::ALL {
        let broken = "fn F(a: A) {\n  G(1 a);\n  return;\n  H();\n}\nfn G(b: B) {}\n";
        let file = parse_in(broken, edition);
        assert_eq!(file.diagnostics().len(), 1);
        assert_eq!(findings(&file), ["unreachable-statement H();", "unused-parameter b"]);
    }
    let deep =
        format!("fn F(a: A) {{ {}{{ return; }} G(); }}", "if (a) { return; } else ".repeat(20_000));
    assert_eq!(findings(&parse(deep)), ["unreachable-statement G();"]);
}

#[test]
fn newer_syntax_is_named_in_a_file_that_has_a_slip_too() {
    let source =
        "interface I {\n  let T: type;\n}\nfn F() {\n  G(); // Once.\n  H() // Twice.\n}\n";
    let file = handwritten_parser::parse(source);
    let codes: Vec<_> = file.diagnostics().iter().map(|error| error.code.name()).collect();
    assert_eq!(codes, ["newer-syntax", "newer-syntax", "newer-syntax", "missing-semicolon"]);
}
