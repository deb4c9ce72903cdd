//! Names, and the qualifiers and parameters that a declaration's name can have.

use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::declarations::Named;
use crate::lists::List;
use crate::parser::Parser;
use crate::state::{Binds, State};

impl Parser<'_> {
    pub(crate) fn name(&mut self) {
        if self.kind == T::Ident {
            self.take(self.dialect.name);
        } else {
            self.missing([T::Ident]);
        }
    }

    /// `DeclName`, from its start or from after a `.`.
    #[inline(always)]
    pub(crate) fn decl_name(&mut self, named: Named, first: TokenId) {
        while (self.kind, self.peek()) == (T::Ident, T::Period) {
            self.take(self.dialect.name);
            self.take(self.dialect.qualifier_without_params);
        }
        if self.kind != T::Ident {
            return self.missing_decl_name(named, first);
        }
        match (self.peek(), named) {
            (T::OpenParen | T::OpenSquare | T::QualifierParen, _) => {
                self.take(self.dialect.name_before_params);
                return self.params(named, first);
            }
            (T::MinusGreater | T::MinusGreaterQuestion, Named::Function) => {
                self.take(self.dialect.name_before_arrow)
            }
            _ => self.take(self.dialect.name),
        };
        self.after_name(named, first);
    }

    /// The parameters after a missing name are still worth having.
    #[cold]
    fn missing_decl_name(&mut self, named: Named, first: TokenId) {
        self.expected([T::Ident]);
        self.skip_within_item(&[T::OpenParen, T::OpenSquare, T::OpenBrace, T::Semi], first);
        if matches!(self.kind, T::OpenParen | T::OpenSquare) {
            self.add_missing(self.dialect.name_before_params);
            self.params(named, first);
        } else {
            self.add_missing(N::InvalidParse);
            self.after_name(named, first);
        }
    }

    #[inline(always)]
    fn params(&mut self, named: Named, first: TokenId) {
        if self.kind == T::OpenSquare {
            self.push(State::AfterImplicitParams { named, first });
            self.list(List::ImplicitParams);
        } else {
            self.after_implicit_params(named, first);
        }
    }

    #[inline(always)]
    pub(crate) fn after_implicit_params(&mut self, named: Named, first: TokenId) {
        let binds = match (self.kind, named) {
            (T::OpenParen, Named::Function) => Some(Binds::Values),
            (T::OpenParen | T::QualifierParen, _) => Some(Binds::Constants),
            _ => None,
        };
        match binds.map(List::ExplicitParams) {
            Some(list) if self.open_list(list) => {
                self.push(State::AfterParams { named, first });
                self.element(list);
            }
            _ if self.kind == T::Period => self.push(State::AfterParams { named, first }),
            _ => self.after_name(named, first),
        }
    }

    pub(crate) fn after_params(&mut self, named: Named, first: TokenId) {
        if self.kind == T::Period {
            self.take(self.dialect.qualifier_with_params);
            self.decl_name(named, first);
        } else {
            self.after_name(named, first);
        }
    }
}
