//! Sorts the cases that went wrong into causes, by experiment. `docs/findings.md` has the method.
//!
//! No step depends on the number of threads, and only a hang depends on the clock.

mod acceptance;
mod baseline;
mod cause;
mod cures;
mod evidence;
mod experiments;
mod generalize;
mod groups;
mod hypothesis;
mod investigate;
mod minimize;
mod productions;
mod suspects;
mod themes;
mod triage;
mod unsteady;
mod variants;
mod write_up;

pub(crate) use cause::{Cause, Condition};
pub(crate) use evidence::Aspects;
pub(crate) use experiments::FailingCase;
pub(crate) use productions::Support;
pub(crate) use triage::{OnShrink, ParserTriage};
pub(crate) use write_up::{Conclusion, conclude};
