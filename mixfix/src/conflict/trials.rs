//! Tries variations of a file's rules for conflicts, within a limit of work.

use crate::lr::{Grammar, Table};
use crate::rule::Rule;
use crate::{Syntax, limits};

pub(super) struct Trials<'s> {
    pub syntax: &'s Syntax,
    work: usize,
}

impl<'s> Trials<'s> {
    pub fn new(syntax: &'s Syntax) -> Self {
        Self { syntax, work: 0 }
    }

    /// Whether `rules` are LR(1) and within the limits, or `None` once the work is used up.
    pub fn is_sound(&mut self, rules: &[Rule]) -> Option<bool> {
        if self.work > limits::CONFLICT_WORK {
            return None;
        }
        // Even the grammar of one rule has to find its way through the whole order.
        self.work += self.syntax.tiers.levels().len().pow(2) / 8;
        let Ok(grammar) = Grammar::derive(self.syntax, rules) else { return Some(false) };
        let table = Table::new(grammar);
        self.work += table.size();
        Some(!table.has_conflict())
    }

    /// False also when it is not known.
    pub fn conflict(&mut self, rules: &[Rule]) -> bool {
        self.is_sound(rules) == Some(false)
    }
}
