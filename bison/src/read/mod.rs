//! Reads the notation of Bison, POSIX Yacc and goyacc.
//!
//! The `scanner` gives tokens, the `parser` gives the file's `syntax`, and `symbols` resolves its names.

mod code;
mod literal;
mod parser;
mod refusal;
mod scanner;
mod source;
mod symbols;
mod syntax;

use source::Source;

use crate::error::Error;
use crate::grammar::Grammar;

impl Grammar {
    /// Reads the contents of a `.y` file.
    pub fn read(file: &[u8]) -> Result<Self, Error> {
        Self::read_with(file, None)
    }

    /// Reads a `.y` file as if its `%start` named `start`.
    pub fn read_with(file: &[u8], start: Option<&str>) -> Result<Self, Error> {
        let source = Source::decode(file)?;
        let syntax = parser::parse(&source, &scanner::scan(&source))?;
        symbols::resolve(&source, &syntax, start)
    }
}
