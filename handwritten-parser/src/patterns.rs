//! Patterns: tuples and bindings.

use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenKind as T};

use crate::lists::List;
use crate::parser::Parser;

/// What a pattern's names stand for. Below a `var`, only plain `name: Type` bindings are allowed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Binds {
    Values,
    Variables,
}

impl Parser<'_> {
    pub(crate) fn pattern(&mut self, mut binds: Binds) {
        if self.kind == T::Var && binds == Binds::Values {
            self.defer(N::VariablePattern);
            binds = Binds::Variables;
        }
        match (self.kind, binds) {
            (T::OpenParen, Binds::Values) => return self.list(List::LetTuplePattern),
            (T::OpenParen, Binds::Variables) => return self.list(List::VarTuplePattern),
            (T::Addr, _) => _ = self.defer(N::Addr),
            _ => {}
        }
        self.binding(binds);
    }

    #[inline(always)]
    fn binding(&mut self, binds: Binds) {
        let keyword = self.kind;
        let prefix = match (keyword, binds) {
            (T::Ref, Binds::Values) => Some((N::RefBindingName, self.advance())),
            (T::Template, Binds::Values) => Some((N::TemplateBindingName, self.advance())),
            _ => None,
        };
        self.take(match self.kind {
            T::Ident => N::IdentifierNameNotBeforeParams,
            T::SelfValue => N::SelfValueName,
            T::Underscore => N::UnderscoreName,
            _ if prefix.is_some() => return self.missing([T::Ident]),
            _ => return self.missing(Expected::Pattern),
        });
        if let Some((node, token)) = prefix {
            self.add(node, token);
        }
        let node = match (self.kind, binds) {
            (T::Colon, Binds::Variables) => N::VarBindingPattern,
            (T::Colon, _) if keyword != T::Template => N::LetBindingPattern,
            (T::ColonExclaim, Binds::Values) if keyword != T::Ref => {
                self.add(N::CompileTimeBindingPatternStart, self.position);
                N::CompileTimeBindingPattern
            }
            _ => return self.missing_type(keyword, binds),
        };
        self.parent_of_expression(node);
    }

    #[cold]
    fn missing_type(&mut self, keyword: T, binds: Binds) {
        let (expected, node): (&[T], N) = match (keyword, binds) {
            (_, Binds::Variables) => (&[T::Colon], N::VarBindingPattern),
            (T::Ref, _) => (&[T::Colon], N::LetBindingPattern),
            (T::Template, _) => (&[T::ColonExclaim], N::LetBindingPattern),
            _ => (&[T::Colon, T::ColonExclaim], N::LetBindingPattern),
        };
        self.missing(expected);
        self.add_missing(node);
    }
}
