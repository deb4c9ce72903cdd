//! Inside a worker: each seat's reply about one source.

use std::cell::OnceCell;

use carbon_grammar::{Grammar, Reason, Rejection};
use carbon_syntax::{
    Diagnostic, Edition, Parse, TokenId, TokenKind, Tokens, Tree, VerifyError, lex_in,
};

use super::edits;
use super::protocol::{Reply, Task};
use crate::opinion::{Complaint, Failure, Kind, Seat};
use crate::parser::{HANDWRITTEN, Parsers};

/// The guide's errors beyond these tell nothing more about a source.
const GUIDED_ERRORS: usize = 64;

pub(super) struct Hearing<'a> {
    task: &'a Task<'a>,
    parsers: &'a Parsers,
    tokens: OnceCell<Tokens>,
    /// The last tree that was verified and sent.
    accepted: Option<Tree>,
}

impl<'a> Hearing<'a> {
    pub(super) fn new(task: &'a Task, parsers: &'a Parsers) -> Self {
        Self { task, parsers, tokens: OnceCell::new(), accepted: None }
    }

    fn tokens(&self) -> &Tokens {
        let edition = Edition::ALL[usize::from(self.task.edition)];
        self.tokens.get_or_init(|| lex_in(self.task.source, edition))
    }

    pub(super) fn ask(&mut self, seat: Seat) -> Result<Reply, Failure> {
        let tokens = self.tokens();
        match seat {
            Seat::LEXER => check_tokens(tokens).map(|()| Reply::Nothing),
            Seat::ORACLE => match Grammar::of(tokens.edition()).rule_on(tokens) {
                Ok(tree) => self.accept(tree),
                Err(rejection) => Ok(ruled_out(&rejection, tokens)),
            },
            Seat::GUIDE if self.accepted.is_some() => Ok(Reply::Nothing),
            Seat::GUIDE => self.reply(handwritten_parser::parse_tokens(tokens), true),
            _ => {
                let parser = &self.parsers[seat.0 - Seat::FIRST_PARSER.0];
                let parse = parser.parse(tokens);
                if self.task.edits > 0 && parser.name() == HANDWRITTEN {
                    edits::check(tokens.source(), tokens.edition(), self.task.edits)
                        .map_err(|message| Failure::new(Kind::Incremental, "", message))?;
                }
                self.reply(parse, false)
            }
        }
    }

    fn reply(&mut self, parse: Parse, in_full: bool) -> Result<Reply, Failure> {
        if parse.is_valid() {
            return self.accept(parse.tree);
        }
        parse.tree.verify(self.tokens()).map_err(malformed)?;
        let complaint = |found: &Diagnostic| Complaint {
            code: found.code.name().into(),
            span: Some(found.span.range()),
            label: found.labels.first().map(|label| label.span.start()),
            message: found.message.clone(),
        };
        let errors = parse.diagnostics.iter().take(if in_full { GUIDED_ERRORS } else { 1 });
        Ok(Reply::Rejects {
            errors: errors.map(complaint).collect(),
            places: Vec::new(),
            recovered: in_full.then(|| (&parse.tree).into()),
        })
    }

    fn accept(&mut self, tree: Tree) -> Result<Reply, Failure> {
        if self.accepted.as_ref() == Some(&tree) {
            return Ok(Reply::Ditto);
        }
        tree.verify_valid(self.tokens()).map_err(malformed)?;
        Ok(Reply::Accepts((&*self.accepted.insert(tree)).into()))
    }
}

fn malformed(error: VerifyError) -> Failure {
    Failure::new(Kind::InvalidTree, "", format!("built a malformed tree: {error}"))
}

/// After this, the harness can rely on the tokens' spans.
fn check_tokens(tokens: &Tokens) -> Result<(), Failure> {
    let mut end = 0;
    for token in tokens.ids() {
        let (span, earliest) = (tokens.span(token), if token == tokens.end() { 0 } else { end });
        if !(earliest..=span.end()).contains(&span.start()) || span.end() > tokens.source().len() {
            return Err(Failure::new(
                Kind::Tokens,
                "span",
                "gave a token a span that is out of order",
            ));
        }
        end = span.end();
    }
    witness_lexer::compare(tokens).map_or(Ok(()), |difference| {
        let token = tokens.kind(tokens.at_or_after(difference.offset));
        let message = format!("at {token}: {difference}");
        Err(Failure::new(Kind::Tokens, difference.aspect.name(), message))
    })
}

fn ruled_out(rejection: &Rejection, tokens: &Tokens) -> Reply {
    let error = Complaint {
        span: Some(rejection.offset..tokens.span(rejection.token).end().max(rejection.offset)),
        message: rejection.reason.to_string(),
        ..Complaint::default()
    };
    Reply::Rejects { errors: vec![error], places: places(rejection, tokens), recovered: None }
}

/// Where a parser's first error may start. None stand for any place.
fn places(rejection: &Rejection, tokens: &Tokens) -> Vec<usize> {
    if rejection.reason == Reason::Lexical {
        return Vec::new();
    }
    let start = |token| tokens.span(token).start();
    // An error is moved back on purpose to a loose `*` that ends a type, and to where a function's
    // body was read as a struct.
    let is_blamed_instead = |&token: &TokenId| match tokens.kind(token) {
        TokenKind::Star => {
            token.next() == rejection.token || tokens.kind(token.next()) == TokenKind::OpenBrace
        }
        TokenKind::OpenBrace => matches!(
            tokens.kind(token.previous()),
            TokenKind::MinusGreater | TokenKind::MinusGreaterQuestion
        ),
        _ => false,
    };
    let earlier = tokens.ids().take(rejection.token.index()).filter(is_blamed_instead).map(start);
    let own = [rejection.token, rejection.token.previous()].map(start);
    own.into_iter().filter(|&start| rejection.allows(start)).chain(earlier).collect()
}
