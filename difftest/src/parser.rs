//! The one trait that a parser implements.

use carbon_syntax::{Parse, Tokens};

/// A Carbon parser over the shared tokens.
pub trait Parser: Send + Sync {
    /// A short name for reports and for `--parser`. No two parsers of a run may share one.
    fn name(&self) -> &str;

    /// Accepts by returning no diagnostics, the lexer's included. Valid or not, the tree must pass
    /// [`Tree::verify`](carbon_syntax::Tree::verify). A panic or a hang is a finding.
    fn parse(&self, tokens: &Tokens) -> Parse;
}

pub(crate) type Parsers = Vec<Box<dyn Parser>>;

/// The parser that also reparses incrementally, and can be traced.
pub(crate) const HANDWRITTEN: &str = "handwritten";

struct Builtin {
    name: &'static str,
    parse: fn(&Tokens) -> Parse,
}

impl Parser for Builtin {
    fn name(&self) -> &str {
        self.name
    }

    fn parse(&self, tokens: &Tokens) -> Parse {
        (self.parse)(tokens)
    }
}

/// `handwritten`, `lalrpop` and `combinator`.
pub fn builtin_parsers() -> Vec<Box<dyn Parser>> {
    vec![
        Box::new(Builtin { name: HANDWRITTEN, parse: handwritten_parser::parse_tokens }),
        Box::new(Builtin { name: "lalrpop", parse: lalrpop_grammar::parse_tokens }),
        Box::new(Builtin { name: "combinator", parse: combinator_parser::parse_tokens }),
    ]
}
