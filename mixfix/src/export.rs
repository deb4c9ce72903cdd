//! The derived productions as input for other parser generators.

use std::collections::HashSet;
use std::fmt::Write;

use crate::Syntax;
use crate::keywords::Keyword;
use crate::lr::{Builds, Grammar, Nonterminal, Production, Symbol};
use crate::rule::{Slot, Tier};
use crate::token::Terminal;

const OPERAND: &str = "name_or_number";

pub(crate) fn bison(syntax: &Syntax) -> String {
    let names = Names::new(syntax);
    let mut out = String::from("// Precedence is in the productions, so none is declared.\n");
    // Bison's default, LALR(1), can have conflicts where our LR(1) table has none.
    out += "%define lr.type ielr\n\n%token NAME NUMBER\n";
    for keyword in syntax.keywords.all() {
        _ = writeln!(out, "%token KEYWORD_{} {}", keyword.0, names.keyword(keyword));
    }
    _ = writeln!(out, "\n%start {}\n\n%%", names.nonterminal(Grammar::START));
    for (&head, productions) in &Grammar::derive(syntax).productions {
        _ = writeln!(out, "\n{}", names.nonterminal(head));
        for (index, production) in productions.iter().enumerate() {
            let symbols: Vec<_> = production.symbols.iter().map(|&s| names.symbol(s)).collect();
            _ = write!(out, "  {} {}", if index == 0 { ':' } else { '|' }, symbols.join(" "));
            if let Builds::Rule(id) = production.builds {
                _ = write!(out, "  // {}", syntax.rule(id).name);
            }
            out.push('\n');
        }
        out += "  ;\n";
    }
    _ = writeln!(out, "\n{OPERAND}\n  : NAME\n  | NUMBER\n  ;");
    out
}

pub(crate) fn lalrpop(syntax: &Syntax) -> String {
    let names = Names::new(syntax);
    let mut out = String::from("// Parses an expression to its S-expression.\ngrammar;\n");
    for (&head, productions) in &Grammar::derive(syntax).productions {
        let visibility = if head == Grammar::START { "pub " } else { "" };
        _ = writeln!(out, "\n{visibility}{}: String = {{", names.nonterminal(head));
        for production in productions {
            _ = writeln!(out, "    {},", lalrpop_alternative(syntax, &names, production));
        }
        out += "};\n";
    }
    _ = writeln!(out, "\n{OPERAND}: String = {{");
    for pattern in [r"[\p{L}_]\w*", r"[0-9]\w*(\.[0-9]\w*)?"] {
        _ = writeln!(out, "    r\"{pattern}\" => <>.to_owned(),");
    }
    out + "};\n"
}

fn lalrpop_alternative(syntax: &Syntax, names: &Names<'_>, production: &Production) -> String {
    let Builds::Rule(id) = production.builds else { return names.symbol(production.symbols[0]) };
    let mut symbols = Vec::new();
    let mut template = syntax.rule(id).name.clone();
    for (position, &symbol) in production.symbols.iter().enumerate() {
        symbols.push(match symbol {
            Symbol::Terminal(_) => names.symbol(symbol),
            Symbol::Nonterminal(_) => {
                _ = write!(template, " {{v{position}}}");
                format!("<v{position}:{}>", names.symbol(symbol))
            }
        });
    }
    format!("{} => format!(\"({template})\")", symbols.join(" "))
}

/// Spellings of symbols that both generators accept.
struct Names<'s> {
    syntax: &'s Syntax,
    /// A different ASCII identifier for each tier.
    stems: Vec<String>,
}

impl<'s> Names<'s> {
    fn new(syntax: &'s Syntax) -> Self {
        let mut taken = HashSet::new();
        let stem = |tier: Tier| {
            let mut stem =
                syntax.tiers.name(tier).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            if !stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
                stem.insert_str(0, "level_");
            }
            while !taken.insert(stem.clone()) {
                _ = write!(stem, "_{}", tier.index());
            }
            stem
        };
        Self { syntax, stems: syntax.tiers.levels().map(stem).collect() }
    }

    fn symbol(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Nonterminal(nonterminal) => self.nonterminal(nonterminal),
            Symbol::Terminal(Terminal::Keyword(keyword)) => self.keyword(keyword),
            Symbol::Terminal(_) => OPERAND.to_owned(),
        }
    }

    fn nonterminal(&self, nonterminal: Nonterminal) -> String {
        let (tier, role) = match nonterminal {
            Nonterminal::Value(Slot::Any) => return "expression".to_owned(),
            Nonterminal::Expression(tier) => (tier, "expression"),
            Nonterminal::Value(Slot::Above(tier)) => (tier, "operand"),
            Nonterminal::Value(slot @ Slot::AtOrAbove(tier)) => {
                let leads = self.syntax.rules.iter().any(|rule| rule.slot_at(0) == Some(slot));
                (tier, if leads { "lhs" } else { "rhs" })
            }
        };
        format!("{}_{role}", self.stems[tier.index()])
    }

    /// A keyword holds no control characters, so two escapes are enough.
    fn keyword(&self, keyword: Keyword) -> String {
        let spelling = self.syntax.keywords.spelling(keyword);
        format!("\"{}\"", spelling.replace('\\', r"\\").replace('"', "\\\""))
    }
}
