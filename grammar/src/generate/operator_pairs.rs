//! Every pair of operators in every expression slot, without parentheses.

use carbon_syntax::TokenKind as T;
use carbon_syntax::operators::{Fixity, Level, Operator, Slot};
use seeded_dice::Dice;

use super::atlas::Atlas;
use super::scatter::scatter;
use super::site::Site;
use super::word::Word;
use crate::model::Grammar;

/// Two operators, in the order in which they are written, and where they stand.
pub(super) struct OperatorPair {
    pub(super) site: Site,
    first: &'static Operator,
    second: &'static Operator,
    /// The start of a trailing form, to stand between the two. Often there is none.
    trailing: Vec<Word>,
}

impl OperatorPair {
    /// Pair number `index` of an endless series. Even numbers go round the pairs of levels, which
    /// a short run can exhaust; odd ones go round every pair of operators in every slot.
    pub(super) fn nth(atlas: &Atlas, index: u64, seed: u64, dice: &mut Dice) -> Self {
        let all = atlas.grammar.operators().all();
        if index % 2 == 1 {
            let number = scatter(index / 2, seed, all.len() * all.len() * atlas.slots.len());
            let (pair, slot) = (number / atlas.slots.len(), number % atlas.slots.len());
            return Self {
                site: atlas.slots[slot].0,
                first: &all[pair / all.len()],
                second: &all[pair % all.len()],
                trailing: trailing_start(atlas.grammar, dice),
            };
        }
        let levels: Vec<&[Operator]> = all.chunk_by(|a, b| a.level == b.level).collect();
        let pair = scatter(index / 2, seed, levels.len() * levels.len());
        let [first, second] = [pair / levels.len(), pair % levels.len()]
            .map(|level| &levels[level][dice.below(levels[level].len())]);
        // A slot that refuses either level would hide how the two relate.
        let is_ordinary =
            |level: Level| atlas.grammar.operators().levels(Slot::EXPRESSION).contains(level);
        let slot = if is_ordinary(first.level) && is_ordinary(second.level) {
            Slot::EXPRESSION
        } else {
            Slot::Statement
        };
        let sites: Vec<Site> =
            atlas.slots.iter().filter(|entry| entry.1 == slot).map(|entry| entry.0).collect();
        Self { site: dice.pick(&sites), first, second, trailing: Vec::new() }
    }

    pub(super) fn words(&self) -> Vec<Word> {
        let mut words = Vec::new();
        let mut after_operand = false;
        for (operator, lead) in [(self.first, &[][..]), (self.second, &self.trailing)] {
            if !after_operand {
                words.extend(lead);
            }
            if !after_operand && operator.fixity != Fixity::Prefix {
                words.push(T::Ident.into());
            }
            words.push(Word { kind: operator.token, fixity: Some(operator.fixity) });
            let rest: &[T] = match operator.token {
                T::If => &[T::Ident, T::Then, T::Ident, T::Else],
                T::Where => &[T::Ident, T::Impls],
                _ => operator.second_token.as_slice(),
            };
            words.extend(rest.iter().map(|&kind| Word::from(kind)));
            after_operand = operator.fixity == Fixity::Postfix;
        }
        if !after_operand {
            words.push(T::Ident.into());
        }
        words
    }
}

fn trailing_start(grammar: &Grammar, dice: &mut Dice) -> Vec<Word> {
    if grammar.trailing.is_empty() || !dice.one_in(3) {
        return Vec::new();
    }
    let rule = dice.pick(&grammar.trailing);
    let form = dice.pick(&grammar.rule(rule).productions);
    grammar.production(form).tokens().map(|token| token.kind.into()).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use carbon_syntax::Edition;

    use super::*;

    #[test]
    fn one_round_has_every_pair_of_operators_in_every_slot() {
        let atlas = Atlas::of(Edition::Y2026);
        let round = atlas.grammar.operators().all().len().pow(2) * atlas.slots.len();
        let mut dice = Dice::new(3, 0);
        let pairs =
            (0..round as u64).map(|index| OperatorPair::nth(atlas, 2 * index + 1, 3, &mut dice));
        let distinct: HashSet<_> = pairs
            .map(|pair| {
                (
                    pair.site.production,
                    pair.site.item,
                    std::ptr::from_ref(pair.first),
                    std::ptr::from_ref(pair.second),
                )
            })
            .collect();
        assert_eq!(distinct.len(), round);
    }
}
