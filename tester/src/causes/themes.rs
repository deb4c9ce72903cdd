//! What one cause can have in common with others.

use rustc_hash::FxHashSet;

use super::cause::{Cause, Condition};
use super::triage::ParserTriage;
use crate::answer::Kind;
use crate::features::{
    Feature, Label, Theme, Unit, labels, quoted_production, rule_words, token_words, units,
};
use crate::language::{GrammarIndex, ProductionId, RuleId, Symbol};
use crate::mistakes::{Mistake, Slip};
use crate::source::Source;

const SHORT_TEXT: usize = 10;
/// A construct that has passed more often than this is not what the parser lacks.
const SELDOM: u32 = 600;
/// A nonterminal with up to so many productions is one place, whichever of them is used.
const FEW_PRODUCTIONS: usize = 4;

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
            let shared = [omission(cause, *mistake), unknown_keyword(cause, *mistake)];
            return mistake.themes(index).into_iter().chain(shared.into_iter().flatten()).collect();
        }
        Condition::Size { theme, .. } => {
            let error = cause.example.source().error().filter(|_| symptom.is_wrong_acceptance());
            let broken_rule = error.and_then(|it| it.broken_rule).map(Theme::thing);
            return [theme.clone()].into_iter().chain(broken_rule).collect();
        }
        _ => &[],
    };
    let mut themes: Vec<Theme> =
        features.iter().flat_map(|feature| feature.themes(index)).collect();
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
        && !features.iter().any(|it| matches!(it, Feature::Text { .. }))
        && cause.example.is_valid()
    {
        themes.extend(rarest_construct(cause, triage));
    }
    if cause.example.answers.is_lexed() {
        themes.extend(odd_characters(cause));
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
        _ => quoted_production(index, index.family(place)),
    };
    Some(Theme::place(format!("an operator in {name}")).with_priority())
}

/// What one helper of a parser lets pass in all the constructs that use it.
fn omission(cause: &Cause, mistake: Mistake) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    let Mistake::Tokens(slip, _) = mistake else { return None };
    let is_closer = |token| index.bracket(token).map(|it| b")]}".contains(&it));
    let at = source.error_token()?;
    let around = [at.wrapping_sub(1), at].map(|token| is_closer(source.kind(token)));
    let words = match slip {
        Slip::Missing(token) if is_closer(token) == Some(true) => "a closing bracket left out",
        Slip::Missing(_) if around == [Some(false), Some(true)] => "nothing between brackets",
        Slip::Missing(token) if index.is_keyword(token) => {
            let lhs = index.rule(index.first_rule(cause.production?)).lhs;
            let words = format!("{} left out in {}", token_words(index, token), index.name(lhs));
            return Some(Theme::place(words).needing(2));
        }
        Slip::Extra(token) if index.is_keyword(token) && source.tokens().len() == 1 => {
            "a keyword by itself"
        }
        _ => return None,
    };
    Some(Theme::place(words))
}

/// A parser that takes a keyword for a name accepts all that may follow a name, as in `array(a)`.
fn unknown_keyword(cause: &Cause, mistake: Mistake) -> Option<Theme> {
    let (index, source) = (cause.index(), cause.example.source());
    if !matches!(mistake, Mistake::Tokens(slip, _) if !matches!(slip, Slip::KeywordAsName(_))) {
        return None;
    }
    let (name, kinds) = (index.name_token()?, source.kinds());
    let is_cured = |&at: &usize| {
        let renamed = [&kinds[..at], &[name], &kinds[at + 1..]].concat();
        index.is_reserved_word(kinds[at])
            && Source::plain_if_valid(source.language, &renamed).is_some()
    };
    let keyword = kinds[(0..source.error_token()?.min(kinds.len())).rfind(is_cured)?];
    Some(Theme::thing(format!("{} as a name", token_words(index, keyword))).with_priority())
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

/// The first two characters that shrinking could not make plain in a short token or gap, after
/// the signs that open it.
fn odd_characters(cause: &Cause) -> Option<Theme> {
    let (index, sentence) = (cause.index(), cause.example.source().sentence());
    let spelled = sentence
        .words
        .iter()
        .filter_map(|it| Some((it.spelling.as_deref()?, index.spellings(it.kind))));
    let gaps =
        sentence.oddities().map(|gap| (gap.trim_ascii_start(), index.grammar.gaps.as_slice()));
    let (text, listed) = spelled.chain(gaps).next().filter(|(text, _)| text.len() <= SHORT_TEXT)?;
    let is_opener =
        |(own, other): &(&u8, &u8)| own == other && own.is_ascii_punctuation() && **own != b'\\';
    let opener = listed
        .iter()
        .map(|it| text.iter().zip(it.trim_ascii_start()).take_while(is_opener).count())
        .max()?;
    let (opener, text) = text.split_at(opener);
    let is_odd = |(_, bytes): &(Unit, std::ops::Range<usize>)| {
        let byte = text[bytes.start];
        !b"a1 ".contains(&byte) && !opener.contains(&byte) && (byte != b'\n' || bytes.start > 0)
    };
    let words = |(unit, _): (Unit, _)| match unit {
        Unit::Exactly('+' | '-') => "a sign".to_owned(),
        _ => unit.words(),
    };
    let odd: Vec<String> = units(text).into_iter().filter(is_odd).take(2).map(words).collect();
    (odd.len() == 2).then(|| Theme::thing(format!("text with {}", odd.join(" and "))))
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
