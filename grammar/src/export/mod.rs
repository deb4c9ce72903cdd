//! The grammar in the notations of parser generators.

mod bison;
mod lalrpop;
