//! The file, its scopes, and the rules that declarations and statements share.

use carbon_syntax::parsing::{Anchor, Expected, Fragment};
use carbon_syntax::{NodeKind as N, TokenKind as T, nodes};
use chumsky::prelude::*;

use crate::declarations::{declaration, modifier};
use crate::operators::Expressions;
use crate::patterns::{pattern, var_pattern};
use crate::primitives::{Rule, Syntax, leaf, many, not_at_end};
use crate::recovery::{give_up_on_item, report, semicolon, skip_one};
use crate::statements::statement;

/// Where an item stands, which decides what it may be. Outside expressions, it is the context.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Scope {
    #[default]
    File,
    /// The body of an `impl` or a `constraint`.
    Regular,
    Class,
    Interface,
    /// A function body or a block in one.
    Block,
}

/// A rule outside expressions.
pub(crate) type Part<'t, O = Fragment> = Rule<'t, Scope, O>;

/// The rules that many others use. Each is built once.
pub(crate) struct Shared<'t> {
    pub(crate) expressions: Expressions<'t>,
    pub(crate) pattern: Part<'t>,
    pub(crate) var_pattern: Part<'t>,
    pub(crate) semicolon: Part<'t, Anchor>,
    items: Part<'t>,
}

impl<'t> Shared<'t> {
    /// `{ items }`
    pub(crate) fn body(&self, scope: Scope, start: N, end: N) -> Part<'t> {
        let items = self.items.clone().with_ctx(scope);
        leaf(T::OpenBrace, start).followed_by(items).followed_by(leaf(T::CloseBrace, end)).boxed()
    }

    /// The `;` that must come next, as a node.
    pub(crate) fn end(&self, node: N) -> impl Syntax<'t, Scope> + use<'t> {
        self.semicolon.clone().node(node)
    }

    /// `= value ;` or just `;`
    pub(crate) fn initializer(&self, equal: N, end: N) -> Part<'t> {
        let value = leaf(T::Equal, equal).followed_by(self.expressions.any());
        value.or_not().followed_by(self.end(end)).boxed()
    }
}

/// Succeeds, and consumes nothing, if the scope passes `test`.
pub(crate) fn in_scope<'t>(
    test: impl Fn(Scope) -> bool + Clone + 't,
) -> impl Syntax<'t, Scope, ()> {
    empty().try_map_with(
        move |(), extra| if test(*extra.ctx()) { Ok(()) } else { Err(EmptyErr::default()) },
    )
}

pub(crate) fn file<'t>() -> Part<'t> {
    let items = recursive(|items| {
        let expressions = Expressions::new();
        let var_pattern = var_pattern(&expressions);
        let pattern = pattern(&expressions, var_pattern.clone());
        let shared = Shared {
            expressions,
            pattern,
            var_pattern,
            semicolon: semicolon(),
            items: items.boxed(),
        };
        let modifier = modifier();
        let declaration = declaration(&shared, modifier.clone());

        let member = declaration.clone().or(leaf(T::Semi, N::EmptyDecl));
        let member =
            member.recover_with(via_parser(unreadable(modifier.clone(), Expected::Declaration)));
        let statement = statement(&shared).or(declaration);
        let statement =
            statement.recover_with(via_parser(unreadable(modifier, Expected::Statement)));
        let item = in_scope(|scope| scope == Scope::Block).ignore_then(statement).or(member);
        many(not_at_end().ignore_then(item))
    });
    leaf(T::FileStart, N::FileStart)
        .followed_by(items)
        .followed_by(leaf(T::FileEnd, N::FileEnd))
        .boxed()
}

/// Skips an item that has no introducer after its modifiers. It always consumes something.
fn unreadable<'t>(modifier: Part<'t>, expected: Expected) -> Part<'t> {
    let after_modifiers =
        modifier.repeated().at_least(1).then(report(Expected::Declaration)).ignored();
    let at_once = report(expected).ignore_then(skip_one());
    let last = after_modifiers.or(at_once).ignore_then(give_up_on_item());
    let skipped = not_at_end().then(last).build(|tree, (first, last)| {
        nodes![tree; InvalidParseStart(Anchor::missing(first)), InvalidParseSubtree(last)]
    });
    skipped.boxed()
}
