//! Carbon's declarative grammar, and what follows from it without any parser: random programs with
//! the trees that they must get, near misses, an oracle that rules on any source, and exports.
//!
//! ```
//! use carbon_grammar::{Generator, Grammar};
//! use carbon_syntax::lex;
//!
//! let case = Generator::new(7).case(0);
//! let tokens = lex(case.source.clone());
//! assert_eq!(Grammar::carbon().recognize(&tokens), case.tree);
//! ```

#![forbid(unsafe_code)]

mod explain;
mod export;
mod generate;
mod load;
mod lower;
mod matrix;
mod model;
mod oracle;

pub use explain::{
    UnknownOperator, explain_operators, explain_operators_in, precedence_graph, precedence_graph_in,
};
pub use generate::{Case, Coverage, Generator, Probes, Tally, plain_gap, plain_spelling};
pub use matrix::{precedence_matrix, unaccepted_precedence};
pub use model::Grammar;
#[doc(hidden)]
pub use oracle::{PlainRule, PlainRules, PlainSymbol, Step};
pub use oracle::{Reason, Rejection};
