//! The limit on bracket nesting. It is applied to tokens, so it is the same for every strategy.

use std::collections::HashSet;

use crate::keywords::Keyword;
use crate::limits;
use crate::rule::Rule;
use crate::token::Terminal;

/// A keyword opens a bracket if it is only ever the first of several keywords in a rule.
/// The last keyword of such a rule closes it.
pub(crate) struct Brackets {
    opening: HashSet<Keyword>,
    closing: HashSet<Keyword>,
}

impl Brackets {
    pub fn new(rules: &[Rule]) -> Self {
        let mut opening: HashSet<_> = rules.iter().filter_map(|r| r.keywords().next()).collect();
        for rule in rules {
            for keyword in rule.keywords().skip(1).chain(rule.keywords().last()) {
                opening.remove(&keyword);
            }
        }
        let bracketed = rules.iter().filter(|rule| rule.keywords().any(|k| opening.contains(&k)));
        let closing = bracketed.filter_map(|rule| rule.keywords().last()).collect();
        Self { opening, closing }
    }

    /// The position of the first token that opens one bracket too many.
    pub fn first_too_deep(&self, terminals: &[Terminal]) -> Option<usize> {
        let mut depth = 0_usize;
        terminals.iter().position(|terminal| {
            match terminal.keyword() {
                Some(keyword) if self.opening.contains(&keyword) => depth += 1,
                Some(keyword) if self.closing.contains(&keyword) => depth = depth.saturating_sub(1),
                _ => {}
            }
            depth > limits::NESTING
        })
    }
}
