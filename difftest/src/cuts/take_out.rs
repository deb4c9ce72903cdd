//! Takes features out of a source, and with them as little else as it can.

use std::ops::Range;

use anyhow::Result;
use carbon_syntax::NodeId;

use super::{Cut, STAND_INS, deletions_with_sibling, hoists, plain};
use crate::panel::Panel;
use crate::specimen::{Feature, Specimen};

/// The bytes that may be read to find the least cuts in one piece. After that, whole items go.
const CARE: usize = 4 << 20;
const ANCESTORS_TRIED: usize = 64;

/// A source that has none of `features`, and is valid if `specimen` is.
pub(crate) fn take_out(
    panel: &mut Panel,
    specimen: &Specimen,
    features: &[&Feature],
) -> Result<Vec<u8>> {
    let edition = specimen.edition();
    let items = specimen.items();
    let mut source = specimen.source.clone();
    // Each cut is checked by reading all that it is in, so the items are done one by one at first.
    if specimen.is_valid() && items.len() > 1 {
        let sites = sites(specimen, features);
        let features: Vec<_> =
            features.iter().copied().filter(|feature| !feature.is_mistake()).collect();
        source.clear();
        for item in items {
            let text = &specimen.source[item.clone()];
            let next_site = sites.get(sites.partition_point(|(site, _)| site.start < item.start));
            if next_site.is_none_or(|(site, _)| site.start >= item.end) {
                source.extend(text);
                continue;
            }
            let alone = Specimen::read(panel, &[text, b"\n"].concat(), edition)?;
            source.extend(clear(panel, alone, &features, false)?.trim_ascii_end());
        }
        source.extend((!source.is_empty() && !source.ends_with(b"\n")).then_some(b'\n'));
    }
    let whole = Specimen::read(panel, &source, edition)?;
    clear(panel, whole, features, specimen.is_valid())
}

/// In the order of the source.
fn sites<'f>(specimen: &Specimen, features: &[&'f Feature]) -> Vec<(Range<usize>, &'f Feature)> {
    let sites = features
        .iter()
        .flat_map(|&feature| feature.sites(specimen).into_iter().map(move |site| (site, feature)));
    let mut sites: Vec<_> = sites.collect();
    sites.sort_by_key(|(site, _)| site.start);
    sites
}

fn clear(
    panel: &mut Panel,
    mut best: Specimen,
    features: &[&Feature],
    must_be_valid: bool,
) -> Result<Vec<u8>> {
    let mut care = CARE;
    'sites: loop {
        let found = sites(&best, features);
        // Taking out `package` leaves its `export` as an error, which has to go as well.
        let stray = must_be_valid
            .then(|| best.mistakes().first())
            .flatten()
            .map(|mistake| (mistake.range.clone(), &mistake.descriptions[0]));
        let Some((site, feature)) = stray.or_else(|| found.last().cloned()) else {
            return Ok(best.source);
        };
        let is_error = feature.is_mistake();
        for cut in cuts_at(&best, &site, feature) {
            let Some(left) = care.checked_sub(best.source.len()) else { break };
            care = left;
            let candidate = Specimen::read(panel, &cut.apply(&best), best.edition())?;
            let has_fewer = |is_strict, new, old| if is_strict { new < old } else { new <= old };
            if has_fewer(is_error, candidate.error_count(), best.error_count())
                && has_fewer(!is_error, sites(&candidate, features).len(), found.len())
                && candidate.is_lexed
            {
                best = candidate;
                continue 'sites;
            }
        }
        let item = best.items().into_iter().find(|item| item.contains(&site.start));
        let rest = item.map(|item| Cut::Replace(item, "").apply(&best)).unwrap_or_default();
        if best.source.is_empty() {
            return Ok(rest);
        }
        best = Specimen::read(panel, &rest, best.edition())?;
    }
}

/// Cuts that may do away with what is at `site`, the least first.
fn cuts_at(specimen: &Specimen, site: &Range<usize>, feature: &Feature) -> Vec<Cut> {
    let tokens = &specimen.tokens;
    let token = tokens.at_or_after(site.start);
    let mut cuts = Vec::new();
    if matches!(
        feature,
        Feature::Text(_)
            | Feature::Spelling(..)
            | Feature::Word(..)
            | Feature::Gap { .. }
            | Feature::Mistake { .. }
    ) {
        let is_in_token = tokens.span(token).range().contains(&site.start) && !site.is_empty();
        let plain = plain::spelling(specimen, token).filter(|_| is_in_token);
        cuts.extend(plain.map(|text| Cut::Replace(tokens.span(token).range(), text)));
        cuts.extend([false, true].map(|tokens_too| Cut::Plain { tokens_too }));
        cuts.extend(["", " "].map(|text| Cut::Replace(site.clone(), text)));
    }
    let lineage = specimen
        .owner(token)
        .or(specimen.owner(token.previous()))
        .into_iter()
        .flat_map(|id| specimen.lineage(id));
    let at_node = |id: NodeId| {
        let range = specimen.range(id);
        let parting =
            matches!(feature, Feature::Nodes(..)).then(|| Cut::Parenthesize(range.clone()));
        let stand_ins = STAND_INS.map(|text| Cut::Replace(range.clone(), text));
        parting
            .into_iter()
            .chain(hoists(specimen, id))
            .chain(stand_ins)
            .chain(deletions_with_sibling(specimen, id))
    };
    cuts.extend(lineage.take(ANCESTORS_TRIED).flat_map(at_node));
    cuts
}
