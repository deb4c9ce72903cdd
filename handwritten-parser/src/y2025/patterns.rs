//! Patterns: tuples and bindings. The colon says a binding's phase.

use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::lists::List;
use crate::parser::Parser;
use crate::state::Binds;

pub(super) fn pattern(parser: &mut Parser, mut binds: Binds) {
    // Compiled for a plain name alone, the commonest case has no keyword to look for.
    if parser.kind == T::Ident {
        return binding(parser, binds == Binds::Variables);
    }
    if parser.kind == T::Var && binds != Binds::Variables {
        parser.defer(N::VariablePattern);
        binds = Binds::Variables;
    }
    match parser.kind {
        T::OpenParen => return parser.list(List::TuplePattern(binds.into())),
        T::Addr => _ = parser.defer(N::Addr),
        _ => {}
    }
    binding(parser, binds == Binds::Variables);
}

/// Below a `var`, only plain `name: Type` is allowed.
#[inline(always)]
fn binding(parser: &mut Parser, in_var: bool) {
    let keyword = parser.kind;
    let prefix = match keyword {
        T::Ref if !in_var => Some((N::RefBindingName, parser.advance())),
        T::Template if !in_var => Some((N::TemplateBindingName, parser.advance())),
        _ => None,
    };
    parser.take(match parser.kind {
        T::Ident => N::IdentifierNameNotBeforeParams,
        T::SelfValue => N::SelfValueName,
        T::Underscore => N::UnderscoreName,
        _ if prefix.is_some() => return parser.missing([T::Ident]),
        _ => return parser.missing(Expected::Pattern),
    });
    if let Some((node, token)) = prefix {
        parser.add(node, token);
    }
    let node = match parser.kind {
        T::Colon if in_var => N::VarBindingPattern,
        T::Colon if keyword != T::Template => N::LetBindingPattern,
        T::ColonExclaim if !in_var && keyword != T::Ref => {
            parser.add(N::CompileTimeBindingPatternStart, parser.position);
            N::CompileTimeBindingPattern
        }
        _ => return missing_type(parser, keyword, in_var),
    };
    parser.parent_of_expression(node);
}

#[cold]
fn missing_type(parser: &mut Parser, keyword: T, in_var: bool) {
    let (expected, node): (&[T], N) = match keyword {
        _ if in_var => (&[T::Colon], N::VarBindingPattern),
        T::Ref => (&[T::Colon], N::LetBindingPattern),
        T::Template => (&[T::ColonExclaim], N::LetBindingPattern),
        _ => (&[T::Colon, T::ColonExclaim], N::LetBindingPattern),
    };
    parser.missing(expected);
    parser.add_missing(node);
}
