//! A cause, and the causes that are known of one parser.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::evidence::Evidence;
use super::experiments::FailingCase;
use crate::answer::Kind;
use crate::features::{Feature, Label, Theme, Trait};
use crate::findings::Repetition;
use crate::judge::Symptom;
use crate::language::{Avoided, GrammarIndex, LanguageRef, ProductionId, Shortest};
use crate::mistakes::{Mistake, find_repair, unchecked_rest};
use crate::shrink::{Pass, order};
use crate::source::Source;
use crate::words::shown;

/// With so many causes a theme is general, and takes further cases with no experiment.
pub(super) const GENERAL_THEME: usize = 5;
/// So many of a cause's cases are kept, to be examined again if it is refuted.
const KEPT_CASES: usize = 4;

/// What sets a failure off.
#[derive(Clone)]
pub(crate) enum Condition {
    /// Every source that has all of these fails. It lasts only as long as no such source passes.
    Features(Vec<Feature>),
    /// Sources that have this fail, but for a few that are accepted by accident.
    Mostly { feature: Feature, exception: Vec<u8>, most_passes: u32 },
    /// A source with this mistake is accepted.
    Mistake(Mistake),
    /// Something is repeated this often. The feature tells other sources that are as large.
    Size { words: String, feature: Option<Feature>, theme: Theme, repetitions: Vec<Repetition> },
    /// A server was asked about these before.
    Preceded(Vec<Arc<Source>>),
    /// It fails only on some runs.
    Chance,
    /// Nothing was found that tells the example from sources that pass.
    Unknown,
}

pub(crate) struct Cause {
    pub(crate) condition: Condition,
    /// The smallest source that was found for it. Its weight is that of all its cases.
    pub(crate) example: FailingCase,
    pub(crate) production: Option<ProductionId>,
    /// An empty rule of the example, without which it passes.
    pub(super) needed_part: Option<ProductionId>,
    pub(super) is_polished: bool,
    pub(super) kept: Vec<FailingCase>,
}

impl Cause {
    pub(crate) fn new(
        condition: Condition,
        example: FailingCase,
        production: Option<ProductionId>,
    ) -> Self {
        Self {
            condition,
            example: FailingCase { weight: 0, ..example },
            production,
            needed_part: None,
            is_polished: false,
            kept: Vec::new(),
        }
    }

    pub(super) fn index(&self) -> &'static GrammarIndex {
        self.example.source().language.index()
    }

    pub(super) fn words(&self) -> Option<String> {
        match &self.condition {
            Condition::Features(features) => {
                let all: Vec<_> =
                    features.iter().map(|feature| feature.words(self.index())).collect();
                Some(all.join(", together with "))
            }
            Condition::Mostly { feature, exception, .. } => {
                let (feature, exception) =
                    (feature.words(self.index()), shown(exception.trim_ascii()));
                Some(format!("{feature}, but for a few sources such as `{exception}`"))
            }
            Condition::Mistake(mistake) => Some(mistake.words(self.index())),
            Condition::Size { words, .. } => Some(words.clone()),
            Condition::Preceded(_) => Some("the requests before it".into()),
            Condition::Chance | Condition::Unknown => None,
        }
    }

    /// What a baseline knows it by. A size can differ from run to run, and is left out.
    pub(super) fn trigger(&self) -> Option<String> {
        match &self.condition {
            Condition::Size { theme, .. } => Some(theme.words.clone()),
            Condition::Mostly { feature, .. } => Some(feature.words(self.index())),
            _ => self.words(),
        }
    }

    pub(super) fn keys(&self) -> Vec<u64> {
        match &self.condition {
            Condition::Features(features) => features.iter().map(Feature::key).collect(),
            Condition::Mostly { feature, .. } => vec![feature.key()],
            Condition::Size { feature, .. } => feature.iter().map(Feature::key).collect(),
            _ => Vec::new(),
        }
    }

    /// How narrow its claim is, as [`Feature::rank`] has it. One that is no claim about features is wide.
    pub(super) fn rank(&self) -> u32 {
        match &self.condition {
            Condition::Features(features) if features.len() > 1 => u32::MAX,
            Condition::Features(features) => features[0].rank(),
            Condition::Mostly { feature, .. } => feature.rank(),
            Condition::Unknown if self.example.is_valid() => u32::MAX,
            _ => 0,
        }
    }

    /// Whether it is about one thing beside another, or about several characters in a row.
    pub(super) fn is_narrow(&self) -> bool {
        self.rank() > Feature::SIMPLE || self.is_about_characters()
    }

    /// Whether shrinking keeps clear of it. One that is narrower than that is more likely a variant
    /// of the bug in hand than another one, unless the parser words the two differently.
    pub(super) fn is_kept_clear_of(&self, symptom: &Symptom) -> bool {
        // Shrinking changes gaps all the time, and would slip into those by chance.
        let is_about_text =
            |it: &Feature| matches!(it, Feature::Text { has, .. } if *has != Trait::Usual);
        let is_wide = self.rank() <= Feature::PAIR
            || matches!(&self.condition, Condition::Features(all) if matches!(&all[..], [only] if is_about_text(only)))
            || !self.example.symptom.resembles(symptom);
        self.is_claim() && is_wide && !self.is_about_characters()
    }

    /// Whether a source that has it has passed, or too many have.
    pub(super) fn is_refuted_by(&self, evidence: &Evidence) -> bool {
        match self.condition {
            Condition::Features(_) => {
                evidence.clears_together(&self.keys(), self.example.aspects())
            }
            Condition::Mostly { feature, most_passes, .. } => {
                evidence.passes(feature.key()) > most_passes
            }
            _ => false,
        }
    }

    fn is_about_characters(&self) -> bool {
        let is_long = |feature: &Feature| {
            matches!(feature, Feature::Text { has: Trait::Word(_) | Trait::Run(_, Some(_), _), .. })
        };
        matches!(&self.condition, Condition::Features(features) if features.iter().any(is_long))
    }

    pub(super) fn is_claim(&self) -> bool {
        matches!(self.condition, Condition::Features(_) | Condition::Mostly { .. })
    }

    fn is_in(&self, source: &Source) -> bool {
        self.keys().into_iter().all(|key| source.has(key))
    }
}

/// The causes of one parser in one language, with tables to find those that a source has.
pub(crate) struct Causes {
    language: LanguageRef,
    pub(super) all: Vec<Cause>,
    /// By the first of their features.
    by_key: FxHashMap<u64, Vec<usize>>,
    by_mistake: FxHashMap<Mistake, usize>,
    by_mistake_theme: FxHashMap<Theme, Vec<usize>>,
    /// Those whose symptom or example alone says which cases are theirs.
    by_symptom: Vec<usize>,
    pub(crate) avoided: Avoided,
    shortest: Option<Arc<Shortest>>,
}

impl Causes {
    pub(super) fn new(language: LanguageRef) -> Self {
        let (all, by_key, by_mistake, by_mistake_theme, by_symptom, avoided) = Default::default();
        Self {
            language,
            all,
            by_key,
            by_mistake,
            by_mistake_theme,
            by_symptom,
            avoided,
            shortest: None,
        }
    }

    pub(super) fn add(&mut self, cause: Cause) -> usize {
        let id = self.all.len();
        if let Some(&first) = cause.keys().first() {
            self.by_key.entry(first).or_default().push(id);
        }
        match cause.condition {
            Condition::Mistake(mistake) => {
                self.by_mistake.insert(mistake, id);
                for theme in
                    mistake.themes(cause.index()).into_iter().filter(|theme| !theme.is_place)
                {
                    self.by_mistake_theme.entry(theme).or_default().push(id);
                }
            }
            Condition::Mostly { feature, .. } => self.avoid(&[feature]),
            Condition::Features(ref features) if cause.example.is_valid() => self.avoid(features),
            _ => {}
        }
        if let Some(empty) = cause.needed_part
            && self.all.iter().any(|other| other.needed_part == Some(empty))
        {
            self.avoid(&[Feature::Node(Label::Production(empty))]);
        }
        let is_steady = !matches!(cause.condition, Condition::Chance | Condition::Preceded(_));
        if is_steady
            && (cause.example.symptom.identifies_its_bug()
                || matches!(cause.condition, Condition::Unknown))
        {
            self.by_symptom.push(id);
        }
        self.all.push(cause);
        id
    }

    fn avoid(&mut self, features: &[Feature]) {
        let index = self.language.index();
        match *features {
            [Feature::Token(symbol) | Feature::Node(Label::Symbol(symbol))] => {
                _ = self.avoided.symbols.insert(symbol)
            }
            [Feature::Node(Label::Family(family))] => {
                self.avoided
                    .productions
                    .extend(index.production_ids().filter(|&id| index.family(id) == family));
            }
            [Feature::Node(Label::Production(id))] => _ = self.avoided.productions.insert(id),
            [Feature::Node(Label::Rule(id))] => _ = self.avoided.rules.insert(id),
            _ => return,
        }
        self.shortest = None;
    }

    /// Takes out the causes that are refuted.
    pub(crate) fn remove(&mut self, is_refuted: impl Fn(&Cause) -> bool) -> Vec<Cause> {
        let refuted: Vec<Cause> = self.all.extract_if(.., |cause| is_refuted(cause)).collect();
        if !refuted.is_empty() {
            let old = std::mem::replace(self, Self::new(self.language));
            old.all.into_iter().for_each(|cause| _ = self.add(cause));
        }
        refuted
    }

    /// Sources with this mistake are from now on counted with that cause.
    pub(super) fn add_alias(&mut self, mistake: Mistake, cause: usize) {
        self.by_mistake.entry(mistake).or_insert(cause);
    }

    pub(super) fn count(&mut self, id: usize, case: &FailingCase) {
        let cause = &mut self.all[id];
        cause.example.weight += case.weight;
        if cause.kept.len() < KEPT_CASES && cause.is_claim() {
            cause.kept.push(FailingCase { weight: 0, ..case.clone() });
        }
    }

    /// Shortest sentences that keep clear of the known causes.
    pub(super) fn shortest(&mut self) -> Arc<Shortest> {
        let make = || Arc::new(Shortest::new(self.language.index(), &self.avoided));
        Arc::clone(self.shortest.get_or_insert_with(make))
    }

    /// The causes whose features the source has.
    pub(crate) fn present_in<'a>(&'a self, source: &'a Source) -> impl Iterator<Item = usize> {
        let keys = (!self.by_key.is_empty()).then(|| source.keys().iter()).into_iter().flatten();
        let candidates = keys.filter_map(|key| self.by_key.get(key)).flatten().copied();
        candidates.filter(|&id| self.all[id].is_in(source))
    }

    /// Whether the source has a cause that keeps the parser from accepting it.
    pub(crate) fn block(&self, source: &Source) -> bool {
        self.present_in(source).any(|id| self.all[id].example.symptom.kind != Kind::Tree)
    }

    /// Those of them that could give this symptom, or keep it from showing. A wrong tree hides only another.
    fn in_the_way<'a>(
        &'a self,
        source: &'a Source,
        symptom: &'a Symptom,
    ) -> impl Iterator<Item = usize> {
        self.present_in(source).filter(move |&id| {
            let own = &self.all[id].example.symptom;
            own.may_share_cause_with(symptom)
                || symptom.kind == Kind::Verdict
                    && matches!(own.kind, Kind::Crash | Kind::Panic | Kind::Hang)
        })
    }

    pub(super) fn is_blocked(&self, source: &Source, symptom: &Symptom) -> bool {
        self.in_the_way(source, symptom).next().is_some()
    }

    pub(super) fn bars_shrinking_to(&self, source: &Source, symptom: &Symptom) -> bool {
        self.in_the_way(source, symptom).any(|id| self.all[id].is_kept_clear_of(symptom))
    }

    /// Adds a cause in the place of the narrower ones whose examples have it.
    pub(super) fn replace_narrower(&mut self, mut wider: Cause) -> usize {
        let is_covered = |it: &Cause| {
            it.rank() > wider.rank()
                && it.example.symptom.may_share_cause_with(&wider.example.symptom)
                && wider.is_in(it.example.source())
        };
        for covered in self.remove(is_covered) {
            let weight = wider.example.weight + covered.example.weight;
            if order(covered.example.source(), Pass::Plain)
                < order(wider.example.source(), Pass::Plain)
            {
                wider.example = covered.example;
            }
            wider.example.weight = weight;
        }
        self.add(wider)
    }

    /// Each place at which the source has such a cause.
    pub(super) fn sites(&self, source: &Source, symptom: &Symptom) -> Vec<Range<usize>> {
        let keys: Vec<u64> =
            self.in_the_way(source, symptom).map(|id| self.all[id].keys()[0]).collect();
        let mut sites = Vec::new();
        if !keys.is_empty() {
            source.visit_features(&mut |feature, site| {
                sites.extend(keys.contains(&feature.key()).then_some(site))
            });
        }
        sites
    }

    /// The known cause of a failure. It takes no experiment to tell.
    pub(super) fn explain(&self, case: &FailingCase) -> Option<usize> {
        let (source, symptom) = (case.source(), &case.symptom);
        if symptom.is_wrong_acceptance() {
            return self.explain_acceptance(source);
        }
        let has_symptom = |&id: &usize| self.all[id].example.symptom.may_share_cause_with(symptom);
        let is_named = |&id: &usize| {
            symptom.identifies_its_bug() || self.all[id].example.source().text == source.text
        };
        let by_symptom = self.by_symptom.iter().copied().filter(has_symptom).find(is_named);
        by_symptom.or_else(|| {
            case.answers.is_lexed().then(|| self.present_in(source).filter(has_symptom).min())?
        })
    }

    /// The accepted operators that are left of these when others are taken out from between them.
    pub(super) fn unbracketed_within(&self, source: &Source) -> Option<usize> {
        let at_error = |it: &Source| it.error_token().map(|at| it.kind(at));
        self.all.iter().position(|cause| {
            let (example, mut rest) = (cause.example.source(), source.tokens().iter());
            matches!(cause.condition, Condition::Mistake(Mistake::Unbracketed { .. }))
                && at_error(example) == at_error(source)
                && example.tokens().iter().all(|token| rest.any(|own| own.kind == token.kind))
        })
    }

    pub(super) fn with_mistake(&self, mistake: Mistake) -> Option<usize> {
        self.by_mistake.get(&mistake).copied()
    }

    pub(super) fn explain_acceptance(&self, source: &Source) -> Option<usize> {
        if self.by_mistake.is_empty() {
            return None;
        }
        let (exact, mut found) = (|mistake| self.with_mistake(mistake), None);
        exact(Mistake::Any).or_else(|| exact(unchecked_rest(source)?.mistake)).or_else(|| {
            // Only the likeliest reading is matched by its theme: any source has many unlikely ones.
            let mut is_first = true;
            find_repair(source, &mut |mistake| {
                let themes = if std::mem::take(&mut is_first) {
                    mistake.themes(self.language.index())
                } else {
                    Vec::new()
                };
                let mut members =
                    themes.iter().filter_map(|theme| self.by_mistake_theme.get(theme));
                found = exact(mistake)
                    .or_else(|| members.find(|all| all.len() >= GENERAL_THEME).map(|all| all[0]));
                found.is_some()
            });
            found
        })
    }
}
