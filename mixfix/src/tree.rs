//! Parse trees. They are flat, so comparing, printing and dropping one needs no recursion.

use std::fmt;

use user_text::printable;

use crate::Syntax;
use crate::rule::RuleId;
use crate::token::{Terminal, Tokens, spell};

/// What a strategy produces, in postorder: a rule comes after its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Node {
    Operand { token: usize },
    Rule(RuleId),
}

impl Node {
    pub fn rule(self) -> Option<RuleId> {
        match self {
            Self::Operand { .. } => None,
            Self::Rule(id) => Some(id),
        }
    }
}

/// A parsed expression. It displays as an S-expression, a rule's name and then its values:
/// `(add a (mul b c))`. Control characters in a string become visible stand-ins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree<'a> {
    postorder: Vec<Label<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Label<'a> {
    Operand(&'a str),
    Rule { name: &'a str, values: usize },
}

impl<'a> Tree<'a> {
    pub(crate) fn new(nodes: &[Node], syntax: &'a Syntax, tokens: &Tokens<'a>) -> Self {
        let label = |node: &Node| match *node {
            Node::Operand { token } => Label::Operand(tokens.text_of(token)),
            Node::Rule(id) => {
                let rule = syntax.rule(id);
                Label::Rule { name: &rule.name, values: rule.values.len() }
            }
        };
        Self { postorder: nodes.iter().map(label).collect() }
    }
}

/// The tree of a made-up expression, with the operands that [`spell`] gives it.
pub(crate) fn sketch(syntax: &Syntax, terminals: &[Terminal], nodes: &[Node]) -> String {
    let expression = spell(terminals, &syntax.keywords).join(" ");
    Tree::new(nodes, syntax, &Tokens::new(&expression, syntax)).to_string()
}

impl fmt::Display for Tree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Backwards, postorder meets a rule before its values, so build the text from its end.
        let mut pieces = Vec::new();
        let mut unfinished = Vec::new();
        for &label in self.postorder.iter().rev() {
            if let Some((_, missing)) = unfinished.last_mut() {
                *missing -= 1;
            }
            match label {
                Label::Operand(text) => pieces.extend([text, " "]),
                Label::Rule { name, values } => {
                    pieces.push(")");
                    unfinished.push((name, values));
                }
            }
            while let Some((name, _)) = unfinished.pop_if(|(_, missing)| *missing == 0) {
                pieces.extend([name, "(", " "]);
            }
        }
        // Every node has put a space before itself, and the root needs none.
        f.write_str(&printable(pieces.into_iter().rev().skip(1).collect::<String>()))
    }
}
