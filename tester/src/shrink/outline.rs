//! The subtrees that a source can be cut by, whether it is valid or not.

use std::ops::Range;

use crate::language::{RuleId, Symbol};
use crate::mistakes::{find_repair, unchecked_rest};
use crate::ordering::OrderBy;
use crate::source::Source;

/// A subtree. Nodes that cover the same tokens are one.
pub(crate) struct Branch {
    pub(crate) tokens: Range<usize>,
    /// What it is, from the innermost node to the outermost.
    pub(crate) symbols: Vec<Symbol>,
    /// The rules of those nodes.
    pub(crate) rules: Vec<RuleId>,
}

/// The branches of a source, the largest first.
pub(crate) struct Outline(pub(crate) Vec<Branch>);

impl Outline {
    /// An invalid source takes its tree from its repair. Without one, it has the subtrees that were
    /// complete at the error.
    pub(crate) fn of(source: &Source) -> Self {
        let repair = find_repair(source, &mut |_| true).and_then(|repair| repair.repaired);
        let repaired = repair.or_else(|| unchecked_rest(source)?.repaired);
        let model = repaired.as_deref().unwrap_or(source);
        let (own, theirs) = (source.kinds(), model.kinds());
        let same_start = own.iter().zip(&theirs).take_while(|(one, other)| one == other).count();
        let rests = own[same_start..].iter().rev().zip(theirs[same_start..].iter().rev());
        let changed_end = theirs.len() - rests.take_while(|(one, other)| one == other).count();
        // A subtree is used only if it has all of the change, or none.
        let moved = |at: usize| at + own.len() - theirs.len();
        let start = |at| {
            if at >= changed_end && at > 0 {
                Some(moved(at))
            } else {
                Some(at).filter(|_| at <= same_start)
            }
        };
        let end = |at| {
            if at <= same_start && at < theirs.len() {
                Some(at)
            } else {
                (at >= changed_end).then(|| moved(at))
            }
        };

        let index = source.language.index();
        let mut branches: Vec<Branch> = Vec::new();
        for node in &model.analysis().nodes {
            let Some((start, end)) = start(node.tokens.start).zip(end(node.tokens.end)) else {
                continue;
            };
            let (tokens, symbol) = (start..end.max(start), index.rule(node.rule).lhs);
            match branches.last_mut().filter(|last| last.tokens == tokens && !tokens.is_empty()) {
                Some(last) => {
                    last.symbols.push(symbol);
                    last.rules.push(node.rule);
                }
                None => {
                    branches.push(Branch { tokens, symbols: vec![symbol], rules: vec![node.rule] })
                }
            }
        }
        branches.order_by(|branch| (std::cmp::Reverse(branch.tokens.len()), branch.tokens.start));
        Self(branches)
    }

    /// The branches that have all these tokens, the smallest first.
    pub(crate) fn around(&self, tokens: &Range<usize>) -> impl Iterator<Item = &Branch> {
        let Range { start, end } = *tokens;
        self.0.iter().rev().filter(move |it| it.tokens.start <= start && end <= it.tokens.end)
    }
}
