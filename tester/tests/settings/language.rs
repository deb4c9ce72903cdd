//! A small language of settings, as in `size = [1, -2]; unset colour;`.

use difftest_core::language::*;

const TOKENS: [&str; 9] = ["a", "1", "unset", "=", ";", "[", "]", ",", "-"];
const NONTERMINALS: [&str; 4] = ["File", "Item", "Value", "List"];
const RULES: [&str; 11] = [
    "File:",
    "File: File Item",
    "Item: a = Value ;",
    "Item: unset a ;",
    "Value: a",
    "Value: 1",
    "Value: - Value",
    "Value: [ ]",
    "Value: [ List ]",
    "List: Value",
    "List: List , Value",
];

/// With `allows_last_comma`, it is no longer the language, but a parser with a bug.
pub struct Settings {
    pub allows_last_comma: bool,
}

fn symbol(name: &str) -> Symbol {
    let at = TOKENS.iter().chain(&NONTERMINALS).position(|&it| it == name);
    at.map_or(Symbol::UNKNOWN, |at| Symbol(at as u32))
}

/// A comment runs from `#` to the end of its line.
fn lex(text: &[u8]) -> Vec<Token> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(&first) = text.get(at) {
        let run = |is_part: fn(&u8) -> bool| text[at..].iter().take_while(|it| is_part(it)).count();
        let (name, length) = match first {
            b' ' | b'\n' => (None, 1),
            b'#' => (None, run(|&byte| byte != b'\n')),
            b'0'..=b'9' => (Some("1"), run(u8::is_ascii_digit)),
            b'a'..=b'z' => match run(u8::is_ascii_lowercase) {
                5 if text[at..].starts_with(b"unset") => (Some("unset"), 5),
                length => (Some("a"), length),
            },
            _ => (Some(str::from_utf8(&text[at..=at]).unwrap_or("?")), 1),
        };
        tokens.extend(name.map(|name| Token { kind: symbol(name), range: at..at + length }));
        at += length;
    }
    tokens
}

struct Parser<'a> {
    settings: &'a Settings,
    kinds: &'a [Symbol],
    at: usize,
    nodes: Vec<Node>,
}

impl Parser<'_> {
    fn take(&mut self, name: &str) -> Option<()> {
        (self.kinds.get(self.at) == Some(&symbol(name))).then(|| self.at += 1)
    }

    fn reduce(&mut self, rule: &str, start: usize) -> Option<()> {
        let rule = RuleId(RULES.iter().position(|&it| it == rule)? as u32);
        self.nodes.push(Node { rule, tokens: start..self.at });
        Some(())
    }

    fn file(&mut self) -> Option<()> {
        self.reduce("File:", 0);
        while self.at < self.kinds.len() {
            let start = self.at;
            if self.take("unset").is_some() {
                self.take("a").and_then(|()| self.take(";"))?;
                self.reduce("Item: unset a ;", start);
            } else {
                self.take("a").and_then(|()| self.take("="))?;
                self.value().and_then(|()| self.take(";"))?;
                self.reduce("Item: a = Value ;", start);
            }
            self.reduce("File: File Item", 0);
        }
        Some(())
    }

    fn value(&mut self) -> Option<()> {
        let start = self.at;
        if let Some(name) = ["a", "1"].into_iter().find(|name| self.take(name).is_some()) {
            return self.reduce(&format!("Value: {name}"), start);
        } else if self.take("-").is_some() {
            return self.value().and_then(|()| self.reduce("Value: - Value", start));
        }
        self.take("[")?;
        if self.take("]").is_some() {
            return self.reduce("Value: [ ]", start);
        }
        self.value().and_then(|()| self.reduce("List: Value", start + 1))?;
        while self.take(",").is_some() {
            if self.settings.allows_last_comma && self.kinds.get(self.at) == Some(&symbol("]")) {
                break;
            }
            self.value().and_then(|()| self.reduce("List: List , Value", start + 1))?;
        }
        self.take("]").and_then(|()| self.reduce("Value: [ List ]", start))
    }
}

impl Language for Settings {
    fn extension(&self) -> &str {
        "settings"
    }

    fn grammar(&self) -> Grammar {
        let token = |name: &str| {
            let (role, other) = match name {
                "a" => (TokenRole::Name, Some("size")),
                "1" => (TokenRole::Literal, Some("007")),
                _ => (TokenRole::Fixed, None),
            };
            let spellings = [name].into_iter().chain(other).map(Vec::from).collect();
            SymbolInfo {
                name: name.into(),
                token: Some(TokenInfo { role, spellings, precedence: None }),
            }
        };
        let rule = |(at, text): (usize, &&str)| {
            let (lhs, rhs) = text.split_once(':').unwrap();
            Rule {
                lhs: symbol(lhs),
                rhs: rhs.split_whitespace().map(symbol).collect(),
                production: ProductionId(at as u32),
            }
        };
        let nonterminals = NONTERMINALS.map(|name| SymbolInfo { name: name.into(), token: None });
        Grammar {
            symbols: TOKENS.map(token).into_iter().chain(nonterminals).collect(),
            rules: RULES.iter().enumerate().map(rule).collect(),
            productions: RULES
                .map(|text| Production { text: text.into(), ..Production::default() })
                .into(),
            start: symbol("File"),
            gaps: ["\n", " # a\n", "  "].map(Vec::from).into(),
        }
    }

    fn analyze(&self, text: &[u8]) -> Analysis {
        let tokens = lex(text);
        let kinds: Vec<Symbol> = tokens.iter().map(|token| token.kind).collect();
        let mut parser = Parser { settings: self, kinds: &kinds, at: 0, nodes: Vec::new() };
        let verdict = parser.file().map_or_else(
            || {
                let offset = tokens.get(parser.at).map_or(text.len(), |token| token.range.start);
                Verdict::Invalid(SyntaxError {
                    offset,
                    is_lexical: kinds.get(parser.at) == Some(&Symbol::UNKNOWN),
                    ..SyntaxError::default()
                })
            },
            |()| Verdict::Valid,
        );
        Analysis { nodes: parser.nodes, tokens, verdict }
    }

    fn derives(&self, kinds: &[Symbol]) -> bool {
        Parser { settings: self, kinds, at: 0, nodes: Vec::new() }.file().is_some()
    }

    fn write(&self, kinds: &[Symbol]) -> PlainText {
        let text = kinds.iter().map(|kind| TOKENS[kind.0 as usize]).collect::<Vec<_>>().join(" ");
        PlainText {
            ranges: lex(text.as_bytes()).into_iter().map(|token| token.range).collect(),
            text: text.into(),
        }
    }
}
