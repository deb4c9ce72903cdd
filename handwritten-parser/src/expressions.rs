//! Primary expressions and their suffixes.

use carbon_syntax::operators::{Level, Levels};
use carbon_syntax::parsing::Expected;
use carbon_syntax::{Node, NodeKind as N, TokenId, TokenKind as T};

use crate::lists::List;
use crate::parser::Parser;
use crate::state::State;

/// The node of an expression that is one token.
const fn leaf(kind: T) -> Option<N> {
    Some(match kind {
        T::Ident => N::IdentifierNameExpr,
        T::SelfValue => N::SelfValueNameExpr,
        T::SelfType => N::SelfTypeNameExpr,
        T::Core => N::CoreNameExpr,
        T::Cpp => N::CppNameExpr,
        T::PackageBeforePeriod => N::PackageExpr,
        T::Positional => N::PositionalParamExpr,
        T::True => N::BoolLiteralTrue,
        T::False => N::BoolLiteralFalse,
        T::Int => N::IntLiteral,
        T::Real => N::RealLiteral,
        T::String => N::StringLiteral,
        T::CharLiteral => N::CharLiteral,
        T::Auto => N::AutoTypeLiteral,
        T::Bool => N::BoolTypeLiteral,
        T::Char => N::CharTypeLiteral,
        T::Str => N::StringTypeLiteral,
        T::Type => N::TypeTypeLiteral,
        T::IntType => N::IntTypeLiteral,
        T::UnsignedType => N::UnsignedIntTypeLiteral,
        T::FloatType => N::FloatTypeLiteral,
        _ => return None,
    })
}

/// A lookup is quicker than the jump that `leaf` compiles to.
static LEAVES: [Option<N>; T::ALL.len()] = {
    let (mut table, mut index) = ([None; T::ALL.len()], 0);
    while index < table.len() {
        table[index] = leaf(T::ALL[index]);
        index += 1;
    }
    table
};

/// The commonest of the tokens that cannot continue an expression.
const fn ends_expression(kind: T) -> bool {
    matches!(
        kind,
        T::Comma | T::Semi | T::CloseParen | T::CloseSquare | T::OpenBrace | T::CloseBrace
    )
}

impl Parser<'_> {
    pub(crate) fn starts_expression(&self) -> bool {
        LEAVES[self.kind as usize].is_some()
            || matches!(self.kind, T::OpenParen | T::OpenBrace | T::Period | T::Array)
            || matches!(self.kind, T::LambdaFn | T::TypeOf | T::Form)
            || self.operators.before_operand(self.kind).is_some()
    }

    #[inline(always)]
    pub(crate) fn expression(&mut self) {
        self.expression_in(self.any_expression);
    }

    #[inline(always)]
    pub(crate) fn expression_in(&mut self, slot: Levels) {
        if !self.one_token_expression() {
            self.longer_expression(slot);
        }
    }

    /// An expression inside another. It is left to the loop, so that nothing recurses.
    pub(crate) fn inner_expression(&mut self, slot: Levels) {
        if !self.one_token_expression() {
            self.push(State::Expression { slot });
        }
    }

    /// The next token and the expression after it, whose parent that token is.
    #[inline(always)]
    pub(crate) fn parent_of_expression(&mut self, node: N) {
        let token = self.advance();
        if self.one_token_expression() {
            self.add(node, token);
        } else {
            self.push(State::AddNode { node, token });
            self.longer_expression(self.any_expression);
        }
    }

    /// An expression, and the `;` that ends the item which starts at `first`.
    #[inline(always)]
    pub(crate) fn last_expression(&mut self, node: N, first: TokenId) {
        if self.one_token_expression() {
            self.semicolon(node, first);
        } else {
            self.push(State::Semicolon { node, first });
            self.longer_expression(self.any_expression);
        }
    }

    /// Takes an expression that is plainly one token, as most are. Returns whether there was one.
    #[inline(always)]
    fn one_token_expression(&mut self) -> bool {
        let node = LEAVES[self.kind as usize].filter(|_| ends_expression(self.peek()));
        node.map(|node| self.take(node)).is_some()
    }

    #[inline(never)]
    pub(crate) fn longer_expression(&mut self, slot: Levels) {
        if let Some(node) = LEAVES[self.kind as usize] {
            self.take(node);
            self.suffixes(slot);
        } else if let Some(operator) = self.operators.before_operand(self.kind) {
            self.prefix_operator(slot, operator);
        } else if self.kind == T::LambdaFn {
            self.lambda(slot);
        } else {
            self.push(State::Suffixes { slot });
            self.compound_primary();
        }
    }

    fn compound_primary(&mut self) {
        match self.kind {
            T::Period => self.designator(),
            T::OpenParen if self.peek() == T::CloseParen => self.list(List::Tuple),
            T::OpenParen => self.paren_or_tuple_start(),
            T::OpenBrace if self.peek() == T::CloseBrace => self.list(List::ValueFields),
            T::OpenBrace => self.struct_literal(),
            T::Array => self.array(),
            T::TypeOf => self.type_of(),
            T::Form => self.form_literal(),
            _ => self.missing(Expected::Expression),
        }
    }

    fn designator(&mut self) {
        let period = self.advance();
        match self.kind {
            T::SelfType => _ = self.take(N::SelfTypeName),
            _ => self.name(),
        }
        self.add(N::DesignatorExpr, period);
    }

    fn paren_or_tuple_start(&mut self) {
        let start = self.nodes.len() as u32;
        self.take(N::ParenExprStart);
        let is_ref = self.kind == T::Ref && self.dialect.ref_tag.is_some();
        self.push(State::ParenOrTuple { start, is_ref });
        self.argument();
    }

    fn array(&mut self) {
        if self.keyword_and_paren([N::ArrayExprKeyword, N::ArrayExprOpenParen, N::ArrayExpr]) {
            self.push(State::ArraySize);
            self.inner_expression(self.any_expression);
        }
    }

    /// Takes a keyword and opens the `(` after it. Returns whether that is there.
    pub(crate) fn keyword_and_paren(&mut self, [keyword, start, end]: [N; 3]) -> bool {
        let is_there = self.peek() == T::OpenParen;
        if is_there {
            self.take(keyword);
            self.open(start, end);
        } else {
            self.advance();
            self.missing([T::OpenParen]);
        }
        is_there
    }

    #[inline(always)]
    pub(crate) fn suffixes(&mut self, slot: Levels) {
        loop {
            match self.kind {
                T::Period | T::MinusGreater => {
                    let is_direct = self.kind == T::Period;
                    let node =
                        if is_direct { N::MemberAccessExpr } else { N::PointerMemberAccessExpr };
                    if self.peek() == T::OpenParen {
                        self.push(State::Suffixes { slot });
                        self.defer(node);
                        self.open(N::ParenExprStart, N::ParenExpr);
                        return self.inner_expression(self.any_expression);
                    }
                    let token = self.advance();
                    self.member_name();
                    self.add(node, token);
                }
                T::OpenParen => {
                    if self.open_list(List::Arguments) {
                        self.push(State::Suffixes { slot });
                        self.push(State::AfterElement(List::Arguments));
                        return self.argument();
                    }
                }
                T::OpenSquare => {
                    self.push(State::Suffixes { slot });
                    self.open(N::IndexExprStart, N::IndexExpr);
                    return self.inner_expression(self.any_expression);
                }
                _ => return self.after_operand(slot, Level::Suffix),
            }
        }
    }

    fn member_name(&mut self) {
        match self.kind {
            T::Base => _ = self.take(N::BaseName),
            T::Int => _ = self.take(N::IntLiteral),
            _ => self.name(),
        }
    }

    #[inline(always)]
    pub(crate) fn argument(&mut self) {
        self.ref_tag();
        self.inner_expression(self.any_expression);
    }

    fn ref_tag(&mut self) {
        if self.kind == T::Ref
            && let Some(node) = self.dialect.ref_tag
        {
            self.defer(node);
        }
    }

    pub(crate) fn paren_or_tuple(&mut self, start: usize, is_ref: bool) {
        if self.kind == T::CloseParen {
            if !is_ref {
                self.take(N::ParenExpr);
                return;
            }
            self.expected([T::Comma]);
        }
        self.nodes[start] = Node::new(N::TupleLiteralStart, self.nodes[start].token());
        self.push(State::AfterElement(List::Tuple));
    }

    /// The token after the first field's name tells a struct's type from its value.
    fn struct_literal(&mut self) {
        let start = self.nodes.len();
        let opener = self.take(N::StructLiteralStart);
        self.field_name();
        let list = match self.kind {
            T::Equal => List::ValueFields,
            T::Colon => {
                self.nodes[start] = Node::new(N::StructTypeLiteralStart, opener);
                List::TypeFields
            }
            _ => {
                self.expected([T::Equal, T::Colon]);
                List::ValueFields
            }
        };
        self.push(State::AfterElement(list));
        self.field_value(list);
    }

    pub(crate) fn field(&mut self, list: List) {
        self.field_name();
        self.field_value(list);
    }

    pub(crate) fn field_name(&mut self) {
        if self.kind != T::Period {
            self.missing([T::Period]);
            return self.add_missing(N::StructFieldDesignator);
        }
        let period = self.advance();
        match self.kind {
            T::Base => _ = self.take(N::BaseName),
            _ => self.name(),
        }
        self.add(N::StructFieldDesignator, period);
    }

    fn field_value(&mut self, list: List) {
        let (separator, node) = match list {
            List::TypeFields => (T::Colon, N::StructTypeLiteralField),
            _ => (T::Equal, N::StructLiteralField),
        };
        if self.kind != separator {
            self.missing([separator]);
            return self.add_missing(node);
        }
        self.defer(node);
        if list == List::ValueFields {
            self.ref_tag();
        }
        self.inner_expression(self.any_expression);
    }
}
