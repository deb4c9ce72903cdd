//! Precedence over a partial order.
//!
//! chumsky's `pratt` knows only total orders, and recurses once for each prefix operator. So the
//! rules read an expression as a flat run of operators and operands, and each operator waits in the
//! session until one comes that its operand cannot have, or the expression ends.

use carbon_syntax::operators::{Level, Levels, Operator, Operators, Slot};
use carbon_syntax::parsing::{Expected, Fault};
use carbon_syntax::{Node, NodeKind as N, TokenId, TokenKind as T};
use chumsky::prelude::*;

use crate::primitives::{Input, Rule, Syntax, ahead, classified};
use crate::recovery::or_invalid;
use crate::session::{Session, Waiting};

/// What a rule has read of an operand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Piece {
    /// A prefix operator, or a form that ends in an operand.
    Prefix,
    /// The primary and its suffixes.
    Last,
}

impl Session {
    #[inline(always)]
    pub(crate) fn innermost(&self) -> Waiting {
        self.waiting[self.waiting.len() - 1]
    }

    /// `node` comes after the next operand, which may have the levels in `accepts`.
    #[inline(always)]
    pub(crate) fn wait(&mut self, node: Node, level: Level, accepts: Levels) {
        let outer = self.innermost();
        let reach = outer.reach.union(accepts);
        self.waiting.push(Waiting { operation: Some((node, level)), accepts, reach, ..outer });
    }

    /// Finishes the operations that cannot have `operator` in their last operand. The outermost is
    /// then its left operand, and if that has the wrong level, the two operators are unrelated.
    #[inline(always)]
    pub(crate) fn take_left_operand(&mut self, operator: &Operator, token: TokenId) {
        let mut left = Level::Suffix;
        while let Some(Waiting { operation: Some((node, level)), .. }) =
            self.waiting.pop_if(|waiting| !waiting.accepts.contains(operator.level))
        {
            self.nodes.push(node);
            left = level;
        }
        if !operator.left.contains(left) {
            self.faults.add(token, Fault::Precedence);
        }
        self.nodes.extend(operator.operand_node.map(|node| Node::new(node, token)));
    }

    #[inline(always)]
    fn end_expression(&mut self) {
        while let Some(Waiting { operation: Some((node, _)), .. }) = self.waiting.pop() {
            self.nodes.push(node);
        }
    }
}

/// The node of an expression that is one token.
pub(crate) fn one_token(kind: T) -> Option<N> {
    Some(match kind {
        T::Ident => N::IdentifierNameExpr,
        T::SelfValue => N::SelfValueNameExpr,
        T::SelfType => N::SelfTypeNameExpr,
        T::Core => N::CoreNameExpr,
        T::Cpp => N::CppNameExpr,
        T::Positional => N::PositionalParamExpr,
        T::True => N::BoolLiteralTrue,
        T::False => N::BoolLiteralFalse,
        T::Int => N::IntLiteral,
        T::Real => N::RealLiteral,
        T::String => N::StringLiteral,
        T::CharLiteral => N::CharLiteral,
        T::Auto => N::AutoTypeLiteral,
        T::Bool => N::BoolTypeLiteral,
        T::Char => N::CharTypeLiteral,
        T::Str => N::StringTypeLiteral,
        T::Type => N::TypeTypeLiteral,
        T::IntType => N::IntTypeLiteral,
        T::UnsignedType => N::UnsignedIntTypeLiteral,
        T::FloatType => N::FloatTypeLiteral,
        T::PackageBeforePeriod => N::PackageExpr,
        _ => return None,
    })
}

/// The expression parser, for any slot.
pub(crate) struct Expressions {
    pub(crate) table: &'static Operators,
    /// Operands and operators, for as long as the slot has room for them.
    run: Rule,
}

impl Expressions {
    pub(crate) fn new(table: &'static Operators, run: Rule) -> Self {
        Self { table, run }
    }

    /// An expression that may be absent.
    pub(crate) fn optional(&self, slot: Slot) -> impl Syntax + use<> {
        self.starting(slot, false)
    }

    /// An expression that must come next.
    pub(crate) fn in_slot(&self, slot: Slot) -> Rule {
        or_invalid(self.optional(slot), Expected::Expression).boxed()
    }

    /// The same, where an operator's token must follow that is not its own: the `as` of an `impl`.
    pub(crate) fn before_operator(&self, slot: Slot) -> Rule {
        or_invalid(self.starting(slot, true), Expected::Expression).boxed()
    }

    /// An ordinary expression that must come next.
    pub(crate) fn any(&self) -> Rule {
        self.in_slot(Slot::EXPRESSION)
    }

    fn starting(&self, slot: Slot, is_before_operator: bool) -> impl Syntax + use<> {
        // Most expressions are one token, and cost no more than this.
        let is_end =
            |kind: T| kind.is_closer() || matches!(kind, T::Comma | T::Semi | T::OpenBrace);
        let short = classified(one_token).then_ignore(ahead(is_end));
        let (accepts, run) = (self.table.levels(slot), self.run.clone());
        let whole = Waiting { operation: None, accepts, reach: accepts, is_before_operator };
        // The slot has to leave the stack whether or not an expression is there.
        let long = custom(move |input: &mut Input| {
            input.state().waiting.push(whole);
            let outcome = input.parse(&run);
            input.state().end_expression();
            outcome
        });
        short.act(|session, (node, token)| session.add(node, token)).or(long)
    }
}
