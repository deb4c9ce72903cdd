//! Sorts the cases that went wrong into causes, by experiment. `docs/findings.md` has the method.
//!
//! Each parser has a [`Docket`]. A lead in it is sifted: all known causes are taken out, and if the
//! failure stays, the rest is shrunk and its trigger is looked for. No step depends on the clock or
//! on the number of threads.

mod cause;
mod docket;
mod establish;
mod family;
mod known;
mod lab;
mod lead;
mod library;
mod polish;
mod shrink;
mod suspects;
mod sweep;
mod tolerance;
mod trigger;
mod witnesses;
mod write_up;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use carbon_syntax::Edition;
use docket::Docket;
pub(crate) use lab::Bench;
use lead::Lead;
use library::Libraries;
pub(crate) use sweep::Retake;
use write_up::Draft;

use crate::case::{Case, Origin};
use crate::findings::{Finding, Sighting};
use crate::interrupt::{self, unless_given_up};
use crate::judge::{Ruling, Symptom};
use crate::opinion::{Kind, Opinions, Seat};
use crate::panel::Roster;

/// A case on which someone is at fault.
pub(crate) struct Suspect {
    pub(crate) case: Case,
    pub(crate) opinions: Opinions,
    pub(crate) ruling: Ruling,
}

pub(crate) struct Triage<'a> {
    roster: &'a Roster,
    baseline: &'a [Finding],
    dockets: BTreeMap<Seat, Docket>,
    libraries: Libraries,
    swept: BTreeSet<(Seat, Edition)>,
    /// Where the grammar and a case's expectation differ: by test file, or else by symptom.
    disputes: BTreeMap<(Option<Origin>, Kind, Vec<Seat>), Finding>,
}

/// The generated cases of one stretch of a campaign.
pub(crate) struct Generated<'a> {
    pub(crate) editions: &'a [Edition],
    pub(crate) count: usize,
    /// The numbers of the invalid ones.
    pub(crate) near_misses: &'a [u64],
    pub(crate) retake: &'a Retake<'a>,
}

pub(crate) struct Conclusion {
    pub(crate) findings: Vec<Finding>,
    /// Failures that were put down to no finding.
    pub(crate) unexamined: u64,
    /// By finding of the baseline, whether it still occurs.
    pub(crate) recurs: Vec<bool>,
}

impl<'a> Triage<'a> {
    pub(crate) fn new(roster: &'a Roster, baseline: &'a [Finding]) -> Self {
        let (dockets, libraries, swept, disputes) = Default::default();
        Self { roster, baseline, dockets, libraries, swept, disputes }
    }

    fn docket(&mut self, seat: Seat) -> &mut Docket {
        self.dockets.entry(seat).or_insert_with(|| Docket::new(seat))
    }

    fn seats_of(&self, known: &'a Finding) -> impl Iterator<Item = Seat> + use<'a> {
        let roster = self.roster;
        known.parsers.iter().filter_map(|name| roster.seat_of(name))
    }

    pub(crate) fn replay_baseline(&mut self, bench: &mut Bench) -> Result<()> {
        for known in self.baseline {
            for seat in self.seats_of(known) {
                let lead = known::replay(bench.crew.panel(), seat, known)?;
                self.docket(seat).enqueue(lead);
            }
        }
        Ok(())
    }

    pub(crate) fn add(&mut self, suspects: impl IntoIterator<Item = Suspect>) {
        let mut leads = BTreeMap::<Seat, Vec<Lead>>::new();
        for Suspect { case, opinions, ruling } in suspects {
            let mut disputed = BTreeMap::<Kind, (Symptom, Vec<Seat>)>::new();
            for fault in ruling.faults {
                let kind = fault.symptom.kind;
                if ruling.is_disputed
                    && matches!(kind, Kind::Verdict | Kind::Tree | Kind::Expectation)
                {
                    disputed.entry(kind).or_insert((fault.symptom, Vec::new())).1.push(fault.seat);
                } else {
                    let case = Case { expectation: None, ..case.clone() };
                    let lead = Lead { case, opinions: opinions.clone(), symptom: fault.symptom };
                    leads.entry(fault.seat).or_default().push(lead);
                }
            }
            for (kind, (symptom, culprits)) in disputed {
                let sighting = Sighting {
                    case: &case,
                    opinions: &opinions,
                    symptom: &symptom,
                    culprits: &culprits,
                };
                let new = Finding::new(&sighting, self.roster);
                let file = Some(case.origin.clone())
                    .filter(|origin| matches!(origin, Origin::Corpus { .. }));
                self.disputes
                    .entry((file, kind, culprits))
                    .and_modify(|old| old.absorb(new.clone()))
                    .or_insert(new);
            }
        }
        leads.into_iter().for_each(|(seat, leads)| self.docket(seat).enqueue(leads));
    }

    /// Finds the causes of all that has been added, and those that these hide.
    pub(crate) fn sort(&mut self, bench: &mut Bench, generated: &Generated) -> Result<()> {
        let libraries = &mut self.libraries;
        for (&seat, docket) in &mut self.dockets {
            // Probes for more bugs are no longer wanted from a run that is asked to end.
            let may_probe = |docket: &Docket| {
                generated.count > 0
                    && !interrupt::is_requested()
                    && docket.causes.iter().any(|cause| !cause.trigger.is_anything())
            };
            for wanted in [Lead::is_valid, |_: &Lead| true] {
                docket.work(bench, libraries, wanted)?;
                for &edition in generated.editions {
                    if may_probe(docket) && self.swept.insert((seat, edition)) {
                        docket.sweep(bench, libraries, edition, generated.count)?;
                    }
                }
            }
            if may_probe(docket) {
                docket.steer(bench, generated.near_misses, generated.retake)?;
            }
            docket.work(bench, libraries, |_| true)?;
        }
        Ok(())
    }

    /// The finding for the first lead alone. If the work is given up, it has the best source so far.
    pub(crate) fn shrink_first(mut self, bench: &mut Bench) -> Result<Option<Finding>> {
        let Some(docket) = self.dockets.values_mut().next() else {
            return Ok(self.disputes.into_values().next());
        };
        docket.queue.truncate(1);
        let (lead, libraries) = (docket.queue[0].clone(), &mut self.libraries);
        if unless_given_up(docket.look_into(bench, libraries, &lead))?.is_some() {
            docket.queue.clear();
            unless_given_up(docket.trim(bench, libraries))?;
        }
        let drafts = docket.write_up(self.roster, &vec![false; docket.causes.len()]);
        Ok(drafts.into_iter().next().map(|draft| draft.finding))
    }

    pub(crate) fn conclude(mut self, bench: &mut Bench) -> Result<Conclusion> {
        let mut recurs = vec![false; self.baseline.len()];
        let (mut drafts, mut unexamined) = (Vec::new(), 0);
        for (seat, mut docket) in std::mem::take(&mut self.dockets) {
            unless_given_up(docket.isolate(bench, &mut self.libraries))?;
            let mut is_known = vec![false; docket.causes.len()];
            for (known, recurs) in self.baseline.iter().zip(&mut recurs) {
                if self.seats_of(known).any(|named| named == seat) {
                    let recognized =
                        unless_given_up(docket.recognize(bench, &mut self.libraries, known))?;
                    // Whether it still occurs is not known then, and it must not be called gone.
                    *recurs |= recognized.as_ref().is_none_or(|causes| !causes.is_empty());
                    recognized.into_iter().flatten().for_each(|index| is_known[index] = true);
                }
            }
            unless_given_up(docket.trim(bench, &mut self.libraries))?;
            drafts.extend(docket.write_up(self.roster, &is_known));
            unexamined += docket.unexamined;
        }
        let mut findings = join_parsers(drafts, self.roster);
        findings.extend(self.disputes.into_values());
        Ok(Conclusion { findings, unexamined, recurs })
    }
}

/// Parsers that go wrong on the same source for the same reason share a finding.
fn join_parsers(drafts: Vec<Draft>, roster: &Roster) -> Vec<Finding> {
    let mut joined: Vec<(Vec<Seat>, Draft)> = Vec::new();
    for draft in drafts {
        let key = |Draft { finding, .. }: &Draft| {
            (
                finding.kind,
                finding.variety.clone(),
                finding.source.clone(),
                finding.triggers.clone(),
                finding.known,
            )
        };
        let is_same = |(seats, other): &&mut (Vec<Seat>, Draft)| {
            !seats.contains(&draft.seat)
                && key(other) == key(&draft)
                && !draft.finding.triggers.is_empty()
        };
        let Some((seats, first)) = joined.iter_mut().find(is_same) else {
            joined.push((vec![draft.seat], draft));
            continue;
        };
        seats.push(draft.seat);
        first.lead.opinions.0[draft.seat.0] = draft.lead.opinions.of(draft.seat).clone();
        let Finding { parsers, summary, remarks, .. } =
            Finding::new(&first.lead.sighting(seats), roster);
        let count = first.finding.count.max(draft.finding.count);
        first.finding = Finding { parsers, summary, remarks, count, ..draft.finding };
    }
    joined.into_iter().map(|(_, draft)| draft.finding).collect()
}
