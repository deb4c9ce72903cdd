//! Parses expressions.

use super::library::{Operator, Routine};
use super::parser::Parser;
use super::syntax::{Kind, Node};
use super::tokens::Token;

const CASTS: [&str; 4] = ["static_cast", "reinterpret_cast", "const_cast", "dynamic_cast"];

fn binary(operator: Operator, left: Node, right: Node) -> Node {
    Node::new(Kind::Binary(operator), [left, right])
}

fn integer(value: i64) -> Node {
    Node::leaf(Kind::Integer(value))
}

fn step(sign: &str, target: Node, gives_old_value: bool) -> Node {
    let operator = Some(if sign == "++" { Operator::Add } else { Operator::Subtract });
    Node::new(Kind::Assign { operator, gives_old_value }, [target, integer(1)])
}

/// `value` as a variable of the type that is written as `words` would hold it.
pub(super) fn converted(words: &[Token], value: Node) -> Node {
    let has = |names: &[&str]| words.iter().any(|word| names.iter().any(|name| word.is(name)));
    let is_byte =
        has(&["uint8_t", "u_char", "uchar", "guchar"]) || has(&["unsigned"]) && has(&["char"]);
    if has(&["*"]) {
        value
    } else if is_byte {
        binary(Operator::BitAnd, value, integer(0xFF))
    } else if has(&["bool"]) {
        binary(Operator::NotEqual, value, integer(0))
    } else {
        value
    }
}

impl<'a> Parser<'a, '_> {
    /// All of `tokens` as one expression.
    pub fn whole_expression(&mut self, tokens: &'a [Token]) -> Node {
        let parsed =
            self.within(tokens, |this| this.expression().filter(|_| this.peek().is_none()));
        parsed.unwrap_or_else(|| self.unparsed(tokens))
    }

    fn expression(&mut self) -> Option<Node> {
        let mut parts = vec![self.assignment()?];
        while self.eat(",") {
            parts.push(self.assignment()?);
        }
        if parts.len() == 1 { parts.pop() } else { Some(Node::new(Kind::Comma, parts)) }
    }

    fn assignment(&mut self) -> Option<Node> {
        let depth = self.depth;
        self.descend()?;
        let left = self.binary(0)?;
        let node = match self.peek() {
            Some(Token::Punctuation("?")) => {
                self.at += 1;
                let then = self.expression()?;
                self.expect(":")?;
                Node::new(Kind::Choice, [left, then, self.assignment()?])
            }
            Some(Token::Punctuation(sign)) if sign.ends_with('=') => {
                self.at += 1;
                let operator =
                    Operator::written(&sign[..sign.len() - 1]).map(|(operator, _)| operator);
                Node::new(
                    Kind::Assign { operator, gives_old_value: false },
                    [left, self.assignment()?],
                )
            }
            _ => left,
        };
        self.depth = depth;
        Some(node)
    }

    fn binary(&mut self, lowest: u8) -> Option<Node> {
        let depth = self.depth;
        let mut left = self.unary()?;
        while let Some(Token::Punctuation(sign)) = self.peek() {
            let (kind, level) = match (*sign, Operator::written(sign)) {
                ("||", _) => (Kind::Or, 0),
                ("&&", _) => (Kind::And, 1),
                (_, Some((operator, level))) => (Kind::Binary(operator), level),
                _ => break,
            };
            if level < lowest {
                break;
            }
            self.at += 1;
            self.descend()?;
            left = Node::new(kind, [left, self.binary(level + 1)?]);
        }
        self.depth = depth;
        Some(left)
    }

    fn unary(&mut self) -> Option<Node> {
        self.descend()?;
        if let Some(words) = self.cast() {
            return Some(converted(words, self.unary()?));
        }
        let sign = match self.peek()? {
            Token::Punctuation(sign @ ("!" | "-" | "+" | "~" | "*" | "&" | "++" | "--")) => sign,
            Token::Name(name)
                if ["BEGIN", "throw", "new", "delete", "sizeof"].contains(&&**name) =>
            {
                &**name
            }
            _ => return self.postfix(),
        };
        self.at += 1;
        Some(match sign {
            "BEGIN" => Node::new(Kind::Routine(Routine::Begin), [self.assignment()?]),
            "sizeof" => match self.bracketed("(").or_else(|| self.bracketed_or_single())? {
                [Token::String(bytes)] => integer(bytes.len() as i64 + 1),
                _ => Node::unknown(sign),
            },
            "throw" | "new" | "delete" => {
                let operand = self.until(&[",", ":"]);
                if sign == "throw" { Node::leaf(Kind::Refuse) } else { self.unparsed(operand) }
            }
            "!" => binary(Operator::Equal, self.unary()?, integer(0)),
            "-" => binary(Operator::Subtract, integer(0), self.unary()?),
            "~" => binary(Operator::BitXor, integer(-1), self.unary()?),
            "*" => Node::new(Kind::Index, [self.unary()?, integer(0)]),
            "&" => self.unary().map(|operand| self.address(operand))?,
            "+" => self.unary()?,
            _ => step(sign, self.unary()?, false),
        })
    }

    fn bracketed_or_single(&mut self) -> Option<&'a [Token]> {
        self.tokens.get(self.at..=self.at).inspect(|_| self.at += 1)
    }

    fn address(&mut self, operand: Node) -> Node {
        match operand.kind {
            Kind::Index => Node::new(Kind::Binary(Operator::Add), operand.children),
            Kind::Variable(variable) => {
                self.names.program.variables[variable.0].is_volatile = true;
                Node::unknown("an address")
            }
            _ => Node::new(Kind::Unknown("an address".into()), [operand]),
        }
    }

    /// The type of the cast that starts here.
    fn cast(&mut self) -> Option<&'a [Token]> {
        let rest = self.tokens[self.at..].split_first().filter(|(open, _)| open.is("("))?.1;
        let length =
            rest.iter().take_while(|t| t.name().is_some() || t.is("*") || t.is("::")).count();
        let (words, [close, next, ..]) = rest.split_at(length) else { return None };
        let first = words.first()?.name()?;
        let is_type = super::declarations::is_type_word(first) || words[length - 1].is("*");
        let is_cast = match next {
            Token::Punctuation("(") => is_type || !words.iter().any(|word| word.is("*")),
            Token::Punctuation(_) => is_type,
            _ => true,
        };
        (close.is(")") && is_cast).then(|| {
            self.at += length + 2;
            words
        })
    }

    fn postfix(&mut self) -> Option<Node> {
        let mut node = self.primary()?;
        while let Some(Token::Punctuation(sign)) = self.peek() {
            node = match *sign {
                "[" => {
                    let index = self.bracketed("[")?;
                    Node::new(Kind::Index, [node, self.whole_expression(index)])
                }
                "(" => self.method_call(node, "a pointer to a function")?,
                "++" | "--" => {
                    self.at += 1;
                    step(sign, node, true)
                }
                "." | "->" => {
                    self.at += 1;
                    let member = self.qualified_name()?;
                    if self.sees("(") {
                        self.method_call(node, member)?
                    } else {
                        self.member(node, sign, member)
                    }
                }
                _ => break,
            };
            self.descend()?;
        }
        Some(node)
    }

    /// A member is a variable that is named by its path.
    fn member(&mut self, base: Node, sign: &str, member: &str) -> Node {
        let program = &self.names.program;
        let (path, is_local) = match base.kind {
            Kind::Variable(id) => {
                (program.variables[id.0].name.clone(), program.variables[id.0].is_local)
            }
            Kind::Call(id) if program.functions[id.0].name.ends_with("get_extra") => {
                ("yyextra".into(), false)
            }
            _ => return Node::new(Kind::Unknown(member.into()), [base]),
        };
        let variable = self.names.global(&format!("{path}{sign}{member}"));
        // A local pointer may point to something else the next time.
        self.names.program.variables[variable.0].is_volatile |= is_local;
        Node::leaf(Kind::Variable(variable))
    }

    fn primary(&mut self) -> Option<Node> {
        let kind = match self.peek()? {
            Token::Integer(value) => Kind::Integer(*value),
            Token::Unknown(name) => Kind::Unknown(name.clone()),
            Token::String(_) => {
                let mut joined = Vec::new();
                while let Some(Token::String(bytes)) = self.peek() {
                    joined.extend_from_slice(bytes);
                    self.at += 1;
                }
                return Some(Node::leaf(Kind::String(joined.into())));
            }
            Token::Name(name) if CASTS.contains(&&**name) => {
                let words = self.until(&["("]);
                let operand = self.bracketed("(")?;
                return Some(converted(words, self.whole_expression(operand)));
            }
            Token::Name(_) | Token::Punctuation("::") => {
                let name = self.qualified_name()?;
                return if self.sees("(") { self.call(name) } else { Some(self.names.value(name)) };
            }
            _ => return self.bracketed("(").map(|inner| self.whole_expression(inner)),
        };
        self.at += 1;
        Some(Node::leaf(kind))
    }

    /// The last name of `a::b<c>::d`.
    fn qualified_name(&mut self) -> Option<&'a str> {
        self.eat("::");
        loop {
            let name = self.name()?;
            let start = self.at;
            if self.template_arguments().is_none() || !(self.sees("(") || self.sees("::")) {
                self.at = start;
            }
            if !self.eat("::") {
                return Some(name);
            }
        }
    }

    pub fn template_arguments(&mut self) -> Option<()> {
        self.expect("<")?;
        let mut depth = 1;
        for token in self.tokens[self.at..].iter().take(64) {
            self.at += 1;
            match token {
                Token::Punctuation("<") => depth += 1,
                Token::Punctuation(sign @ (">" | ">>")) => depth -= sign.len() as isize,
                Token::Name(_) | Token::Integer(_) | Token::Punctuation("::" | "," | "*" | "&") => {
                }
                _ => return None,
            }
            if depth <= 0 {
                return Some(());
            }
        }
        None
    }
}
