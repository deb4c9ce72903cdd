//! Strings of terminals, and the cheapest ways to join them.

use super::bans::Mask;
use crate::ids::Terminal;
use crate::limits;

/// The cost of a string is this for each terminal, and a little more for those that are not plain.
pub(super) const TERMINAL_COST: u32 = 1 << 15;
pub(super) const COST_LIMIT: u32 = (limits::SMALLEST_SENTENCE as u32 + 1) * TERMINAL_COST;

/// All that matters of a string when it is joined to others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Profile {
    /// The ban sets that have its first terminal.
    pub first: Mask,
    /// The ban sets of the reductions at its end.
    pub bans: Mask,
    /// It is 0 for an empty string, which passes on the bans before it.
    pub cost: u32,
}

impl Profile {
    /// Stands for all that has come before a string.
    pub fn preceding(bans: Mask, cost: u32) -> Self {
        Self { first: 0, bans, cost: cost.max(1) }
    }

    #[inline]
    pub fn then(self, next: Self) -> Option<Self> {
        (self.bans & next.first == 0).then(|| Self {
            first: if self.cost == 0 { next.first } else { self.first },
            bans: if next.cost == 0 { self.bans | next.bans } else { next.bans },
            cost: self.cost + next.cost,
        })
    }

    /// Whether it fits wherever `other` does, and costs no more.
    #[inline]
    pub fn dominates(self, other: Self) -> bool {
        self.cost <= other.cost
            && (self.cost == 0) == (other.cost == 0)
            && self.first & !other.first == 0
            && self.bans & !other.bans == 0
    }

    /// Whether it dominates all that is not empty and costs `cost` or more.
    #[inline]
    pub fn beats_all_from(self, cost: u32) -> bool {
        self.dominates(Self { first: 0, bans: 0, cost })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PhraseId(pub u32);

/// A phrase's place in a list of candidates.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub profile: Profile,
    pub phrase: PhraseId,
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    /// Of the whole string up to here.
    pub profile: Profile,
    previous: u32,
    phrase: PhraseId,
}

/// Picks one candidate from each of several lists. It keeps every result that no other dominates.
#[derive(Default)]
pub(super) struct Chain {
    links: Vec<Link>,
    /// Where the results so far start among the links.
    first_end: usize,
    pub steps: usize,
    /// Whether it ever dropped a result for its length, or for want of room.
    pub is_approximate: bool,
}

impl Chain {
    /// Few grammars need more than a handful.
    pub const MOST_CANDIDATES: usize = 64;

    #[inline]
    pub fn restart(&mut self, profile: Profile) {
        self.links.clear();
        self.links.push(Link { profile, previous: 0, phrase: PhraseId(0) });
        self.first_end = 0;
    }

    /// Returns whether there still is a result.
    pub fn extend(&mut self, candidates: &[Candidate]) -> bool {
        let (old, new) = (self.first_end, self.links.len());
        self.steps += 1 + (new - old) * candidates.len();
        for previous in old..new {
            for &Candidate { profile, phrase } in candidates {
                let Some(profile) = self.links[previous].profile.then(profile) else { continue };
                if self.links.len() > new {
                    if self.links[new..].iter().any(|end| end.profile.dominates(profile)) {
                        continue;
                    }
                    self.links.extract_if(new.., |end| profile.dominates(end.profile)).count();
                }
                if profile.cost < COST_LIMIT && self.links.len() - new < Self::MOST_CANDIDATES {
                    self.links.push(Link { profile, previous: previous as u32, phrase });
                } else {
                    self.is_approximate = true;
                }
            }
        }
        self.first_end = new;
        self.links.len() > new
    }

    #[inline]
    pub fn ends(&self) -> &[Link] {
        &self.links[self.first_end..]
    }

    /// The cheapest result that a terminal in the ban sets `next` may follow.
    pub fn cheapest_before(&self, next: Mask) -> Option<Link> {
        let allowed = self.ends().iter().filter(|end| end.profile.bans & next == 0);
        allowed.min_by_key(|end| end.profile.cost).copied()
    }

    /// The phrases of a result, from right to left.
    pub fn phrases(&self, end: Link) -> impl Iterator<Item = PhraseId> {
        let before = |link: &Link| (link.previous > 0).then(|| self.links[link.previous as usize]);
        std::iter::successors((self.first_end > 0).then_some(end), before).map(|link| link.phrase)
    }
}

/// Drops the ends of input that rules name, which a parser gets without being given them.
pub(super) fn without_ends(mut terminals: Vec<Terminal>) -> Vec<Terminal> {
    while terminals.pop_if(|last| *last == Terminal::END).is_some() {}
    terminals
}
