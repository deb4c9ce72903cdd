//! Recursive descent, with one function for each level of precedence.

use crate::lexer::{Kind, Token};

/// A tree such as `(+ 1 (* 2 3))`, or the first error.
type Parsed = Result<String, String>;

pub fn program(tokens: &[Token]) -> Parsed {
    let mut parser = Parser { tokens };
    let mut statements = Vec::new();
    while parser.tokens[0].kind != Kind::End {
        statements.push(parser.statement()?);
    }
    Ok(statements.join("\n"))
}

fn node(label: &str, children: &[String]) -> String {
    let children: String = children.iter().flat_map(|child| [" ", child]).collect();
    format!("({label}{children})")
}

struct Parser<'a> {
    /// Those that are still to be read.
    tokens: &'a [Token<'a>],
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Parsed {
        let Some(keyword) = self.take_any(&["let", "print", "if", "while"]) else {
            return Err(self.expected("a statement"));
        };
        let mut children = Vec::new();
        if keyword == "let" {
            children.push(self.take_kind(Kind::Name).ok_or_else(|| self.expected("a name"))?);
            self.expect("=")?;
        }
        children.push(self.expression()?);
        match keyword {
            "let" | "print" => self.expect(";")?,
            _ => children.push(self.block()?),
        }
        if keyword == "if" && self.take("else") {
            children.push(self.block()?);
        }
        Ok(node(keyword, &children))
    }

    fn block(&mut self) -> Parsed {
        self.expect("{")?;
        let mut statements = Vec::new();
        while !self.take("}") {
            statements.push(self.statement()?);
        }
        Ok(node("block", &statements))
    }

    fn expression(&mut self) -> Parsed {
        // BUG: comparisons do not chain.
        self.left_associative(&["<", "=="], Self::sum)
    }

    fn sum(&mut self) -> Parsed {
        self.left_associative(&["+", "-"], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.left_associative(&["*", "/"], Self::negation)
    }

    fn negation(&mut self) -> Parsed {
        if self.take("-") { Ok(node("-", &[self.negation()?])) } else { self.power() }
    }

    fn power(&mut self) -> Parsed {
        // BUG: `^` groups to the right.
        self.left_associative(&["^"], |parser| match parser.tokens[0].text {
            "-" => parser.negation(),
            _ => parser.operand(),
        })
    }

    fn left_associative(&mut self, operators: &[&str], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some(operator) = self.take_any(operators) {
            left = node(operator, &[left, operand(self)?]);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parsed {
        if let Some(name) = self.take_kind(Kind::Name) {
            if !self.take("(") {
                return Ok(name);
            }
            Ok(node(&format!("call {name}"), &self.expressions_until(")")?))
        } else if self.take("[") {
            // BUG: unlike the arguments of a call, a list may end with a comma.
            Ok(node("list", &self.expressions_until("]")?))
        } else if self.take("(") {
            let inner = self.expression()?;
            self.expect(")")?;
            Ok(inner)
        } else {
            let literal = self.take_kind(Kind::Number).or_else(|| self.take_kind(Kind::String));
            literal.ok_or_else(|| self.expected("an expression"))
        }
    }

    fn expressions_until(&mut self, close: &str) -> Result<Vec<String>, String> {
        if self.take(close) {
            return Ok(Vec::new());
        }
        let mut expressions = vec![self.expression()?];
        while self.take(",") {
            expressions.push(self.expression()?);
        }
        self.expect(close)?;
        Ok(expressions)
    }

    fn take_if(&mut self, fits: impl Fn(&Token) -> bool) -> Option<&'a str> {
        let (next, rest) = self.tokens.split_first().filter(|(next, _)| fits(next))?;
        self.tokens = rest;
        Some(next.text)
    }

    fn take_kind(&mut self, kind: Kind) -> Option<String> {
        self.take_if(|token| token.kind == kind).map(str::to_owned)
    }

    fn take_any(&mut self, texts: &[&str]) -> Option<&'a str> {
        self.take_if(|token| texts.contains(&token.text))
    }

    fn take(&mut self, text: &str) -> bool {
        self.take_any(&[text]).is_some()
    }

    fn expect(&mut self, text: &str) -> Result<(), String> {
        if self.take(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    fn expected(&self, what: &str) -> String {
        match self.tokens[0] {
            Token { kind: Kind::End, .. } => format!("expected {what} at the end"),
            Token { text, .. } => format!("expected {what} before `{}`", text.escape_debug()),
        }
    }
}
