//! Comma-separated lists in brackets. Every one may be empty, and may end with a comma.

use carbon_syntax::{NodeKind, TokenKind};

use crate::parser::Parser;
use crate::state::{Binds, Place, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum List {
    ImplicitParams,
    ExplicitParams(Binds),
    TuplePattern(Place),
    StructPattern(Place),
    Arguments,
    Tuple,
    ValueFields,
    TypeFields,
    Alternatives,
}

struct Nodes {
    start: NodeKind,
    comma: NodeKind,
    end: NodeKind,
}

impl List {
    const fn nodes(self) -> Nodes {
        use NodeKind::*;
        let (start, comma, end) = match self {
            Self::ImplicitParams => (ImplicitParamListStart, PatternListComma, ImplicitParamList),
            Self::ExplicitParams(_) => {
                (ExplicitParamListStart, PatternListComma, ExplicitParamList)
            }
            Self::TuplePattern(_) => (TuplePatternStart, PatternListComma, TuplePattern),
            Self::StructPattern(_) => (StructPatternStart, PatternListComma, StructPattern),
            Self::Arguments => (CallExprStart, TupleLiteralComma, CallExpr),
            Self::Tuple => (TupleLiteralStart, TupleLiteralComma, TupleLiteral),
            Self::ValueFields => (StructLiteralStart, StructLiteralComma, StructLiteral),
            Self::TypeFields => (StructTypeLiteralStart, StructTypeLiteralComma, StructTypeLiteral),
            Self::Alternatives => {
                (ChoiceDefinitionStart, ChoiceAlternativeListComma, ChoiceDefinition)
            }
        };
        Nodes { start, comma, end }
    }

    const fn closer(self) -> TokenKind {
        match self {
            Self::ImplicitParams => TokenKind::CloseSquare,
            Self::StructPattern(_) | Self::ValueFields | Self::TypeFields | Self::Alternatives => {
                TokenKind::CloseBrace
            }
            _ => TokenKind::CloseParen,
        }
    }
}

impl Parser<'_> {
    /// Starts a list at its opening bracket.
    #[inline(always)]
    pub(crate) fn list(&mut self, list: List) {
        if self.open_list(list) {
            self.push(State::Element(list));
        }
    }

    /// Takes the opening bracket, and if the list is empty, the closing one. Returns whether an
    /// element follows.
    #[inline(always)]
    pub(crate) fn open_list(&mut self, list: List) -> bool {
        self.take(list.nodes().start);
        let is_empty = self.kind.is_closer();
        if is_empty {
            self.take(list.nodes().end);
        }
        !is_empty
    }

    #[inline(always)]
    pub(crate) fn element(&mut self, list: List) {
        self.push(State::AfterElement(list));
        match list {
            List::ImplicitParams => (self.dialect.pattern_element)(self, Binds::Constants.into()),
            List::ExplicitParams(binds) => (self.dialect.pattern_element)(self, binds.into()),
            List::TuplePattern(place) => (self.dialect.pattern_element)(self, place),
            List::StructPattern(place) => self.pattern_field(place),
            List::Arguments | List::Tuple => self.argument(),
            List::ValueFields | List::TypeFields => self.field(list),
            List::Alternatives => self.alternative(),
        }
    }

    pub(crate) fn after_element(&mut self, list: List) {
        if !self.kind.is_closer() {
            if self.kind != TokenKind::Comma {
                self.skip_element(list);
            }
            if self.kind == TokenKind::Comma {
                self.take(list.nodes().comma);
                if !self.kind.is_closer() {
                    return self.element(list);
                }
            }
        }
        self.take(list.nodes().end);
    }

    #[cold]
    fn skip_element(&mut self, list: List) {
        self.expected([TokenKind::Comma, list.closer()]);
        self.skip_to(&[TokenKind::Comma]);
        self.add_missing(NodeKind::InvalidParse);
    }
}
