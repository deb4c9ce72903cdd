//! A class's `var`, which is one name and no pattern.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::{Shared, introducer};
use crate::dispatch::Row;
use crate::primitives::{Syntax, in_scope};
use crate::session::Scope;

pub(super) fn field(shared: &Shared) -> Row {
    let field = in_scope(|scope| scope == Scope::Class)
        .then(introducer(T::Var, N::FieldIntroducer))
        .then(shared.member_binding(T::Colon, N::FieldNameAndType))
        .then(shared.initializer(N::FieldInitializer, N::FieldDecl));
    (T::Var, field.rule())
}
