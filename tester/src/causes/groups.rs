//! Causes that one small change would cure are one finding. What they have in common is a theme.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::cause::{Cause, Condition, GENERAL_THEME};
use super::triage::ParserTriage;
use crate::answer::Kind;
use crate::features::{Feature, Label, Theme, Unit, rule_words, units};
use crate::language::{GrammarIndex, RuleId, Symbol};
use crate::shrink::{Pass, order};

const SHORT_TEXT: usize = 10;
/// A construct that has passed more often than this is not what the parser lacks.
const SELDOM: u32 = 600;

pub(super) struct Group<'a> {
    /// The one with the best example first.
    pub(super) causes: Vec<&'a Cause>,
    pub(super) theme: Option<Theme>,
    pub(super) is_known: bool,
}

/// A new cause hides among known ones only if those are so many that their theme is general.
pub(super) fn groups<'a>(
    triage: &'a ParserTriage,
    recognized: &FxHashSet<usize>,
) -> Vec<Group<'a>> {
    let (causes, mut groups) = (&triage.causes.all, Vec::new());
    for (theme, members) in by_theme(triage) {
        let (known, new): (Vec<usize>, Vec<usize>) =
            members.iter().partition(|id| recognized.contains(id));
        let parts = if known.len() >= GENERAL_THEME {
            vec![(members, true)]
        } else {
            vec![(known, true), (new, false)]
        };
        for (members, is_known) in parts.into_iter().filter(|(members, _)| !members.is_empty()) {
            let mut own: Vec<&Cause> = members.iter().map(|&id| &causes[id]).collect();
            // What is accepted although it has a construct that the parser lacks makes a puzzling example.
            let is_puzzling = |it: &Cause| {
                it.example.symptom.is_wrong_acceptance() && triage.causes.block(it.example.source())
            };
            if own.len() > 1 {
                own.sort_by_cached_key(|cause| {
                    (is_puzzling(cause), order(cause.example.source(), Pass::Plain))
                });
            }
            groups.push(Group {
                theme: theme.clone().filter(|_| own.len() > 1),
                causes: own,
                is_known,
            });
        }
    }
    groups
}

/// Each cause goes to its largest theme. One that a larger theme has left alone follows the others of its own.
fn by_theme(triage: &ParserTriage) -> Vec<(Option<Theme>, Vec<usize>)> {
    let (causes, accepted) = (&triage.causes.all, accepted_starts(triage));
    let mut members = BTreeMap::<_, Vec<usize>>::new();
    for (id, cause) in causes.iter().enumerate() {
        let symptom = &cause.example.symptom;
        let message = Some(&symptom.message).filter(|_| !symptom.is_worded_by_source());
        for theme in themes(cause, triage, &accepted) {
            let members =
                members.entry((theme, symptom.kind, &symptom.variety, message)).or_default();
            members.extend(Some(id).filter(|id| members.last() != Some(id)));
        }
    }
    let mut themes: Vec<_> =
        members.into_iter().map(|((theme, ..), members)| (theme, members)).collect();
    themes.retain(|(theme, members)| members.len() >= theme.fewest);
    themes.sort_by_key(|(_, members)| Reverse(members.len()));

    let (mut groups, mut group_of): (Vec<(Option<Theme>, Vec<usize>)>, _) =
        (Vec::new(), vec![None; causes.len()]);
    for (theme, members) in themes {
        let (taken, free): (Vec<usize>, Vec<usize>) =
            members.iter().partition(|&&id| group_of[id].is_some());
        let followed =
            taken.first().and_then(|&id| group_of[id]).filter(|_| free.len() < theme.fewest);
        let group = followed.unwrap_or_else(|| {
            groups.push((Some(theme), Vec::new()));
            groups.len() - 1
        });
        free.iter().for_each(|&id| group_of[id] = Some(group));
        groups[group].1.extend(free);
    }
    groups
        .extend((0..causes.len()).filter(|&id| group_of[id].is_none()).map(|id| (None, vec![id])));
    groups
}

fn themes(cause: &Cause, triage: &ParserTriage, accepted: &FxHashSet<Start>) -> Vec<Theme> {
    let (index, symptom) = (cause.index(), &cause.example.symptom);
    let features = match &cause.condition {
        Condition::Features(features) => features.as_slice(),
        Condition::Mostly { feature, .. } => std::slice::from_ref(feature),
        Condition::Mistake(mistake) => return mistake.themes(index),
        Condition::Size { theme, .. } => return vec![theme.clone()],
        _ => &[],
    };
    let mut themes: Vec<Theme> =
        features.iter().flat_map(|feature| feature.themes(index)).collect();
    // Two operators that are wrongly grouped under a third are two bugs.
    let is_under_operator = matches!(features, [Feature::Under { .. }])
        && cause.production.is_some_and(|id| index.fixity(index.first_rule(id)).is_some());
    themes.retain(|theme| !(theme.is_place && symptom.kind == Kind::Tree && is_under_operator));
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
type Start = Vec<Symbol>;

fn starts(index: &GrammarIndex, rule: RuleId) -> impl Iterator<Item = Start> + use<> {
    let rule = index.rule(rule);
    let is_keyed = rule.rhs.len() > 1 && index.is_keyword(rule.rhs[0]);
    let head = if is_keyed { Symbol::EDGE } else { index.representative(rule.lhs) };
    let name = |&it: &Symbol| if index.is_token(it) { it } else { index.representative(it) };
    let all: Start = [head].into_iter().chain(rule.rhs.iter().map(name)).collect();
    (2..=all.len()).map(move |length| all[..length].to_vec())
}

fn accepted_starts(triage: &ParserTriage) -> FxHashSet<Start> {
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
