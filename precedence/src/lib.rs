//! Partial orders of operator precedence, and the conflict-free LR productions that they imply.
//!
//! An [`Order`] says which levels bind tighter than which. Levels that it leaves unrelated cannot
//! be mixed without parentheses. [`Productions`] turns an order into the `_expression`, `_operand`
//! and `_lhs` rules of an LR grammar, and [`Graph`] draws it. [`Derivation`] gives the whole
//! grammar of a list of operators, among them loose prefix forms such as `return` or a lambda.
//!
//! ```
//! use diamond_precedence::{Level, Order, Productions, Relation, Symbol};
//!
//! let [minus, add, modulo, equal] = [0, 1, 2, 3].map(Level::new);
//! let order = Order::new(
//!     ["minus", "add", "mod", "eq"],
//!     [(minus, add), (minus, modulo), (add, equal), (modulo, equal)],
//! )?;
//! assert_eq!(order.relation(add, modulo), Relation::Unrelated);
//!
//! // `minus` tops a diamond, so only the diamond's bottom includes it.
//! let productions = Productions::new(&order);
//! assert_eq!(productions.home(minus), Some(equal));
//! assert_eq!(productions.operand(add), [Symbol::Expression(minus)]);
//! # Ok::<(), diamond_precedence::Cycle>(())
//! ```

mod derivation;
mod ending;
mod graph;
mod order;
mod productions;

pub use derivation::{Alternative, Derivation, Nonterminal, Operator};
pub use ending::{Ending, TooManyEndings};
pub use graph::Graph;
pub use order::{Cycle, Level, LevelSet, Order, Relation};
pub use productions::{Diamond, Productions, Symbol};
