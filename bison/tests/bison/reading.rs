use bison_grammar::{ErrorKind, Grammar, Tables, Terminal, limits};

fn read(text: &str) -> Grammar {
    Grammar::read(text.as_bytes()).unwrap()
}

/// All but rule 0.
fn rules(grammar: &Grammar) -> Vec<String> {
    grammar.rules().skip(1).map(|rule| grammar.rule_text(rule)).collect()
}

#[test]
fn code_is_skipped_in_each_language() {
    let bodies = [
        ("", r#"f('}', '\'', "}\"%}"); /* } ' */ // } ""#),
        ("", "// a spliced \\\n comment }"),
        ("", "if (a) <% b(); %> c = 1'000;"),
        ("", "auto s = R\"x(} \" )\" \n)x\";"),
        ("// Copyright\npackage main", "s := `}\n\"\\`; r := '≠' // \\"),
    ];
    for (prologue, body) in bodies {
        let text =
            format!("%{{\n{prologue}\n{body}\n%}}\n%%\ns: 'a' {{ {body}\n}} | 'b';\n%%\n{{ '");
        assert_eq!(rules(&read(&text)), ["s: 'a'", "s: 'b'"], "{body}");
    }
}

#[test]
fn directives_that_leave_the_language_alone_are_skipped() {
    let text = r#"%require "3.2" %name-prefix="x" %pure_parser %union u { int i; } %code top { }
        %define api.value.type {std::map<int, int>} %define api.pure %parse-param {a} {b}
        %destructor { } <*> <> A %type <std::vector<a->b>> s; %error A B: "goyacc's"
        %token <i> A, B
        #line 3 "other.y"
        %% s[out]: A[a] <i>{ $$ = 1; }[m] { } B = { }
        %left C; t: C ; | %empty"#;
    assert_eq!(rules(&read(text))[..3], ["@1: %empty", "$@2: %empty", "s: A @1 $@2 B"]);
}

#[test]
fn tokens_are_found_by_name_alias_character_and_number() {
    let grammar = read(
        r#"%left "<=" %define api.token.prefix {T_}
           %token LE "<=" NUM 0x200 _("a\tnumber") EOF 0 "end" NEXT %% s: LE '\n' NUM "<=";"#,
    );
    let named = |name| grammar.terminal_named(name).unwrap();
    assert_eq!([named("T_LE"), named("\"<=\"")], [named("LE"); 2]);
    assert!(grammar.terminal(named("LE")).precedence.is_some());
    assert_eq!([named("EOF"), named("$end"), named("\"end\"")], [Terminal::END; 3]);
    assert_eq!(grammar.terminal(named("NUM")).alias.as_deref(), Some("a\tnumber"));
    assert_eq!(grammar.terminal_with_code(512), Some(named("NUM")));
    assert_eq!(grammar.terminal_with_code(10), Some(named("'\\n'")));
    assert_eq!(["LE", "NEXT"].map(|name| grammar.terminal(named(name)).is_used), [true, false]);
}

#[test]
fn useless_rules_come_last_and_depend_on_the_start_symbol() {
    let text = "%% s: dead | t; dead: dead 'x'; t: 'y';";
    assert_eq!(rules(&read(text)), ["s: t", "t: 'y'", "s: dead", "dead: dead 'x'"]);
    assert_eq!(rules(&Grammar::read_with(text.as_bytes(), Some("t")).unwrap())[0], "t: 'y'");
    let error = Grammar::read_with(text.as_bytes(), Some("u")).unwrap_err();
    assert_eq!(error.kind, ErrorKind::UnknownName);
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let clean = "/* é */\n%%\ns:\n\t'a' { f(\"\\\n\"); }\n|\n;\n";
    let summary = |bytes: &[u8]| {
        let grammar = Grammar::read(bytes).unwrap();
        (rules(&grammar), grammar.rules().map(|rule| grammar.rule(rule).line).collect::<Vec<_>>())
    };
    assert_eq!(summary(clean.as_bytes()).1, [0, 4, 6]);
    let latin1: Vec<u8> = clean.chars().map(|c| c as u8).collect();
    let [crlf, cr] = ["\r\n", "\r"].map(|end| clean.replace('\n', end).into());
    for bytes in [format!("\u{feff}{clean}").into(), crlf, cr, latin1] {
        assert_eq!(summary(&bytes), summary(clean.as_bytes()));
    }
}

#[test]
fn actions_that_can_refuse_are_known() {
    let grammar = read(
        r#"%{
        #define CHECK(x) \
            if (!x) complain()
        %}
        %% s: 'a' { YYERROR; } | 'b' { yyerror("no"); } 'c' | 'd' { CHECK(1); }
            | 'e' { ereport(ERROR, 1); } | 'f' { yyerrok; err(WARN, 1); puts("YYERROR"); quiet(); /* yyerror() */ }
        %% void complain(void) { if (1) { yyerror("no"); } } void quiet(void) { strerror(1); make_error(); }"#,
    );
    let words: Vec<_> =
        grammar.rules().filter_map(|it| grammar.rule(it).refuses_with.clone()).collect();
    assert_eq!(words, ["YYERROR", "yyerror", "CHECK", "ereport"]);
}

/// `^` marks the place.
fn assert_errors(kind: ErrorKind, cases: &[(&str, &str)]) {
    for (marked, words) in cases {
        let error = Grammar::read(format!("\n{}", marked.replace('^', "")).as_bytes()).unwrap_err();
        let place = format!("2:{}: ", marked.chars().position(|c| c == '^').unwrap() + 1);
        let message = error.to_string();
        assert!(message.starts_with(&place) && message.contains(words), "{marked}: {message}");
        assert_eq!(error.kind, kind, "{marked}");
    }
}

#[test]
fn a_malformed_file_gets_its_place_and_cause() {
    let cases = [
        ("^", "`%%` before the rules"),
        ("%token A ^s: A;", "`%%` before the rules"),
        ("%% ^", "expected a rule"),
        ("%% /* é */ s: ^t;", "`t` is not declared"),
        ("%token A %% ^A: 'a';", "cannot have rules"),
        ("%% s: ^{ {};", "`{` is not closed"),
        ("%% s: { ^\" };", "string is not closed"),
        ("^%{ int a;", "not closed by `%}`"),
        ("%% s: ^/* ;", "comment is not closed"),
        ("%% s: ^'ab';", "one byte"),
        ("%% s: ^'\\q';", "invalid escape"),
        ("%% s: 'a' ^%empty;", "not empty"),
        ("%% s: 'a' %prec A ^%prec B;", "only one"),
        ("%left A %right ^A %% s: A;", "precedence already"),
        ("%token A 65 %% s: ^'A';", "number 65"),
        ("%token A ^99999999999", "not a number"),
        ("^%tokens A", "unknown directive `%tokens`"),
        ("%% ^s: s 'a';", "derives no sentence"),
        ("%% s: ^\x1b;", "character `␛`"),
    ];
    assert_errors(ErrorKind::Malformed, &cases);
}

#[test]
fn what_is_not_supported_is_named() {
    let cases = [
        ("^%define lr.type ielr %% s: ;", "lr.type ielr"),
        ("^%define lr.type \"canonical-lr\" %% s: ;", "lr.type canonical-lr"),
        ("%start s ^t %% s: ; t: ;", "several start symbols"),
        ("%% s: ^#ifdef X", "preprocessing"),
        ("^@PURE_PARSER@ %% s: ;", "preprocessing"),
        ("%token PLUS ^TOKEN(PLUS)", "preprocessing"),
        ("^%rule list(X): X;", "`%rule`"),
    ];
    assert_errors(ErrorKind::Unsupported, &cases);
}

#[test]
fn a_grammar_past_a_limit_is_refused() {
    let error = Grammar::read(&vec![b' '; limits::FILE_BYTES + 1]).unwrap_err();
    assert_eq!(error.kind, ErrorKind::TooLarge);

    // The automaton must remember the last 20 terminals.
    let chain: String = (0..20).map(|n| format!("n{n}: 'a' n{0} | 'b' n{0};", n + 1)).collect();
    let grammar = read(&format!("%% s: 'a' s | 'b' s | 'a' n0; {chain} n20: 'c';"));
    assert!(Tables::new(grammar).unwrap_err().message.contains("100000 states"));
}

#[test]
fn an_unmet_expectation_is_told() {
    let unmet = |head| crate::tables(&format!("{head} %% e: e '+' e | 'n';")).unmet_expectation();
    assert_eq!([unmet(""), unmet("%expect 1")], [None, None]);
    assert!(unmet("%expect 0").unwrap().contains("expects 0, and has 1"));
}
