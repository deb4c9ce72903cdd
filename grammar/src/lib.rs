//! Carbon's declarative grammar, and what follows from it without any parser: random programs with
//! the trees that they must get, near misses, a slow reference recognizer, and exports.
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

mod diamond;
mod explain;
mod export;
mod generate;
mod load;
mod model;
mod notation;
mod recognize;

pub use explain::{UnknownOperator, explain_operators, precedence_graph};
pub use generate::{Case, Coverage, Generator, Tally};
pub use model::Grammar;
