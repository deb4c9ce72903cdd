//! The loop, and the few things that every handler does.
//!
//! A handler adds nodes and pushes states, the next state last. Where the next state is known and
//! cannot lead back to the caller, the handler calls it directly and saves a trip through the loop.

use std::hint::cold_path;

use carbon_syntax::operators::{Levels, Operators, Slot, operators_in};
use carbon_syntax::parsing::{Expected, Faults, Reading};
use carbon_syntax::{Node, NodeKind, TokenId, TokenKind, Tokens};

use crate::dialect::Dialect;
use crate::packaging::FileOrder;
use crate::state::{Scope, State};

/// Real code has 1.01 to 1.07 nodes a token, by edition.
const TOKENS_PER_SPARE_NODE: usize = 8;

pub(crate) struct Parser<'tokens> {
    pub(crate) tokens: &'tokens Tokens,
    kinds: &'tokens [TokenKind],
    pub(crate) dialect: Dialect,
    pub(crate) operators: &'static Operators,
    /// The levels of an ordinary expression.
    pub(crate) any_expression: Levels,
    /// The next token, and its kind.
    pub(crate) position: TokenId,
    pub(crate) kind: TokenKind,
    pub(crate) stack: Vec<State>,
    pub(crate) nodes: Vec<Node>,
    pub(crate) faults: Faults,
    pub(crate) file_order: FileOrder,
}

impl<'tokens> Parser<'tokens> {
    pub(crate) fn new(tokens: &'tokens Tokens) -> Self {
        let (count, operators) = (tokens.kinds().len(), operators_in(tokens.edition()));
        Self {
            tokens,
            kinds: tokens.kinds(),
            dialect: Dialect::of(tokens.edition()),
            operators,
            any_expression: operators.levels(Slot::EXPRESSION),
            position: TokenId::new(0),
            kind: TokenKind::FileStart,
            stack: Vec::with_capacity(32),
            nodes: Vec::with_capacity(count + count / TOKENS_PER_SPARE_NODE),
            faults: Faults::default(),
            file_order: FileOrder::default(),
        }
    }

    /// Parses the file. `observer` sees the parser before each step, and after the last.
    #[inline(never)]
    pub(crate) fn run(mut self, mut observer: Option<&mut dyn FnMut(&Self)>) -> Reading {
        self.take(NodeKind::FileStart);
        self.push(State::Items { scope: Scope::File, end: NodeKind::FileEnd });
        loop {
            if let Some(observer) = &mut observer {
                cold_path();
                observer(&self);
            }
            match self.stack.pop() {
                Some(state) => self.handle(state),
                None => return Reading::new(self.nodes, self.faults),
            }
        }
    }

    #[inline(always)]
    fn handle(&mut self, state: State) {
        match state {
            State::Items { scope, end } => self.items(scope, end),
            State::AddNode { node, token } => self.add(node, token),
            State::AddMissing(node) => self.add_missing(node),
            State::Close { node, opener } => self.close(node, opener),
            State::Semicolon { node, first } => self.semicolon(node, first),
            State::AfterElement(list) => self.after_element(list),
            State::Element(list) => self.element(list),

            State::AfterImplicitParams { named, first } => self.after_implicit_params(named, first),
            State::AfterParams { named, first } => self.after_params(named, first),
            State::FunctionBody { first } => self.function_body(first),
            State::Body { body, first } => self.body(body, first),
            State::ImplSubject => self.impl_subject(),
            State::ImplAs => self.after_subject(TokenKind::As, NodeKind::ImplTypeAs),
            State::RequireImpls => self.after_subject(TokenKind::Impls, NodeKind::RequireTypeImpls),
            State::Initializer { equal, end, first } => self.initializer(equal, end, first),
            State::Observation(so_far) => self.observation(so_far),

            State::PatternElement(place) => (self.dialect.pattern_element)(self, place),
            State::DefaultValue => self.default_value(),
            State::ParenOrTuplePattern(place) => self.paren_or_tuple_pattern(place),

            State::Statement => self.item(Scope::Block),
            State::Block { first } => self.block(first),
            State::Else { if_token } => self.else_clause(if_token),
            State::ForIn => self.after_subject(TokenKind::In, NodeKind::ForIn),
            State::MatchBody { first } => self.match_body(first),
            State::MatchArms(seen) => self.match_arms(seen),
            State::CaseGuard => self.case_guard(),
            State::CaseBody => self.case_body(),

            State::Expression { slot } => self.longer_expression(slot),
            State::Suffixes { slot } => self.suffixes(slot),
            State::FinishOperator { slot, level, node, token } => {
                self.add(node, token);
                self.after_operand(slot, level);
            }
            State::ParenOrTuple { start, is_ref } => self.paren_or_tuple(start as usize, is_ref),
            State::ArraySize => self.after_subject(TokenKind::Comma, NodeKind::ArrayExprComma),
            State::IfThen { slot, if_token } => self.if_then(slot, if_token),
            State::IfElse { slot, then_token } => self.if_else(slot, then_token),
            State::RequirementOperator { start } => self.requirement_operator(start),
            State::AfterRequirement => self.after_requirement(),
            State::LambdaParams => self.lambda_params(),
            State::LambdaReturnType => self.return_type(),
            State::LambdaBody { slot, keyword } => self.lambda_body(slot, keyword),
        }
    }

    fn items(&mut self, scope: Scope, end: NodeKind) {
        // Brackets always nest, so this is the scope's own end.
        if matches!(self.kind, TokenKind::CloseBrace | TokenKind::FileEnd) {
            self.take(end);
            return;
        }
        self.push(State::Items { scope, end });
        self.item(scope);
    }

    #[inline(never)]
    fn item(&mut self, scope: Scope) {
        if scope != Scope::Block || !self.statement() {
            self.declaration(scope);
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, state: State) {
        push(&mut self.stack, state);
    }

    /// The kind of the token after the next one.
    pub(crate) fn peek(&self) -> TokenKind {
        self.kind_of(self.position.next())
    }

    pub(crate) fn move_to(&mut self, token: TokenId) {
        (self.position, self.kind) = (token, self.kind_of(token));
    }

    fn kind_of(&self, token: TokenId) -> TokenKind {
        let Some(&kind) = self.kinds.get(token.index()) else {
            cold_path();
            return TokenKind::FileEnd;
        };
        kind
    }

    /// Steps over the next token and returns it.
    pub(crate) fn advance(&mut self) -> TokenId {
        let token = self.position;
        self.move_to(token.next());
        token
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, node: NodeKind, token: TokenId) {
        // Written in place, a packed node is two stores. Pushed, it is first shifted into one number.
        *push(&mut self.nodes, Node::new(NodeKind::Placeholder, TokenId::new(0))) =
            Node::new(node, token);
    }

    /// Steps over the next token and gives it a node.
    #[inline(always)]
    pub(crate) fn take(&mut self, node: NodeKind) -> TokenId {
        let token = self.advance();
        self.add(node, token);
        token
    }

    /// Takes the next token if it is a `kind`. Otherwise reports that and makes the node up.
    pub(crate) fn expect(&mut self, kind: TokenKind, node: NodeKind) {
        if self.kind == kind {
            self.take(node);
        } else {
            self.expected([kind]);
            self.add_missing(node);
        }
    }

    /// Steps over the next token, whose node comes after those of the states pushed later.
    pub(crate) fn defer(&mut self, node: NodeKind) -> TokenId {
        let token = self.advance();
        self.push(State::AddNode { node, token });
        token
    }

    /// Takes an opening bracket. Its partner gets `end` after the states pushed later.
    pub(crate) fn open(&mut self, start: NodeKind, end: NodeKind) {
        let opener = self.take(start);
        self.push(State::Close { node: end, opener });
    }

    /// Takes a `{`. Its partner gets `end` after any items.
    #[inline(always)]
    pub(crate) fn open_items(&mut self, scope: Scope, start: NodeKind, end: NodeKind) {
        self.take(start);
        match self.kind {
            TokenKind::CloseBrace => _ = self.take(end),
            _ => self.push(State::Items { scope, end }),
        }
    }

    fn close(&mut self, node: NodeKind, opener: TokenId) {
        if !self.kind.is_closer() {
            self.skip_to_closer(opener);
        }
        self.take(node);
    }

    pub(crate) fn semicolon(&mut self, node: NodeKind, first: TokenId) {
        if self.kind == TokenKind::Semi {
            self.take(node);
        } else {
            self.expected([TokenKind::Semi]);
            self.give_up_on_item(node, first);
        }
    }

    /// The keyword or comma between a first part and an expression, then that expression.
    fn after_subject(&mut self, separator: TokenKind, node: NodeKind) {
        self.expect(separator, node);
        self.expression();
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn expected(&mut self, expected: impl Into<Expected>) {
        self.faults.expected(self.position, expected);
    }
}

/// `Vec::push`, which does not know that growing is rare.
#[inline(always)]
fn push<T>(list: &mut Vec<T>, value: T) -> &mut T {
    if list.len() == list.capacity() {
        cold_path();
    }
    list.push_mut(value)
}
