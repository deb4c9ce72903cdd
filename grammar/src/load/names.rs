//! What the names in the notation refer to.

use std::collections::HashMap;

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::{Edition, TokenKind};

use super::notation::{Reference, Terminal};

pub(super) type Arguments<'a> = HashMap<&'a str, Reference<'a>>;

/// What the parameters of `head` stand for, if it defines `reference`.
pub(super) fn bind<'a>(head: &Reference<'a>, reference: &Reference<'a>) -> Option<Arguments<'a>> {
    let pairs = head.arguments.iter().zip(&reference.arguments);
    let fits = head.name == reference.name
        && head.arguments.len() == reference.arguments.len()
        && pairs.clone().all(|(formal, actual)| formal.name.len() == 1 || formal == actual);
    fits.then(|| pairs.map(|(formal, actual)| (formal.name, actual.clone())).collect())
}

pub(super) fn level_named(name: &str) -> Option<Level> {
    Level::ALL.iter().copied().find(|level| level.name() == name)
}

pub(super) fn slot(name: &str, level: Option<Level>) -> Result<Slot, String> {
    let slot = match name {
        "Expr" => Some(Slot::EXPRESSION),
        "StatementExpr" => Some(Slot::Statement),
        "Target" => Some(Slot::Target),
        "Operand" => level.map(Slot::Above),
        "Left" => level.map(Slot::AtOrAbove),
        _ => name.strip_prefix("Above").and_then(level_named).map(Slot::Above),
    };
    slot.ok_or_else(|| format!("@{name} is no slot here"))
}

pub(super) fn token_kind(terminal: Terminal, edition: Edition) -> Result<TokenKind, String> {
    let is_it = |kind: &TokenKind| match terminal {
        Terminal::Spelled(text) => kind.spelling() == Some(text),
        Terminal::Named(name) => kind.name() == name,
    };
    let (Terminal::Spelled(text) | Terminal::Named(text)) = terminal;
    let mut kinds = TokenKind::ALL.iter().copied().filter(|kind| kind.is_in(edition));
    kinds.find(is_it).ok_or_else(|| format!("there is no token {text}"))
}
