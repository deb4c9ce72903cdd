//! Runs an action along one path through its unknown conditions.

use super::library::{Operator, Routine};
use super::state::{Slot, State, Value, Values};
use super::syntax::{FunctionId, Kind, Node, Program};
use crate::file::Condition;

/// Steps that an action may take, and as many again for each byte that it matches or reads.
const STEPS: usize = 20_000;
const STEPS_PER_BYTE: usize = 200;
/// Unknown conditions on one path.
const MAX_DECISIONS: usize = 12;
const MAX_CALL_DEPTH: usize = 8;

/// The bytes that a rule matched, which its action may change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Match {
    /// Where `yytext` starts.
    pub start: usize,
    /// Where `yytext` ends.
    pub end: usize,
    /// Where the next match starts.
    pub next: usize,
    /// The next match is added to this one.
    pub continues: bool,
}

impl Match {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end, next: end, continues: false }
    }
}

/// How an action ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Exit {
    Skip,
    Return(i64),
}

pub(super) enum Stop<'a> {
    Return(Value),
    Break,
    Continue,
    /// `return yylex()`.
    Rescan,
    Refuse,
    /// What happens depends on this, whose value is not known.
    Unknown(&'a str),
    Unreadable(&'a str),
}

pub(super) struct Interpreter<'a> {
    program: &'a Program,
    source: &'a [u8],
    pub state: State,
    pub matched: Match,
    /// The branches to take at unknown conditions. After these, `true` is taken and added.
    pub decisions: Vec<bool>,
    decided: usize,
    /// What the last unknown value came from.
    pub last_unknown: &'a str,
    /// What each decision depended on.
    pub causes: Vec<&'a str>,
    /// A statement that may have returned.
    pub undefined: Option<&'a str>,
    locals: Values,
    calls: Vec<FunctionId>,
    steps: usize,
    is_text_changed: bool,
    has_buffer: bool,
}

type Flow<'a> = Result<Value, Stop<'a>>;

pub(super) fn initial_value(program: &Program, slot: Slot) -> Value {
    let variable = &program.variables[slot.variable.0];
    if variable.is_array == slot.element.is_some() {
        variable.initial.clone()
    } else {
        Value::Unknown
    }
}

impl<'a> Interpreter<'a> {
    pub fn new(program: &'a Program, source: &'a [u8], state: State, matched: Match) -> Self {
        Self {
            program,
            source,
            state,
            matched,
            decisions: Vec::new(),
            decided: 0,
            last_unknown: "a value",
            causes: Vec::new(),
            undefined: None,
            locals: Values::default(),
            calls: Vec::new(),
            steps: STEPS + STEPS_PER_BYTE * (matched.end - matched.start),
            is_text_changed: false,
            has_buffer: true,
        }
    }

    fn decide(&mut self, value: &Value) -> Result<bool, Stop<'a>> {
        if let Some(truth) = value.truth() {
            return Ok(truth);
        } else if self.decided == MAX_DECISIONS {
            return Err(Stop::Unknown(self.last_unknown));
        } else if self.decided == self.decisions.len() {
            self.decisions.push(true);
        }
        self.causes.push(self.last_unknown);
        self.decided += 1;
        Ok(self.decisions[self.decided - 1])
    }

    fn test(&mut self, condition: &'a Node) -> Result<bool, Stop<'a>> {
        let value = self.run(condition)?;
        self.decide(&value)
    }

    fn run_all(&mut self, nodes: &'a [Node]) -> Flow<'a> {
        nodes.iter().try_fold(Value::Unknown, |_, node| self.run(node))
    }

    pub fn run(&mut self, node: &'a Node) -> Flow<'a> {
        self.steps =
            self.steps.checked_sub(1).ok_or(Stop::Unreadable("it does not end on some texts"))?;
        let children = &node.children[..];
        Ok(match &node.kind {
            Kind::Integer(value) => Value::Integer(*value),
            Kind::Token(code) => Value::Integer((*code).into()),
            Kind::Condition(number) => Value::Integer((*number).into()),
            Kind::String(bytes) => Value::Pointer { bytes: Some(bytes.clone()), offset: 0 },
            Kind::Variable(variable) => self.load(Slot { variable: *variable, element: None }),
            Kind::Unknown(name) | Kind::MayReturn(name) => {
                self.run_all(children)?;
                self.last_unknown = name;
                if matches!(node.kind, Kind::MayReturn(_)) {
                    self.undefined = Some(name);
                }
                Value::Unknown
            }
            Kind::Index => match self.slot(node)? {
                Some(slot) => self.load(slot),
                None if self.is_array(&children[0]) => Value::Unknown,
                None => {
                    let address =
                        Operator::Add.apply(&self.run(&children[0])?, &self.run(&children[1])?);
                    self.byte_at(&address)
                        .map_or(Value::Unknown, |byte| Value::Integer((byte as i8).into()))
                }
            },
            Kind::Binary(operator) => {
                operator.apply(&self.run(&children[0])?, &self.run(&children[1])?)
            }
            Kind::And | Kind::Or => self.logical(children, matches!(node.kind, Kind::Or))?,
            Kind::Choice | Kind::If => {
                let branch = if self.test(&children[0])? { 1 } else { 2 };
                self.run(&children[branch])?
            }
            Kind::Comma | Kind::Block => self.run_all(children)?,
            Kind::Assign { operator, gives_old_value } => {
                self.assign(children, *operator, *gives_old_value)?
            }
            Kind::Call(function) => self.call(*function, children)?,
            Kind::Routine(routine) => self.routine(*routine, children)?,
            Kind::Loop { tests_first } => self.repeat(children, *tests_first)?,
            Kind::Switch => self.switch(children)?,
            Kind::Case => Value::Unknown,
            Kind::Return => match children {
                [Node { kind: Kind::Routine(Routine::Lex), .. }] if self.calls.is_empty() => {
                    return Err(Stop::Rescan);
                }
                _ => return Err(Stop::Return(self.run_all(children)?)),
            },
            Kind::Break => return Err(Stop::Break),
            Kind::Continue => return Err(Stop::Continue),
            Kind::Refuse => return Err(Stop::Refuse),
            Kind::Unreadable(reason) => return Err(Stop::Unreadable(reason)),
        })
    }

    /// `||` if `deciding` is true, and `&&` if not.
    fn logical(&mut self, operands: &'a [Node], deciding: bool) -> Flow<'a> {
        let left = self.run(&operands[0])?;
        let has_effect =
            &mut |node: &Node| node.reaches_further() || matches!(node.kind, Kind::Assign { .. });
        if left == Value::Unknown && !operands[1].any(has_effect) {
            let decides = self.run(&operands[1])?.truth() == Some(deciding);
            return Ok(if decides { deciding.into() } else { Value::Unknown });
        }
        if self.decide(&left)? == deciding {
            return Ok(deciding.into());
        }
        Ok(self.run(&operands[1])?.truth().map_or(Value::Unknown, Value::from))
    }

    fn repeat(&mut self, parts: &'a [Node], mut tests: bool) -> Flow<'a> {
        loop {
            if std::mem::replace(&mut tests, true) {
                let condition = self.run(&parts[0])?;
                if condition == Value::Unknown && self.forget_assigned(parts)
                    || !self.decide(&condition)?
                {
                    break;
                }
            }
            match self.run(&parts[1]) {
                Ok(_) | Err(Stop::Continue) => self.run(&parts[2])?,
                Err(Stop::Break) => break,
                stop => return stop,
            };
        }
        Ok(Value::Unknown)
    }

    /// If `code` does nothing but assign to variables, stands in for any number of runs of it.
    fn forget_assigned(&mut self, code: &[Node]) -> bool {
        let mut assigned = Vec::new();
        let does_more = &mut |node: &Node| match node.kind {
            Kind::Assign { .. } => match node.children[0].kind {
                Kind::Variable(variable) => {
                    assigned.push(variable);
                    false
                }
                _ => true,
            },
            Kind::Return => true,
            _ => node.reaches_further(),
        };
        if code.iter().any(|node| node.any(does_more)) {
            return false;
        }
        assigned
            .into_iter()
            .for_each(|variable| self.store(Slot { variable, element: None }, Value::Unknown));
        true
    }

    fn switch(&mut self, parts: &'a [Node]) -> Flow<'a> {
        let (value, mut start) = (self.run(&parts[0])?, parts.len());
        for (index, part) in parts.iter().enumerate() {
            let Kind::Case = part.kind else { continue };
            let Some(label) = part.children.first() else {
                start = index;
                continue;
            };
            let is_equal = Operator::Equal.apply(&value, &self.run(label)?);
            if self.decide(&is_equal)? {
                start = index;
                break;
            }
        }
        match self.run_all(&parts[start..]) {
            Err(Stop::Break) => Ok(Value::Unknown),
            flow => flow,
        }
    }

    fn is_array(&self, node: &Node) -> bool {
        matches!(node.kind, Kind::Variable(id) if self.program.variables[id.0].is_array)
    }

    /// The variable or the known element that `node` is.
    fn slot(&mut self, node: &'a Node) -> Result<Option<Slot>, Stop<'a>> {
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

    fn load(&mut self, slot: Slot) -> Value {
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

    fn store(&mut self, slot: Slot, value: Value) {
        match (self.program.variables[slot.variable.0].is_local, value) {
            (true, value) => self.locals.set(slot, value),
            // `yytext` does not outlast the action.
            (false, Value::Pointer { bytes: None, .. }) => {
                self.state.values.set(slot, Value::Unknown)
            }
            (false, value) => self.state.values.set(slot, value),
        }
    }

    fn assign(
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

    fn call(&mut self, id: FunctionId, arguments: &'a [Node]) -> Flow<'a> {
        let Some(function) = self.program.functions.get(id.0) else { return Ok(Value::Unknown) };
        let Some(body) = &function.body else { return Ok(Value::Unknown) };
        if self.calls.len() == MAX_CALL_DEPTH || self.calls.contains(&id) {
            return Err(Stop::Unreadable("its functions are recursive, or nest too deeply"));
        }
        let values =
            arguments.iter().map(|argument| self.run(argument)).collect::<Result<Vec<_>, _>>()?;
        let mut values = values.into_iter();
        for &variable in &function.parameters {
            self.locals
                .set(Slot { variable, element: None }, values.next().unwrap_or(Value::Unknown));
        }
        self.calls.push(id);
        let undefined = self.undefined;
        let flow = self.run(body);
        self.undefined = undefined;
        self.calls.pop();
        match flow {
            Err(Stop::Return(value)) => Ok(value),
            flow => flow.map(|_| Value::Unknown),
        }
    }

    fn text(&self) -> Option<&'a [u8]> {
        (!self.is_text_changed).then(|| &self.source[self.matched.start..self.matched.end])
    }

    fn byte_at(&self, address: &Value) -> Option<u8> {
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

    fn routine(&mut self, routine: Routine, arguments: &'a [Node]) -> Flow<'a> {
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
            Routine::PopBuffer if start == self.source.len() => self.has_buffer = false,
            Routine::PopBuffer => return Err(Stop::Unreadable("it switches to other input")),
            Routine::Lex => return Err(Stop::Unreadable("it calls `yylex`")),
        }
        Ok(Value::Unknown)
    }
}
