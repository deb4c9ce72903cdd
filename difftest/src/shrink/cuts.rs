//! The smaller sources to try: by tree where there is one, then by tokens, then by spelling.

use std::ops::Range;

use carbon_syntax::operators::{Fixity, operators};
use carbon_syntax::{TokenId, TokenKind, Tokens, Tree};

/// Lists cuts, the boldest first.
type Pass = fn(&Tokens, Option<&Tree>) -> Vec<Cut>;

pub(super) const PASSES: [Pass; 5] = [drop_runs, by_tree, drop_lines, by_tokens, simplify];

/// Beyond this many tokens, only the coarse passes run.
const FINE_CUT_LIMIT: usize = 5000;
const LONGEST_WINDOW: usize = 6;

/// The smallest places for a declaration, an expression and a statement.
const WRAPPERS: [(&str, &str); 4] = [("", ""), ("adapt ", ";"), ("fn a {", "}"), ("fn a {", ";}")];

pub(super) enum Cut {
    Replace(Range<usize>, &'static str),
    /// Replaces the first range with the second, which lies inside it.
    Hoist(Range<usize>, Range<usize>),
    /// Keeps only the range, in a wrapper.
    Extract(Range<usize>, (&'static str, &'static str)),
}

impl Cut {
    pub(super) fn apply(&self, source: &[u8]) -> Vec<u8> {
        match self {
            Self::Replace(range, text) => {
                [&source[..range.start], text.as_bytes(), &source[range.end..]]
            }
            Self::Hoist(outer, inner) => {
                [&source[..outer.start], &source[inner.clone()], &source[outer.end..]]
            }
            Self::Extract(range, (before, after)) => {
                [before.as_bytes(), &source[range.clone()], after.as_bytes()]
            }
        }
        .concat()
    }
}

fn bytes(tokens: &Tokens, first: TokenId, last: TokenId) -> Range<usize> {
    tokens.span(first).start()..tokens.span(last).end()
}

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

/// Runs of top-level declarations.
fn drop_runs(tokens: &Tokens, tree: Option<&Tree>) -> Vec<Cut> {
    let Some(tree) = tree else { return Vec::new() };
    let mut ends: Vec<usize> =
        tree.roots().map(|root| tokens.span(tree.node(root).token()).end()).collect();
    ends.pop();
    ends.sort();
    bisect(&ends, tokens.source().len())
}

fn drop_lines(tokens: &Tokens, _: Option<&Tree>) -> Vec<Cut> {
    let source = tokens.source();
    let starts: Vec<usize> =
        (0..source.len()).filter(|&at| at == 0 || source[at - 1] == b'\n').collect();
    bisect(&starts, source.len())
}

fn by_tree(tokens: &Tokens, tree: Option<&Tree>) -> Vec<Cut> {
    let Some(tree) = tree else { return Vec::new() };
    let mut ranges: Vec<Range<usize>> = Vec::new();
    for id in tree.ids() {
        let own = tokens.span(tree.node(id).token()).range();
        let children = tree.children_rev(id).map(|child| &ranges[child.index()]);
        let range =
            children.fold(own, |all, child| all.start.min(child.start)..all.end.max(child.end));
        ranges.push(range);
    }
    let mut parents: Vec<_> = tree.ids().filter(|&id| tree.subtree_size(id) > 1).collect();
    parents.sort_by_key(|&id| std::cmp::Reverse(tree.subtree_size(id)));
    parents.truncate(FINE_CUT_LIMIT);

    let extract =
        |range: &Range<usize>| WRAPPERS.map(|wrapper| Cut::Extract(range.clone(), wrapper));
    let mut cuts = Vec::new();
    for &id in &parents {
        let range = &ranges[id.index()];
        cuts.extend(extract(range));
        cuts.extend(["", "a", "a: a"].map(|text| Cut::Replace(range.clone(), text)));
        let children = tree.children_rev(id).take(LONGEST_WINDOW);
        let descendants =
            children.flat_map(|child| tree.children_rev(child).take(LONGEST_WINDOW).chain([child]));
        cuts.extend(
            descendants.map(|inner| Cut::Hoist(range.clone(), ranges[inner.index()].clone())),
        );
    }
    cuts
}

fn by_tokens(tokens: &Tokens, _: Option<&Tree>) -> Vec<Cut> {
    let inner: Vec<TokenId> = tokens.ids().skip(1).take(tokens.kinds().len() - 2).collect();
    let starts: Vec<usize> = inner.iter().map(|&token| tokens.span(token).start()).collect();
    let mut cuts = bisect(&starts, tokens.source().len());
    if inner.len() > FINE_CUT_LIMIT {
        return cuts;
    }
    for &opener in inner.iter().filter(|&&token| tokens.kind(token).is_opener()) {
        let closer = tokens.partner(opener);
        let (group, inside) =
            (bytes(tokens, opener, closer), tokens.span(opener).end()..tokens.span(closer).start());
        cuts.extend(WRAPPERS.map(|wrapper| Cut::Extract(inside.clone(), wrapper)));
        cuts.extend(["", "a"].map(|text| Cut::Replace(inside.clone(), text)));
        cuts.extend(["", ";"].map(|text| Cut::Replace(group.clone(), text)));
        cuts.push(Cut::Hoist(group, inside));
    }
    for window in (1..=LONGEST_WINDOW).rev().flat_map(|length| inner.windows(length)) {
        let range = bytes(tokens, window[0], window[window.len() - 1]);
        // Beside a word, a name needs a space of its own.
        cuts.extend(["", " ", "a", " a "].map(|text| Cut::Replace(range.clone(), text)));
        if window.len() > 1 {
            cuts.push(Cut::Extract(range, WRAPPERS[1]));
        }
    }
    cuts
}

/// The plainest spelling of each token and gap, so that cases with one cause end up alike.
fn simplify(tokens: &Tokens, _: Option<&Tree>) -> Vec<Cut> {
    let mut cuts = Vec::new();
    for token in tokens.ids().skip(1).take(FINE_CUT_LIMIT) {
        let (kind, range) = (tokens.kind(token), tokens.span(token).range());
        let gap =
            if token.index() == 1 { 0 } else { tokens.span(token.previous()).end() }..range.start;
        let is_at_edge = token.index() == 1 || token == tokens.end();
        let hugs = is_at_edge
            || matches!(kind, TokenKind::Semi | TokenKind::Comma)
            || kind.is_closer()
            || tokens.kind(token.previous()).is_opener();
        if tokens.source()[gap.clone()] != *b" " || hugs {
            cuts.extend(
                [" ", ""]
                    .into_iter()
                    .take(1 + usize::from(hugs))
                    .rev()
                    .map(|text| Cut::Replace(gap.clone(), text)),
            );
        }
        let is_infix = operators()
            .after_operand(kind)
            .is_some_and(|operator| operator.fixity == Fixity::Infix);
        let plainer: &[&str] = match kind {
            TokenKind::Int => &["0"],
            TokenKind::String => &["\"\""],
            _ if is_infix || kind == TokenKind::Impls => &["+", "=="],
            _ => &[],
        };
        cuts.extend(plainer.iter().map(|text| Cut::Replace(range.clone(), text)));
    }
    cuts
}
