//! Small changes to a valid program. Most make it invalid, and a parser that accepts too much
//! shows itself on them.

use carbon_syntax::{Edition, TokenKind as T};
use seeded_dice::Dice;

use super::word::Word;

/// Deletes, inserts, replaces, repeats or swaps one token, or changes a whole group.
pub(super) fn edit_tokens(words: &mut Vec<Word>, edition: Edition, dice: &mut Dice) {
    // The first and last words are the ends of the file, which stay.
    let inner = words.len() - 2;
    if inner < 2 {
        return words.insert(1, any_word(words, edition, dice));
    }
    let at = 1 + dice.below(inner);
    match dice.below(8) {
        0 => _ = words.remove(at),
        1 => words.insert(at, any_word(words, edition, dice)),
        2 => words[at] = any_word(words, edition, dice),
        3 => words.insert(at, words[at]),
        4 => words.swap(at.min(inner - 1), at.min(inner - 1) + 1),
        5 => replace_with_sibling(words, edition, dice),
        6 => {
            let closer = find(words, dice, |word| word.kind.is_closer()).unwrap_or(at);
            words.insert(closer, dice.pick(&[T::Comma, T::Comma, T::Semi]).into());
        }
        _ => edit_group(words, dice),
    }
}

/// Any token, or more often one that the program has already, since those fit more places.
fn any_word(words: &[Word], edition: Edition, dice: &mut Dice) -> Word {
    loop {
        let word = if dice.one_in(2) { dice.pick(T::ALL).into() } else { dice.pick(words) };
        if word.kind.is_in(edition) && !matches!(word.kind, T::FileStart | T::FileEnd | T::Invalid)
        {
            return word;
        }
    }
}

/// Tokens that stand in like places, so that one is easily allowed where only another should be.
const SIBLINGS: &[&[T]] = &[
    &[T::Colon, T::ColonExclaim, T::ColonQuestion, T::Equal, T::EqualEqual],
    &[T::MinusGreater, T::MinusGreaterQuestion, T::EqualGreater],
    &[T::Let, T::Var, T::Ref, T::Template, T::Addr, T::Generic, T::Runtime, T::Unused, T::Val],
    &[T::Class, T::Interface, T::Constraint, T::Choice, T::Fn, T::Namespace],
    &[T::Ident, T::SelfValue, T::SelfType, T::Underscore, T::Base, T::Int, T::Core, T::Positional],
    &[T::Package, T::Import, T::Library, T::Inline],
    &[T::String, T::Default, T::Case],
];

fn replace_with_sibling(words: &mut [Word], edition: Edition, dice: &mut Dice) {
    let mut siblings = dice.pick(SIBLINGS).to_vec();
    siblings.retain(|kind| kind.is_in(edition));
    if let Some(at) = find(words, dice, |word| siblings.contains(&word.kind)) {
        words[at].kind = dice.pick(&siblings);
    }
}

/// Empties, unwraps, deletes or repeats a group, or gives it other brackets. They stay balanced.
fn edit_group(words: &mut Vec<Word>, dice: &mut Dice) {
    let Some(opener) = find(words, dice, |word| word.kind.is_opener()) else { return };
    let mut depth = 0;
    let closes = |word: &Word| {
        depth += i32::from(word.kind.is_opener()) - i32::from(word.kind.is_closer());
        depth == 0
    };
    let Some(length) = words[opener..].iter().position(closes) else { return };
    let group = &words[opener..=opener + length];
    let replacement = match dice.below(6) {
        0 => vec![group[0], group[length]],
        1 => group[1..length].to_vec(),
        2 => Vec::new(),
        3 => group.repeat(2),
        _ => {
            let others: Vec<_> = [T::OpenParen, T::OpenSquare, T::OpenBrace]
                .into_iter()
                .filter_map(|open| Some((open, open.closer()?)))
                .filter(|&(open, _)| open != group[0].kind.plain())
                .collect();
            let (open, close) = dice.pick(&others);
            [&[open.into()], &group[1..length], &[close.into()]].concat()
        }
    };
    words.splice(opener..=opener + length, replacement);
}

/// The index of a word whose gap, before it, touches a symbolic operator.
pub(super) fn gap_at_operator(words: &[Word], dice: &mut Dice) -> Option<usize> {
    let operator = find(words, dice, |word| word.fixity.is_some() && word.kind.is_symbol())?;
    Some(operator + dice.below(2))
}

fn find(words: &[Word], dice: &mut Dice, is_wanted: impl Fn(&Word) -> bool) -> Option<usize> {
    let found: Vec<usize> = (0..words.len()).filter(|&index| is_wanted(&words[index])).collect();
    (!found.is_empty()).then(|| dice.pick(&found))
}
