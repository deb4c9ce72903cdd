//! The language as the tester sees it.
//!
//! A terminal's symbol is its own index, and the nonterminals follow.

use std::collections::HashMap;

use bison_grammar::{self as bison, Terminal};
use difftest_core::language::{
    Analysis, Grammar, Language, Node, PlainText, Production, ProductionId, Rule, RuleId, Symbol,
    SymbolInfo, SyntaxError, Token, TokenInfo, TokenRole, Verdict,
};
use flex_scanner::Item;

use crate::load::BisonLanguage;
use crate::parse::{Problem, ProblemKind};

const SPELLINGS: usize = 40;
const GAPS: usize = 20;
const USUAL_GAPS: [&str; 4] = ["\n", "  ", "\t", "\r\n"];

/// Numbers the rules that a source can use, by Bison's numbers.
pub(crate) fn number_rules(
    grammar: &bison::Grammar,
    excluded: &[bison::RuleId],
) -> Vec<Option<u32>> {
    let mut numbers = 0..;
    let is_usable = |rule: bison::RuleId| {
        rule.index() > 0 && grammar.rule(rule).is_useful && !excluded.contains(&rule)
    };
    grammar.rules().map(|rule| if is_usable(rule) { numbers.next() } else { None }).collect()
}

impl BisonLanguage {
    fn symbol(&self, symbol: bison::Symbol) -> Symbol {
        Symbol(match symbol {
            bison::Symbol::Terminal(terminal) => terminal.index(),
            bison::Symbol::Nonterminal(other) => {
                self.tables.grammar().terminals().len() + other.index()
            }
        } as u32)
    }

    fn terminals(&self, kinds: &[Symbol]) -> Vec<Terminal> {
        let count = self.tables.grammar().terminals().len();
        let indices = kinds.iter().map(|kind| kind.0 as usize);
        indices
            .map(|index| if index < count { Terminal::new(index) } else { Terminal::UNDEFINED })
            .collect()
    }

    pub(crate) fn role(&self, terminal: Terminal) -> TokenRole {
        if !self.varies(terminal) {
            return TokenRole::Fixed;
        }
        let plain = self.spellings(terminal).next().unwrap_or_default();
        // The text of a string goes on over a space, and a list of words has no such word.
        let two_words = format!("{plain} {plain}{plain}{plain}");
        let is_name = plain.chars().all(char::is_alphabetic)
            && self.lex(two_words.as_bytes()).terminals == [terminal; 2];
        if is_name { TokenRole::Name } else { TokenRole::Literal }
    }

    fn token_info(&self, terminal: Terminal) -> TokenInfo {
        TokenInfo {
            role: self.role(terminal),
            spellings: self.spellings(terminal).take(SPELLINGS).map(Vec::from).collect(),
            precedence: self
                .tables
                .grammar()
                .terminal(terminal)
                .precedence
                .map(|precedence| precedence.level),
        }
    }

    fn gaps(&self) -> Vec<Vec<u8>> {
        let found: Vec<&str> = self.scanner.spellings(Item::Gap).collect();
        let is_skipped = |gap: &&str| {
            gap.chars()
                .all(|c| found.iter().any(|other| other.trim().is_empty() && other.contains(c)))
        };
        let mut gaps: Vec<&str> = USUAL_GAPS.into_iter().filter(is_skipped).collect();
        let is_new = |gap: &&str| {
            !USUAL_GAPS.contains(gap) && *gap != " " && (gap.len() == 1 || !gap.trim().is_empty())
        };
        let mut others: Vec<&str> = found.iter().copied().filter(is_new).collect();
        // The kinds of comment take turns.
        let mut counts: HashMap<&str, usize> = HashMap::new();
        others.sort_by_cached_key(|gap| {
            let opening =
                gap.get(..2).filter(|two| two.ends_with(['*', '/', '-'])).or(gap.get(..1));
            *counts.entry(opening.unwrap_or(gap)).and_modify(|count| *count += 1).or_default()
        });
        gaps.extend(others.into_iter().take(GAPS));
        gaps.into_iter().map(Vec::from).collect()
    }
}

impl Language for BisonLanguage {
    fn extension(&self) -> &str {
        self.config
            .extension
            .as_deref()
            .map_or("txt", |extension| extension.trim_start_matches('.'))
    }

    fn grammar(&self) -> Grammar {
        let own = self.tables.grammar();
        let terminals = own.terminals().map(|terminal| SymbolInfo {
            name: user_text::printable(own.label(terminal)),
            token: Some(self.token_info(terminal)),
        });
        let nonterminals = own
            .nonterminals()
            .map(|other| SymbolInfo { name: user_text::printable(own.label(other)), token: None });
        let mut grammar = Grammar {
            symbols: terminals.chain(nonterminals).collect(),
            start: self.symbol(own.start().into()),
            gaps: self.gaps(),
            ..Grammar::default()
        };
        for (id, number) in own.rules().zip(&self.tester_rules) {
            let (rule, Some(number)) = (own.rule(id), *number) else { continue };
            let written = rule.rhs.iter().filter(|&&symbol| symbol != Terminal::END.into());
            grammar.rules.push(Rule {
                lhs: self.symbol(rule.lhs.into()),
                rhs: written.map(|&symbol| self.symbol(symbol)).collect(),
                production: ProductionId(number),
            });
            grammar.productions.push(Production {
                text: user_text::printable(own.rule_text(id)),
                location: Some(self.grammar_place(rule.line)),
                is_helper: own.nonterminal(rule.lhs).is_mid_rule,
                can_refuse: rule.refuses_with.is_some(),
            });
        }
        grammar
    }

    fn analyze(&self, text: &[u8]) -> Analysis {
        let parsed = self.parse(text, self.lex(text));
        let count = parsed.lexed.terminals.len();
        let nodes = parsed.tree.nodes().iter().filter_map(|node| {
            let tokens = count.min(node.start as usize)..count.min(node.end as usize);
            Some(Node { rule: RuleId(self.tester_rules[node.rule.index()]?), tokens })
        });
        let tokens =
            parsed.lexed.terminals.iter().zip(parsed.lexed.ranges).map(|(&terminal, range)| {
                Token {
                    kind: if terminal == Terminal::UNDEFINED {
                        Symbol::UNKNOWN
                    } else {
                        self.symbol(terminal.into())
                    },
                    range,
                }
            });
        let verdict = match parsed.problem {
            None => Verdict::Valid,
            Some(Problem { kind: ProblemKind::NoVerdict, .. }) => Verdict::Unknown,
            Some(Problem { kind, range, message, .. }) => Verdict::Invalid(SyntaxError {
                offset: range.start,
                message,
                is_lexical: kind == ProblemKind::Lexical,
                broken_rule: None,
            }),
        };
        Analysis { tokens: tokens.collect(), nodes: nodes.collect(), verdict }
    }

    fn is_valid(&self, text: &[u8]) -> Option<bool> {
        self.recognize(text)
    }

    fn derives(&self, kinds: &[Symbol]) -> bool {
        self.tables.recognize(&self.terminals(kinds)) == bison::Verdict::Accepted
    }

    fn write(&self, kinds: &[Symbol]) -> PlainText {
        let written = self.write_plain(&self.terminals(kinds));
        PlainText { text: written.text.into(), ranges: written.ranges }
    }
}
