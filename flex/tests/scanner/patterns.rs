use flex_scanner::{AddedPattern, AddedRule};

use crate::{check, code, read, show};

#[test]
fn the_longest_match_wins_and_then_the_first() {
    check("%%\nif return A;\n[a-z]+ return B;\n", "if iff i", "A:if B:iff B:i");
}

#[test]
fn notation() {
    for (pattern, text, expected) in [
        (r#""a*"+"#, "a*a*a", "A:a*a*"),
        (r"[]a-]+", "]-ab", "A:]-a"),
        (r"[^]a]+", "]b\nca", "A:b\nc"),
        (r"\x41\102\n", "AB\n", "A:AB\n"),
        (r"[[:^alpha:]]{2,3}", "a1234b", "A:123"),
        (r"[a-z]{-}[aeiou]{+}[0]+", "abc0e", "A:bc0"),
        (r"(?i:a(?-i:b))", "Ab AB", "A:Ab"),
        (r"(?s:a.)", "a\n", "A:a\n"),
        (r"(?x: a /* b */ c )(?# d )", "ac", "A:ac"),
        (r"a^$b", "a^$b", "A:a^$b"),
        (r"^a", "aa\na", "A:a A:a"),
        (r"a+$", "a aa\na", "A:aa"),
        (r"a+/b+c", "aabbc ab", "A:aa"),
    ] {
        check(&format!("%%\n{pattern} return A;\n"), text, expected);
    }
}

#[test]
fn definitions_have_brackets_unless_anchored_or_for_lex() {
    check("X a|b\n%%\nc{X}+ return A;\n", "cab b", "A:cab");
    check("X ^a\n%%\n{X}b return A;\n", "abab", "A:ab");
    check("%option lex-compat\nX a|b\n%%\nc{X}+ return A;\n", "cabb", "A:ca A:bb");
    check("%option posix-compat\n%%\nab{2} return A;\n", "abb abab", "A:abab");
}

#[test]
fn ignoring_case_holds_in_negated_classes() {
    check("%option caseless\n%%\nif return A;\n[^x ] return B;\n", "IF X y", "A:IF B:y");
}

#[test]
fn conditions_scopes_and_ends() {
    let file = "%s IN\n%x EX\n%%\ni BEGIN IN;\ne BEGIN(EX);\n<IN,EX>{\n  a |\n  b return A;\n}\n\
                c return C;\n<*>0 BEGIN 0;\n<EX><<EOF>> { BEGIN 0; return E; }\n";
    check(file, "a c ia c 0 eb c", "C:c A:ia C:c A:eb E:");
}

#[test]
fn without_a_default_rule_other_text_is_an_error() {
    check("%option nodefault\n%%\na return A;\n", "a?a", "A:a unmatched:? A:a");
}

#[test]
fn an_empty_match_does_not_loop() {
    check("%%\na*/b return A;\n", "c", "");
    assert!(show(&read("%%\na*/b return A;\n").unwrap(), "b").ends_with("unread:b"));
    check("%%\na yyless(0);\n", "a", "unread:a");
    check("%%\n<<EOF>> ;\n", "", "unread:");
}

#[test]
fn added_rules_win_ties_and_replace_the_files() {
    let file = "%x S\n%%\n[a-z]+ return A;\n' BEGIN S;\n<S>' { BEGIN 0; return B; }\n<S>. ;\n";
    let added = [
        AddedRule { pattern: AddedPattern::Literal("if".into()), token: code("C") },
        AddedRule { pattern: AddedPattern::Flex("<[0-9]+>".into()), token: code("B") },
    ];
    let scanner = read(file).unwrap().with_rules(&added, &[301]).unwrap();
    assert_eq!(show(&scanner, "if iff <1> 'x'"), "C:if A:iff B:<1> A:x");
}
