//! Ways to write tokens and gaps, and texts that just fail to be them.

use std::collections::BTreeSet;

use seeded_dice::Dice;

use crate::c::State;
use crate::explore::{Explored, Spelling, explore};
use crate::samples::{self, Side};
use crate::scan::{Cursor, PieceKind};
use crate::scanner::{Rule, Scanner};

const RANDOM_TRIES: usize = 4;

/// Something that can be spelled. A token's code converts to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    /// The token with this code.
    Token(u32),
    /// White space or a comment.
    Gap,
}

impl From<u32> for Item {
    fn from(code: u32) -> Self {
        Self::Token(code)
    }
}

impl Scanner {
    pub(crate) fn explored(&self) -> &Explored {
        self.explored.get_or_init(|| explore(self))
    }

    pub(crate) fn spellings_of(&self, item: Item) -> &[Spelling] {
        self.explored().spellings.get(&item).map_or(&[], Vec::as_slice)
    }

    /// The rules that were not understood when they were tried on samples of their patterns, each
    /// with the reason.
    pub fn unread_rules(&self) -> impl Iterator<Item = (&Rule, &str)> {
        self.explored().unread.iter().map(|(&rule, reason)| (self.rule(rule), &**reason))
    }

    /// The rules that start a piece which [`may_refuse`](crate::Piece::may_refuse).
    pub fn rules_that_may_refuse(&self) -> impl Iterator<Item = &Rule> {
        self.explored().may_refuse.iter().map(|&rule| self.rule(rule))
    }

    /// The plainest spelling, then others that between them take each alternative, edge of a class
    /// and count of the patterns. Each is right in some state of the scanner. A comment has its
    /// line end.
    pub fn spellings(&self, item: impl Into<Item>) -> impl ExactSizeIterator<Item = &str> {
        self.spellings_of(item.into()).iter().map(|spelling| &*spelling.text)
    }

    /// A spelling that is drawn from the patterns, if there is any.
    pub fn random_spelling(&self, item: impl Into<Item>, dice: &mut Dice) -> Option<String> {
        let item = item.into();
        let spellings = self.spellings_of(item);
        let model = spellings.get(dice.below(spellings.len()))?;
        let head = &self.rule(model.rule).pattern.as_ref()?.head;
        let mut draw = || {
            let mut text = model.opening.clone();
            let count = if text.is_empty() { 1 } else { 1 + dice.below(3) };
            (0..count).for_each(|_| samples::push_random(head, dice, &mut text));
            text.extend(&model.closing);
            String::from_utf8(text).ok().filter(|text| self.is_like(item, model, text.as_bytes()))
        };
        Some((0..RANDOM_TRIES).find_map(|_| draw()).unwrap_or_else(|| model.text.clone()))
    }

    /// Texts just outside the patterns: a neighbour of a class, one repetition too few or too many,
    /// a part left out, no closing. None of them is `item`, though some are other tokens.
    pub fn near_misses(&self, item: impl Into<Item>) -> Vec<String> {
        let item = item.into();
        let (mut misses, mut seen) = (BTreeSet::new(), BTreeSet::new());
        for model in
            self.spellings_of(item).iter().filter(|model| seen.insert((model.rule, &model.opening)))
        {
            let Some(pattern) = &self.rule(model.rule).pattern else { continue };
            let middles = samples::variants(&pattern.head, Side::Outside);
            let mut texts: Vec<_> = middles
                .iter()
                .map(|middle| [&model.opening[..], middle, &model.closing].concat())
                .collect();
            let text = model.text.as_bytes();
            texts.extend([&text[1..], &text[..text.len() - 1], &model.opening].map(<[u8]>::to_vec));
            texts.retain(|text| !text.is_empty() && !self.is_like(item, model, text));
            misses.extend(texts.into_iter().filter_map(|text| String::from_utf8(text).ok()));
        }
        misses.into_iter().collect()
    }

    /// Samples of the patterns whose actions report an error.
    pub fn refused_texts(&self) -> impl Iterator<Item = &str> {
        self.explored().refused.iter().map(String::as_str)
    }

    fn is_like(&self, item: Item, model: &Spelling, text: &[u8]) -> bool {
        self.is_spelled(item, &self.explored().origins[model.origin], text, &model.context)
    }

    /// Whether `text` is `item` and no more, in `state` and before `context`.
    pub(crate) fn is_spelled(
        &self,
        item: Item,
        state: &State,
        text: &[u8],
        context: &[u8],
    ) -> bool {
        // A gap has to end before a letter, and not only at the end of the text.
        let context = if item == Item::Gap { b"x" } else { context };
        let (whole, mut cursor) = ([text, context].concat(), Cursor::new(state.clone()));
        while let Some(piece) = self.next_piece(&mut cursor, &whole) {
            match (item, piece.kind) {
                (Item::Token(code), PieceKind::Token(found)) => {
                    return code == found && piece.range == (0..text.len());
                }
                (Item::Gap, PieceKind::Skipped) if cursor.has_ended || piece.rule.is_none() => {
                    break;
                }
                (Item::Gap, PieceKind::Skipped) if piece.range.end >= text.len() => {
                    return piece.range.end == text.len();
                }
                (Item::Gap, PieceKind::Skipped) => {}
                _ => break,
            }
        }
        false
    }
}
