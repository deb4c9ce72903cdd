//! What a call is: one of Flex's, a token, a report of an error, or any other function.

use super::library::Routine;
use super::parser::Parser;
use super::syntax::{Kind, Node, Program};
use super::tokens::split_at_commas;

impl Parser<'_, '_> {
    fn arguments(&mut self) -> Option<Vec<Node>> {
        let parts = split_at_commas(self.bracketed("(")?);
        Some(
            parts
                .into_iter()
                .filter(|part| !part.is_empty())
                .map(|part| self.whole_expression(part))
                .collect(),
        )
    }

    pub fn call(&mut self, name: &str) -> Option<Node> {
        let mut arguments = self.arguments()?;
        let plain = self.names.unprefixed(name);
        let made = name.strip_prefix("make_").and_then(|token| self.names.token(token));
        let converts =
            ["symbol_type", "token_type", "token_kind_type", "int", "char"].contains(&name);
        Some(if let Some(code) = made {
            arguments.push(Node::leaf(Kind::Token(code)));
            Node::new(Kind::Comma, arguments)
        } else if converts && !arguments.is_empty() {
            arguments.swap_remove(0)
        } else if let Some(routine) = Routine::named(&plain) {
            Node::new(Kind::Routine(routine), arguments)
        } else {
            Node::new(Kind::Call(self.names.function(name)), arguments)
        })
    }

    pub fn method_call(&mut self, object: Node, name: &str) -> Option<Node> {
        if matches!(object.kind, Kind::Variable(id) if &*self.names.program.variables[id.0].name == "this")
        {
            return self.call(name);
        }
        let mut arguments = self.arguments()?;
        arguments.push(object);
        // The dot keeps it apart from a function of the same name.
        Some(Node::new(Kind::Call(self.names.function(&format!(".{name}"))), arguments))
    }

    /// `node`, or a refusal if it is a call that reports an error. Its value is not used, or is
    /// returned, so it is no question such as `has_error()`.
    pub fn or_refusal(&self, node: Node) -> Node {
        let program = &self.names.program;
        let Kind::Call(function) = node.kind else { return node };
        let name = program.functions[function.0].name.to_lowercase();
        let has_argument = |words: &[&str]| {
            node.children.iter().any(|argument| match argument.kind {
                Kind::Variable(id) => {
                    words.iter().any(|word| program.variables[id.0].name.contains(word))
                }
                _ => false,
            })
        };
        let refuses = (reports_error(&name) || has_argument(&["ERROR", "FATAL"]))
            && !has_argument(&["WARN", "NOTICE"]);
        if refuses { Node::leaf(Kind::Refuse) } else { node }
    }
}

/// Whether a function's name, in lower case, says that it reports an error or ends the program.
pub(super) fn reports_error(name: &str) -> bool {
    const NAMES: [&str; 9] =
        ["exit", "_exit", "abort", "longjmp", "siglongjmp", "die", "panic", "err", "errx"];
    let is_other =
        ["strerror", "ferror", "clear", "reset", "warn"].iter().any(|word| name.starts_with(word));
    NAMES.contains(&name)
        || !is_other && (name.contains("error") || name.contains("fatal") || name.ends_with("_err"))
}

/// Marks the statements in `node` that use a macro or function that is not defined, and that may
/// return a token or change the start condition for all that can be seen.
pub(super) fn mark_undefined_statements(node: &mut Node, program: &Program) {
    let first_statement = match node.kind {
        Kind::Block => 0,
        Kind::If | Kind::Loop { .. } | Kind::Switch => 1,
        _ => return,
    };
    for statement in node.children.iter_mut().skip(first_statement) {
        mark_undefined_statements(statement, program);
        let name = match statement.kind {
            Kind::Call(id) if program.functions[id.0].body.is_none() => {
                &program.functions[id.0].name
            }
            Kind::Variable(id) => &program.variables[id.0].name,
            _ => continue,
        };
        let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
        let is_macro = !name.contains(|c: char| c.is_ascii_lowercase() || c == '.');
        let takes = |is_wanted: fn(&Kind) -> bool| {
            statement.children.iter().any(|child| is_wanted(&child.kind))
        };
        if has(&["DEBUG", "DBG", "TRACE", "ASSERT", "printf"]) {
            continue;
        }
        if takes(|kind| matches!(kind, Kind::Condition(_)))
            || is_macro && has(&["RETURN", "BEGIN", "STATE"])
        {
            *statement = Node::unreadable(format!("`{name}` is not defined in the file"));
        } else if is_macro || takes(|kind| matches!(kind, Kind::Token(_))) {
            statement.kind = Kind::MayReturn(name.clone());
        }
    }
}
