//! Reads a Bison or Yacc grammar at run time, and parses as the parser that Bison generates from it.
//!
//! ```
//! use bison_grammar::{Grammar, Tables, Verdict};
//!
//! let text = "%token NUM  %nonassoc '<'  %left '+'  %%  e: e '<' e | e '+' e { add(); } | NUM;";
//! let tables = Tables::new(Grammar::read(text.as_bytes())?)?;
//! let [num, less, plus] = ["NUM", "'<'", "'+'"].map(|name| tables.grammar().terminal_named(name).unwrap());
//!
//! let parse = tables.parse(&[num, less, num, plus, num]);
//! let rules: Vec<usize> = parse.tree.nodes().iter().map(|node| node.rule.index()).collect();
//! assert_eq!((parse.verdict, rules), (Verdict::Accepted, vec![3, 3, 3, 2, 1]));
//!
//! assert_eq!(tables.recognize(&[num, less, num, less, num]), Verdict::Rejected { at: 3 });
//! assert_eq!(tables.expected(&[num, less]), [num]);
//! # Ok::<(), bison_grammar::Error>(())
//! ```

mod error;
pub mod generate;
mod grammar;
mod ids;
pub mod limits;
mod parse;
mod read;
mod tables;

pub use error::{Error, ErrorKind, Place};
pub use grammar::{
    Associativity, Grammar, GrammarBuilder, NonterminalInfo, Precedence, Rule, TerminalInfo,
};
pub use ids::{Nonterminal, RuleId, StateId, Symbol, Terminal};
pub use parse::{Limit, Node, Parse, Tree, Verdict};
pub use tables::{Action, Conflict, ConflictCounts, Decision, Item, Outcome, Tables};
