//! The diamond-aware productions of a syntax, and their LR table.

mod grammar;
mod table;

pub(crate) use grammar::{Builds, Grammar, Nonterminal, Production, Symbol};
pub(crate) use table::{Cell, Item, ProductionIndex, State, Table};
