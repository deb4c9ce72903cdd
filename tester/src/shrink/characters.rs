//! Edits of how tokens and gaps are written.

use std::ops::Range;

use super::{Edit, chunks};
use crate::features::{Unit, units};
use crate::source::Source;

/// In a piece of up to this many characters, each is simplified, and pairs are taken out too.
const SHORT_PIECE: usize = 24;

/// The pieces that are not plain: their numbers, as [`Edit::Plain`] has them, and their bytes.
fn odd_pieces(source: &Source) -> Vec<(usize, Range<usize>)> {
    let sentence = source.sentence();
    let mut pieces = Vec::new();
    for at in 0..=sentence.words.len() {
        pieces.extend(sentence.gap(at).map(|_| (2 * at, source.gap(at))));
        let word = sentence.words.get(at).filter(|word| word.spelling.is_some());
        pieces.extend(word.map(|_| (2 * at + 1, source.tokens()[at].range.clone())));
    }
    pieces
}

pub(super) fn plainer(source: &Source) -> Vec<Edit> {
    let pieces = odd_pieces(source);
    chunks(pieces.len())
        .map(|run| Edit::Plain(pieces[run.start].0..pieces[run.end - 1].0 + 1))
        .collect()
}

pub(super) fn simpler(source: &Source) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (_, piece) in odd_pieces(source) {
        let characters = units(&source.text[piece.clone()]);
        let count = characters.len();
        let bytes = |run: Range<usize>| {
            piece.start + characters[run.start].1.start..piece.start + characters[run.end - 1].1.end
        };
        edits.extend(chunks(count).map(|run| Edit::Bytes(bytes(run), Vec::new())));
        if count > SHORT_PIECE {
            continue;
        }
        for length in 2..count.min(8) {
            edits.extend(
                (length..=count).map(|end| Edit::Bytes(bytes(end - length..end), Vec::new())),
            );
        }
        // Quotes and the like go only together.
        for depth in 1..=(count.saturating_sub(1) / 2).min(3) {
            edits.push(Edit::Bytes(
                piece.clone(),
                source.text[bytes(depth..count - depth)].to_vec(),
            ));
        }
        for (at, (unit, _)) in characters.iter().enumerate() {
            let own_class = match unit.class() {
                Unit::Upper => "A",
                Unit::NonAscii => "é",
                Unit::Lower | Unit::Digit => "1",
                _ => " ",
            };
            edits.extend(["a", own_class].map(|text| Edit::Bytes(bytes(at..at + 1), text.into())));
        }
    }
    edits
}
