//! Trees as tree-sitter prints them: `left: (sum [0, 4] - [0, 9]`, one node a line.

use std::ops::Range;

/// `None` if `output` has no such line, or one that does not fit `text`.
pub(super) fn byte_ranges(text: &[u8], output: &[u8]) -> Option<Vec<Range<usize>>> {
    let line_ends = text.iter().enumerate().filter(|&(_, &byte)| byte == b'\n');
    let line_starts: Vec<usize> =
        std::iter::once(0).chain(line_ends.map(|(at, _)| at + 1)).collect();
    let offset = |[row, column]: [usize; 2]| line_starts.get(row)?.checked_add(column);
    let output = String::from_utf8_lossy(output);
    let nodes =
        output.lines().filter_map(points).map(|[start, end]| Some(offset(start)?..offset(end)?));
    nodes.collect::<Option<Vec<_>>>().filter(|nodes| !nodes.is_empty())
}

/// The row and the column of a node's start and end.
fn points(line: &str) -> Option<[[usize; 2]; 2]> {
    let point = |text: &str| {
        let (row, column) = text.split_once(", ")?;
        Some([row.parse().ok()?, column.parse().ok()?])
    };
    // A deep tree is mostly indentation, and a search for one character skips that fastest.
    let (before, after) = line[line.find('(')?..].split_once("] - [")?;
    let start = before.rsplit_once(" [")?.1;
    let end = after.split_once(']')?.0;
    Some([point(start)?, point(end)?])
}
