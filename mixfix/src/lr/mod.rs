//! The diamond-aware productions of a syntax, their LR table, and its conflicts.

mod conflict;
mod example;
mod grammar;
mod table;

pub(crate) use conflict::conflicts;
pub(crate) use grammar::{Builds, Grammar, Nonterminal, Production, Symbol};
pub(crate) use table::Table;
