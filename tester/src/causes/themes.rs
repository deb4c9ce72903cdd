//! What one cause can have in common with others.

use rustc_hash::FxHashSet;

use super::cause::{Cause, Condition};
use super::cures;
use super::triage::ParserTriage;
use crate::answer::Kind;
use crate::features::{Feature, Label, Theme, labels, quoted_production, rule_words};
use crate::language::{GrammarIndex, ProductionId, RuleId, Symbol};

/// A construct that has passed more often than this is not what the parser lacks.
const SELDOM: u32 = 600;
/// A nonterminal with up to so many productions is one place, whichever of them is used.
const FEW_PRODUCTIONS: usize = 5;

pub(super) fn themes(
    cause: &Cause,
    triage: &ParserTriage,
    accepted: &FxHashSet<Start>,
) -> Vec<Theme> {
    let (index, symptom) = (cause.index(), &cause.example.symptom);
    let features = match &cause.condition {
        Condition::Features(features) => features.as_slice(),
        Condition::Mostly { feature, .. } => std::slice::from_ref(feature),
        Condition::Mistake(mistake) => {
            return [mistake.themes(index), cures::of_acceptance(cause, *mistake)].concat();
        }
        Condition::Size { theme, .. } => {
            let error = cause.example.source().error().filter(|_| symptom.is_wrong_acceptance());
            let broken_rule = error.and_then(|it| it.broken_rule).map(Theme::thing);
            return [theme.clone()].into_iter().chain(broken_rule).collect();
        }
        _ => &[],
    };
    // Beside a way of writing, a construct only happens to be there.
    let is_text = |it: &Feature| matches!(it, Feature::Text { .. });
    let telling = features.iter().filter(|it| is_text(it) || !features.iter().any(is_text));
    let mut themes: Vec<Theme> = telling.flat_map(|feature| feature.themes(index)).collect();
    if let [Feature::As { child, .. } | Feature::Under { child, .. }] = features {
        let forms = child.production(index).and_then(|id| forms_of_one_keyword(index, id));
        themes.extend(forms.map(Theme::thing));
    }
    // Two operators that are wrongly grouped under a third are two bugs.
    let is_under_operator = matches!(features, [Feature::Under { .. }])
        && cause.production.is_some_and(|id| index.fixity(index.first_rule(id)).is_some());
    themes.retain(|theme| !(theme.is_place && symptom.kind == Kind::Tree && is_under_operator));
    themes.extend(features.iter().find_map(|&feature| place_of_operator(cause, feature)));
    let defined = cause.production.map(|id| index.rule(index.first_rule(id)).lhs);
    themes.extend(
        defined.filter(|&it| index.is_choice_of_words(it)).map(|it| Theme::thing(index.name(it))),
    );
    if let [Feature::Tokens(tokens, _)] = features {
        let rules =
            cause.example.source().analysis().nodes.iter().map(|node| index.rule(node.rule));
        let choices = rules.filter(|it| {
            index.is_choice_of_words(it.lhs) && it.rhs.iter().any(|own| tokens.contains(own))
        });
        themes.extend(choices.map(|it| Theme::thing(index.name(it.lhs))));
    }
    if symptom.kind != Kind::Tree
        && cause.is_claim()
        && cause.rank() > Feature::PAIR
        && !features.iter().any(is_text)
        && cause.example.is_valid()
    {
        themes.extend(rarest_construct(cause, triage));
    }
    if cause.example.answers.is_lexed() {
        themes.extend(cures::of_failure(cause, features));
        // A name is plainer than a keyword, so one that is left in an example matters.
        let defined =
            cause.example.source().analysis().nodes.iter().map(|node| index.rule(node.rule).lhs);
        themes.extend(
            defined.filter(|&it| index.is_word_list(it)).map(|list| Theme::thing(index.name(list))),
        );
    }
    if let [Feature::Node(_) | Feature::Token(_) | Feature::Tokens(..)] = features {
        themes.extend(unknown_start(cause, accepted));
    }
    if let Some(empty) = cause.needed_part {
        themes.push(Theme::thing(format!(
            "a source with nothing for {}",
            index.name(index.rule(index.first_rule(empty)).lhs)
        )));
    }
    // What the original refuses beyond its grammar, it refuses in so many words.
    if triage.experiments.pool.roster.original() == Some(triage.parser())
        && !symptom.message.is_empty()
    {
        themes.push(Theme::thing(format!("what it refuses with `{}`", symptom.message)));
    }
    themes
}

/// A parser that reads too narrow a kind of expression in some place fails there on every looser
/// operator. Each of those also fails in other such places, but it is the place that is wrong.
fn place_of_operator(cause: &Cause, feature: Feature) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let is_operator = |id: ProductionId| index.fixity(index.first_rule(id)).is_some();
    let label = match feature {
        Feature::As { child, .. } => child,
        Feature::Under { parent, child, .. } if !is_operator(parent.production(index)?) => child,
        Feature::Chain(chain, last) if !chain.into_iter().chain(last).all(is_operator) => {
            Label::Production(chain[0])
        }
        _ => return None,
    };
    let is_labelled = |rule| index.fixity(rule).is_some() && labels(index, rule).contains(&label);
    let node = source.analysis().nodes.iter().position(|node| is_labelled(node.rule))?;
    let around =
        |&node: &usize| Some(source.construct_around(source.derivation().parent(node))?.node);
    // What stands further out than the feature reaches has no part in the failure.
    let reach = if let Feature::Chain(chain, _) = feature { chain.len() } else { 1 };
    let outward = std::iter::successors(around(&node), around).take(reach);
    let place = outward.map(|node| source.production(node)).find(|&id| !is_operator(id))?;
    let lhs = index.rule(index.first_rule(place)).lhs;
    let productions: FxHashSet<_> =
        index.rules_of(lhs).iter().map(|&rule| index.rule(rule).production).collect();
    let name = match productions.len() {
        ..=FEW_PRODUCTIONS => index.name(lhs).to_owned(),
        _ => forms_of_one_keyword(index, place)
            .unwrap_or_else(|| quoted_production(index, index.family(place))),
    };
    Some(Theme::place(format!("an operator in {name}")).with_priority())
}

/// A grammar has a rule for each form of `foreach`, where a parser has one function.
fn forms_of_one_keyword(index: &GrammarIndex, production: ProductionId) -> Option<String> {
    let own = index.rule(index.first_rule(production));
    let start = own.rhs.get(..2).filter(|start| index.is_keyword(start[0]))?;
    let mut rules = index.rules_of(own.lhs).iter().map(|&id| index.rule(id));
    rules.any(|other| other.production != production && other.rhs.starts_with(start)).then(|| {
        format!(
            "the rules of {} that start with `{}`",
            index.name(own.lhs),
            rule_words(index, start)
        )
    })
}

/// Narrow causes cluster round a construct that the parser reads wrongly, and so seldom accepts.
fn rarest_construct(cause: &Cause, triage: &ParserTriage) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let nodes = source
        .analysis()
        .nodes
        .iter()
        .filter(|it| index.is_construct(it.rule) && it.tokens.len() > 1);
    let passes = |id| triage.evidence().passes(Feature::Node(Label::Family(id)).key());
    let rarest = nodes
        .map(|node| index.family(index.rule(node.rule).production))
        .min_by_key(|&id| passes(id))
        .filter(|&id| passes(id) <= SELDOM)?;
    Some(Theme::place(format!("what stands in {}", Label::Family(rarest).words(index))))
}

/// What a rule defines, then its first symbols. Rules that start with a keyword are taken together
/// whatever they define, and have [`Symbol::EDGE`] for that.
pub(super) type Start = Vec<Symbol>;

fn starts(index: &GrammarIndex, rule: RuleId) -> impl Iterator<Item = Start> + use<> {
    let rule = index.rule(rule);
    let is_keyed = rule.rhs.len() > 1 && index.is_keyword(rule.rhs[0]);
    let head = if is_keyed { Symbol::EDGE } else { index.representative(rule.lhs) };
    let name = |&it: &Symbol| if index.is_token(it) { it } else { index.representative(it) };
    let all: Start = [head].into_iter().chain(rule.rhs.iter().map(name)).collect();
    (2..=all.len()).map(move |length| all[..length].to_vec())
}

pub(super) fn accepted_starts(triage: &ParserTriage) -> FxHashSet<Start> {
    let forms = (!triage.causes.all.is_empty())
        .then(|| triage.language.index().forms())
        .into_iter()
        .flatten();
    let accepted = forms.filter(|&form| triage.evidence().exemplar(form).is_some());
    accepted.flat_map(|form| starts(triage.language.index(), form)).collect()
}

/// A parser that reads from the left lacks every rule that starts in a way that it does not know.
fn unknown_start(cause: &Cause, accepted: &FxHashSet<Start>) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let node = (0..source.analysis().nodes.len())
        .find(|&node| Some(source.production(node)) == cause.production)?;
    let start = starts(index, source.analysis().nodes[node].rule)
        .find(|start| !accepted.contains(start))?;
    let owner = if start[0] == Symbol::EDGE {
        "rules".into()
    } else {
        format!("the rules of {}", index.name(start[0]))
    };
    Some(Theme::thing(format!("{owner} that start with `{}`", rule_words(index, &start[1..]))))
}
