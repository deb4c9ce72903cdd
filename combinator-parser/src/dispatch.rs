//! `choice` in constant time, for alternatives that their first tokens tell apart.

use std::rc::Rc;

use carbon_syntax::TokenKind;
use chumsky::extension::v1::{Ext, ExtParser};
use chumsky::prelude::*;

use crate::primitives::{Extra, Input, Kinds, Rule};

/// An alternative, under a token that it starts with.
pub(crate) type Row<O = ()> = (TokenKind, Rule<O>);

/// Runs the alternative that is listed for the next token, which that alternative still consumes.
pub(crate) fn dispatch<O: 'static>(rows: impl IntoIterator<Item = Row<O>>) -> Dispatch<O> {
    let mut by_first_token = [const { None }; 256];
    for (kind, alternative) in rows {
        by_first_token[kind as usize] = Some(alternative);
    }
    Ext(Table(Rc::new(by_first_token)))
}

pub(crate) type Dispatch<O = ()> = Ext<Table<O>>;

#[derive(Clone)]
pub(crate) struct Table<O>(Rc<[Option<Rule<O>>; 256]>);

impl<O> ExtParser<'static, Kinds, O, Extra> for Table<O> {
    #[inline(always)]
    fn parse(&self, input: &mut Input) -> Result<O, EmptyErr> {
        match input.peek().and_then(|kind| self.0[usize::from(kind)].as_ref()) {
            Some(alternative) => input.parse(alternative),
            None => Err(EmptyErr::default()),
        }
    }
}
