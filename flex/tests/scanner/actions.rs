use flex_scanner::{Options, Scanner};

use crate::{check, code, read, show};

#[test]
fn ways_to_return_a_token() {
    for action in [
        "return A;",
        "{ yylval.s = copy(yytext); return (A); }",
        "return yy::parser::make_A(std::string(yytext, 1), loc);",
        "return parser::symbol_type(parser::token::A, loc);",
        "{ std::vector<int> v{1}; auto f = [&](int x) { use(x); }; return static_cast<int>(A); }",
        "GIVE(A);",
        "return SAME(SAME(A));",
        "return pick(yyleng);",
        "return strtol(yytext, NULL, 16) == 10 ? A : B;",
        "if (verbose) { note(); return A; } else return A;",
        "{ try { v = number(yytext); } catch (...) { yyerror(\"big\"); } return A; }",
        "{ while (size < wanted) size *= 2; return yytext[0] == 'a' ? A : size; }",
        "{\n#ifdef TRACING\n puts(\"}\");\n#endif\n return A; }",
    ] {
        let file = format!(
            "%{{\n#define SAME(t) t\n#define GIVE(t) do {{ step(); return t; }} while (0)\n%}}\n%%\n\
             a {action}\n%%\nstatic int pick(int n) {{ switch (n) {{ case 1: return A; }} return B; }}"
        );
        check(&file, "a", "A:a");
    }
    check("%%\n[-+] return *yytext;\n@ return EOF;\n", "+-@+", "+:+ -:- unscanned:@+");
}

#[test]
fn what_is_not_known_is_not_guessed() {
    for (action, reason) in [
        ("return lookup(yytext);", "`lookup`"),
        ("if (is_type(yytext)) return A; else return B;", "`is_type`"),
        ("if (context->raw) BEGIN(S);", "`context->raw`"),
        ("TOKEN(A);", "`TOKEN`"),
        ("enter(S); return A;", "`enter`"),
        ("{ int n = 0; count(&n); return n ? A : B; }", "`n`"),
        ("{\n#if OLD\nreturn A;\n#endif\n}", "`OLD`"),
        ("{ errno = 0; convert(); return errno ? A : B; }", "`errno`"),
        ("REJECT;", "REJECT"),
        ("unput('b');", "`unput`"),
        ("for (;;) input();", "does not end"),
    ] {
        let scanner = read(format!("%x S\n%%\nb return B;\na {action}\n")).unwrap();
        assert_eq!(show(&scanner, "ba"), "B:b unread:a", "{action}");
        let [(rule, found)] = scanner.unread_rules().collect::<Vec<_>>()[..] else {
            panic!("{action}")
        };
        assert!(rule.line == Some(4) && found.contains(reason), "{action}: {found}");
    }
}

#[test]
fn reports_of_errors_refuse() {
    let file = "%%\na { yyerror(\"no\"); continue; }\nb { if (big()) fatal(); return B; }\n\
                c { report_error(WARNING); return C; }\n";
    check(file, "abc", "refused:a B:b C:c");
    let lines: Vec<_> = read(file).unwrap().rules_that_may_refuse().map(|rule| rule.line).collect();
    assert_eq!(lines, [Some(3)]);
}

#[test]
fn variables_last_from_one_action_to_the_next() {
    let file = r#"%{
static int depth;
char *tag;
%}
%x COMMENT HERE
%%
"(*"           depth = 1; BEGIN COMMENT;
<COMMENT>"(*"  depth++;
<COMMENT>"*)"  if (--depth == 0) BEGIN INITIAL;
<COMMENT>.     ;
@[a-z]         tag = strdup(yytext); BEGIN HERE;
<HERE>@[a-z]   if (!strcmp(tag, yytext)) { BEGIN INITIAL; return H; }
<HERE>.        ;
a              return A;
"#;
    check(file, "(* (* a *) a *) a @x @y @x", "A:a H:@x @y @x");
}

#[test]
fn text_is_given_back_gathered_and_read() {
    check(
        "%%\n[0-9]+\\.\\. { yyless(yyleng - 2); return A; }\n\\. return B;\n",
        "12..",
        "A:12 B:. B:.",
    );
    check("%%\na yymore();\nb return yyleng == 3 ? A : B;\n", "aab b", "A:aab B:b");
    let file =
        "%%\n# { int c; while ((c = input()) && c != ';') ; if (c) unput(c); }\n. return A;\n";
    check(file, "#ab;c", "A:; A:c");
}

#[test]
fn a_deep_stack_needs_no_recursion() {
    let file = "%s S\n%%\n\\( yy_push_state(S);\n\\) yy_pop_state();\n<S>a return A;\n";
    check(file, "(a)a)", "A:(a refused:)");
    check(file, &"(".repeat(200_000), "");
}

#[test]
fn headers_setup_and_the_parser_have_their_say() {
    let file = b"%{\n#include \"h.h\"\nint mode;\nvoid raw(void) { BEGIN(S); }\n%}\n%x S\n%%\n\
                 a GIVE(A);\nb return mode ? B : C;\n";
    let mut options = Options::new(&code);
    options.header = &|_| Some(b"#define GIVE(t) return t\r\n".to_vec());
    let scan = |options: &Options| show(&Scanner::read(file, options).unwrap(), "ab");
    assert_eq!(scan(&options), "A:a C:b");
    options.parser_code = b"x: y { mode = 1; raw(); }";
    assert_eq!(scan(&options), "A:a unread:b");
    assert_eq!(Scanner::read(file, &options).unwrap().steering_functions(), ["raw"]);
    options.setup = "mode = 1;";
    assert_eq!(scan(&options), "A:a B:b");
}

#[test]
fn the_caller_sets_the_start_condition() {
    let file = b"%x S\n%%\n  BEGIN(caller->state);\n<S>a return A;\n";
    assert_eq!(show(&read(file).unwrap(), "a"), "unread:a");
    let mut options = Options::new(&code);
    options.start_condition = Some("S");
    assert_eq!(show(&Scanner::read(file, &options).unwrap(), "aa"), "A:a A:a");
}

#[test]
fn functions_may_be_written_without_prototypes() {
    let file = "%%\n. return kind(1, *yytext);\n%%\nstatic int\nkind(n, c)\nint n;\nchar c;\n\
                { return c == 'a' ? A : other(); }\nother() { return malloc(4) ? B : C; }\n";
    check(file, "ab", "A:a B:b");
}

#[test]
fn no_file_is_included_at_the_end_of_a_source_that_has_a_verdict() {
    for action in [
        "if (outer()) yy_switch_to_buffer(last); else yyterminate();",
        "if (!next_file()) return 0;",
        "yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate();",
    ] {
        let file = format!("%%\na return A;\ni yy_switch_to_buffer(b);\n<<EOF>> {{ {action} }}\n");
        check(&file, "ai", "A:a unread:i");
    }
}

#[test]
fn the_prologue_outranks_the_file() {
    let file = b"%{\n#define KIND lookup()\n%}\n%%\na return fill() ? KIND : other();\nb return other();\n\
                 %%\nint fill(void) { return elsewhere(); }\nint other(void) { return B; }\n";
    let mut options = Options::new(&code);
    options.prologue = "#define KIND A\n#define fill(...) 1";
    assert_eq!(show(&Scanner::read(file, &options).unwrap(), "ab"), "A:a B:b");
}

#[test]
fn failures_that_read_to_the_end_do_not_add_up() {
    let scanner = read("%%\na { while (input()) ; yyerror(\"open\"); }\n").unwrap();
    let pieces: Vec<_> = scanner.scan(&[b'a'; 5_000]).collect();
    assert!(pieces.len() < 100 && pieces.last().unwrap().range.end == 5_000);
}

#[test]
fn a_long_chain_of_variables_is_followed() {
    let chain: String = (0..100).rev().map(|n| format!("v{n} = v{};", n + 1)).collect();
    check(&format!("%%\na v100 = B; {chain} return v0;\n"), "a", "B:a");
}
