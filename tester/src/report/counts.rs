//! How much a run has tried and compared.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::judge::Compared;
use crate::words::{join, plural};

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Counts {
    pub(crate) cases: u64,
    pub(crate) generated: u64,
    /// In all generated cases together.
    pub(crate) generated_tokens: u64,
    pub(crate) valid: u64,
    /// Sources that the tester made from the grammar itself. They are no cases.
    pub(crate) probes: u64,
    /// Expected dumps in test files that were compared.
    pub(crate) dumps: u64,
    /// Incremental edits that were compared with a full parse.
    pub(crate) edits: u64,
}

/// On how many cases each part of one parser's answers was compared.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Comparisons {
    pub(crate) verdicts: u64,
    pub(crate) shapes: u64,
    pub(crate) outputs: u64,
    pub(crate) trees: u64,
    pub(crate) unsure: u64,
}

/// The most that any parser was asked about.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Largest {
    /// The bytes of a source.
    pub(crate) size: usize,
    /// The levels of a nesting, or the operators of a chain.
    pub(crate) depth: usize,
    /// The items of a list, or the bytes of a token.
    pub(crate) length: usize,
}

fn add_all<const N: usize>(sums: [&mut u64; N], more: [u64; N]) {
    sums.into_iter().zip(more).for_each(|(sum, more)| *sum = sum.saturating_add(more));
}

impl AddAssign for Counts {
    fn add_assign(&mut self, it: Self) {
        let Self { cases, generated, generated_tokens, valid, probes, dumps, edits } = self;
        let more =
            [it.cases, it.generated, it.generated_tokens, it.valid, it.probes, it.dumps, it.edits];
        add_all([cases, generated, generated_tokens, valid, probes, dumps, edits], more);
    }
}

impl AddAssign for Comparisons {
    fn add_assign(&mut self, it: Self) {
        let Self { verdicts, shapes, outputs, trees, unsure } = self;
        add_all(
            [verdicts, shapes, outputs, trees, unsure],
            [it.verdicts, it.shapes, it.outputs, it.trees, it.unsure],
        );
    }
}

impl Comparisons {
    pub(crate) fn count(&mut self, compared: Compared) {
        self.verdicts += u64::from(compared != Compared::Nothing);
        self.shapes += u64::from(compared == Compared::Shape);
        self.trees += u64::from(compared == Compared::Tree);
    }

    pub(super) fn words(&self) -> String {
        let deeper =
            [(self.trees, "whole trees"), (self.shapes, "shapes"), (self.outputs, "output")];
        let deeper = deeper
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, what)| format!("{what} on {count}"));
        let mut parts: Vec<String> = deeper.collect();
        let only = if parts.is_empty() { " only" } else { "" };
        parts.insert(0, format!("verdicts{only} on {}", plural(self.verdicts, "case")));
        let unsure =
            if self.unsure > 0 { format!("; unsure on {}", self.unsure) } else { String::new() };
        format!("compared {}{unsure}", join(&parts))
    }
}

impl Largest {
    pub(crate) fn max(self, other: Self) -> Self {
        Self {
            size: self.size.max(other.size),
            depth: self.depth.max(other.depth),
            length: self.length.max(other.length),
        }
    }

    pub(super) fn words(&self) -> Option<String> {
        let Self { size, depth, length } = self;
        match depth + length {
            0 if *size == 0 => None,
            0 => Some(format!("the largest source has {size} bytes; nothing was stretched")),
            _ => Some(format!(
                "stretched to a size of {size} bytes, a depth of {depth} and a length of {length}"
            )),
        }
    }
}
