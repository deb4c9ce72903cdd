//! Operators, by precedence climbing over a partial order.
//!
//! A state's `slot` holds the levels that may stand where its expression does. An operator outside
//! the slot is left for an enclosing state. One inside it takes the expression so far as its left
//! operand, and if that has the wrong level, the two operators are unrelated.

use carbon_syntax::operators::{Fixity, Level, Levels, Operator, Slot};
use carbon_syntax::parsing::Fault;
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::parser::Parser;
use crate::state::State;

impl Parser<'_> {
    #[inline(never)]
    pub(crate) fn prefix_operator(&mut self, slot: Levels, operator: &Operator) {
        let token = self.advance();
        if !slot.contains(operator.level) {
            self.faults.add(token, Fault::Precedence);
        }
        self.check_spacing(token, operator);
        if operator.token == T::If {
            self.push(State::IfThen { slot, if_token: token });
            self.inner_expression(self.any_expression);
        } else {
            self.push(State::FinishOperator {
                slot,
                level: operator.level,
                node: operator.node,
                token,
            });
            self.inner_expression(operator.right);
        }
    }

    /// Continues an expression whose outermost operator so far has level `left`.
    pub(crate) fn after_operand(&mut self, slot: Levels, left: Level) {
        if let Some(operator) = self.operators.after_operand(self.kind)
            && slot.contains(operator.level)
        {
            self.infix_or_postfix_operator(slot, left, operator);
        }
    }

    #[inline(never)]
    fn infix_or_postfix_operator(&mut self, slot: Levels, left: Level, operator: &Operator) {
        let mut token = self.advance();
        if !operator.left.contains(left) {
            self.faults.add(token, Fault::Precedence);
        }
        self.check_spacing(token, operator);
        if let Some(node) = operator.operand_node {
            self.add(node, token);
        }
        match operator.second_token {
            Some(second) if second == self.kind => token = self.advance(),
            Some(second) => self.expected([second]),
            None => {}
        }
        self.push(State::FinishOperator {
            slot,
            level: operator.level,
            node: operator.node,
            token,
        });
        if operator.token == T::Where {
            self.requirement();
        } else if operator.fixity == Fixity::Infix {
            self.inner_expression(operator.right);
        }
    }

    #[inline(always)]
    fn check_spacing(&mut self, token: TokenId, operator: &Operator) {
        if !operator.token.is_symbol() {
            return;
        }
        let is_wrong = match operator.fixity {
            Fixity::Infix => !self.tokens.is_spaced_as_infix(token),
            _ if self.tokens.is_spaced_as_infix(token) => true,
            Fixity::Prefix => self.tokens.has_space_after(token),
            Fixity::Postfix => self.tokens.has_space_before(token),
        };
        if is_wrong {
            self.faults.add(token, Fault::Spacing(operator.fixity));
        }
    }

    pub(crate) fn if_then(&mut self, slot: Levels, if_token: TokenId) {
        self.add(N::IfExprIf, if_token);
        if self.kind == T::Then {
            let then_token = self.advance();
            self.push(State::IfElse { slot, then_token });
            self.inner_expression(self.any_expression);
        } else {
            self.missing([T::Then]);
            for node in [N::IfExprThen, N::InvalidParse, N::IfExprElse] {
                self.add_missing(node);
            }
        }
    }

    pub(crate) fn if_else(&mut self, slot: Levels, then_token: TokenId) {
        self.add(N::IfExprThen, then_token);
        if self.kind == T::Else {
            let token = self.advance();
            self.push(State::FinishOperator {
                slot,
                level: Level::IfExpr,
                node: N::IfExprElse,
                token,
            });
            self.inner_expression(self.operators.levels(Level::IfExpr.right()));
        } else {
            self.missing([T::Else]);
            self.add_missing(N::IfExprElse);
        }
    }

    fn requirement(&mut self) {
        self.push(State::AfterRequirement);
        self.push(State::RequirementOperator { start: self.position });
        self.requirement_operand();
    }

    fn requirement_operand(&mut self) {
        self.inner_expression(self.operators.levels(Slot::Above(Level::Where)));
    }

    pub(crate) fn requirement_operator(&mut self, start: TokenId) {
        // Looking back at `.Name` spares a third token of lookahead.
        let is_designator = start.next().next() == self.position
            && (self.tokens.kind(start), self.tokens.kind(start.next())) == (T::Period, T::Ident);
        self.defer(match self.kind {
            T::Impls => N::RequirementImpls,
            T::EqualEqual => N::RequirementEqualEqual,
            T::Equal if is_designator => N::RequirementEqual,
            _ => return self.missing([T::Impls, T::EqualEqual]),
        });
        self.requirement_operand();
    }

    pub(crate) fn after_requirement(&mut self) {
        if self.kind == T::And {
            self.take(N::RequirementAnd);
            self.requirement();
        }
    }
}
