//! What expressions mean, pinned by example.

use mixfix_syntax::{CheckOptions, Code, Color, Strategy, Syntax};
use pretty_assertions::assert_eq;

const DIAMOND: &str = include_str!("../examples/diamond.syntax");
const TERNARIES: &str = include_str!("../examples/ternaries.syntax");
const C_OPERATORS: &str = include_str!("../examples/c-operators.syntax");
const LOOSE_PYTHON: &str = include_str!("inputs/python.syntax");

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

#[track_caller]
fn assert_all_parse(rules: &str, cases: &[Case]) {
    let syntax = Syntax::read(rules.as_bytes()).unwrap();
    Strategy::ALL.iter().for_each(|&strategy| assert_parses(&syntax, strategy, cases));
}

/// The rules pass their check, and every strategy gives the expected results.
#[track_caller]
fn assert_sound(rules: &str, cases: &[Case]) {
    let syntax = Syntax::read(rules.as_bytes()).unwrap();
    let report = syntax.check(CheckOptions { seed: 1, generated: 500 });
    assert!(report.is_sound(), "{report}");
    assert_all_parse(rules, cases);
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
        message("1abc"),
        "1:1: `1abc` is not a number: `1` runs into `abc`, which is not a keyword"
    );
    assert_eq!(message("a + 'b"), "1:5: `'b` is a string with no closing quote on its line");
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

#[test]
fn a_file_of_the_first_release_keeps_its_meaning() {
    let cases = [
        ("-a % b = c + d * 1.5", Ok("(eq (mod (minus a) b) (add c (mul d 1.5)))")),
        ("a + b % c", Err(7)),
    ];
    assert_sound(include_str!("inputs/format-1.syntax"), &cases);
}

#[test]
fn numbers_are_read_as_people_write_them() {
    let cases = [
        ("2.5e-3 * 2", Ok("(mul 2.5e-3 2)")),
        ("1_000+1E+5-0x1e-3", Ok("(sub (sub (add 1_000 1E+5) 0x1e) 3)")),
        ("0b1_0|0o17|0x1.8p-3", Ok("(bor (bor 0b1_0 0o17) 0x1.8p-3)")),
        ("1if 2else 3or 0xA.b", Ok("(cond 1 2 (or 3 (attr 0xA b)))")),
        (".5 * .25e1 - 1.e-3", Ok("(sub (mul .5 .25e1) 1.e-3)")),
        ("a.0 + (b) .1", Ok("(add (attr a 0) (attr (group b) 1))")),
        ("1abc", Err(1)),
        ("1iffy", Err(1)),
        ("a + 0b12", Err(5)),
        ("1e+", Err(1)),
        ("0x", Err(1)),
    ];
    assert_all_parse(LOOSE_PYTHON, &cases);
    assert_all_parse(TERNARIES, &[(".5 + 5.", Ok("(add .5 5.)"))]);
}

#[test]
fn strings_are_atoms_unless_their_quote_is_a_keyword() {
    let cases = [
        (r#""a + \"b" + 'it''s'"#, Ok(r#"(add "a + \"b" 'it''s')"#)),
        (r"a + '\'", Ok(r"(add a '\')")),
        ("'\x1b[2J'", Ok("'␛[2J'")),
        (r#"a + "b\""#, Err(5)),
        ("'a\n'", Err(1)),
    ];
    assert_all_parse(TERNARIES, &cases);
    let primes = format!("{TERNARIES}syntax prime <- 40 = f \"'\"");
    assert_all_parse(&primes, &[(r#"f' + "s"'"#, Ok(r#"(add (prime f) (prime "s"))"#))]);
}

#[test]
fn a_priority_on_a_value_lets_more_in_or_less() {
    assert_all_parse(LOOSE_PYTHON, &[("2 ** -x", Err(6))]);
    let python = LOOSE_PYTHON.replace(r#""**" b"#, r#""**" b:140"#);
    assert_all_parse(&python, &[("-2 ** -x * y", Ok("(mul (neg (pow 2 (neg x))) y)"))]);

    let between = include_str!("inputs/between.syntax").replace(" lo ", " lo:40 ");
    assert_sound(&between, &[("x BETWEEN 1 AND 2 AND y", Ok("(and (between x 1 2) y)"))]);
}

#[test]
fn a_value_can_start_with_a_rule_that_it_does_not_admit() {
    let rules = r#"
        syntax box -- 0 = "[" a:7.5 "]"
        syntax all -- 9 = a:Sum "!"
        syntax add <- Sum = a "+" b:99"#;
    assert_sound(rules, &[("[a + b !]", Ok("(box (all (add a b)))")), ("[a + b]", Err(7))]);
}

#[test]
fn a_trailing_rule_ends_any_tighter_rule_and_takes_all_it_can() {
    let cases = [
        ("a || return b", Ok("(or a (return b))")),
        ("a || return b || c", Ok("(or a (return (or b c)))")),
        ("a || b + return c = d", Ok("(or a (add b (return (assign c d))))")),
    ];
    for rules in [include_str!("inputs/closure.syntax"), include_str!("inputs/rust.syntax")] {
        assert_all_parse(rules, &[("a || return b", Err(6))]);
        assert_all_parse(&format!("{rules}trailing return"), &cases);
    }
}

#[test]
fn after_a_trailing_rule_comes_only_what_could_follow_it_alone() {
    let rules = r#"
        syntax mul <- Mul = a "*" b
        syntax add <- Add = a "+" b
        syntax mod -- Mod = a "%" b
        syntax try -> Try = "try" a
        syntax seq <- Seq = a ";" b
        order Mul > Add > Try > Seq
        order Mul > Mod > Seq
        trailing try"#;
    let cases = [
        ("a * try b + c ; d", Ok("(seq (mul a (try (add b c))) d)")),
        ("a % b * try c", Ok("(mod a (mul b (try c)))")),
        ("a * try b % c", Err(11)),
        ("a % try b", Err(5)),
    ];
    assert_sound(rules, &cases);
}

#[test]
fn a_keyword_goes_to_another_rule_where_its_trailing_rule_could_not_end() {
    let rules = r#"
        syntax pair -- 3 = "pair" a b
        syntax neg -> 4 = "-" a
        syntax return -> 2 = "return" a
        syntax stop -- 0 = "return"
        trailing return"#;
    assert_sound(rules, &[("pair - return x", Ok("(pair (neg (stop)) x)"))]);
}
