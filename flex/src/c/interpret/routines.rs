//! What Flex's own macros and functions do.

use super::{Flow, Interpreter, Match, STEPS_PER_BYTE, Stop};
use crate::c::library::Routine;
use crate::c::state::Value;
use crate::c::syntax::Node;
use crate::file::Condition;

impl<'a> Interpreter<'a> {
    fn text(&self) -> Option<&'a [u8]> {
        (!self.is_text_changed).then(|| &self.source[self.matched.start..self.matched.end])
    }

    pub(super) fn byte_at(&self, address: &Value) -> Option<u8> {
        let Value::Pointer { bytes, offset } = address else { return None };
        let (text, offset) = (bytes.as_deref().or(self.text())?, usize::try_from(*offset).ok()?);
        if offset == text.len() { Some(0) } else { text.get(offset).copied() }
    }

    fn integer(&mut self, arguments: &'a [Node]) -> Result<i64, Stop<'a>> {
        match self.run_all(&arguments[..arguments.len().min(1)])? {
            Value::Integer(value) => Ok(value),
            _ => Err(Stop::Unknown(self.last_unknown)),
        }
    }

    pub(super) fn routine(&mut self, routine: Routine, arguments: &'a [Node]) -> Flow<'a> {
        let number = |condition: Condition| Value::Integer(condition.0.into());
        let Match { start, end, next, .. } = self.matched;
        match routine {
            Routine::Text => return Ok(Value::Pointer { bytes: None, offset: 0 }),
            Routine::Length => return Ok(Value::Integer((end - start) as i64)),
            Routine::Start => return Ok(number(self.state.condition)),
            Routine::TopState => return Ok(self.state.stack.top().map_or(Value::Unknown, number)),
            Routine::AtLineStart => return Ok(self.state.at_line_start.into()),
            Routine::HasBuffer => return Ok(self.has_buffer.into()),
            Routine::Pure(function) => {
                let values =
                    arguments.iter().map(|node| self.run(node)).collect::<Result<Vec<_>, _>>()?;
                return Ok(function.call(&values, self.text()).unwrap_or(Value::Unknown));
            }
            Routine::Input => {
                let Some(&byte) = self.source.get(next) else { return Ok(Value::Integer(0)) };
                self.matched.next += 1;
                self.steps += STEPS_PER_BYTE;
                self.state.at_line_start = byte == b'\n';
                return Ok(Value::Integer(byte.into()));
            }
            Routine::Begin | Routine::PushState => {
                let condition = u16::try_from(self.integer(arguments)?).ok().map(Condition);
                let condition =
                    condition.filter(|condition| condition.index() < self.program.condition_count);
                if matches!(routine, Routine::PushState) {
                    self.state.stack.push(self.state.condition);
                }
                self.state.condition =
                    condition.ok_or(Stop::Unreadable("it enters no start condition"))?;
            }
            // Flex ends the program if the stack is empty.
            Routine::PopState => {
                self.state.condition = self.state.stack.pop().ok_or(Stop::Refuse)?
            }
            Routine::Less => {
                let length = usize::try_from(self.integer(arguments)?)
                    .ok()
                    .filter(|&length| length <= end - start);
                self.matched.end = start
                    + length.ok_or(Stop::Unreadable("`yyless` keeps more than was matched"))?;
                self.matched.next = self.matched.end;
            }
            Routine::Unput => {
                let byte = self.integer(arguments)? as u8;
                if next == start || self.source[next - 1] != byte {
                    return Err(Stop::Unreadable("`unput` adds text that is not in the source"));
                }
                self.matched.next -= 1;
                self.steps = self.steps.saturating_sub(STEPS_PER_BYTE * usize::from(next > end));
            }
            Routine::More => self.matched.continues = true,
            Routine::SetLineStart => self.state.at_line_start = self.integer(arguments)? != 0,
            Routine::PopBuffer if self.matched.is_end => self.has_buffer = false,
            Routine::PopBuffer | Routine::SwitchBuffer => return Err(Stop::SwitchInput),
            Routine::Lex => return Err(Stop::Unreadable("it calls `yylex`")),
        }
        Ok(Value::Unknown)
    }
}
