//! Which of the generated cases are one run's share.

use std::str::FromStr;

/// One of several equal parts.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    /// From 0.
    pub index: u64,
    /// How many there are.
    pub count: u64,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text
            .split_once('/')
            .and_then(|(part, count)| part.parse().ok().zip(count.parse().ok()));
        match numbers {
            Some((part, count)) if (1..=count).contains(&part) => {
                Ok(Self { index: part - 1, count })
            }
            _ => Err("expected I/N with I from 1 to N, such as 2/4"),
        }
    }
}

impl Shard {
    /// Cases are dealt in rounds of one to each shard. Who gets the first moves on by the golden
    /// ratio, which keeps step with no cycle of recipes, editions or edits.
    pub(super) fn number_in(self, round: u64) -> Option<u64> {
        const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
        let count = u128::from(self.count);
        let turn = (u128::from(round.wrapping_mul(GOLDEN)) * count) >> 64;
        round.checked_mul(self.count)?.checked_add(((turn + u128::from(self.index)) % count) as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::Shard;

    #[test]
    fn every_shard_gets_its_share_of_every_cycle() {
        for (count, cycle) in [2, 7, 13, 14, 23, 46]
            .into_iter()
            .flat_map(|count| [2, 7, 23, 46].map(|cycle| (count, cycle)))
        {
            let mut shares = vec![0; cycle as usize];
            for round in 0..100 * cycle {
                shares[(Shard { index: 1, count }.number_in(round).unwrap() % cycle) as usize] += 1;
            }
            assert!(
                shares.iter().all(|share| (85..=115).contains(share)),
                "{count} shards: {shares:?}"
            );
        }
    }
}
