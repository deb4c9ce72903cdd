//! Random expressions. They come from the rules, not from a parser, so their trees are a fourth
//! opinion that catches a mistake that all three strategies make.

use seeded_dice::Dice;

use crate::Syntax;
use crate::placement::Placement;
use crate::rule::{Place, Rule};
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
    placement: Placement<'s>,
    dice: Dice,
    alphabet: Vec<Terminal>,
}

impl<'s> Generator<'s> {
    pub fn new(syntax: &'s Syntax, seed: u64) -> Self {
        let alphabet = syntax.keywords.all().map(Terminal::Keyword).chain([Terminal::Operand]);
        Self {
            syntax,
            placement: Placement::new(syntax),
            dice: Dice::new(seed, 0),
            alphabet: alphabet.collect(),
        }
    }

    pub fn valid(&mut self) -> Derivation {
        let mut derivation = Derivation::default();
        let size = 1 + self.dice.below(MOST_RULES);
        self.derive(Place::WHOLE_EXPRESSION, size, &mut derivation);
        derivation.terminals.push(Terminal::End);
        derivation
    }

    /// A valid expression with one token removed, added or replaced. It may still be valid.
    pub fn near_miss(&mut self) -> Vec<Terminal> {
        let mut terminals = self.valid().terminals;
        let at = self.dice.below(terminals.len() - 1);
        let other = self.dice.below(self.alphabet.len());
        match self.dice.below(3) {
            0 => _ = terminals.remove(at),
            1 => terminals.insert(at, self.alphabet[other]),
            _ => terminals[at] = self.alphabet[other],
        }
        terminals
    }

    /// Appends a value for `place` that has at most `size` rules.
    fn derive(&mut self, place: Place, size: usize, out: &mut Derivation) {
        let fits = |rule: &&Rule| {
            size > 0 && self.placement.admits(place, rule) && self.placement.can_end(place, rule)
        };
        let fitting: Vec<&Rule> = self.syntax.rules.iter().filter(fits).collect();
        if fitting.is_empty() {
            out.tree.push(Node::Operand { token: out.terminals.len() });
            out.terminals.push(Terminal::Operand);
            return;
        }
        let rule = self.dice.pick(&fitting);
        let (mut spare, mut values_left) = (size - 1, rule.values.len());
        for (position, part) in rule.parts.iter().enumerate() {
            out.terminals.extend(part.keyword().map(Terminal::Keyword));
            if let Some(inner) = rule.place_at(position) {
                values_left -= 1;
                let share = if values_left == 0 { spare } else { self.dice.below(spare + 1) };
                spare -= share;
                self.derive(inner.inside(place), share, out);
            }
        }
        out.tree.push(Node::Rule(rule.id));
    }
}
