//! `...` before a statement.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::primitives::{Rule, Syntax, chain, leaf, link};

pub(super) fn statement(common: Rule) -> Rule {
    let dots = link(leaf(T::PeriodPeriodPeriod, N::PackExpansionStart), N::PackExpansionStatement);
    chain(dots.repeated().at_least(1).followed_by(common.clone())).or(common).boxed()
}
