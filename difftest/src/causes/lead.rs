//! A source on which one parser goes wrong.

use anyhow::Result;

use crate::case::Case;
use crate::judge::{Symptom, Trial};
use crate::opinion::{Kind, Opinions, Seat};
use crate::panel::{Audience, MOST_EDITS, Panel, Question, Wait};

#[derive(Clone)]
pub(crate) struct Lead {
    /// It has no expectation: the oracle says who is right.
    pub(crate) case: Case,
    pub(crate) opinions: Opinions,
    pub(crate) symptom: Symptom,
}

/// How a parser is asked.
#[derive(Clone, Copy)]
pub(super) struct Inquiry {
    pub(super) seat: Seat,
    pub(super) edits: u8,
    pub(super) wait: Wait,
}

impl Inquiry {
    pub(super) fn of(seat: Seat) -> Self {
        Self { seat, edits: 0, wait: Wait::Adaptive }
    }

    /// One that can show a fault of this kind again.
    pub(super) fn into(seat: Seat, kind: Kind) -> Self {
        Self { edits: if kind == Kind::Incremental { MOST_EDITS } else { 0 }, ..Self::of(seat) }
    }

    pub(super) fn hear(self, panel: &mut Panel, case: Case) -> Result<Option<Lead>> {
        let question = Question { source: &case.source, edition: case.edition, edits: self.edits };
        let opinions = panel.ask_one(question, Audience::Suspect(self.seat), self.wait)?;
        let fault = Trial::new(&case, &opinions)
            .rule()
            .faults
            .into_iter()
            .find(|fault| fault.seat == self.seat);
        Ok(fault.map(|fault| Lead { case, opinions, symptom: fault.symptom }))
    }
}

impl Lead {
    /// Its case, with another source.
    pub(super) fn case_with(&self, source: &[u8]) -> Case {
        Case { origin: self.case.origin.clone(), ..Case::probe(source, self.case.edition) }
    }

    pub(super) fn is_valid(&self) -> bool {
        self.opinions.of(Seat::ORACLE).verdict() == Some(true)
    }
}
