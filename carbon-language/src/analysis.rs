//! What the grammar says of a Carbon source, in the core's terms.

use carbon_grammar::{Grammar, Reason, Rejection, Step};
use carbon_syntax::{Code, Diagnostic, TokenKind as T, Tokens};
use difftest_core::language::{Analysis, Node, RuleId, SyntaxError, Token, Verdict};

use crate::symbols::symbol;

const SPACING: &str = "spaces that do not fit an operator";

pub(super) fn analyze(grammar: &Grammar, lexed: &Tokens) -> Analysis {
    let written = as_written(lexed);
    let (kinds, mut nodes): (Vec<T>, _) =
        (written.iter().map(|(kind, _)| *kind).collect(), Vec::new());
    let stop = grammar.derive(&kinds, |step| {
        if let Step::Reduce(rule, tokens) = step {
            nodes.push(Node { rule: RuleId(rule as u32), tokens });
        }
    });
    let tokens: Vec<Token> =
        written.into_iter().map(|(kind, range)| Token { kind: symbol(kind), range }).collect();
    let verdict = grammar.rule_on(lexed).map_or_else(
        |rejection| {
            let unexpected = stop.err().map(|at| SyntaxError {
                offset: tokens.get(at).map_or(lexed.source().len(), |token| token.range.start),
                message: Reason::Unexpected.to_string(),
                is_lexical: false,
                broken_rule: is_misspaced_star(grammar, &kinds, at).then_some(SPACING),
            });
            let end = stop
                .err()
                .and_then(|at| tokens.get(at))
                .map_or(usize::MAX, |token| token.range.end);
            Verdict::Invalid(first_error(lexed, &rejection, unexpected, end))
        },
        |_| Verdict::Valid,
    );
    Analysis { tokens, nodes, verdict }
}

/// The tokens without the file's ends, and with the brackets that the source has: the lexer makes
/// up and drops some so that they nest.
fn as_written(lexed: &Tokens) -> Vec<(T, std::ops::Range<usize>)> {
    let is_written = |&token: &_| {
        !matches!(lexed.kind(token), T::FileStart | T::FileEnd) && !lexed.is_made_up(token)
    };
    let mut tokens: Vec<_> =
        lexed.ids().filter(is_written).map(|it| (lexed.kind(it), lexed.span(it).range())).collect();
    for at in lexed
        .diagnostics()
        .iter()
        .filter(|error| is_about_brackets(error))
        .map(|error| error.span.start())
    {
        let is_it = |kind: &&T| kind.spelling().map(str::as_bytes) == lexed.source().get(at..=at);
        let place = tokens.partition_point(|(_, range)| range.end <= at);
        if let Some(&kind) = T::ALL
            .iter()
            .find(is_it)
            .filter(|_| tokens.get(place).is_none_or(|(_, next)| at < next.start))
        {
            tokens.insert(place, (kind, at..at + 1));
        }
    }
    tokens
}

fn is_about_brackets(error: &Diagnostic) -> bool {
    matches!(error.code, Code::UnclosedBracket | Code::UnopenedBracket)
}

/// The spaces round a `*` decide its kind, so wrong ones show as a token that is not expected.
fn is_misspaced_star(grammar: &Grammar, kinds: &[T], at: usize) -> bool {
    (at.saturating_sub(1)..kinds.len().min(at + 1))
        .filter(|&star| kinds[star].plain() == T::Star)
        .any(|star| {
            let mut other = kinds.to_vec();
            other[star] = if kinds[star] == T::Star { T::UnaryStar } else { T::Star };
            grammar.derive(&other, |_| {}).is_ok()
        })
}

/// `unexpected` is where the rules alone stop, at a token that ends at `end`.
fn first_error(
    lexed: &Tokens,
    rejection: &Rejection,
    unexpected: Option<SyntaxError>,
    end: usize,
) -> SyntaxError {
    let lexical = lexed
        .diagnostics()
        .iter()
        .filter(|error| !is_about_brackets(error))
        .min_by_key(|it| it.span.start());
    let side_rule = broken_side_rule(lexed, rejection);
    let ruled = SyntaxError {
        offset: rejection.offset,
        message: rejection.reason.to_string(),
        is_lexical: false,
        broken_rule: side_rule,
    };
    match lexical {
        _ if side_rule.is_some() => ruled,
        Some(error) if error.span.start() < end => SyntaxError {
            offset: error.span.start(),
            message: error.message.clone(),
            is_lexical: true,
            broken_rule: broken_lexical_rule(error.code),
        },
        _ => unexpected.unwrap_or(ruled),
    }
}

fn broken_side_rule(lexed: &Tokens, rejection: &Rejection) -> Option<&'static str> {
    Some(match (rejection.reason, lexed.kind(rejection.token).plain()) {
        (Reason::Spacing, _) => SPACING,
        (Reason::FileOrder, T::Import) => "an import after a declaration",
        (Reason::FileOrder, T::Export) => "`export` where nothing can be exported",
        (Reason::FileOrder, _) => "a `package` or `library` that does not come first",
        (Reason::Modifier, _) => "a word that cannot follow its modifier",
        (Reason::StatementStart, _) => "a word that no statement starts with",
        (Reason::NestedUnused, _) => "an `unused` pattern inside another",
        (Reason::UnnamedField, _) => "a shorthand field named `_`",
        _ => return None,
    })
}

fn broken_lexical_rule(code: Code) -> Option<&'static str> {
    Some(match code {
        Code::NestingTooDeep => "brackets that nest deeper than the limit",
        Code::InvalidEncoding => "text that is not UTF-8",
        Code::InvalidLineEnding => "a CR with no line feed",
        Code::InvalidCharacter => "a character that starts no token",
        Code::TrailingComment => "a comment after code",
        Code::CommentWithoutSpace => "a comment with no space after `//`",
        Code::BlockComment => "a `/* */` comment",
        Code::UnpairedDirective => "a directive without its partner",
        Code::InvalidNumber => "a malformed number",
        Code::TooManyDigits => "too many digits",
        Code::UnterminatedLiteral => "a literal that is not closed",
        Code::InvalidEscape => "an unknown or malformed escape",
        Code::TabInString => "a tab in a string",
        Code::InvalidBlockString => "a malformed block string",
        Code::InvalidCharLiteral => "a malformed character literal",
        _ => return None,
    })
}
