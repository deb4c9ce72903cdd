//! Error recovery: make up what is missing, and skip to the likely end of what cannot be read.
//!
//! Skipping steps over whole bracket groups and never over a closer, so every state that has taken
//! an opening bracket finds its partner.

use carbon_syntax::parsing::Expected;
use carbon_syntax::{Node, NodeKind, TokenId, TokenKind};

use crate::parser::Parser;
use crate::state::Scope;

impl Parser<'_> {
    #[cold]
    pub(crate) fn add_missing(&mut self, node: NodeKind) {
        self.nodes.push(Node::error(node, self.position.previous()));
    }

    /// Reports a missing expression, name or pattern, and puts an `InvalidParse` in its place.
    #[cold]
    #[inline(never)]
    pub(crate) fn missing(&mut self, expected: impl Into<Expected>) {
        self.expected(expected);
        self.add_missing(NodeKind::InvalidParse);
    }

    /// Skips to one of `stops`, or to the end of the enclosing brackets.
    #[cold]
    pub(crate) fn skip_to(&mut self, stops: &[TokenKind]) {
        while !(stops.contains(&self.kind)
            || self.kind.is_closer()
            || self.kind == TokenKind::FileEnd)
        {
            self.move_to(self.tokens.after_group(self.position));
        }
    }

    #[cold]
    pub(crate) fn skip_to_closer(&mut self, opener: TokenId) {
        let closer = self.tokens.partner(opener);
        self.expected([self.tokens.kind(closer)]);
        self.move_to(closer);
    }

    /// Skips to one of `stops`, or to the likely end of the item that starts at `first`.
    #[cold]
    pub(crate) fn skip_within_item(&mut self, stops: &[TokenKind], first: TokenId) {
        while !(stops.contains(&self.kind) || self.tokens.is_past_item(self.position, first)) {
            self.move_to(self.tokens.after_group(self.position));
        }
    }

    /// Skips what is left of a heading, to its body if it has one.
    #[cold]
    pub(crate) fn skip_to_body(&mut self, first: TokenId) {
        self.skip_within_item(&[TokenKind::OpenBrace, TokenKind::Semi], first);
    }

    /// Skips past the likely end of an item, and ends it with an error node.
    #[cold]
    pub(crate) fn give_up_on_item(&mut self, node: NodeKind, first: TokenId) {
        self.skip_within_item(&[TokenKind::Semi], first);
        if self.kind == TokenKind::Semi {
            self.advance();
        }
        self.add_missing(node);
    }

    /// Wraps an item that has no introducer. The node at `placeholder` becomes its start.
    #[cold]
    pub(crate) fn invalid_item(&mut self, placeholder: usize, first: TokenId, scope: Scope) {
        let is_statement = scope == Scope::Block && self.position == first;
        self.expected(if is_statement { Expected::Statement } else { Expected::Declaration });
        self.nodes[placeholder] = Node::error(NodeKind::InvalidParseStart, first);
        if self.position == first && self.kind != TokenKind::Semi && !self.kind.is_closer() {
            self.move_to(self.tokens.after_group(first));
        }
        self.give_up_on_item(NodeKind::InvalidParseSubtree, first);
    }
}
