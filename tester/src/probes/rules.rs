//! The smallest source for each rule, and for each rule in each place that can have it.

use rustc_hash::FxHashSet;

use super::{Series, scattered};
use crate::features::{Feature, Label};
use crate::language::{LanguageRef, RuleId, Use};
use crate::source::Samples;

/// At first each rule is tried as it is, so that no cause is claimed that a rule refutes. Later,
/// those that have not passed are tried again away from the known causes.
pub(crate) fn rules(language: LanguageRef, is_first_round: bool) -> Series {
    Series::new(Samples::of(language).by_rule.iter().collect(), move |known, (rule, sample)| {
        match is_first_round {
            true => vec![sample.clone()],
            false if known.has_passed(Feature::Node(Label::Rule(*rule)).key()) => Vec::new(),
            false => known.source_for(*rule, sample).into_iter().collect(),
        }
    })
}

pub(crate) fn pairs(language: LanguageRef) -> Series {
    let index = language.index();
    let (mut aims, mut seen): (Vec<(Use, RuleId)>, _) = (Vec::new(), FxHashSet::default());
    let mut offspring = vec![None; index.grammar.symbols.len()];
    for rule in index.forms().filter(|&rule| index.rule(rule).rhs.len() > 1) {
        let rhs = &index.rule(rule).rhs;
        for (position, &symbol) in rhs.iter().enumerate().filter(|(_, it)| !index.is_token(**it)) {
            let place = (
                index.family(index.rule(rule).production),
                index.representative(symbol),
                position.checked_sub(1).map(|it| rhs[it]),
            );
            if !seen.insert(place) {
                continue;
            }
            for &below in offspring[symbol.0 as usize]
                .get_or_insert_with(|| index.unit_closure(symbol))
                .iter()
            {
                let mut children = index.rules_of(below).to_vec();
                if index.is_word_list(below) {
                    children = vec![children[aims.len() % children.len()]];
                }
                children.retain(|&child| !index.is_unit(child));
                aims.extend(children.into_iter().map(|child| (Use { rule, position }, child)));
            }
        }
    }
    Series::new(scattered(&aims), |known, &(place, child)| {
        let is_clear = known.shortest.is_clear(place.rule) && known.shortest.is_clear(child);
        let make = || known.placed(&known.tokens_for(child)?, &known.shortest.context_of(place)?);
        let mut source = is_clear.then(make).flatten();
        let mut is_new = known.triages.is_empty();
        source.iter().for_each(|it| {
            it.visit_features(&mut |feature, _| {
                is_new =
                    is_new || feature.rank() <= Feature::PAIR && !known.has_passed(feature.key())
            })
        });
        source.take().filter(|_| is_new).into_iter().collect()
    })
}
