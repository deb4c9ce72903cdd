//! Puts each kind of token just before, across and just after the offsets at which buffers end.

use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;

use super::template::{Axis, pieces};
use super::{Stretcher, Threshold};
use crate::causes::{Cause, Condition};
use crate::features::{BOUNDARIES, Feature, Piece, Theme};
use crate::findings::Repetition;
use crate::probes::Knowledge;
use crate::runner::{Question, Wait};
use crate::source::Source;

/// A small source, and the piece of it that is moved to each offset.
pub(super) struct Placement {
    piece: Piece,
    source: Arc<Source>,
    range: Range<usize>,
    /// One byte of white space.
    padding: &'static str,
}

/// For each kind of token its plainest spelling of several bytes, and one comment.
pub(super) fn placements(known: &Knowledge) -> Vec<Placement> {
    let mut all: Vec<Placement> = Vec::new();
    for (piece, source, range) in pieces(known) {
        let is_solid = source.text[range.clone()].trim_ascii().len() > 1
            && str::from_utf8(&source.text).is_ok();
        let can_pad = |padding: &&str| {
            source.spliced(0..0, padding.repeat(2).as_bytes()).validity() == Some(true)
        };
        if is_solid && all.iter().all(|it| it.piece != piece) {
            all.extend([" ", "\n"].into_iter().find(can_pad).map(|padding| Placement {
                piece,
                source,
                range,
                padding,
            }));
        }
    }
    all
}

impl Placement {
    fn repetitions(&self, start: usize) -> Vec<Repetition> {
        let padding =
            Repetition { text: self.padding.into(), times: start.saturating_sub(self.range.start) };
        vec![
            padding,
            Repetition { text: String::from_utf8_lossy(&self.source.text).into(), times: 1 },
        ]
    }

    fn starting_at(&self, start: usize) -> Arc<Source> {
        self.source
            .spliced(0..0, self.padding.repeat(start.saturating_sub(self.range.start)).as_bytes())
    }
}

impl Stretcher<'_, '_> {
    pub(super) fn try_offsets(&mut self, placements: &[Placement]) -> Result<()> {
        for boundary in BOUNDARIES.into_iter().take_while(|_| (self.goes_on)()) {
            let starts = |it: &Placement| {
                [
                    boundary - it.range.len().div_ceil(2),
                    boundary.saturating_sub(it.range.len()),
                    boundary,
                ]
            };
            let aims: Vec<(&Placement, usize)> =
                placements.iter().flat_map(|it| starts(it).map(|start| (it, start))).collect();
            let questions: Vec<_> = aims
                .iter()
                .map(|(it, start)| Question::new(&it.starting_at(*start), Wait::Adaptive))
                .collect();
            let answers = self.ask_all(&questions)?;
            for ((&(placement, start), question), answers) in
                aims.iter().zip(&questions).zip(&answers)
            {
                for (parser, case) in self.failures(&question.source, answers) {
                    let axis = Axis::Text(placement.piece);
                    let is_known = self.found.iter().any(|it| {
                        it.parser == parser && it.symptom.may_share_cause_with(&case.symptom)
                    });
                    // What fails further on as well is a matter of size, or of nothing.
                    if is_known
                        || self
                            .failure(parser, &placement.starting_at(boundary + 2), Wait::Adaptive)?
                            .is_some()
                        || self.failure(parser, &question.source, Wait::Full)?.is_none()
                    {
                        continue;
                    }
                    let (index, end) = (self.language.index(), start + placement.range.len());
                    let across = Feature::Across(placement.piece, boundary);
                    let (words, feature) = match (start < boundary, boundary < end) {
                        (true, true) => (across.words(index), Some(across)),
                        (true, false) => (
                            format!(
                                "{} that ends at byte {boundary}",
                                placement.piece.words(index)
                            ),
                            None,
                        ),
                        _ => (
                            format!(
                                "{} that starts at byte {boundary}",
                                placement.piece.words(index)
                            ),
                            None,
                        ),
                    };
                    self.found.push(Threshold {
                        parser,
                        axis,
                        symptom: case.symptom.clone(),
                        bytes: question.source.text.len(),
                    });
                    let theme = Theme::thing(format!("a token across byte {boundary}"));
                    let condition = Condition::Size {
                        words,
                        feature,
                        theme,
                        repetitions: placement.repetitions(start),
                    };
                    self.triage(parser).add_cause(Cause::new(condition, case, None));
                }
            }
        }
        Ok(())
    }
}
