//! What was read of a language's files, and what is missing.

use std::fmt;

use bison_grammar::Terminal;
use flex_scanner::Item;
use serde::Serialize;

use crate::load::{BisonLanguage, used_terminals};

/// Entries of one list that are displayed.
const SHOWN: usize = 40;

/// The report of `difftest grammar check`. It displays as text for people.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// Rules as `bison --xml` counts them, with rule 0.
    pub rules: usize,
    /// States.
    pub states: usize,
    /// Shift/reduce conflicts.
    pub shift_reduce: usize,
    /// Reduce/reduce conflicts.
    pub reduce_reduce: usize,
    /// The tokens that cannot be written.
    pub unspelled: Vec<String>,
    /// The lines of the lexer's rules that are not understood.
    pub unread: Vec<usize>,
    /// Those rules, and why.
    pub unread_rules: Vec<Remark>,
    /// The rules of the grammar and of the lexer whose actions can refuse input.
    pub can_refuse: Vec<Remark>,
    /// Anything else that may make the language differ from the real one.
    pub warnings: Vec<String>,
    /// A `[language]` table to start from.
    pub table: String,
}

/// Something about one rule.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Remark {
    /// Its file and line, as `scan.l:12`.
    pub place: String,
    /// The rule, or its pattern.
    pub rule: String,
    /// What there is to say.
    pub reason: String,
}

impl BisonLanguage {
    pub(crate) fn unspelled(&self) -> impl Iterator<Item = Terminal> {
        used_terminals(self.tables.grammar())
            .filter(|&terminal| self.spellings(terminal).next().is_none())
    }

    /// What was read, and what is missing.
    pub fn check(&self) -> Check {
        let (grammar, conflicts) = (self.tables.grammar(), self.tables.conflict_counts());
        let of_lexer = |rule: &flex_scanner::Rule, reason: &str| Remark {
            place: self.lexer_place(rule.line),
            rule: rule.text.clone(),
            reason: user_text::printable(reason),
        };
        let refusing =
            grammar.rules().filter(|rule| !self.excluded.contains(rule)).filter_map(|id| {
                let rule = grammar.rule(id);
                let reason =
                    user_text::printable(rule.refuses_with.as_ref().filter(|_| {
                        rule.is_useful && !rule.rhs.contains(&Terminal::ERROR.into())
                    })?);
                Some(Remark {
                    place: self.grammar_place(rule.line),
                    rule: user_text::printable(grammar.rule_text(id)),
                    reason,
                })
            });
        let doubtful = self
            .scanner
            .rules_that_may_refuse()
            .map(|rule| of_lexer(rule, "reports an error for some texts"));
        Check {
            rules: grammar.rules().len(),
            states: self.tables.states().len(),
            shift_reduce: conflicts.shift_reduce,
            reduce_reduce: conflicts.reduce_reduce,
            unspelled: self.unspelled().map(|terminal| self.name(terminal).into()).collect(),
            unread: self.scanner.unread_rules().filter_map(|(rule, _)| rule.line).collect(),
            unread_rules: self
                .scanner
                .unread_rules()
                .map(|(rule, reason)| of_lexer(rule, reason))
                .collect(),
            can_refuse: refusing.chain(doubtful).collect(),
            warnings: self.warnings(),
            table: crate::starter::table(self),
        }
    }

    /// What may make the language differ from the real one, beside unread rules and unspelled tokens.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::from_iter(self.tables.unmet_expectation());
        let mut warn = |names: Vec<&str>, text: &str| {
            if !names.is_empty() {
                warnings.push(user_text::printable(format!("{text}: {}", shortened(&names))));
            }
        };
        let steering = self.scanner.steering_functions().iter().map(String::as_str);
        warn(steering.collect(), "the parser steers the scanner with calls that are not followed");
        warn(
            self.unknown_keywords.iter().map(String::as_str).collect(),
            "some keywords are no tokens of the grammar",
        );
        let grammar = self.tables.grammar();
        let is_word = |&terminal: &Terminal| {
            grammar
                .terminal(terminal)
                .alias
                .as_ref()
                .is_some_and(|alias| alias.contains(char::is_alphabetic))
        };
        let aliased = self
            .spelled_by_default
            .iter()
            .copied()
            .filter(is_word)
            .map(|terminal| grammar.label(terminal));
        warn(aliased.collect(), "some tokens have no rule, and are spelled as their aliases");
        if self.scanner.spellings(Item::Gap).len() == 0 {
            warnings.push("no white space is skipped; if some should be, set `skip`".into());
        }
        warnings
    }
}

fn shortened(names: &[impl AsRef<str>]) -> String {
    let shown: Vec<&str> = names.iter().take(SHOWN).map(AsRef::as_ref).collect();
    match names.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

fn write_remarks(f: &mut fmt::Formatter<'_>, heading: &str, remarks: &[Remark]) -> fmt::Result {
    if !remarks.is_empty() {
        writeln!(f, "\n{heading} ({}):", remarks.len())?;
    }
    for Remark { place, rule, reason } in remarks.iter().take(SHOWN) {
        writeln!(f, "  {place}  {rule}  ({reason})")?;
    }
    if remarks.len() > SHOWN {
        writeln!(f, "  `--format json` lists the other {}.", remarks.len() - SHOWN)?;
    }
    Ok(())
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rules, states, shift_reduce, reduce_reduce, .. } = self;
        writeln!(
            f,
            "{rules} rules, {states} states, {shift_reduce} shift/reduce and {reduce_reduce} reduce/reduce conflicts"
        )?;
        if self.unread.is_empty() && self.unspelled.is_empty() {
            writeln!(f, "Every token can be written, and no rule of the lexer is unread.")?;
        }
        for warning in &self.warnings {
            writeln!(f, "warning: {warning}")?;
        }
        write_remarks(
            f,
            "Lexer rules that are not understood. A source on which one fires has no verdict",
            &self.unread_rules,
        )?;
        if !self.unread_rules.is_empty() {
            writeln!(
                f,
                "Give their tokens patterns in `[language.tokens]`, define the missing macros in `prologue`,"
            )?;
            writeln!(f, "or give the variables values in `setup`.")?;
        }
        if !self.unspelled.is_empty() {
            let names = user_text::printable(shortened(&self.unspelled));
            writeln!(
                f,
                "\nTokens that cannot be written. No case has them ({}):\n  {names}",
                self.unspelled.len()
            )?;
        }
        write_remarks(
            f,
            "Rules whose actions can refuse input. They are taken to accept it",
            &self.can_refuse,
        )?;
        write!(f, "\nA table for difftest.toml to start from:\n\n{}", self.table)
    }
}
