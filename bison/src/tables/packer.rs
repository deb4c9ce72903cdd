//! Packs the rows of a sparse table into one array, by fitting each into the gaps of the others.

use std::hash::Hash;

use fixedbitset::FixedBitSet;
use foldhash::HashMap;

/// How many places are tried for a row, before it goes at the end.
const TRIES: usize = 256;

pub(super) struct Packer<T> {
    cells: Vec<T>,
    free: T,
    width: usize,
    /// Equal rows share a start, and no others do. So a cell that names its column is known to belong.
    starts: HashMap<Vec<(u32, T)>, u32>,
    taken_starts: FixedBitSet,
    row: Vec<(u32, T)>,
}

impl<T: Copy + Eq + Hash> Packer<T> {
    pub fn new(width: usize, free: T) -> Self {
        let (starts, taken_starts) = (HashMap::default(), FixedBitSet::new());
        Self { cells: vec![free], free, width, starts, taken_starts, row: Vec::new() }
    }

    /// Takes the columns and values of a row, in order, and gives its start. Only an empty one gets 0.
    pub fn add(&mut self, row: impl Iterator<Item = (u32, T)>) -> u32 {
        self.row.clear();
        self.row.extend(row);
        let Some(&(last_column, _)) = self.row.last() else { return 0 };
        if let Some(&start) = self.starts.get(&self.row) {
            return start;
        }
        let is_free = |index: usize| self.cells.get(index).is_none_or(|&cell| cell == self.free);
        let fits = |&start: &usize| {
            !self.taken_starts.contains(start)
                && self.row.iter().all(|&(column, _)| is_free(start + column as usize))
        };
        let end = self.cells.len();
        let earliest = end.saturating_sub(last_column as usize + TRIES / 4).max(1);
        let start = (earliest..earliest + TRIES).find(fits).unwrap_or(end);
        self.cells.resize(end.max(start + last_column as usize + 1), self.free);
        for &(column, value) in &self.row {
            self.cells[start + column as usize] = value;
        }
        self.taken_starts.grow_and_insert(start);
        self.starts.insert(self.row.clone(), start as u32);
        start as u32
    }

    /// Every column of every row can be looked up.
    pub fn finish(mut self) -> Vec<T> {
        self.cells.resize(self.cells.len() + self.width, self.free);
        self.cells
    }
}
