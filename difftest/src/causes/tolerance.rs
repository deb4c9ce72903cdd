//! Finds the most general description of an error that a parser goes wrong on.

use std::collections::BTreeMap;
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::TokenKind;

use super::cause::Trigger;
use super::lab::{Lab, Notes, Outcome};
use super::trigger::Search;
use crate::specimen::{Feature, Mistake, Specimen};

const NONSENSE: &[u8] = b"\nclass class\n";
const WITNESSES: usize = 12;
/// Out of ten. It is not all, as a source can have a second error that the first one hides.
const FAILING_SHARE: usize = 8;

impl Lab<'_, '_, '_> {
    /// A construct that sets the bug off whatever error the source has: one that the parser dies of
    /// before it gets that far, or at which it stops checking.
    pub(super) fn find_despite_error(&mut self, shrunk: &Arc<Specimen>) -> Result<Option<Feature>> {
        let mut lab = Lab {
            bench: &mut *self.bench,
            libraries: &mut *self.libraries,
            notes: &mut Notes::with_coda(NONSENSE),
            ..*self
        };
        let nothing = lab.read(b"")?;
        let is_regardless =
            lab.test(shrunk)? == Outcome::Shows && lab.test(&nothing)? == Outcome::Passes;
        Ok(if is_regardless && let Search::Guilty(feature) = lab.search(shrunk)? {
            Some(feature)
        } else {
            None
        })
    }

    pub(super) fn find_tolerated_error(&mut self, shrunk: &Specimen) -> Result<Trigger> {
        let descriptions = &shrunk.mistakes()[0].descriptions;
        let stray = self.stray_token(&shrunk.mistakes()[0])?;
        for (rung, description) in descriptions.iter().enumerate() {
            if stray == Some(description) {
                return Ok(Trigger::new(vec![description.clone()], true));
            }
            let (mut failing, mut passing) = (0, 0);
            let is_enough = |failing, passing| 10 * failing >= FAILING_SHARE * (failing + passing);
            for witness in self.erring_witnesses(&descriptions[rung..])? {
                match self.test(&witness)? {
                    Outcome::Shows => failing += 1,
                    Outcome::Passes => passing += 1,
                    Outcome::Hidden => {}
                }
                if !is_enough(WITNESSES - passing, passing) {
                    break;
                }
            }
            let is_specific = detail(description) >= Mistake::SPECIFIC;
            if is_enough(failing, passing) && (failing > 0 || is_specific) {
                return Ok(Trigger::new(vec![description.clone()], true));
            }
        }
        Ok(Trigger::new(descriptions[descriptions.len() - 1..].to_vec(), false))
    }

    /// The description of a token that the grammar has no use for, or of a second comma. To take
    /// one of those is the same bug in every construct, though it makes sense in only some.
    fn stray_token<'m>(&mut self, mistake: &'m Mistake) -> Result<Option<&'m Feature>> {
        let [before, found] = mistake.tokens;
        let mut by_tokens = mistake
            .descriptions
            .iter()
            .filter(|description| detail(description) == Mistake::BY_TOKENS);
        let is_used =
            self.library()?.valid.iter().any(|specimen| specimen.tokens.kinds().contains(&found));
        Ok(match [before, found] {
            [TokenKind::Comma, TokenKind::Comma] => by_tokens.nth(1),
            _ => by_tokens.next().filter(|_| !is_used),
        })
    }

    /// Sources with an error of the first description, as unlike each other and the last as can be.
    fn erring_witnesses(&mut self, descriptions: &[Feature]) -> Result<Vec<Arc<Specimen>>> {
        let library = self.library()?;
        let fits = |specimen: &&Arc<Specimen>| {
            let own = &specimen.mistakes()[0].descriptions;
            own.contains(&descriptions[0])
                && own.last() != descriptions.last()
                && !self.has_known_cause(specimen)
        };
        let mut found: Vec<_> = library.invalid.iter().filter(fits).collect();
        found.sort_by_key(|specimen| specimen.words().len());
        // Each level of detail adds one source for each description that it tells apart.
        let mut chosen: Vec<&Arc<Specimen>> = Vec::new();
        for level in 1..=Mistake::MOST_DESCRIPTIONS {
            let room = WITNESSES - chosen.len();
            if room == 0 {
                break;
            }
            let mut firsts = BTreeMap::new();
            found.iter().for_each(|&specimen| {
                _ = firsts.entry(first_descriptions(specimen, level)).or_insert(specimen)
            });
            chosen
                .iter()
                .for_each(|specimen| _ = firsts.remove(first_descriptions(specimen, level)));
            let step = (firsts.len() / room).max(1);
            chosen.extend(firsts.into_values().step_by(step).take(room));
        }
        Ok(chosen.into_iter().cloned().collect())
    }
}

fn detail(description: &Feature) -> u8 {
    if let Feature::Mistake { detail, .. } = description { *detail } else { 0 }
}

fn first_descriptions(specimen: &Specimen, count: usize) -> &[Feature] {
    let descriptions = &specimen.mistakes()[0].descriptions;
    &descriptions[..count.min(descriptions.len())]
}
