//! Finds symbols and rules by the names that people and scanners give them.

use super::Grammar;
use crate::error::{Error, ErrorKind};
use crate::ids::{Nonterminal, RuleId, Symbol, Terminal};

impl Grammar {
    /// The terminal written as `NAME`, `"alias"`, `'c'` or `$end`. A name may have the
    /// [`token_prefix`](Self::token_prefix).
    pub fn terminal_named(&self, name: &str) -> Option<Terminal> {
        let find = |name| self.by_name.get(name)?.terminal();
        find(name).or_else(|| find(name.strip_prefix(self.token_prefix())?))
    }

    /// The terminal for a number that a scanner returns.
    pub fn terminal_with_code(&self, code: u32) -> Option<Terminal> {
        self.by_code.get(&code).copied()
    }

    /// The nonterminal of this name.
    pub fn nonterminal_named(&self, name: &str) -> Option<Nonterminal> {
        self.by_name.get(name)?.nonterminal()
    }

    /// The rules written as `exp: exp '+' exp`, or all the rules of `exp` for that name alone.
    /// Symbols for mid-rule actions may be left out.
    pub fn rules_named(&self, text: &str) -> Result<Vec<RuleId>, Error> {
        let unknown = |message: String| Error::new(ErrorKind::UnknownName, message);
        let (left, right) = text.split_once(':').map_or((text, None), |(l, r)| (l, Some(r)));
        let left = left.trim();
        let lhs = (self.nonterminal_named(left))
            .ok_or_else(|| unknown(format!("the grammar has no nonterminal `{left}`")))?;
        let own: Vec<RuleId> = self.rules().filter(|&rule| self.rule(rule).lhs == lhs).collect();
        let Some(right) = right else { return Ok(own) };

        let symbol = |word: &str| {
            let found = self.by_name.get(word).copied();
            found.ok_or_else(|| unknown(format!("the grammar has no symbol `{word}`")))
        };
        let words = words(right).into_iter().filter(|word| !matches!(*word, "%empty" | ";"));
        let wanted = words.map(symbol).collect::<Result<Vec<_>, _>>()?;
        let is_written = |symbol: &&Symbol| {
            !symbol.nonterminal().is_some_and(|inner| self.nonterminal(inner).is_mid_rule)
        };
        let matches = |&rule: &RuleId| {
            let rhs = &self.rule(rule).rhs;
            *rhs == wanted || rhs.iter().filter(is_written).eq(&wanted)
        };
        let found: Vec<RuleId> = own.into_iter().filter(matches).collect();
        if found.is_empty() {
            return Err(unknown(format!("`{left}` has no rule `{}`", text.trim())));
        }
        Ok(found)
    }
}

/// Splits at the spaces that are outside quotes.
fn words(text: &str) -> Vec<&str> {
    let (mut quote, mut is_escaped) = (None, false);
    let separates = |c: char| {
        match quote {
            _ if is_escaped => is_escaped = false,
            Some(_) if c == '\\' => is_escaped = true,
            Some(open) if c == open => quote = None,
            None if c == '\'' || c == '"' => quote = Some(c),
            _ => {}
        }
        quote.is_none() && c.is_whitespace()
    };
    text.split(separates).filter(|word| !word.is_empty()).collect()
}
