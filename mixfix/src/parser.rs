//! From the text of an expression to its tree, through one strategy.

use std::fmt;

use crate::diagnostic::{enumerate, quote};
use crate::nesting::Brackets;
use crate::source::Source;
use crate::strategy::{Engine, Reason, Rejection};
use crate::token::{Terminal, Tokens, flaw};
use crate::{Code, Diagnostic, Diagnostics, Strategy, Syntax, Tree, limits};

/// One [`Strategy`], built for one [`Syntax`] by [`Syntax::parser`].
pub struct Parser<'s> {
    syntax: &'s Syntax,
    brackets: Brackets,
    engine: Box<dyn Engine + 's>,
}

impl<'s> Parser<'s> {
    pub(crate) fn new(syntax: &'s Syntax, strategy: Strategy) -> Result<Self, Diagnostics> {
        let engine = strategy.build(syntax).map_err(|conflicts| conflicts.found)?;
        Ok(Self { syntax, brackets: Brackets::new(&syntax.rules), engine })
    }

    /// The tree of `expression`, in linear time.
    ///
    /// # Errors
    ///
    /// The first syntax error in the expression, or the limit that it exceeds.
    pub fn parse<'a>(&self, expression: &'a str) -> Result<Tree<'a>, Diagnostic>
    where
        's: 'a,
    {
        if expression.len() > limits::EXPRESSION_BYTES {
            let limit = limits::EXPRESSION_BYTES;
            let message = format!("the expression is longer than the limit of {limit} bytes");
            return Err(Source::new("").error(Code::Limit, 0..0, message));
        }
        let tokens = Tokens::new(expression, self.syntax);
        let error = |code, token: usize, message| {
            Source::new(expression).error(code, tokens.spans[token].clone(), message)
        };
        if let Some(token) = self.brackets.first_too_deep(&tokens.terminals) {
            let message =
                format!("bracket nesting is deeper than the limit of {}", limits::NESTING);
            return Err(error(Code::Limit, token, message));
        }
        match self.engine.parse(&tokens.terminals) {
            Ok(nodes) => Ok(Tree::new(&nodes, self.syntax, &tokens)),
            Err(rejection) => {
                Err(error(Code::SyntaxError, rejection.token, self.describe(&rejection, &tokens)))
            }
        }
    }

    fn describe(&self, rejection: &Rejection, tokens: &Tokens<'_>) -> String {
        let text = quote(tokens.text_of(rejection.token));
        let found = match tokens.terminals[rejection.token] {
            Terminal::Unknown => {
                let flaw = flaw(tokens.text_of(rejection.token), &self.syntax.keywords);
                return format!("{text} {flaw}");
            }
            Terminal::End => "end of the expression".to_owned(),
            _ => text,
        };
        match &rejection.reason {
            Reason::Unexpected => format!("unexpected {found}"),
            Reason::Expected { keywords, value } => {
                let keywords = keywords.iter().map(|&k| quote(self.syntax.keywords.spelling(k)));
                let expected = value.then(|| "a value".to_owned()).into_iter().chain(keywords);
                format!("expected {}, found {found}", enumerate(expected, "or"))
            }
            &Reason::NeedsBrackets { earlier, later } => {
                let [earlier, later] = [earlier, later].map(|id| &self.syntax.rule(id).name);
                format!("{found} (rule `{later}`) cannot follow rule `{earlier}` without brackets")
            }
        }
    }
}

impl fmt::Debug for Parser<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").finish_non_exhaustive()
    }
}
