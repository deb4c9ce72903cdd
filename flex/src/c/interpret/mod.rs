//! Runs an action along one path through its unknown conditions.

mod routines;
mod variables;

use super::library::{Operator, Routine};
use super::state::{Slot, State, Value, Values};
use super::syntax::{FunctionId, Kind, Node, Program};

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
    /// It is the match of `<<EOF>>`.
    pub is_end: bool,
}

impl Match {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end, next: end, continues: false, is_end: false }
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
    SwitchInput,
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
}
