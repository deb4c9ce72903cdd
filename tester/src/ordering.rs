//! Sorting that is compiled once. The standard sorts are compiled anew for each key, and this
//! crate has so many keys that they would take a sixth of its build.

use std::cmp::Ordering;

pub(crate) trait OrderBy<T> {
    /// As `sort_by_cached_key`: equal items keep their order, and each key is made once.
    fn order_by<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> OrderBy<T> for [T] {
    fn order_by<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        let mut keys = Vec::with_capacity(self.len());
        for item in &*self {
            keys.push(key(item));
        }
        let compare = |one: usize, other: usize| keys[one].cmp(&keys[other]);
        sort(keys.len(), &compare, &mut |one, other| self.swap(one, other));
    }
}

fn sort(
    count: usize,
    compare: &dyn Fn(usize, usize) -> Ordering,
    swap: &mut dyn FnMut(usize, usize),
) {
    let mut origins: Vec<usize> = (0..count).collect();
    origins.sort_by(|&one, &other| compare(one, other));
    // Each cycle of the permutation is followed once, and its places are marked as their own origins.
    for start in 0..count {
        let mut place = start;
        while let origin = std::mem::replace(&mut origins[place], place)
            && origin != start
            && origin != place
        {
            swap(place, origin);
            place = origin;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::OrderBy;

    #[test]
    fn every_short_list_is_ordered_as_the_stable_sort_orders_it() {
        for length in 0..=6 {
            for digits in 0..4_u32.pow(length) {
                let mut items: Vec<_> =
                    (0..length).map(|at| (digits >> (2 * at) & 3, at)).collect();
                let mut expected = items.clone();
                expected.sort_by_key(|item| item.0);
                items.order_by(|item| item.0);
                assert_eq!(items, expected);
            }
        }
    }
}
