//! `friend`, `inline Cpp`, `match_first`, `observe`, `where`, and a function's terse body.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::parser::Parser;
use crate::state::{Observed, Scope, State};

pub(super) fn introducer(kind: T) -> Option<N> {
    Some(match kind {
        T::Friend => N::FriendIntroducer,
        T::Inline => N::InlineIntroducer,
        T::MatchFirst => N::MatchFirstIntroducer,
        T::Observe => N::ObserveIntroducer,
        T::Where => N::WhereAssignmentIntroducer,
        _ => return None,
    })
}

pub(super) fn declaration(parser: &mut Parser, introducer: N, first: TokenId) {
    if introducer != N::InlineIntroducer {
        parser.check_last_modifier();
    }
    let above_where = parser.operators.levels(Slot::Above(Level::Where));
    match introducer {
        N::FriendIntroducer => {
            parser.expect(T::Ident, N::IdentifierNameExpr);
            parser.semicolon(N::FriendDecl, first);
        }
        N::InlineIntroducer => {
            parser.expect(T::Cpp, N::CppNameExpr);
            parser.expect(T::String, N::InlineImportBody);
            parser.semicolon(N::InlineCppDecl, first);
        }
        N::MatchFirstIntroducer => {
            let (start, end) = (N::MatchFirstDefinitionStart, N::MatchFirst);
            if parser.finds_body(start, end, first) {
                parser.open_items(Scope::Regular, start, end);
            }
        }
        N::ObserveIntroducer => {
            parser.push(State::Semicolon { node: N::ObserveDecl, first });
            parser.push(State::Observation(Observed::Operand));
            parser.expression_in(above_where);
        }
        _ => {
            parser.push(State::Semicolon { node: N::WhereAssignmentDecl, first });
            parser.name();
            if parser.kind == T::Equal {
                parser.defer(N::WhereAssignmentOperator);
                parser.expression_in(above_where);
            } else {
                parser.missing([T::Equal]);
                parser.add_missing(N::WhereAssignmentOperator);
            }
        }
    }
}

pub(super) fn terse_body(parser: &mut Parser, first: TokenId) {
    parser.take(N::FunctionTerseDefinitionStart);
    parser.last_expression(N::FunctionTerseDefinition, first);
}

impl Parser<'_> {
    /// A chain of `==`, then any number of `impls`. There must be one or the other.
    pub(crate) fn observation(&mut self, so_far: Observed) {
        match self.kind {
            T::EqualEqual if so_far != Observed::Impls => {
                self.push(State::Observation(Observed::Equal));
                self.defer(N::ObserveEqualEqual);
                self.expression_in(self.operators.levels(Slot::Above(Level::Where)));
            }
            T::Impls => {
                self.push(State::Observation(Observed::Impls));
                self.parent_of_expression(N::ObserveImpls);
            }
            _ if so_far == Observed::Operand => self.expected([T::Impls, T::EqualEqual]),
            _ => {}
        }
    }
}
