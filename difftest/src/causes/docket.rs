//! One parser's leads, and the causes that they come down to.

use std::collections::{BTreeMap, VecDeque};

use anyhow::Result;

use super::cause::{Account, Cause, Sifting, sift};
use super::lab::{Bench, Lab, Notes};
use super::lead::Lead;
use super::library::Libraries;
use crate::case::Origin;
use crate::opinion::{Kind, Seat};

/// Leads are sifted side by side in waves, which grow while no new cause turns up.
const WAVES: [usize; 2] = [4, 256];
/// How many steps one case gets to give up all its causes.
const STEPS_PER_CASE: usize = 64;

pub(super) struct Docket {
    pub(super) seat: Seat,
    pub(super) queue: VecDeque<Lead>,
    pub(super) causes: Vec<Cause>,
    /// What stands for all that the parser does at random.
    pub(super) flake: Option<(Lead, u64)>,
    pub(super) unexamined: u64,
    pub(super) notes: Notes,
    /// By kind, how many searches have ended in no firm cause.
    pub(super) setbacks: BTreeMap<Kind, usize>,
}

/// What came of looking into a lead that no cause explains.
pub(super) enum Progress {
    /// More is known now, so the lead is worth sifting again.
    Made,
    /// It is accounted for without a cause: it was random, or a slow moment and no hang.
    Settled,
    Stuck,
}

impl Docket {
    pub(super) fn new(seat: Seat) -> Self {
        let (queue, causes, notes, setbacks) = Default::default();
        Self { seat, queue, causes, flake: None, unexamined: 0, notes, setbacks }
    }

    /// Valid sources go first: a parser that rejects a construct confounds what it does with errors.
    /// Then test files before generated cases, and small sources before large ones.
    pub(super) fn enqueue(&mut self, leads: impl IntoIterator<Item = Lead>) {
        self.queue.extend(leads);
        self.queue.make_contiguous().sort_by_key(|lead| {
            (
                !lead.is_valid(),
                !matches!(lead.case.origin, Origin::Corpus { .. }),
                lead.case.source.len(),
            )
        });
    }

    /// Examines the leads at the head of the queue while they are `wanted`. What is not done when
    /// the work is given up stays there.
    pub(super) fn work(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        wanted: fn(&Lead) -> bool,
    ) -> Result<()> {
        let mut width = WAVES[0];
        loop {
            let wave: Vec<&Lead> =
                self.queue.iter().take_while(|lead| wanted(lead)).take(width).collect();
            if wave.is_empty() {
                return Ok(());
            }
            let siftings =
                bench.crew.map(&wave, |panel, lead| sift(panel, self.seat, &self.causes, lead))?;
            let mut open = Vec::new();
            for (lead, sifting) in self.queue.drain(..siftings.len()).zip(siftings) {
                match sifting {
                    Sifting { account: Account::Explained(index), rest: None } => {
                        self.causes[index].credit(&lead.case.origin)
                    }
                    _ => open.push(lead),
                }
            }
            width = if open.is_empty() { 2 * width } else { width / 2 }.clamp(WAVES[0], WAVES[1]);
            let count = open.len();
            open.into_iter().rev().for_each(|lead| self.queue.push_front(lead));
            for _ in 0..count {
                self.examine(bench, libraries, self.queue[0].clone())?;
                self.queue.pop_front();
            }
            // Real cases come first, and may well lead to the same.
            self.queue.extend(self.notes.side_leads.drain(..));
        }
    }

    fn examine(&mut self, bench: &mut Bench, libraries: &mut Libraries, lead: Lead) -> Result<()> {
        let (origin, mut leads) = (lead.case.origin.clone(), vec![lead]);
        let mut is_stuck = false;
        for _ in 0..STEPS_PER_CASE {
            let Some(lead) = leads.pop() else { break };
            let Sifting { account, rest } =
                sift(bench.crew.panel(), self.seat, &self.causes, &lead)?;
            match account {
                Account::Explained(index) => self.causes[index].credit(&origin),
                Account::Unexplained(core) => match self.look_into(bench, libraries, &core)? {
                    Progress::Made => {
                        leads.push(*core);
                        // Its rest will come up again.
                        continue;
                    }
                    Progress::Settled => {}
                    Progress::Stuck => is_stuck = true,
                },
            }
            leads.extend(rest);
        }
        self.unexamined += u64::from((is_stuck || !leads.is_empty()) && origin != Origin::Probe);
        Ok(())
    }

    pub(super) fn lab<'a, 'bench, 'roster>(
        &'a mut self,
        bench: &'a mut Bench<'bench, 'roster>,
        libraries: &'a mut Libraries,
        lead: &'a Lead,
    ) -> Lab<'a, 'bench, 'roster> {
        Lab {
            bench,
            libraries,
            notes: &mut self.notes,
            causes: &self.causes,
            seat: self.seat,
            lead,
        }
    }
}
