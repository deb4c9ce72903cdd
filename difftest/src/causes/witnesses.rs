//! Tries a feature in other sources than the one that it was found in.

use std::collections::BTreeSet;
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::NodeKind;

use super::lab::{Lab, Outcome};
use super::suspects::Proof;
use crate::cuts::Cut;
use crate::specimen::{Feature, Spacing, Specimen};

/// How many other sources a feature is tried in, and from how many those are chosen.
const WITNESSES: usize = 5;
const SHORTLIST: usize = 48;

/// The kind of a node's parent, or the kinds of node that a feature's tokens belong to.
pub(super) type Setting = Vec<Option<NodeKind>>;

impl Lab<'_, '_, '_> {
    /// The settings of other sources that have the feature and fail, or `None` if one passes.
    pub(super) fn cross_examine(
        &mut self,
        feature: &Feature,
        proof: Proof,
        shrunk: &Specimen,
        others: &[&Feature],
    ) -> Result<Option<BTreeSet<Setting>>> {
        if self.is_innocent(feature) {
            return Ok(None);
        }
        let witnesses = match (proof, feature) {
            (Proof::InComment, Feature::Text(text)) => {
                let [plain, quoting] =
                    [&b"a"[..], text].map(|text| [b"// ", text, b"\n;\n"].concat());
                let (plain, quoting) = (self.read(&plain)?, self.read(&quoting)?);
                if self.test(&plain)? == Outcome::Passes { vec![quoting] } else { Vec::new() }
            }
            // The library is written plainly, so the other way to space it has to be tried here.
            (_, Feature::Gap { spacing: Spacing::OneLine, .. }) => {
                let gap = feature.sites(shrunk).into_iter().next().unwrap_or_default();
                let other = if gap.is_empty() { " " } else { "" };
                let respaced = self.read(&Cut::Replace(gap, other).apply(shrunk))?;
                // Being the same source, it can clear the feature, but not bear it out.
                if respaced.is_valid()
                    && feature.is_in(&respaced)
                    && self.test(&respaced)? == Outcome::Passes
                {
                    return Ok(None);
                }
                self.witnesses(feature, shrunk, others)?
            }
            _ => self.witnesses(feature, shrunk, others)?,
        };
        let mut settings = BTreeSet::new();
        for witness in witnesses {
            match self.test(&witness)? {
                Outcome::Passes => return Ok(None),
                Outcome::Shows => _ = settings.insert(setting(feature, &witness)),
                Outcome::Hidden => {}
            }
        }
        Ok(Some(settings))
    }

    /// Valid sources with the feature, no known cause, and as few of the `others` as can be.
    fn witnesses(
        &mut self,
        feature: &Feature,
        shrunk: &Specimen,
        others: &[&Feature],
    ) -> Result<Vec<Arc<Specimen>>> {
        let library = self.library()?;
        let has_it = |specimen: &&Arc<Specimen>| {
            (*feature == Feature::Anything || feature.is_in(specimen))
                && specimen.source != shrunk.source
        };
        let found: Vec<_> = library.valid.iter().filter(has_it).collect();
        // The first are the library's plainest; the rest are taken at even steps.
        let step = found.len().div_ceil(4 * SHORTLIST).max(1);
        let (plainest, rest) = found.split_at(found.len().min(SHORTLIST / 2));
        let spread = plainest.iter().chain(rest.iter().step_by(step)).copied();
        let mut shortlist: Vec<_> =
            spread.filter(|specimen| !self.has_known_cause(specimen)).collect();
        shortlist.sort_by_cached_key(|specimen| {
            (others.iter().filter(|other| other.is_in(specimen)).count(), specimen.source.len())
        });
        // One of each setting and top-level declaration comes before a second of any.
        let (mut settings, mut hosts) = (BTreeSet::new(), BTreeSet::new());
        let mut ranked: Vec<_> = shortlist
            .into_iter()
            .map(|specimen| {
                let host = specimen.tokens.kinds().get(1).copied();
                (
                    !settings.insert(setting(feature, specimen)),
                    !hosts.insert(host),
                    Arc::clone(specimen),
                )
            })
            .collect();
        ranked.sort_by_key(|&(is_old_setting, is_old_host, _)| (is_old_setting, is_old_host));
        Ok(ranked.into_iter().take(WITNESSES).map(|(.., specimen)| specimen).collect())
    }
}

pub(super) fn setting(feature: &Feature, specimen: &Specimen) -> Setting {
    if let Feature::Node(kind) = feature {
        let node = specimen.tree.ids().find(|&id| specimen.kind(id) == *kind);
        return vec![node.and_then(|id| specimen.parent(id)).map(|parent| specimen.kind(parent))];
    }
    let site = feature.sites(specimen).into_iter().next().unwrap_or_default();
    let kind_at =
        |offset| specimen.owner(specimen.tokens.at_or_after(offset)).map(|id| specimen.kind(id));
    vec![kind_at(site.start), kind_at(site.end.saturating_sub(1).max(site.start))]
}
