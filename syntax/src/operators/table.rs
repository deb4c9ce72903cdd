//! The operator table: the one place where an operator's spelling, level and associativity stand.
//!
//! After a change here, run `cargo xtask renew`. See `docs/extending.md`.

use super::{Associativity, Fixity, Row, Slot};
use crate::{NodeKind, TokenKind};

// `Level(associativity) { fixity tokens => nodes, ... }`
//
// `Right` lets a prefix operator repeat, and `Left` a postfix one. Where a row has two nodes, the
// first goes on its first token and has the left operand as its child. A `form` is more than
// operands and a token: the declarative grammar and each parser spell it out under its level's name.
// A row is in the editions that have its nodes.
levels! {
    Suffix(Left) {}
    TypePrefix(None) { Prefix Const => PrefixOperatorConst, Prefix Partial => PrefixOperatorPartial }
    TypePostfix(Left) { Postfix UnaryStar => PostfixOperatorStar }
    TermPrefix(Right) {
        Prefix UnaryStar => PrefixOperatorStar,
        Prefix Amp => PrefixOperatorAmp,
        Prefix Expand => PrefixOperatorExpand
    }
    NumericPrefix(None) { Prefix Minus => PrefixOperatorMinus }
    BitwisePrefix(None) { Prefix Caret => PrefixOperatorCaret }
    IncrementDecrement(None) {
        Prefix PlusPlus => PrefixOperatorPlusPlus,
        Prefix MinusMinus => PrefixOperatorMinusMinus
    }
    As(None) { Infix As => InfixOperatorAs, Infix Unsafe As => UnsafeModifier InfixOperatorAs }
    Multiplicative(Left) { Infix Star => InfixOperatorStar, Infix Slash => InfixOperatorSlash }
    Additive(Left) { Infix Plus => InfixOperatorPlus, Infix Minus => InfixOperatorMinus }
    Modulo(None) { Infix Percent => InfixOperatorPercent }
    BitwiseAnd(Left) { Infix Amp => InfixOperatorAmp }
    BitwiseOr(Left) { Infix Pipe => InfixOperatorPipe }
    BitwiseXor(Left) { Infix Caret => InfixOperatorCaret }
    BitShift(None) {
        Infix LessLess => InfixOperatorLessLess,
        Infix GreaterGreater => InfixOperatorGreaterGreater
    }
    Relational(None) {
        Infix EqualEqual => InfixOperatorEqualEqual,
        Infix ExclaimEqual => InfixOperatorExclaimEqual,
        Infix Less => InfixOperatorLess,
        Infix LessEqual => InfixOperatorLessEqual,
        Infix Greater => InfixOperatorGreater,
        Infix GreaterEqual => InfixOperatorGreaterEqual,
        Infix LessEqualGreater => InfixOperatorLessEqualGreater
    }
    LogicalPrefix(None) { Prefix Not => PrefixOperatorNot }
    LogicalAnd(Left) { Infix And => ShortCircuitOperandAnd ShortCircuitOperatorAnd }
    LogicalOr(Left) { Infix Or => ShortCircuitOperandOr ShortCircuitOperatorOr }
    Where(None) { Infix Where => WhereOperand WhereExpr (form) }
    Ref(None) { Prefix Ref => PrefixOperatorRef }
    IfExpr(Right) { Prefix If => IfExprElse (form) }
    Assignment(None) {
        Infix Equal => InfixOperatorEqual,
        Infix PlusEqual => InfixOperatorPlusEqual,
        Infix MinusEqual => InfixOperatorMinusEqual,
        Infix StarEqual => InfixOperatorStarEqual,
        Infix SlashEqual => InfixOperatorSlashEqual,
        Infix PercentEqual => InfixOperatorPercentEqual,
        Infix AmpEqual => InfixOperatorAmpEqual,
        Infix PipeEqual => InfixOperatorPipeEqual,
        Infix CaretEqual => InfixOperatorCaretEqual,
        Infix LessLessEqual => InfixOperatorLessLessEqual,
        Infix GreaterGreaterEqual => InfixOperatorGreaterGreaterEqual
    }
}

// Every level before a `>` binds tighter than every level after it. Levels that the closure of
// these lines leaves unrelated cannot be mixed without parentheses.
order! {
    Suffix > TermPrefix LogicalPrefix TypePrefix;
    TypePrefix > TypePostfix;
    TermPrefix > NumericPrefix BitwisePrefix IncrementDecrement;
    NumericPrefix BitwisePrefix TypePostfix
        > As Multiplicative Modulo BitwiseAnd BitwiseOr BitwiseXor BitShift;
    Multiplicative > Additive;
    Additive Modulo BitwiseAnd BitwiseOr BitwiseXor BitShift > Relational Where;
    Relational LogicalPrefix > LogicalAnd LogicalOr;
    As LogicalAnd LogicalOr Where > Ref > IfExpr > Assignment;
}

impl Level {
    /// What may stand to the left of this level's operators.
    pub const fn left(self) -> Slot {
        match (self, self.associativity()) {
            (Self::Assignment, _) => Slot::Target,
            (_, Associativity::Left) => Slot::AtOrAbove(self),
            _ => Slot::Above(self),
        }
    }

    /// What may stand to the right of this level's operators.
    pub const fn right(self) -> Slot {
        match self.associativity() {
            Associativity::Right => Slot::AtOrAbove(self),
            _ => Slot::Above(self),
        }
    }
}
