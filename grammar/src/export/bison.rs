//! The whole grammar as a Bison file whose actions build the tree.

use std::fmt::Write;

use carbon_syntax::{NodeKind, TokenKind};

use super::quoted;
use crate::lower::{Alternative, Part, Symbol, lower};
use crate::model::Grammar;

const PROLOGUE: &str = include_str!("prologue.y");
const DRIVER: &str = include_str!("driver.c");

/// Bison keeps the lower numbers for itself.
const FIRST_TOKEN: usize = 258;

impl Grammar {
    /// The grammar for GNU Bison, with diamond-aware productions and no precedence declarations.
    /// The C file that Bison makes of it is a whole program; its last section says what it reads.
    pub fn to_bison(&self) -> String {
        let mut out = String::from(PROLOGUE);
        out.push_str("%code {\nenum node_kind {\n");
        for kind in NodeKind::ALL {
            _ = writeln!(out, "  {kind:?},");
        }
        _ = writeln!(out, "}};\n#define NODE_KIND_COUNT {}", NodeKind::ALL.len());
        _ = writeln!(out, "#define TOKEN_KIND_COUNT {}", TokenKind::ALL.len());
        _ = writeln!(out, "#define FIRST_TOKEN {FIRST_TOKEN}");
        _ = writeln!(out, "#define EDITION {}\n}}\n", self.edition);
        for &kind in TokenKind::ALL.iter().filter(|kind| kind.is_in(self.edition)) {
            let alias = quoted(kind).map(|text| format!(" {text}")).unwrap_or_default();
            _ = writeln!(out, "%token T_{} {}{alias}", kind.name(), FIRST_TOKEN + kind as usize);
        }
        out.push_str("\n%%\n\nstart: file { root = $1; };\n");
        for (head, alternatives) in lower(self) {
            let texts: Vec<_> =
                alternatives.iter().map(|own| self.bison_alternative(own)).collect();
            _ = writeln!(out, "\n{}\n  : {}\n  ;", head.name(self), texts.join("\n  | "));
        }
        out + "\n%%\n\n" + DRIVER
    }

    fn bison_alternative(&self, alternative: &Alternative) -> String {
        let symbol = |symbol: &Symbol| match symbol {
            Symbol::Token(token) => {
                quoted(token.kind).unwrap_or_else(|| format!("T_{}", token.kind.name()))
            }
            Symbol::Rule(nonterminal) => nonterminal.name(self),
        };
        let part = |part| match part {
            Part::Subtrees(position) => format!("${}", position + 1),
            Part::Node(kind, position) => format!("node({kind:?}, ${})", position + 1),
        };
        let symbols = alternative.symbols.iter().map(symbol).collect::<Vec<_>>().join(" ");
        let parts: Vec<String> = alternative.parts().into_iter().map(part).collect();
        match parts.as_slice() {
            [only] if only == "$1" => symbols,
            [only] => format!("{symbols} {{ $$ = {only}; }}"),
            _ => format!("{symbols} {{ $$ = SEQ({}); }}", parts.join(", ")),
        }
    }
}
