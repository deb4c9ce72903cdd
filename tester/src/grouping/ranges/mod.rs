//! The tokens that each node of a parser's tree covers, from any form that the tree arrives in.

mod postorder;
mod printed;

use std::ops::Range;

use crate::source::Source;
use crate::tree::{ListedNode, Tree};

/// `None` if the tree says nothing of its nodes' places. Nodes whose place is in doubt are left out.
pub(super) fn token_ranges(
    source: &Source,
    tree: &Tree,
) -> Result<Option<Vec<Range<usize>>>, String> {
    let bytes = match tree {
        Tree::Listed(nodes) if nodes.iter().any(|it| it.start.or(it.end).is_some()) => {
            Some(byte_ranges(source, nodes)?)
        }
        Tree::Listed(nodes) => return postorder::token_ranges(source, nodes),
        Tree::Printed(output) => printed::byte_ranges(&source.text, output),
        Tree::Numbered(_) | Tree::Expected(_) => None,
    };
    Ok(bytes.map(|nodes| nodes.iter().filter_map(|bytes| tokens_in(source, bytes)).collect()))
}

/// `None` if there are none, or if the range cuts through one.
fn tokens_in(source: &Source, bytes: &Range<usize>) -> Option<Range<usize>> {
    let tokens = source.tokens();
    let start = tokens.partition_point(|token| token.range.end <= bytes.start);
    let end = tokens.partition_point(|token| token.range.start < bytes.end);
    let is_whole =
        || bytes.start <= tokens[start].range.start && tokens[end - 1].range.end <= bytes.end;
    (start < end && is_whole()).then_some(start..end)
}

/// Offsets may count bytes, characters or UTF-16 units, with or without a byte order mark. The
/// count that puts the most of them at the edges of tokens is the parser's.
fn byte_ranges(source: &Source, nodes: &[ListedNode]) -> Result<Vec<Range<usize>>, String> {
    let mut ranges = Vec::with_capacity(nodes.len());
    for (at, node) in nodes.iter().enumerate() {
        let length = source.text.len();
        match (node.start, node.end) {
            (None, None) => {}
            (None, _) => return Err(format!("`nodes[{at}]` has an `end` and no `start`")),
            (_, None) => return Err(format!("`nodes[{at}]` has a `start` and no `end`")),
            (Some(start), Some(end)) if end < start => {
                return Err(format!("`nodes[{at}].end` is {end}, before its `start` of {start}"));
            }
            (_, Some(end)) if end > length => {
                return Err(format!("`nodes[{at}].end` is {end}, in a source of {length} bytes"));
            }
            (Some(start), Some(end)) => ranges.push(start..end),
        }
    }
    if source.text.is_ascii() {
        return Ok(ranges);
    }
    let marks =
        [0, 3].into_iter().filter(|&skip| skip == 0 || source.text.starts_with(b"\xEF\xBB\xBF"));
    let widths: [fn(char) -> usize; 3] = [char::len_utf8, |_| 1, char::len_utf16];
    let in_bytes = |(skip, width)| {
        let offsets = byte_offsets(&source.text, skip, width);
        let convert =
            |range: &Range<usize>| Some(*offsets.get(range.start)?..*offsets.get(range.end)?);
        ranges.iter().map(convert).collect::<Option<Vec<_>>>()
    };
    let counts = marks.flat_map(|skip| widths.map(|width| (skip, width))).filter_map(in_bytes);
    let best = counts.min_by_key(|ranges| std::cmp::Reverse(edges_at_tokens(source, ranges)));
    Ok(best.unwrap_or(ranges))
}

/// The byte at each offset. What is not UTF-8 counts as it would after being replaced.
fn byte_offsets(text: &[u8], skip: usize, width: fn(char) -> usize) -> Vec<usize> {
    let (mut offsets, mut at) = (Vec::new(), skip);
    for chunk in text[skip..].utf8_chunks() {
        for c in chunk.valid().chars() {
            offsets.extend(at..at + width(c));
            at += c.len_utf8();
        }
        offsets.extend(at..at + chunk.invalid().len().min(width(char::REPLACEMENT_CHARACTER)));
        at += chunk.invalid().len();
    }
    offsets.push(at);
    offsets
}

fn edges_at_tokens(source: &Source, ranges: &[Range<usize>]) -> usize {
    let tokens = source.tokens();
    let fitting = |range: &Range<usize>| {
        usize::from(tokens.binary_search_by_key(&range.start, |it| it.range.start).is_ok())
            + usize::from(tokens.binary_search_by_key(&range.end, |it| it.range.end).is_ok())
    };
    ranges.iter().map(fitting).sum()
}
