//! Two operators with no brackets between them: every pair, and in every place for an expression.

use rustc_hash::FxHashSet;

use super::{Series, scattered};
use crate::language::{Fixity, GrammarIndex, LanguageRef, RuleId, Shortest, Symbol, Use};
use crate::source::Source;

/// One rule of each family of operators.
fn operators(index: &GrammarIndex) -> Vec<RuleId> {
    let mut families = FxHashSet::default();
    let is_new = |&rule: &RuleId| families.insert(index.family(index.rule(rule).production));
    index.forms().filter(|&rule| index.fixity(rule).is_some()).filter(is_new).collect()
}

/// The first operator's last operand is the second's first, or the second with its own.
fn together(
    index: &GrammarIndex,
    shortest: &Shortest,
    [first, second]: [RuleId; 2],
) -> Option<Vec<Symbol>> {
    let [left, right] = [first, second].map(|rule| index.rule(rule).rhs.as_slice());
    match (index.fixity(first)?, index.fixity(second)?) {
        (Fixity::Postfix, Fixity::Prefix) => None,
        (_, Fixity::Prefix) => shortest.expand(&[&left[..left.len() - 1], right].concat()),
        _ => shortest.expand(&[left, &right[1..]].concat()),
    }
}

/// Those that precedence forbids are among them.
pub(crate) fn operator_pairs(language: LanguageRef) -> Series {
    let all = operators(language.index());
    let pairs: Vec<[RuleId; 2]> =
        all.iter().flat_map(|&first| all.iter().map(move |&second| [first, second])).collect();
    let (chains, mixed): (Vec<_>, Vec<_>) =
        pairs.into_iter().partition(|[first, second]| first == second);
    Series::new([chains, scattered(&mixed)].concat(), |known, &pair| {
        let (index, shortest) = (known.index(), known.shortest);
        let context =
            |rule| shortest.context(index.rule(rule).lhs).filter(|_| shortest.is_clear(rule));
        let make = || {
            let (tokens, contexts) =
                (together(index, shortest, pair)?, [context(pair[0])?, context(pair[1])?]);
            let [own, other] =
                contexts.map(|[before, after]| [before, tokens.clone(), after].concat());
            let kinds = if known.language.derives(&other) { other } else { own };
            Some(Source::plain(known.language, &kinds)).filter(|it| known.is_clear(it))
        };
        make().into_iter().collect()
    })
}

/// Pairs of binary operators that are valid together, in each place that is no operand.
pub(crate) fn operators_in_places(language: LanguageRef) -> Series {
    let (index, shortest) = (language.index(), language.shortest());
    let mut binary = operators(index);
    binary.retain(|&rule| {
        index.fixity(rule) == Some(Fixity::Infix) && index.rule(rule).rhs.len() == 3
    });
    let is_valid = |&pair: &[RuleId; 2]| {
        let sources = pair.iter().filter_map(|&rule| {
            shortest.context(index.rule(rule).lhs).zip(together(index, shortest, pair))
        });
        sources
            .into_iter()
            .any(|([before, after], tokens)| language.derives(&[before, tokens, after].concat()))
    };
    let pairs: Vec<[RuleId; 2]> = binary
        .iter()
        .flat_map(|&first| binary.iter().map(move |&second| [first, second]))
        .filter(is_valid)
        .collect();

    let (mut places, mut seen): (Vec<Use>, _) = (Vec::new(), FxHashSet::default());
    for place in binary.iter().flat_map(|&rule| shortest.places(index.rule(rule).lhs, usize::MAX)) {
        let rule = index.rule(place.rule);
        let is_operand = index.fixity(place.rule).is_some()
            && (place.position == 0 || place.position + 1 == rule.rhs.len());
        let before = rule.rhs[..place.position].iter().rfind(|&&it| index.is_token(it));
        places.extend(
            (!is_operand && seen.insert((index.family(rule.production), before))).then_some(place),
        );
    }
    // Each round gives every place another pair, so a short run still has all places and all pairs.
    let (pairs, place_count) = (scattered(&pairs), places.len());
    let aims = (0..pairs.len())
        .flat_map(|round| (0..place_count).map(move |place| (round + place, place)));
    Series::new(aims.collect(), move |known, &(turn, place)| {
        let make = || {
            let tokens = together(known.index(), known.shortest, pairs[turn % pairs.len()])?;
            let [before, after] = known.shortest.context_of(places[place])?;
            let kinds = [before, tokens, after].concat();
            known
                .language
                .derives(&kinds)
                .then(|| Source::plain(known.language, &kinds))
                .filter(|it| known.is_clear(it))
        };
        make().into_iter().collect()
    })
}
