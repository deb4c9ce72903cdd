//! The LR strategy: the textbook loop over a table of the diamond-aware productions.

use lrtable::Action;

use super::{Engine, Reason, Rejection};
use crate::lr::{Builds, Grammar, Table, conflicts};
use crate::token::Terminal;
use crate::tree::Node;
use crate::{Diagnostics, Syntax};

pub(super) struct LrParser {
    table: Table,
}

impl LrParser {
    pub fn new(syntax: &Syntax) -> Result<Self, Diagnostics> {
        let table = Table::new(Grammar::derive(syntax));
        match conflicts(syntax, &table) {
            Some(conflicts) => Err(conflicts),
            None => Ok(Self { table }),
        }
    }
}

impl Engine for LrParser {
    fn parse(&self, terminals: &[Terminal]) -> Result<Vec<Node>, Rejection> {
        let mut nodes = Vec::new();
        let mut states = vec![self.table.start()];
        let mut token = 0;
        loop {
            match self.table.action(states[states.len() - 1], terminals[token]) {
                Action::Shift(state) => {
                    states.push(state);
                    token += 1;
                }
                Action::Reduce(index) => {
                    let production = self.table.production(index);
                    states.truncate(states.len() - production.symbols.len());
                    states.push(self.table.goto(states[states.len() - 1], index));
                    match production.builds {
                        Builds::Nothing => {}
                        Builds::Operand => nodes.push(Node::Operand { token: token - 1 }),
                        Builds::Rule(id) => nodes.push(Node::Rule(id)),
                    }
                }
                Action::Accept => return Ok(nodes),
                Action::Error => return Err(Rejection { token, reason: Reason::Unexpected }),
            }
        }
    }
}
