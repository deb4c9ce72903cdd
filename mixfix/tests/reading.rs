//! Syntax files as people write and save them.

use mixfix_syntax::{Code, Color, Strategy, Syntax};
use pretty_assertions::assert_eq;

const DIAMOND: &str = include_str!("../examples/diamond.syntax");

fn errors(file: impl AsRef<[u8]>) -> Vec<(Code, usize, usize)> {
    let errors = Syntax::read(file.as_ref()).unwrap_err();
    errors.as_slice().iter().map(|error| (error.code(), error.line(), error.column())).collect()
}

#[test]
fn every_error_is_reported_with_its_place() {
    let file = r#"syntax add <- Add = a "+" b
syntax add <- Add = a "-" b
syntax plus -> 3 = x "+" y
syntax mul <= Mul = a "*" b
order Mul > Add > 10 Typo
order 5 > Add
"#;
    let expected = [
        (Code::DuplicateRule, 2, 8),
        (Code::DuplicateRule, 3, 8),
        (Code::MalformedLine, 4, 12),
        (Code::UnknownLevel, 5, 22),
        (Code::Cycle, 6, 7),
    ];
    assert_eq!(errors(file), expected);
}

#[test]
fn a_malformed_line_is_marked_where_it_goes_wrong() {
    for (line, column) in [
        ("rule a", 1),
        ("syntax", 7),
        ("syntax a 1 = \"x\"", 10),
        ("syntax a <- 1x = \"x\"", 13),
        ("syntax a <- 1 \"x\"", 15),
        ("syntax a <- 1 = # nothing", 16),
        ("syntax a <- 1 = alone", 17),
        ("syntax a <- 1 = a + b", 19),
        ("syntax a <- 1 = \"\"", 17),
        ("syntax a <- 1 = \"x y\"", 17),
        ("syntax a <- 1 = \"x", 17),
        ("order 1 2", 10),
        ("order 2 >", 10),
    ] {
        assert_eq!(errors(line), [(Code::MalformedLine, 1, column)], "{line}");
    }
}

#[test]
fn keywords_can_hold_quotes_backslashes_and_hashes() {
    let syntax = Syntax::read(br##"syntax odd -- 1 = "\"" a "\\" b "\/" "#" "\" # c"##).unwrap();
    let tree = syntax.parser(Strategy::Trie).unwrap().parse(r#"" x \ y \/ # \"#).unwrap();
    assert_eq!(tree.to_string(), "(odd x y)");
}

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    let clean = Syntax::read(DIAMOND.as_bytes()).unwrap().to_lalrpop();
    let marked = format!("\u{feff}{DIAMOND}");
    for file in [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        DIAMOND.replace('\n', "\r\n").into_bytes(),
        DIAMOND.replace(' ', "\t").into_bytes(),
        DIAMOND.trim_end().into(),
        [b"# caf\xe9 \x93\x94\n", DIAMOND.trim_end().as_bytes(), b" # \xff"].concat(),
    ] {
        assert_eq!(Syntax::read(&file).unwrap().to_lalrpop(), clean);
    }
}

#[test]
fn an_unreadable_file_gets_one_error_that_names_the_cause() {
    for (file, cause) in [
        (DIAMOND.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>(), "UTF-16"),
        (DIAMOND.encode_utf16().flat_map(u16::to_be_bytes).collect(), "UTF-16"),
        (DIAMOND.replace('\n', "\r").into_bytes(), "line ending"),
        (b"syntax mul <- 1 = a \"\xd7\" b".to_vec(), "UTF-8"),
    ] {
        let errors = Syntax::read(&file).unwrap_err();
        let [error] = errors.as_slice() else { panic!("{errors}") };
        assert!(error.code() == Code::Encoding && error.message().contains(cause), "{error}");
    }
}

#[test]
fn rendering_is_capped_and_holds_no_control_characters() {
    let line = format!("syntax a <- 1 = \"\x1b[2J\" # \u{9b}\u{202e}{}\n", "long ".repeat(1000));
    let errors = Syntax::read(line.repeat(30).as_bytes()).unwrap_err();
    let text = errors.render("bell\x07.syntax", Color::Plain);
    assert!(!text.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202e}'));
    assert!(text.ends_with("... and 10 more\n") && text.len() < 20 * 500, "{text}");
    assert!(errors.render("a.syntax", Color::Ansi).contains("\x1b[1m"));
}

#[test]
fn a_line_can_end_with_a_semicolon_as_in_kast() {
    let syntax = Syntax::read(include_bytes!("inputs/kast-style.syntax")).unwrap();
    let tree = syntax.parser(Strategy::Trie).unwrap().parse("a + b * c").unwrap();
    assert_eq!(tree.to_string(), "(plus a (times b c))");
    Syntax::read(b"syntax end <- 1 = a \";\" ; # a comment\norder 2 > 1;").unwrap();
}

#[test]
fn a_form_from_elsewhere_gets_advice_on_what_to_change() {
    for (line, advice) in [
        ("syntax_module {", "remove this line"),
        ("impl syntax plus = add;", "remove this line"),
        ("// plus", "starts with `#`"),
        (r#"syntax a <- 1 = a "+" b // plus"#, "starts with `#`"),
        (r#"syntax @"op +" <- 1 = a "+" b;"#, "no `@`, quotes or spaces"),
        (r#"@syntax "plus" 1 = <- "+" _;"#, "a rule is written"),
        (r#"syntax a left 1 = a "+" b"#, "`<-`, `->` or `--`"),
        (r#"syntax a <- 1 = a '+' b"#, "straight double quotes"),
        (r#"syntax a <- 1 = a "not in" b"#, "quote each word alone"),
        (r#"syntax a <- 1 = "return" a?"#, "a rule for each form"),
        (r#"syntax a <- 1 = a "+":2 b"#, "only a value takes a priority"),
        (r#"syntax a <- 1 = a "+" b; syntax b <- 1 = a "-" b;"#, "a line of its own"),
        (r#"    "else" b;"#, "join this one"),
        ("order 1 < 2", "tighter levels first"),
        ("trailing a, b", "spaces alone"),
    ] {
        let errors = Syntax::read(line.as_bytes()).unwrap_err();
        let [error] = errors.as_slice() else { panic!("{errors}") };
        assert!(error.message().contains(advice), "{line}\n{error}");
    }
}

#[test]
fn values_and_trailing_lines_name_only_what_there_is() {
    let file = r#"syntax add <- 1 = a "+" b:Typo
syntax broken -> 1 = "x
trailing add retrun broken
"#;
    let expected = [
        (Code::UnknownLevel, 1, 27),
        (Code::MalformedLine, 2, 22),
        (Code::NotPrefixRule, 3, 10),
        (Code::NotPrefixRule, 3, 14),
    ];
    assert_eq!(errors(file), expected);
}
