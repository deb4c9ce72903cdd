//! A small language of operators. With other habits, its parser is also the one under test.

use std::ops::Range;
use std::sync::LazyLock;

use crate::language::*;

const TOKENS: [&str; 16] =
    ["a", "0", "~", "=", "+", "-", "*", "/", "^", "!", "(", ")", ";", "if", "else", "f"];
const RULES: [&str; 17] = [
    "S E ;",
    "S if a S",
    "S if a S else S",
    "E a",
    "E 0",
    "E ( E )",
    "E f ( E )",
    "E - E",
    "E E !",
    "E E = E",
    "E E ~ E",
    "E E + E",
    "E E - E",
    "E E * E",
    "E E / E",
    "E E ^ E",
    "P S",
];

pub static LANGUAGE: LazyLock<LanguageRef> = LazyLock::new(|| IndexedLanguage::keep(Habits::RIGHT));

/// How tightly a sign binds to its left and to its right, if not as the language has it.
pub type Powers = fn(&str) -> Option<(u8, u8)>;

#[derive(Clone, Copy)]
pub struct Habits {
    pub powers: Powers,
    pub powers_in_calls: Powers,
    pub outer_if_owns_else: bool,
}

impl Habits {
    pub const RIGHT: Self =
        Self { powers: |_| None, powers_in_calls: |_| None, outer_if_owns_else: false };

    pub fn with(powers: Powers) -> Self {
        Self { powers, ..Self::RIGHT }
    }
}

fn symbol(name: &str) -> Symbol {
    let at = TOKENS.iter().chain(&["S", "E", "P"]).position(|&it| it == name);
    at.map_or(Symbol::UNKNOWN, |at| Symbol(at as u32))
}

/// Tokens are set apart by white space. A comment is a word that starts with `#`.
fn lex(text: &str) -> Vec<Token> {
    let token = |word: &str| {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        let kind = match word {
            _ if TOKENS.contains(&word) => word,
            _ if word.chars().all(char::is_alphabetic) => "a",
            _ if word.chars().all(char::is_numeric) => "0",
            _ if word.chars().all(|c| "~|".contains(c)) => "~",
            _ => word,
        };
        Token { kind: symbol(kind), range: start..start + word.len() }
    };
    text.split_whitespace().filter(|word| !word.starts_with('#')).map(token).collect()
}

struct Parser<'a> {
    habits: Habits,
    text: &'a str,
    tokens: &'a [Token],
    at: usize,
    nodes: Vec<Node>,
}

impl Parser<'_> {
    fn take(&mut self, name: &str) -> Option<()> {
        (self.tokens.get(self.at)?.kind == symbol(name)).then(|| self.at += 1)
    }

    fn reduce(&mut self, rule: &str, start: usize) -> Option<()> {
        let rule = RuleId(RULES.iter().position(|&it| it == rule)? as u32);
        self.nodes.push(Node { rule, tokens: start..self.at });
        Some(())
    }

    fn statement(&mut self, may_own_else: bool) -> Option<()> {
        let start = self.at;
        if self.take("if").is_none() {
            self.expression(0, false)?;
            self.take(";")?;
            return self.reduce("S E ;", start);
        }
        self.take("a")?;
        self.statement(!self.habits.outer_if_owns_else)?;
        if !may_own_else || self.take("else").is_none() {
            return self.reduce("S if a S", start);
        }
        self.statement(true)?;
        self.reduce("S if a S else S", start)
    }

    fn operand(&mut self, is_in_call: bool) -> Option<()> {
        let start = self.at;
        let name = *TOKENS.get(self.tokens.get(start)?.kind.0 as usize)?;
        self.at += 1;
        match name {
            "-" => self.expression(9, is_in_call).and_then(|()| self.reduce("E - E", start)),
            "(" | "f" => {
                (name == "(" || self.take("(").is_some()).then_some(())?;
                self.expression(0, name == "f")?;
                self.take(")")?;
                self.reduce(if name == "f" { "E f ( E )" } else { "E ( E )" }, start)
            }
            _ => self.reduce(&format!("E {name}"), start),
        }
    }

    fn expression(&mut self, least: u8, is_in_call: bool) -> Option<()> {
        let start = self.at;
        self.operand(is_in_call)?;
        while let Some(token) = self.tokens.get(self.at) {
            let (name, text) =
                (*TOKENS.get(token.kind.0 as usize)?, &self.text[token.range.clone()]);
            let usual = match name {
                "=" => (2, 1),
                "~" => (3, 4),
                "+" | "-" => (5, 6),
                "*" | "/" => (7, 8),
                "^" => (11, 10),
                "!" => (13, 0),
                _ => break,
            };
            let in_call = (self.habits.powers_in_calls)(text).filter(|_| is_in_call);
            let (left, right) = in_call.or((self.habits.powers)(text)).unwrap_or(usual);
            if left < least {
                break;
            }
            self.at += 1;
            if name == "!" {
                self.reduce("E E !", start)?;
            } else {
                self.expression(right, is_in_call)?;
                self.reduce(&format!("E E {name} E"), start)?;
            }
        }
        Some(())
    }
}

impl Language for Habits {
    fn extension(&self) -> &str {
        "txt"
    }

    fn grammar(&self) -> Grammar {
        let token = |name: &str| {
            let role = match name {
                "a" => TokenRole::Name,
                "0" | "~" => TokenRole::Literal,
                _ => TokenRole::Fixed,
            };
            let token = Some(TokenInfo { role, spellings: vec![name.into()], precedence: None });
            SymbolInfo { name: name.into(), token }
        };
        let others = ["S", "E", "P"].map(|name| SymbolInfo { name: name.into(), token: None });
        let rule = |(at, text): (usize, &&str)| {
            let symbols: Vec<Symbol> = text.split(' ').map(symbol).collect();
            Rule {
                lhs: symbols[0],
                rhs: symbols[1..].to_vec(),
                production: ProductionId(at as u32),
            }
        };
        Grammar {
            symbols: TOKENS.map(token).into_iter().chain(others).collect(),
            rules: RULES.iter().enumerate().map(rule).collect(),
            productions: RULES
                .map(|text| Production { text: text.into(), ..Production::default() })
                .into(),
            start: symbol("P"),
            gaps: Vec::new(),
        }
    }

    fn analyze(&self, text: &[u8]) -> Analysis {
        let text = str::from_utf8(text).unwrap();
        let tokens = lex(text);
        let mut parser = Parser { habits: *self, text, tokens: &tokens, at: 0, nodes: Vec::new() };
        let is_valid = parser.statement(true).and_then(|()| parser.reduce("P S", 0)).is_some()
            && parser.at == tokens.len();
        let verdict =
            if is_valid { Verdict::Valid } else { Verdict::Invalid(SyntaxError::default()) };
        Analysis { nodes: parser.nodes, tokens, verdict }
    }

    fn derives(&self, kinds: &[Symbol]) -> bool {
        self.is_valid(&self.write(kinds).text) == Some(true)
    }

    fn write(&self, kinds: &[Symbol]) -> PlainText {
        let text = kinds.iter().map(|kind| TOKENS[kind.0 as usize]).collect::<Vec<_>>().join(" ");
        let ranges: Vec<Range<usize>> = lex(&text).into_iter().map(|token| token.range).collect();
        PlainText { text: text.into(), ranges }
    }
}
