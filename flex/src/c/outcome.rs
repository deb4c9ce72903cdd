//! What an action does, if all paths through its unknown conditions agree.

use super::interpret::{Exit, Interpreter, Match, Stop, initial_value};
use super::state::{State, Value};
use super::syntax::{Node, Program};
use crate::file::Condition;

const MAX_PATHS: usize = 256;

pub(crate) struct Outcome {
    pub exit: Exit,
    /// Some path reports an error, on a condition that is not known.
    pub may_refuse: bool,
}

pub(crate) enum Failure {
    /// It reports an error.
    Refused,
    /// Why it is not understood.
    Unread(String),
}

fn depends_on(name: &str) -> Failure {
    Failure::Unread(format!("what it does depends on `{name}`"))
}

/// The value of an expression before any action has run.
pub(super) fn constant(program: &Program, node: &Node) -> Value {
    let matched = Match::new(0, 0);
    let mut interpreter = Interpreter::new(program, &[], State::new(Condition::INITIAL), matched);
    let value = interpreter.run(node).ok();
    value.filter(|_| interpreter.decisions.is_empty()).unwrap_or(Value::Unknown)
}

/// Runs `action`, and changes `state` and `matched` as it does.
pub(crate) fn run(
    program: &Program,
    action: &Node,
    source: &[u8],
    state: &mut State,
    matched: &mut Match,
) -> Result<Outcome, Failure> {
    let simple = |exit| Ok(Outcome { exit, may_refuse: false });
    if action.is_nothing() {
        return simple(Exit::Skip);
    } else if let Some(code) = action.constant_token() {
        return simple(Exit::Return(code.into()));
    }
    let (mut agreed, mut may_refuse): (Option<(Exit, State, Match)>, _) = (None, false);
    let (mut decisions, mut agreed_decisions) = (Vec::new(), Vec::new());
    for count in 1.. {
        let mut path = Interpreter::new(program, source, state.clone(), *matched);
        path.decisions = decisions;
        let flow = path.run(action);
        // No source that has a verdict includes another, so there is none to go back to.
        let may_be_included = matched.is_end && !path.decisions.is_empty();
        let goes_on = may_be_included
            && path.state.condition == state.condition
            && path.state.stack == state.stack;
        let exit = match flow {
            Err(Stop::SwitchInput) if may_be_included => None,
            Ok(_) if goes_on && path.undefined.is_none() => None,
            Err(Stop::SwitchInput) => {
                return Err(Failure::Unread("it switches to other input".into()));
            }
            Err(Stop::Refuse) => {
                may_refuse = true;
                None
            }
            Err(Stop::Return(Value::Integer(code))) => Some(Exit::Return(code)),
            Err(Stop::Return(_)) => return Err(depends_on(path.last_unknown)),
            Err(Stop::Unknown(name)) => return Err(depends_on(name)),
            Err(Stop::Unreadable(reason)) => return Err(Failure::Unread(reason.into())),
            Ok(_) | Err(Stop::Break | Stop::Continue | Stop::Rescan) => match path.undefined {
                Some(name) => {
                    return Err(Failure::Unread(format!(
                        "`{name}` is not defined in the file, and may return a token"
                    )));
                }
                None => Some(Exit::Skip),
            },
        };
        let turn = path.decisions.iter().zip(&agreed_decisions).take_while(|(a, b)| a == b).count();
        let cause = path.causes.get(turn).copied().unwrap_or(path.last_unknown);
        match (exit, &mut agreed) {
            (None, _) => {}
            (Some(exit), None) => {
                agreed = Some((exit, path.state, path.matched));
                agreed_decisions.clone_from(&path.decisions);
            }
            (Some(exit), Some((other_exit, other, other_match))) => {
                let this = &path.state;
                if (exit, path.matched, this.condition, &this.stack, this.at_line_start)
                    != (
                        *other_exit,
                        *other_match,
                        other.condition,
                        &other.stack,
                        other.at_line_start,
                    )
                {
                    return Err(depends_on(cause));
                }
                other.values.merge(&this.values, |slot| initial_value(program, slot));
            }
        }
        decisions = path.decisions;
        while decisions.pop_if(|taken| !*taken).is_some() {}
        match decisions.last_mut() {
            Some(_) if count == MAX_PATHS => return Err(depends_on(cause)),
            Some(taken) => *taken = false,
            None => break,
        }
    }
    let exit;
    (exit, *state, *matched) = agreed.ok_or_else(|| match may_refuse {
        true => Failure::Refused,
        false => Failure::Unread("it does not end the input".into()),
    })?;
    Ok(Outcome { exit, may_refuse })
}
