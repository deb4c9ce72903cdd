//! What expressions mean, pinned by example.

use mixfix_syntax::{CheckOptions, Code, Color, Strategy, Syntax};
use pretty_assertions::assert_eq;

const DIAMOND: &str = include_str!("../examples/diamond.syntax");
const TERNARIES: &str = include_str!("../examples/ternaries.syntax");
const C_OPERATORS: &str = include_str!("../examples/c-operators.syntax");

/// An expression, and its tree or the column of its error.
type Case = (&'static str, Result<&'static str, usize>);

#[track_caller]
fn assert_parses(syntax: &Syntax, strategy: Strategy, cases: &[Case]) {
    let parser = syntax.parser(strategy).unwrap();
    for &(expression, expected) in cases {
        let found = parser.parse(expression).map(|tree| tree.to_string()).map_err(|e| e.column());
        assert_eq!(found, expected.map(str::to_owned), "{strategy} on `{expression}`");
    }
}

/// The rules pass their check, and every strategy gives the expected results.
#[track_caller]
fn assert_sound(rules: &str, cases: &[Case]) {
    let syntax = Syntax::read(rules.as_bytes()).unwrap();
    let report = syntax.check(CheckOptions { seed: 1, generated: 500 });
    assert!(report.is_sound(), "{report}");
    Strategy::ALL.iter().for_each(|&strategy| assert_parses(&syntax, strategy, cases));
}

/// The rules have an LR conflict, and the trie settles it as expected.
#[track_caller]
fn assert_trie_settles(rules: &str, cases: &[Case]) {
    let syntax = Syntax::read(rules.as_bytes()).unwrap();
    assert_eq!(syntax.parser(Strategy::Lr).unwrap_err().as_slice()[0].code(), Code::Conflict);
    assert_parses(&syntax, Strategy::Trie, cases);
}

#[test]
fn the_diamond_example() {
    let cases = [
        ("a + b * c", Ok("(add a (mul b c))")),
        ("-a % b = c + d + 1", Ok("(eq (mod (minus a) b) (add (add c d) 1))")),
        ("(a + b) % c", Ok("(mod (group (add a b)) c)")),
        ("a + b % c", Err(7)),
        ("a % b * c", Err(7)),
        ("a = b = c", Err(7)),
        ("- - a", Err(3)),
        ("(a + ", Err(5)),
        ("a b $", Err(3)),
        ("", Err(1)),
    ];
    assert_sound(DIAMOND, &cases);
}

#[test]
fn the_ternaries_example() {
    let cases = [
        ("a if b else c ? d : e", Ok("(ternary-if a b (ternary-operator c d e))")),
        ("a ? b if c else d : e", Ok("(ternary-operator a (ternary-if b c d) e)")),
        ("iffy if elsewhere else _if", Ok("(ternary-if iffy elsewhere _if)")),
        ("a if b : c", Err(8)),
    ];
    assert_sound(TERNARIES, &cases);
}

#[test]
fn the_c_example() {
    let cases = [
        ("a+++b", Ok("(add (post-increment a) b)")),
        ("x<<=1.5- -y.z", Ok("(shl-assign x (sub 1.5 (neg (member y z))))")),
        ("*f(a, b)()[0x1F]", Ok("(deref (index (call-empty (call f (comma a b))) 0x1F))")),
        ("a & &b == c", Ok("(bit-and a (eq (address b) c))")),
        ("sizeof größe", Ok("(sizeof größe)")),
        ("f(,)", Err(3)),
    ];
    assert_sound(C_OPERATORS, &cases);
}

#[test]
fn prefix_infix_and_postfix_rules_share_a_priority() {
    let rules = r#"
        syntax sub <- 1 = a "-" b
        syntax neg <- 1 = "-" a
        syntax ask <- 1 = a "?"
        syntax pow -> 2 = a "^" b
        syntax not -> 2 = "~" a
        syntax fac -> 2 = a "!""#;
    let cases = [
        ("- a - b ? - c", Ok("(sub (ask (sub (neg a) b)) c)")),
        ("~ ~ a ^ ~ b !", Ok("(not (not (pow a (not (fac b)))))")),
        ("a - - b", Err(5)),
        ("a ! ^ b", Err(5)),
        ("a ? ^ b", Err(5)),
    ];
    assert_sound(rules, &cases);
}

#[test]
fn associativities_of_one_priority_do_not_mix() {
    let rules = r#"
        syntax or <- -1 = a "|" b
        syntax add <- 7.5 = a "+" b
        syntax cons -> 07.50 = a ":" b
        syntax mul <- 10 = a "*" b"#;
    let cases = [
        ("a + b * c | d : e * f : g", Ok("(or (add a (mul b c)) (cons d (cons (mul e f) g)))")),
        ("a + b : c", Err(7)),
        ("a : b + c", Err(7)),
    ];
    assert_sound(rules, &cases);
}

#[test]
fn orders_join_names_and_numbers() {
    let rules = r#"
        order Mul > 35
        syntax add <- 30 = a "+" b
        syntax pow -> 40 = a "^" b
        syntax mul <- Mul = a "*" b"#;
    assert_sound(rules, &[("a + b * c", Ok("(add a (mul b c))")), ("a * b ^ c", Err(7))]);
}

#[test]
fn closed_rules_are_atoms_whatever_their_priority() {
    let rules = r#"
        syntax nil -- 0 = "[" "]"
        syntax one -- 0 = "[" a "]"
        syntax two -> 1 = "[" a "," b "]"
        syntax seq <- 5 = a ";" b
        syntax mul <- 9 = a "*" b"#;
    let cases = [("[] * [a; b, [c]]", Ok("(mul (nil) (two (seq a b) (one c)))"))];
    assert_sound(rules, &cases);
}

#[test]
fn juxtaposition_and_rules_with_a_common_prefix() {
    let rules = r#"
        syntax group <- 100 = "(" inner ")"
        syntax apply <- 40 = f argument
        syntax neg -> 35 = "-" a
        syntax sub <- 30 = a "-" b
        syntax range -- 20 = a ".." b
        syntax from -- 20 = a ".."
        syntax is -- 10 = a "is" b
        syntax is-not -- 10 = a "is" "not" b
        syntax not -> 5 = "not" a"#;
    let cases = [
        ("f x (g y) - z", Ok("(sub (apply (apply f x) (group (apply g y))) z)")),
        ("f -x", Ok("(sub f x)")),
        ("1..2 is not 3..", Ok("(is-not (range 1 2) (from 3))")),
        ("f not x", Err(3)),
    ];
    assert_sound(rules, &cases);
}

#[test]
fn the_trie_gives_else_to_the_nearest_if() {
    let rules = r#"
        syntax seq <- 1 = a ";" b
        syntax return -> 2 = "return" a
        syntax if -> 10 = "if" c "then" a
        syntax if-else -> 10 = "if" c "then" a "else" b"#;
    let cases = [
        ("if a then if b then c else d", Ok("(if a (if-else b c d))")),
        ("if a then if b then c else d else e", Ok("(if-else a (if-else b c d) e)")),
        ("if a ; b then c ; d", Ok("(seq (if (seq a b) c) d)")),
        ("if a then return b else c", Ok("(if-else a (return b) c)")),
        ("if a then return b", Err(19)),
    ];
    assert_trie_settles(rules, &cases);
}

#[test]
fn the_trie_prefers_a_keyword_that_continues_the_current_rule() {
    let rules = r#"
        syntax if <- 20 = "if" condition "(" body ")"
        syntax abs <- 20 = "|" a "|"
        syntax or <- 30 = a "|" b
        syntax call <- 40 = f arg
        syntax group <- 100 = "(" inner ")""#;
    let cases = [
        ("if f x (g (y))", Ok("(if (call f x) (call g (group y)))")),
        ("if a | b (c)", Ok("(if (or a b) c)")),
        ("if (f (x)) (y)", Ok("(if (group (call f (group x))) y)")),
        ("|(a | b)| | c", Ok("(or (abs (group (or a b))) c)")),
    ];
    assert_trie_settles(rules, &cases);
}

#[test]
fn errors_say_what_is_wrong() {
    let syntax = Syntax::read(DIAMOND.as_bytes()).unwrap();
    let parser = syntax.parser(Strategy::default()).unwrap();
    let message = |expression| parser.parse(expression).unwrap_err().to_string();
    assert_eq!(message("(a\n b"), "2:2: expected `)`, found `b`");
    assert_eq!(message("a +"), "1:4: expected a value, found end of the expression");
    assert_eq!(message("a \x1b[2J"), r"1:3: `\u{1b}` is not a keyword, a name or a number");
    assert_eq!(
        message("--a"),
        "1:2: `-` (rule `minus`) cannot follow rule `minus` without brackets"
    );
    let rendered = "\
error[syntax-error]: `%` (rule `mod`) cannot follow rule `add` without brackets
 --> expression:1:11
  |
1 | a = b + c % d
  |           ^
";
    assert_eq!(
        parser.parse("a = b + c % d").unwrap_err().render("expression", Color::Plain),
        rendered
    );
}
