//! The terminals that may not follow a reduction, because it lost a conflict on them.
//!
//! A grammar has few distinct sets of these, about one for each level of precedence. Each set is a
//! bit. A reduction bans some sets and a terminal is in some, so one `&` tells whether it may follow.

use fixedbitset::FixedBitSet;
use foldhash::HashMap;

use crate::ids::Terminal;

pub(super) type Mask = u128;

#[derive(Default)]
pub(super) struct BanSets {
    sets: Vec<FixedBitSet>,
    masks: HashMap<Vec<usize>, Mask>,
    /// Whether the bits ran out, so that some reductions ban more than they must.
    pub is_approximate: bool,
}

impl BanSets {
    pub fn add(&mut self, banned: &FixedBitSet) -> Mask {
        if banned.is_clear() {
            return 0;
        }
        *self.masks.entry(banned.ones().collect()).or_insert_with(|| {
            if self.sets.len() < Mask::BITS as usize {
                self.sets.push(banned.clone());
                return 1 << (self.sets.len() - 1);
            }
            self.is_approximate = true;
            let distance = |&bit: &usize| self.sets[bit].symmetric_difference_count(banned);
            let nearest = (0..self.sets.len()).min_by_key(distance).unwrap_or(0);
            self.sets[nearest].union_with(banned);
            1 << nearest
        })
    }

    /// The sets that have `terminal`. Ask only once all have been added.
    pub fn holding(&self, terminal: Terminal) -> Mask {
        let bits = self.sets.iter().enumerate();
        bits.map(|(bit, set)| Mask::from(set.contains(terminal.index())) << bit).sum()
    }
}
