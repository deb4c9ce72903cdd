//! The grammar's own ruling on any tokens, from an LALR(1) table and side rules of its own.
//!
//! It has no recovery and shares no logic with a parser, so it can say who is right even when all
//! the parsers make the same mistake.

mod plain;
mod rejection;
mod run;
mod side_rules;
mod table;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use carbon_syntax::{Edition, Tokens, Tree};
pub use plain::{PlainRule, PlainRules, PlainSymbol, Step};
pub use rejection::{Reason, Rejection};
use run::Run;
use side_rules::{Role, Start};
use table::{Conflict, Item, State, Table};

use crate::lower::{Base, Symbol, lower};
use crate::model::Grammar;

impl Grammar {
    /// A number of tokens that [`recognize`](Self::recognize) is sure to be quick on. It takes any
    /// number, so there is no need to check.
    #[deprecated(note = "`recognize` takes any number of tokens in linear time")]
    pub const MAX_RECOGNIZED_TOKENS: usize = 400;

    /// The tree that the grammar gives these tokens, or `None` if they are not a valid program.
    pub fn recognize(&self, tokens: &Tokens) -> Option<Tree> {
        self.rule_on(tokens).ok()
    }

    /// The tree that the grammar gives these tokens, or their first error. They should have been
    /// lexed in this grammar's edition. It takes linear time, once the first call has built a table.
    ///
    /// ```
    /// use carbon_grammar::{Grammar, Reason};
    ///
    /// let rejection = Grammar::carbon().rule_on(&carbon_syntax::lex("let n: T = a +b;")).unwrap_err();
    /// assert_eq!((rejection.offset, rejection.reason), (13, Reason::Spacing));
    /// ```
    pub fn rule_on(&self, tokens: &Tokens) -> Result<Tree, Rejection> {
        let oracle =
            Oracle::of(self.edition).as_ref().unwrap_or_else(|conflict| panic!("{conflict}"));
        let ruling = Run::new(oracle, tokens).finish();
        Rejection::lexical(tokens, ruling.as_ref().err().copied()).map_or(ruling, Err)
    }

    /// A description of the first LALR(1) conflict, if an edit to the grammar has brought one in.
    /// [`rule_on`](Self::rule_on) then panics with it.
    pub fn conflict(&self) -> Option<&'static str> {
        Oracle::of(self.edition).as_ref().err().map(String::as_str)
    }
}

struct Oracle {
    table: Table,
    /// By state, the role of the token that leads to it, and what the next token starts.
    roles: Vec<Role>,
    starts: Vec<Option<Start>>,
}

impl Oracle {
    fn of(edition: Edition) -> &'static Result<Self, String> {
        static ORACLES: [OnceLock<Result<Oracle, String>>; Edition::ALL.len()] =
            [const { OnceLock::new() }; _];
        ORACLES[edition as usize].get_or_init(|| Self::new(Grammar::of(edition)))
    }

    fn new(grammar: &Grammar) -> Result<Self, String> {
        let table = Table::new(lower(grammar));
        if let Some(conflict) = table.first_conflict() {
            return Err(describe(grammar, &table, &conflict));
        }
        let named = |name, start| {
            let is_it = |base| matches!(base, Base::Rule(rule) if grammar.rule(rule).name == name);
            Some((table.reductions.iter().find(|reduction| is_it(reduction.head.base))?, start))
        };
        let rules = [named("FileItem", Start::FileItem), named("Statement", Start::Statement)];
        let start = |state| {
            let found =
                rules.iter().flatten().find(|(rule, _)| table.try_after(state, rule).is_some());
            found.map(|&(_, start)| start)
        };
        let starts = table.states().map(start).collect();
        let roles = table.states().map(|state| role(grammar, &table, state)).collect();
        Ok(Self { table, roles, starts })
    }
}

/// What all the items of `state` agree on about the token that they have just read.
fn role(grammar: &Grammar, table: &Table, state: State) -> Role {
    let role_in = |item: Item| {
        let alternative = &table.reductions[usize::from(item.reduction)].alternative;
        match alternative.symbols[..usize::from(item.dot)].last() {
            Some(Symbol::Token(token)) => Role {
                node: token.front.or(token.here).or(token.end),
                fixity: alternative.origin.and_then(|id| grammar.production(id).fixity),
            },
            _ => Role::default(),
        }
    };
    let common = |one: Role, other: Role| Role {
        node: one.node.filter(|_| one.node == other.node),
        fixity: one.fixity.filter(|_| one.fixity == other.fixity),
    };
    table.kernel(state).map(role_in).reduce(common).unwrap_or_default()
}

fn describe(grammar: &Grammar, table: &Table, conflict: &Conflict) -> String {
    let line = |item: Item| {
        let reduction = &table.reductions[usize::from(item.reduction)];
        let name = |symbol: &Symbol| match symbol {
            Symbol::Token(token) => token.kind.to_string(),
            Symbol::Rule(nonterminal) => nonterminal.name(grammar),
        };
        let mut symbols: Vec<String> = reduction.alternative.symbols.iter().map(name).collect();
        symbols.insert(item.dot.into(), "•".to_owned());
        format!("\n  {} = {}", reduction.head.name(grammar), symbols.join(" "))
    };
    let ending = table.reductions[usize::from(conflict.reduction)].head.name(grammar);
    let items: String = table.kernel(conflict.state).map(line).collect();
    let (edition, token) = (grammar.edition, conflict.token);
    format!(
        "the grammar of {edition} has a conflict: before {token}, {ending} may or may not end, in{items}"
    )
}
