//! Edits of whole subtrees and tokens.

use std::ops::Range;

use super::outline::{Branch, Outline};
use super::{Edit, chunks};
use crate::language::{Shortest, TokenRole};
use crate::ordering::OrderBy;
use crate::source::Source;

/// Of a branch's descendants, so many are tried in its place.
const MOST_HOISTS: usize = 6;
/// In a larger source, only so many of the largest branches are changed in one pass.
const MOST_BRANCHES: usize = 300;
/// Where the shortest subtree has a known cause, so many others are tried.
const OTHER_RULES: usize = 3;
/// In a source of up to this many tokens, every short run of them is tried.
const SMALL_SOURCE: usize = 24;

/// First round each suspect, then from the largest branch to the smallest.
pub(super) fn extractions(
    outline: &Outline,
    shortest: &Shortest,
    suspects: &[Range<usize>],
) -> Vec<Edit> {
    let suspected = suspects.iter().flat_map(|tokens| outline.around(tokens).take(2));
    let branches =
        suspected.chain(outline.0.iter().take(MOST_BRANCHES)).filter(|it| !it.tokens.is_empty());
    let extract =
        |it: &Branch| Some(Edit::Extract(it.tokens.clone(), shortest.context(it.symbols[0])?));
    branches.filter_map(extract).collect()
}

pub(super) fn replacements(outline: &Outline, shortest: &Shortest) -> Vec<Edit> {
    let branches = outline.0.iter().take(MOST_BRANCHES).filter(|branch| !branch.tokens.is_empty());
    branches.flat_map(|branch| smaller_than(branch, outline, shortest)).collect()
}

fn smaller_than(branch: &Branch, outline: &Outline, shortest: &Shortest) -> Vec<Edit> {
    let tokens = &branch.tokens;
    let mut edits = vec![Edit::Replace(tokens.clone(), Vec::new())];
    let plainest = branch.symbols.iter().rev().filter_map(|&symbol| shortest.expand(&[symbol]));
    let own_rule = shortest.of_rule(branch.rules[0]);
    edits.extend(plainest.chain(own_rule).map(|kinds| Edit::Replace(tokens.clone(), kinds)));
    edits.dedup();
    let is_inside = |it: &&Branch| {
        tokens.start <= it.tokens.start
            && it.tokens.end <= tokens.end
            && (1..tokens.len()).contains(&it.tokens.len())
    };
    let (alike, others): (Vec<&Branch>, Vec<&Branch>) = outline
        .0
        .iter()
        .filter(is_inside)
        .partition(|it| it.symbols.iter().any(|own| branch.symbols.contains(own)));
    // From the middle of a long chain first, so that it shrinks by halves.
    let far = std::iter::successors(Some(alike.len() / 2), |at| Some(at / 2))
        .take_while(|&at| at >= MOST_HOISTS);
    let inner = far
        .map(|at| &alike[at])
        .chain(alike.iter().take(MOST_HOISTS))
        .chain(others.iter().take(MOST_HOISTS));
    edits.extend(inner.map(|it| Edit::Hoist(tokens.clone(), it.tokens.clone())));
    // With a separator or a keyword beside it.
    edits.extend(
        tokens.start.checked_sub(1).map(|start| Edit::Replace(start..tokens.end, Vec::new())),
    );
    edits.extend(
        Some(tokens.start..tokens.end + 1)
            .filter(|it| it.end <= outline.0[0].tokens.end)
            .map(|it| Edit::Replace(it, Vec::new())),
    );
    edits
}

pub(super) fn token_changes(source: &Source) -> Vec<Edit> {
    let (index, kinds) = (source.language.index(), source.kinds());
    let mut runs: Vec<Range<usize>> = chunks(kinds.len()).take(MOST_BRANCHES).collect();
    if kinds.len() <= SMALL_SOURCE {
        for length in [3, 2] {
            runs.extend((length..=kinds.len()).map(|end| end - length..end));
        }
    }
    let mut edits: Vec<Edit> = runs.into_iter().map(|run| Edit::Replace(run, Vec::new())).collect();
    let mut openers = Vec::new();
    for (at, &kind) in kinds.iter().enumerate() {
        match index.bracket(kind) {
            Some(b'(' | b'[' | b'{') => openers.push(at),
            Some(_) => {
                edits.extend(openers.pop().map(|open| Edit::Hoist(open..at + 1, open + 1..at)))
            }
            None => {}
        }
        let name = index
            .name_token()
            .filter(|_| !source.is_valid() && index.role(kind) == Some(TokenRole::Literal));
        let plainer =
            name.into_iter().chain([index.representative(kind)]).filter(|&other| other != kind);
        edits.extend(plainer.map(|other| Edit::Replace(at..at + 1, vec![other])));
    }
    edits
}

/// Ways to be rid of what is at these tokens, from the one that changes least.
pub(crate) fn removals(outline: &Outline, shortest: &Shortest, tokens: &Range<usize>) -> Vec<Edit> {
    let mut edits = vec![Edit::Plain(2 * tokens.start..2 * tokens.end + 1)];
    for branch in outline.around(tokens).take(MOST_HOISTS) {
        let mut own = smaller_than(branch, outline, shortest);
        // What it has inside is kept if that can be done.
        own.order_by(|edit| !matches!(edit, Edit::Hoist(..)));
        edits.extend(own);
        let rules = branch
            .symbols
            .iter()
            .flat_map(|&it| shortest.rules_of(it).into_iter().take(OTHER_RULES));
        edits.extend(rules.filter_map(|rule| {
            Some(Edit::Replace(branch.tokens.clone(), shortest.of_rule(rule)?))
        }));
    }
    edits
}
