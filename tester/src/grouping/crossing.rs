//! Where the nodes of a parser's tree contradict the grammar's grouping.
//!
//! A node that a tree lacks proves nothing, since lists may be flat. A node that it has in addition
//! proves nothing either, unless it takes an operand away from its operator.

use std::cmp::Reverse;
use std::ops::Range;

use super::application::{Application, Neighbours, Readings, own_tokens};
use crate::ordering::OrderBy;
use crate::source::{Child, Source};

/// Keeps the time linear in a long chain of `else if`.
const MOST_STEPS_TO_RIVAL: usize = 64;

pub(super) struct Crossing {
    pub(super) readings: Readings,
    /// The operators before and after the operand that is taken, if there is one on both sides.
    pub(super) operators: Option<[Application; 2]>,
}

/// A parser's nodes, as ranges of tokens.
struct Nodes {
    by_start: Vec<Range<usize>>,
    by_end: Vec<Range<usize>>,
}

impl Nodes {
    fn new(mut by_start: Vec<Range<usize>>) -> Self {
        by_start.order_by(|node| (node.start, node.end));
        let mut by_end = by_start.clone();
        by_end.order_by(|node| (node.end, Reverse(node.start)));
        Self { by_start, by_end }
    }

    /// The shortest that starts where `tokens` do, and has more.
    fn reaching_past(&self, tokens: Range<usize>) -> Option<Range<usize>> {
        let at =
            self.by_start.partition_point(|it| (it.start, it.end) <= (tokens.start, tokens.end));
        self.by_start.get(at).filter(|node| node.start == tokens.start).cloned()
    }

    /// The shortest that ends where `tokens` do, and has more.
    fn reaching_before(&self, tokens: Range<usize>) -> Option<Range<usize>> {
        let key = |node: &Range<usize>| (node.end, Reverse(node.start));
        let at = self.by_end.partition_point(|node| key(node) <= key(&tokens));
        self.by_end.get(at).filter(|node| node.end == tokens.end).cloned()
    }

    fn has(&self, tokens: Range<usize>) -> bool {
        self.by_start
            .binary_search_by_key(&(tokens.start, tokens.end), |it| (it.start, it.end))
            .is_ok()
    }
}

/// All of them, the innermost first.
pub(super) fn crossings(source: &Source, nodes: Vec<Range<usize>>) -> Vec<Crossing> {
    let applications: Vec<Application> = Application::all(source).collect();
    let neighbours = Neighbours::new(source, &applications);
    // Some trees write `a - b - c` as `a`, `- b`, `- c`. Such a part is no application.
    let is_whole = |node: &Range<usize>| {
        neighbours.after(node.start).or(neighbours.before(node.end)).is_none()
    };
    let brackets = Brackets::new(source);
    let nodes = nodes.into_iter().map(|node| brackets.balance(node));
    let nodes = Nodes::new(nodes.filter(is_whole).collect());

    let mut found = Vec::new();
    for it in &applications {
        let Application { tokens, operator, .. } = it;
        let mut note = |wrong, first: Option<&Application>, second: Option<&Application>| {
            let operators =
                first.zip(second).map(|(first, second)| [first.clone(), second.clone()]);
            found.push(Crossing { readings: Readings { right: tokens.clone(), wrong }, operators });
        };
        if it.has_last_operand()
            && let Some(wrong) = nodes.reaching_past(operator.end..tokens.end)
        {
            note(wrong, Some(it), neighbours.after(tokens.end));
        }
        if it.has_first_operand()
            && let Some(wrong) = nodes.reaching_before(tokens.start..operator.start)
        {
            note(wrong, neighbours.before(tokens.start), Some(it));
        }
    }
    let clauses = (1..source.tokens().len()).filter_map(|token| other_owner(source, &nodes, token));
    found.extend(clauses.map(|readings| Crossing { readings, operators: None }));
    found
}

/// If `token` starts a clause such as `else` that two constructs could own, and the tree has the
/// other one own it.
fn other_owner(source: &Source, nodes: &Nodes, token: usize) -> Option<Readings> {
    let (derivation, ours) = (source.derivation(), &source.analysis().nodes);
    if !source.language.index().is_keyword(source.kind(token)) {
        return None;
    }
    // The clause may have a rule of its own, at the end of its owner's.
    let clause = derivation.owner(token)?.node;
    let above = derivation.ancestors(clause).map(|link| link.node);
    let owner = std::iter::once(clause).chain(above).find(|&it| ours[it].tokens.start < token)?;
    let owned = ours[owner].tokens.clone();
    let is_led_by_keyword = own_tokens(source, owner).next() == Some(owned.start)
        && source.language.index().is_keyword(source.kind(owned.start));
    if ours[clause].tokens.end != owned.end || !is_led_by_keyword {
        return None;
    }
    // A rival is the same construct without the clause.
    let outline = |node: usize| {
        let parts = derivation.children(node).iter().filter_map(|&child| match child {
            Child::Token(own) => Some((own, Some(source.kind(own)))),
            Child::Node(part) => ours[part].tokens.clone().next().map(|start| (start, None)),
        });
        parts.map(move |(start, kind)| (node == owner && start >= token, kind))
    };
    let before_clause = || outline(owner).take_while(|&(is_in_clause, _)| !is_in_clause);
    let is_rival = |&node: &usize| outline(node).eq(before_clause());
    let ending_at = |node: usize, end: usize| {
        let links = derivation.ancestors(node).map(|link| link.node).take(MOST_STEPS_TO_RIVAL);
        std::iter::once(node).chain(links).take_while(move |&it| ours[it].tokens.end == end)
    };

    let has_outer_rival = ending_at(owner, owned.end).skip(1).any(|node| is_rival(&node));
    if has_outer_rival
        && nodes.has(owned.start..token)
        && nodes.reaching_past(owned.start..token).is_none()
    {
        return Some(Readings { wrong: owned.start..token, right: owned });
    }
    let inner = ending_at(derivation.owner(token - 1)?.node, token);
    inner.filter(|&node| ours[node].tokens.start > owned.start).filter(is_rival).find_map(|rival| {
        let right = ours[rival].tokens.clone();
        Some(Readings { wrong: nodes.reaching_past(right.clone())?, right })
    })
}

/// The pairs of brackets of a source.
struct Brackets {
    /// By the place between two tokens, the innermost pair round it: an index into `pairs`.
    round: Vec<Option<usize>>,
    pairs: Vec<Range<usize>>,
}

impl Brackets {
    fn new(source: &Source) -> Self {
        let index = source.language.index();
        let bracket = |token| index.bracket(source.kind(token));
        // Both are of one rule: the `)` that ends an interpolation in a string closes no `(`.
        let mut closers = vec![None; source.tokens().len()];
        for node in 0..source.analysis().nodes.len() {
            let mut open = Vec::new();
            for token in own_tokens(source, node) {
                match bracket(token) {
                    Some(b'(' | b'[' | b'{') => open.push(token),
                    Some(_) => open.pop().into_iter().for_each(|it| closers[it] = Some(token)),
                    None => {}
                }
            }
        }
        let (mut round, mut pairs, mut open) = (vec![None], Vec::<Range<usize>>::new(), Vec::new());
        for (token, closer) in closers.into_iter().enumerate() {
            if let Some(closer) = closer {
                open.push(pairs.len());
                pairs.push(token..closer + 1);
            }
            open.pop_if(|&mut pair| pairs[pair].end == token + 1);
            round.push(open.last().copied());
        }
        Self { round, pairs }
    }

    /// A tree without nodes for brackets has `a + b) * c` for `(a + b) * c`.
    fn balance(&self, mut tokens: Range<usize>) -> Range<usize> {
        loop {
            let round = |place: usize| self.round[place].map(|pair| &self.pairs[pair]);
            if let Some(pair) = round(tokens.start).filter(|pair| pair.end <= tokens.end) {
                tokens.start = pair.start;
            } else if let Some(pair) = round(tokens.end).filter(|pair| pair.start >= tokens.start) {
                tokens.end = pair.end;
            } else {
                return tokens;
            }
        }
    }
}
