//! The file, and the knot that ties items and expressions to each other.

use carbon_syntax::operators::operators_in;
use carbon_syntax::{Edition, NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::declarations::declaration;
use crate::dialect::{Dialect, Shared};
use crate::operators::run;
use crate::primitives::{Rule, in_scope, leaf, not_at_end};
use crate::session::Scope;
use crate::slots::Expressions;
use crate::statements::statement;

pub(crate) fn file(edition: Edition, dialect: &'static Dialect) -> Rule {
    let items = recursive(|items| {
        let items = items.boxed();
        let shared =
            |run| Shared::new(dialect, Expressions::new(operators_in(edition), run), items.clone());
        let shared = shared(recursive(|inner| run(&shared(inner.boxed()))).boxed());
        let declaration = declaration(&shared);
        let statement = (dialect.statement)(statement(&shared).or(declaration.clone()).boxed());
        let member = leaf(T::Semi, N::EmptyDecl).ignored().or(declaration);
        let item = in_scope(|scope| scope == Scope::Block).ignore_then(statement).or(member);
        not_at_end().then(item).repeated()
    });
    items.delimited_by(leaf(T::FileStart, N::FileStart), leaf(T::FileEnd, N::FileEnd)).boxed()
}
