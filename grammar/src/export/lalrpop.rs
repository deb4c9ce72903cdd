//! The expression rules of the LALRPOP parser.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use carbon_syntax::operators::{Level, Slot};

use super::quoted;
use crate::lower::{Alternative, Base, Nonterminal, Part, Symbol, last_slot, lower};
use crate::model::{Grammar, Production};

const LEGEND: &str = "\
//
// A rule with a plain name never ends in a trailing form, such as a terse lambda, so an operator may
// follow it. `open_` rules do end in one, and `any_` rules may. `pattern_` rules do not start with a
// token that starts a pattern. Names with a capital letter are written by hand.
";

impl Grammar {
    /// The diamond-aware `_expression`, `_operand` and `_lhs` rules in LALRPOP's notation, as
    /// `lalrpop-grammar` has them. A level that the grammar spells out is a macro of its name, over
    /// the operands that it starts and ends with.
    pub fn lalrpop_operators(&self) -> String {
        let mut rules: Vec<_> = lower(self).into_iter().collect();
        rules.retain(|(head, _)| position(head.base).is_some());
        rules.sort_by_key(|(head, _)| {
            (head.as_pattern, head.ending.map_or(usize::MAX, |e| e.index()), position(head.base))
        });

        let mut out = String::from(LEGEND);
        // Slots that admit the same levels share one rule, and so its states.
        let mut written = BTreeMap::<String, String>::new();
        for (head, alternatives) in rules {
            let mut texts: Vec<_> =
                alternatives.iter().map(|own| self.lalrpop_alternative(head, own)).collect();
            texts.dedup();
            let name = head.name(self);
            let body = texts.join(",\n    ");
            if texts.len() == 1 && !body.contains("=>") {
                write_alias(&mut out, &name, &body);
            } else if let Some(twin) = written.get(&body).filter(|_| !body.contains("=>")) {
                write_alias(&mut out, &name, twin);
            } else {
                _ = writeln!(out, "\n{name}: Fragment = {{\n    {body},\n}};");
                written.insert(body, name);
            }
        }
        if self.trailing.is_empty() {
            self.write_any_aliases(&mut out);
        }
        out
    }

    /// So that hand-written rules can name their slots alike in every edition.
    fn write_any_aliases(&self, out: &mut String) {
        let by_hand = self.productions.iter().filter(|production| production.fixity.is_none());
        let items = by_hand.flat_map(|production| &production.items);
        for slot in items.filter_map(|item| item.slot()).collect::<BTreeSet<_>>() {
            let name = |ending| Nonterminal::new(Base::Slot(slot), ending).name(self);
            write_alias(out, &name(None), &name(Some(diamond_precedence::Ending::CLOSED)));
        }
    }

    fn lalrpop_alternative(&self, head: Nonterminal, alternative: &Alternative) -> String {
        let first = alternative.symbols[0].nonterminal();
        match (alternative.origin.map(|id| self.production(id)), first) {
            (Some(production), _) if production.fixity.is_none() => {
                self.form(head, production, first)
            }
            (None, Some(Nonterminal { base: Base::Rule(rule), .. })) => {
                self.rule(rule).name.clone()
            }
            (None, Some(other)) => other.name(self),
            _ => self.operator(alternative),
        }
    }

    fn form(
        &self,
        head: Nonterminal,
        production: &Production,
        first: Option<Nonterminal>,
    ) -> String {
        if production.rule == self.level_rule(Level::Suffix) {
            return format!("Suffix<{}Primary>", if head.as_pattern { "Pattern" } else { "" });
        }
        let first = first.filter(|first| matches!(first.base, Base::Slot(_)));
        let last = last_slot(self, &production.items)
            .map(|slot| Nonterminal::new(Base::Slot(slot), head.ending));
        let operands: Vec<_> = first.into_iter().chain(last).map(|own| own.name(self)).collect();
        let name = &self.rule(production.rule).name;
        if operands.is_empty() { name.clone() } else { format!("{name}<{}>", operands.join(", ")) }
    }

    fn operator(&self, alternative: &Alternative) -> String {
        let (mut symbols, mut names) = (Vec::new(), Vec::new());
        for symbol in &alternative.symbols {
            let (name, text) = match symbol {
                Symbol::Rule(slot) => {
                    (if names.is_empty() { "left" } else { "right" }, slot.name(self))
                }
                Symbol::Token(token) => (
                    if names.contains(&"op") { "op2" } else { "op" },
                    quoted(token.kind).unwrap_or_else(|| token.kind.name().to_owned()),
                ),
            };
            symbols.push(format!("<{name}:{text}>"));
            names.push(name);
        }
        let part = |part| match part {
            Part::Subtrees(position) => names[position].to_owned(),
            Part::Node(kind, position) => format!("{kind:?}({})", names[position]),
        };
        let parts: Vec<String> = alternative.parts().into_iter().map(part).collect();
        format!("{} =>\n        nodes![tree; {}]", symbols.join(" "), parts.join(", "))
    }
}

/// Where a generated rule stands among the others. The rest are written by hand.
fn position(base: Base) -> Option<usize> {
    match base {
        Base::Rule(_) | Base::List(_) => None,
        Base::Expression(level)
        | Base::Operation(level)
        | Base::Slot(Slot::Above(level) | Slot::AtOrAbove(level)) => Some(level as usize),
        Base::Slot(_) => Some(Level::ALL.len()),
    }
}

fn write_alias(out: &mut String, name: &str, meaning: &str) {
    _ = writeln!(out, "\n#[inline]\n{name}: Fragment = {meaning};");
}
