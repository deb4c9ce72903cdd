//! Inside a worker process: what the lexer, the grammar and each built-in parser say of a source.

use std::cell::OnceCell;

use carbon_grammar::{Grammar, Reason, Rejection};
use carbon_syntax::parsing::parse_without_advice;
use carbon_syntax::{Edition, Parse, TokenId, TokenKind, Tokens, Tree, VerifyError, lex_in};
use difftest_core::answer::{Diagnostic, Failure, Kind, ParserId};
use difftest_core::runner::{BuiltinParsers, WorkerAnswer, WorkerTask, serve};

use crate::language::edition_named;
use crate::parser::{BUILTIN_NAMES, HANDWRITTEN, Parser, Parsers};
use crate::{edits, trees};

/// Is a worker process: answers the tester's requests on standard input until that closes.
pub fn serve_as_worker(parsers: &Parsers) -> std::io::Result<()> {
    serve(&CarbonParsers::new(parsers))
}

struct CarbonParsers<'a> {
    parsers: &'a Parsers,
    may_skip_advice: bool,
}

impl<'a> CarbonParsers<'a> {
    fn new(parsers: &'a Parsers) -> Self {
        let empty = lex_in("", Edition::default());
        let can_skip = |parser: &dyn Parser| match BUILTIN_NAMES.contains(&parser.name()) {
            true => parser.read_unfiltered(&empty).is_some(),
            false => !parser.shares_first_error(),
        };
        Self { parsers, may_skip_advice: parsers.iter().all(|parser| can_skip(&**parser)) }
    }
}

/// The work on one source.
struct Examination<'a> {
    task: &'a WorkerTask<'a>,
    parsers: &'a Parsers,
    /// Advice can change an error's code and place, so all whose errors are compared give it or none.
    may_skip_advice: bool,
    tokens: OnceCell<Tokens>,
    /// The last tree that was verified and sent.
    accepted: Option<Tree>,
}

impl BuiltinParsers for CarbonParsers<'_> {
    fn start<'a>(&'a self, task: &'a WorkerTask) -> impl FnMut(ParserId) -> WorkerAnswer + 'a {
        let mut examination = Examination {
            task,
            parsers: self.parsers,
            may_skip_advice: self.may_skip_advice,
            tokens: OnceCell::new(),
            accepted: None,
        };
        move |parser| examination.ask(parser).unwrap_or_else(WorkerAnswer::Fails)
    }
}

impl Examination<'_> {
    fn tokens(&self) -> &Tokens {
        self.tokens.get_or_init(|| lex_in(self.task.text, edition_named(self.task.edition)))
    }

    fn ask(&mut self, id: ParserId) -> Result<WorkerAnswer, Failure> {
        let (tokens, effort) = (self.tokens(), self.task.effort);
        match id {
            ParserId::LEXER => check_tokens(tokens).map(|()| WorkerAnswer::Nothing),
            ParserId::GRAMMAR => match Grammar::of(tokens.edition()).rule_on(tokens) {
                Ok(tree) => self.accept(tree),
                Err(rejection) => Ok(ruled_out(&rejection, tokens)),
            },
            _ => {
                let parser = &self.parsers[id.0 - ParserId::FIRST_PARSER.0];
                let read = |tokens: &Tokens| {
                    parser.read_unfiltered(tokens).expect("a built-in parser can")
                };
                let is_plain = !effort.has_messages
                    && self.may_skip_advice
                    && BUILTIN_NAMES.contains(&parser.name());
                let parse = if is_plain {
                    parse_without_advice(tokens, read)
                } else {
                    parser.parse(tokens)
                };
                if effort.edits > 0 && parser.name() == HANDWRITTEN {
                    edits::check(tokens.source(), tokens.edition(), effort.edits)
                        .map_err(|message| Failure::new(Kind::Incremental, "", message))?;
                }
                self.answer(parse)
            }
        }
    }

    fn answer(&mut self, parse: Parse) -> Result<WorkerAnswer, Failure> {
        let Some(first) = parse.diagnostics.first() else { return self.accept(parse.tree) };
        parse.tree.verify(self.tokens()).map_err(malformed)?;
        let (code, offset) = (first.code.name().into(), Some(first.span.start()));
        Ok(WorkerAnswer::Rejects {
            error: Diagnostic { code, offset, message: first.message.clone() },
            places: Vec::new(),
        })
    }

    fn accept(&mut self, tree: Tree) -> Result<WorkerAnswer, Failure> {
        if self.accepted.as_ref() == Some(&tree) {
            return Ok(WorkerAnswer::Ditto);
        }
        tree.verify_valid(self.tokens()).map_err(malformed)?;
        Ok(WorkerAnswer::Accepts(trees::numbered(self.accepted.insert(tree))))
    }
}

fn malformed(error: VerifyError) -> Failure {
    Failure::new(Kind::InvalidTree, "", format!("built a malformed tree: {error}"))
}

/// After this, the tester can rely on the tokens' spans.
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

fn ruled_out(rejection: &Rejection, tokens: &Tokens) -> WorkerAnswer {
    let (offset, message) = (Some(rejection.offset), rejection.reason.to_string());
    WorkerAnswer::Rejects {
        error: Diagnostic { offset, message, code: String::new() },
        places: places(rejection, tokens),
    }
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
