//! The smallest sources of a language: one for each rule, and a few that are broken.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashSet;

use super::Source;
use crate::language::{LanguageRef, RuleId, Shortest, Symbol};
use crate::ordering::OrderBy;

/// Where its shortest source will not do, a rule is tried in so many other places.
const OTHER_PLACES: usize = 5;

/// Small sources that do not depend on any parser.
pub struct Samples {
    /// Between them they have every rule that a small source can have. The smallest come first.
    pub valid: Vec<Arc<Source>>,
    /// The same, with the rule that each is for. One source may stand for several.
    pub by_rule: Vec<(RuleId, Arc<Source>)>,
    /// Each is a few tokens that no source starts with.
    pub invalid: Vec<Arc<Source>>,
    /// What can be left out beyond one token: the shortest tokens for each nonterminal, and for each
    /// token with the last part of a rule after it.
    pub phrases: Vec<Vec<Symbol>>,
}

impl Samples {
    /// They are made on first use.
    pub fn of(language: LanguageRef) -> &'static Self {
        static ALL: Mutex<Vec<(LanguageRef, &OnceLock<Samples>)>> = Mutex::new(Vec::new());
        let mut all = ALL.lock().unwrap_or_else(PoisonError::into_inner);
        let known = all.iter().find(|(other, _)| *other == language).map(|&(_, samples)| samples);
        let samples = known.unwrap_or_else(|| Box::leak(Box::default()));
        all.extend(known.is_none().then_some((language, samples)));
        drop(all);
        samples.get_or_init(|| Self::new(language))
    }

    fn new(language: LanguageRef) -> Self {
        let (index, shortest) = (language.index(), language.shortest());
        let first = |rule| Some((rule, sources_for(language, shortest, rule).next()?));
        let mut by_rule: Vec<_> = index.forms().filter_map(first).collect();
        by_rule.order_by(|(_, source)| (source.tokens().len(), source.text.clone()));
        let mut valid: Vec<_> = by_rule.iter().map(|(_, source)| Arc::clone(source)).collect();
        valid.dedup_by(|one, other| one.text == other.text);

        let doubled = index.distinct_tokens().map(|token| Source::plain(language, &[token, token]));
        let mut invalid: Vec<_> =
            doubled.filter(|source| source.error_token() == Some(0)).collect();
        // A closing bracket, a keyword and a sign go wrong in different parts of a parser.
        let class = |source: &Arc<Source>| {
            (
                index.bracket(source.kind(0)).is_none(),
                index.role(source.kind(0)),
                index.is_keyword(source.kind(0)),
            )
        };
        let mut classes = Vec::new();
        invalid.retain(|source| {
            let is_new = !classes.contains(&class(source));
            classes.push(class(source));
            is_new
        });

        let mut seen = FxHashSet::default();
        let whole = index.symbols().filter_map(|symbol| shortest.expand(&[symbol]));
        let endings = index.forms().filter_map(|rule| match index.rule(rule).rhs[..] {
            [_, .., token, last] if index.is_token(token) => shortest.expand(&[token, last]),
            _ => None,
        });
        let phrases = whole.chain(endings);
        let mut phrases: Vec<_> =
            phrases.filter(|it| it.len() > 1 && seen.insert(it.clone())).collect();
        phrases.order_by(Vec::len);
        Self { by_rule, valid, invalid, phrases }
    }
}

/// Valid sources that have the rule and little else, the shortest first.
pub fn sources_for(
    language: LanguageRef,
    shortest: &Shortest,
    rule: RuleId,
) -> impl Iterator<Item = Arc<Source>> {
    let index = language.index();
    let (lhs, own) = (index.rule(rule).lhs, shortest.of_rule(rule));
    let others = std::iter::once_with(move || shortest.places(lhs, OTHER_PLACES)).flatten();
    let contexts =
        shortest.context(lhs).into_iter().chain(others.filter_map(|it| shortest.context_of(it)));
    let sources = contexts.filter_map(move |[before, after]| {
        Source::plain_if_valid(language, &[&before[..], own.as_ref()?, &after].concat())
    });
    sources.filter(move |it| {
        it.analysis().nodes.iter().any(|node| index.form(node.rule) == index.form(rule))
    })
}
