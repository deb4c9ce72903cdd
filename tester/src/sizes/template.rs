//! Everything in a language that can grow, found from its grammar and its spellings.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::features::Piece;
use crate::findings::Repetition;
use crate::language::{LanguageRef, Symbol, TokenRole, Use};
use crate::ordering::OrderBy;
use crate::probes::Knowledge;
use crate::source::{Samples, Source};

/// A way round the grammar that takes more tokens than this is not worth repeating.
const LONGEST_CYCLE: usize = 14;
const PLACES_PER_LIST: usize = 3;
const MOST_TEMPLATES_PER_AXIS: usize = 48;
const MOST_TEMPLATES_PER_PIECE: usize = 5;

/// The way in which a source grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Axis {
    Nesting,
    /// Of operators.
    Chain,
    List,
    Text(Piece),
}

/// A source of any size: its second and fourth parts are repeated.
pub(super) struct Template {
    pub(super) axis: Axis,
    parts: [String; 5],
    /// The size with no repetition. A token's size is its length in bytes.
    pub(super) smallest: usize,
}

impl Template {
    pub(super) fn repetitions(&self, size: usize) -> Vec<Repetition> {
        let times = |at: usize| if at % 2 == 1 { size - self.smallest } else { 1 };
        let mut all: Vec<Repetition> = Vec::new();
        for (at, text) in
            self.parts.iter().enumerate().filter(|(at, text)| !text.is_empty() && times(*at) > 0)
        {
            match all.last_mut() {
                Some(last) if last.times == 1 && times(at) == 1 => last.text += text,
                _ => all.push(Repetition { text: text.clone(), times: times(at) }),
            }
        }
        all
    }

    pub(super) fn source(&self, language: LanguageRef, size: usize) -> Arc<Source> {
        Source::new(
            language,
            self.repetitions(size).iter().map(|it| it.text.repeat(it.times)).collect::<String>(),
        )
    }

    /// `cuts` are where the second to the fifth part start.
    fn cut(axis: Axis, text: &[u8], cuts: [usize; 4], smallest: usize) -> Option<Self> {
        let [first, second, third, fourth] = cuts;
        let ranges = [0..first, first..second, second..third, third..fourth, fourth..text.len()];
        let parts: Option<Vec<String>> =
            ranges.into_iter().map(|it| String::from_utf8(text.get(it)?.to_vec()).ok()).collect();
        Some(Self { axis, parts: parts?.try_into().ok()?, smallest })
    }

    fn is_sound(&self, known: &Knowledge) -> bool {
        let is_sound = |size| {
            Some(self.source(known.language, self.smallest + size))
                .is_some_and(|it| it.is_valid() && known.is_clear(&it))
        };
        is_sound(1) && is_sound(3)
    }
}

/// Within each axis, the shortest come first.
pub(super) fn templates(known: &Knowledge) -> Vec<Template> {
    let mut all = text_templates(known);
    let mut cycles = cycles(known);
    cycles.order_by(|(_, [before, after])| before.len() + after.len());
    let (mut seen, mut counts) = (FxHashSet::default(), FxHashMap::<Axis, usize>::default());
    let index = known.index();
    for (place, [before, after]) in cycles {
        let (rule, is_operator) = (index.rule(place.rule), index.fixity(place.rule).is_some());
        let axis = match before.is_empty() || after.is_empty() {
            false => Axis::Nesting,
            true if is_operator => Axis::Chain,
            true => Axis::List,
        };
        // Every rule along one cycle gives it again, turned round.
        let mut tokens: Vec<Symbol> =
            before.iter().chain(&after).map(|&it| index.representative(it)).collect();
        tokens.sort();
        let places = known
            .shortest
            .places(rule.lhs, if axis == Axis::List { PLACES_PER_LIST + 1 } else { 0 });
        let others = places
            .into_iter()
            .filter(|it| index.rule(it.rule).lhs != rule.lhs)
            .filter_map(|it| known.shortest.context_of(it));
        for context in known.shortest.context(rule.lhs).into_iter().chain(others) {
            let count = counts.entry(axis).or_default();
            let opener = context[0].iter().rev().take(2).filter(|_| axis == Axis::List);
            let opener: Vec<_> = opener
                .filter(|&&it| {
                    !index.is_separator(it) && !tokens.contains(&it)
                        || index.role(it) == Some(TokenRole::Name)
                })
                .copied()
                .collect();
            let key = (axis, tokens.clone(), opener);
            if *count < MOST_TEMPLATES_PER_AXIS && !seen.contains(&key) {
                let middle = known.shortest.expand(&[rule.lhs]);
                let made = middle.and_then(|middle| {
                    repeating(known, axis, [&context[0], &before, &middle, &after, &context[1]])
                });
                if let Some(template) = made {
                    seen.insert(key);
                    all.push(template);
                    *count += 1;
                }
            }
        }
    }
    all
}

/// For each place in a rule from which its own symbol can be reached again, the fewest tokens
/// before and after that symbol on one way round.
fn cycles(known: &Knowledge) -> Vec<(Use, [Vec<Symbol>; 2])> {
    let (index, shortest) = (known.index(), known.shortest);
    let mut frames = FxHashMap::<Use, Option<[Vec<Symbol>; 2]>>::default();
    let mut frame = |place: Use| {
        let rhs = &index.rule(place.rule).rhs;
        let make = || {
            Some([
                shortest.expand(&rhs[..place.position])?,
                shortest.expand(&rhs[place.position + 1..])?,
            ])
        };
        frames
            .entry(place)
            .or_insert_with(|| make().filter(|_| shortest.is_clear(place.rule)))
            .clone()
    };
    let mut cycles = Vec::new();
    for symbol in
        index.symbols().filter(|&it| !index.is_token(it) && index.representative(it) == it)
    {
        // What stands round the symbol, inside each symbol above it.
        let mut around = FxHashMap::<Symbol, [Vec<Symbol>; 2]>::default();
        let mut pending = BinaryHeap::from([Reverse((0, symbol, [Vec::new(), Vec::new()]))]);
        while let Some(Reverse((length, above, sides))) = pending.pop() {
            if around.contains_key(&above) {
                continue;
            }
            for &place in shortest
                .uses(above)
                .iter()
                .filter(|it| !around.contains_key(&index.rule(it.rule).lhs))
            {
                let wider = frame(place).map(|outer| wrap(&outer, &sides));
                let wider =
                    wider.map(|it| (it[0].len() + it[1].len(), index.rule(place.rule).lhs, it));
                pending
                    .extend(wider.filter(|it| it.0 <= LONGEST_CYCLE / 2 + length / 4).map(Reverse));
            }
            around.insert(above, sides);
        }
        for &rule in index.rules_of(symbol).iter().filter(|&&it| index.rule(it).rhs.len() > 1) {
            for (position, part) in index.rule(rule).rhs.iter().enumerate() {
                let place = Use { rule, position };
                let sides =
                    around.get(part).zip(frame(place)).map(|(inner, outer)| wrap(&outer, inner));
                cycles.extend(
                    sides
                        .filter(|[before, after]| {
                            (1..=LONGEST_CYCLE).contains(&(before.len() + after.len()))
                        })
                        .map(|it| (place, it)),
                );
            }
        }
    }
    cycles
}

fn wrap(outer: &[Vec<Symbol>; 2], inner: &[Vec<Symbol>; 2]) -> [Vec<Symbol>; 2] {
    [[&outer[0][..], &inner[0]].concat(), [&inner[1][..], &outer[1]].concat()]
}

/// The tokens are written with two repetitions, and one of those is taken with the gap beside the other.
fn repeating(known: &Knowledge, axis: Axis, parts: [&[Symbol]; 5]) -> Option<Template> {
    let [start, before, middle, after, end] = parts;
    let kinds = [start, before, before, middle, after, after, end].concat();
    let plain = known.language.derives(&kinds).then(|| known.language.write(&kinds))?;
    let start_of = |at: usize| plain.ranges.get(at).map_or(plain.text.len(), |it| it.start);
    let end_of = |at: usize| plain.ranges[at - 1].end;
    let (opens, closes) = (start.len(), kinds.len() - end.len());
    let [first, second] = [opens, opens + before.len()].map(start_of);
    let [third, fourth] = [closes - after.len(), closes].map(end_of);
    let [first, second] = if before.is_empty() { [0, 0] } else { [first, second] };
    let [third, fourth] = if after.is_empty() { [plain.text.len(); 2] } else { [third, fourth] };
    let mut template = Template::cut(axis, &plain.text, [first, second, third, fourth], 1)?;
    // Where the other is written alike, it is one more of them.
    let [_, opener, middle, closer, _] = &template.parts;
    if let Some(bare) = middle.strip_prefix(opener).and_then(|rest| rest.strip_suffix(closer)) {
        (template.parts[2], template.smallest) = (bare.to_owned(), 0);
    }
    template.is_sound(known).then_some(template)
}

/// A character that can be repeated in each token and gap, or one at each end together.
fn text_templates(known: &Knowledge) -> Vec<Template> {
    let index = known.index();
    let mut all = Vec::new();
    for (piece, source, range) in pieces(known) {
        let (text, mut seen) = (&source.text, FxHashSet::default());
        let own: Vec<&Template> =
            all.iter().filter(|it: &&Template| it.axis == Axis::Text(piece)).collect();
        let opening = |it: &Template| it.parts[0].as_bytes().get(range.start).copied();
        seen.extend(
            own.iter().map(|it| (opening(it), it.parts[1].clone(), it.parts[3].is_empty())),
        );
        let single = range.clone().rev().map(|at| [at, at + 1, text.len(), text.len()]);
        let both = Some([range.start, range.start + 1, range.end - 1, range.end])
            .filter(|_| range.len() > 2);
        let mut made = single
            .chain(both)
            .filter_map(|cuts| Template::cut(Axis::Text(piece), text, cuts, range.len() - 1));
        let is_one_piece =
            |it: &Template| it.source(known.language, it.smallest + 3).kinds() == source.kinds();
        let is_new = |it: &Template| {
            let class = it.parts[1].replace(|c: char| c.is_ascii_alphanumeric(), "a");
            !seen.iter().any(|(first, old, is_single)| {
                (*first, *is_single) == (opening(it), it.parts[3].is_empty())
                    && old.replace(|c: char| c.is_ascii_alphanumeric(), "a") == class
            })
        };
        let is_literal =
            matches!(piece, Piece::Token(token) if index.role(token) == Some(TokenRole::Literal));
        let most = if is_literal || piece == Piece::Gap { MOST_TEMPLATES_PER_PIECE } else { 1 };
        let found = (own.len() < most)
            .then(|| made.find(|it| is_new(it) && is_one_piece(it) && it.is_sound(known)));
        all.extend(found.flatten());
    }
    all
}

/// Each listed spelling and gap, with a small valid source that has it, and its bytes in that.
pub(super) fn pieces(known: &Knowledge) -> Vec<(Piece, Arc<Source>, std::ops::Range<usize>)> {
    let (index, mut all) = (known.index(), Vec::new());
    let mut add = |piece, source: &Source, old: std::ops::Range<usize>, text: &[u8]| {
        let new = Some(source.spliced(old.clone(), text))
            .filter(|it| it.is_valid() && known.is_clear(it) && !text.is_empty());
        all.extend(new.map(|new| (piece, new, old.start..old.start + text.len())));
    };
    let mut samples = Samples::of(known.language)
        .valid
        .iter()
        .filter(|it| it.tokens().len() > 2 && known.is_clear(it));
    if let Some(source) = samples.next() {
        index.grammar.gaps.iter().for_each(|gap| add(Piece::Gap, source, source.gap(1), gap));
    }
    let is_long = |&token: &Symbol| index.plain(token).len() > 1;
    let fixed = [true, false].map(|is_keyword| {
        let own = index.tokens().filter(move |&it| {
            index.role(it) == Some(TokenRole::Fixed) && index.is_keyword(it) == is_keyword
        });
        own.filter(is_long)
            .filter(|&it| {
                known
                    .shortest
                    .uses(it)
                    .first()
                    .is_some_and(|place| known.shortest.is_clear(place.rule))
            })
            .take(1)
    });
    let open = index.tokens().filter(|&token| index.role(token) != Some(TokenRole::Fixed));
    for token in open.chain(fixed.into_iter().flatten()) {
        let contexts = known
            .shortest
            .uses(token)
            .iter()
            .take(4)
            .filter_map(|&place| known.shortest.context_of(place));
        let Some((at, source)) =
            contexts.into_iter().find_map(|it| Some((it[0].len(), known.placed(&[token], &it)?)))
        else {
            continue;
        };
        let Some(own) = source.tokens().get(at) else { continue };
        index
            .spellings(token)
            .iter()
            .for_each(|text| add(Piece::Token(token), &source, own.range.clone(), text));
    }
    all
}
