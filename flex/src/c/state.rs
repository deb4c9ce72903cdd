//! What a scanner remembers from one match to the next.

use std::sync::Arc;

use super::syntax::VariableId;
use crate::file::Condition;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    Unknown,
    Integer(i64),
    /// A pointer into a string, which is `yytext` if there are no `bytes`.
    Pointer {
        bytes: Option<Arc<[u8]>>,
        offset: i64,
    },
}

impl Value {
    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Unknown => None,
            Self::Integer(value) => Some(*value != 0),
            Self::Pointer { .. } => Some(true),
        }
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Self::Integer(value.into())
    }
}

/// A variable, or an element of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Slot {
    pub variable: VariableId,
    pub element: Option<i64>,
}

/// The values that were assigned, in the order of their slots.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Values(Vec<(Slot, Value)>);

impl Values {
    pub fn get(&self, slot: Slot) -> Option<&Value> {
        let index = self.0.binary_search_by_key(&slot, |entry| entry.0).ok()?;
        Some(&self.0[index].1)
    }

    pub fn set(&mut self, slot: Slot, value: Value) {
        match self.0.binary_search_by_key(&slot, |entry| entry.0) {
            Ok(index) => self.0[index].1 = value,
            Err(index) => self.0.insert(index, (slot, value)),
        }
    }

    pub fn forget(&mut self, variable: VariableId) {
        let entries = self.0.iter_mut().filter(|(slot, _)| slot.variable == variable);
        entries.for_each(|(_, value)| *value = Value::Unknown);
    }

    /// Keeps only what both agree on.
    pub fn merge(&mut self, other: &Self, initial: impl Fn(Slot) -> Value) {
        let slots: Vec<Slot> = self.0.iter().chain(&other.0).map(|entry| entry.0).collect();
        for slot in slots {
            let value = |values: &Self| values.get(slot).cloned().unwrap_or_else(|| initial(slot));
            if value(self) != value(other) {
                self.set(slot, Value::Unknown);
            }
        }
    }
}

/// The stack of start conditions. Copies share their frames, so a copy costs nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stack(Option<Arc<Frame>>);

#[derive(Debug)]
struct Frame {
    condition: Condition,
    depth: usize,
    below: Stack,
}

impl Stack {
    pub fn depth(&self) -> usize {
        self.0.as_ref().map_or(0, |frame| frame.depth)
    }

    pub fn top(&self) -> Option<Condition> {
        self.0.as_ref().map(|frame| frame.condition)
    }

    pub fn push(&mut self, condition: Condition) {
        let (depth, below) = (self.depth() + 1, std::mem::take(self));
        self.0 = Some(Arc::new(Frame { condition, depth, below }));
    }

    pub fn pop(&mut self) -> Option<Condition> {
        let frame = self.0.take()?;
        *self = frame.below.clone();
        Some(frame.condition)
    }
}

impl PartialEq for Stack {
    fn eq(&self, other: &Self) -> bool {
        let (mut left, mut right) = (self, other);
        while let (Some(one), Some(another)) = (&left.0, &right.0) {
            if Arc::ptr_eq(one, another) || one.condition != another.condition {
                return one.condition == another.condition;
            }
            (left, right) = (&one.below, &another.below);
        }
        left.0.is_none() && right.0.is_none()
    }
}

/// The default would recurse once for each frame.
impl Drop for Stack {
    fn drop(&mut self) {
        while let Some(mut frame) = self.0.take().and_then(Arc::into_inner) {
            self.0 = frame.below.0.take();
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub condition: Condition,
    pub stack: Stack,
    pub values: Values,
    pub at_line_start: bool,
}

impl State {
    pub fn new(condition: Condition) -> Self {
        Self { condition, stack: Stack::default(), values: Values::default(), at_line_start: true }
    }
}
