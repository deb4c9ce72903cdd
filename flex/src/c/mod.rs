//! As much of C and C++ as decides what an action does.
//!
//! Code is preprocessed, parsed, cut down to what can change the tokens, and then interpreted. What
//! the file does not define has an unknown value. Where such a value decides a branch, all branches
//! are run, and the action is understood only if they agree.

mod calls;
mod declarations;
mod expressions;
mod interpret;
mod library;
mod outcome;
mod parser;
mod preprocess;
mod slice;
mod state;
mod statements;
mod syntax;
mod tokens;

pub(crate) use interpret::{Exit, Match};
pub(crate) use library::{Routine, character_class};
pub(crate) use outcome::{Failure, run};
pub(crate) use parser::Names;
pub(crate) use preprocess::Preprocessor;
pub(crate) use slice::slice;
pub(crate) use state::State;
pub(crate) use syntax::{Kind, Node, Program};
pub(crate) use tokens::{escaped, quoted_length, tokenize};
