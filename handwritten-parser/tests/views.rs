//! The typed views, on sound trees and on recovered ones.

use handwritten_parser::syntax::view::{
    Block, Declaration, DeclarationKind as D, Expression, ExpressionKind as E, NodeRef, Pattern,
    PatternKind as P, Statement, StatementKind as S,
};
use handwritten_parser::syntax::{Edition, NodeKind, ParsedFile};
use handwritten_parser::{parse, parse_in};
use pretty_assertions::assert_eq;

// Each printer rebuilds its construct from the view alone, with operations in `<...>`.

fn text(node: NodeRef) -> String {
    String::from_utf8_lossy(node.source()).into_owned()
}

fn all<T>(items: impl IntoIterator<Item = T>, print: impl Fn(T) -> String) -> String {
    items.into_iter().map(print).collect::<Vec<_>>().join(", ")
}

fn expression(view: Expression) -> String {
    let e = expression;
    match view.kind() {
        E::Name | E::Literal => text(view.node()),
        E::Designator { name } => format!(".{}", text(name)),
        E::Unary { operator, operand } => format!("<{} {}>", operator.spelling(), e(operand)),
        E::Binary { operator, left, right } => {
            format!("<{} {} {}>", e(left), operator.spelling(), e(right))
        }
        E::Member { object, member, through_pointer } => {
            e(object) + if through_pointer { "->" } else { "." } + &e(member)
        }
        E::Call { callee, arguments } => format!("{}({})", e(callee), all(arguments, e)),
        E::Index { object, index } => format!("{}[{}]", e(object), e(index)),
        E::Parenthesized { inner } => format!("({})", e(inner)),
        E::Tuple { elements } => format!("({},)", all(elements, e)),
        E::Struct { fields, is_type } => {
            format!(
                "{{{}}}",
                all(fields, |field| text(field.name)
                    + if is_type { ": " } else { " = " }
                    + &e(field.value))
            )
        }
        E::Array { element, size } => format!("array({}, {})", e(element), e(size)),
        E::Ref { value } => format!("ref {}", e(value)),
        E::If { condition, yes, no } => format!("<{} ? {} : {}>", e(condition), e(yes), e(no)),
        E::Where { subject, requirements } => {
            format!("<{} where {}>", e(subject), all(requirements, text))
        }
        E::Positional { index } => format!("${index}"),
        E::TypeOf { operand } => format!("typeof({})", e(operand)),
        E::Form { category, ty } => format!("form({category:?} {})", e(ty)),
        E::Lambda(lambda) => {
            let parameters = all(lambda.implicit_parameters().chain(lambda.parameters()), pattern);
            let returns = all(lambda.return_type().or(lambda.return_form()), e);
            format!(
                "<fn {parameters}|{returns}|{}{}>",
                all(lambda.body(), block),
                all(lambda.terse_body(), e)
            )
        }
        _ => "?".into(),
    }
}

fn pattern(view: Pattern) -> String {
    match view.kind() {
        P::Binding { name, ty, is_compile_time, marker } => {
            let marker = all(marker, |marker| format!("{} ", marker.token_text().escape_ascii()));
            format!(
                "{marker}{}{} {}",
                text(name),
                if is_compile_time { ":!" } else { ":" },
                expression(ty)
            )
        }
        P::Tuple { elements } => format!("({})", all(elements, pattern)),
        P::Var { inner } => format!("var {}", pattern(inner)),
        P::Addr { inner } => format!("addr {}", pattern(inner)),
        P::SelfBinding { name, marker } => text(marker.unwrap_or(name)),
        P::FormBinding { name, form } => format!("{}:? {}", text(name), expression(form)),
        P::Parenthesized { inner } => format!("<{}>", pattern(inner)),
        P::Struct { fields, has_rest } => {
            let fields = all(fields, |it| format!(".{} = {}", text(it.name), pattern(it.pattern)));
            format!("{{{fields}{}}}", if has_rest { ", _" } else { "" })
        }
        P::Unused { inner } => format!("unused {}", pattern(inner)),
        P::Default { inner, value } => format!("{} = {}", pattern(inner), all(value, expression)),
        P::Expression(value) => expression(value),
        _ => "?".into(),
    }
}

fn block(view: Block) -> String {
    format!("{{{}}}", all(view.statements(), statement))
}

fn statement(view: Statement) -> String {
    match view.kind() {
        S::Declaration(inner) => declaration(inner),
        S::Expression(inner) => expression(inner),
        S::Block(inner) => block(inner),
        S::If { condition, then, otherwise } => {
            format!("if {} {}{}", expression(condition), block(then), all(otherwise, statement))
        }
        S::While { condition, body } => format!("while {} {}", expression(condition), block(body)),
        S::For { pattern: each, range, body } => {
            format!("for {} in {} {}", pattern(each), expression(range), block(body))
        }
        S::Match { value, arms } => {
            let arms = all(arms, |arm| {
                format!(
                    "{}|{} {}",
                    all(arm.pattern, pattern),
                    all(arm.guard, expression),
                    block(arm.body)
                )
            });
            format!("match {} [{arms}]", expression(value))
        }
        S::Return { value } => format!("return {}", all(value, expression)),
        S::PackExpansion { statement: inner } => format!("... {}", statement(inner)),
        S::Invalid => "?".into(),
        other => format!("{other:?}"),
    }
}

fn declaration(view: Declaration) -> String {
    let words =
        view.modifiers().chain([view.introducer()]).chain(view.qualifiers()).chain(view.name());
    let rest = match view.kind() {
        D::Function(function) => {
            let returns = function.return_type().or(function.return_form());
            all(returns.into_iter().chain(function.terse_body()), expression)
                + &all(function.body(), block)
        }
        D::Impl { subject, interface } | D::Require { subject, interface } => {
            all(subject, expression) + "/" + &expression(interface)
        }
        D::Choice { alternatives } => all(alternatives, text),
        D::Let { pattern: bound, value } | D::Var { pattern: bound, value } => {
            pattern(bound) + "=" + &all(value, expression)
        }
        D::Alias { value: only } | D::Adapt { ty: only } | D::Base { ty: only } => expression(only),
        D::Friend { name: only } | D::WhereAssignment { value: only } => expression(only),
        D::InlineCpp { code } => text(code),
        D::Observe { types, interfaces } => {
            all(types, expression) + "/" + &all(interfaces, expression)
        }
        D::Package { library } | D::Import { library } => all(library, text),
        _ => String::new(),
    };
    let parameters = all(view.implicit_parameters().chain(view.parameters()), pattern);
    let parts = [
        words.map(text).collect::<Vec<_>>().join(" "),
        parameters,
        rest,
        all(view.members(), declaration),
    ];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" | ")
}

fn print(file: &ParsedFile) -> String {
    all(file.declarations(), declaration)
}

const SAMPLES: &[(&str, &str)] = &[
    (
        "impl package P library \"l\"; import library default;",
        "impl package P | \"l\", import | default",
    ),
    (
        "private fn A(n: N).B[T:! type](addr self: Self*) -> T;",
        "private fn A B | T:! type, addr self: <* Self> | T",
    ),
    (
        "class C { var x: i32 = 1; extend base: B; impl as I {} }",
        "class C | var | x: i32=1, extend base | B, impl | /I",
    ),
    (
        "interface I { let T:! type; require T impls J; }",
        "interface I | let | T:! type=, require | T/J",
    ),
    ("choice C { A, B(x: X) } alias D = C;", "choice C | A, B, alias D | C"),
    ("let (ref a: A, template b:! B, var c: C);", "let | (ref a: A, template b:! B, var c: C)="),
    ("adapt -a + b * c < d and not e;", "adapt | <<<<- a> + <b * c>> < d> and <not e>>"),
    ("adapt if a then b as T else c unsafe as U;", "adapt | <a ? <b as T> : <c unsafe as U>>"),
    (
        "adapt a.b->(c)[0](ref d, (1,), {.e = 2}, {.f: F});",
        "adapt | a.b->(c)[0](ref d, (1,), {e = 2}, {f: F})",
    ),
    (
        "adapt array(.T, 3) where .A = B and C impls D;",
        "adapt | <array(.T, 3) where .A = B, C impls D>",
    ),
    (
        "fn F() { if (a) { break; } else if (b) {} else { continue; } returned var r: R; return var; }",
        "fn F | {if a {Break}if b {}{Continue}, returned var | r: R=, ReturnVar}",
    ),
    (
        "fn F() { while (a) { return; } for (x: X in y) { G(); } match (m) { case n: N if (g) => {} default => { return 1; } } }",
        "fn F | {while a {return }, for x: X in y {G()}, match m [n: N|g {}, | {return 1}]}",
    ),
];

#[test]
fn views_take_every_construct_apart() {
    for (source, expected) in SAMPLES {
        let file = parse(*source);
        assert_eq!(file.diagnostics(), []);
        assert_eq!(print(&file), *expected);
    }
}

const SAMPLES_2026: &[(&str, &str)] = &[
    (
        "fn A(N: i32).B[T: type, runtime ref r: R](ref self, generic n: N, f:? F, x: X = 1, y: Y = _) ->? form(val T);",
        "fn A B | T:! type, ref r: R, ref self, n:! N, f:? F, x: X = 1, y: Y =  | form(Val T)",
    ),
    (
        "let {.a = (p: T, 0), var b: B = 1, .c = unused (d: D), _} = s;",
        "let | {.a = (p: T, 0), .b = var b: B = 1, .c = unused <d: D>, _}=s",
    ),
    ("fn Add => $0 + $12;", "fn Add | <$0 + $12>"),
    (
        "adapt (fn [T: type](x: T) -> T { ... G(expand x); }, fn => ref typeof(a.b));",
        "adapt | (<fn T:! type, x: T|T|{... G(<expand x>)}>, <fn ||ref typeof(a.b)>,)",
    ),
    (
        "observe A == B == C impls I impls J; inline Cpp \"c\"; final match_first { friend D; where T = U; }",
        "observe | A, B, C/I, J, inline | \"c\", final match_first | friend | D, where T | U",
    ),
];

#[test]
fn views_cover_the_2026_edition_and_hide_its_new_shapes() {
    let is_shared = |(source, _): &&(&str, &str)| !source.contains(":!");
    for (source, expected) in SAMPLES.iter().filter(is_shared).chain(SAMPLES_2026) {
        let file = parse_in(*source, Edition::Y2026);
        assert_eq!(file.diagnostics(), []);
        assert_eq!(print(&file), *expected);
        for gone in file.tokens().ids().map(|token| file.tokens().span(token)) {
            let broken = [&source[..gone.start()], " ", &source[gone.end()..]].concat();
            assert!(!print(&parse_in(broken, Edition::Y2026)).is_empty());
        }
    }
}

#[test]
fn views_are_safe_with_any_token_gone() {
    let broken = parse("fn (a: A, 1) { let x: X = ; => ; G(); }");
    assert_eq!(print(&broken), "fn | a: A, ?, ? | {let | x: X=?, ?, G()}");
    for (source, _) in SAMPLES {
        let sound = parse(*source);
        for token in sound.tokens().ids() {
            let gone = sound.tokens().span(token);
            let file = parse([&source[..gone.start()], " ", &source[gone.end()..]].concat());
            assert!(!print(&file).is_empty());
            let spans: Vec<_> = file.declarations().map(|found| found.node().span()).collect();
            assert!(spans.windows(2).all(|pair| pair[0].end() <= pair[1].start()), "{spans:?}");
        }
    }
}

#[test]
fn nodes_are_found_by_offset() {
    let source = "fn F() {\n  // Why.\n  return r#if + 10;\n}\n";
    let file = parse(source);
    let at = |text: &str| file.node_at(source.find(text).unwrap()).unwrap();
    assert_eq!(
        (at("#if").kind(), at("#if").token_text()),
        (NodeKind::IdentifierNameExpr, &b"if"[..])
    );
    assert_eq!(text(at("+")), "r#if + 10");
    assert_eq!(at(" 10"), at("+"));
    assert_eq!(at("0").parent(), Some(at("+")));
    assert_eq!(at("Why").kind(), NodeKind::FunctionDefinition);
    assert_eq!(file.node_at(source.len() + 5), None);
}
