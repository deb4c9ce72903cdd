//! The expression rules of the LALRPOP parser.

use std::fmt::Write;

use carbon_syntax::operators::Level;

use crate::diamond::{self, Nonterminal};
use crate::model::{Grammar, Item, Production};

impl Grammar {
    /// The diamond-aware `_expression`, `_operand` and `_lhs` rules in LALRPOP's notation, as
    /// `lalrpop-grammar` has them. A level that `carbon.ebnf` spells out is referred to by name.
    pub fn lalrpop_operators(&self) -> String {
        let mut out = String::new();
        for rule in diamond::rules(self) {
            let mut alternatives: Vec<String> =
                rule.includes.iter().map(ToString::to_string).collect();
            alternatives
                .extend(rule.own.into_iter().flat_map(|level| self.own_alternatives(level)));
            _ = match alternatives.as_slice() {
                [alias] if !alias.contains(' ') => {
                    writeln!(out, "\n#[inline]\n{}: Fragment = {alias};", rule.name)
                }
                _ => writeln!(
                    out,
                    "\n{}: Fragment = {{\n    {},\n}};",
                    rule.name,
                    alternatives.join(",\n    ")
                ),
            };
        }
        out
    }

    fn own_alternatives(&self, level: Level) -> Vec<String> {
        let productions = self.rule(self.level_rule(level)).productions.iter();
        let mut alternatives: Vec<String> = productions
            .map(|&id| self.production(id))
            .map(|production| match production.fixity {
                Some(_) => operator_alternative(production),
                None => level.name().to_owned(),
            })
            .collect();
        alternatives.dedup();
        alternatives
    }
}

fn operator_alternative(production: &Production) -> String {
    let (mut symbols, mut parts, mut deferred) = (Vec::new(), Vec::new(), Vec::new());
    let mut token_names = ["op", "op2"].into_iter();
    for (index, item) in production.items.iter().enumerate() {
        if let Item::Slot(slot) = *item {
            let name = if index == 0 { "left" } else { "right" };
            symbols.push(format!("<{name}:{}>", Nonterminal::Slot(slot)));
            parts.push(name.to_owned());
        } else if let Item::Token(token) = *item {
            let name = token_names.next().unwrap_or_default();
            let terminal = match token.kind.spelling() {
                Some(text) if token.kind == token.kind.plain() => format!("{text:?}"),
                _ => token.kind.name().to_owned(),
            };
            symbols.push(format!("<{name}:{terminal}>"));
            parts.extend(token.here.map(|node| format!("{}({name})", node.name())));
            deferred.extend(token.end.map(|node| format!("{}({name})", node.name())));
        }
    }
    parts.append(&mut deferred);
    format!("{} =>\n        nodes![tree; {}]", symbols.join(" "), parts.join(", "))
}
