//! From the code of a Flex file to the actions that are run.

use crate::c::{
    self, Exit, Failure, Kind, Match, Names, Node, Preprocessor, Program, Routine, State,
};
use crate::error::{Error, ErrorKind};
use crate::file::{Condition, File};
use crate::options::Options;

#[derive(Clone)]
pub(crate) struct Actions {
    pub program: Program,
    /// One for each rule of the file.
    pub of_rules: Vec<Node>,
    /// The code before the first rule.
    pub entry: Node,
    /// `YY_USER_ACTION`, for rules that have no code.
    pub before_each: Node,
    pub initial: State,
    /// Functions of the file that the parser calls, and that change what the scanner does.
    pub steering_functions: Vec<String>,
}

impl Actions {
    pub fn read(file: &File, options: &Options) -> Result<Self, Error> {
        let is_token = |name: &str| (options.token)(name).is_some();
        let mut preprocessor = Preprocessor::new(options.header, &is_token);
        let conditions = file.conditions.iter().map(|condition| condition.name.clone()).collect();
        let mut names = Names::new(options.token, conditions, file.prefix.clone());
        names.declarations(&preprocessor.overrides(options.prologue.as_bytes()));
        names.declarations(&preprocessor.declarations(&file.prologue));

        let mut read = |parts: &[&[u8]], shares_variables| {
            names.statements(&preprocessor.action(&parts.join(&b'\n')), shares_variables)
        };
        let mut entry = read(&[&file.entry], true);
        let setup = read(&[options.setup.as_bytes(), b";YY_USER_INIT;"], false);
        let before_each = read(&[b"YY_USER_ACTION;"], false);
        if options.start_condition.is_some() {
            entry
                .children
                .retain(|statement| !matches!(statement.kind, Kind::Routine(Routine::Begin)));
        }
        let mut nodes = vec![entry, setup.clone(), before_each];
        let mut shared: &[u8] = &[];
        for rule in file.rules.iter().rev() {
            shared = rule.action.as_deref().unwrap_or(shared);
            let before: &[u8] = if rule.pattern.is_some() { b"YY_USER_ACTION;" } else { b"" };
            nodes.push(read(&[before, shared], false));
        }
        names.declarations(&preprocessor.declarations(&file.epilogue));
        if preprocessor.is_exhausted() {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "the file's code is too large with its macros expanded",
            ));
        }

        let mut program = names.program;
        let steering_functions =
            c::slice(&mut program, &mut nodes, &setup, &c::tokenize(options.parser_code));
        let of_rules = nodes.drain(3..).rev().collect();
        let [entry, setup, before_each] = nodes.try_into().expect("three are left");
        let initial = initial_state(file, options, &program, &setup)?;
        Ok(Self { program, of_rules, entry, before_each, initial, steering_functions })
    }

    /// Visits `action` and the functions that it calls.
    pub fn visit(&self, action: &Node, visitor: &mut impl FnMut(&Node)) {
        let (mut pending, mut seen) = (vec![action], Vec::new());
        while let Some(code) = pending.pop() {
            code.visit(&mut |node| {
                visitor(node);
                if let Kind::Call(function) = node.kind
                    && !seen.contains(&function)
                {
                    seen.push(function);
                    pending.extend(&self.program.functions[function.0].body);
                }
            });
        }
    }

    /// The codes of the tokens that `action` names.
    pub fn named_tokens(&self, action: &Node) -> Vec<u32> {
        let mut tokens = Vec::new();
        self.visit(action, &mut |node| {
            if let Kind::Token(code) = node.kind {
                tokens.push(code);
            }
        });
        tokens.sort_unstable();
        tokens.dedup();
        tokens
    }
}

fn initial_state(
    file: &File,
    options: &Options,
    program: &Program,
    setup: &Node,
) -> Result<State, Error> {
    let condition = options.start_condition.map_or(Ok(Condition::INITIAL), |name| {
        file.condition(name)
            .ok_or_else(|| Error::malformed(format!("there is no start condition `{name}`")))
    })?;
    let mut state = State::new(condition);
    let problem = match c::run(program, setup, &[], &mut state, &mut Match::new(0, 0)) {
        Ok(outcome) if outcome.exit == Exit::Skip => return Ok(state),
        Ok(_) => "it returns".into(),
        Err(Failure::Refused) => "it reports an error".into(),
        Err(Failure::Unread(reason)) => reason,
    };
    Err(Error::new(
        ErrorKind::Unsupported,
        format!("the setup or `YY_USER_INIT` cannot be run: {problem}"),
    ))
}
