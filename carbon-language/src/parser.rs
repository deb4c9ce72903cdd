//! The one trait that a parser implements.

use carbon_syntax::parsing::Reading;
use carbon_syntax::{Parse, Tokens};

/// A Carbon parser over the shared tokens.
pub trait Parser: Send + Sync {
    /// A short name for reports and for `--parser`. No two parsers of a run may share one.
    fn name(&self) -> &str;

    /// Accepts by returning no diagnostics, the lexer's included. Valid or not, the tree must pass
    /// [`Tree::verify`](carbon_syntax::Tree::verify). A panic or a hang is a finding.
    fn parse(&self, tokens: &Tokens) -> Parse;

    /// Its faults before anything shared has filtered them, if it can show those. `compare` counts
    /// them to tell what a strategy's recovery does by itself.
    fn read_unfiltered(&self, _tokens: &Tokens) -> Option<Reading> {
        None
    }

    /// Whether it reads each source in [`Tokens::edition`]. If not, it is asked only about the
    /// edition of the run, which is 2025 unless another is chosen.
    fn follows_edition(&self) -> bool {
        false
    }

    /// Whether its first error must have the place and code that the built-in parsers give.
    fn shares_first_error(&self) -> bool {
        false
    }
}

/// The parsers of a program.
pub type Parsers = Vec<Box<dyn Parser>>;

/// The parser that also reparses incrementally, and can be traced.
pub const HANDWRITTEN: &str = "handwritten";
pub(crate) const BUILTIN_NAMES: [&str; 3] = [HANDWRITTEN, "lalrpop", "combinator"];

struct Builtin {
    name: &'static str,
    parse: fn(&Tokens) -> Parse,
    read: fn(&Tokens) -> Reading,
}

impl Parser for Builtin {
    fn name(&self) -> &str {
        self.name
    }

    fn parse(&self, tokens: &Tokens) -> Parse {
        (self.parse)(tokens)
    }

    fn read_unfiltered(&self, tokens: &Tokens) -> Option<Reading> {
        Some((self.read)(tokens))
    }

    fn follows_edition(&self) -> bool {
        true
    }

    fn shares_first_error(&self) -> bool {
        true
    }
}

/// `handwritten`, `lalrpop` and `combinator`.
pub fn builtin_parsers() -> Vec<Box<dyn Parser>> {
    vec![
        Box::new(Builtin {
            name: HANDWRITTEN,
            parse: handwritten_parser::parse_tokens,
            read: handwritten_parser::read_tokens,
        }),
        Box::new(Builtin {
            name: BUILTIN_NAMES[1],
            parse: lalrpop_grammar::parse_tokens,
            read: lalrpop_grammar::read_tokens,
        }),
        Box::new(Builtin {
            name: BUILTIN_NAMES[2],
            parse: combinator_parser::parse_tokens,
            read: combinator_parser::read_tokens,
        }),
    ]
}
