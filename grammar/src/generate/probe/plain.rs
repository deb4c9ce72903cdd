//! The plainest way to write tokens, and what the grammar has to say about a kind of node.

use carbon_syntax::operators::Fixity;
use carbon_syntax::{NodeKind, TokenKind as T};

use crate::generate::word::Word;
use crate::model::{Grammar, Production, ProductionId, Token};

/// The plainest text of a token, or `None` for text that is no token.
pub fn plain_spelling(kind: T) -> Option<&'static str> {
    Some(match kind {
        T::Ident => "a",
        T::Int => "1",
        T::Real => "1.1",
        T::String => "\"a\"",
        T::CharLiteral => "'a'",
        T::IntType => "i32",
        T::UnsignedType => "u8",
        T::FloatType => "f64",
        T::Positional => "$0",
        T::FileStart | T::FileEnd => "",
        _ => return kind.spelling(),
    })
}

/// The plainest white space between two tokens on one line, each with its fixity as an operator.
pub fn plain_gap(before: (T, Option<Fixity>), after: (T, Option<Fixity>)) -> &'static str {
    let ends_operand = |kind: T| {
        kind.is_closer()
            || matches!(
                kind,
                T::Ident
                    | T::SelfValue
                    | T::SelfType
                    | T::Core
                    | T::Cpp
                    | T::Array
                    | T::Package
                    | T::TypeOf
                    | T::Form
            )
    };
    let is_tight = match (before.0.plain(), after.0.plain()) {
        (T::FileStart, _) => true,
        (_, T::FileEnd) => return "\n",
        (symbol, _) if symbol.is_symbol() && before.1 == Some(Fixity::Prefix) => true,
        (_, symbol) if symbol.is_symbol() && after.1 == Some(Fixity::Postfix) => true,
        (T::OpenParen | T::OpenSquare | T::Period, _) | (T::OpenBrace, T::CloseBrace) => true,
        (T::OpenBrace, _) => false,
        (_, T::Semi | T::Comma | T::CloseParen | T::CloseSquare) => true,
        (_, T::Colon | T::ColonExclaim | T::ColonQuestion) => true,
        (operand, T::Period | T::OpenParen | T::OpenSquare) => ends_operand(operand),
        _ => false,
    };
    if is_tight { "" } else { " " }
}

pub(super) fn write(words: &[Word]) -> String {
    let mut before = (T::FileStart, None);
    let mut text = String::new();
    for word in words.iter().filter(|word| word.kind != T::FileStart) {
        let own = (word.kind, word.fixity);
        text.extend([plain_gap(before, own), plain_spelling(word.kind).unwrap_or_default()]);
        before = own;
    }
    text
}

impl Grammar {
    /// The first production that gives a node of this kind, as people read it.
    pub fn production_for(&self, kind: NodeKind) -> Option<String> {
        self.giver(kind).map(|(id, _)| self.describe(id))
    }

    /// The tokens that can stand in the place of this kind's own and change nothing but that node,
    /// each with the kind that it gives: the other operators of a level, say, or the other modifiers.
    pub fn peers_of(&self, kind: NodeKind) -> Vec<(T, NodeKind)> {
        let Some((id, token)) = self.giver(kind) else { return Vec::new() };
        let own = self.production(id);
        let peer = |other: &Production| {
            let mut changes =
                own.items.iter().zip(&other.items).filter(|(own, other)| own != other);
            let is_alike = changes.next().is_some()
                && changes.next().is_none()
                && own.items.len() == other.items.len();
            let (_, new) =
                own.tokens().zip(other.tokens()).find(|(old, new)| *old == token && old != new)?;
            is_alike.then_some((new.kind, new.end.or(new.here)?))
        };
        self.productions_of(own.rule).filter_map(peer).collect()
    }

    fn giver(&self, kind: NodeKind) -> Option<(ProductionId, Token)> {
        let gives = |token: &Token| [token.front, token.here, token.end].contains(&Some(kind));
        self.production_ids().find_map(|id| Some((id, self.production(id).tokens().find(gives)?)))
    }
}
