//! Repairs of one character, in the tokens and gaps near an error that are not plainly written.

use std::ops::Range;

use super::{Change, Mistake, Repair, Wanted};
use crate::features::{Piece, Unit, units};
use crate::language::Symbol;
use crate::ordering::OrderBy;
use crate::source::Source;

/// In a long piece, only so many bytes round the error and at its end are changed.
const REACH: usize = 24;

pub(super) fn piece_at(source: &Source, offset: usize) -> Piece {
    let token = source.tokens().iter().find(|token| token.range.contains(&offset));
    token.map_or(Piece::Gap, |token| Piece::Token(token.kind))
}

/// The token that the text at `at` would be elsewhere, if here it is none.
fn refused_spelling(source: &Source, at: usize) -> Option<Symbol> {
    let unknown = source.tokens().get(at).filter(|token| token.kind == Symbol::UNKNOWN)?;
    let (index, text) = (source.language.index(), &source.text[unknown.range.clone()]);
    index.tokens().find(|&token| index.spellings(token).iter().any(|own| own == text))
}

pub(super) fn repair(source: &Source, is_wanted: &mut Wanted) -> Option<Repair> {
    let (error, at) = source.error().zip(source.error_token())?;
    if let Some(token) = refused_spelling(source, at).filter(|_| error.broken_rule.is_none()) {
        let mistake = Mistake::RefusedSpelling(token);
        return is_wanted(mistake).then_some(Repair { mistake, repaired: None });
    }
    let sentence = source.sentence();
    let mut pieces = Vec::new();
    for token in
        [at, at.wrapping_sub(1), at + 1].into_iter().filter(|&it| it <= sentence.words.len())
    {
        let word = sentence.words.get(token).filter(|word| word.spelling.is_some());
        pieces.extend(word.map(|_| source.tokens()[token].range.clone()));
        pieces.extend(sentence.gap(token).map(|_| source.gap(token)));
    }
    let is_near = |range: &Range<usize>, piece: &Range<usize>| {
        range.start.abs_diff(error.offset) <= REACH || piece.end - range.start <= REACH
    };
    let mut characters: Vec<(Unit, Range<usize>)> = Vec::new();
    for piece in &pieces {
        let own = units(&source.text[piece.clone()]).into_iter();
        let own = own.map(|(unit, it)| (unit, piece.start + it.start..piece.start + it.end));
        characters.extend(own.filter(|(_, range)| is_near(range, piece)));
    }
    // A sign is likelier to be the culprit than a letter beside it, and a later letter than an earlier.
    characters.reverse();
    characters
        .order_by(|(unit, _)| matches!(unit.class(), Unit::Lower | Unit::Upper | Unit::Digit));

    let mut edits: Vec<(Range<usize>, &[u8], Change)> = Vec::new();
    for text in [&b""[..], b"1", b" "] {
        edits.extend(
            characters
                .iter()
                .map(|(unit, range)| (range.clone(), text, Change::Extra(unit.class()))),
        );
    }
    for piece in &pieces {
        // What opens a string or a comment often closes it too.
        let opener = source.text[piece.clone()].first().filter(|byte| byte.is_ascii_punctuation());
        let line_end = source.text[piece.clone()].iter().position(|&byte| byte == b'\n');
        let places = [piece.end, piece.start, error.offset.min(source.text.len())];
        for at in places.into_iter().chain(line_end.map(|at| piece.start + at)) {
            for byte in b" \n1".iter().chain(opener) {
                let change = Change::Missing(Unit::Exactly(char::from(*byte)).class());
                edits.push((at..at, std::slice::from_ref(byte), change));
            }
        }
    }
    edits.into_iter().find_map(|(range, text, change)| {
        let repaired =
            Some(source.spliced(range.clone(), text)).filter(|it| it.validity() == Some(true))?;
        let piece = match piece_at(source, range.start) {
            _ if error.broken_rule.is_some() => piece_at(source, error.offset),
            // Text that is no token belongs to the token that it was meant to be, if it was.
            Piece::Token(Symbol::UNKNOWN) if !range.is_empty() => {
                piece_at(&repaired, range.start.saturating_sub(1))
            }
            _ if range.is_empty() => piece_at(&repaired, range.start),
            own => own,
        };
        let mistake = Mistake::Characters { rule: error.broken_rule, piece, change };
        is_wanted(mistake).then_some(Repair { mistake, repaired: Some(repaired) })
    })
}
