//! Widens a feature to those like it: one bug for all the operators of a level, or all modifiers.

use std::sync::Arc;

use anyhow::Result;
use carbon_grammar::{Grammar, plain_spelling};
use carbon_syntax::{NodeId, NodeKind};

use super::lab::{Lab, Outcome};
use crate::cuts::Cut;
use crate::specimen::{Feature, Specimen};

/// Out of ten. A few may be handled elsewhere in a parser, and work.
const FAILING_SHARE: usize = 7;
/// Two kinds of node that both fail may well be two bugs. Two pairs so alike hardly are.
const FEWEST_KINDS: usize = 3;

impl Lab<'_, '_, '_> {
    /// `feature`, then the others that fail in the same way in its place in `shrunk`.
    pub(super) fn family(
        &mut self,
        feature: &Feature,
        shrunk: &Arc<Specimen>,
    ) -> Result<Vec<Feature>> {
        let mut family = vec![feature.clone()];
        match *feature {
            Feature::Node(kind) => {
                if let Some(id) = shrunk.tree.ids().find(|&id| shrunk.kind(id) == kind) {
                    let kinds = self.failing_peers(shrunk, id, Feature::Node)?;
                    if kinds.len() >= FEWEST_KINDS {
                        family = kinds.into_iter().map(Feature::Node).collect();
                    }
                }
            }
            Feature::Nodes(relation, kinds) => {
                let is_it = |pair: &[NodeId; 2]| pair.map(|id| shrunk.kind(id)) == kinds;
                if let Some([first, second]) = relation.pairs(shrunk).into_iter().find(is_it) {
                    let pair = |first, second| Feature::Nodes(relation, [first, second]);
                    let firsts = self.failing_peers(shrunk, first, |peer| pair(peer, kinds[1]))?;
                    let seconds =
                        self.failing_peers(shrunk, second, |peer| pair(kinds[0], peer))?;
                    family = firsts
                        .iter()
                        .flat_map(|&first| seconds.iter().map(move |&second| pair(first, second)))
                        .collect();
                }
            }
            _ => {}
        }
        Ok(family)
    }

    /// The node's own kind, and if most of its peers fail in its place, those that do.
    fn failing_peers(
        &mut self,
        shrunk: &Specimen,
        id: NodeId,
        feature: impl Fn(NodeKind) -> Feature,
    ) -> Result<Vec<NodeKind>> {
        let peers = Grammar::of(shrunk.edition()).peers_of(shrunk.kind(id));
        let (mut failing, mut passing) = (vec![shrunk.kind(id)], 0);
        let is_enough =
            |failing: usize, passing: usize| 10 * failing >= FAILING_SHARE * (failing + passing);
        for (index, &(token, kind)) in peers.iter().enumerate() {
            if !is_enough(failing.len() + peers.len() - index, passing) {
                break;
            }
            let cut = Cut::Replace(shrunk.own_range(id), plain_spelling(token).unwrap_or_default());
            let variant = self.read(&cut.apply(shrunk))?;
            if self.is_innocent(&feature(kind)) {
                passing += 1;
            } else if variant.is_valid()
                && feature(kind).is_in(&variant)
                && !self.has_known_cause(&variant)
            {
                match self.test(&variant)? {
                    Outcome::Shows => failing.push(kind),
                    Outcome::Passes | Outcome::Hidden => passing += 1,
                }
            }
        }
        if !is_enough(failing.len(), passing) {
            failing.truncate(1);
        }
        Ok(failing)
    }
}
