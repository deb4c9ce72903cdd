//! The LR strategy: the textbook loop over a table of the diamond-aware productions.

use lrtable::Action;

use super::{Engine, Reason, Rejection};
use crate::Syntax;
use crate::conflict::Conflicts;
use crate::lr::{Grammar, Table};
use crate::token::Terminal;
use crate::tree::Node;

pub(super) struct LrParser {
    table: Table,
}

impl LrParser {
    pub fn new(syntax: &Syntax) -> Result<Self, Conflicts> {
        let table = Table::new(Grammar::of(syntax));
        if table.has_conflict() { Err(Conflicts::of(syntax)) } else { Ok(Self { table }) }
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
                    nodes.extend(self.table.reduce(&mut states, index, token));
                }
                Action::Accept => return Ok(nodes),
                Action::Error => return Err(Rejection { token, reason: Reason::Unexpected }),
            }
        }
    }
}
