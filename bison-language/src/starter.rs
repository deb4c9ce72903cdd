//! A `[language]` table to start from: what was given, and a comment for each gap.

use std::collections::BTreeMap;
use std::path::Path;

use bison_grammar::Terminal;

use crate::load::BisonLanguage;

/// With more unspelled tokens than this, most are keywords that are listed somewhere.
const MANY: usize = 20;
const TOO_MANY_TO_LIST: usize = 200;

pub(crate) fn table(language: &BisonLanguage) -> String {
    let config = &language.config;
    let path = |path: &Path| string(&path.to_string_lossy());
    let list = |texts: &[String]| {
        format!("[{}]", texts.iter().map(|text| string(text)).collect::<Vec<_>>().join(", "))
    };
    let text = |text: &str| (!text.is_empty()).then(|| string(text));
    let keys = [
        ("grammar", Some(path(&language.grammar_path))),
        ("lexer", config.lexer.as_deref().map(path)),
        ("extension", config.extension.as_deref().map(string)),
        ("start", config.start.as_deref().map(string)),
        ("ignore-case", config.ignore_case.then(|| "true".into())),
        (
            "keywords",
            config.keywords.as_ref().map(|it| {
                format!("{{ file = {}, pattern = {} }}", path(&it.file), string(&it.pattern))
            }),
        ),
        ("skip", config.skip.as_deref().map(list)),
        ("without", (!config.without.is_empty()).then(|| list(&config.without))),
        ("start-condition", config.start_condition.as_deref().map(string)),
        ("prologue", text(&config.prologue)),
        ("setup", text(&config.setup)),
    ];
    let unspelled: Vec<Terminal> = language.unspelled().collect();
    let has_unread = language.scanner.unread_rules().next().is_some();
    let mut lines = vec!["[language]".to_owned()];
    for (key, value) in keys {
        let example = match key {
            "extension" => "'txt'",
            "skip" if config.lexer.is_none() => r#"['[ \t\r\n]', '"//".*']"#,
            "keywords" if unspelled.len() > MANY => {
                r#"{ file = 'keywords.h', pattern = '"(?<text>\w+)",\s*(?<token>\w+)' }"#
            }
            "start-condition" if has_unread && unspelled.len() > MANY => "'INITIAL'",
            "prologue" if has_unread => "'#define MACRO(argument) 1'",
            "setup" if has_unread => "'variable = 0;'",
            _ => "",
        };
        lines.extend(
            value
                .map(|value| format!("{key} = {value}"))
                .or((!example.is_empty()).then(|| format!("# {key} = {example}"))),
        );
    }

    let given = config.token_patterns();
    let mut tokens: Vec<String> = given
        .iter()
        .map(|(name, patterns)| match patterns {
            [pattern] => format!("{} = {}", key(name), string(pattern)),
            _ => format!("{} = {}", key(name), list(patterns)),
        })
        .collect();
    for (terminal, patterns) in suggestions(language, &unspelled) {
        let name = language.name(terminal);
        if given.iter().all(|(other, _)| *other != name) {
            let value =
                if let [pattern] = &patterns[..] { string(pattern) } else { list(&patterns) };
            tokens.push(format!("# {} = {value}", key(name)));
        }
    }
    if !tokens.is_empty() {
        lines.push("\n[language.tokens]".into());
    }
    lines.iter().chain(&tokens).map(|line| format!("{line}\n")).collect()
}

/// For a token that an unread rule names, that rule's pattern. For the others, their names as words.
fn suggestions(
    language: &BisonLanguage,
    unspelled: &[Terminal],
) -> BTreeMap<Terminal, Vec<String>> {
    let mut patterns: BTreeMap<Terminal, Vec<String>> = BTreeMap::new();
    for (rule, _) in language.scanner.unread_rules().filter(|(rule, _)| rule.is_initially_active())
    {
        for code in language.scanner.tokens_named_by(rule) {
            let terminal = language.tables.grammar().terminal_with_code(code);
            if let Some(terminal) =
                terminal.filter(|terminal| terminal.index() > Terminal::UNDEFINED.index())
            {
                patterns.entry(terminal).or_default().push(rule.text.clone());
            }
        }
    }
    for &terminal in unspelled.iter().filter(|_| unspelled.len() <= TOO_MANY_TO_LIST) {
        let name = language.name(terminal);
        let word = name.strip_prefix('\'').and_then(|name| name.strip_suffix('\''));
        patterns.entry(terminal).or_insert_with(|| {
            vec![word.map_or_else(|| name.to_lowercase(), |sign| format!("[{sign}]"))]
        });
    }
    patterns
}

fn key(name: &str) -> String {
    let is_bare = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    if is_bare { name.into() } else { string(name) }
}

/// `text` in TOML's notation, on one line.
fn string(text: &str) -> String {
    let is_control = |c: char| c.is_control() || user_text::is_control(c);
    if !text.contains(|c| c == '\'' || is_control(c)) {
        return format!("'{text}'");
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".into(),
        _ if is_control(c) => format!("\\u{:04X}", u32::from(c)),
        _ => c.into(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
