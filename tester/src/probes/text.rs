//! Each way to write a token, and each kind of gap between each two tokens.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{Knowledge, Series, scattered};
use crate::features::units;
use crate::language::{LanguageRef, Symbol, TokenRole};
use crate::source::{Samples, Source};

/// A spelling is tried in so many places.
const PLACES: usize = 2;
/// Near misses are made only of spellings up to this many bytes.
const LONGEST_DAMAGED: usize = 12;
/// So many keywords are tried in other spellings, and as parts of names.
const MOST_KEYWORDS: usize = 120;

pub(crate) fn spellings(language: LanguageRef) -> Series {
    let index = language.index();
    let keywords: Vec<Symbol> = index.tokens().filter(|&token| index.is_keyword(token)).collect();
    let mut keywords = scattered(&keywords);
    keywords.truncate(MOST_KEYWORDS);
    let tokens: Vec<Symbol> = index.tokens().filter(|&token| !index.is_keyword(token)).collect();
    let listed =
        |&token: &Symbol| index.spellings(token).iter().map(move |text| (token, text.clone()));

    let mut texts: Vec<(Symbol, Vec<u8>)> =
        tokens.iter().filter(|&&it| index.spellings(it).len() > 1).flat_map(listed).collect();
    let mut aims: Vec<_> =
        (1..PLACES).flat_map(|place| texts.iter().map(move |it| (place, it.clone()))).collect();
    for &keyword in &keywords {
        let word = index.plain(keyword);
        let names = [
            [word, b"a"].concat(),
            [b"a", word].concat(),
            [word, b"_"].concat(),
            [word, b"1"].concat(),
        ];
        texts.extend(
            index.name_token().into_iter().flat_map(|name| names.clone().map(|text| (name, text))),
        );
    }
    texts.extend(
        keywords
            .iter()
            .take(MOST_KEYWORDS / 4)
            .map(|&it| (it, index.plain(it).to_ascii_uppercase())),
    );
    let is_open = |token: &&Symbol| index.role(**token) != Some(TokenRole::Fixed);
    let whole = tokens
        .iter()
        .filter(is_open)
        .flat_map(listed)
        .filter(|(_, text)| text.len() <= LONGEST_DAMAGED);
    let damaged: Vec<_> = whole
        .flat_map(|(token, text)| damage(&text).into_iter().map(move |it| (token, it)))
        .collect();
    aims.splice(..0, texts.into_iter().map(|it| (0, it)));
    aims.extend(scattered(&Vec::from_iter(&damaged)).into_iter().map(|it| (0, it.clone())));
    Series::new(aims, |known, (place, (token, text))| {
        respelled(known, *token, *place, text).into_iter().collect()
    })
}

/// The text with one character left out, doubled, or replaced by a letter that has no meaning.
fn damage(text: &[u8]) -> Vec<Vec<u8>> {
    let changes = units(text).into_iter().flat_map(|(_, at)| {
        [&b""[..], &text[at.clone()].repeat(2), b"q"]
            .map(|new| [&text[..at.start], new, &text[at.end..]].concat())
    });
    changes.filter(|changed| !changed.is_empty()).collect()
}

/// The text in the place of a token, in the first, second or a later of its shortest sources.
fn respelled(known: &Knowledge, token: Symbol, place: usize, text: &[u8]) -> Option<Arc<Source>> {
    let contexts =
        known.shortest.uses(token).iter().filter_map(|&place| known.shortest.context_of(place));
    let mut sources = contexts
        .take(4 * PLACES)
        .filter_map(|it| Some((it[0].len(), known.placed(&[token], &it)?)));
    let (at, source) = sources.nth(place)?;
    Some(source.spliced(source.tokens().get(at)?.range.clone(), text))
}

pub(crate) fn gaps(language: LanguageRef) -> Series {
    let index = language.index();
    let mut seen = FxHashSet::default();
    let mut samples = Vec::new();
    for sample in &Samples::of(language).by_rule {
        let class = |at| index.representative(sample.1.kind(at));
        let is_new = |&at: &usize| seen.insert([class(at.wrapping_sub(1)), class(at)]);
        let new: Vec<usize> = (0..=sample.1.tokens().len()).filter(is_new).collect();
        samples.extend((!new.is_empty()).then_some((sample, new)));
    }
    // `None` turns the new gaps over one by one: a space for none, and none for a space.
    let mut kinds: Vec<Option<&[u8]>> =
        index.grammar.gaps.iter().map(|gap| Some(gap.as_slice())).collect();
    kinds.insert(kinds.len().min(3), None);
    let aims = kinds.into_iter().flat_map(|kind| samples.iter().map(move |it| (kind, it.clone())));
    Series::new(aims.collect(), |known, (kind, ((rule, sample), new))| {
        let Some(mut source) = known.source_for(*rule, sample) else { return Vec::new() };
        let places = 0..=source.tokens().len();
        let Some(gap) = kind else {
            let turned = |at| {
                source.spliced(source.gap(at), if source.gap(at).is_empty() { b" " } else { b"" })
            };
            return places
                .filter(|at| !Arc::ptr_eq(&source, sample) || new.contains(at))
                .map(turned)
                .collect();
        };
        // From the end, so that the places before stay where they are.
        let plain = Arc::clone(&source);
        for at in places.rev() {
            let changed = source.spliced(plain.gap(at), gap);
            source = if changed.validity() == Some(true) { changed } else { source };
        }
        vec![source]
    })
}
