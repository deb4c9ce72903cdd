//! The smaller sources to try: by tree where there is one, then by tokens, then by spelling.

use std::ops::Range;

use carbon_syntax::TokenId;

use super::{Cut, STAND_INS, deletions_with_sibling, hoists, plain};
use crate::specimen::Specimen;

/// Lists cuts, the boldest first.
type Pass = fn(&Specimen) -> Vec<Cut>;

pub(crate) const PASSES: [Pass; 7] =
    [by_items, all_plain, by_tree, by_lines, by_tokens, each_plain, by_bytes];

/// Beyond this many tokens, only the coarse passes run.
const FINE_CUT_LIMIT: usize = 5000;
const LONGEST_WINDOW: usize = 6;

/// The smallest places for a declaration, a statement and an expression. A shrinker that brings in
/// no construct can use only those that the case has already.
const WRAPPERS: [(&str, &str); 8] = [
    ("", ""),
    ("fn a { ", " }"),
    ("adapt ", ";"),
    ("let a: ", ";"),
    ("var a: ", ";"),
    ("fn a -> ", ";"),
    ("fn a { ", "; }"),
    ("fn a { return ", "; }"),
];

/// Halves, quarters and so on of the pieces that start at `starts`.
fn bisect(starts: &[usize], end: usize) -> Vec<Cut> {
    let sizes =
        std::iter::successors(Some(starts.len()), |&size| (size > 1).then(|| size.div_ceil(2)));
    let runs = sizes.flat_map(|size| {
        (0..starts.len()).step_by(size.max(1)).map(move |first| first..first + size)
    });
    let cuts = runs.map(|run| {
        Cut::Replace(starts[run.start]..starts.get(run.end).copied().unwrap_or(end), "")
    });
    cuts.take(FINE_CUT_LIMIT).collect()
}

fn by_items(specimen: &Specimen) -> Vec<Cut> {
    let starts: Vec<usize> = specimen.items().iter().map(|item| item.start).collect();
    let everything = Cut::Replace(0..specimen.source.len(), "");
    std::iter::once(everything).chain(bisect(&starts, end_of_code(specimen))).collect()
}

fn end_of_code(specimen: &Specimen) -> usize {
    specimen.gap(specimen.tokens.end()).start
}

fn all_plain(_: &Specimen) -> Vec<Cut> {
    [true, false].map(|tokens_too| Cut::Plain { tokens_too }).into()
}

fn by_tree(specimen: &Specimen) -> Vec<Cut> {
    let tree = &specimen.tree;
    let mut nodes: Vec<_> = tree.ids().filter(|&id| !specimen.range(id).is_empty()).collect();
    nodes.sort_by_key(|&id| std::cmp::Reverse(tree.subtree_size(id)));
    let mut cuts = Vec::new();
    for &id in nodes.iter().take(FINE_CUT_LIMIT) {
        let range = specimen.range(id);
        cuts.extend(WRAPPERS.map(|wrapper| Cut::Extract(range.clone(), wrapper)));
        cuts.extend(STAND_INS.map(|text| Cut::Replace(range.clone(), text)));
        cuts.extend(deletions_with_sibling(specimen, id).chain(hoists(specimen, id)));
    }
    cuts
}

fn by_lines(Specimen { source, .. }: &Specimen) -> Vec<Cut> {
    let starts: Vec<usize> =
        (0..source.len()).filter(|&at| at == 0 || source[at - 1] == b'\n').collect();
    bisect(&starts, source.len())
}

fn by_tokens(specimen: &Specimen) -> Vec<Cut> {
    let (tokens, words): (_, Vec<TokenId>) = (&specimen.tokens, specimen.words().collect());
    let bytes = |first, last| tokens.span(first).start()..tokens.span(last).end();
    let starts: Vec<usize> = words.iter().map(|&token| tokens.span(token).start()).collect();
    let mut cuts = bisect(&starts, end_of_code(specimen));
    if words.len() > FINE_CUT_LIMIT {
        return cuts;
    }
    for &opener in words.iter().filter(|&&token| tokens.kind(token).is_opener()) {
        let closer = tokens.partner(opener);
        let (group, inside) =
            (bytes(opener, closer), tokens.span(opener).end()..tokens.span(closer).start());
        if closer > opener {
            cuts.extend(WRAPPERS.map(|wrapper| Cut::Extract(inside.clone(), wrapper)));
            cuts.extend(["", "a"].map(|text| Cut::Replace(inside.clone(), text)));
            cuts.extend(["", ";"].map(|text| Cut::Replace(group.clone(), text)));
            cuts.push(Cut::Hoist(group, inside));
        }
    }
    for window in (1..=LONGEST_WINDOW).rev().flat_map(|length| words.windows(length)) {
        let range = bytes(window[0], window[window.len() - 1]);
        // Beside a word, a name needs a space of its own.
        cuts.extend([" ", "a", " a "].map(|text| Cut::Replace(range.clone(), text)));
        cuts.push(Cut::Replace(specimen.gap(window[0]).start..range.end, ""));
    }
    cuts
}

fn each_plain(specimen: &Specimen) -> Vec<Cut> {
    let cuts = |token| {
        let spelling = plain::spelling(specimen, token)
            .map(|text| Cut::Replace(specimen.tokens.span(token).range(), text));
        [Cut::Replace(specimen.gap(token), plain::gap(specimen, token))].into_iter().chain(spelling)
    };
    specimen.tokens.ids().skip(1).take(FINE_CUT_LIMIT).flat_map(cuts).collect()
}

/// Inside what has to stay odd; or, where the lexer fails, everywhere.
fn by_bytes(specimen: &Specimen) -> Vec<Cut> {
    let odd: Vec<Range<usize>> = match specimen.is_lexed {
        true => specimen.pieces().iter().map(|piece| piece.range.clone()).collect(),
        false => std::iter::once(0..specimen.source.len()).collect(),
    };
    let cuts = |range: Range<usize>| {
        let starts: Vec<usize> = range.clone().collect();
        let runs = (2..=3)
            .flat_map(|length| starts.windows(length))
            .map(|run| Cut::Replace(run[0]..run[0] + run.len(), ""));
        let plainer = starts.iter().map(|&at| {
            Cut::Replace(at..at + 1, if specimen.source[at].is_ascii_digit() { "1" } else { "a" })
        });
        bisect(&starts, range.end)
            .into_iter()
            .chain(runs.chain(plainer).take(FINE_CUT_LIMIT))
            .collect::<Vec<_>>()
    };
    odd.into_iter().flat_map(cuts).take(FINE_CUT_LIMIT).collect()
}
