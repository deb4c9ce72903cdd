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
    /// The body of an `impl` or a `constraint`.
    Regular,
    Class,
    Interface,
    /// A function body or a block in one.
    Block,
}

/// `first` is the first token of the enclosing declaration or statement. Recovery compares the
/// indentation of later lines with that of its line.
#[derive(Clone, Copy, Debug)]
pub(crate) enum State {
    /// `{ ... ^ item ... }`: one item, then this state again, until the scope ends.
    Items(Scope),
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

    /// `^ statement`, where a block should have been.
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
    FinishOperator { slot: Levels, level: Level, node: NodeKind, token: TokenId },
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
}

const _: () = assert!(size_of::<State>() <= 12);
