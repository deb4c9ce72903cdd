//! Each edition as one language.

use std::sync::OnceLock;

use carbon_grammar::{PlainSymbol, Step, plain_gap, plain_spelling};
use carbon_syntax::operators::Fixity;
use carbon_syntax::{Edition, TokenKind, lex_in};
use difftest_core::language::{
    Analysis, Grammar, IndexedLanguage, Language, LanguageRef, PlainText, Production, ProductionId,
    Rule, Symbol, SymbolInfo,
};
use difftest_core::tree::{Comparison, Tree};

use crate::symbols::{TOKENS, kinds, symbol};
use crate::{analysis, spellings, trees};

struct Carbon(Edition);

/// The language of an edition.
pub fn language(edition: Edition) -> LanguageRef {
    static ALL: [OnceLock<LanguageRef>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
    ALL[edition as usize].get_or_init(|| IndexedLanguage::keep(Carbon(edition)))
}

/// The edition with this name, or else the default one.
pub fn edition_named(name: Option<&str>) -> Edition {
    name.and_then(|name| name.parse().ok()).unwrap_or_default()
}

impl Carbon {
    fn oracle(&self) -> &'static carbon_grammar::Grammar {
        carbon_grammar::Grammar::of(self.0)
    }
}

impl Language for Carbon {
    fn edition(&self) -> Option<&str> {
        Some(self.0.name())
    }

    fn extension(&self) -> &str {
        "carbon"
    }

    fn grammar(&self) -> Grammar {
        let plain = self.oracle().plain_rules();
        let nonterminal = |index: usize| Symbol((TOKENS + index) as u32);
        let token = |&kind: &TokenKind| SymbolInfo {
            name: kind.name().into(),
            token: Some(spellings::of(kind, self.0)),
        };
        let nonterminals = plain.names.into_iter().map(|name| SymbolInfo { name, token: None });
        let part = |part: &PlainSymbol| match *part {
            PlainSymbol::Token(kind) => symbol(kind),
            PlainSymbol::Nonterminal(index) => nonterminal(index),
        };
        let rules = plain.rules.iter().map(|rule| Rule {
            lhs: nonterminal(rule.lhs),
            rhs: rule.rhs.iter().map(part).collect(),
            production: ProductionId(rule.production as u32),
        });
        let production = |(text, gives_node): (String, bool)| Production {
            text,
            is_helper: !gives_node,
            ..Production::default()
        };
        Grammar {
            symbols: TokenKind::ALL.iter().map(token).chain(nonterminals).collect(),
            rules: rules.collect(),
            productions: plain.productions.into_iter().map(production).collect(),
            start: nonterminal(0),
            gaps: spellings::GAPS.iter().map(|gap| gap.to_vec()).collect(),
        }
    }

    fn analyze(&self, text: &[u8]) -> Analysis {
        analysis::analyze(self.oracle(), &lex_in(text, self.0))
    }

    fn is_valid(&self, text: &[u8]) -> Option<bool> {
        Some(self.oracle().rule_on(&lex_in(text, self.0)).is_ok())
    }

    fn derives(&self, symbols: &[Symbol]) -> bool {
        self.oracle().derive(&kinds(symbols), |_| {}).is_ok()
    }

    fn write(&self, symbols: &[Symbol]) -> PlainText {
        let kinds = kinds(symbols);
        let mut fixities = Vec::with_capacity(kinds.len());
        _ = self.oracle().derive(&kinds, |step| {
            if let Step::Shift(fixity) = step {
                fixities.push(fixity);
            }
        });
        let (mut plain, mut before) = (PlainText::default(), (TokenKind::FileStart, None));
        for (at, &kind) in kinds.iter().enumerate() {
            let own =
                (kind, fixities.get(at).copied().flatten().or_else(|| likely_fixity(before, kind)));
            plain.text.extend_from_slice(plain_gap(before, own).as_bytes());
            let start = plain.text.len();
            plain.text.extend_from_slice(plain_spelling(kind).unwrap_or_default().as_bytes());
            plain.ranges.push(start..plain.text.len());
            before = own;
        }
        plain.text.extend_from_slice(plain_gap(before, (TokenKind::FileEnd, None)).as_bytes());
        plain
    }

    fn dump_starts(&self) -> &'static [&'static str] {
        &["- filename:", "parse_tree: [", "╭─FileStart"]
    }

    fn compare_trees(&self, text: &[u8], right: Option<&Tree>, own: &Tree) -> Option<Comparison> {
        trees::compare(text, self.0, right, own)
    }
}

/// After an error the grammar cannot say what an operator is, and its neighbour must.
fn likely_fixity((before, fixity): (TokenKind, Option<Fixity>), kind: TokenKind) -> Option<Fixity> {
    use TokenKind::{Amp, Caret, Minus, MinusMinus, PlusPlus, UnaryStar};
    let is_after_operand = before.spelling().is_none() && before != TokenKind::FileStart
        || before.is_closer()
        || fixity == Some(Fixity::Postfix);
    match kind {
        UnaryStar if is_after_operand => Some(Fixity::Postfix),
        UnaryStar | PlusPlus | MinusMinus => Some(Fixity::Prefix),
        Minus | Amp | Caret if !is_after_operand => Some(Fixity::Prefix),
        _ => None,
    }
}
