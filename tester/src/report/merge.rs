//! Joins the reports of a run's shards.

use std::collections::BTreeSet;

use super::coverage::{CoverableNames, join};
use super::{FORMAT_VERSION, Report};
use crate::findings::Finding;

impl Report {
    /// One report with each cause once.
    pub fn merge(reports: Vec<Self>, names: &CoverableNames) -> Self {
        let shards: Vec<[u64; 2]> = reports.iter().filter_map(|report| report.shard).collect();
        let mut whole =
            reports.into_iter().reduce(|one, other| one.join(other, names)).unwrap_or_default();
        (whole.format_version, whole.shard, whole.resume) = (FORMAT_VERSION, None, None);
        for findings in [&mut whole.findings, &mut whole.undescribed] {
            std::mem::take(findings).into_iter().for_each(|finding| add_finding(findings, finding));
        }
        if let Some(&[_, count]) =
            shards.first().filter(|first| shards.iter().all(|shard| shard[1] == first[1]))
        {
            let given = shards.iter().collect::<BTreeSet<_>>().len() as u64;
            whole.warnings.extend(
                (given < count)
                    .then(|| format!("these are the reports of {given} of {count} shards")),
            );
        }
        whole
    }

    fn join(mut self, other: Self, names: &CoverableNames) -> Self {
        if self.editions == other.editions {
            join(&mut self.coverage, other.coverage, |key| names(&self.editions, key));
        } else if other.counts.generated > self.counts.generated {
            (self.editions, self.coverage) = (other.editions, other.coverage);
        }
        super::map::join(&mut self.maps, other.maps);
        self.counts += other.counts;
        self.largest = self.largest.max(other.largest);
        for (parser, compared) in other.compared {
            *self.compared.entry(parser).or_default() += compared;
        }
        self.findings.extend(other.findings);
        self.undescribed.extend(other.undescribed);
        self.unexamined = self.unexamined.saturating_add(other.unexamined);
        // A known finding is gone only if no shard that looked for it has met it.
        match (self.baseline, other.baseline) {
            (true, true) => {
                self.fixed.retain(|own| other.fixed.iter().any(|theirs| own.is_same_as(theirs)))
            }
            (false, _) => self.fixed = other.fixed,
            (true, false) => {}
        }
        self.baseline |= other.baseline;
        self.interrupted |= other.interrupted;
        self.cut_short |= other.cut_short;
        for (own, mut theirs) in [
            (&mut self.parsers, other.parsers),
            (&mut self.errors, other.errors),
            (&mut self.warnings, other.warnings),
            (&mut self.notes, other.notes),
        ] {
            theirs.retain(|line| !own.contains(line));
            own.extend(theirs);
        }
        self
    }
}

/// A finding can be the link between two that had nothing in common.
fn add_finding(findings: &mut Vec<Finding>, mut new: Finding) {
    let place = findings.iter().position(|old| old.is_same_as(&new)).unwrap_or(findings.len());
    for mut old in findings.extract_if(.., |old| old.is_same_as(&new)).collect::<Vec<_>>() {
        old.absorb(new);
        new = old;
    }
    findings.insert(place, new);
}
