//! The shortest way to finish a parse, by Dijkstra's algorithm over the stacks that it can reduce to.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use foldhash::HashSet;

use super::bans::Mask;
use super::phrase::{Chain, Profile, without_ends};
use super::sites::Sites;
use crate::ids::{RuleId, StateId, Terminal};
use crate::parse::Verdict;

/// A state on top of the lowest `height` states of the first stack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Stack {
    height: usize,
    top: StateId,
    bans: Mask,
}

pub(super) fn sentence_from(sites: &Sites, prefix: &[Terminal]) -> Option<Vec<Terminal>> {
    let ending = ending(sites, &sites.tables.stack_after(prefix)?)?;
    let sentence = without_ends([prefix, &ending].concat());
    (sites.tables.recognize(&sentence) == Verdict::Accepted).then_some(sentence)
}

/// The shortest terminals that take `states`, on which a terminal was just shifted, to acceptance.
pub(super) fn ending(sites: &Sites, states: &[StateId]) -> Option<Vec<Terminal>> {
    let (&top, below) = states.split_last()?;
    let first = Stack { height: below.len(), top, bans: 0 };
    // A stack of `None` has been accepted.
    let mut queue = BinaryHeap::from([Reverse((0, Some(first), Vec::new()))]);
    let (mut seen, mut chain) = (HashSet::default(), Chain::default());
    while let Some(Reverse((cost, stack, written))) = queue.pop() {
        let Some(stack) = stack else { return Some(written) };
        if !seen.insert(stack) {
            continue;
        }
        for item in
            sites.tables.kernel(stack.top).iter().filter(|it| sites.usable.contains(it.rule))
        {
            let (rule, dot) = (sites.grammar().rule(item.rule), item.dot as usize);
            chain.restart(Profile::preceding(stack.bans, cost));
            if sites.follow_rest(&mut chain, stack.top, &rule.rhs[dot..], item.rule).is_none() {
                continue;
            }
            for &end in chain.ends() {
                let reduced = (item.rule != RuleId::ACCEPT).then(|| {
                    let top = sites.tables.cells.goto(below[stack.height - dot], rule.lhs);
                    Stack { height: stack.height + 1 - dot, top, bans: end.profile.bans }
                });
                let written = [&written[..], &sites.spell(&chain, end)].concat();
                queue.push(Reverse((end.profile.cost, reduced, written)));
            }
        }
    }
    None
}
