//! A grammar's symbols and rules, numbered as Bison numbers them.

mod builder;
mod lookup;

pub use builder::GrammarBuilder;
use foldhash::HashMap;

use crate::ids::{Nonterminal, RuleId, Symbol, Terminal};

/// A context-free grammar with precedence, [read](Self::read) from a file or
/// [built](GrammarBuilder) in code.
#[derive(Clone, Debug)]
pub struct Grammar {
    terminals: Vec<TerminalInfo>,
    nonterminals: Vec<NonterminalInfo>,
    /// The useless ones come last.
    rules: Vec<Rule>,
    start: Nonterminal,
    by_name: HashMap<String, Symbol>,
    by_code: HashMap<u32, Terminal>,
    pub(crate) settings: Settings,
}

/// What a file's directives say beyond its symbols and rules.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub token_prefix: String,
    pub is_glr: bool,
    pub keeps_unreachable_states: bool,
    pub expected_shift_reduce: Option<usize>,
    pub expected_reduce_reduce: Option<usize>,
}

/// What a grammar says of a terminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TerminalInfo {
    /// Its identifier, without [`Grammar::token_prefix`].
    pub name: Option<String>,
    /// Its string, without quotes and escapes.
    pub alias: Option<String>,
    /// The character of a token such as `'+'`.
    pub character: Option<char>,
    /// The number that a scanner returns for it.
    pub code: u32,
    /// As `bison -v` writes it.
    pub label: String,
    /// Where it is first named, or 0.
    pub line: usize,
    /// From `%left`, `%right`, `%nonassoc` or `%precedence`.
    pub precedence: Option<Precedence>,
    /// Whether a useful rule has it.
    pub is_used: bool,
}

/// What a grammar says of a nonterminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct NonterminalInfo {
    /// As `bison -v` writes it.
    pub name: String,
    /// Its useful rules, in order.
    pub rules: Vec<RuleId>,
    /// Whether it stands for an action in the middle of a rule.
    pub is_mid_rule: bool,
}

/// One alternative of a nonterminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The left side.
    pub lhs: Nonterminal,
    /// The right side.
    pub rhs: Vec<Symbol>,
    /// Where the right side starts, or 0.
    pub line: usize,
    /// That of its `%prec`, or else of its last terminal.
    pub precedence: Option<Precedence>,
    /// Whether some derivation of a sentence has it. Precedence is not considered.
    pub is_useful: bool,
    /// If one of its actions seems able to refuse the input, the word that does so: `YYERROR`,
    /// `yyerror`, or a function or macro that reports an error.
    pub refuses_with: Option<String>,
    /// How many rules were written before it. Bison's numbers differ, as they put useless rules last.
    pub written_index: usize,
    /// Its `%dprec`, or 0.
    pub(crate) dynamic_precedence: u32,
}

/// How tightly a terminal or a rule binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precedence {
    /// From 1. A higher level binds tighter.
    pub level: u32,
    /// What happens within the level.
    pub associativity: Associativity,
}

/// What happens when a rule meets a terminal of its own level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    /// `%left`: reduce.
    Left,
    /// `%right`: shift.
    Right,
    /// `%nonassoc`: a syntax error.
    Nonassociative,
    /// `%precedence`: the conflict stays.
    Unspecified,
}

impl Grammar {
    /// All terminals, from [`Terminal::END`] on.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Terminal> + Clone + use<> {
        (0..self.terminals.len()).map(Terminal::new)
    }

    /// All nonterminals, from [`Nonterminal::ACCEPT`] on.
    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Nonterminal> + Clone + use<> {
        (0..self.nonterminals.len()).map(Nonterminal::new)
    }

    /// All rules, with rule 0 and the useless ones.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = RuleId> + Clone + use<> {
        (0..self.rules.len()).map(RuleId::new)
    }

    /// What is known of `terminal`.
    #[inline]
    pub fn terminal(&self, terminal: Terminal) -> &TerminalInfo {
        &self.terminals[terminal.index()]
    }

    /// What is known of `nonterminal`.
    #[inline]
    pub fn nonterminal(&self, nonterminal: Nonterminal) -> &NonterminalInfo {
        &self.nonterminals[nonterminal.index()]
    }

    /// What is known of `rule`.
    #[inline]
    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }

    /// The start symbol.
    pub fn start(&self) -> Nonterminal {
        self.start
    }

    /// What `%define api.token.prefix` puts before the names of tokens in a scanner.
    pub fn token_prefix(&self) -> &str {
        &self.settings.token_prefix
    }

    /// Whether it has `%glr-parser`.
    pub fn is_glr(&self) -> bool {
        self.settings.is_glr
    }

    /// A symbol as `bison -v` writes it.
    pub fn label(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminal(terminal).label,
            Symbol::Nonterminal(nonterminal) => &self.nonterminal(nonterminal).name,
        }
    }

    /// A rule as `exp: exp '+' exp`, or as `list: %empty`.
    pub fn rule_text(&self, rule: RuleId) -> String {
        let Rule { lhs, rhs, .. } = self.rule(rule);
        let labels: Vec<&str> = rhs.iter().map(|&symbol| self.label(symbol)).collect();
        let right = if labels.is_empty() { "%empty".to_owned() } else { labels.join(" ") };
        format!("{}: {right}", self.label(*lhs))
    }

    /// By nonterminal, whether it derives the empty string.
    pub(crate) fn nullable(&self) -> Vec<bool> {
        builder::deriving(&self.rules, self.nonterminals.len(), |_| false)
    }
}
