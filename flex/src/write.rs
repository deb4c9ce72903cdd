//! Writes tokens as text that scans as those tokens again.

use std::ops::Range;

use crate::scan::{Cursor, PieceKind};
use crate::scanner::Scanner;
use crate::spellings::Item;

const SPELLINGS_TRIED: usize = 24;

/// A token to write, and how, if the scanner allows it there.
#[derive(Clone, Copy, Debug)]
pub struct Wanted<'a> {
    /// The token's code.
    pub token: u32,
    /// What comes before it.
    pub gap: &'a str,
    /// Its text.
    pub spelling: &'a str,
}

/// Tokens as text.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Written {
    /// The text.
    pub text: String,
    /// Where each token is.
    pub ranges: Vec<Range<usize>>,
    /// Whether the text scans as the tokens. Some tokens cannot follow each other.
    pub is_exact: bool,
}

impl Written {
    fn push(&mut self, gap: &str, spelling: &str) {
        self.text.push_str(gap);
        self.ranges.push(self.text.len()..self.text.len() + spelling.len());
        self.text.push_str(spelling);
    }

    fn pop(&mut self) {
        self.ranges.pop();
        self.text.truncate(self.ranges.last().map_or(0, |range| range.end));
    }
}

impl Scanner {
    /// Writes the tokens. Where a wanted gap or spelling would give other tokens, the plainest that
    /// does not takes its place.
    pub fn write(&self, tokens: &[Wanted]) -> Written {
        let mut written = Written::default();
        written.ranges.reserve(tokens.len());
        written.text.reserve(tokens.len() * 8);
        tokens.iter().for_each(|wanted| written.push(wanted.gap, wanted.spelling));
        if !self.scans_as(&written, tokens) {
            written = self.write_one_by_one(tokens);
            if !self.scans_as(&written, tokens) {
                return written;
            }
        }
        Written { is_exact: true, ..written }
    }

    fn scans_as(&self, written: &Written, tokens: &[Wanted]) -> bool {
        let (mut cursor, text) = (self.cursor(), written.text.as_bytes());
        tokens
            .iter()
            .zip(&written.ranges)
            .all(|(wanted, range)| self.is_next(&mut cursor, text, wanted, range))
    }

    fn is_next(
        &self,
        cursor: &mut Cursor,
        text: &[u8],
        wanted: &Wanted,
        range: &Range<usize>,
    ) -> bool {
        while let Some(piece) = self.next_piece(cursor, text) {
            if piece.kind != PieceKind::Skipped {
                return piece.kind == PieceKind::Token(wanted.token) && piece.range == *range;
            }
        }
        false
    }

    fn write_one_by_one(&self, tokens: &[Wanted]) -> Written {
        let mut written = Written::default();
        // The scanner before the last token, which the next one may still change.
        let mut anchor = Some(self.cursor());
        for (index, wanted) in tokens.iter().enumerate() {
            anchor =
                anchor.and_then(|anchor| self.append(&mut written, &tokens[..=index], &anchor));
            if anchor.is_none() {
                written.push(wanted.gap, wanted.spelling);
            }
        }
        written
    }

    /// Appends the last of `tokens`, and gives the scanner before it.
    fn append(&self, written: &mut Written, tokens: &[Wanted], anchor: &Cursor) -> Option<Cursor> {
        let (wanted, earlier) = tokens.split_last()?;
        let known = self.spellings_of(Item::Token(wanted.token));
        let others = known
            .iter()
            .take(SPELLINGS_TRIED)
            .map(|spelling| (&*spelling.text, &spelling.context[..]));
        let gaps = [wanted.gap]
            .into_iter()
            .chain([" ", "", "\n"].into_iter().filter(|&gap| gap != wanted.gap));
        for (spelling, context) in [(wanted.spelling, &[][..])].into_iter().chain(others) {
            for gap in gaps.clone() {
                written.push(gap, spelling);
                written.text.push_str(&String::from_utf8_lossy(context));
                let (text, mut cursor) = (written.text.as_bytes(), anchor.clone());
                let count = earlier.len();
                let fits =
                    earlier.last().is_none_or(|last| {
                        self.is_next(&mut cursor, text, last, &written.ranges[count - 1])
                    }) && self.is_next(&mut cursor.clone(), text, wanted, &written.ranges[count]);
                if fits {
                    written.text.truncate(written.ranges[count].end);
                    return Some(cursor);
                }
                written.pop();
            }
        }
        None
    }
}
