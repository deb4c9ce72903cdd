//! A class's `var`, which is one name and no pattern.

use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::parser::Parser;
use crate::state::State;

pub(super) fn field(parser: &mut Parser, first: TokenId) {
    parser.push(State::Initializer { equal: N::FieldInitializer, end: N::FieldDecl, first });
    parser.member_binding(T::Colon, N::FieldNameAndType);
}
