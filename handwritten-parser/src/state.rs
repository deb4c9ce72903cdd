//! The states. Each is work that remains to be done, with what it needs to remember.
//!
//! In the comments `^` is the parser's position when the state is popped.

use carbon_syntax::operators::{Level, Levels};
use carbon_syntax::{NodeKind, TokenId};

use crate::declarations::{Body, Named};
use crate::lists::List;
use crate::statements::Arms;

/// Where an item stands, which decides what it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    File,
    /// A body with nothing special about it, such as that of an `impl`.
    Regular,
    /// A body whose `var` is a field.
    Fields,
    Interface,
    /// A function body or a block in one.
    Block,
}

/// What a pattern's names stand for, unless they say otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binds {
    Values,
    Constants,
    /// Below a `var`.
    Variables,
}

/// What the patterns around a pattern mean for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub(crate) binds: Binds,
    pub(crate) is_unused: bool,
}

impl From<Binds> for Place {
    fn from(binds: Binds) -> Self {
        Self { binds, is_unused: false }
    }
}

/// The last part of an `observe` declaration so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Observed {
    Operand,
    Equal,
    Impls,
}

/// `first` is the first token of the enclosing declaration or statement. Recovery compares the
/// indentation of later lines with that of its line.
#[derive(Clone, Copy, Debug)]
#[repr(u32)] // A tag of its own is quicker to jump on than one hidden in a field.
pub(crate) enum State {
    /// `{ ... ^ item ... }`: one item, then this state again, until the token that gets `end`.
    Items { scope: Scope, end: NodeKind },
    /// Adds a node whose token came before its children, such as the `->` of a return type.
    AddNode { node: NodeKind, token: TokenId },
    /// Adds a node whose token is missing.
    AddMissing(NodeKind),
    /// `( ... ^ )`, with any kind of bracket.
    Close { node: NodeKind, opener: TokenId },
    /// `... ^ ;`
    Semicolon { node: NodeKind, first: TokenId },
    /// `( ... element ^ , ... )`: a comma and the next element, or the closing bracket.
    AfterElement(List),
    /// `( ^ element ... )`
    Element(List),

    /// `fn A[...] ^ (...)`
    AfterImplicitParams { named: Named, first: TokenId },
    /// `fn A(...) ^ .B`
    AfterParams { named: Named, first: TokenId },
    /// `fn F() -> T ^ { ... }`
    FunctionBody { first: TokenId },
    /// `impl T as I ^ { ... }`
    Body { body: Body, first: TokenId },
    /// `impl forall [...] ^ T as I`
    ImplSubject,
    /// `impl T ^ as I`
    ImplAs,
    /// `require T ^ impls I`
    RequireImpls,
    /// `let pattern ^ = value ;`
    Initializer { equal: NodeKind, end: NodeKind, first: TokenId },
    /// `observe A == B ^ impls I`
    Observation(Observed),

    /// `( ^ pattern = default ... )`
    PatternElement(Place),
    /// `( pattern ^ = default ... )`
    DefaultValue,
    /// `( pattern ^ )` or `( pattern ^ , ... )`
    ParenOrTuplePattern(Place),

    /// `^ statement`, after `...` or where a block should have been.
    Statement,
    /// `if (...) ^ { ... }`
    Block { first: TokenId },
    /// `if (...) { ... } ^ else ...`
    Else { if_token: TokenId },
    /// `for (pattern ^ in range)`
    ForIn,
    /// `match (...) ^ { ... }`
    MatchBody { first: TokenId },
    /// `match (...) { ... ^ case ... }`
    MatchArms(Arms),
    /// `case pattern ^ if (...) => { ... }`
    CaseGuard,
    /// `case pattern if (...) ^ => { ... }`
    CaseBody,

    /// `^ expression`, of one of the levels in `slot`.
    Expression { slot: Levels },
    /// `primary ^ .member`, or any other suffix or operator.
    Suffixes { slot: Levels },
    /// `left + right ^`: adds the operator's node, then looks for another operator.
    FinishOperator { level: Level, node: NodeKind, slot: Levels, token: TokenId },
    /// `( first ^ )` or `( first ^ , ... )`. `start` is the index of the node for the `(`.
    ParenOrTuple { start: u32, is_ref: bool },
    /// `array(T ^ , size)`
    ArraySize,
    /// `if condition ^ then a else b`
    IfThen { slot: Levels, if_token: TokenId },
    /// `if condition then a ^ else b`
    IfElse { slot: Levels, then_token: TokenId },
    /// `T where .A ^ = B`. `start` is the requirement's first token.
    RequirementOperator { start: TokenId },
    /// `T where .A = B ^ and ...`
    AfterRequirement,
    /// `fn [...] ^ (...) -> T { ... }`
    LambdaParams,
    /// `fn (...) ^ -> T { ... }`
    LambdaReturnType,
    /// `fn (...) -> T ^ { ... }`, or `=>` and an expression.
    LambdaBody { slot: Levels, keyword: TokenId },
}

const _: () = assert!(size_of::<State>() <= 16);
