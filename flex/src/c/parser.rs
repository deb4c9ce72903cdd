//! The position in a list of tokens, and what its names mean.

use std::collections::HashMap;
use std::sync::Arc;

use super::library::Routine;
use super::state::Value;
use super::syntax::{Function, FunctionId, Kind, Node, Program, Variable, VariableId};
use super::tokens::{Token, after_brackets};

const MAX_DEPTH: usize = 300;

/// The names of one Flex file.
pub(crate) struct Names<'a> {
    pub program: Program,
    token: &'a dyn Fn(&str) -> Option<u32>,
    conditions: Vec<String>,
    /// What stands for `yy`.
    prefix: String,
    globals: HashMap<Arc<str>, VariableId>,
    functions: HashMap<Arc<str>, FunctionId>,
    pub(super) locals: HashMap<Arc<str>, VariableId>,
}

impl<'a> Names<'a> {
    pub fn new(
        token: &'a dyn Fn(&str) -> Option<u32>,
        conditions: Vec<String>,
        prefix: String,
    ) -> Self {
        let program = Program { condition_count: conditions.len(), ..Program::default() };
        let (globals, functions, locals) = Default::default();
        Self { program, token, conditions, prefix, globals, functions, locals }
    }

    /// Reads the declarations and functions in `tokens`.
    pub fn declarations(&mut self, tokens: &[Token]) {
        Parser::new(self, tokens, Scope::File).file();
    }

    /// Reads statements. What they declare is local to them, unless `shares_variables`.
    pub fn statements(&mut self, tokens: &[Token], shares_variables: bool) -> Node {
        self.locals.clear();
        Parser::new(self, tokens, if shares_variables { Scope::Entry } else { Scope::Block })
            .block()
    }

    pub(super) fn token(&self, name: &str) -> Option<u32> {
        (self.token)(name)
    }

    /// `name` with `yy` for the file's prefix.
    pub(super) fn unprefixed(&self, name: &str) -> String {
        name.strip_prefix(&self.prefix).map_or_else(|| name.into(), |rest| format!("yy{rest}"))
    }

    pub(super) fn new_variable(&mut self, name: &str, is_local: bool) -> VariableId {
        let variables = &mut self.program.variables;
        let name = name.into();
        variables.push(Variable {
            name,
            initial: Value::Unknown,
            is_local,
            is_array: false,
            is_volatile: false,
        });
        VariableId(variables.len() - 1)
    }

    pub(super) fn global(&mut self, name: &str) -> VariableId {
        self.globals.get(name).copied().unwrap_or_else(|| {
            let variable = self.new_variable(name, false);
            self.globals.insert(name.into(), variable);
            variable
        })
    }

    pub(super) fn function(&mut self, name: &str) -> FunctionId {
        let functions = &mut self.program.functions;
        *self.functions.entry(name.into()).or_insert_with(|| {
            functions.push(Function { name: name.into(), parameters: Vec::new(), body: None });
            FunctionId(functions.len() - 1)
        })
    }

    /// What `name` means where it is not called.
    pub(super) fn value(&mut self, name: &str) -> Node {
        Node::leaf(if let Some(&local) = self.locals.get(name) {
            Kind::Variable(local)
        } else if let Some(index) = self.conditions.iter().position(|condition| condition == name) {
            Kind::Condition(index as u16)
        } else if let Some(code) = self.token(name) {
            Kind::Token(code)
        } else {
            match &*self.unprefixed(name) {
                "yytext" => Kind::Routine(Routine::Text),
                "yyleng" => Kind::Routine(Routine::Length),
                "YY_START" | "YYSTATE" => Kind::Routine(Routine::Start),
                "YY_CURRENT_BUFFER" => Kind::Routine(Routine::HasBuffer),
                "REJECT" => Kind::Unreadable("it uses REJECT, which is not supported".into()),
                "YY_FLUSH_BUFFER" => Kind::Unreadable("it throws input away".into()),
                "NULL" | "nullptr" | "false" | "FALSE" => Kind::Integer(0),
                "true" | "TRUE" => Kind::Integer(1),
                "errno" => Kind::Unknown(name.into()),
                "EOF" => Kind::Integer(-1),
                _ => Kind::Variable(self.global(name)),
            }
        })
    }
}

/// Where the variables that are declared belong.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    File,
    /// The code before the first rule, whose variables all actions see.
    Entry,
    Block,
}

/// Its methods give `None` for code that they do not know.
pub(super) struct Parser<'a, 'b> {
    pub names: &'a mut Names<'b>,
    pub tokens: &'a [Token],
    pub at: usize,
    pub depth: usize,
    pub scope: Scope,
}

impl<'a, 'b> Parser<'a, 'b> {
    pub fn new(names: &'a mut Names<'b>, tokens: &'a [Token], scope: Scope) -> Self {
        Self { names, tokens, at: 0, depth: 0, scope }
    }

    /// Runs `read` on `tokens` in place of the parser's own.
    pub fn within<T>(&mut self, tokens: &'a [Token], read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (self.tokens, self.at, self.depth);
        (self.tokens, self.at) = (tokens, 0);
        let result = read(self);
        (self.tokens, self.at, self.depth) = outer;
        result
    }

    pub fn peek(&self) -> Option<&'a Token> {
        self.tokens.get(self.at)
    }

    pub fn sees(&self, text: &str) -> bool {
        self.peek().is_some_and(|token| token.is(text))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.at += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Option<()> {
        self.eat(text).then_some(())
    }

    pub fn name(&mut self) -> Option<&'a str> {
        self.peek()?.name().inspect(|_| self.at += 1)
    }

    /// What is inside the brackets that start here with `open`.
    pub fn bracketed(&mut self, open: &str) -> Option<&'a [Token]> {
        let start = self.sees(open).then_some(self.at)?;
        self.at = after_brackets(self.tokens, start);
        self.tokens.get(start + 1..self.at - 1)
    }

    /// The tokens before the first of `ends` that is outside brackets.
    pub fn until(&mut self, ends: &[&str]) -> &'a [Token] {
        let start = self.at;
        while self.at < self.tokens.len() && !ends.iter().any(|end| self.sees(end)) {
            self.at = after_brackets(self.tokens, self.at);
        }
        &self.tokens[start..self.at]
    }

    /// Counts one more level of the tree. The caller puts `depth` back.
    pub fn descend(&mut self) -> Option<()> {
        self.depth += 1;
        (self.depth <= MAX_DEPTH).then_some(())
    }

    /// Stands for code that was not parsed. It is harmless if it cannot reach the scanner.
    pub fn unparsed(&mut self, tokens: &[Token]) -> Node {
        const JUMPS: [&str; 7] =
            ["return", "goto", "break", "continue", "throw", "BEGIN", "REJECT"];
        let mut effects = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            let Some(name) = token.name() else { continue };
            let is_called = tokens.get(index + 1).is_some_and(|next| next.is("("));
            let routine = Routine::named(&self.names.unprefixed(name)).filter(|_| is_called);
            if JUMPS.contains(&name) || routine.is_some_and(Routine::has_effect) {
                return Node::unreadable(format!("the code around `{name}` is not understood"));
            } else if is_called && self.depth < MAX_DEPTH {
                effects.push(Node::leaf(Kind::Call(self.names.function(name))));
            } else if is_called {
                return Node::unreadable("its code nests too deeply");
            } else if let target @ Node { kind: Kind::Variable(_), .. } = self.names.value(name) {
                effects.push(Node::assign(target, Node::unknown(name)));
            }
        }
        Node::new(Kind::Unknown("code that is not understood".into()), effects)
    }
}
