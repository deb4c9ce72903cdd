//! The derived productions as input for other parser generators.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;

use diamond_precedence::Ending;

use crate::Syntax;
use crate::keywords::Keyword;
use crate::literal::patterns;
use crate::lr::{Builds, Grammar, Nonterminal, Production, Symbol};
use crate::rule::{Slot, Tier};
use crate::token::Terminal;

const OPERAND: &str = "name_or_literal";

pub(crate) fn bison(syntax: &Syntax) -> String {
    let grammar = Grammar::of(syntax);
    let names = Names::new(syntax, &grammar);
    let mut out = String::from("// Precedence is in the productions, so none is declared.\n");
    // Bison's default, LALR(1), can have conflicts where our LR(1) table has none.
    out += "%define lr.type ielr\n\n%token NAME NUMBER STRING\n";
    for keyword in syntax.keywords.all() {
        _ = writeln!(out, "%token KEYWORD_{} {}", keyword.0, names.keyword(keyword));
    }
    _ = writeln!(out, "\n%start {}\n\n%%", names.nonterminal(grammar.start));
    for (&head, productions) in &grammar.productions {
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
    _ = writeln!(out, "\n{OPERAND}\n  : NAME\n  | NUMBER\n  | STRING\n  ;");
    out
}

pub(crate) fn lalrpop(syntax: &Syntax) -> String {
    let grammar = Grammar::of(syntax);
    let names = Names::new(syntax, &grammar);
    let mut out = String::from("// Parses an expression to its S-expression.\ngrammar;\n");
    for (&head, productions) in &grammar.productions {
        let visibility = if head == grammar.start { "pub " } else { "" };
        _ = writeln!(out, "\n{visibility}{}: String = {{", names.nonterminal(head));
        for production in productions {
            _ = writeln!(out, "    {},", lalrpop_alternative(syntax, &names, production));
        }
        out += "};\n";
    }
    _ = writeln!(out, "\n{OPERAND}: String = {{");
    for pattern in [r"[\p{L}_]\w*".to_owned()].into_iter().chain(patterns(&syntax.keywords)) {
        let fence = if pattern.contains('"') { "#" } else { "" };
        _ = writeln!(out, "    r{fence}\"{pattern}\"{fence} => <>.to_owned(),");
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
    nonterminals: BTreeMap<Nonterminal, String>,
}

impl<'s> Names<'s> {
    fn new(syntax: &'s Syntax, grammar: &Grammar) -> Self {
        let mut taken = HashSet::new();
        let stem = |tier: Tier| unique(&mut taken, syntax.tiers.name(tier), tier.index());
        let stems: Vec<String> = syntax.tiers.levels().map(stem).collect();
        let mut taken = HashSet::from([OPERAND.to_owned()]);
        let heads = grammar.productions.keys().enumerate();
        let nonterminals = heads.map(|(index, &head)| {
            (head, unique(&mut taken, &describe(syntax, &stems, head), index))
        });
        Self { syntax, nonterminals: nonterminals.collect() }
    }

    fn symbol(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Nonterminal(nonterminal) => self.nonterminal(nonterminal),
            Symbol::Terminal(Terminal::Keyword(keyword)) => self.keyword(keyword),
            Symbol::Terminal(_) => OPERAND.to_owned(),
        }
    }

    fn nonterminal(&self, nonterminal: Nonterminal) -> String {
        self.nonterminals[&nonterminal].clone()
    }

    /// A keyword holds no control characters, so two escapes are enough.
    fn keyword(&self, keyword: Keyword) -> String {
        let spelling = self.syntax.keywords.spelling(keyword);
        format!("\"{}\"", spelling.replace('\\', r"\\").replace('"', "\\\""))
    }
}

/// An ASCII identifier that looks like `name`, with `number` added if it is taken.
fn unique(taken: &mut HashSet<String>, name: &str, number: usize) -> String {
    let mut name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        name.insert_str(0, "level_");
    }
    while !taken.insert(name.clone()) {
        _ = write!(name, "_{number}");
    }
    name
}

/// `stems` has a name for each tier.
fn describe(syntax: &Syntax, stems: &[String], nonterminal: Nonterminal) -> String {
    let of_tier = |tier: Tier, role| format!("{}_{role}", stems[tier.index()]);
    let of_slot = |slot| match slot {
        Slot::Any => "expression".to_owned(),
        Slot::Above(tier) => of_tier(tier, "operand"),
        Slot::AtOrAbove(tier) => {
            let leads = syntax.rules.iter().any(|rule| rule.slot_at(0) == Some(slot));
            of_tier(tier, if leads { "lhs" } else { "rhs" })
        }
        Slot::From(priority) => format!("{}_value", syntax.priorities[priority.0].name),
        Slot::Middle(priority) => format!("{}_middle", syntax.priorities[priority.0].name),
    };
    let (name, ending) = match nonterminal {
        Nonterminal::Operand(Slot::Any) => return of_slot(Slot::Any),
        Nonterminal::Operand(slot) => return of_slot(slot) + "_or_open",
        Nonterminal::Ended(slot, ending) => (of_slot(slot), ending),
        Nonterminal::Last(_, tier, ending) => (of_tier(tier, "last"), ending),
        Nonterminal::Expression(tier, ending) => (of_tier(tier, "expression"), ending),
        Nonterminal::Operation(tier, ending) => (of_tier(tier, "operation"), ending),
        Nonterminal::Form(index, ending) => {
            (format!("{}_form", Grammar::rule_at(&syntax.rules, index).name), ending)
        }
    };
    if ending == Ending::CLOSED { name } else { format!("{name}_open{}", ending.index()) }
}
