//! Carbon's generated cases, and what they cover.

use std::sync::{Mutex, PoisonError};

use carbon_grammar::Coverage;
use carbon_syntax::Edition;
use difftest_core::generated::{GeneratedCase, Generator, Tally};
use difftest_core::source::Source;

use crate::language::language;
use crate::trees;

type Count = fn(&Coverage) -> carbon_grammar::Tally;

const TALLIES: [(&str, Count); 3] = [
    ("node_kinds", Coverage::node_kinds),
    ("productions", Coverage::productions),
    ("pairs", Coverage::pairings),
];

/// The numbered cases of a run, in one or more editions.
pub struct Cases {
    /// They take turns at the numbers.
    generators: Vec<carbon_grammar::Generator>,
    coverage: Mutex<Coverage>,
}

impl Cases {
    /// There must be at least one generator.
    pub fn new(generators: Vec<carbon_grammar::Generator>) -> Self {
        let coverage = Mutex::new(blank(generators.iter().map(carbon_grammar::Generator::edition)));
        Self { generators, coverage }
    }
}

/// Nothing yet, of all that these editions have.
fn blank(editions: impl Iterator<Item = Edition>) -> Coverage {
    let mut blank = Coverage::default();
    editions.for_each(|edition| blank.merge(&Coverage::new(edition)));
    blank
}

/// The names of all that one tally of a report counts, if the report is about Carbon.
pub fn coverable_names(editions: &[String], key: &str) -> Option<Vec<String>> {
    let (_, count) = TALLIES.iter().find(|(own, _)| *own == key && !editions.is_empty())?;
    Some(count(&blank(editions.iter().filter_map(|name| name.parse().ok()))).missing)
}

impl Generator for Cases {
    fn case(&self, number: u64) -> GeneratedCase {
        let turns = self.generators.len() as u64;
        let (generator, index) = (&self.generators[(number % turns) as usize], number / turns);
        let case = generator.case(index);
        if case.tree.is_some() {
            self.coverage.lock().unwrap_or_else(PoisonError::into_inner).add(&case);
        }
        let tree = case
            .tree
            .as_ref()
            .map(|tree| difftest_core::tree::Tree::Numbered(trees::numbered(tree).into()));
        GeneratedCase {
            source: Source::new(language(case.edition), case.source),
            index,
            token_count: case.token_count,
            tree,
        }
    }

    fn coverage(&self) -> Vec<Tally> {
        let coverage = self.coverage.lock().unwrap_or_else(PoisonError::into_inner);
        let tally = |(key, count): (&'static str, Count)| {
            let carbon_grammar::Tally { missing, total, .. } = count(&coverage);
            let all = || {
                count(&blank(self.generators.iter().map(carbon_grammar::Generator::edition)))
                    .missing
            };
            let is_missing = if missing.is_empty() {
                vec![false; total]
            } else {
                Tally::flags_of(&missing, &all())
            };
            Tally { key, is_missing, missing, unreachable: Vec::new() }
        };
        TALLIES.map(tally).into()
    }
}
