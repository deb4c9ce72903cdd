//! The outcome of a check.

use std::fmt;

use crate::Diagnostics;
use crate::conflict::Conflicts;

/// What [`Syntax::check`](crate::Syntax::check) found. It displays as a few lines for people.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    pub(super) rules: usize,
    pub(super) seed: u64,
    pub(super) conflicts: Option<Conflicts>,
    pub(super) pairs: Coverage,
    pub(super) triples: Coverage,
    pub(super) generated: usize,
    pub(super) compared: usize,
    pub(super) accepted: usize,
    pub(super) disagreements: usize,
    /// The shortest few disagreements, shrunk.
    pub(super) examples: Vec<Disagreement>,
}

/// How many of the pairs or triples were tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Coverage {
    pub tried: usize,
    pub total: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Disagreement {
    pub expression: String,
    pub opinions: Vec<Opinion>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Opinion {
    pub holder: String,
    /// `None` if the expression was rejected.
    pub tree: Option<String>,
}

impl Report {
    /// Whether there is no LR conflict and the strategies agreed on every expression.
    pub fn is_sound(&self) -> bool {
        self.conflicts.is_none() && self.disagreements == 0
    }

    /// The LR conflicts, each with its rules, an example, both readings and perhaps a cure.
    pub fn conflicts(&self) -> Option<&Diagnostics> {
        self.conflicts.as_ref().map(|conflicts| &conflicts.found)
    }

    /// How many expressions the strategies were compared on. With a conflict, none are.
    pub fn compared(&self) -> usize {
        self.compared
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rules, seed, pairs, triples, generated, compared, accepted, .. } = self;
        if let Some(conflicts) = &self.conflicts {
            write_conflicts(f, conflicts)?;
            return write!(f, "unsound: the rules are not LR(1), so 0 expressions were compared");
        }
        for example in &self.examples {
            writeln!(f, "disagreement on `{}`:", example.expression)?;
            for Opinion { holder, tree } in &example.opinions {
                writeln!(f, "  {holder:<10}  {}", tree.as_deref().unwrap_or("rejects it"))?;
            }
        }
        writeln!(
            f,
            "compared {compared} expressions ({accepted} valid) from {rules} rules: \
             {pairs} pairs, {triples} triples, {generated} generated with seed {seed}"
        )?;
        match self.disagreements {
            0 => write!(f, "sound: the rules are LR(1), and the three strategies agree"),
            count => write!(f, "unsound: the strategies disagree on {count} of them"),
        }
    }
}

fn write_conflicts(f: &mut fmt::Formatter<'_>, conflicts: &Conflicts) -> fmt::Result {
    let found = conflicts.found.as_slice();
    for conflict in found.iter().take(Diagnostics::MOST_RENDERED) {
        writeln!(f, "{conflict}")?;
        conflict.notes().iter().try_for_each(|note| writeln!(f, "  {note}"))?;
        conflict.help().iter().try_for_each(|help| writeln!(f, "  help: {help}"))?;
    }
    let total = format!("{} conflict{}", found.len(), if found.len() == 1 { "" } else { "s" });
    match conflicts.are_all {
        true => writeln!(f, "{total} in all"),
        false => writeln!(f, "at least {total}: the search for more reached its limit of work"),
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.tried == self.total {
            write!(f, "all {}", self.total)
        } else {
            write!(f, "{} of {}", self.tried, self.total)
        }
    }
}
