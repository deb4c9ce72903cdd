//! Languages of a few lines, loaded from files.

use bison_language::{BisonLanguage, Cases, Config, Error};
use difftest_core::generated::Generator;
use difftest_core::language::{IndexedLanguage, Language, TokenRole};

const GRAMMAR: &str = r#"%token NAME NUMBER TEXT PRINT "print"
%nonassoc '<'
%left '+'
%%
program: %empty | program statement ';' | program error ';';
statement: "print" value | NAME '=' value;
value: value '<' value | value '+' value | NAME | NUMBER
  | '"' TEXT '"' { if (!$2) YYERROR; };
"#;
const LEXER: &str = r#"%x STRING
%%
print           return PRINT;
[a-z]+          return NAME;
[0-9]+          return NUMBER;
\"              BEGIN STRING; return '"';
<STRING>[^"]+   return TEXT;
<STRING>\"      BEGIN 0; return '"';
[ \n]+|#.*      ;
!               yyerror("no");
@[a-z]+         return is_known(yytext) ? NAME : NUMBER;
.               return *yytext;
"#;

fn load(table: &str) -> Result<BisonLanguage, Error> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in
        [("g.y", GRAMMAR), ("s.l", LEXER), ("words.h", "{\"say\", PRINT},\r\n{\"x\", GONE}")]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let config: Config = toml::from_str(&format!("grammar = 'g.y'\n{table}")).unwrap();
    BisonLanguage::load(config.relative_to(folder.path()))
}

fn with_lexer(table: &str) -> BisonLanguage {
    load(&format!("lexer = 's.l'\n{table}")).unwrap()
}

fn problem(language: &BisonLanguage, text: &str) -> String {
    let parsed = language.parse(text.as_bytes(), language.lex(text.as_bytes()));
    assert_eq!(parsed.is_valid(), language.recognize(text.as_bytes()), "{text}");
    let Some(problem) = &parsed.problem else { return String::new() };
    format!(
        "{:?} at {}: {} {:?}",
        problem.kind,
        problem.range.start,
        problem.message,
        language.expected(&parsed)
    )
}

#[test]
fn a_problem_has_its_place_and_cause() {
    let language = with_lexer("");
    for (text, expected) in [
        ("a = \"b c\" + 1; # d", ""),
        ("a = 1 < 2 < 3;", r#"Syntax at 10: unexpected `<` ["'+'", "';'"]"#),
        ("a ", r#"Syntax at 1: unexpected end of the source ["'='"]"#),
        ("a = !", "Lexical at 4: the rule at s.l:10 refuses `!` []"),
        ("a = ?", "Lexical at 4: `?` is no token of the grammar []"),
        ("; @a", r#"Syntax at 0: unexpected `;` ["$end", "NAME", "\"print\""]"#),
        (
            "@a",
            "NoVerdict at 0: the rule at s.l:11 matches `@a` and is not understood: what it does depends on `is_known` []",
        ),
    ] {
        assert_eq!(problem(&language, text), expected);
    }
}

#[test]
fn nodes_are_in_postorder_and_inside_their_parents() {
    let (language, text) = (with_lexer(""), b" print 1;");
    let nodes = language.nodes(&language.parse(text, language.lex(text)));
    let found: Vec<_> =
        nodes.iter().map(|node| (node.kind, node.range.clone(), node.parent)).collect();
    let expected = [
        ("program", 1..1, Some(6)),
        ("PRINT", 1..6, Some(4)),
        ("NUMBER", 7..8, Some(3)),
        ("value", 7..8, Some(4)),
        ("statement", 1..8, Some(6)),
        ("';'", 8..9, Some(6)),
        ("program", 1..9, None),
    ];
    assert_eq!(found, expected);
}

#[test]
fn terminals_need_no_lexer() {
    let language = load("").unwrap();
    let verdict = |text: &str| {
        language.parse(text.as_bytes(), language.lex_terminals(text.as_bytes())).is_valid()
    };
    assert_eq!(verdict("\u{FEFF}\"print\"\r\n NAME\n\n';'\n"), Some(true));
    assert_eq!(verdict("PRINT\n';'"), Some(false));
    assert_eq!(verdict("error\n';'"), Some(false));
    assert_eq!(verdict("PRINT\nNAMES"), None);
}

#[test]
fn a_table_alone_gives_the_tokens() {
    let language =
        load("ignore-case = true\n[tokens]\nNUMBER = '[0-9]+|[a-f]+h'\nNAME = '[a-z]+'\n").unwrap();
    assert_eq!(problem(&language, "PRINT ah + printer;\n"), "");
    assert!(problem(&language, "ah = 1;").starts_with("Syntax at 0"));
    assert_eq!(language.check().unspelled, ["TEXT"]);
}

#[test]
fn the_table_outranks_the_lexer() {
    let language = with_lexer(
        r#"keywords = { file = "words.h", pattern = '"(?<text>\w+)", (?<token>\w+)' }
        skip = ['"--".*']
        without = ["value: value '<' value"]
        [tokens]
        NAME = '@[a-z]+'"#,
    );
    assert_eq!(problem(&language, "say @a; -- b"), "");
    assert!(problem(&language, "say a;").starts_with("Lexical at 4"));
    assert!(problem(&language, "say 1 < 2;").starts_with("Syntax"));
    let check = language.check();
    assert!(check.unread.is_empty() && check.warnings[0].ends_with("GONE"), "{check}");
}

#[test]
fn a_check_says_what_is_missing() {
    let check = with_lexer("").check();
    assert_eq!((check.rules, check.shift_reduce, &check.unread[..]), (11, 0, &[11][..]));
    let refusing: Vec<_> =
        check.can_refuse.iter().map(|remark| (&*remark.place, &*remark.reason)).collect();
    assert_eq!(refusing, [("g.y:8", "YYERROR")]);
    assert!(check.table.contains("# NAME = '@[a-z]+'"), "{}", check.table);
    let uncommented = check.table.replace("# ", "");
    let tables: std::collections::HashMap<String, Config> = toml::from_str(&uncommented).unwrap();
    assert!(tables["language"].lexer.is_some());
}

#[test]
fn a_bad_table_is_named() {
    for (table, expected) in [
        ("lexer = 'none.l'", "cannot read"),
        ("lexer = 'g.y'", "g.y:1:1: `%token` is not a directive of Flex"),
        ("tokens.NOPE = 'a'", "the grammar has no token `NOPE`"),
        ("tokens.NAME = '[a'", "in the pattern `[a`"),
        ("skip = ['a b']", "white space ends a pattern"),
        ("without = ['nope']", "in `without`"),
        ("start-condition = 'S'", "no start condition `S`"),
        ("extension = '../a'", "`extension`"),
        ("keywords = { file = 'words.h', pattern = 'a' }", "needs the groups"),
    ] {
        let error = load(table).err().unwrap().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn the_tester_gets_roles_spellings_and_gaps() {
    let grammar = with_lexer("").grammar();
    let token = |name| {
        grammar.symbols.iter().find(|symbol| symbol.name == name).unwrap().token.as_ref().unwrap()
    };
    let roles = ["NAME", "NUMBER", "\"print\""].map(|name| token(name).role);
    assert_eq!(roles, [TokenRole::Name, TokenRole::Literal, TokenRole::Fixed]);
    assert!(token("error").spellings.is_empty());
    assert!(grammar.gaps.contains(&b"#a\n".to_vec()) && !grammar.gaps.contains(&b"\t".to_vec()));
}

#[test]
fn cases_cover_the_grammar_and_come_again() {
    let own = with_lexer("");
    let language = IndexedLanguage::keep(own.clone());
    let (cases, again) = (Cases::new(&own, language, 7), Cases::new(&own, language, 7));
    let sources: Vec<_> = (0..1000).map(|number| cases.case(number).source).collect();
    assert!(
        (0..1000)
            .rev()
            .all(|number| again.case(number).source.text == sources[number as usize].text)
    );
    let valid = sources.iter().filter(|source| source.is_valid()).count();
    assert!((450..700).contains(&valid), "{valid}");
    assert!(sources.iter().any(|source| source.text.contains(&b'\x0C')));
    assert!(sources.iter().any(|source| source.is_valid() && source.text.contains(&b'#')));
    for tally in cases.coverage() {
        assert!(tally.missing.is_empty() && !tally.is_missing.is_empty(), "{tally:?}");
    }
}

#[test]
fn a_spelling_is_tried_where_the_scanner_does_not_allow_it() {
    let folder = tempfile::tempdir().unwrap();
    let lexer = " int wide;\n%%\nn return 'n';\nw wide = 1; return 'w';\n\
                 - return wide ? '?' : DASH;\n= return wide ? DASH : '?';\n\" \" ;\n";
    std::fs::write(folder.path().join("s.l"), lexer).unwrap();
    std::fs::write(folder.path().join("g.y"), "%token DASH\n%%\ns: 'n' DASH | 'w' 'w' DASH;")
        .unwrap();
    let config: Config = toml::from_str("grammar = 'g.y'\nlexer = 's.l'").unwrap();
    let own = BisonLanguage::load(config.relative_to(folder.path())).unwrap();
    let cases = Cases::new(&own, IndexedLanguage::keep(own.clone()), 0);
    let texts: Vec<_> = (0..50).map(|number| cases.case(number).source.text.clone()).collect();
    for wanted in ["n -", "w w =", "n ="] {
        assert!(texts.contains(&wanted.into()), "{wanted}");
    }
}
