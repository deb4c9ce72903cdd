//! Statements.

use carbon_syntax::operators::Slot;
use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::dialect::ArmNodes;
use crate::parser::Parser;
use crate::state::{Binds, Scope, State};

/// The last arm of a `match` so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arms {
    None,
    Case,
    Default,
}

impl Parser<'_> {
    /// Starts a statement, or returns `false` to leave it to be read as a declaration.
    pub(crate) fn statement(&mut self) -> bool {
        let first = self.position;
        match self.kind {
            T::Return => self.return_statement(),
            T::If => self.if_statement(),
            T::While => {
                self.defer(N::WhileStatement);
                self.push(State::Block { first });
                self.condition(N::WhileConditionStart, N::WhileCondition, first);
            }
            T::For => self.for_statement(),
            T::Match => {
                self.take(N::MatchIntroducer);
                self.push(State::MatchBody { first });
                self.condition(N::MatchConditionStart, N::MatchCondition, first);
            }
            T::Break => {
                self.take(N::BreakStatementStart);
                self.semicolon(N::BreakStatement, first);
            }
            T::Continue => {
                self.take(N::ContinueStatementStart);
                self.semicolon(N::ContinueStatement, first);
            }
            T::Returned => self.returned_var(),
            T::PeriodPeriodPeriod => {
                self.add(N::PackExpansionStart, first);
                self.defer(N::PackExpansionStatement);
                self.push(State::Statement);
            }
            T::Extern | T::ExternBeforeLibrary | T::Require | T::Friend | T::Inline => {
                self.expected(Expected::Statement);
                return false;
            }
            kind if self.starts_expression() => {
                if kind == T::LambdaFn {
                    self.expected(Expected::Statement);
                }
                self.push(State::Semicolon { node: N::ExprStatement, first });
                self.expression_in(self.operators.levels(Slot::Statement));
            }
            T::Semi => self.invalid_statement(),
            _ => return false,
        }
        true
    }

    #[cold]
    fn invalid_statement(&mut self) {
        self.add(N::Placeholder, self.position);
        self.invalid_item(self.nodes.len() - 1, self.position, Scope::Block);
    }

    fn return_statement(&mut self) {
        let first = self.take(N::ReturnStatementStart);
        if self.starts_expression() {
            return self.last_expression(N::ReturnStatement, first);
        }
        if self.kind == T::Var {
            self.take(N::ReturnVarModifier);
        }
        self.semicolon(N::ReturnStatement, first);
    }

    fn returned_var(&mut self) {
        let first = self.advance();
        let keyword = self.position;
        self.expect(T::Var, N::VariableIntroducer);
        self.add(N::ReturnedModifier, first);
        self.var(keyword.min(self.position.previous()), first);
    }

    fn if_statement(&mut self) {
        let first = self.advance();
        self.push(State::Else { if_token: first });
        self.push(State::Block { first });
        self.condition(N::IfConditionStart, N::IfCondition, first);
    }

    pub(crate) fn else_clause(&mut self, if_token: TokenId) {
        if self.kind != T::Else {
            return self.add(N::IfStatement, if_token);
        }
        self.push(State::AddNode { node: N::IfStatement, token: if_token });
        let first = self.take(N::IfStatementElse);
        if self.kind == T::If { self.if_statement() } else { self.block(first) }
    }

    fn for_statement(&mut self) {
        let first = self.defer(N::ForStatement);
        self.push(State::Block { first });
        if self.kind != T::OpenParen {
            return self.missing_parentheses(N::ForHeaderStart, N::ForHeader, first);
        }
        self.open(N::ForHeaderStart, N::ForHeader);
        self.push(State::ForIn);
        (self.dialect.pattern)(self, Binds::Values);
    }

    /// `( expression )`
    fn condition(&mut self, start: N, end: N, first: TokenId) {
        if self.kind != T::OpenParen {
            return self.missing_parentheses(start, end, first);
        }
        self.open(start, end);
        self.expression();
    }

    #[cold]
    fn missing_parentheses(&mut self, start: N, end: N, first: TokenId) {
        self.expected([T::OpenParen]);
        self.add_missing(start);
        self.skip_within_item(&[T::OpenBrace, T::EqualGreater, T::Semi], first);
        self.add_missing(N::InvalidParse);
        self.add_missing(end);
    }

    pub(crate) fn block(&mut self, first: TokenId) {
        if self.kind != T::OpenBrace {
            self.expected([T::OpenBrace]);
            if !self.skips_to_brace(first) {
                // One statement without braces, as in C, is kept as the block's body.
                self.add_missing(N::CodeBlockStart);
                self.push(State::AddMissing(N::CodeBlock));
                let is_body = !self.tokens.outdents(self.position, first);
                if is_body && !matches!(self.kind, T::CloseBrace | T::Else) {
                    self.push(State::Statement);
                }
                return;
            }
        }
        self.open_items(Scope::Block, N::CodeBlockStart, N::CodeBlock);
    }

    /// Skips to a `{` if only a token or group stands before it.
    #[cold]
    fn skips_to_brace(&mut self, first: TokenId) -> bool {
        let next = self.tokens.after_group(self.position);
        let is_stray = !self.tokens.is_past_item(self.position, first) && self.kind != T::Else;
        let found = is_stray && self.tokens.kind(next) == T::OpenBrace;
        if found {
            self.move_to(next);
        }
        found
    }

    pub(crate) fn match_body(&mut self, first: TokenId) {
        if self.finds_body(N::MatchStatementStart, N::MatchStatement, first) {
            self.open(N::MatchStatementStart, N::MatchStatement);
            self.match_arms(Arms::None);
        }
    }

    /// Finds the `{` of a body that must be there. Without one, makes up an empty body and returns `false`.
    pub(crate) fn finds_body(&mut self, start: N, end: N, first: TokenId) -> bool {
        if self.kind != T::OpenBrace {
            self.expected([T::OpenBrace]);
            self.skip_within_item(&[T::OpenBrace, T::Semi, T::Case, T::Default], first);
        }
        let is_there = self.kind == T::OpenBrace;
        if !is_there {
            self.add_missing(start);
            if self.kind == T::Semi {
                self.advance();
            }
            self.add_missing(end);
        }
        is_there
    }

    pub(crate) fn match_arms(&mut self, last: Arms) {
        let is_arm = matches!(self.kind, T::Case | T::Default);
        match last {
            Arms::Case | Arms::Default if self.kind == T::CloseBrace => return,
            Arms::Default => self.expected([T::CloseBrace]),
            _ if !is_arm => self.expected([T::Case, T::Default]),
            _ => {}
        }
        if !is_arm {
            self.skip_to(&[T::Case, T::Default]);
            self.add_missing(N::InvalidParse);
        }
        if self.kind == T::Case {
            self.take(N::MatchCaseIntroducer);
            self.push(State::MatchArms(Arms::Case));
            self.push(State::CaseGuard);
            (self.dialect.pattern)(self, Binds::Values);
        } else if self.kind == T::Default {
            self.take(N::MatchDefaultIntroducer);
            self.push(State::MatchArms(Arms::Default));
            self.arm_body(self.dialect.default);
        }
    }

    pub(crate) fn case_guard(&mut self) {
        self.push(State::CaseBody);
        if self.kind == T::If {
            let first = self.take(N::MatchCaseGuardIntroducer);
            self.condition(N::MatchCaseGuardStart, N::MatchCaseGuard, first);
        }
    }

    pub(crate) fn case_body(&mut self) {
        self.arm_body(self.dialect.case);
    }

    /// `=> { statements }`
    fn arm_body(&mut self, [arrow, start, end]: ArmNodes) {
        let first = self.position.previous();
        self.expect(T::EqualGreater, arrow);
        if self.finds_body(start, end, first) {
            self.open_items(Scope::Block, start, end);
        }
    }
}
