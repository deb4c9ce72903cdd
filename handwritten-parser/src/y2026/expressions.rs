//! Lambdas, `typeof` and form literals.

use carbon_syntax::operators::{Level, Levels};
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::lists::List;
use crate::parser::Parser;
use crate::state::{Binds, Scope, State};

impl Parser<'_> {
    pub(crate) fn type_of(&mut self) {
        if self.keyword_and_paren([N::TypeOfExprKeyword, N::TypeOfExprOpenParen, N::TypeOfExpr]) {
            self.inner_expression(self.any_expression);
        }
    }

    pub(crate) fn form_literal(&mut self) {
        if self.keyword_and_paren([N::FormLiteralKeyword, N::FormLiteralOpenParen, N::FormLiteral])
        {
            self.defer(match self.kind {
                T::Ref => N::RefPrimitiveForm,
                T::Var => N::VarPrimitiveForm,
                T::Val => N::ValPrimitiveForm,
                _ => return self.missing([T::Ref, T::Var, T::Val]),
            });
            self.inner_expression(self.any_expression);
        }
    }

    pub(crate) fn lambda(&mut self, slot: Levels) {
        let keyword = self.take(N::LambdaIntroducer);
        self.push(State::LambdaBody { slot, keyword });
        self.push(State::LambdaReturnType);
        self.push(State::LambdaParams);
        if self.kind == T::OpenSquare {
            self.list(List::ImplicitParams);
        }
    }

    pub(crate) fn lambda_params(&mut self) {
        if self.kind == T::OpenParen {
            self.list(List::ExplicitParams(Binds::Values));
        }
    }

    pub(crate) fn lambda_body(&mut self, slot: Levels, keyword: TokenId) {
        if self.kind == T::OpenBrace {
            self.push(State::Suffixes { slot });
            return self.open_items(Scope::Block, N::LambdaDefinitionStart, N::Lambda);
        }
        if self.kind == T::EqualGreater && self.is_before_impl_as() {
            self.expected([T::OpenBrace]);
        } else if self.kind != T::EqualGreater {
            self.expected([T::OpenBrace, T::EqualGreater]);
        }
        // The body takes every operator that follows, so the lambda fits any slot.
        self.expect(T::EqualGreater, N::LambdaTerseDefinitionStart);
        let node = N::LambdaTerseDefinition;
        self.push(State::FinishOperator { slot, level: Level::Suffix, node, token: keyword });
        self.inner_expression(self.any_expression);
    }

    /// Whether this operand ends the subject of an `impl`, whose `as` a terse body would take.
    fn is_before_impl_as(&self) -> bool {
        let is_operator = |state: &&State| matches!(state, State::FinishOperator { node, .. } if *node != N::LambdaTerseDefinition);
        matches!(self.stack.iter().rev().find(|state| !is_operator(state)), Some(State::ImplAs))
    }
}
