//! The tree of a piece of code, and the variables and functions that it names.

use std::sync::Arc;

use super::library::{Operator, Routine};
use super::state::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VariableId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FunctionId(pub usize);

/// An expression or a statement.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub kind: Kind,
    pub children: Vec<Node>,
}

/// The comments say what the children are.
#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Integer(i64),
    /// A token's name, with its code.
    Token(u32),
    /// A start condition's name, with its number.
    Condition(u16),
    String(Arc<[u8]>),
    Variable(VariableId),
    /// A value that cannot be known, and its name. Children are run for their effects.
    Unknown(Arc<str>),
    /// Array or pointer, index.
    Index,
    /// Left, right.
    Binary(Operator),
    /// Left, right.
    And,
    /// Left, right.
    Or,
    /// Condition, then, else.
    Choice,
    /// Expressions, of which the last gives the value.
    Comma,
    /// Target, value. With an operator, it is `+=` or the like; `x++` gives the old value.
    Assign {
        operator: Option<Operator>,
        gives_old_value: bool,
    },
    /// Arguments.
    Call(FunctionId),
    /// Arguments.
    Routine(Routine),
    /// A report of an error.
    Refuse,
    /// A macro or function that is not defined, and may be what returns the token.
    MayReturn(Arc<str>),
    /// Code that cannot be followed, and why.
    Unreadable(Arc<str>),

    /// Statements.
    Block,
    /// Condition, then, else.
    If,
    /// Condition, body, step.
    Loop {
        tests_first: bool,
    },
    /// Value, statements and labels.
    Switch,
    /// The value, or nothing for `default`.
    Case,
    /// The value, if there is one.
    Return,
    Break,
    Continue,
}

impl Node {
    pub fn new(kind: Kind, children: impl Into<Vec<Node>>) -> Self {
        Self { kind, children: children.into() }
    }

    pub fn leaf(kind: Kind) -> Self {
        Self::new(kind, [])
    }

    pub fn nothing() -> Self {
        Self::leaf(Kind::Block)
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self.kind, Kind::Block) && self.children.is_empty()
    }

    /// The token, if this is `return TOKEN`.
    pub fn constant_token(&self) -> Option<u32> {
        match (&self.kind, &self.children[..]) {
            (Kind::Return, [Node { kind: Kind::Token(code), .. }]) => Some(*code),
            _ => None,
        }
    }

    pub fn unknown(name: &str) -> Self {
        Self::leaf(Kind::Unknown(name.into()))
    }

    pub fn unreadable(reason: impl AsRef<str>) -> Self {
        Self::leaf(Kind::Unreadable(reason.as_ref().into()))
    }

    pub fn assign(target: Node, value: Node) -> Self {
        Self::new(Kind::Assign { operator: None, gives_old_value: false }, [target, value])
    }

    pub fn any(&self, holds: &mut impl FnMut(&Node) -> bool) -> bool {
        holds(self) || self.children.iter().any(|child| child.any(holds))
    }

    pub fn visit(&self, visitor: &mut impl FnMut(&Node)) {
        visitor(self);
        self.children.iter().for_each(|child| child.visit(visitor));
    }

    /// Whether this node itself can act on the scanner, or call code that does.
    pub fn reaches_further(&self) -> bool {
        match self.kind {
            Kind::Routine(routine) => routine.has_effect(),
            Kind::Call(_) | Kind::Refuse | Kind::MayReturn(_) | Kind::Unreadable(_) => true,
            _ => false,
        }
    }

    /// The variable that this node assigns to, or to an element of.
    pub fn assigned_variable(&self) -> Option<VariableId> {
        let Kind::Assign { .. } = self.kind else { return None };
        let target = &self.children[0];
        match (&target.kind, target.children.first().map(|base| &base.kind)) {
            (&Kind::Variable(variable), _) | (Kind::Index, Some(&Kind::Variable(variable))) => {
                Some(variable)
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    /// A member has its whole path, as in `yyextra->depth`.
    pub name: Arc<str>,
    pub initial: Value,
    /// It lasts for one action.
    pub is_local: bool,
    pub is_array: bool,
    /// Code that is not followed may change it, so its value is never known.
    pub is_volatile: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub name: Arc<str>,
    pub parameters: Vec<VariableId>,
    /// `None` if it is defined elsewhere.
    pub body: Option<Node>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Program {
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    pub condition_count: usize,
}
