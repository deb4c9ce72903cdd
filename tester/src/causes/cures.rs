//! Themes that name a small change which cures an example.
//!
//! No parser is asked. An example has been shrunk, so whatever could be taken out of it matters.

use std::ops::Range;

use super::cause::Cause;
use crate::features::{Feature, Piece, Theme, Unit, quoted_production, token_words, units};
use crate::language::{Symbol, TokenRole};
use crate::mistakes::{Mistake, Slip, Spot};
use crate::source::{Sentence, Source};
use crate::words::shown;

const SHORT_TEXT: usize = 10;

/// For an invalid source that is accepted. Its mistake is only the likeliest of several readings.
pub(super) fn of_acceptance(cause: &Cause, mistake: Mistake) -> Vec<Theme> {
    let mut themes = Vec::from_iter(omission(cause, mistake));
    if let Mistake::Tokens(slip, _) = mistake {
        themes.extend(extra_sign(cause));
        if !matches!(slip, Slip::KeywordAsName(_)) {
            themes.extend(unreserved_word(cause));
        }
    }
    themes
}

/// For any other failure on a source that can be lexed.
pub(super) fn of_failure(cause: &Cause, features: &[Feature]) -> Vec<Theme> {
    let mut themes = rare_characters(cause);
    themes.extend(odd_characters(cause));
    themes.extend(nested_comment(cause));
    themes.extend(other_opener(cause));
    themes.extend(other_sign(cause));
    if let [Feature::Tokens(first, last)] = *features {
        themes.extend(first.into_iter().chain(last).filter_map(|it| optional_token(cause, it)));
    }
    themes
}

fn is_valid_with(source: &Source, tokens: Range<usize>, new: &[Symbol]) -> bool {
    let mut kinds = source.kinds();
    tokens.end <= kinds.len() && {
        kinds.splice(tokens, new.iter().copied());
        Source::plain_if_valid(source.language, &kinds).is_some()
    }
}

fn odd_gaps(sentence: &Sentence) -> impl Iterator<Item = &[u8]> {
    let gaps = sentence.words.iter().map(|word| &word.gap).chain([&sentence.end]);
    gaps.filter_map(Option::as_deref)
}

/// What one helper of a parser lets pass in all the constructs that use it.
fn omission(cause: &Cause, mistake: Mistake) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let Mistake::Tokens(slip, _) = mistake else { return None };
    let is_closer = |token| index.bracket(token).map(|it| b")]}".contains(&it));
    let at = source.error_token()?;
    let around = [at.wrapping_sub(1), at].map(|token| is_closer(source.kind(token)));
    let words = match slip {
        Slip::Missing(token) if is_closer(token) == Some(true) => "a closing bracket left out",
        Slip::Missing(_) if around == [Some(false), Some(true)] => "nothing between brackets",
        Slip::Missing(token) if index.is_keyword(token) => {
            let lhs = index.rule(index.first_rule(cause.production?)).lhs;
            let words = format!("{} left out in {}", token_words(index, token), index.name(lhs));
            return Some(Theme::place(words).needing(2));
        }
        Slip::Extra(token) if index.is_keyword(token) && source.tokens().len() == 1 => {
            "a keyword by itself"
        }
        _ => return None,
    };
    Some(Theme::place(words))
}

/// A prefix operator that the language lacks is one bug, whatever stands before it.
fn extra_sign(cause: &Cause) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let at = source.error_token().filter(|&at| is_valid_with(source, at..at + 1, &[]))?;
    let token = index.representative(source.kind(at));
    let is_sign = index.role(token) == Some(TokenRole::Fixed)
        && !index.is_keyword(token)
        && !index.is_separator(token);
    Mistake::Tokens(Slip::Extra(token), Spot::Outermost).themes(index).pop().filter(|_| is_sign)
}

/// A parser that does not reserve a word takes it for the token that it looks like: `array` for a
/// name, or `$__loc__` for a variable. It then accepts all that goes with that token.
fn unreserved_word(cause: &Cause) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let sigil = |token| {
        let text = index.plain(token);
        Some(&text[..text.iter().position(|&it| it.is_ascii_alphabetic() || it == b'_')?])
    };
    let lookalike = |at: usize| match (source.kind(at), sigil(source.kind(at))?) {
        // Without a bracket after it, too many keywords could be names by chance.
        (word, []) => index.name_token().filter(|_| {
            index.is_reserved_word(word) && index.bracket(source.kind(at + 1)) == Some(b'(')
        }),
        (word, own) if index.role(word) == Some(TokenRole::Fixed) => index
            .tokens()
            .find(|&it| index.role(it) != Some(TokenRole::Fixed) && sigil(it) == Some(own)),
        _ => None,
    };
    let end = source.tokens().len().min(source.error_token()? + 1);
    (0..end).rev().find_map(|at| {
        let other = lookalike(at).filter(|&it| is_valid_with(source, at..at + 1, &[it]))?;
        let [word, other] = [source.kind(at), other].map(|it| token_words(index, it));
        Some(Theme::cure(format!("{word} as {other}")))
    })
}

/// A token that a construct can do without, and that the parser knows only in some places.
fn optional_token(cause: &Cause, token: Symbol) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let at = (0..source.tokens().len()).find(|&at| {
        index.representative(source.kind(at)) == token && is_valid_with(source, at..at + 1, &[])
    })?;
    let owner = source.production(source.derivation().owner(at)?.node);
    let [token, owner] = [token_words(index, token), quoted_production(index, owner)];
    Some(Theme::thing(format!("{token} in {owner}")))
}

/// A lexer that ends a comment at a CR reads the rest as code, which fails in a hundred ways and
/// passes in some. What they share is the one character that is seldom written.
fn rare_characters(cause: &Cause) -> Vec<Theme> {
    let sentence = cause.example.source().sentence();
    let spellings = sentence
        .words
        .iter()
        .filter_map(|word| Some((Piece::Token(word.kind), word.spelling.as_deref()?)));
    let mut themes = Vec::new();
    for (piece, text) in odd_gaps(sentence).map(|gap| (Piece::Gap, gap)).chain(spellings) {
        for (unit, bytes) in units(text) {
            let rare = match unit.class() {
                Unit::Exactly('\r') if text[bytes.end..].starts_with(b"\n") => {
                    "a CR, then a line feed".into()
                }
                // In a token, each escape has code of its own.
                Unit::Exactly('\\') if piece == Piece::Gap => unit.words(),
                Unit::Exactly(it) if it.is_control() && it != '\n' => unit.words(),
                class @ (Unit::NonAscii | Unit::NotUtf8) => class.words(),
                _ => continue,
            };
            let words = format!("{} that has {rare}", piece.words(cause.index()));
            themes.push(Theme::cure(words));
        }
    }
    themes
}

/// A string in other quotes is often another token to the parser, which then knows it in fewer places.
fn other_opener(cause: &Cause) -> Option<Theme> {
    let index = cause.index();
    cause.example.source().sentence().words.iter().find_map(|word| {
        let (own, plain) = (*word.spelling.as_deref()?.first()?, *index.plain(word.kind).first()?);
        let is_other = own != plain && own.is_ascii_punctuation() && plain.is_ascii_punctuation();
        let words =
            || format!("{} that starts with `{}`", token_words(index, word.kind), char::from(own));
        is_other.then(|| Theme::thing(words()).needing(3))
    })
}

/// Where one token stands for any sign, a parser with a fixed list of them lacks many in one place.
fn other_sign(cause: &Cause) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let is_sign = |text: &[u8]| text.iter().all(|it| b"+-*/<>=~!@#%^&|`?".contains(it));
    let words = &source.sentence().words;
    let at = words.iter().position(|word| {
        word.spelling.as_deref().is_some_and(is_sign) && is_sign(index.plain(word.kind))
    })?;
    let place = source.production(source.construct_around(source.derivation().owner(at))?.node);
    let [token, place] = [token_words(index, words[at].kind), quoted_production(index, place)];
    Some(Theme::place(format!("other signs for {token} in {place}")))
}

/// A lexer that counts nested comments wrongly fails or not by what stands round them.
fn nested_comment(cause: &Cause) -> Option<Theme> {
    odd_gaps(cause.example.source().sentence()).find_map(|gap| {
        let (opener, rest) = gap.trim_ascii_start().split_at_checked(2)?;
        let line = rest.split(|&byte| byte == b'\n').next()?;
        let is_nested =
            opener.iter().all(u8::is_ascii_punctuation) && line.windows(2).any(|own| own == opener);
        let words = || format!("a comment that has `{}` inside", shown(opener));
        is_nested.then(|| Theme::cure(words()))
    })
}

/// The first two characters that shrinking could not make plain in a short token or gap, after
/// the signs that open it.
fn odd_characters(cause: &Cause) -> Option<Theme> {
    let (index, sentence) = (cause.index(), cause.example.source().sentence());
    let spelled = sentence
        .words
        .iter()
        .filter_map(|it| Some((it.spelling.as_deref()?, index.spellings(it.kind))));
    let gaps =
        sentence.oddities().map(|gap| (gap.trim_ascii_start(), index.grammar.gaps.as_slice()));
    let (text, listed) = spelled.chain(gaps).next().filter(|(text, _)| text.len() <= SHORT_TEXT)?;
    let is_opener =
        |(own, other): &(&u8, &u8)| own == other && own.is_ascii_punctuation() && **own != b'\\';
    let opener = listed
        .iter()
        .map(|it| text.iter().zip(it.trim_ascii_start()).take_while(is_opener).count())
        .max()?;
    let (opener, text) = text.split_at(opener);
    let is_odd = |(_, bytes): &(Unit, Range<usize>)| {
        let byte = text[bytes.start];
        !b"a1 ".contains(&byte) && !opener.contains(&byte) && (byte != b'\n' || bytes.start > 0)
    };
    let words = |(unit, _): (Unit, _)| match unit {
        Unit::Exactly('+' | '-') => "a sign".to_owned(),
        _ => unit.words(),
    };
    let odd: Vec<String> = units(text).into_iter().filter(is_odd).take(2).map(words).collect();
    (odd.len() == 2).then(|| Theme::thing(format!("text with {}", odd.join(" and "))))
}
