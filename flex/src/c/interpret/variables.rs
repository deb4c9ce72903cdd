//! Reading and assigning variables.

use super::{Flow, Interpreter, Stop, initial_value};
use crate::c::library::Operator;
use crate::c::state::{Slot, Value};
use crate::c::syntax::{Kind, Node};

impl<'a> Interpreter<'a> {
    pub(super) fn is_array(&self, node: &Node) -> bool {
        matches!(node.kind, Kind::Variable(id) if self.program.variables[id.0].is_array)
    }

    /// The variable or the known element that `node` is.
    pub(super) fn slot(&mut self, node: &'a Node) -> Result<Option<Slot>, Stop<'a>> {
        Ok(match (&node.kind, &node.children[..]) {
            (&Kind::Variable(variable), _) => Some(Slot { variable, element: None }),
            (Kind::Index, [base @ Node { kind: Kind::Variable(variable), .. }, index])
                if self.is_array(base) =>
            {
                match self.run(index)? {
                    Value::Integer(element) => {
                        Some(Slot { variable: *variable, element: Some(element) })
                    }
                    _ => None,
                }
            }
            _ => None,
        })
    }

    pub(super) fn load(&mut self, slot: Slot) -> Value {
        let variable = &self.program.variables[slot.variable.0];
        let values = if variable.is_local { &self.locals } else { &self.state.values };
        let value = match values.get(slot) {
            _ if variable.is_volatile => Value::Unknown,
            Some(value) => value.clone(),
            None => initial_value(self.program, slot),
        };
        // A local's name says less than that of what it was computed from.
        if value == Value::Unknown && (!variable.is_local || variable.is_volatile) {
            self.last_unknown = &variable.name;
        }
        value
    }

    pub(super) fn store(&mut self, slot: Slot, value: Value) {
        match (self.program.variables[slot.variable.0].is_local, value) {
            (true, value) => self.locals.set(slot, value),
            // `yytext` does not outlast the action.
            (false, Value::Pointer { bytes: None, .. }) => {
                self.state.values.set(slot, Value::Unknown)
            }
            (false, value) => self.state.values.set(slot, value),
        }
    }

    pub(super) fn assign(
        &mut self,
        operands: &'a [Node],
        operator: Option<Operator>,
        gives_old_value: bool,
    ) -> Flow<'a> {
        let mut value = self.run(&operands[1])?;
        let Some(slot) = self.slot(&operands[0])? else {
            match &operands[0].children[..] {
                [array, _] if self.is_array(array) => return Err(Stop::Unknown(self.last_unknown)),
                [base, index] => {
                    let pointer = self.run(base)?;
                    self.run(index)?;
                    self.is_text_changed |= matches!(pointer, Value::Pointer { bytes: None, .. });
                    if let (Kind::Variable(id), Value::Pointer { bytes: Some(_), .. }) =
                        (&base.kind, pointer)
                    {
                        self.locals.forget(*id);
                        self.store(Slot { variable: *id, element: None }, Value::Unknown);
                    }
                }
                other => _ = self.run_all(other)?,
            }
            return Ok(if operator.is_none() { value } else { Value::Unknown });
        };
        let mut old = Value::Unknown;
        if let Some(operator) = operator {
            old = self.load(slot);
            value = operator.apply(&old, &value);
        }
        self.store(slot, value.clone());
        Ok(if gives_old_value { old } else { value })
    }
}
