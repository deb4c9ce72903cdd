//! Random expressions. They come from the rules, not from a parser, so their trees are a fourth
//! opinion that catches a mistake that all three strategies make.

use quickcheck::Gen;

use crate::Syntax;
use crate::rule::{Part, Rule, Slot};
use crate::token::Terminal;
use crate::tree::Node;

/// The most rules in one expression. It also bounds the generator's recursion.
const MOST_RULES: usize = 12;

#[derive(Default)]
pub(super) struct Derivation {
    pub terminals: Vec<Terminal>,
    pub tree: Vec<Node>,
}

pub(super) struct Generator<'s> {
    syntax: &'s Syntax,
    random: Gen,
    alphabet: Vec<Terminal>,
}

impl<'s> Generator<'s> {
    pub fn new(syntax: &'s Syntax, seed: u64) -> Self {
        let alphabet = syntax.keywords.all().map(Terminal::Keyword).chain([Terminal::Operand]);
        Self { syntax, random: Gen::from_size_and_seed(1, seed), alphabet: alphabet.collect() }
    }

    pub fn valid(&mut self) -> Derivation {
        let mut derivation = Derivation::default();
        let size = 1 + self.below(MOST_RULES);
        self.derive(Slot::Any, size, &mut derivation);
        derivation.terminals.push(Terminal::End);
        derivation
    }

    /// A valid expression with one token removed, added or replaced. It may still be valid.
    pub fn near_miss(&mut self) -> Vec<Terminal> {
        let mut terminals = self.valid().terminals;
        let at = self.below(terminals.len() - 1);
        let other = self.below(self.alphabet.len());
        match self.below(3) {
            0 => _ = terminals.remove(at),
            1 => terminals.insert(at, self.alphabet[other]),
            _ => terminals[at] = self.alphabet[other],
        }
        terminals
    }

    /// Appends a value for `slot` that has at most `size` rules.
    fn derive(&mut self, slot: Slot, size: usize, out: &mut Derivation) {
        let fits = |rule: &&Rule| size > 0 && slot.admits(rule.tier, &self.syntax.tiers);
        let fitting: Vec<&Rule> = self.syntax.rules.iter().filter(fits).collect();
        let Some(&rule) = self.random.choose(&fitting) else {
            out.tree.push(Node::Operand { token: out.terminals.len() });
            out.terminals.push(Terminal::Operand);
            return;
        };
        let (mut spare, mut values_left) = (size - 1, rule.value_count());
        for &part in &rule.parts {
            match part {
                Part::Keyword(keyword) => out.terminals.push(Terminal::Keyword(keyword)),
                Part::Value(slot) => {
                    values_left -= 1;
                    let share = if values_left == 0 { spare } else { self.below(spare + 1) };
                    spare -= share;
                    self.derive(slot, share, out);
                }
            }
        }
        out.tree.push(Node::Rule(rule.id));
    }

    /// Uniform, unlike quickcheck's integers, which favour edge values.
    fn below(&mut self, bound: usize) -> usize {
        self.random.choose(&Vec::from_iter(0..bound)).copied().unwrap_or(0)
    }
}
