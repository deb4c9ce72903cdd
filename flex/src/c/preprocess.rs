//! Macros, `#if` and `#include`.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::tokens::{Token, is_word, split_at_commas, tokenize};

/// The macros of Flex that a file may define for itself.
const PRELUDE: &[u8] = b"#define yyterminate() return YY_NULL\n#define YY_NULL 0\n#define ECHO\n\
    #define YY_USER_ACTION\n#define YY_USER_INIT\n#define YY_BREAK break;\n#define FLEX_SCANNER\n";
/// Names that keep their meaning, although files define them again to reach the scanner's fields.
const RESERVED: [&str; 8] =
    ["yyextra", "yytext", "yyleng", "yylval", "yylloc", "yyerror", "yylex", "YY_START"];
/// Tokens that all expansions together may make.
const EXPANSION_BUDGET: usize = 4_000_000;
const MAX_DEPTH: usize = 64;
const MAX_HEADERS: usize = 200;

struct Macro {
    parameters: Option<Vec<Arc<str>>>,
    body: Vec<Token>,
}

/// An `#if` that is open.
#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    NotYetTaken,
    Finished,
    /// It depends on how the program is built, and became this many open `if` statements.
    Undecided(usize),
}

pub(crate) struct Preprocessor<'a> {
    header: &'a dyn Fn(&str) -> Option<Vec<u8>>,
    is_token: &'a dyn Fn(&str) -> bool,
    /// `None` after `#undef`.
    macros: HashMap<Arc<str>, Option<Arc<Macro>>>,
    /// Macros that the file cannot define again.
    fixed: HashSet<Arc<str>>,
    included: HashSet<String>,
    budget: usize,
}

impl<'a> Preprocessor<'a> {
    pub fn new(
        header: &'a dyn Fn(&str) -> Option<Vec<u8>>,
        is_token: &'a dyn Fn(&str) -> bool,
    ) -> Self {
        let (macros, fixed, included) = Default::default();
        let mut preprocessor =
            Self { header, is_token, macros, fixed, included, budget: EXPANSION_BUDGET };
        preprocessor.declarations(PRELUDE);
        preprocessor
    }

    /// As [`declarations`](Self::declarations), but what it defines or undefines stays so.
    pub fn overrides(&mut self, text: &[u8]) -> Vec<Token> {
        let usual = std::mem::take(&mut self.macros);
        let tokens = self.declarations(text);
        self.fixed.extend(self.macros.keys().cloned());
        self.macros.extend(usual.into_iter().filter(|(name, _)| !self.fixed.contains(name)));
        tokens
    }

    /// Code outside actions. A macro that nothing defines is not defined.
    pub fn declarations(&mut self, text: &[u8]) -> Vec<Token> {
        self.process(text, false)
    }

    /// An action. An `#if` on a macro that nothing defines becomes an `if` on an unknown value.
    pub fn action(&mut self, text: &[u8]) -> Vec<Token> {
        self.process(text, true)
    }

    /// Whether macros went past the limits, so that some code is missing.
    pub fn is_exhausted(&self) -> bool {
        self.budget == 0
    }

    fn process(&mut self, text: &[u8], is_action: bool) -> Vec<Token> {
        let (mut output, mut branches) = (Vec::new(), Vec::new());
        for part in tokenize(text).split_inclusive(|token| matches!(token, Token::Directive(_))) {
            let is_active =
                matches!(branches.last(), None | Some(Branch::Taken | Branch::Undecided(_)));
            let (code, directive) = match part {
                [code @ .., Token::Directive(line)] => (code, line.trim_ascii()),
                code => (code, &[][..]),
            };
            if is_active {
                self.expand(code, &mut Vec::new(), &mut output);
            }
            let (name, rest) =
                directive.split_at(directive.iter().take_while(|&&b| is_word(b)).count());
            let mut start_branch = |this: &mut Self, open: usize, before: &str| match this
                .condition(name, rest, is_action)
            {
                Ok(holds) if open == 0 => {
                    if holds {
                        Branch::Taken
                    } else {
                        Branch::NotYetTaken
                    }
                }
                condition => {
                    output.extend(tokenize(format!("{before} if (").as_bytes()));
                    output.push(
                        condition.map_or_else(Token::Unknown, |holds| Token::Integer(holds.into())),
                    );
                    output.extend(tokenize(b") {"));
                    Branch::Undecided(open + 1)
                }
            };
            match name {
                b"if" | b"ifdef" | b"ifndef" if is_active => {
                    branches.push(start_branch(self, 0, ""))
                }
                b"if" | b"ifdef" | b"ifndef" => branches.push(Branch::Finished),
                b"elif" | b"else" => match branches.pop() {
                    Some(Branch::NotYetTaken) => branches.push(start_branch(self, 0, "")),
                    Some(Branch::Undecided(open)) => {
                        branches.push(start_branch(self, open, "} else {"))
                    }
                    Some(_) => branches.push(Branch::Finished),
                    None => {}
                },
                b"endif" => {
                    if let Some(Branch::Undecided(open)) = branches.pop() {
                        output.extend(vec![Token::Punctuation("}"); open]);
                    }
                }
                b"define" if is_active => self.define(rest.trim_ascii()),
                b"undef" if is_active => {
                    if let Some(Token::Name(name)) = tokenize(rest).first()
                        && !self.fixed.contains(name)
                    {
                        self.macros.insert(name.clone(), None);
                    }
                }
                b"include" if is_active => output.extend(self.include(rest)),
                _ => {}
            }
        }
        output
    }

    /// Whether the condition holds, or the name of the macro that it depends on.
    fn condition(
        &mut self,
        directive: &[u8],
        text: &[u8],
        is_action: bool,
    ) -> Result<bool, Arc<str>> {
        let prefix: &[u8] = match directive {
            b"else" => return Ok(true),
            b"ifdef" => b"defined ",
            b"ifndef" => b"!defined ",
            _ => b"",
        };
        let absent = |name: &Arc<str>| {
            if is_action { Token::Unknown(name.clone()) } else { Token::Integer(0) }
        };
        let (tokens, mut replaced) = (tokenize(&[prefix, text].concat()), Vec::new());
        let mut is_operand = false;
        for token in tokens {
            match &token {
                _ if token.is("defined") => is_operand = true,
                Token::Name(name) if std::mem::take(&mut is_operand) => replaced.push(
                    self.macros
                        .get(name)
                        .map_or_else(|| absent(name), |m| Token::Integer(m.is_some().into())),
                ),
                _ => replaced.push(token),
            }
        }
        let mut expanded = Vec::new();
        self.expand(&replaced, &mut Vec::new(), &mut expanded);
        for token in &mut expanded {
            if let Token::Name(name) = token {
                *token =
                    if self.macros.contains_key(name) { Token::Integer(0) } else { absent(name) };
            }
        }
        let unknown = expanded.iter().find_map(|token| match token {
            Token::Unknown(name) => Some(name.clone()),
            _ => None,
        });
        match super::declarations::constant(&expanded) {
            Some(value) => Ok(value != 0),
            None if is_action => Err(unknown.unwrap_or_else(|| "#if".into())),
            None => Ok(false),
        }
    }

    fn define(&mut self, text: &[u8]) {
        let tokens = tokenize(text);
        let [Token::Name(name), rest @ ..] = &tokens[..] else { return };
        // A header that Bison made numbers the tokens, and the caller has done that already.
        if RESERVED.contains(&&**name)
            || self.fixed.contains(name)
            || matches!(rest, [Token::Integer(_)]) && (self.is_token)(name)
        {
            return;
        }
        let close = rest.iter().position(|token| token.is(")"));
        let definition = match close.filter(|_| text.get(name.len()) == Some(&b'(')) {
            Some(close) => {
                let parameters = rest[..close].iter().filter_map(|token| match token {
                    Token::Name(name) => Some(name.clone()),
                    _ => token.is("...").then(|| "__VA_ARGS__".into()),
                });
                Macro { parameters: Some(parameters.collect()), body: rest[close + 1..].to_vec() }
            }
            None => Macro { parameters: None, body: rest.to_vec() },
        };
        self.macros.insert(name.clone(), Some(Arc::new(definition)));
    }

    fn include(&mut self, text: &[u8]) -> Vec<Token> {
        let text = String::from_utf8_lossy(text);
        let Some(path) = text.split(['"', '<', '>']).nth(1) else { return Vec::new() };
        if self.included.len() >= MAX_HEADERS || !self.included.insert(path.into()) {
            return Vec::new();
        }
        let header = (self.header)(path).and_then(|bytes| crate::file::normalized(&bytes).ok());
        self.declarations(&header.unwrap_or_default())
    }

    /// `active` holds the macros that are being expanded, which do not expand again.
    fn expand(
        &mut self,
        mut tokens: &[Token],
        active: &mut Vec<Arc<str>>,
        output: &mut Vec<Token>,
    ) {
        if active.len() > MAX_DEPTH {
            self.budget = 0;
        }
        while let [token, rest @ ..] = tokens
            && self.budget > 0
        {
            tokens = rest;
            self.budget -= 1;
            let found = match token {
                Token::Name(name) if !active.contains(name) => {
                    self.macros.get(name).cloned().flatten().zip(Some(name))
                }
                _ => None,
            };
            let Some((definition, name)) = found else {
                output.push(token.clone());
                continue;
            };
            let body = match (&definition.parameters, &definition.body[..]) {
                (None, [Token::Name(other)]) if self.takes_arguments(other, rest) => {
                    let end = super::tokens::after_brackets(rest, 0);
                    tokens = &rest[end..];
                    [&definition.body, &rest[..end]].concat()
                }
                (None, _) => definition.body.clone(),
                (Some(parameters), body) if self.takes_arguments(name, rest) => {
                    let end = super::tokens::after_brackets(rest, 0);
                    tokens = &rest[end..];
                    self.substitute(
                        body,
                        parameters,
                        rest.get(1..end - 1).unwrap_or_default(),
                        active,
                    )
                }
                _ => {
                    output.push(token.clone());
                    continue;
                }
            };
            active.push(name.clone());
            self.expand(&body, active, output);
            active.pop();
        }
    }

    fn takes_arguments(&self, name: &str, rest: &[Token]) -> bool {
        let is_function = matches!(self.macros.get(name), Some(Some(m)) if m.parameters.is_some());
        is_function && rest.first().is_some_and(|token| token.is("("))
    }

    fn substitute(
        &mut self,
        body: &[Token],
        parameters: &[Arc<str>],
        arguments: &[Token],
        active: &mut Vec<Arc<str>>,
    ) -> Vec<Token> {
        let parts = split_at_commas(arguments);
        let argument = |token: &Token| {
            let index = parameters.iter().position(|parameter| token.is(parameter))?;
            let start: usize = parts.iter().take(index).map(|part| part.len() + 1).sum();
            let found = if token.is("__VA_ARGS__") {
                arguments.get(start..)
            } else {
                parts.get(index).copied()
            };
            Some(found.unwrap_or_default())
        };
        let mut output: Vec<Token> = Vec::new();
        for (index, token) in body.iter().enumerate() {
            let follows = |text| index > 0 && body[index - 1].is(text);
            let raw = argument(token).unwrap_or(std::slice::from_ref(token));
            self.budget = self.budget.saturating_sub(raw.len());
            if token.is("#") || token.is("##") || self.budget == 0 {
                continue;
            } else if follows("#") {
                output.push(Token::Unknown("a macro's argument as a string".into()));
            } else if follows("##") {
                match (output.last_mut(), raw) {
                    (Some(Token::Name(left)), [Token::Name(right), ..]) if left.len() < 1024 => {
                        *left = format!("{left}{right}").into()
                    }
                    (Some(Token::Name(left)), [Token::Integer(right), ..]) => {
                        *left = format!("{left}{right}").into()
                    }
                    _ => output.extend(raw.first().cloned()),
                }
                output.extend(raw.iter().skip(1).cloned());
            } else if argument(token).is_none()
                || body.get(index + 1).is_some_and(|next| next.is("##"))
            {
                output.extend_from_slice(raw);
            } else {
                // An entry with no name counts towards the depth.
                active.push("".into());
                self.expand(raw, active, &mut output);
                active.pop();
            }
        }
        output
    }
}
