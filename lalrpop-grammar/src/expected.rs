//! From the many terminals that an LR state accepts to the few things worth saying.

use carbon_syntax::TokenKind as T;
use carbon_syntax::parsing::Expected;

/// What ends or separates a construct: after an operand, the reader needs these and no operator.
const DELIMITERS: [T; 19] = [
    T::Ident,
    T::String,
    T::Case,
    T::Default,
    T::Colon,
    T::ColonExclaim,
    T::Comma,
    T::Equal,
    T::Semi,
    T::OpenBrace,
    T::CloseParen,
    T::CloseSquare,
    T::CloseBrace,
    T::EqualGreater,
    T::In,
    T::Then,
    T::Else,
    T::Impls,
    T::Var,
];

/// What a construct goes on with, where nothing can end it.
const CONTINUATIONS: [T; 5] = [T::As, T::OpenParen, T::OpenSquare, T::Period, T::Library];

/// `terminals` are named as in the grammar: `"fn"` with its quotes, or `Ident`.
pub(crate) fn summarize(terminals: &[String]) -> Expected {
    let has = |kind: T| {
        let name = kind.spelling().unwrap_or(kind.name());
        terminals.iter().any(|terminal| terminal.trim_matches('"') == name)
    };
    if has(T::While) {
        return Expected::Statement;
    } else if has(T::Real) {
        return if has(T::Semi) { [T::Semi].into() } else { Expected::Expression };
    } else if has(T::Fn) {
        return Expected::Declaration;
    } else if has(T::Underscore) {
        return Expected::Pattern;
    }
    // Beside `+=`, `=` is only one more operator.
    let is_operator = |kind| kind == T::Equal && has(T::PlusEqual);
    let delimiters: Vec<T> =
        DELIMITERS.into_iter().filter(|&kind| has(kind) && !is_operator(kind)).collect();
    match delimiters.as_slice() {
        [] | [T::CloseBrace] if CONTINUATIONS.into_iter().any(has) => {
            Expected::Tokens(CONTINUATIONS.into_iter().filter(|&kind| has(kind)).take(1).collect())
        }
        // A function's `= "builtin"` is too rare to suggest.
        [T::Equal, T::Semi, T::OpenBrace] => [T::Semi, T::OpenBrace].into(),
        _ => Expected::Tokens(delimiters),
    }
}
