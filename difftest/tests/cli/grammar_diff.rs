use crate::Sandbox;

const LEXER: &str = "%%\n[a-z] return NAME;\n[-+*;()!] return yytext[0];\n[ \\n] ;\n";
const GRAMMAR: &str = "%token NAME
%left '+'
%left '*'
%%
program: %empty | program e ';';
e: e '+' e | e '*' e | '(' e ')' | NAME | '!' '!' NAME '!' '!';
";

/// The first word of each finding's summary, and its source.
fn changes(edits: &[(&str, &str)]) -> Vec<(String, String)> {
    let new = edits.iter().fold(GRAMMAR.to_owned(), |text, (old, new)| text.replace(old, new));
    let sandbox = Sandbox::with(&[("old.y", GRAMMAR), ("new.y", &new), ("scan.l", LEXER)]);
    let command = "grammar diff old.y new.y --lexer scan.l --generated 500";
    let report = sandbox.json(command, i32::from(!edits.is_empty()));
    let change = |finding: &serde_json::Value| {
        let [summary, source] = ["summary", "source"].map(|key| finding[key].as_str().unwrap());
        let shape = source.replace(char::is_whitespace, "").replace(char::is_alphabetic, "a");
        (summary.split(':').next().unwrap().to_owned(), shape)
    };
    let mut changes: Vec<_> = report["findings"].as_array().unwrap().iter().map(change).collect();
    changes.sort();
    changes
}

#[test]
fn a_grammar_has_not_changed_from_itself() {
    assert_eq!(changes(&[]), []);
}

#[test]
fn an_edit_of_a_rule_is_one_gain_and_one_loss() {
    let found = changes(&[("'!' '!' NAME '!' '!'", "'-' NAME")]);
    assert_eq!(found, [("gained".into(), "-a;".into()), ("lost".into(), "!!a!!;".into())]);
}

#[test]
fn an_edit_of_precedence_is_a_new_grouping() {
    assert_eq!(changes(&[("%left '*'", "%right '*'")]), [("regrouped".into(), "a*a*a;".into())]);
}
