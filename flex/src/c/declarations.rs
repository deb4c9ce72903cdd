//! Parses the declarations of variables, enumerations and functions.

use super::expressions::converted;
use super::parser::{Names, Parser, Scope};
use super::state::Value;
use super::syntax::{Kind, Node, Program};
use super::tokens::{Token, after_brackets, split_at_commas};

pub(super) fn is_type_word(name: &str) -> bool {
    const WORDS: [&str; 14] = [
        "char", "int", "long", "short", "unsigned", "signed", "void", "bool", "float", "double",
        "const", "struct", "enum", "union",
    ];
    WORDS.contains(&name) || name.ends_with("_t")
}

fn is_aggregate(word: &Token) -> bool {
    ["enum", "struct", "union", "class"].iter().any(|keyword| word.is(keyword))
}

/// The `f(a, b)` of `f(a, b) int a`, which is how a function started before C had prototypes.
fn old_style_signature(head: &[Token]) -> Option<&[Token]> {
    let open = head.iter().position(|token| token.is("("))?;
    let (signature, declaration) = head.split_at(after_brackets(head, open));
    let parameters = split_at_commas(signature.get(open + 1..signature.len() - 1)?);
    let is_declared = |parameter: &&[Token]| matches!(parameter, [name @ Token::Name(_)] if declaration.get(1..).is_some_and(|rest| rest.contains(name)));
    (parameters.iter().any(is_declared) && !declaration.iter().any(|token| token.is("(")))
        .then_some(signature)
}

/// The value of an expression that has no names.
pub(super) fn constant(tokens: &[Token]) -> Option<i64> {
    let mut names = Names::new(&|_| None, Vec::new(), "yy".into());
    let node = Parser::new(&mut names, tokens, Scope::File).whole_expression(tokens);
    match super::outcome::constant(&Program::default(), &node) {
        Value::Integer(value) => Some(value),
        _ => None,
    }
}

impl<'a> Parser<'a, '_> {
    pub fn file(&mut self) {
        while self.peek().is_some() {
            self.names.locals.clear();
            let start = self.at;
            let head = self.until(&[";", "{", "}", "="]);
            let opens_namespace = head.first().is_some_and(|first| first.is("namespace"))
                || matches!(head, [.., Token::String(_)]);
            if self.sees("}") || self.sees("{") && opens_namespace {
                self.at += 1;
            } else if let Some(signature) = old_style_signature(head) {
                self.until(&["{"]);
                self.function(signature);
            } else if self.sees("{")
                && (head.iter().any(|token| token.is("(")) || !head.iter().any(is_aggregate))
            {
                if self.function(head).is_none() {
                    self.at = self.at.max(start + head.len() + 1);
                }
            } else {
                self.until(&[";"]);
                self.within(&self.tokens[start..self.at], Self::declaration);
                self.eat(";");
            }
        }
    }

    fn function(&mut self, head: &'a [Token]) -> Option<()> {
        let signature = self.within(head, |this| {
            let mut last = None;
            while let [.., Token::Name(name)] = this.until(&["("])
                && let Some(parameters) = this.bracketed("(")
            {
                if !name.starts_with("__attr") {
                    last = Some((name, parameters));
                }
            }
            last
        });
        let Some((name, parameters)) = signature else { return self.bracketed("{").map(drop) };
        let mut variables = Vec::new();
        let mut conversions = Vec::new();
        for words in split_at_commas(parameters) {
            let Some(name) = words.iter().rev().find_map(Token::name) else { continue };
            let variable = self.names.new_variable(name, true);
            self.names.locals.insert(name.into(), variable);
            variables.push(variable);
            let value = converted(words, Node::leaf(Kind::Variable(variable)));
            if words.iter().any(|word| word.is("&")) {
                let reason = format!("a function takes `{name}` by reference");
                self.names.program.variables[variable.0].name = reason.into();
                self.names.program.variables[variable.0].is_volatile = true;
            } else if !value.children.is_empty() {
                conversions.push(Node::assign(Node::leaf(Kind::Variable(variable)), value));
            }
        }
        self.scope = Scope::Block;
        let body = self.braces();
        self.scope = Scope::File;
        conversions.push(body?);
        let id = self.names.function(name);
        let function = &mut self.names.program.functions[id.0];
        function.parameters = variables;
        function.body = Some(match function.body {
            Some(_) => Node::leaf(Kind::Return),
            None => Node::new(Kind::Block, conversions),
        });
        Some(())
    }

    /// All tokens as a declaration, which gives the assignments that it makes when it is run.
    pub fn declaration(&mut self) -> Option<Node> {
        let base = self.type_words()?;
        let mut assignments = Vec::new();
        if base.iter().any(|word| word.is("typedef") || word.is("using")) {
            return Some(Node::nothing());
        }
        for declarator in split_at_commas(&self.tokens[self.at..]) {
            assignments.extend(self.within(declarator, |this| this.declarator(base)));
        }
        Some(Node::new(Kind::Block, assignments))
    }

    /// Reads up to the first declarator, if this is a declaration.
    fn type_words(&mut self) -> Option<&'a [Token]> {
        let mut last_name = None;
        let mut count = 0;
        while let Some(name) = self.peek().and_then(Token::name) {
            if ["BEGIN", "throw", "delete", "new"].contains(&name) {
                return None;
            }
            last_name = Some(self.at);
            self.at += 1;
            if self.sees("<") {
                self.template_arguments()?;
            }
            count += usize::from(!self.eat("::"));
            if self.sees("{") && self.tokens[..self.at].iter().any(is_aggregate) {
                let words = &self.tokens[..self.at];
                let members = self.bracketed("{")?;
                if words.iter().any(|word| word.is("enum")) {
                    self.enumeration(members);
                }
                return Some(words);
            }
        }
        let is_pointer = (self.sees("*") || self.sees("&")) && count > 0;
        if !is_pointer {
            self.at = last_name.filter(|_| count > 1)?;
        }
        Some(&self.tokens[..self.at])
    }

    fn enumeration(&mut self, members: &'a [Token]) {
        let mut value = Value::Integer(0);
        for member in split_at_commas(members) {
            let [Token::Name(name), rest @ ..] = member else { continue };
            if let [_, written @ ..] = rest {
                let node = self.whole_expression(written);
                value = super::outcome::constant(&self.names.program, &node);
            }
            let variable = self.names.global(name);
            self.names.program.variables[variable.0].initial = value.clone();
            if let Value::Integer(number) = &mut value {
                *number = number.wrapping_add(1);
            }
        }
    }

    fn declarator(&mut self, base: &[Token]) -> Option<Node> {
        while self.eat("*") || self.eat("&") || self.eat("const") {}
        let words = [base, &self.tokens[..self.at]].concat();
        let has = |names: &[&str]| words.iter().any(|word| names.iter().any(|name| word.is(name)));
        let name = self.name()?;
        if self.sees("(") && self.scope == Scope::File {
            return None;
        }
        let is_static = self.scope == Scope::File || has(&["static", "extern"]);
        let id = if self.scope == Scope::Block && !has(&["extern"]) {
            let id = self.names.new_variable(name, !is_static);
            self.names.locals.insert(name.into(), id);
            id
        } else {
            self.names.global(name)
        };
        let is_array = self.bracketed("[").is_some();
        let rest = self.until(&["="]);
        let value = match (self.eat("="), rest) {
            (true, _) => Some(converted(&words, self.whole_expression(&self.tokens[self.at..]))),
            (false, []) => None,
            (false, arguments) => Some(self.unparsed(arguments)),
        };
        let initial = match &value {
            Some(value) if is_static => super::outcome::constant(&self.names.program, value),
            None if is_static && !has(&["extern"]) => Value::Integer(0),
            _ => Value::Unknown,
        };
        let variable = &mut self.names.program.variables[id.0];
        // An object's operators are not C's, and a reference is another variable.
        variable.is_volatile |= has(&["&", "<", "string"]) && !has(&["*"]);
        variable.is_array = is_array && !matches!(value, Some(Node { kind: Kind::String(_), .. }));
        if value.is_some() || variable.initial == Value::Unknown {
            variable.initial = initial;
        }
        let is_assigned = !is_static && (value.is_some() || self.scope == Scope::Block);
        is_assigned.then(|| {
            Node::assign(
                Node::leaf(Kind::Variable(id)),
                value.unwrap_or_else(|| Node::unknown(name)),
            )
        })
    }
}
