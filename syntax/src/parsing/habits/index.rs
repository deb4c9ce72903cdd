//! Narrows the table to the few rules whose first literals all stand near an error.

use std::sync::LazyLock;

use super::holes::Hole;
use super::table::{Element, KEYS, RULES, Rule, key};

/// How many of a rule's literals are looked for.
const LITERALS: usize = 3;
const WORDS: usize = 8;

/// One bit for each rule.
type RuleSet = [u64; WORDS];

/// For each of the literals, the rules that can do with a text there.
type Needs = [RuleSet; LITERALS];

struct Index {
    /// By the [`key`] of a text.
    satisfied_by: Vec<Needs>,
    /// The rules that have fewer literals.
    satisfied: Needs,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    assert!(RULES.len() <= 64 * WORDS, "the table of habits needs more `WORDS`");
    let mut index =
        Index { satisfied_by: vec![Needs::default(); KEYS], satisfied: Needs::default() };
    for (rule, Rule { pattern, .. }) in RULES.iter().enumerate() {
        let add = |set: &mut RuleSet| set[rule / 64] |= 1 << (rule % 64);
        // What follows a long hole may be too far away to be seen.
        let is_long =
            |it: &Element| matches!(it, Element::Hole(_, hole) if !matches!(hole, Hole::Token(_)));
        let from_first = pattern.iter().skip_while(|it| !matches!(it, Element::Literal(_)));
        let mut literals =
            from_first.take_while(|it| !is_long(it)).filter_map(|element| match element {
                Element::Literal(texts) => Some(texts),
                _ => None,
            });
        for place in 0..LITERALS {
            match literals.next() {
                Some(texts) => texts
                    .iter()
                    .for_each(|text| add(&mut index.satisfied_by[key(text.as_bytes())][place])),
                None => add(&mut index.satisfied[place]),
            }
        }
    }
    index
});

/// The rules, in order, that may match among tokens with these keys.
pub(super) fn candidates(keys: &[usize]) -> impl Iterator<Item = &'static Rule> + use<> {
    let (index, mut satisfied) = (&*INDEX, INDEX.satisfied);
    for &key in keys {
        let words =
            satisfied.as_flattened_mut().iter_mut().zip(index.satisfied_by[key].as_flattened());
        words.for_each(|(word, more)| *word |= more);
    }
    (0..WORDS).flat_map(move |word| {
        let bits = satisfied.iter().fold(u64::MAX, |bits, set| bits & set[word]);
        set_bits(bits).map(move |bit| &RULES[64 * word + bit])
    })
}

/// The places of the bits that are set, lowest first.
pub(super) fn set_bits(bits: u64) -> impl Iterator<Item = usize> {
    let rest = std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
    rest.take_while(|&bits| bits != 0).map(|bits| bits.trailing_zeros() as usize)
}
