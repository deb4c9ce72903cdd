//! Watching the state stack at work.

use std::fmt;

use carbon_syntax::{Parse, TokenId, Tokens};

use crate::parser::Parser;
use crate::state::State;

/// How many states from the top a step shows, so that a trace's size stays linear.
const SHOWN_STATES: usize = 8;

/// The parser just before it pops a state. It displays as the top of the stack, next state last.
/// The names of states are for reading and may change.
#[derive(Debug)]
pub struct Step<'parser> {
    token: TokenId,
    stack: &'parser [State],
}

impl Step<'_> {
    /// The next token.
    pub fn token(&self) -> TokenId {
        self.token
    }

    /// How many states are on the stack.
    pub fn depth(&self) -> usize {
        self.stack.len()
    }
}

impl fmt::Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hidden = self.stack.len().saturating_sub(SHOWN_STATES);
        let more = (hidden > 0).then(|| format!("({hidden} more)"));
        let names: Vec<String> =
            more.into_iter().chain(self.stack[hidden..].iter().map(name)).collect();
        f.write_str(&names.join(" > "))
    }
}

fn name(state: &State) -> String {
    let whole = format!("{state:?}");
    let variant = whole.split(' ').next().unwrap_or_default();
    match state {
        State::AddNode { node, .. }
        | State::Close { node, .. }
        | State::Semicolon { node, .. }
        | State::FinishOperator { node, .. } => format!("{variant}({})", node.name()),
        State::Items { scope, .. } => format!("{variant}({scope:?})"),
        _ => variant.to_owned(),
    }
}

/// Parses as [`parse_tokens`](crate::parse_tokens) does, and calls `observer` before each step.
pub fn trace(tokens: &Tokens, mut observer: impl FnMut(Step<'_>)) -> Parse {
    let mut observe = |parser: &Parser| {
        if let stack @ [_, ..] = parser.stack.as_slice() {
            observer(Step { token: parser.position, stack });
        }
    };
    Parser::new(tokens).run(Some(&mut observe));
    crate::parse_tokens(tokens)
}
