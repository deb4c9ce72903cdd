//! Parses statements.

use super::parser::Parser;
use super::syntax::{Kind, Node};
use super::tokens::Token;

impl<'a> Parser<'a, '_> {
    /// The statements up to the last token.
    pub fn block(&mut self) -> Node {
        let mut statements = Vec::new();
        while self.peek().is_some() {
            let (start, depth) = (self.at, self.depth);
            statements.push(self.statement().unwrap_or_else(|| {
                self.at = self.tokens.len();
                self.unparsed(&self.tokens[start..])
            }));
            self.depth = depth;
        }
        Node::new(Kind::Block, statements)
    }

    pub fn braces(&mut self) -> Option<Node> {
        let inner = self.bracketed("{")?;
        let outer_names = self.names.locals.clone();
        let block = self.within(inner, Self::block);
        self.names.locals = outer_names;
        Some(block)
    }

    fn condition(&mut self) -> Option<Node> {
        self.bracketed("(").map(|tokens| self.whole_expression(tokens))
    }

    fn up_to_semicolon(&mut self) -> &'a [Token] {
        let tokens = self.until(&[";"]);
        self.eat(";");
        tokens
    }

    fn statement(&mut self) -> Option<Node> {
        self.descend()?;
        if self.sees("{") {
            return self.braces();
        }
        let start = self.at;
        Some(match self.name().unwrap_or_default() {
            "if" => {
                let (condition, then) = (self.condition()?, self.statement()?);
                let otherwise = if self.eat("else") { self.statement()? } else { Node::nothing() };
                Node::new(Kind::If, [condition, then, otherwise])
            }
            "while" => {
                let parts = [self.condition()?, self.statement()?, Node::nothing()];
                Node::new(Kind::Loop { tests_first: true }, parts)
            }
            "do" => {
                let body = self.statement()?;
                self.expect("while")?;
                let condition = self.condition()?;
                self.eat(";");
                Node::new(Kind::Loop { tests_first: false }, [condition, body, Node::nothing()])
            }
            "for" => self.for_loop()?,
            "switch" => self.switch()?,
            "case" => {
                let value = self.until(&[":"]);
                self.expect(":")?;
                Node::new(Kind::Case, [self.whole_expression(value)])
            }
            "default" => self.expect(":").map(|()| Node::leaf(Kind::Case))?,
            "return" => match self.up_to_semicolon() {
                [] => Node::leaf(Kind::Return),
                value => {
                    let value = self.whole_expression(value);
                    Node::new(Kind::Return, [self.or_refusal(value)])
                }
            },
            "break" => self.expect(";").map(|()| Node::leaf(Kind::Break))?,
            "continue" => self.expect(";").map(|()| Node::leaf(Kind::Continue))?,
            "goto" => {
                self.up_to_semicolon();
                Node::unreadable("it uses `goto`")
            }
            "try" => {
                let mut body = self.braces()?;
                while self.eat("catch") {
                    self.bracketed("(")?;
                    body =
                        Node::new(Kind::If, [Node::unknown("an exception"), self.braces()?, body]);
                    self.descend()?;
                }
                body
            }
            "else" => return None,
            label if !label.is_empty() && self.eat(":") => Node::nothing(),
            _ => {
                self.at = start;
                let tokens = self.up_to_semicolon();
                self.simple_statement(tokens)
            }
        })
    }

    fn simple_statement(&mut self, tokens: &'a [Token]) -> Node {
        if tokens.is_empty() {
            return Node::nothing();
        }
        self.within(tokens, Self::declaration).unwrap_or_else(|| {
            let expression = self.whole_expression(tokens);
            self.or_refusal(expression)
        })
    }

    fn for_loop(&mut self) -> Option<Node> {
        let header: Vec<_> = self.bracketed("(")?.split(|token| token.is(";")).collect();
        let (first, condition, step) = match header[..] {
            [first, [], step] => (self.simple_statement(first), Node::leaf(Kind::Integer(1)), step),
            [first, condition, step] => {
                (self.simple_statement(first), self.whole_expression(condition), step)
            }
            _ => (Node::nothing(), Node::unknown("a loop over a range"), &[][..]),
        };
        let parts = [condition, self.statement()?, self.simple_statement(step)];
        Some(Node::new(Kind::Block, [first, Node::new(Kind::Loop { tests_first: true }, parts)]))
    }

    fn switch(&mut self) -> Option<Node> {
        let mut parts = vec![self.condition()?];
        parts.extend(self.braces()?.children);
        fn hides_label(node: &Node) -> bool {
            !matches!(node.kind, Kind::Switch)
                && node
                    .children
                    .iter()
                    .any(|child| matches!(child.kind, Kind::Case) || hides_label(child))
        }
        Some(match parts.iter().any(hides_label) {
            true => Node::unreadable("it has a `case` inside another statement"),
            false => Node::new(Kind::Switch, parts),
        })
    }
}
