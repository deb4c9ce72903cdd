//! Compares the strategies with each other.

mod combine;
mod generate;
mod report;
mod shrink;

use std::collections::BTreeMap;

use self::generate::Generator;
pub use self::report::Report;
use self::report::{Coverage, Disagreement, Opinion};
use crate::rule::Rule;
use crate::strategy::Engine;
use crate::token::{Terminal, spell};
use crate::tree::{Node, sketch};
use crate::{Strategy, Syntax, limits};

/// The disagreements that a report shows in full.
const MOST_EXAMPLES: usize = 3;

/// The shortest disagreements are shrunk to find those.
const MOST_SHRUNK: usize = 20;

/// A tree, or `None` for a rejection, from each strategy and perhaps from the generator.
type Trees = Vec<Option<Vec<Node>>>;

/// What [`Syntax::check`] generates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckOptions {
    /// The same seed gives the same expressions.
    pub seed: u64,
    /// How many expressions to generate. Half are valid, and half are one token away from valid.
    pub generated: usize,
}

/// Seed 0 and 2,000 expressions.
impl Default for CheckOptions {
    fn default() -> Self {
        Self { seed: 0, generated: 2000 }
    }
}

pub(crate) fn check(syntax: &Syntax, CheckOptions { seed, generated }: CheckOptions) -> Report {
    let report = Report { rules: syntax.rules.len(), seed, ..Report::default() };
    let engines = match Strategy::ALL.iter().map(|strategy| strategy.build(syntax)).collect() {
        Ok(engines) => engines,
        Err(conflicts) => return Report { conflicts: Some(conflicts), ..report },
    };
    let mut jury = Jury { syntax, engines, report, disputed: BTreeMap::new() };
    let (pairs, triples) = (jury.compare_tuples(2), jury.compare_tuples(3));
    let mut generator = Generator::new(syntax, seed);
    for index in 0..generated {
        if index % 2 == 0 {
            let derivation = generator.valid();
            jury.compare(&derivation.terminals, Some(derivation.tree));
        } else {
            jury.compare(&generator.near_miss(), None);
        }
    }
    Report { pairs, triples, generated, examples: jury.examples(), ..jury.report }
}

struct Jury<'s> {
    syntax: &'s Syntax,
    /// In the order of [`Strategy::ALL`].
    engines: Vec<Box<dyn Engine + 's>>,
    report: Report,
    /// The shortest disagreements, by length and text.
    disputed: BTreeMap<(usize, Vec<Terminal>), Trees>,
}

impl Jury<'_> {
    /// Compares on every sequence of `length` rules, or on as many as the limit allows.
    fn compare_tuples(&mut self, length: u32) -> Coverage {
        // Steps of a prime that is larger than the number of rules reach every tuple once,
        // and spread a run that is cut short over all the rules.
        const STEP: usize = 1_000_000_007;
        let rules = &self.syntax.rules;
        let mut coverage = Coverage { tried: 0, total: rules.len().pow(length) };
        let (mut tuple, mut tokens) = (0, 0);
        while coverage.tried < coverage.total && tokens < limits::CHECK_WORK / rules.len() {
            let digit = |place| &rules[tuple / rules.len().pow(place) % rules.len()];
            let chosen: Vec<&Rule> = (0..length).map(digit).collect();
            for terminals in combine::combinations(&chosen) {
                tokens += terminals.len();
                self.compare(&terminals, None);
            }
            tuple = (tuple + STEP) % coverage.total;
            coverage.tried += 1;
        }
        coverage
    }

    fn trees(&self, terminals: &[Terminal]) -> Trees {
        self.engines.iter().map(|engine| engine.parse(terminals).ok()).collect()
    }

    fn compare(&mut self, terminals: &[Terminal], expected: Option<Vec<Node>>) {
        let mut trees = self.trees(terminals);
        trees.extend(expected.map(Some));
        self.report.compared += 1;
        if trees.iter().all(|tree| *tree == trees[0]) {
            self.report.accepted += usize::from(trees[0].is_some());
            return;
        }
        self.report.disagreements += 1;
        self.disputed.entry((terminals.len(), terminals.to_vec())).or_insert(trees);
        if self.disputed.len() > MOST_SHRUNK {
            self.disputed.pop_last();
        }
    }

    fn examples(&self) -> Vec<Disagreement> {
        let shrunk = self.disputed.iter().map(|((_, terminals), trees)| {
            let sides = sides(&trees[..self.engines.len()]);
            // If the strategies agree against the generator, only its own text has a known tree.
            if sides.iter().all(|side| *side == sides[0]) {
                return ((terminals.len(), terminals.clone()), trees.clone());
            }
            let shrunk =
                shrink::shrink(terminals.clone(), |t| self::sides(&self.trees(t)) == sides);
            ((shrunk.len(), shrunk.clone()), self.trees(&shrunk))
        });
        let shortest = shrunk.collect::<BTreeMap<_, _>>().into_iter().take(MOST_EXAMPLES);
        shortest.map(|((_, terminals), trees)| describe(self.syntax, &terminals, &trees)).collect()
    }
}

/// For each opinion, the first that has the same tree, or `None` for a rejection.
fn sides(trees: &[Option<Vec<Node>>]) -> Vec<Option<usize>> {
    let side = |tree: &Option<_>| tree.as_ref().and(trees.iter().position(|other| other == tree));
    trees.iter().map(side).collect()
}

fn describe(syntax: &Syntax, terminals: &[Terminal], trees: &Trees) -> Disagreement {
    let holders = Strategy::ALL.iter().map(Strategy::to_string).chain(["generator".to_owned()]);
    let opinions = holders.zip(trees).map(|(holder, nodes)| Opinion {
        holder,
        tree: nodes.as_ref().map(|nodes| sketch(syntax, terminals, nodes)),
    });
    let expression = spell(terminals, &syntax.keywords).join(" ");
    Disagreement { expression, opinions: opinions.collect() }
}
