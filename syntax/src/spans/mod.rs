//! Where the tokens are, in three bytes each: a cold process pays for all memory that it touches.

mod pages;

use std::ops::Range;

use pages::{PAGE, Pages};

use crate::Span;

/// In a length's byte, says that the next token does not start where this one ends. The parsers ask
/// at each operator, and to compare the starts would miss the cache.
const GAP_AFTER: u8 = 0x80;
/// In the place of a length that is over [`MAX_SHORT`].
const LONG: u8 = u8::MAX;
const MAX_SHORT: usize = (LONG - GAP_AFTER - 1) as usize;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spans {
    /// Where in its page each token starts.
    offsets: Vec<u16>,
    lengths: Vec<u8>,
    pages: Pages,
    /// The spans of the long tokens, in order.
    long: Vec<Span>,
}

impl Spans {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        let (offsets, lengths) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        Self { offsets, lengths, ..Self::default() }
    }

    pub(crate) fn reserve_exact(&mut self, more: usize) {
        self.offsets.reserve_exact(more);
        self.lengths.reserve_exact(more);
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Span {
        let start = self.start(index);
        match self.lengths[index] {
            LONG => self.long_at(start),
            length => Span::new(start, start + usize::from(length & !GAP_AFTER)),
        }
    }

    #[inline(always)]
    fn start(&self, index: usize) -> usize {
        self.pages.of(index) * PAGE + usize::from(self.offsets[index])
    }

    #[cold]
    fn long_at(&self, start: usize) -> Span {
        self.long[self.long_before(start)]
    }

    fn long_before(&self, offset: usize) -> usize {
        self.long.partition_point(|span| span.start() < offset)
    }

    /// How many tokens start before `offset`.
    pub(crate) fn count_before(&self, offset: usize) -> usize {
        let tokens = self.pages.tokens(offset / PAGE, self.offsets.len());
        tokens.start + self.offsets[tokens].partition_point(|&start| start < offset as u16)
    }

    /// Whether anything stands between the token at `index` and the next.
    #[inline]
    pub(crate) fn has_gap_after(&self, index: usize) -> bool {
        match self.lengths[index] {
            LONG => self.ends_before_next(index),
            length => length & GAP_AFTER != 0,
        }
    }

    #[cold]
    fn ends_before_next(&self, index: usize) -> bool {
        index + 1 < self.offsets.len() && self.get(index).end() != self.start(index + 1)
    }

    fn renew_gap_after(&mut self, index: usize) {
        let gap = if self.ends_before_next(index) { GAP_AFTER } else { 0 };
        if self.lengths[index] != LONG {
            self.lengths[index] = self.lengths[index] & !GAP_AFTER | gap;
        }
    }

    /// The bytes of the page in which the last token starts.
    #[inline(always)]
    pub(crate) fn last_page(&self) -> Range<usize> {
        self.pages.last() * PAGE..(self.pages.last() + 1) * PAGE
    }

    /// Whether `span` is one for [`extend`](Self::extend).
    #[inline(always)]
    pub(crate) fn is_ordinary(&self, span: Span) -> bool {
        (1..=MAX_SHORT).contains(&span.range().len()) && span.start() < self.last_page().end
    }

    /// Adds ordinary tokens. Each has an offset into the last page, and a length less one.
    #[inline(always)]
    pub(crate) fn extend(&mut self, offsets: &[u16], lasts: &[u8]) {
        let (Some(&first), Some(&last)) = (offsets.first(), lasts.last()) else { return };
        self.note_next(self.last_page().start + usize::from(first));
        let with_next = lasts.iter().zip(offsets.array_windows());
        self.lengths.extend(with_next.map(|(last, &[start, next])| {
            let length = last + 1;
            length | if next.wrapping_sub(start) == length.into() { 0 } else { GAP_AFTER }
        }));
        self.lengths.push(last + 1);
        self.offsets.extend_from_slice(offsets);
    }

    /// Adds a token that starts no sooner than the last.
    pub(crate) fn push(&mut self, span: Span) {
        self.note_next(span.start());
        while self.pages.last() < span.start() / PAGE {
            self.pages.turn(self.offsets.len());
        }
        self.offsets.push(span.start as u16);
        self.lengths.push(short_length(span));
        self.long.extend((short_length(span) == LONG).then_some(span));
    }

    /// Notes whether there is a gap between the last token and one at `start`.
    #[inline(always)]
    fn note_next(&mut self, start: usize) {
        let page = self.last_page().start;
        if let (Some(&offset), Some(length)) = (self.offsets.last(), self.lengths.last_mut())
            && page + usize::from(offset) + usize::from(*length) != start
        {
            *length |= GAP_AFTER;
        }
    }

    /// Removes the last of at least two tokens.
    pub(crate) fn pop(&mut self) {
        self.offsets.pop();
        if self.lengths.pop() == Some(LONG) {
            self.long.pop();
        }
        let last = self.offsets.len() - 1;
        self.pages.turn_back_to(self.pages.of(last));
        self.renew_gap_after(last);
    }

    /// Puts `new` in the place of the tokens in `stale`, and moves those after them by `distance`.
    pub(crate) fn splice(&mut self, stale: Range<usize>, new: &[Span], distance: isize) {
        let count = self.offsets.len() - stale.len() + new.len();
        let count_before = |offset: usize| {
            let later = self.count_before(offset.saturating_add_signed(-distance));
            self.count_before(offset).min(stale.start)
                + new.partition_point(|span| span.start() < offset)
                + later.saturating_sub(stale.end)
        };
        let mut pages = Pages::default();
        let ends = (1..).map(|page| count_before(page * PAGE));
        ends.take_while(|&end| end < count).for_each(|end| pages.turn(end));

        let first_long = self.long_before(self.start(stale.start));
        let stale_long = self.lengths[stale.clone()].iter().filter(|&&it| it == LONG).count();
        let stale_long = first_long..first_long + stale_long;
        self.long[stale_long.end..].iter_mut().for_each(|span| span.shift(distance as u32));
        self.long.splice(stale_long, new.iter().copied().filter(|&it| short_length(it) == LONG));

        for offset in &mut self.offsets[stale.end..] {
            *offset = offset.wrapping_add(distance as u16);
        }
        self.offsets.splice(stale.clone(), new.iter().map(|span| span.start as u16));
        self.lengths.splice(stale.clone(), new.iter().copied().map(short_length));
        self.pages = pages;
        for index in stale.start.saturating_sub(1)..stale.start + new.len() {
            self.renew_gap_after(index);
        }
    }
}

fn short_length(span: Span) -> u8 {
    match span.range().len() {
        length @ ..=MAX_SHORT => length as u8,
        _ => LONG,
    }
}

impl FromIterator<Span> for Spans {
    fn from_iter<I: IntoIterator<Item = Span>>(all: I) -> Self {
        let all = all.into_iter();
        let mut spans = Self::with_capacity(all.size_hint().0);
        all.for_each(|span| spans.push(span));
        spans
    }
}

#[cfg(test)]
mod tests;
