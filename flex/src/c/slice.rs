//! Removes the code that cannot change the tokens, such as that for values and locations.

use std::collections::HashSet;

use super::calls::{mark_undefined_statements, reports_error};
use super::library::Routine;
use super::syntax::{Kind, Node, Program};
use super::tokens::Token;

/// After this many rounds all code is kept, which is slower to run and no less right.
const MAX_ROUNDS: usize = 32;

/// Cuts `actions` and the program's functions down. `setup` states values that hold throughout.
/// Gives the functions that `parser_code` calls and that change what the scanner does.
pub(crate) fn slice(
    program: &mut Program,
    actions: &mut [Node],
    setup: &Node,
    parser_code: &[Token],
) -> Vec<String> {
    for index in 0..program.functions.len() {
        if let Some(mut body) = program.functions[index].body.clone() {
            mark_undefined_statements(&mut body, program);
            program.functions[index].body = Some(body);
        }
    }
    actions.iter_mut().for_each(|action| mark_undefined_statements(action, program));
    let called: HashSet<&str> = parser_code
        .windows(2)
        .filter(|pair| pair[1].is("("))
        .filter_map(|pair| pair[0].name())
        .collect();
    let is_steering = |name: &str| called.contains(name) && !reports_error(&name.to_lowercase());
    mark_volatile(program, actions, parser_code, is_steering);
    setup.visit(&mut |node| {
        if let Some(variable) = node.assigned_variable() {
            program.variables[variable.0].is_volatile = false;
        }
    });

    let count = program.functions.len();
    let mut slicer = Slicer {
        is_read: vec![false; program.variables.len()],
        has_effect: vec![false; count],
        is_called: vec![false; count],
        has_changed: true,
    };
    let mut sliced = (Vec::new(), vec![None; count]);
    let mut rounds = 0;
    while std::mem::take(&mut slicer.has_changed) {
        rounds += 1;
        if rounds == MAX_ROUNDS {
            for flags in [&mut slicer.is_read, &mut slicer.has_effect, &mut slicer.is_called] {
                flags.fill(true);
            }
        }
        sliced.0 = actions.iter().map(|action| slicer.statement(program, action)).collect();
        for (index, function) in program.functions.iter().enumerate() {
            let Some(body) = &function.body else { continue };
            if !slicer.has_effect[index] && slicer.has_effect(body) {
                (slicer.has_effect[index], slicer.has_changed) = (true, true);
            }
            sliced.1[index] = slicer.is_called[index].then(|| slicer.statement(program, body));
        }
    }
    actions.clone_from_slice(&sliced.0);
    let functions = program.functions.iter().zip(&slicer.has_effect);
    let steering = functions.filter(|(f, has_effect)| **has_effect && is_steering(&f.name));
    let steering = steering.map(|(function, _)| function.name.to_string()).collect();
    program.functions.iter_mut().zip(sliced.1).for_each(|(function, body)| function.body = body);
    steering
}

/// Finds the variables that the parser changes, and those that are changed through pointers.
fn mark_volatile(
    program: &mut Program,
    actions: &[Node],
    parser_code: &[Token],
    is_steering: impl Fn(&str) -> bool,
) {
    let assigns = |token: &Token| {
        ["=", "+=", "-=", "|=", "&=", "^=", "++", "--"].iter().any(|sign| token.is(sign))
    };
    let assigned_by_parser: HashSet<&str> = (parser_code.windows(2))
        .filter_map(|pair| match pair {
            [Token::Name(name), sign] if assigns(sign) => Some(&**name),
            [Token::Punctuation("++" | "--"), Token::Name(name)] => Some(&**name),
            _ => None,
        })
        .collect();
    let Program { variables, functions, .. } = program;
    for function in functions.iter().filter(|function| is_steering(&function.name)) {
        function.body.iter().for_each(|body| {
            body.visit(&mut |node| {
                if let Some(id) = node.assigned_variable() {
                    variables[id.0].is_volatile |= !variables[id.0].is_local;
                }
            });
        });
    }
    for code in actions.iter().chain(functions.iter().flat_map(|function| &function.body)) {
        code.visit(&mut |node| {
            let skipped = usize::from(matches!(node.kind, Kind::Index | Kind::Assign { .. }));
            for (index, child) in node.children.iter().enumerate().skip(skipped) {
                let Kind::Variable(id) = child.kind else { continue };
                let parameter = match node.kind {
                    Kind::Call(function) => functions[function.0].parameters.get(index),
                    _ => None,
                };
                let is_shared =
                    parameter.is_some_and(|parameter| variables[parameter.0].is_volatile);
                variables[id.0].is_volatile |= variables[id.0].is_array || is_shared;
            }
        });
    }
    let volatile: HashSet<_> =
        variables.iter().filter(|v| v.is_volatile).map(|v| v.name.clone()).collect();
    for variable in variables.iter_mut().filter(|variable| !variable.is_local) {
        let member = variable.name.rsplit(['.', '>']).next().unwrap_or_default();
        let owner = variable.name.split_once('.').map(|(owner, _)| owner);
        variable.is_volatile |= assigned_by_parser.contains(member)
            || owner.is_some_and(|owner| volatile.contains(owner));
    }
}

struct Slicer {
    /// By variable: code that is kept reads it.
    is_read: Vec<bool>,
    /// By function.
    has_effect: Vec<bool>,
    /// By function: code that is kept calls it.
    is_called: Vec<bool>,
    has_changed: bool,
}

/// Whether `node` can jump to somewhere outside itself.
fn jumps(node: &Node, breaks_out: bool, continues_out: bool) -> bool {
    let (breaks_out, continues_out) = match node.kind {
        Kind::Return => return true,
        Kind::Break => return breaks_out,
        Kind::Continue => return continues_out,
        Kind::Loop { .. } => (false, false),
        Kind::Switch => (false, continues_out),
        _ => (breaks_out, continues_out),
    };
    node.children.iter().any(|child| jumps(child, breaks_out, continues_out))
}

impl Slicer {
    fn has_effect(&self, node: &Node) -> bool {
        node.any(&mut |node| match node.kind {
            Kind::Refuse | Kind::MayReturn(_) | Kind::Unreadable(_) => true,
            Kind::Routine(routine) => routine.has_effect(),
            Kind::Call(function) => self.has_effect[function.0],
            Kind::Assign { .. } => match node.assigned_variable() {
                Some(variable) => self.is_read[variable.0],
                None => matches!(
                    node.children[0].children.first(),
                    Some(Node { kind: Kind::Routine(Routine::Text), .. })
                ),
            },
            _ => false,
        })
    }

    fn statement(&mut self, program: &Program, node: &Node) -> Node {
        if !(matches!(node.kind, Kind::Case) || jumps(node, true, true) || self.has_effect(node)) {
            return Node::nothing();
        }
        let first_statement = match node.kind {
            Kind::Block => 0,
            Kind::If | Kind::Loop { .. } | Kind::Switch => 1,
            _ => return self.expression(program, node),
        };
        let (tests, statements) = node.children.split_at(first_statement);
        let mut children: Vec<Node> =
            tests.iter().map(|test| self.expression(program, test)).collect();
        children.extend(statements.iter().map(|statement| self.statement(program, statement)));
        if matches!(node.kind, Kind::Block | Kind::Switch) {
            children.retain(|child| !child.is_nothing());
        }
        match (&node.kind, &children[..]) {
            (Kind::Block, [only]) if !matches!(only.kind, Kind::Case) => children.remove(0),
            _ => Node::new(node.kind.clone(), children),
        }
    }

    fn expression(&mut self, program: &Program, node: &Node) -> Node {
        let mut kind = node.kind.clone();
        let (used, flag) = match node.kind {
            Kind::Call(id) if program.functions[id.0].body.is_none() => {
                kind = Kind::Unknown(program.functions[id.0].name.trim_start_matches('.').into());
                (0, None)
            }
            Kind::Call(id) => (usize::MAX, Some(&mut self.is_called[id.0])),
            Kind::Variable(id) if !program.variables[id.0].is_volatile => {
                (0, Some(&mut self.is_read[id.0]))
            }
            Kind::Unknown(_) | Kind::MayReturn(_) => (0, None),
            Kind::Comma => (1, None),
            _ => (usize::MAX, None),
        };
        if let Some(flag) = flag {
            self.has_changed |= !std::mem::replace(flag, true);
        }
        // Only the last `used` children give values. The others are there for their effects.
        let first_used = node.children.len().saturating_sub(used);
        let mut children = Vec::new();
        for (index, child) in node.children.iter().enumerate() {
            if index >= first_used || self.has_effect(child) {
                children.push(self.expression(program, child));
            }
        }
        match kind {
            Kind::Comma if children.len() == 1 => children.remove(0),
            _ => Node::new(kind, children),
        }
    }
}
