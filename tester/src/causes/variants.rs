//! Sources that differ from an example in one thing each, to find out which things matter.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::evidence::Evidence;
use crate::features::units;
use crate::language::Shortest;
use crate::ordering::OrderBy;
use crate::shrink::{Edit, Outline};
use crate::source::{Samples, Source};

const RULES_PER_BRANCH: usize = 16;
const PLACES_PER_BRANCH: usize = 16;
const SPELLINGS_PER_PIECE: usize = 4;
const HOSTS_PER_GAP: usize = 8;
const MOST_VARIANTS: usize = 240;
/// An example with more tokens has a size for its cause, and varying it would take long.
const MOST_TOKENS: usize = 200;

/// They are valid if the example is, and otherwise invalid.
pub(super) fn variants(
    example: &Source,
    shortest: &Shortest,
    evidence: &Evidence,
) -> Vec<Arc<Source>> {
    if example.tokens().len() > MOST_TOKENS {
        return Vec::new();
    }
    let mut edits = Vec::new();
    vary_text(example, &mut edits);
    vary_tree(example, shortest, evidence, &mut edits);
    let mut seen = FxHashSet::from_iter([example.text.clone()]);
    let stride = edits.len().div_ceil(MOST_VARIANTS).max(1);
    let sources =
        edits.iter().step_by(stride).map(|edit| edit.apply(example)).chain(gaps_elsewhere(example));
    let is_like_example =
        |it: &Arc<Source>| it.analysis().verdict.is_valid() == Some(example.is_valid());
    sources.filter(|source| seen.insert(source.text.clone())).filter(is_like_example).collect()
}

/// The example with an empty line for one of its odd gaps. That is the mildest odd gap, so it tells
/// whether any but the usual one fails.
pub(super) fn with_mild_gaps(example: &Source) -> Vec<Arc<Source>> {
    let odd = (0..=example.tokens().len()).filter(|&at| example.sentence().gap(at).is_some());
    odd.take(2).map(|at| example.spliced(example.gap(at), b"\n\n")).collect()
}

/// The example's odd gaps in other sources, since a tiny one has no other place for them.
fn gaps_elsewhere(example: &Source) -> Vec<Arc<Source>> {
    let gaps = (0..=example.tokens().len()).filter_map(|at| example.sentence().gap(at)).take(2);
    let hosts = Samples::of(example.language).valid.iter().filter(|it| it.tokens().len() > 3);
    let places = || {
        hosts
            .clone()
            .take(HOSTS_PER_GAP)
            .flat_map(|host| (1..host.tokens().len()).map(move |at| (host, at)))
    };
    gaps.flat_map(|gap| places().map(move |(host, at)| host.spliced(host.gap(at), gap))).collect()
}

/// Each subtree is put in other places, and others are put in its place: as the parser has been
/// seen to accept them, where it has.
fn vary_tree(example: &Source, shortest: &Shortest, evidence: &Evidence, edits: &mut Vec<Edit>) {
    let index = example.language.index();
    for branch in &Outline::of(example).0 {
        let mut places = shortest.places(branch.symbols[0], usize::MAX);
        places.retain(|place| shortest.is_clear(place.rule));
        for &place in spread(&places, PLACES_PER_BRANCH) {
            edits.extend(
                shortest.context_of(place).map(|it| Edit::Extract(branch.tokens.clone(), it)),
            );
        }
        let below = index.unit_closure(branch.symbols[branch.symbols.len() - 1]).into_iter();
        let words = |symbol| if index.is_word_list(symbol) { 1 } else { usize::MAX };
        let mut rules: Vec<_> =
            below.flat_map(|it| index.rules_of(it).iter().copied().take(words(it))).collect();
        rules.retain(|&rule| !index.is_unit(rule) && shortest.is_clear(rule));
        // One form of each production before the second of any, and what has passed before what has not.
        let mut productions = FxHashSet::default();
        rules.order_by(|&rule| {
            (evidence.exemplar(index.form(rule)).is_none(), index.rule(rule).rhs.len())
        });
        let (first, others): (Vec<_>, Vec<_>) =
            rules.into_iter().partition(|&it| productions.insert(index.rule(it).production));
        for &rule in spread(&first, RULES_PER_BRANCH).chain(spread(&others, RULES_PER_BRANCH / 4)) {
            let kinds = evidence
                .exemplar(index.form(rule))
                .map(Vec::from)
                .or_else(|| shortest.of_rule(rule));
            edits.extend(kinds.map(|kinds| Edit::Replace(branch.tokens.clone(), kinds)));
        }
    }
    for (at, token) in example.tokens().iter().enumerate() {
        let class = index.representative(token.kind);
        let alike =
            index.tokens().filter(|&it| it != token.kind && index.representative(it) == class);
        edits.extend(alike.take(2).map(|other| Edit::Replace(at..at + 1, vec![other])));
        edits.push(Edit::Replace(at..at + 1, Vec::new()));
    }
}

/// What is oddly written is written in other ways, and is moved to other places.
fn vary_text(example: &Source, edits: &mut Vec<Edit>) {
    let (index, sentence) = (example.language.index(), example.sentence());
    let count = sentence.words.len();
    let gaps = &index.grammar.gaps;
    for at in 0..=count {
        let mut pieces = Vec::new();
        if let Some(gap) = sentence.gap(at) {
            pieces.push((example.gap(at), gaps.as_slice()));
            edits.extend(
                (0..=count)
                    .map(|other| (other, example.gap(other)))
                    .filter(|&(other, _)| other != at)
                    .map(|(_, place)| {
                        let own = example.gap(at);
                        let (span, plain) =
                            (own.start.min(place.start)..own.end.max(place.end), b" ".as_slice());
                        let [(first, first_text), (second, second_text)] =
                            if own.start < place.start {
                                [(own, plain), (place, gap)]
                            } else {
                                [(place, gap), (own, plain)]
                            };
                        Edit::Bytes(
                            span,
                            [first_text, &example.text[first.end..second.start], second_text]
                                .concat(),
                        )
                    }),
            );
        } else {
            edits.extend(gaps.first().map(|gap| Edit::Bytes(example.gap(at), gap.clone())));
        }
        if let Some(token) =
            example.tokens().get(at).filter(|_| sentence.words[at].spelling.is_some())
        {
            pieces.push((token.range.clone(), index.spellings(token.kind)));
        }
        for (piece, others) in pieces {
            edits.extend(
                spread(others, SPELLINGS_PER_PIECE)
                    .map(|text| Edit::Bytes(piece.clone(), text.clone())),
            );
            for (_, own) in units(&example.text[piece.clone()]).into_iter().take(12) {
                let own = piece.start + own.start..piece.start + own.end;
                edits
                    .extend(["a", "1", " "].map(|text| Edit::Bytes(own.end..own.end, text.into())));
                edits.extend(["b", "2"].map(|text| Edit::Bytes(own.clone(), text.into())));
            }
            edits.push(Edit::Bytes(piece.start..piece.start, b"a".into()));
        }
    }
}

/// Up to `most` items: the first two, and others from all over.
fn spread<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> {
    let (first, rest) = items.split_at(items.len().min(2));
    first.iter().chain(rest.iter().step_by(rest.len().div_ceil(most - 2).max(1)))
}
