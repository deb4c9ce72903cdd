//! The rules that many others use, and the rules that each edition supplies for itself.

use carbon_syntax::{Node, NodeKind as N, TokenId, TokenKind as T};
use chumsky::prelude::*;

use crate::dispatch::Row;
use crate::primitives::{Rule, Syntax, leaf, token};
use crate::recovery::{end, end_expecting, or_invalid, required_parent};
use crate::session::Scope;
use crate::slots::{Expressions, Piece};

/// The nodes of the `=>`, `{` and `}` of an arm of a `match`.
pub(crate) type ArmNodes = [N; 3];

/// What an edition does in its own way. It is asked only while the parser is built.
pub(crate) struct Dialect {
    pub(crate) name: N,
    pub(crate) name_before_params: N,
    /// A function's name directly before its return type.
    pub(crate) name_before_arrow: N,
    pub(crate) qualifier_without_params: N,
    pub(crate) qualifier_with_params: N,
    pub(crate) case: ArmNodes,
    pub(crate) default: ArmNodes,
    /// The node of a `ref` before an argument, where `ref` is no operator.
    pub(crate) ref_tag: Option<N>,
    /// What stands between an associated constant's name and its type.
    pub(crate) constant_colon: T,
    pub(crate) patterns: fn(&Expressions) -> Patterns,
    /// More declarations, from their introducers on. They are tried before the common ones.
    pub(crate) declarations: fn(&Shared) -> Vec<Row>,
    /// More ways for a function to end.
    pub(crate) function_bodies: fn(&Shared) -> Vec<Row>,
    /// Every statement, given the common ones.
    pub(crate) statement: fn(Rule) -> Rule,
    /// More ways for an operand to start, given the suffixes that may follow a primary.
    pub(crate) pieces: fn(&Shared, &Rule) -> Vec<Row<Piece>>,
}

pub(crate) struct Patterns {
    /// After `let`, `for` and `case`.
    pub(crate) top: Rule,
    /// After the `var` of a declaration.
    pub(crate) var: Rule,
    pub(crate) run_time_param: Rule,
    pub(crate) compile_time_param: Rule,
}

pub(crate) struct Shared {
    pub(crate) dialect: &'static Dialect,
    pub(crate) expressions: Expressions,
    pub(crate) patterns: Patterns,
    items: Rule,
}

impl Shared {
    pub(crate) fn new(dialect: &'static Dialect, expressions: Expressions, items: Rule) -> Self {
        Self { dialect, patterns: (dialect.patterns)(&expressions), expressions, items }
    }

    /// A name that must come next.
    pub(crate) fn name(&self) -> impl Syntax + use<> {
        or_invalid(leaf(T::Ident, self.dialect.name), [T::Ident])
    }

    /// `{ items }`
    pub(crate) fn body(&self, scope: Scope, start: N, end: N) -> Rule {
        let items = self.items.clone().with_ctx(scope);
        items.delimited_by(leaf(T::OpenBrace, start), leaf(T::CloseBrace, end)).boxed()
    }

    /// `= value ;` or just `;`
    pub(crate) fn initializer(&self, equal: N, last: N) -> Rule {
        let value = leaf(T::Equal, equal).followed_by(self.last_expression(last));
        value.or(end_expecting(&[T::Equal, T::Semi], last)).boxed()
    }

    /// An expression that must come next, and the `;` after it.
    pub(crate) fn last_expression(&self, last: N) -> Rule {
        self.expressions.any().then(end(last)).rule()
    }

    /// The one name and type of a field or an associated constant.
    pub(crate) fn member_binding(&self, colon: T, node: N) -> Rule {
        self.name().then(required_parent(colon, self.expressions.any(), node)).rule()
    }

    pub(crate) fn return_type(&self) -> impl Syntax + use<> {
        let after = |arrow, node| token(arrow).parent_of(self.expressions.any(), node);
        after(T::MinusGreater, N::ReturnType).or(after(T::MinusGreaterQuestion, N::ReturnForm))
    }
}

/// A declaration's keyword, whose node takes the place that was kept for it before the modifiers.
pub(crate) fn introducer(key: T, node: N) -> impl Syntax<TokenId> {
    token(key).act(move |session, token| {
        session.nodes[session.introducer] = Node::new(node, token);
        token
    })
}

/// A declaration without its modifiers.
pub(crate) fn introduced(key: T, node: N, rest: Rule) -> Row {
    (key, introducer(key, node).then(rest).rule())
}
