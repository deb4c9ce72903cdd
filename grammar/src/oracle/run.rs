//! One pass of the LR automaton over some tokens, which links up their tree as it goes.

use carbon_syntax::{Node, TokenId, TokenKind, Tokens, Tree};

use super::side_rules::{Breach, Scope, SideRules, terminal};
use super::table::{Action, Reduction, State, Table};
use super::{Oracle, Reason, Rejection};
use crate::lower::Part;

/// A symbol that has been read.
#[derive(Clone, Copy, Default)]
struct Entry {
    state: State,
    scope: Scope,
    /// The ends of a nonterminal's chain of nodes. A token has its own index in `first`.
    first: u32,
    last: u32,
}

pub(super) struct Run<'a> {
    oracle: &'a Oracle,
    tokens: &'a Tokens,
    side_rules: SideRules<'a>,
    stack: Vec<Entry>,
    /// Each node, and the index of the next in postorder.
    links: Vec<(Node, u32)>,
}

impl<'a> Run<'a> {
    pub(super) fn new(oracle: &'a Oracle, tokens: &'a Tokens) -> Self {
        let mut stack = Vec::with_capacity(64);
        stack.push(Entry { state: Table::START, ..Entry::default() });
        let links = Vec::with_capacity(tokens.kinds().len() * 5 / 4);
        let side_rules = SideRules::new(tokens);
        Self { oracle, tokens, side_rules, stack, links }
    }

    pub(super) fn finish(mut self) -> Result<Tree, Rejection> {
        for token in self.tokens.ids() {
            self.step(token)?;
        }
        let table = &self.oracle.table;
        let file = table.kernel(self.top().state).next().expect("a file has been read").reduction;
        let mut at = self.link(&table.reductions[usize::from(file)]).0;
        let in_postorder = (0..self.links.len()).map(|_| {
            let node;
            (node, at) = self.links[at as usize];
            node
        });
        Ok(Tree::new(in_postorder.collect()))
    }

    /// Where a word's kind depends on the next token, and only its other kind fits, it is that next
    /// token that cannot continue.
    fn step(&mut self, token: TokenId) -> Result<(), Rejection> {
        use TokenKind::{Fn, LambdaFn, Package, PackageBeforePeriod};
        let (tokens, kind) = (self.tokens, terminal(self.tokens, token));
        let here = |(token, reason)| Rejection::at(tokens, token, reason);
        let at_next = |reason| Rejection {
            misread_word: Some(tokens.span(token).start()),
            ..Rejection::at(tokens, token.next(), reason)
        };
        let other = match kind {
            Package => PackageBeforePeriod,
            Fn => LambdaFn,
            PackageBeforePeriod | LambdaFn => kind.plain(),
            _ => return self.read(token, kind).map_err(here),
        };
        if !self.can_shift(kind) {
            self.read(token, other).map_err(here)?;
            return Err(at_next(Reason::Unexpected));
        }
        // Wherever a side rule bars a lambda, a function could start.
        let place =
            |breach: Breach| if kind == LambdaFn { at_next(breach.1) } else { here(breach) };
        self.read(token, kind).map_err(place)
    }

    /// An LALR automaton may reduce before it finds an error, so this leaves the stack alone.
    fn can_shift(&self, kind: TokenKind) -> bool {
        let table = &self.oracle.table;
        let (mut state, mut height) = (self.top().state, self.stack.len());
        while let Action::Reduce(index) = table.action(state, kind) {
            let reduction = &table.reductions[usize::from(index)];
            height -= reduction.alternative.symbols.len() - 1;
            state = self.state_after(reduction, height - 1);
        }
        table.action(state, kind) != Action::Error
    }

    fn read(&mut self, token: TokenId, kind: TokenKind) -> Result<(), Breach> {
        let Oracle { table, roles, starts } = self.oracle;
        loop {
            let (action, top) = (self.after_unit_reductions(kind), self.top());
            match action {
                Action::Error => return Err((token, Reason::Unexpected)),
                Action::Reduce(index) => self.reduce(&table.reductions[usize::from(index)]),
                Action::Shift(state) => {
                    let (role, start) = (roles[usize::from(state)], starts[usize::from(top.state)]);
                    let scope = self.side_rules.shift(token, role, start, top.scope)?;
                    self.stack.push(Entry { state, scope, first: token.index() as u32, last: 0 });
                    return Ok(());
                }
            }
        }
    }

    /// Most reductions only pass an expression up from one level to the next. Gives the action after them.
    fn after_unit_reductions(&mut self, kind: TokenKind) -> Action {
        let table = &self.oracle.table;
        let [.., below, top] = &mut self.stack[..] else { return table.action(Table::START, kind) };
        loop {
            let action = table.action(top.state, kind);
            let Action::Reduce(index) = action else { return action };
            let reduction = &table.reductions[usize::from(index)];
            if !reduction.is_unit {
                return action;
            }
            (top.state, top.scope) = (table.after(below.state, reduction), below.scope);
        }
    }

    fn top(&self) -> Entry {
        self.stack[self.stack.len() - 1]
    }

    /// `base` is where the first symbol of `reduction` is on the stack.
    fn state_after(&self, reduction: &Reduction, base: usize) -> State {
        self.oracle.table.after(self.stack[base - 1].state, reduction)
    }

    fn reduce(&mut self, reduction: &Reduction) {
        let base = self.stack.len() - reduction.alternative.symbols.len();
        let (first, last) = self.link(reduction);
        let (state, scope) = (self.state_after(reduction, base), self.stack[base - 1].scope);
        self.stack[base] = Entry { state, scope, first, last };
        self.stack.truncate(base + 1);
    }

    /// Chains the nodes of the symbols on top of the stack, and gives the first and the last.
    fn link(&mut self, reduction: &Reduction) -> (u32, u32) {
        let symbols = &self.stack[self.stack.len() - reduction.alternative.symbols.len()..];
        let mut chain = None;
        for &part in &reduction.parts {
            let (first, last) = match part {
                Part::Subtrees(position) => (symbols[position].first, symbols[position].last),
                Part::Node(kind, position) => {
                    let index = self.links.len() as u32;
                    let token = TokenId::new(symbols[position].first as usize);
                    self.links.push((Node::new(kind, token), 0));
                    (index, index)
                }
            };
            chain = Some(match chain {
                None => (first, last),
                Some((start, end)) => {
                    self.links[end as usize].1 = first;
                    (start, last)
                }
            });
        }
        chain.expect("every alternative gives a node")
    }
}
