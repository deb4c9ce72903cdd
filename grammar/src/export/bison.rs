//! The whole grammar as a Bison file whose actions build the tree.

use std::collections::BTreeSet;
use std::fmt::Write;

use carbon_syntax::{NodeKind, TokenKind};

use crate::diamond::{self, Nonterminal, snake_case};
use crate::model::{Grammar, Item, ProductionId, Repeat, RuleId};

const PROLOGUE: &str = include_str!("prologue.y");
const DRIVER: &str = include_str!("driver.c");

impl Grammar {
    /// The grammar for GNU Bison, with diamond-aware productions and no precedence declarations.
    /// The C file that Bison makes of it is a whole program; its last section says what it reads.
    pub fn to_bison(&self) -> String {
        let mut out = String::from(PROLOGUE);
        out.push_str("%code {\nenum node_kind {\n");
        for kind in NodeKind::ALL {
            _ = writeln!(out, "  {},", kind.name());
        }
        _ = writeln!(out, "}};\n#define NODE_KIND_COUNT {}", NodeKind::ALL.len());
        _ = writeln!(out, "#define TOKEN_KIND_COUNT {}\n}}\n", TokenKind::ALL.len());
        for &kind in TokenKind::ALL {
            // Bison keeps the numbers up to 257 for itself.
            _ = write!(out, "%token T_{} {}", kind.name(), 258 + kind as usize);
            _ = writeln!(
                out,
                " {}",
                terminal(kind).strip_prefix("T_").map_or(terminal(kind), |_| String::new())
            );
        }
        out.push_str("\n%%\n\nstart: file { root = $1; };\n");

        let mut lists = BTreeSet::new();
        for rule in (0..self.rules.len()).map(RuleId).filter(|rule| !self.levels.contains(rule)) {
            let alternatives = self.bison_alternatives(rule, &mut lists);
            write_rule(&mut out, &self.bison_name(rule), &alternatives);
        }
        for rule in diamond::rules(self) {
            let mut alternatives: Vec<String> =
                rule.includes.iter().map(ToString::to_string).collect();
            if let Some(level) = rule.own {
                alternatives.extend(self.bison_alternatives(self.level_rule(level), &mut lists));
            }
            write_rule(&mut out, &rule.name.to_string(), &alternatives);
        }
        for element in lists {
            let longer = format!("{element}_list {element} {{ $$ = SEQ($1, $2); }}");
            write_rule(&mut out, &format!("{element}_list"), &[element, longer]);
        }
        out + "\n%%\n\n" + DRIVER
    }

    fn bison_name(&self, rule: RuleId) -> String {
        match self.levels.iter().position(|&level| level == rule) {
            Some(index) => {
                Nonterminal::Expression(carbon_syntax::operators::Level::ALL[index]).to_string()
            }
            None => snake_case(&self.rule(rule).name),
        }
    }

    fn bison_alternatives(&self, rule: RuleId, lists: &mut BTreeSet<String>) -> Vec<String> {
        let variants = self.rule(rule).productions.iter().flat_map(|&id| self.without_options(id));
        variants.map(|items| self.bison_alternative(&items, lists)).collect()
    }

    /// The production with and without each optional item. An empty rule in their place would have
    /// to be reduced before the tokens that decide it.
    fn without_options(&self, production: ProductionId) -> Vec<Vec<Item>> {
        let mut variants = vec![Vec::new()];
        for &item in &self.production(production).items {
            let is_optional = matches!(item, Item::Rule(_, repeat) if !repeat.is_required());
            let without = if is_optional { variants.clone() } else { Vec::new() };
            variants.iter_mut().for_each(|items| items.push(item));
            variants.extend(without);
        }
        variants
    }

    fn bison_alternative(&self, items: &[Item], lists: &mut BTreeSet<String>) -> String {
        let (mut symbols, mut parts, mut deferred) = (Vec::new(), Vec::new(), Vec::new());
        for (position, item) in (1..).zip(items) {
            symbols.push(match *item {
                Item::Token(token) => terminal(token.kind),
                Item::Slot(slot) => Nonterminal::Slot(slot).to_string(),
                Item::Rule(rule, Repeat::Once | Repeat::Optional) => self.bison_name(rule),
                Item::Rule(rule, _) => {
                    lists.insert(self.bison_name(rule));
                    self.bison_name(rule) + "_list"
                }
            });
            if let Item::Token(token) = item {
                let node = |kind: NodeKind| format!("node({}, ${position})", kind.name());
                parts.splice(..0, token.front.map(node));
                parts.extend(token.here.map(node));
                deferred.extend(token.end.map(node));
            } else {
                parts.push(format!("${position}"));
            }
        }
        parts.append(&mut deferred);
        match parts.as_slice() {
            [only] if only == "$1" => symbols.join(" "),
            [only] => format!("{} {{ $$ = {only}; }}", symbols.join(" ")),
            _ => format!("{} {{ $$ = SEQ({}); }}", symbols.join(" "), parts.join(", ")),
        }
    }
}

fn terminal(kind: TokenKind) -> String {
    match kind.spelling() {
        Some(text) if kind == kind.plain() => format!("{text:?}"),
        _ => format!("T_{}", kind.name()),
    }
}

fn write_rule(out: &mut String, name: &str, alternatives: &[String]) {
    _ = writeln!(out, "\n{name}\n  : {}\n  ;", alternatives.join("\n  | "));
}
