//! The features of a failing source that no passing source has.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::evidence::{Aspects, Evidence};
use crate::features::Feature;
use crate::ordering::OrderBy;
use crate::source::Source;

#[derive(Clone)]
pub(super) struct Suspect {
    pub(super) feature: Feature,
    pub(super) key: u64,
    /// The tokens that it is about, where it first occurs.
    pub(super) site: Range<usize>,
}

/// The widest come first.
pub(super) fn suspects(source: &Source, evidence: &Evidence, aspects: Aspects) -> Vec<Suspect> {
    features_where(source, |key| !evidence.clears(key, aspects))
}

/// Each once, the widest first.
pub(super) fn features_where(source: &Source, is_wanted: impl Fn(u64) -> bool) -> Vec<Suspect> {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    source.visit_features(&mut |feature, site| {
        let key = feature.key();
        if is_wanted(key) && seen.insert(key) {
            found.push(Suspect { feature, key, site });
        }
    });
    found.order_by(|suspect| suspect.feature.rank());
    found
}
