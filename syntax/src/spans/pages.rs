//! Which page of the source each token starts in, so that a token need keep only its offset there.

use std::ops::Range;

/// The bytes in a page.
pub(super) const PAGE: usize = 1 << u16::BITS;
/// So many tokens share a hint. A page of real code has 17,000.
const BLOCK: usize = 1024;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Pages {
    /// For each page before that of the last token, how many tokens start in it or sooner.
    ends: Vec<u32>,
    /// For each block up to that of the last end, how many pages end in earlier blocks.
    hints: Vec<u32>,
}

impl Pages {
    /// The page of the last token.
    #[inline(always)]
    pub(super) fn last(&self) -> usize {
        self.ends.len()
    }

    /// The page of the token at `index`.
    #[inline(always)]
    pub(super) fn of(&self, index: usize) -> usize {
        let Some(&hint) = self.hints.get(index / BLOCK) else { return self.last() };
        let ended = self.ends[hint as usize..].iter().take_while(|&&end| end as usize <= index);
        hint as usize + ended.count()
    }

    /// Those of `count` tokens that start in `page`.
    pub(super) fn tokens(&self, page: usize, count: usize) -> Range<usize> {
        let end = |page: usize| self.ends.get(page).map_or(count, |&end| end as usize);
        page.checked_sub(1).map_or(0, end)..end(page)
    }

    /// Ends the last page after `count` tokens in all.
    pub(super) fn turn(&mut self, count: usize) {
        self.hints.resize(count / BLOCK + 1, self.last() as u32);
        self.ends.push(count as u32);
    }

    /// Makes an earlier page the last.
    pub(super) fn turn_back_to(&mut self, page: usize) {
        self.ends.truncate(page);
        self.hints.truncate(self.ends.last().map_or(0, |&end| end as usize / BLOCK + 1));
    }
}
