//! `choice` in constant time, for alternatives that their first tokens tell apart.

use std::rc::Rc;

use carbon_syntax::TokenKind;
use chumsky::extension::v1::{Ext, ExtParser};
use chumsky::input::InputRef;
use chumsky::prelude::*;

use crate::primitives::{Extra, Kinds, Rule, Syntax};

struct Dispatch<'t, C: 't, O> {
    by_first_token: Rc<[Option<Rule<'t, C, O>>; TokenKind::ALL.len()]>,
}

impl<C, O> Clone for Dispatch<'_, C, O> {
    fn clone(&self) -> Self {
        Self { by_first_token: Rc::clone(&self.by_first_token) }
    }
}

impl<'t, C: 't, O> ExtParser<'t, Kinds<'t>, O, Extra<'t, C>> for Dispatch<'t, C, O> {
    #[inline(always)]
    fn parse(&self, input: &mut InputRef<'t, '_, Kinds<'t>, Extra<'t, C>>) -> Result<O, EmptyErr> {
        match input.peek().and_then(|kind| self.by_first_token[kind as usize].as_ref()) {
            Some(alternative) => input.parse(alternative),
            None => Err(EmptyErr::default()),
        }
    }
}

/// Runs the alternative that is listed for the next token, which that alternative still consumes.
pub(crate) fn dispatch<'t, C: 't, O: 't, const N: usize>(
    alternatives: [(TokenKind, Rule<'t, C, O>); N],
) -> impl Syntax<'t, C, O> {
    let mut by_first_token = [const { None }; TokenKind::ALL.len()];
    for (kind, alternative) in alternatives {
        by_first_token[kind as usize] = Some(alternative);
    }
    Ext(Dispatch { by_first_token: Rc::new(by_first_token) })
}
