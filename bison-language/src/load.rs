//! Reads the files of a language, and adds the table's rules to its scanner.

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bison_grammar::{Grammar, RuleId, Tables, Terminal};
use flex_scanner::{AddedPattern, AddedRule, Options, PieceKind, Scanner};
use regex_lite::Regex;

use crate::config::{Config, Keywords};

/// More than either reader accepts, so that they report the size.
const MAX_FILE_BYTES: u64 = 65 << 20;
const WHITE_SPACE: &str = r"[ \t\r\n]";

/// Why a language could not be loaded. It names the file or key, and is safe to print.
#[derive(Clone, Debug)]
pub struct Error(String);

impl Error {
    fn new(message: impl AsRef<str>) -> Self {
        Self(user_text::printable(message.as_ref()))
    }

    /// `error` displays with its line and column first, if `has_place`.
    fn in_file(path: &Path, has_place: bool, error: impl fmt::Display) -> Self {
        Self::new(format!("{}:{}{error}", path.display(), if has_place { "" } else { " " }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// A grammar with its scanner. A clone shares them.
#[derive(Clone)]
pub struct BisonLanguage {
    pub(crate) config: Arc<Config>,
    pub(crate) grammar_path: PathBuf,
    pub(crate) tables: Arc<Tables>,
    pub(crate) scanner: Arc<Scanner>,
    /// The rules of `without`.
    pub(crate) excluded: Vec<RuleId>,
    /// Tokens that are spelled as their character or alias, for want of a rule.
    pub(crate) spelled_by_default: Vec<Terminal>,
    /// Names in the list of keywords that are no tokens.
    pub(crate) unknown_keywords: Vec<String>,
    /// By bison's number: the rule's number among those that the tester knows.
    pub(crate) tester_rules: Vec<Option<u32>>,
}

impl BisonLanguage {
    /// Reads the files and builds the tables.
    pub fn load(config: Config) -> Result<Self, Error> {
        let missing = || {
            Error::new(
                "there is no grammar: pass `--grammar FILE`, or set `grammar` in `[language]`",
            )
        };
        let grammar_path = config.grammar.clone().ok_or_else(missing)?;
        if config.extension.as_ref().is_some_and(|text| {
            text.contains(['/', '\\', '\0']) || text.trim_matches('.').is_empty()
        }) {
            return Err(Error::new(
                "`extension` must be the end of a file's name, such as \"sql\"",
            ));
        }
        let text = read(&grammar_path)?;
        let in_grammar = |error: bison_grammar::Error| {
            Error::in_file(&grammar_path, error.place.is_some(), error)
        };
        let grammar = Grammar::read_with(&text, config.start.as_deref()).map_err(in_grammar)?;
        let mut excluded = Vec::new();
        for rule in &config.without {
            excluded.extend(
                grammar
                    .rules_named(rule)
                    .map_err(|error| Error::new(format!("in `without`: {}", error.message)))?,
            );
        }

        let from_file = read_scanner(&config, &grammar, &text)?;
        let mut table = TableRules::read(&config, &grammar)?;
        let spelled_by_default =
            table.add_defaults(&grammar, config.lexer.is_some().then_some(&from_file));
        let scanner = from_file.with_rules(&table.in_order(&config), &table.replaced);
        let scanner = scanner.map_err(|error| Error::new(format!("in `[language]`: {error}")))?;

        let tester_rules = crate::tester::number_rules(&grammar, &excluded);
        let tables = Tables::new(grammar).map_err(in_grammar)?.without(&excluded);
        Ok(Self {
            config: config.into(),
            grammar_path,
            tables: tables.into(),
            scanner: scanner.into(),
            excluded,
            spelled_by_default,
            unknown_keywords: table.unknown_keywords,
            tester_rules,
        })
    }

    /// The parser's tables.
    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// The table that it was loaded from.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// A token's name, or else its character or alias in quotes.
    pub fn name(&self, terminal: Terminal) -> &str {
        let info = self.tables.grammar().terminal(terminal);
        info.name.as_ref().unwrap_or(&info.label)
    }

    pub(crate) fn code(&self, terminal: Terminal) -> u32 {
        self.tables.grammar().terminal(terminal).code
    }

    /// A line of the Flex file, as `scan.l:12`.
    pub(crate) fn lexer_place(&self, line: Option<usize>) -> String {
        match (&self.config.lexer, line) {
            (Some(path), Some(line)) => format!("{}:{line}", file_name(path)),
            _ => "[language]".into(),
        }
    }

    pub(crate) fn grammar_place(&self, line: usize) -> String {
        format!("{}:{line}", file_name(&self.grammar_path))
    }
}

fn file_name(path: &Path) -> String {
    user_text::printable(path.file_name().unwrap_or_default().as_encoded_bytes())
}

/// The tokens that rules use, and that a source can hold.
pub(crate) fn used_terminals(grammar: &Grammar) -> impl Iterator<Item = Terminal> {
    let special = [Terminal::END, Terminal::ERROR, Terminal::UNDEFINED];
    grammar
        .terminals()
        .filter(move |terminal| grammar.terminal(*terminal).is_used && !special.contains(terminal))
}

fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let outcome = std::fs::File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES).read_to_end(&mut bytes));
    outcome.map_err(|error| Error::new(format!("cannot read {}: {error}", path.display())))?;
    Ok(bytes)
}

fn read_scanner(config: &Config, grammar: &Grammar, grammar_text: &[u8]) -> Result<Scanner, Error> {
    // `%define api.prefix` puts its own capitals in the place of those of `YYerror` and `YYUNDEF`.
    let is_prefix = |text: &str| !text.is_empty() && !text.contains(char::is_lowercase);
    let token = |name: &str| {
        let is_undefined =
            || ["error", "UNDEF"].iter().any(|end| name.strip_suffix(end).is_some_and(is_prefix));
        let named = grammar.terminal_named(name).filter(|_| name != "error");
        Some(
            grammar.terminal(named.or_else(|| is_undefined().then_some(Terminal::UNDEFINED))?).code,
        )
    };
    let folder = config.lexer.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
    // `src/a/b.h` may be beside the lexer as `src/a/b.h`, `a/b.h` or `b.h`.
    let header = |path: &str| {
        let tails = std::iter::successors(Some(path), |path| Some(path.split_once('/')?.1));
        let mut paths = tails.filter(|tail| !tail.starts_with('/')).map(|tail| folder.join(tail));
        read(&paths.find(|path| path.is_file())?).ok()
    };
    let mut options = Options::new(&token);
    options.header = &header;
    options.ignores_case = config.ignore_case;
    options.start_condition = config.start_condition.as_deref();
    options.prologue = &config.prologue;
    options.setup = &config.setup;
    options.parser_code = rules_section(grammar_text);
    match &config.lexer {
        Some(path) => Scanner::read(&read(path)?, &options)
            .map_err(|error| Error::in_file(path, error.place.is_some(), error)),
        None => Scanner::empty(&options)
            .map_err(|error| Error::new(format!("in `[language]`: {error}"))),
    }
}

/// What lies between the two `%%` of a Bison file.
fn rules_section(text: &[u8]) -> &[u8] {
    let mut marks = (0..text.len()).filter(|&at| {
        text[at] == b'%' && text[at..].starts_with(b"%%") && (at == 0 || text[at - 1] == b'\n')
    });
    &text[marks.next().unwrap_or(0)..marks.next().unwrap_or(text.len())]
}

/// The scanner's rules that come from the table.
#[derive(Default)]
struct TableRules {
    /// Fixed texts, which win over patterns.
    words: Vec<AddedRule>,
    patterns: Vec<AddedRule>,
    replaced: Vec<u32>,
    unknown_keywords: Vec<String>,
}

impl TableRules {
    fn read(config: &Config, grammar: &Grammar) -> Result<Self, Error> {
        let mut rules = Self::default();
        for (name, patterns) in config.token_patterns() {
            let unknown =
                || Error::new(format!("in `[language.tokens]`: the grammar has no token `{name}`"));
            let code = grammar.terminal(grammar.terminal_named(name).ok_or_else(unknown)?).code;
            rules.replaced.push(code);
            for pattern in patterns {
                let is_word = pattern
                    .trim_matches('"')
                    .bytes()
                    .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
                let list = if is_word { &mut rules.words } else { &mut rules.patterns };
                list.push(AddedRule {
                    pattern: AddedPattern::Flex(pattern.clone()),
                    token: Some(code),
                });
            }
        }
        if let Some(keywords) = &config.keywords {
            rules.add_keywords(keywords, grammar)?;
        }
        Ok(rules)
    }

    fn add_keywords(&mut self, keywords: &Keywords, grammar: &Grammar) -> Result<(), Error> {
        let error = |problem: String| Error::new(format!("in `keywords`: {problem}"));
        let pattern = Regex::new(&keywords.pattern)
            .map_err(|cause| error(format!("bad regular expression: {cause}")))?;
        if !["text", "token"]
            .iter()
            .all(|&group| pattern.capture_names().any(|name| name == Some(group)))
        {
            return Err(error(
                "the pattern needs the groups `(?<text>...)` and `(?<token>...)`".into(),
            ));
        }
        let bytes = read(&keywords.file)?;
        let text = user_text::to_utf8(&bytes)
            .map_err(|cause| Error::in_file(&keywords.file, false, cause))?;
        let count = self.words.len();
        for found in pattern.captures_iter(&String::from_utf8_lossy(&text).replace("\r\n", "\n")) {
            let (Some(text), Some(token)) = (found.name("text"), found.name("token")) else {
                continue;
            };
            match grammar.terminal_named(token.as_str()) {
                Some(terminal) => self.add_word(text.as_str(), grammar.terminal(terminal).code),
                None => self.unknown_keywords.push(user_text::printable(token.as_str())),
            }
        }
        if self.words.len() == count {
            return Err(error(format!(
                "the pattern finds no token of the grammar in {}",
                keywords.file.display()
            )));
        }
        Ok(())
    }

    fn add_word(&mut self, text: &str, code: u32) {
        self.words
            .push(AddedRule { pattern: AddedPattern::Literal(text.into()), token: Some(code) });
    }

    /// Spells each token that has no rule as its character or alias, and gives those tokens.
    fn add_defaults(&mut self, grammar: &Grammar, from_file: Option<&Scanner>) -> Vec<Terminal> {
        let mut spelled = Vec::new();
        for terminal in used_terminals(grammar) {
            let info = grammar.terminal(terminal);
            // An alias with a space in it, such as "string literal", describes its token.
            let alias =
                info.alias.clone().filter(|alias| !alias.is_empty() && !alias.contains(' '));
            let Some(text) = info.character.map(String::from).or(alias) else { continue };
            let is_in_table = self.replaced.contains(&info.code)
                || self.words.iter().any(|rule| rule.token == Some(info.code));
            let is_in_file = |scanner: &Scanner| {
                let mut pieces = scanner.scan(text.as_bytes());
                let has_other_meaning = info.character.is_some()
                    && pieces.next().is_none_or(|piece| {
                        piece.rule.is_some() && !matches!(piece.kind, PieceKind::Unread(_))
                    });
                has_other_meaning
                    || scanner.names_token(info.code)
                    || scanner.spellings(info.code).len() > 0
            };
            if !is_in_table && !from_file.is_some_and(is_in_file) {
                self.add_word(&text, info.code);
                spelled.push(terminal);
            }
        }
        spelled
    }

    fn in_order(&self, config: &Config) -> Vec<AddedRule> {
        let usual = config.lexer.is_none().then(|| vec![WHITE_SPACE.into()]);
        let skipped = config.skip.clone().or(usual).unwrap_or_default();
        let skipped = skipped
            .into_iter()
            .map(|pattern| AddedRule { pattern: AddedPattern::Flex(pattern), token: None });
        self.words.iter().chain(&self.patterns).cloned().chain(skipped).collect()
    }
}
