//! Large input works up to each limit, and is refused past it.

use mixfix_syntax::{Code, Strategy, Syntax, limits};
use pretty_assertions::assert_eq;

const RULES: &[u8] = br#"
    syntax group <- 9 = "(" inner ")"
    syntax neg -> 3 = "-" a
    syntax add <- 2 = a "+" b
    syntax choose -> 1 = a "?" b ":" c
    syntax try -> 0 = "^" a
    trailing try"#;

/// The length of the printed tree, or the error, on which all strategies have to agree.
fn outcome(expression: &str) -> Result<usize, (Code, usize)> {
    let syntax = Syntax::read(RULES).unwrap();
    let parse = |&strategy| match syntax.parser(strategy).unwrap().parse(expression) {
        Ok(tree) => Ok(tree.to_string().len()),
        Err(error) => Err((error.code(), error.column())),
    };
    let outcomes: Vec<_> = Strategy::ALL.iter().map(parse).collect();
    assert_eq!(outcomes, [outcomes[0]; 3]);
    outcomes[0]
}

#[test]
fn long_chains_overflow_no_stack() {
    const LINKS: usize = 50_000;
    for (link, printed) in
        [("a+", "(add a )"), ("-", "(neg )"), ("a?b:", "(choose a b )"), ("a+^", "(add a (try ))")]
    {
        assert_eq!(outcome(&(link.repeat(LINKS) + "z")), Ok(printed.len() * LINKS + 1));
        assert_eq!(outcome(&link.repeat(LINKS)), Err((Code::SyntaxError, link.len() * LINKS + 1)));
    }
}

#[test]
fn brackets_nest_up_to_the_limit() {
    let nested = |depth| "(".repeat(depth) + "a" + &")".repeat(depth);
    let printed = "(group )".len() * limits::NESTING + 1;
    assert_eq!(outcome(&nested(limits::NESTING)), Ok(printed));
    assert_eq!(outcome(&nested(limits::NESTING + 1)), Err((Code::Limit, limits::NESTING + 1)));
    assert!(outcome(&("(a)+".repeat(2 * limits::NESTING) + "z")).is_ok());
}

#[test]
fn an_error_deep_inside_is_not_retried_at_every_level() {
    let expression = "a?b:a+-(".repeat(1000);
    assert_eq!(outcome(&expression), Err((Code::SyntaxError, expression.len() + 1)));
}

#[test]
fn an_expression_has_a_size_limit() {
    assert_eq!(outcome(&"a".repeat(limits::EXPRESSION_BYTES)), Ok(limits::EXPRESSION_BYTES));
    assert_eq!(outcome(&"a".repeat(limits::EXPRESSION_BYTES + 1)), Err((Code::Limit, 1)));
}

#[test]
fn each_limit_of_a_file_is_named() {
    fn each(count: usize, text: impl Fn(usize) -> String) -> String {
        (0..count).map(text).collect()
    }
    type FileOfSize = fn(usize) -> String;
    let file_of_size: [(usize, FileOfSize); 8] = [
        (limits::FILE_BYTES, |n| "#".repeat(n)),
        (limits::RULES, |n| each(n, |i| format!("syntax r{i} <- 1 = \"k{i}\"\n"))),
        (limits::LEVELS, |n| format!("order{} > 0", each(n - 1, |i| format!(" {}", i + 1)))),
        (limits::KEYWORDS, |n| {
            let head = |i| if i % 8 == 0 { format!("\nsyntax r{i} <- 1 =") } else { String::new() };
            each(n, |i| format!("{} \"k{i}\"", head(i)))
        }),
        (limits::PARTS_IN_FILE, |n| {
            let head = |i| format!("\nsyntax r{i} <- 1 = \"k{i}\"");
            each(n, |i| if i % 8 == 0 { head(i) } else { " a".to_owned() })
        }),
        (limits::PARTS, |n| format!("syntax r <- 1 ={}", " a".repeat(n))),
        (limits::WORD_BYTES, |n| format!("syntax r <- 1 = \"{}\"", "k".repeat(n))),
        (limits::PRIORITY_DIGITS, |n| format!("order {0}.{0} > 0", "9".repeat(n))),
    ];
    for (limit, file) in file_of_size {
        Syntax::read(file(limit).as_bytes()).unwrap();
        let errors = Syntax::read(file(limit + 1).as_bytes()).unwrap_err().to_string();
        assert!(errors.contains(&format!("limit of {limit}")), "{errors}");
    }
}

#[test]
fn trailing_rules_cannot_multiply_a_grammar_without_end() {
    // Each `s` can follow every trailing rule but one, so each set of them ends differently.
    let form = |i, forms| {
        let followers: String = (0..forms).filter(|&j| j != i).map(|j| format!(" S{j}")).collect();
        format!(
            "syntax t{i} -> T{i} = \"t{i}\" a\nsyntax s{i} <- S{i} = a \"s{i}\" b\n\
             order 1 > T{i} >{followers}\ntrailing t{i}\n"
        )
    };
    let infix = |i| format!("syntax r{i} <- 1 = a \"k{i}\" b\n");
    let file = |forms, operators| -> String {
        (0..forms).map(|i| form(i, forms)).chain((0..operators).map(infix)).collect()
    };
    Syntax::read(file(5, 1).as_bytes()).unwrap();
    for (file, limit) in [(file(6, 1), 31), (file(5, 30), limits::DERIVED_PARTS)] {
        let errors = Syntax::read(file.as_bytes()).unwrap_err().to_string();
        assert!(errors.contains(&format!("limit of {limit}")), "{errors}");
    }
}
